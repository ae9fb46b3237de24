"""Reading and changing a display's timers: the whole change, or the list as it was."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from ..display.display import Display
from ..display.timetable import (
    KINDS,
    Timer,
    Timetable,
    check,
    check_addition,
    too_many,
)
from ..errors import InvalidInputError, LgError, UnfinishedError
from ..line.jobs import Priority
from ..profiles.settings import Timers
from . import clock, timer_switches
from .slots import ListFullError, wait_for_line
from .timer_list import Entry, TimerList

type _Plan = Callable[[Timetable], Timetable]

# By display: the timers as they were before the change that is under way, once read.
_BEFORE_CHANGE = WeakKeyDictionary[Display, list[Timetable]]()


@dataclass(frozen=True)
class _State:
    """All that a display holds, or is to hold."""

    entries: Mapping[str, list[Entry]]
    enabled: frozenset[str]


async def get(display: Display) -> Timetable:
    """Read the timers."""
    await display.ready_for("timers")
    async with display.editing:
        timers = _Timers(display)
        return timers.remember(await timers.read())


async def watch(display: Display, priority: Priority) -> None:
    """Read the timers for the calendar, without holding up a change to them.

    A list that is switched off is not read. Another is read only to just past its last
    known timer, where a new one would land, unless that shows a change.
    """
    timers = _Timers(display)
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
        _remember(display, replace(known, enabled=enabled))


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
    check_list(display, timers)
    kinds = {timer.kind for timer in timers}
    await _change(
        display, lambda held: Timetable(tuple(timers), held.enabled | kinds), exact=True
    )


async def restore(display: Display, timetable: Timetable) -> None:
    """Make the display hold exactly these timers, with their switches as given."""
    check_list(display, timetable.timers)
    await _change(display, lambda _: timetable, exact=True)


async def add(display: Display, timer: Timer) -> None:
    """Add a timer, or give an equal one a new source."""
    check_list(display, [timer])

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
    earlier = _BEFORE_CHANGE.setdefault(display, [])

    def plan(held: Timetable) -> Timetable:
        listed = earlier[0] if earlier else held
        if (kind, slot) in listed.undecoded:
            raise InvalidInputError("undecoded_timer", kind=kind, slot=slot)
        named = [t.when for t in listed.timers if (t.kind, t.slot) == (kind, slot)]
        if not (twins := [timer for timer in held.timers if timer.when in named]):
            raise InvalidInputError("empty_slot", kind=kind, slot=slot)
        gone = min(twins, key=lambda timer: timer.slot != slot)
        return Timetable(tuple(t for t in held.timers if t is not gone), held.enabled)

    await _change(display, plan)


async def _change(display: Display, plan: _Plan, *, exact: bool = False) -> None:
    await display.ready_for("timers")
    await display.line.tasks.finish(_transaction(display, plan, exact=exact))


async def _transaction(display: Display, plan: _Plan, *, exact: bool) -> None:
    async with display.editing:
        timers = _Timers(display)
        try:
            before = await timers.read()
            _BEFORE_CHANGE.setdefault(display, []).append(timers.remember(before))
            wanted = timers.planned(before, plan)
            # While its clock is unset, a display may keep its timers to itself.
            if any(wanted.entries.values()) and await clock.ensure_set(display):
                before = await timers.read()
                wanted = timers.planned(before, plan)
            after = await timers.change(before, wanted)
        finally:
            _BEFORE_CHANGE.pop(display, None)
        if exact and any(
            len(after.entries[kind]) > len(wanted.entries[kind]) for kind in KINDS
        ):
            raise LgError("timers_appeared", held=timers.describe(after))


class _Timers:
    """Both lists of one display, for the length of one read or change."""

    def __init__(self, display: Display) -> None:
        self._display = display
        self.lists = {kind: TimerList(display, kind) for kind in KINDS}

    async def read(self) -> _State:
        enabled = await timer_switches.read(self._display, Priority.ACTION)
        return _State({kind: await self.lists[kind].read() for kind in KINDS}, enabled)

    def updated(self, known: Timetable, kind: str, entries: list[Entry]) -> Timetable:
        """Return a timetable with one kind's entries as just read."""
        decoded = {entry.slot: self.lists[kind].decode(entry) for entry in entries}
        timers = [timer for timer in known.timers if timer.kind != kind]
        timers += filter(None, decoded.values())
        undecoded = [entry for entry in known.undecoded if entry[0] != kind]
        undecoded += [(kind, slot) for slot, timer in decoded.items() if not timer]
        return Timetable(
            tuple(sorted(timers, key=lambda timer: KINDS.index(timer.kind))),
            known.enabled,
            tuple(sorted(undecoded)),
            known.read_in_full | {kind},
        )

    def remember(self, state: _State) -> Timetable:
        return _remember(self._display, self._timetable(state))

    def planned(self, before: _State, plan: _Plan) -> _State:
        """Return what the display is to hold, which includes all that is undecoded."""
        wanted, entries = plan(self._timetable(before)), {}
        most = self._display.require("timers", Timers).sizes[-1]
        for kind, timers in self.lists.items():
            held = before.entries[kind]
            kept = [entry for entry in held if not timers.decode(entry)]
            given = [timers.encode(t, held) for t in wanted.timers if t.kind == kind]
            entries[kind] = kept + given
            # A full list may drop an entry, and an undecoded one could not be put back.
            slots = timers.proven_size if kept else most
            if len(entries[kind]) > slots:
                raise too_many(kind, len(entries[kind]), slots)
        return _State(entries, wanted.enabled)

    async def change(self, before: _State, wanted: _State) -> _State:
        """Write what differs. If that fails, put back what was there."""
        ours = {
            kind: [
                entry.data
                for entry in before.entries[kind] + wanted.entries[kind]
                if timers.decode(entry)
            ]
            for kind, timers in self.lists.items()
        }
        try:
            return await self._write(before, wanted, ours)
        except LgError as err:
            outcome = await self._undo(before, ours)
            if isinstance(err, ListFullError) and outcome.key == "timers_restored":
                kind = next(k for k in KINDS if len(wanted.entries[k]) > err.slots)
                raise too_many(kind, len(wanted.entries[kind]), err.slots) from err
            raise outcome from err

    def describe(self, state: _State) -> str:
        def describe(kind: str, entry: Entry) -> str:
            timer = self.lists[kind].decode(entry) or f"{kind} {entry.data.hex(' ')}"
            source = self._display.sources.name_for(entry.source)
            return f"{timer} ({source})" if source else str(timer)

        entries = (describe(kind, e) for kind in KINDS for e in state.entries[kind])
        return f"[{', '.join(entries)}]"

    def _timetable(self, state: _State) -> Timetable:
        timetable = Timetable((), state.enabled)
        for kind in KINDS:
            timetable = self.updated(timetable, kind, state.entries[kind])
        return timetable

    async def _write(
        self, held: _State, wanted: _State, ours: Mapping[str, Collection[bytes]]
    ) -> _State:
        entries = {
            kind: await timers.write(
                held.entries[kind], wanted.entries[kind], ours[kind]
            )
            for kind, timers in self.lists.items()
        }
        enabled = await timer_switches.write(
            self._display, held.enabled, wanted.enabled
        )
        self.remember(after := _State(entries, enabled))
        return after

    async def _undo(
        self, before: _State, ours: Mapping[str, Collection[bytes]]
    ) -> UnfinishedError:
        """Put the earlier list back if possible, and say what the display holds now."""
        await wait_for_line(self._display)
        with suppress(LgError):
            await self._write(await self.read(), before, ours)
        try:
            self.remember(now := await self.read())
        except LgError:
            self._display.read_again("timers")
            return UnfinishedError("timers_unknown", before=self.describe(before))
        if self._contents(now) == self._contents(before):
            return UnfinishedError("timers_restored")
        return UnfinishedError(
            "timers_partial", held=self.describe(now), before=self.describe(before)
        )

    def _contents(self, state: _State) -> object:
        """Return all that matters of a state: not the slots, nor a socket's variant."""
        name = self._display.sources.name_for
        return state.enabled, Counter(
            (kind, entry.data, name(entry.source) or entry.source)
            for kind in KINDS
            for entry in state.entries[kind]
        )


def _remember(display: Display, timetable: Timetable) -> Timetable:
    display.timetable = timetable
    display.record("timers", len(timetable.timers))
    display.notify()
    return timetable
