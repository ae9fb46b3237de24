"""One kind of timer on the wire: the slots, and for on-timers their sources."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import time

from ..display.display import Display
from ..display.timetable import POWER_OFF, POWER_ON, Timer
from ..errors import InvalidInputError, LgError
from ..line.jobs import Priority
from ..profiles.settings import Timers
from . import timer_sources
from .slots import TRIES, Contents, SlotList

_COMMANDS = {POWER_ON: "fd", POWER_OFF: "fe"}


@dataclass(frozen=True)
class Entry:
    """What a slot holds, decoded or not. An entry yet to be added has slot 0."""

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
        if len(entry.data) != 3:
            return None
        code, hour, minute = entry.data
        repeat = self._row.repeats.get(code)
        if not repeat or hour > 23 or minute > 59:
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
        default = None
        if after != before:
            held = await self._with_sources(after)
            default = timer_sources.present_input(self._display)
        if self._kind == POWER_OFF:
            return held
        return await self._write_sources(held, wanted, default)

    async def try_sources(
        self, held: list[Entry], wanted: Sequence[Entry]
    ) -> list[Entry]:
        """Raise if a change would move a source that cannot be written.

        Only a trial write shows that. It shifts the sources, so the list is read again.
        """
        display, pushed = self._display, False
        for entry in wanted if set(wanted) != set(held) else ():
            code = entry.source
            if code and entry in held and timer_sources.may_be_read_only(display, code):
                if not await timer_sources.push(display, code):
                    timer = self.decode(entry) or entry.data.hex(" ")
                    raise InvalidInputError("timer_source_not_writable", timer=timer)
                pushed = True
        return await self.read() if pushed else held

    async def _write_sources(
        self, held: list[Entry], wanted: Sequence[Entry], default: int | None
    ) -> list[Entry]:
        """Give each timer its source, and return the list as read back."""
        display = self._display
        needed, optional = _sources_by_slot(held, wanted, default)
        if timer_sources.all_match(display, _sources(held), needed | optional):
            return held
        for _ in range(TRIES):
            await timer_sources.write(display, _sources(held), needed, optional)
            held = await self.read()
            needed, optional = _sources_by_slot(held, wanted, default)
            if timer_sources.all_match(display, _sources(held), needed):
                return held
        raise LgError("read_back_differs")

    async def _with_sources(
        self, contents: Contents, priority: Priority = Priority.ACTION
    ) -> list[Entry]:
        sources = {}
        if self._kind == POWER_ON and contents:
            sources = await timer_sources.read(self._display, contents, priority)
            await self._display.check_attentive(priority)
        return [Entry(data, sources.get(slot), slot) for slot, data in contents.items()]


def _sources(entries: Sequence[Entry]) -> dict[int, int]:
    return {entry.slot: entry.source for entry in entries if entry.source is not None}


def _sources_by_slot(
    held: Sequence[Entry], wanted: Sequence[Entry], default: int | None
) -> tuple[dict[int, int], dict[int, int]]:
    """Return the sources that slots must have, and those that the display may refuse.

    A new timer without a source gets the default, because some models run a timer
    properly only if it has one. So does a timer that moved to a slot with a source.
    """
    needed, optional = {}, {}
    left = list(wanted)
    for entry in held:
        goal = entry  # an entry that was not known before stays as it is
        if twins := [twin for twin in left if twin.data == entry.data]:
            goal = min(twins, key=lambda twin: twin.source != entry.source)
            left.remove(goal)
        is_new = not goal.slot
        if goal.source is not None:
            needed[entry.slot] = goal.source
        elif default is not None and (is_new or entry.source is not None):
            optional[entry.slot] = default
    return needed, optional
