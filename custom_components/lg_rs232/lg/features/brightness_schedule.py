"""The brightness schedule of webOS signage: backlight levels by time of day."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from datetime import time
from typing import override

from ..display.display import Display
from ..errors import (
    InvalidInputError,
    LgError,
    UnfinishedError,
)
from ..frames import ANY_SIZE, Kind, Request
from ..profiles.settings import Command
from . import clock
from .change import change, or_undo
from .slots import Contents, ListFullError, SlotList

SLOTS = 6

_SWITCH = "brightness_scheduling"
_DARK_AT_MIDNIGHT = bytes(3)


async def get(display: Display) -> dict[time, int]:
    """Return the backlight level that starts at each time."""
    await display.ready_for("brightness_schedule")
    async with display.editing:
        held = await _Levels(display).read()
        if not held and not await _shows_its_list(display):
            raise InvalidInputError("brightness_schedule_hidden")
    return _decode(held)


async def replace_all(display: Display, levels: Mapping[time, int]) -> None:
    """Make the display hold exactly this schedule, and follow it unless it is empty."""
    await change(
        [display], lambda: _replace(display, levels), needs="brightness_schedule"
    )


class _Levels(SlotList):
    def __init__(self, display: Display, wanted: Collection[bytes] = ()) -> None:
        command = display.require("brightness_schedule", Command).address
        super().__init__(display, command, (SLOTS,))
        self._wants_zeros = _DARK_AT_MIDNIGHT in wanted

    @override
    def _without_empty(self, contents: Contents) -> Contents:
        """Zeros are a level too, unless they are how this display says "empty".

        They are that in several slots, or in the last where it alone is free.
        """
        levels = super()._without_empty(contents)
        zeros = {n: data for n, data in contents.items() if data == _DARK_AT_MIDNIGHT}
        last_is_free = SLOTS in zeros and len(levels) == SLOTS - 1
        if len(zeros) > 1 or (last_is_free and not self._wants_zeros):
            return levels
        return levels | zeros


def _level(data: bytes) -> tuple[time, int] | None:
    if len(data) != 3:
        return None
    hour, minute, level = data
    valid = hour < 24 and minute < 60 and level <= 100
    return (time(hour, minute), level) if valid else None


def _decode(contents: Contents) -> dict[time, int]:
    return dict(sorted(filter(None, map(_level, contents.values()))))


async def _shows_its_list(display: Display) -> bool:
    """Whether refused slots are empty. With the schedule off, they may be hidden."""
    if await display.read(_SWITCH):
        return True
    command = display.require("brightness_schedule", Command).address
    for data in ("ff ff ff", "ff"):  # the sources give the whole list's read both ways
        request = Request(display.set_id, command, data, Kind.READ, ANY_SIZE)
        if await display.ask_if_offered(request):
            return True
    return False


async def _replace(display: Display, levels: Mapping[time, int]) -> None:
    await clock.ensure_set(display)
    was_on = await display.read(_SWITCH)
    wanted = sorted(bytes([at.hour, at.minute, n]) for at, n in levels.items())
    slots = _Levels(display, wanted)
    before: Contents | None = None

    def decodable() -> list[bytes]:
        return wanted + [data for data in (before or {}).values() if _level(data)]

    async def write() -> None:
        nonlocal before
        if not was_on:
            await display.write(_SWITCH, True)  # the list can be reached only then
        before = await slots.read()
        entries = wanted + [data for data in before.values() if not _level(data)]
        if len(entries) > SLOTS:
            raise ListFullError(SLOTS)
        if _decode(await slots.rewrite(before, entries, decodable())) != levels:
            raise LgError("read_back_differs")
        if not levels:
            await display.write(_SWITCH, False)

    async def undo(_error: LgError) -> LgError:
        with suppress(LgError):
            if before is not None:
                await slots.rewrite(await slots.read(), [*before.values()], decodable())
        with suppress(LgError):
            if not was_on:
                await display.write(_SWITCH, False)
        return _unfinished(before)

    await or_undo(display, write(), undo)


def _unfinished(before: Contents | None) -> UnfinishedError:
    if before is None:
        return UnfinishedError("brightness_schedule_unread")
    levels = ", ".join(f"{at:%H:%M} {level}" for at, level in _decode(before).items())
    return UnfinishedError("brightness_schedule_unfinished", before=f"[{levels}]")
