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
# These are set for one panel, for its place in a wall, or for how it hangs.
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
        "osd_portrait",
        "osd_rotation",
        "pivot_mode",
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

    def raise_if_refused(self) -> None:
        """Raise an error that names the refused settings, if there are any."""
        if self.refused:
            raise LgError("settings_refused", refused=", ".join(self.refused))

    @contextmanager
    def reported_on_failure(self) -> Iterator[None]:
        """Turn an error into one that lists the settings applied so far."""
        try:
            yield
        except LgError as err:
            applied = ", ".join(self.applied) or "-"
            raise UnfinishedError("settings_unfinished", applied=applied) from err


@dataclass
class PendingSettings:
    """The values to write to one display. `outcome` starts with those ruled out."""

    values: dict[str, object] = field(default_factory=dict)
    outcome: Outcome = field(default_factory=Outcome)

    def only(self, keys: Collection[str]) -> PendingSettings:
        """Return some of the settings, which report to the same outcome."""
        values = {key: value for key, value in self.values.items() if key in keys}
        return PendingSettings(values, self.outcome)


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
) -> PendingSettings:
    """Decide which settings to write to a display. Raise on an invalid value.

    A setting or value that only other profiles have is recorded as refused.
    """
    display.require_profile()
    result = PendingSettings()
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
    """Whether only another profile allows the value."""
    rows = (profile.settings.get(row.key) for profile in PROFILES.values())
    return not row.allows(value) and any(
        isinstance(other, Writable) and other.allows(value) for other in rows
    )


async def apply(display: Display, pending: PendingSettings) -> Outcome:
    """Write settings, to the end even if the caller is cancelled."""

    async def work() -> None:
        with pending.outcome.reported_on_failure():
            await write(display, pending)

    await display.identified()
    await change([display], work)
    return pending.outcome


async def write(display: Display, pending: PendingSettings) -> None:
    """Write settings in an order that works, and record what became of each."""
    values, outcome = pending.values, pending.outcome
    first = [key for key in _FIRST if key in values]
    order = first + [key for key in values if key not in first]
    refused = [key for key in order if not await _try_write(display, key, pending)]
    # A later setting may have unlocked an earlier one.
    for key in refused:
        if key in first or not await _try_write(display, key, pending):
            outcome.refused.append(key)


async def _try_write(display: Display, key: str, pending: PendingSettings) -> bool:
    """Write one setting, and return whether the display took it."""
    row, value = display.require(key, Writable), pending.values[key]
    try:
        await display.write(key, value)
    except RefusedError:
        return False
    except NoReplyError:
        await display.check_attentive()  # silence may stand for NG, if the rest works
        return False
    if row.decode(f"{row.encode(value):02x}") != display.values[key]:
        return False
    pending.outcome.applied.append(key)
    return True
