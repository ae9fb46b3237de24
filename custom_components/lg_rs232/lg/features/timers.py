"""Changing a display's timers: the whole change, or the list as it was."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress

from ..display.display import Display
from ..display.timetable import (
    KINDS,
    POWER_OFF,
    POWER_ON,
    Timer,
    Timetable,
    check,
    check_addition,
)
from ..errors import InvalidInputError, LgError, RefusedError, UnfinishedError
from ..line.jobs import Priority
from ..profiles.settings import Compound
from . import clock, timer_slots

SWITCHES = {POWER_ON: "on_timers", POWER_OFF: "off_timers"}
RECONNECT_WAIT = 6.0

type _Plan = Callable[[Sequence[Timer]], Sequence[Timer]]


async def get(display: Display) -> Timetable:
    """Read the timers."""
    display.require("timers", Compound)
    await display.power.listening()
    async with display.editing:
        return _remember(display, await _read(display, Priority.ACTION))


async def watch(display: Display, priority: Priority) -> None:
    """Read the timers for the calendar, without holding up a change to them."""
    before = display.timetable
    timetable = await _read(display, priority)
    if display.timetable is before and not display.editing.locked():
        _remember(display, timetable)


async def replace_all(display: Display, timers: Sequence[Timer]) -> None:
    """Make the display hold exactly these timers."""
    display.require("timers", Compound)
    check(timers, display.require_profile().timer_slots)
    await _change(display, lambda _: timers, enable={timer.kind for timer in timers})


async def add(display: Display, timer: Timer) -> None:
    """Add a timer, or give an equal one a new source."""

    def plan(held: Sequence[Timer]) -> Sequence[Timer]:
        if timer.source is None and any(t.when == timer.when for t in held):
            return held
        others = [t for t in held if t.when != timer.when]
        check_addition(others, timer, display.require_profile().timer_slots)
        return [*others, timer]

    await _change(display, plan, enable={timer.kind})


async def delete(display: Display, kind: str, slot: int) -> None:
    """Delete the timer in a slot."""

    def plan(held: Sequence[Timer]) -> Sequence[Timer]:
        kept = [timer for timer in held if (timer.kind, timer.slot) != (kind, slot)]
        if len(kept) == len(held):
            raise InvalidInputError("empty_slot", kind=kind, slot=slot)
        return kept

    await _change(display, plan, enable=set())


async def _change(display: Display, plan: _Plan, enable: set[str]) -> None:
    display.require("timers", Compound)
    await display.power.listening()
    await display.line.tasks.finish(_transaction(display, plan, enable))


async def _transaction(display: Display, plan: _Plan, enable: set[str]) -> None:
    async with display.editing:
        before = _remember(display, await _read(display, Priority.ACTION))
        wanted = [_as_held(display, t, before.timers) for t in plan(before.timers)]
        if enable:
            await clock.ensure_set(display)
        try:
            await _write(
                display, before, Timetable(tuple(wanted), before.enabled | enable)
            )
        except LgError as err:
            raise await _restore(display, before) from err


def _as_held(display: Display, timer: Timer, held: Sequence[Timer]) -> Timer:
    """Return the display's own timer if it differs only in the code for one source."""
    name = display.sources.name_for
    source = name(timer.source)
    for other in held:
        if source and (other.when, name(other.source)) == (timer.when, source):
            return other
    return timer


async def _restore(display: Display, before: Timetable) -> UnfinishedError:
    """Put the earlier list back if possible, and say what the display holds now."""
    with suppress(LgError):
        await _await_line(display)
        await _write(display, await _read(display, Priority.ACTION), before)
        return UnfinishedError("timers_restored")
    try:
        held = _remember(display, await _read(display, Priority.ACTION))
    except LgError:
        display.read_again("timers")
        return UnfinishedError("timers_unknown", before=_describe(display, before))
    return UnfinishedError(
        "timers_partial",
        held=_describe(display, held),
        before=_describe(display, before),
    )


async def _await_line(display: Display) -> None:
    link = display.line.link
    with suppress(TimeoutError):
        async with asyncio.timeout(RECONNECT_WAIT):
            while not link.is_open:
                link.hurry()
                await asyncio.sleep(0.5)


async def _read(display: Display, priority: Priority) -> Timetable:
    timers: list[Timer] = []
    enabled = set()
    for kind in KINDS:
        with suppress(RefusedError):  # as it may be while the clock is unset
            if await display.read(SWITCHES[kind], priority):
                enabled.add(kind)
        timers += await timer_slots.read(display, kind, priority)
    return Timetable(tuple(timers), frozenset(enabled))


async def _write(display: Display, held: Timetable, wanted: Timetable) -> None:
    timers: list[Timer] = []
    for kind in KINDS:
        timers += await timer_slots.write(
            display,
            kind,
            [timer for timer in held.timers if timer.kind == kind],
            [timer for timer in wanted.timers if timer.kind == kind],
        )
    for kind in sorted(held.enabled ^ wanted.enabled):
        await display.write(SWITCHES[kind], kind in wanted.enabled)
    _remember(display, Timetable(tuple(timers), wanted.enabled))


def _remember(display: Display, timetable: Timetable) -> Timetable:
    display.timetable = timetable
    display.record("timers", len(timetable.timers))
    display.notify()
    return timetable


def _describe(display: Display, timetable: Timetable) -> str:
    def describe(timer: Timer) -> str:
        source = display.sources.name_for(timer.source)
        return f"{timer} ({source})" if source else str(timer)

    return f"[{', '.join(map(describe, timetable.timers))}]"
