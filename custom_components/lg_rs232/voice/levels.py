"""Sets a display's backlight, contrast and other numbers by voice."""

from homeassistant.components.number import (
    ATTR_MAX,
    ATTR_MIN,
    ATTR_VALUE,
    SERVICE_SET_VALUE,
)
from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.helpers import entity_registry as er

from ..lg.text import parse_number
from .grammar import Reading
from .numbers import read_level
from .players import Controls, NotDoneError

DEFAULT_CHANGE = "10"
# People say either for how bright a screen is, and most displays have only one of them.
_STAND_INS = {"backlight": "brightness", "brightness": "backlight"}


async def async_change_level(controls: Controls, reading: Reading) -> dict[str, str]:
    """Set a number, and return its name and its new level."""
    hass, entry = controls.hass, _find_number(controls, reading.setting)
    setting = entry.name or entry.original_name or entry.entity_id
    if entry.disabled:
        raise NotDoneError("setting_disabled", setting=setting)
    state = hass.states.get(entry.entity_id)
    if not state or state.state == STATE_UNAVAILABLE:
        raise NotDoneError("setting_unavailable", setting=setting)
    low, high = int(state.attributes[ATTR_MIN]), int(state.attributes[ATTR_MAX])
    level = await hass.async_add_executor_job(_read_amount, reading)
    if level is not None and reading.level == "":
        if (now := parse_number(state.state)) is None:
            raise NotDoneError("setting_unavailable", setting=setting)
        level = min(max(round(now) + level, low), high)
    if level is None or not low <= level <= high:
        raise NotDoneError("bad_level", low=str(low), high=str(high))
    data = {ATTR_VALUE: level}
    await controls.async_call_entity(entry.entity_id, SERVICE_SET_VALUE, **data)
    return {"setting": setting, "level": str(level)}


def _find_number(controls: Controls, key: str) -> er.RegistryEntry:
    """Return the entity of a setting or of its stand-in, an enabled one first."""
    entries = er.async_entries_for_device(
        er.async_get(controls.hass),
        controls.player.entry.device_id or "",
        include_disabled_entities=True,
    )
    numbers = {e.translation_key: e for e in entries if e.domain == Platform.NUMBER}
    found = [numbers[k] for k in (key, _STAND_INS.get(key, key)) if k in numbers]
    if not found:
        raise NotDoneError("no_setting")
    return min(found, key=lambda entry: entry.disabled)


def _read_amount(reading: Reading) -> int | None:
    """Return the level that was asked for, or else the change, if either is clear."""
    if not isinstance(reading.level, str):
        return int(reading.level)
    if reading.level:
        return read_level(reading.language, reading.level)
    change = read_level(reading.language, reading.change or DEFAULT_CHANGE)
    if change is None or not reading.direction:
        return None
    return reading.direction * change
