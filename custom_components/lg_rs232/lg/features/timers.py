"""Reading and changing a display's timers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from ..display.display import Display
from ..display.timetable import KINDS, Timer, Timetable, check, check_addition
from ..errors import InvalidInputError, LgError
from ..line.jobs import Priority
from ..profiles.settings import Timers
from . import clock, timer_switches
from .change import change
from .timer_change import TimerEdit, TimerLists, remember
from .timer_sources import input_code


@dataclass
class _Change:
    """The change to a display's timers that is under way, or else the next.

    A change may move timers to other slots. A caller who names a slot meanwhile cannot
    know that, so the slot is looked up in the list that the change has `found`.
    """

    found: Timetable | None = None


_CHANGES = WeakKeyDictionary[Display, _Change]()


async def get(display: Display) -> Timetable:
    """Read the timers."""
    await display.ready_for("timers")
    async with display.editing:
        timers = TimerLists(display)
        return timers.remember(await timers.read())


async def watch(display: Display, priority: Priority) -> None:
    """Read the timers for the calendar, without holding up a change to them.

    A list that is switched off is not read. The other lists are read up to the slot
    after the last known timer, where a new one would land, and in full after a change.
    """
    async with display.editing:  # only to let a change end first
        timers = TimerLists(display)
    enabled = await timer_switches.read(display, priority)
    if "timers" not in display.features:
        display.record("timers", None)  # the calendar need not wait for the slots
    before = display.timetable
    known = before or Timetable((), enabled)
    for kind in (kind for kind in KINDS if kind in enabled):
        if kind in known.read_in_full:
            last = max(known.slots(kind), default=0) + 1
            entries = await timers.lists[kind].read(priority, last)
            if timers.updated(known, kind, entries) == known:
                continue
        known = timers.updated(known, kind, await timers.lists[kind].read(priority))
    if display.timetable is before and not display.editing.locked():
        remember(display, replace(known, enabled=enabled))


def check_list(display: Display, timers: Sequence[Timer]) -> None:
    """Raise if no display of this profile could hold the list."""
    row = display.require("timers", Timers)
    check(timers, row.sizes[-1])
    offered = [name for name in row.repeats.values() if name not in row.unlisted]
    held = {t.when for t in display.timetable.timers} if display.timetable else set()
    for timer in timers:
        if timer.repeat not in offered and timer.when not in held:
            raise InvalidInputError("repeat_unsupported", repeat=timer.repeat)


async def replace_all(display: Display, timers: Sequence[Timer]) -> None:
    """Make the display hold exactly these timers, and switch their kinds on."""
    wanted = await _when_ready(display, timers)
    kinds = {timer.kind for timer in timers}
    await _change(
        display, lambda held: Timetable(wanted, held.enabled | kinds), exact=True
    )


async def restore(display: Display, timetable: Timetable) -> None:
    """Make the display hold exactly these timers, with their switches as given."""
    timers = await _when_ready(display, timetable.timers)
    await _change(display, lambda _: Timetable(timers, timetable.enabled), exact=True)


async def add(display: Display, timer: Timer) -> None:
    """Add a timer, or give an equal one a new source."""
    (timer,) = await _when_ready(display, [timer])

    def plan(held: Timetable) -> Timetable:
        if any(other.when == timer.when for other in held.timers):
            timers = [
                replace(t, source=timer.source) if t.when == timer.when else t
                for t in held.timers
            ]
        else:
            check_addition(held.timers, timer)
            timers = [*held.timers, timer]
        return Timetable(tuple(timers), held.enabled | {timer.kind})

    await _change(display, plan)


async def delete(display: Display, kind: str, slot: int) -> None:
    """Delete the timer in a slot, as the list was before any change now under way."""
    under_way = _CHANGES.setdefault(display, _Change())

    def plan(held: Timetable) -> Timetable:
        listed = under_way.found or held
        if (kind, slot) in listed.undecoded:
            raise InvalidInputError("undecoded_timer", kind=kind, slot=slot)
        named = [t.when for t in listed.timers if (t.kind, t.slot) == (kind, slot)]
        if not (twins := [timer for timer in held.timers if timer.when in named]):
            raise InvalidInputError("empty_slot", kind=kind, slot=slot)
        gone = min(twins, key=lambda timer: timer.slot != slot)
        return Timetable(tuple(t for t in held.timers if t is not gone), held.enabled)

    await _change(display, plan)


async def _when_ready(display: Display, timers: Sequence[Timer]) -> tuple[Timer, ...]:
    """Wait for the display, and fit the timers to a profile that it gets meanwhile."""
    check_list(display, timers)
    profile, name_for = display.profile, display.sources.name_for
    await display.ready_for("timers")
    if display.profile is profile:
        return tuple(timers)
    check_list(display, timers)
    return tuple(
        replace(timer, source=input_code(display, name))
        if (name := name_for(timer.source))
        else timer
        for timer in timers
    )


async def _change(display: Display, plan: TimerEdit, *, exact: bool = False) -> None:
    await change(
        [display], lambda: _transaction(display, plan, exact=exact), needs="timers"
    )


async def _transaction(display: Display, plan: TimerEdit, *, exact: bool) -> None:
    timers = TimerLists(display)
    try:
        before = await timers.read()
        _CHANGES.setdefault(display, _Change()).found = timers.remember(before)
        wanted = timers.planned(before, plan)
        # While its clock is unset, a display may not report its timers.
        if any(wanted.entries.values()) and await clock.ensure_set(display):
            before = await timers.read()
            wanted = timers.planned(before, plan)
        after = await timers.change(before, wanted)
    finally:
        _CHANGES.pop(display, None)
    if exact and any(
        len(after.entries[kind]) > len(wanted.entries[kind]) for kind in KINDS
    ):
        raise LgError("timers_appeared", held=timers.describe(after))
