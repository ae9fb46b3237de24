"""Copying settings from one display to another."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from ..display.display import Display
from ..errors import (
    InvalidInputError,
    LgError,
    NoReplyError,
    RefusedError,
    UnfinishedError,
)
from ..profiles import PROFILES
from ..profiles.settings import Tier, Value, Writable
from ..text import fold, nearest

# These say which display this is, or what it is doing, rather than how it is set up.
# The timers' switches belong with the timers, which are not copied.
_IDENTITY = frozenset({"tile_id", "source", "screen_mute", "on_timers", "off_timers"})
# Each of these resets or locks others, so they go first, in this order.
_FIRST = (
    "picture_mode",
    "energy_saving",
    "brightness_scheduling",
    "color_temperature",
    "color_temperature_preset",
    "speakers",
    "sound_mode",
    "pip_mode",
)
_ALL_KEYS = {
    fold(key): key
    for profile in PROFILES.values()
    for key, row in profile.settings.items()
    if isinstance(row, Writable)
}


@dataclass
class Outcome:
    """What became of each setting."""

    applied: list[str] = field(default_factory=list)
    refused: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)


async def take(display: Display) -> dict[str, Value]:
    """Read every setting worth copying. One that the display refuses is left out."""
    display.require_profile()
    await display.power.listening()
    await display.check_attentive()  # a busy display must fail, not seem to have none
    values = {}
    for key, row in display.settings.items():
        is_setting = isinstance(row, Writable) and row.tier is Tier.SETTINGS
        if is_setting and key not in _IDENTITY:
            with suppress(NoReplyError, RefusedError):
                tries = 3 if key in display.features else 1
                if (value := await display.read(key, tries=tries)) is not None:
                    values[key] = value
    await display.check_attentive()
    return values


def plan(
    display: Display, settings: Mapping[str, object]
) -> tuple[dict[str, object], Outcome]:
    """Return what to write, and what is ruled out already. Raises on a mistake.

    A setting or value that only other profiles have is no mistake, but refused.
    """
    display.require_profile()
    outcome, values = Outcome(), {}
    for name, value in settings.items():
        if not (key := _ALL_KEYS.get(fold(name))):
            suggestions = nearest(name, _ALL_KEYS.values())
            raise InvalidInputError(
                "unknown_setting", setting=name, nearest=suggestions
            )
        row = display.settings.get(key)
        if key in _IDENTITY:
            outcome.skipped.append(key)
        elif not isinstance(row, Writable) or _is_foreign(row, value):
            outcome.refused.append(key)
        else:
            row.encode(value)
            values[key] = value
    return values, outcome


def _is_foreign(row: Writable, value: object) -> bool:
    rows = (profile.settings.get(row.key) for profile in PROFILES.values())
    return not row.allows(value) and any(
        isinstance(other, Writable) and other.allows(value) for other in rows
    )


async def apply(display: Display, settings: Mapping[str, object]) -> Outcome:
    """Write settings, after checking them all."""
    values, outcome = plan(display, settings)
    await display.power.listening()
    return await display.line.tasks.finish(_write(display, values, outcome))


async def _write(
    display: Display, values: dict[str, object], outcome: Outcome
) -> Outcome:
    first = [key for key in _FIRST if key in values]
    order = first + [key for key in values if key not in first]
    async with display.editing:
        try:
            refused = [
                key for key in order if not await _takes(display, key, values, outcome)
            ]
            # A later setting may have unlocked an earlier one.
            for key in refused:
                if key in first or not await _takes(display, key, values, outcome):
                    outcome.refused.append(key)
        except LgError as err:
            applied = ", ".join(outcome.applied) or "-"
            raise UnfinishedError("settings_unfinished", applied=applied) from err
    return outcome


async def _takes(
    display: Display, key: str, values: dict[str, object], outcome: Outcome
) -> bool:
    row = display.require(key, Writable)
    try:
        await display.write(key, values[key])
    except RefusedError:
        return False
    except NoReplyError:
        await display.check_attentive()  # silence may stand for NG, if the rest works
        return False
    if row.decode(f"{row.encode(values[key]):02x}") != display.values[key]:
        return False
    outcome.applied.append(key)
    return True
