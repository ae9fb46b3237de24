"""Which read one display makes when it has a turn on its line.

A display that is off gets the power read, and one that is starting gets a probe. One
that is on takes whichever of these has the earliest deadline (`periods.py`):

1. Power, because some sets answer other reads in standby.
2. A value in the rotation: source, volume, mute, signal or temperature.
3. The next of all other reads (`other_reads.py`), which share one deadline.

A new display first gets its profile and its everyday settings, and little else.
"""

import asyncio
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import partial
from math import inf
from typing import NamedTuple

from ..display.display import Display
from ..display.power import PROBE_PAUSE
from ..errors import LineDownError
from ..line.jobs import Priority
from .line_load import LineLoad
from .other_reads import OtherReads, Step
from .periods import OTHER_READS, POWER, ROTATION
from .reads import POWER_READ, SETTLE_TIME, Reads

# While a new display is read for the first time, a line with room keeps these fresh.
WATCHED_FROM_THE_START = ("source", "volume")
FIRST_READS_LEAD = 1.5  # rounds: these go first unless a deadline is as near as this

_OTHER_READ = "other"


class _Choice(NamedTuple):
    """A read that could be made. Only one of each `name` is under way at a time."""

    name: str
    step: Step
    deadline: float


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
        self.next_turn_at = 0.0
        self._display = display
        self._load = load
        self._everyday = everyday
        self._clock = asyncio.get_running_loop().time
        self._reads = Reads(display, load, wanted)
        self._others = OtherReads(display, load, self._reads, self.look_again)
        self._under_way: set[str] = set()
        self._profile = display.profile
        self._is_new = not display.features
        self._has_started = True  # since its values were read, so all may have changed
        display.add_listener(self._on_change)

    def look_again(self) -> None:
        """Have the next read worked out anew."""
        self.next_turn_at = 0.0
        self._display.line.look_again()

    def take_turn(self, now: float) -> bool:
        """Start the most urgent read that is due, or else set `next_turn_at`."""
        choices = [c for c in self._choices(now) if c.name not in self._under_way]
        if not (due := [choice for choice in choices if choice.step.due_at <= now]):
            self.next_turn_at = min((c.step.due_at for c in choices), default=inf)
            return False
        choice = min(due, key=lambda choice: choice.deadline)
        self._display.line.tasks.spawn(self._make(choice, now), eager=True)
        return True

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
        if power.on is False or (power.starting and not power.busy):
            self._has_started = True
            self._others.stop()
        elif power.ready and self._has_started:
            self._has_started = False
            self._reads.start_over()
        self._reads.read_soon(display.take_outdated())
        self.look_again()

    def _choices(self, now: float) -> Iterator[_Choice]:
        power = self._display.power
        if power.busy or self._reads.power_check:
            return
        if not power.ready:
            yield self._power_read()
            return
        busy = _OTHER_READ in self._under_way
        first = self._is_new and self._others.first_step(now, self._everyday)
        self._is_new = bool(first) or (self._is_new and busy)
        if self._is_new:
            if first:
                lead = FIRST_READS_LEAD * self._load.round
                yield _Choice(_OTHER_READ, first, now + lead)
            watched = () if self._load.is_full else WATCHED_FROM_THE_START
            yield from self._rotation([k for k in watched if k in self._reads.due], now)
            return
        yield self._power_read()
        yield from self._rotation(ROTATION, now)
        # If the display has just gone off, an unanswered read could hold up power's.
        if not self._under_way and (step := self._others.next_step(now)):
            yield self._other_read(step)

    def _power_read(self) -> _Choice:
        reads = self._reads
        due_at = reads.due.get(POWER_READ, 0.0)
        if self._display.power.starting:
            due_at = reads.read_at.get(POWER_READ, -inf) + PROBE_PAUSE
        deadline = max(due_at, reads.deadline(POWER_READ, POWER))
        return _Choice(POWER_READ, Step(due_at, reads.read_power), deadline)

    def _rotation(self, keys: Collection[str], now: float) -> Iterator[_Choice]:
        reads = self._reads
        for key in keys:
            if (row := self._display.settings.get(key)) and reads.is_polled(row):
                due_at = reads.due.get(key, 0.0)
                if due_at <= now and (delay := reads.delay(row)) > SETTLE_TIME:
                    due_at = now + delay
                deadline = max(due_at, reads.deadline(key, ROTATION[key]))
                yield _Choice(key, Step(due_at, partial(reads.read, row)), deadline)

    def _other_read(self, step: Step) -> _Choice:
        """On a line with room, these wait for longer than the rotation's period."""
        reads = self._reads
        patient = (
            reads.read_at.get(_OTHER_READ, reads.started_over_at) + OTHER_READS.seconds
        )
        deadline = max(patient, reads.deadline(_OTHER_READ, OTHER_READS))
        due_at = max(step.due_at, self._load.other_reads_at)
        return _Choice(_OTHER_READ, Step(due_at, step.read), deadline)

    async def _make(self, choice: _Choice, now: float) -> None:
        self._under_way.add(choice.name)
        self._reads.read_at[choice.name] = now
        try:
            with suppress(LineDownError):
                await choice.step.read()
        finally:
            self._under_way.discard(choice.name)
            if choice.name == _OTHER_READ:
                self._load.charge(now, self._clock())
            self.look_again()
