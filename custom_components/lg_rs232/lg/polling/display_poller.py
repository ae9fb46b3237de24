"""Which read one display makes with its turn. The rules are in `__init__.py`."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Iterable
from contextlib import suppress
from functools import partial
from math import inf

from ..display.display import Display
from ..display.power_reported import ReportedPower
from ..display.power_states import PROBE_PAUSE, Status
from ..errors import LgError, LineDownError, RefusedError
from ..features import clock, timers
from ..line.jobs import Priority
from ..profiles.settings import Setting
from .agenda import DETECTION, Agenda, Pace
from .periods import on_the_beat

POWER, OTHER = "power", "other"
CYCLE = (POWER, "source", "volume", OTHER, POWER, "signal", "temperature", OTHER)

# These take several reads. They run as tasks, and each of their reads takes a turn.
_SEVERAL_READS: dict[str, Callable[[Display, Priority], Awaitable[object]]] = {
    "timers": timers.watch,
    "clock_drift": clock.read_drift,
}


class DisplayPoller:
    """Keeps one display's values fresh, with one read under way at a time."""

    def __init__(
        self,
        display: Display,
        pace: Pace,
        wanted: Callable[[], Collection[str]],
        everyday: Collection[str],
    ) -> None:
        """Poll the keys that `wanted` returns, and search for those never answered."""
        self.display = display
        self.idle_until = 0.0  # before then, `take_turn` would find nothing due
        self._pace = pace
        self._agenda = Agenda(display, pace, wanted, everyday)
        self._clock = asyncio.get_running_loop().time
        # Displays start at different places, so that every round has the same mix.
        self._place = (display.set_id - 1) % len(CYCLE)
        self._power_read_at = -inf
        self._is_reading = False
        self._tasks: dict[str, asyncio.Task[None]] = {}
        display.watcher = self
        display.requests.background.on_waiting = self.look_again
        display.add_listener(self.look_again)

    def take_turn(self, now: float) -> bool:
        """Start the next read that is due, and return whether there was one."""
        power = self.display.power
        self.idle_until = inf
        if (
            self._is_reading
            or not isinstance(power, ReportedPower)
            or power.reads_for_itself
        ):
            return False
        if power.status is not Status.ON:
            starting = power.status is Status.STARTING
            due_at = self._power_due_at(
                PROBE_PAUSE if starting else self._pace.interval
            )
            return self._due_or_wake_up(due_at, now) and self._start(self._read_power)
        for _ in CYCLE:
            place, self._place = CYCLE[self._place], (self._place + 1) % len(CYCLE)
            if read := self._read_for(place, now):
                if place == "temperature" and not self._pace.is_long:
                    self._place = 0  # keeps a lap of nine displays under 3 s
                return self._start(read)
        return False

    def look_again(self) -> None:
        """Ask for a turn, because a read may have become due."""
        self.idle_until = 0.0
        self.display.line.look_again()

    def read_soon(self, keys: Iterable[str]) -> None:
        """Bring forward the reads of values that may have changed."""
        self._agenda.read_soon(keys, self._clock())
        self.look_again()

    def start_over(self) -> None:
        """Read everything again, after standby, an outage or a new profile."""
        self._agenda.start_over()
        for key in self._tasks.keys() - {DETECTION.key}:
            self._tasks[key].cancel()

    async def read_now(self, keys: Collection[str]) -> None:
        """Read power and some settings ahead of all polls, and wait for them."""
        display, power = self.display, self.display.power
        if display.options.assumed_state:
            return
        display.distrust_values()
        with suppress(LineDownError):
            await power.poll(Priority.ACTION)
            if power.status is Status.STARTING and power.evidence.responding:
                await power.poll(Priority.ACTION)  # it may listen already
            for key in keys:
                row = display.settings.get(key)
                if power.status is Status.ON and row and self._agenda.is_readable(row):
                    await self._read(row, Priority.ACTION)
        self.look_again()

    def _read_for(self, place: str, now: float) -> Callable[[], Awaitable[None]] | None:
        """Return the read for one place in the cycle, if it is due."""
        if place not in (POWER, OTHER):
            row = self.display.settings.get(place)
            # The read is made now if it would fall due before the next lap.
            lap = len(CYCLE) * self._pace.wait_between_turns
            return self._first_due([row] if row else [], now, ahead=lap)
        first_reads = [
            row for row in self._agenda.first_reads() if row.key not in _SEVERAL_READS
        ]
        if read := self._first_due(first_reads, now):
            return read
        if place == OTHER:
            return self._first_due(self._agenda.others(now), now)
        due_at = self._power_due_at(self._pace.interval)
        return self._read_power if self._due_or_wake_up(due_at, now) else None

    def _first_due(
        self, rows: Iterable[Setting], now: float, ahead: float = 0
    ) -> Callable[[], Awaitable[None]] | None:
        """Return the read of the first row that is due, and can be sent at once.

        A read has to wait while a late reply to another could pass for its answer.
        """
        display = self.display
        for row in rows:
            if row.key in self._tasks:
                if self._due_or_wake_up(now + display.requests.background.delay(), now):
                    return self._send_background_read
            elif (due_at := self._agenda.due_at(row) - ahead) > now:
                self.idle_until = min(self.idle_until, due_at)
            elif row is DETECTION or row.key in _SEVERAL_READS:
                return partial(self._start_task, row)
            elif self._due_or_wake_up(
                now + display.line.delay_for(row.read_request(display.set_id)), now
            ):
                return partial(self._read, row, Priority.POLL)
        return None

    def _due_or_wake_up(self, due_at: float, now: float) -> bool:
        """Return whether a time has come. If not, ask for a turn at that time."""
        self.idle_until = min(self.idle_until, due_at)
        return due_at <= now

    def _power_due_at(self, pause: float) -> float:
        return self._power_read_at + pause if self._power_read_at > -inf else 0.0

    def _start(self, read: Callable[[], Awaitable[None]]) -> bool:
        async def run() -> None:
            try:
                with suppress(LineDownError):
                    await read()
            finally:
                self._is_reading = False
                self.look_again()

        self._is_reading = True
        self.display.line.tasks.spawn(run(), eager=True)
        return True

    async def _read_power(self, *, after_failure: bool = False) -> None:
        due_at = self._power_read_at + self._pace.interval
        self._power_read_at = on_the_beat(due_at, self._clock())
        await self.display.power.poll(Priority.POLL, after_failure=after_failure)

    async def _check_power(self, *, surprised: bool) -> None:
        """Find out whether a read failed because the display has gone off."""
        if self.display.power.status is Status.ON and (surprised or self._pace.is_long):
            if CYCLE[self._place] == POWER:  # this read takes its place
                self._place += 1
            await self._read_power(after_failure=True)

    async def _read(self, row: Setting, priority: Priority) -> None:
        display, asked_at = self.display, self._clock()
        try:
            if read_several := _SEVERAL_READS.get(row.key):
                await read_several(display, priority)
            else:
                # A retry is how the line learns that it needs a gap. But on a long line
                # the retries of displays that have gone silent would hold up the rest.
                retry = self._agenda.expects_answer(row) and not self._pace.is_long
                tries = 2 if retry or priority is Priority.ACTION else 1
                await display.read(row.key, priority, tries=tries)
        except LineDownError:
            raise
        except LgError as err:
            if priority is Priority.POLL:
                await self._check_power(surprised=self._agenda.has_worked(row))
            if display.power.status is Status.ON:
                refused = isinstance(err, RefusedError)
                self._agenda.record_failure(row, self._clock(), refused=refused)
        else:
            self._agenda.record_answer(row, asked_at)

    async def _detect(self) -> None:
        detector = self.display.detector
        await asyncio.wait([detector.start(Priority.BACKGROUND)])
        if detector.needed and self.display.power.status is Status.ON:
            self._agenda.record_failure(DETECTION, self._clock(), refused=False)

    async def _start_task(self, row: Setting) -> None:
        """Start work of several reads, and use this turn for the first."""

        def end(_task: object) -> None:
            del self._tasks[row.key]
            if not self._tasks:
                self.display.requests.background.cancel_all()
            self.look_again()

        work = (
            self._detect() if row is DETECTION else self._read(row, Priority.BACKGROUND)
        )
        self._tasks[row.key] = self.display.line.tasks.spawn(work, eager=True)
        self._tasks[row.key].add_done_callback(end)
        if self.display.requests.background.delay() <= 0:
            await self._send_background_read()

    async def _send_background_read(self) -> None:
        answer = await self.display.requests.background.send_next()
        # A first detection expects refusals, and ends by itself if all is refused.
        if not answer or (not answer.reply.ok and self.display.profile):
            await self._check_power(surprised=False)
