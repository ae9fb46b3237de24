"""Copying settings from one display to another."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..display.display import Display
from ..errors import (
    LgError,
    NoReplyError,
    RefusedError,
    UnfinishedError,
)
from ..profiles import PROFILES
from ..profiles.settings import Tier, Value, Writable
from .change import change

# These say which display this is, or what it is doing, rather than how it is set up.
# The timers' switches belong with the timers, which are not copied.
IDENTITY = frozenset({"tile_id", "source", "screen_mute", "on_timers", "off_timers"})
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
# These are set for one panel, or for its place in a wall.
PER_PANEL = frozenset(
    {
        *(
            f"{c}_{part}"
            for c in ("red", "green", "blue")
            for part in ("gain", "offset")
        ),
        *(
            f"{prefix}{direction}_{part}"
            for prefix in ("", "tile_")
            for direction in ("horizontal", "vertical")
            for part in ("position", "size")
        ),
        "natural_mode",
        "power_on_delay",
        "sync_mode",
        "sync_role",
    }
)
KEYS = frozenset(
    key
    for profile in PROFILES.values()
    for key, row in profile.settings.items()
    if isinstance(row, Writable)
)


@dataclass
class Outcome:
    """What became of each setting."""

    applied: list[str] = field(default_factory=list)
    refused: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)

    @contextmanager
    def reported_on_failure(self) -> Iterator[None]:
        """Have an error say how far the work has come."""
        try:
            yield
        except LgError as err:
            applied = ", ".join(self.applied) or "-"
            raise UnfinishedError("settings_unfinished", applied=applied) from err


@dataclass
class Plan:
    """What to write to one display, and what is ruled out already."""

    values: dict[str, object] = field(default_factory=dict)
    outcome: Outcome = field(default_factory=Outcome)


async def take(display: Display) -> dict[str, Value]:
    """Read every setting worth copying. One that the display refuses is left out."""
    await display.identified()
    await display.check_attentive()  # a busy display must fail, not seem to have none
    values = {}
    for key, row in display.settings.items():
        is_setting = isinstance(row, Writable) and row.tier is Tier.SETTINGS
        is_offered = row.discover or key in display.features
        if is_setting and is_offered and key not in IDENTITY:
            await display.ready_for(key)
            if (value := await display.read_if_offered(key)) is not None:
                values[key] = value
    await display.check_attentive()
    return values


def plan(
    display: Display, settings: Mapping[str, object], skip: Collection[str] = IDENTITY
) -> Plan:
    """Sort settings, by key, for one display. Raises on a value that is a mistake.

    A setting or value that only other profiles have is no mistake, but refused.
    """
    display.require_profile()
    result = Plan()
    for key, value in settings.items():
        row = display.settings.get(key)
        if key in skip:
            result.outcome.skipped.append(key)
        elif not isinstance(row, Writable) or _is_foreign(row, value):
            result.outcome.refused.append(key)
        else:
            row.encode(value)
            result.values[key] = value
    return result


def _is_foreign(row: Writable, value: object) -> bool:
    rows = (profile.settings.get(row.key) for profile in PROFILES.values())
    return not row.allows(value) and any(
        isinstance(other, Writable) and other.allows(value) for other in rows
    )


async def apply(display: Display, planned: Plan) -> Outcome:
    """Write settings, to the end even if the caller is cancelled."""

    async def work() -> None:
        with planned.outcome.reported_on_failure():
            await write(display, planned)

    await display.identified()
    await change([display], work)
    return planned.outcome


async def write(display: Display, planned: Plan) -> None:
    """Write settings in an order that works, and note what became of each."""
    values, outcome = planned.values, planned.outcome
    first = [key for key in _FIRST if key in values]
    order = first + [key for key in values if key not in first]
    refused = [key for key in order if not await _takes(display, key, planned)]
    # A later setting may have unlocked an earlier one.
    for key in refused:
        if key in first or not await _takes(display, key, planned):
            outcome.refused.append(key)


async def _takes(display: Display, key: str, planned: Plan) -> bool:
    row, value = display.require(key, Writable), planned.values[key]
    try:
        await display.write(key, value)
    except RefusedError:
        return False
    except NoReplyError:
        await display.check_attentive()  # silence may stand for NG, if the rest works
        return False
    if row.decode(f"{row.encode(value):02x}") != display.values[key]:
        return False
    planned.outcome.applied.append(key)
    return True
