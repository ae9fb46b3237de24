"""Changing both lists of a display's timers, and putting them back after a failure."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from ..display.display import Display
from ..display.timetable import KINDS, POWER_ON, Timetable, too_many
from ..errors import LgError, UnfinishedError
from ..line.jobs import Priority
from ..profiles.settings import Timers
from . import timer_switches
from .change import or_undo
from .slots import ListFullError
from .timer_list import Entry, TimerList

type TimerEdit = Callable[[Timetable], Timetable]


@dataclass(frozen=True)
class TimerContents:
    """All that a display holds, or is to hold."""

    entries: Mapping[str, list[Entry]]
    enabled: frozenset[str]


class TimerLists:
    """Both lists of one display, for the length of one read or change."""

    def __init__(self, display: Display) -> None:
        """Raise if the display has no timers."""
        self._display = display
        self.lists = {kind: TimerList(display, kind) for kind in KINDS}

    async def read(self) -> TimerContents:
        """Read the switches and every slot."""
        enabled = await timer_switches.read(self._display, Priority.ACTION)
        return TimerContents(
            {kind: await self.lists[kind].read() for kind in KINDS}, enabled
        )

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

    def remember(self, state: TimerContents) -> Timetable:
        """Record what the display holds, and return it as a timetable."""
        return remember(self._display, self._timetable(state))

    def planned(self, before: TimerContents, plan: TimerEdit) -> TimerContents:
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
        return TimerContents(entries, wanted.enabled)

    async def change(
        self, before: TimerContents, wanted: TimerContents
    ) -> TimerContents:
        """Write what differs. If that fails, put back what was there."""
        ours = {
            kind: [
                entry.data
                for entry in before.entries[kind] + wanted.entries[kind]
                if timers.decode(entry)
            ]
            for kind, timers in self.lists.items()
        }

        async def write() -> TimerContents:
            on_timers = await self.lists[POWER_ON].try_sources(
                before.entries[POWER_ON], wanted.entries[POWER_ON]
            )
            held = replace(before, entries={**before.entries, POWER_ON: on_timers})
            return await self._write(held, wanted, ours)

        async def undo(error: LgError) -> LgError:
            outcome = await self._undo(before, ours)
            if outcome.key != "timers_restored":
                return outcome
            if isinstance(error, ListFullError):
                kind = next(k for k in KINDS if len(wanted.entries[k]) > error.slots)
                return too_many(kind, len(wanted.entries[kind]), error.slots)
            return error if error.key == "timer_source_not_writable" else outcome

        return await or_undo(self._display, write(), undo)

    def describe(self, state: TimerContents) -> str:
        """List the timers with their sources, for an error."""

        def describe(kind: str, entry: Entry) -> str:
            timer = self.lists[kind].decode(entry) or f"{kind} {entry.data.hex(' ')}"
            source = self._display.sources.name_for(entry.source)
            return f"{timer} ({source})" if source else str(timer)

        entries = (describe(kind, e) for kind in KINDS for e in state.entries[kind])
        return f"[{', '.join(entries)}]"

    def _timetable(self, state: TimerContents) -> Timetable:
        timetable = Timetable((), state.enabled)
        for kind in KINDS:
            timetable = self.updated(timetable, kind, state.entries[kind])
        return timetable

    async def _write(
        self,
        held: TimerContents,
        wanted: TimerContents,
        ours: Mapping[str, Collection[bytes]],
    ) -> TimerContents:
        entries = {
            kind: await timers.write(
                held.entries[kind], wanted.entries[kind], ours[kind]
            )
            for kind, timers in self.lists.items()
        }
        added_to = [k for k in KINDS if not all(e.slot for e in wanted.entries[k])]
        enabled = await timer_switches.write(
            self._display, held.enabled, wanted.enabled, added_to
        )
        self.remember(after := TimerContents(entries, enabled))
        return after

    async def _undo(
        self, before: TimerContents, ours: Mapping[str, Collection[bytes]]
    ) -> UnfinishedError:
        """Put the earlier list back if possible, and say what the display holds now."""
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

    def _contents(self, state: TimerContents) -> object:
        """Return what to compare of two states: all but slots and PC variants."""
        name = self._display.sources.name_for
        return state.enabled, Counter(
            (kind, entry.data, name(entry.source) or entry.source)
            for kind in KINDS
            for entry in state.entries[kind]
        )


def remember(display: Display, timetable: Timetable) -> Timetable:
    """Record a display's timers, for its calendar."""
    display.timetable = timetable
    display.record("timers", len(timetable.timers))
    display.notify("timers")
    return timetable
