"""What each display should be, by its opening hours, its wall and recent requests."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback

from ..lg.features import tiling
from ..opening_hours import period_of
from ..wall.wall import wall_of
from .picture import misfits
from .problems import Expected
from .requests import POWER, SCREEN_OFF, SOURCE
from .watch import Watch


@callback
def async_expectations(
    hass: HomeAssistant,
    watches: Iterable[Watch],
    walls: Mapping[ConfigEntry, Mapping[int, Watch]],
) -> dict[Watch, Expected]:
    """Return what each display should be. `walls` has each wall's panels by place."""
    expected = {watch: _expected_alone(hass, watch) for watch in watches}
    for wall, panels in walls.items():
        expected |= _expected_in_wall(wall, panels, expected)
    return expected


def _expected_alone(hass: HomeAssistant, watch: Watch) -> Expected:
    requests = watch.requests
    if period := period_of(hass, watch.member.subentry_id):
        requests.drop_older_than(period.since.timestamp())
    power = requests.value(POWER)
    return Expected(
        watch.max_temperature,
        open=period.open if period else None,
        asked_power=None if power is None else bool(power),
        asked_blank=bool(requests.value(SCREEN_OFF)),
    )


def _expected_in_wall(
    entry: ConfigEntry, panels: Mapping[int, Watch], alone: Mapping[Watch, Expected]
) -> dict[Watch, Expected]:
    """Add what a wall calls for to what its panels should be by themselves."""
    # A panel that is on after hours is no reason for the others to be lit.
    lit = {panel.actual.lit for panel in panels.values() if alone[panel].may_be_on}
    wall_is_lit = True in lit or (None if None in lit else False)
    odd = _misfits_of(entry, panels)
    return {
        panel: replace(
            alone[panel],
            in_wall=True,
            wall_is_lit=wall_is_lit,
            fits_layout=None if odd is None else place not in odd,
        )
        for place, panel in panels.items()
    }


def _misfits_of(entry: ConfigEntry, panels: Mapping[int, Watch]) -> set[int] | None:
    """Return the places that spoil the picture, or None if it is too early to tell."""
    displays = {p: d for p, panel in panels.items() if (d := panel.member.display)}
    if (
        entry.state is not ConfigEntryState.LOADED
        or any(display.editing.locked() for display in displays.values())
        or any(p.actual.unread.intersection(tiling.KEYS) for p in panels.values())
        or any(p.actual.lit is None for p in panels.values())
    ):
        return None
    wall = wall_of(entry)
    lit = {place: displays[place] for place in displays if panels[place].actual.lit}
    asked = {p: r for p in lit if (r := panels[p].requests.by_key.get(SOURCE))}
    return misfits(wall.grid, wall.layouts, lit, asked)
