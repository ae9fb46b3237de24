"""One kind of timer on the wire: the slots, and for on-timers their sources."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import time

from ..display.display import Display
from ..display.timetable import POWER_OFF, POWER_ON, Timer
from ..errors import LgError
from ..line.jobs import Priority
from ..profiles.settings import Timers
from . import timer_sources
from .slots import TRIES, Contents, SlotList

_COMMANDS = {POWER_ON: "fd", POWER_OFF: "fe"}


@dataclass(frozen=True)
class Entry:
    """What a slot holds, understood or not. One that is yet to be added has slot 0."""

    data: bytes
    source: int | None = None
    slot: int = 0


class TimerList:
    """The on-timers or the off-timers of one display."""

    def __init__(self, display: Display, kind: str) -> None:
        """Raise if the display has no timers."""
        self._display = display
        self._kind = kind
        self._row = display.require("timers", Timers)
        self._slots = SlotList(display, _COMMANDS[kind], self._row.sizes)

    @property
    def proven_size(self) -> int:
        """How many slots the display has at least."""
        return self._slots.proven_size

    def decode(self, entry: Entry) -> Timer | None:
        """Return the timer that an entry stands for, if it is understood."""
        code, hour, minute, *rest = entry.data
        repeat = self._row.repeats.get(code)
        if rest or not repeat or hour > 23 or minute > 59:
            return None
        return Timer(self._kind, repeat, time(hour, minute), entry.source, entry.slot)

    def encode(self, timer: Timer, held: Sequence[Entry]) -> Entry:
        """Return the entry for a timer: the display's own, if it holds that timer."""
        twins = [e for e in held if (t := self.decode(e)) and t.when == timer.when]
        if twins:
            twin = next((e for e in twins if e.slot == timer.slot), twins[0])
            return twin if timer.source is None else replace(twin, source=timer.source)
        code = next(c for c, name in self._row.repeats.items() if name == timer.repeat)
        return Entry(bytes([code, timer.time.hour, timer.time.minute]), timer.source)

    async def read(
        self, priority: Priority = Priority.ACTION, last: int | None = None
    ) -> list[Entry]:
        """Read every slot, or those up to `last`."""
        return await self._with_sources(
            await self._slots.read(priority, last), priority
        )

    async def write(
        self, held: list[Entry], wanted: Sequence[Entry], deletable: Collection[bytes]
    ) -> list[Entry]:
        """Change the list from `held` to `wanted`, and return it as read back."""
        before = {entry.slot: entry.data for entry in held}
        after = await self._slots.rewrite(
            before,
            [entry.data for entry in wanted],
            deletable,
            keep=[entry.slot for entry in wanted],
        )
        moved = after != before
        now = await self._with_sources(after, Priority.ACTION) if moved else held
        if self._kind == POWER_OFF:
            return now
        return await self._write_sources(now, wanted, moved=moved)

    async def _write_sources(
        self, held: list[Entry], wanted: Sequence[Entry], *, moved: bool
    ) -> list[Entry]:
        """Bring each source level with its timer.

        A new timer without one gets the present input, if the display takes it: some
        run a timer properly only then. So does one that has got another timer's source.
        """
        display = self._display
        present = timer_sources.present_input(display) if moved else None
        for attempt in range(TRIES + 1):
            sources = {e.slot: e.source for e in held if e.source is not None}
            needed, optional = {}, {}
            for entry, goal in _pair(held, wanted):
                if goal.source is not None:
                    needed[entry.slot] = goal.source
                elif present is not None and (entry.source or not goal.slot):
                    optional[entry.slot] = present
            wrong = {
                slot
                for slot, code in (needed | optional).items()
                if not timer_sources.same_socket(display, sources.get(slot), code)
            }
            if not wrong or (attempt and not wrong & needed.keys()):
                return held
            if attempt < TRIES:
                await timer_sources.write(display, sources, needed, optional)
                held = await self.read()
        raise LgError("read_back_differs")

    async def _with_sources(
        self, contents: Contents, priority: Priority = Priority.ACTION
    ) -> list[Entry]:
        sources = {}
        if self._kind == POWER_ON and contents:
            sources = await timer_sources.read(self._display, contents, priority)
            await self._display.check_attentive(priority)
        return [Entry(data, sources.get(slot), slot) for slot, data in contents.items()]


def _pair(held: Sequence[Entry], wanted: Sequence[Entry]) -> list[tuple[Entry, Entry]]:
    """Give each entry what is wanted of it. One that came into view stays as it is."""
    left, pairs = list(wanted), []
    for entry in held:
        twins = [goal for goal in left if goal.data == entry.data]
        goal = min(twins, key=lambda twin: twin.source != entry.source, default=entry)
        if twins:
            left.remove(goal)
        pairs.append((entry, goal))
    return pairs
