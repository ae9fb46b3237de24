"""Which read one display makes when it has a turn on its line.

A display that is off gets the power read, and one that is starting gets a probe. One
that is on has a *rotation*: power, source, volume, signal, temperature and mute.

- On a line with room, each is read when it falls due.
- On a full line they are always due, so each has a deadline, which is counted in the
  display's own turns (`deadlines.py`).

All other reads (`other_reads.py`) take the time in which the line would be idle. In
case it never is, they also get a turn now and then, where that misses no deadline.

A new display first gets its profile and its everyday settings. Until then, only its
source and volume are read again.
"""

import asyncio
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import partial
from math import inf

from ..display.display import Display
from ..display.power_times import PROBE_PAUSE
from ..errors import LineDownError
from ..line.jobs import Priority
from .deadlines import POWER_READ, Read
from .line_load import LineLoad
from .other_reads import OTHER_READ, OtherReads
from .periods import CHANGED_MOST, OTHER_READS_PAUSE, ROTATION
from .reads import SETTLE_TIME, Reads

_PROBE = "probe"


class DisplayPoller:
    """Keeps one display's values fresh."""

    def __init__(
        self,
        display: Display,
        load: LineLoad,
        wanted: Callable[[], Collection[str]],
        everyday: Collection[str],
    ) -> None:
        """Poll the keys that `wanted` returns, and those that have never answered."""
        # Before these times, `urgent_read` and `other_read` would find nothing.
        self.urgent_read_at = self.other_read_at = 0.0
        self._display = display
        self._load = load
        self._everyday = everyday
        self._clock = asyncio.get_running_loop().time
        self._reads = Reads(display, load, wanted)
        self._others = OtherReads(display, load, self._reads, self.look_again)
        self._urgent: Read | None = None  # worked out, and waiting for the line
        self._under_way: set[str] = set()
        self._started_at: dict[str, float] = {}
        self._profile = display.profile
        self._is_new = not display.features
        self._times_seen_off = -1  # when its values were last read from the start
        display.add_listener(self._on_change)

    def look_again(self) -> None:
        """Have the next read worked out anew."""
        self.urgent_read_at = self.other_read_at = 0.0
        self._urgent = None
        self._display.line.look_again()

    def urgent_read(self, now: float) -> Read | None:
        """Return the read for this turn, if one is due."""
        if not self._urgent and now >= self.urgent_read_at:
            self._urgent = self._find_urgent_read(now)
        return self._urgent

    def other_read(self, now: float) -> Read | None:
        """Return a read outside the rotation, if one is due."""
        if now < self.other_read_at:
            return None
        if not self._is_free():
            read = None
        elif self._is_new:
            read = self._others.first_read(now, self._everyday)
        elif read := self._others.next_read(now):
            read = read._replace(due_at=max(read.due_at, self._load.other_reads_at))
        self.other_read_at = read.due_at if read else inf
        return read if self.other_read_at <= now else None

    def start(self, read: Read, now: float) -> None:
        """Use a turn for a read."""
        self._urgent, self._started_at[read.name] = None, now
        self._reads.deadlines.note_turn(read.name)
        self._display.line.tasks.spawn(self._make(read, now), eager=True)

    async def read_now(self, keys: Collection[str]) -> None:
        """Read power and some settings ahead of all polls, and wait for them."""
        display, power = self._display, self._display.power
        if display.options.assumed_state:
            return
        with suppress(LineDownError):
            await power.poll(Priority.ACTION)
            if power.starting and power.responding:
                await power.poll(Priority.ACTION)  # it may listen already
            for key in keys:
                row = display.settings.get(key)
                if power.ready and row and self._reads.is_readable(row):
                    await self._reads.read(row, Priority.ACTION)
        self.look_again()

    def _on_change(self) -> None:
        display, power = self._display, self._display.power
        if display.profile is not self._profile:
            self._profile, self._is_new = display.profile, True
            self._reads.start_over()
        if power.on is False:
            self._reads.needs_delay = True
            display.forget_refusals()
        if power.times_seen_off != self._times_seen_off:
            self._others.stop()
            if power.ready:
                self._times_seen_off = power.times_seen_off
                self._reads.start_over()
        self._reads.read_soon(display.take_outdated())
        self._end_first_reads()
        self.look_again()

    def _find_urgent_read(self, now: float) -> Read | None:
        reads = [r for r in self._rotation(now) if r.name not in self._under_way]
        other_at = self._other_read_is_urgent_at()
        if other_at <= now and (other := self.other_read(now)):
            reads.append(other._replace(due_at=other_at))
        self.urgent_read_at = min(
            [max(other_at, self.other_read_at), *(read.due_at for read in reads)]
        )
        if self._load.is_full:
            reads = self._reads.deadlines.in_order(reads)
        else:
            reads.sort(key=lambda read: read.place)
        return next((read for read in reads if read.due_at <= now), None)

    def _end_first_reads(self) -> None:
        """Start the whole rotation, once a new display's first reads are over."""
        now = self._clock()
        if self._is_new and self._is_free():
            self._is_new = bool(self._others.first_read(now, self._everyday))
            if not self._is_new:
                self._reads.spread_out(now)

    def _other_read_is_urgent_at(self) -> float:
        """Return when a read outside the rotation stops waiting for an idle line."""
        load = self._load
        last = self._started_at.get(OTHER_READ, self._reads.started_over_at)
        if not self._is_new:
            return last + OTHER_READS_PAUSE * load.interval
        return last if load.is_full else last + load.round / 2

    def _is_free(self) -> bool:
        """Whether the display is on, and no read is waiting for its reply.

        If it has just gone off, one more unanswered read could hold up the power read.
        """
        power = self._display.power
        waiting = power.busy or self._reads.power_check or self._under_way
        return power.ready and not waiting

    def _rotation(self, now: float) -> Iterator[Read]:
        """Yield the reads in the order that settles a tie."""
        display, power, reads = self._display, self._display.power, self._reads
        if power.busy or reads.power_check:
            return
        if power.starting:
            due_at = self._started_at.get(_PROBE, -inf) + PROBE_PAUSE
            yield Read(_PROBE, due_at, reads.read_power)
        elif not (power.ready and self._is_new):
            yield Read(POWER_READ, reads.due.get(POWER_READ, 0.0), reads.read_power)
        if not power.ready:
            return
        for key in ROTATION:
            if self._is_new and not (key in CHANGED_MOST and key in reads.due):
                continue
            if (row := display.settings.get(key)) and reads.is_polled(row):
                due_at = reads.due.get(key, reads.started_over_at)
                if due_at <= now and (delay := reads.delay(row)) > SETTLE_TIME:
                    due_at = now + delay
                yield Read(key, due_at, partial(reads.read, row))

    async def _make(self, read: Read, now: float) -> None:
        self._under_way.add(read.name)
        try:
            with suppress(LineDownError):
                await read.make()
        finally:
            self._under_way.discard(read.name)
            if read.name == OTHER_READ:
                self._load.charge(now, self._clock())
            self._end_first_reads()
            self.look_again()
