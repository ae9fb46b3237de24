"""Setting a display's backlight, contrast and other numbers by voice."""

from functools import cache

from hassil import Intents, recognize

from homeassistant.components.number import (
    ATTR_MAX,
    ATTR_MIN,
    ATTR_VALUE,
    SERVICE_SET_VALUE,
)
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, Platform
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er

from ..lg.text import parse_number
from .languages import LANGUAGES
from .players import NotDoneError, Player
from .sentences import Request

DEFAULT_CHANGE = "10"
NUMBERS = {"from": -100, "to": 100}
# People say either for how bright a screen is, and most displays show only one.
_STAND_INS = {"backlight": "brightness", "brightness": "backlight"}


async def async_change_level(
    player: Player, request: Request, context: Context
) -> dict[str, str]:
    """Set a number, and return its name and its new level."""
    hass, entry = player.hass, _find_number(player, request.setting or "backlight")
    setting = entry.name or entry.original_name or entry.entity_id
    if entry.disabled:
        raise NotDoneError("setting_disabled", setting=setting)
    state = hass.states.get(entry.entity_id)
    if not state or state.state == STATE_UNAVAILABLE:
        raise NotDoneError("setting_unavailable", setting=setting)
    low, high = int(state.attributes[ATTR_MIN]), int(state.attributes[ATTR_MAX])
    level = await hass.async_add_executor_job(_read_amount, request)
    if level is not None and not request.level:
        if (now := parse_number(state.state)) is None:
            raise NotDoneError("setting_unavailable", setting=setting)
        level = min(max(round(now) + level, low), high)
    if level is None or not low <= level <= high:
        raise NotDoneError("bad_level", low=str(low), high=str(high))
    await hass.services.async_call(
        Platform.NUMBER,
        SERVICE_SET_VALUE,
        {ATTR_ENTITY_ID: entry.entity_id, ATTR_VALUE: level},
        blocking=True,
        context=context,
    )
    return {"setting": setting, "level": str(level)}


def _find_number(player: Player, key: str) -> er.RegistryEntry:
    """Return the entity of a setting or of its stand-in, an enabled one first."""
    entries = er.async_entries_for_device(
        er.async_get(player.hass),
        player.entry.device_id or "",
        include_disabled_entities=True,
    )
    numbers = {e.translation_key: e for e in entries if e.domain == Platform.NUMBER}
    found = [numbers[k] for k in (key, _STAND_INS.get(key, key)) if k in numbers]
    if not found:
        raise NotDoneError("no_setting")
    return min(found, key=lambda entry: entry.disabled)


def _read_amount(request: Request) -> int | None:
    """Return the level that was asked for, or else the change, if either is clear."""
    if request.level:
        return _read_number(request.level, request.language)
    direction = request.direction if request.setting else -1
    change = _read_number(request.change or DEFAULT_CHANGE, request.language)
    return direction * change if direction and change is not None else None


def _read_number(words: str, language: str) -> int | None:
    """Read "40", "40%" or "forty percent". Loading a language's numbers blocks."""
    result = recognize(words, _number_intents(language), language=language)
    return int(result.entities["number"].value) if result else None


@cache
def _number_intents(language: str) -> Intents:
    sentences = [f"{{number}}[[ ]%| ({LANGUAGES[language].percent})]"]
    return Intents.from_dict(
        {
            "language": language,
            "intents": {"number": {"data": [{"sentences": sentences}]}},
            "lists": {"number": {"range": NUMBERS}},
        }
    )
