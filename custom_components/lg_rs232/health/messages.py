"""The sentence of an alert, in the server's language and temperature unit."""

from collections.abc import Sequence

from homeassistant.const import UnitOfTemperature
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import CONF_DISPLAYS, DOMAIN
from ..hub.devices import async_name_of
from .problems import FAULTS, Problem, reason_of
from .watch import Watch

MOST_NAMES = 4


@callback
def async_describe_problem(
    hass: HomeAssistant,
    problem: Problem,
    displays: Sequence[Watch],
    *,
    present: bool = True,
) -> str:
    """Say that displays have a problem, or that they no longer have it."""
    details = {"displays": _list_names(hass, displays)}
    if problem in FAULTS:
        details["fault"] = _text(hass, "entity", f"binary_sensor.{problem}.name")
    report = displays[0].reported.get(problem)
    if report and report["temperature"] is not None:
        units = hass.config.units
        degrees = units.temperature(report["temperature"], UnitOfTemperature.CELSIUS)
        details["temperature"] = f"{degrees:.0f} {units.temperature_unit}"
    key = f"{'problem' if present else 'cleared'}_{reason_of(problem)}.message"
    return _text(hass, "exceptions", key).format_map(details)


def _list_names(hass: HomeAssistant, displays: Sequence[Watch]) -> str:
    """Name a wall in place of its panels if all are meant, and shorten a long list."""
    meant = {watch.member.subentry_id for watch in displays}
    whole_walls = {
        wall
        for wall in {watch.wall for watch in displays}
        if wall and meant.issuperset(wall.data[CONF_DISPLAYS])
    }
    names = sorted(async_name_of(hass, wall) for wall in whole_walls)
    names += [str(w.member.name) for w in displays if w.wall not in whole_walls]
    names = [" ".join(name.split()) for name in names]
    if len(names) <= MOST_NAMES:
        return ", ".join(names)
    shown, rest = names[: MOST_NAMES - 1], names[MOST_NAMES - 1 :]
    text = _text(hass, "exceptions", "displays_and_more.message")
    return text.format(displays=", ".join(shown), count=len(rest))


def _text(hass: HomeAssistant, category: str, key: str) -> str:
    """Return a text. Just after a change of language, only English may be loaded."""
    for language in (hass.config.language, "en"):
        texts = async_get_cached_translations(hass, language, category, DOMAIN)
        if text := texts.get(f"component.{DOMAIN}.{category}.{key}"):
            return text
    return key
