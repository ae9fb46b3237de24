"""Making one read of a display, and noting when it is due again."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Collection, Iterable
from math import inf

from ..display.display import Display
from ..errors import LgError, LineDownError, RefusedError
from ..features import clock, timers
from ..line.jobs import Priority
from ..profiles.settings import Setting, Tier
from .deadlines import POWER_READ, Deadlines
from .line_load import LineLoad
from .periods import POWER, ROTATION, back_off, period_of

SETTLE_TIME = 1.0  # after a change, before the settings that it affects are read
# Values that take several reads. They queue up, and each goes out in a turn of its own.
SEVERAL_READS: dict[str, Callable[[Display, Priority], Awaitable[object]]] = {
    "timers": timers.watch,
    "clock_drift": clock.read_drift,
}


class Reads:
    """When each of a display's values was read, and when it is due."""

    def __init__(
        self, display: Display, load: LineLoad, wanted: Callable[[], Collection[str]]
    ) -> None:
        """Start with everything due. `wanted` returns the keys that entities show."""
        self.due: dict[str, float] = {}  # lacks what has not been asked since power-on
        self.deadlines = Deadlines(load)
        self.power_check: asyncio.Task[None] | None = None
        self.needs_delay = False  # the next start-up needs to know the power-on delay
        self._display = display
        self._load = load
        self._wanted = wanted
        self._clock = asyncio.get_running_loop().time
        self._failures: Counter[str] = Counter()
        self.started_over_at = self._clock()
        self._heard_at = -inf

    def start_over(self) -> None:
        """Have everything but power read once more."""
        self.started_over_at = self._clock()
        self._failures.clear()
        for key in self.due.keys() - {POWER_READ}:
            del self.due[key]
            self.deadlines.forget(key)

    def read_soon(self, keys: Iterable[str]) -> None:
        """Bring forward the reads of values that may have changed."""
        if not self._display.options.poll_power_only:
            self.due.update(dict.fromkeys(keys, self._clock() + SETTLE_TIME))

    def spread_out(self, now: float) -> None:
        """Keep the reads that have waited for a new display from all coming at once."""
        pause = min(self._load.interval, SETTLE_TIME)
        for place, key in enumerate((POWER_READ, "signal", "mute")):
            self.due[key] = max(self.due.get(key, 0.0), now + place * pause)

    def is_readable(self, row: Setting) -> bool:
        """Whether a row has a read that is safe and may be answered."""
        display = self._display
        worth_asking = row.discover or row.key in display.features
        return bool(row.tier and worth_asking and row.key not in display.held_back)

    def is_shown(self, row: Setting) -> bool:
        """Whether somebody uses a row's value."""
        return (
            row.key in self._wanted()
            or row.tier is Tier.IDENTITY
            or (self.needs_delay and row.key == "power_on_delay")
        )

    def is_polled(self, row: Setting) -> bool:
        """Whether a row is read: it is shown, or has yet to be found."""
        unknown = row.key not in self._display.features
        return (unknown or self.is_shown(row)) and self.is_readable(row)

    def delay(self, row: Setting) -> float:
        """Return how long a read would wait for older replies to be ruled out."""
        display = self._display
        return display.line.delay_for(row.read_request(display.set_id))

    async def read_power(self) -> None:
        """Read power, or probe a display that is starting."""
        self._heard_at = started = self._clock()
        await self._display.power.poll(Priority.POLL)
        self._set_due(POWER_READ, started, self._load.shortest(POWER))

    async def read(self, row: Setting, priority: Priority = Priority.POLL) -> None:
        """Read a row. If that fails, find out whether the display has gone off."""
        display, key, started = self._display, row.key, self._clock()
        has_worked = key in display.features and not self._failures[key]
        try:
            if read_several := SEVERAL_READS.get(key):
                await read_several(display, priority)
            else:
                # On a full line, the next turn will do for a second try.
                retry = key in display.features or row.tier is Tier.STATE
                retry &= priority is Priority.ACTION or not self._load.is_full
                await display.read(key, priority, tries=2 if retry else 1)
        except LineDownError:
            raise
        except LgError as err:
            if priority is Priority.POLL:
                await self.check_power(surprised=has_worked)
            if display.power.ready:
                self._back_off(row, refused=isinstance(err, RefusedError))
        else:
            self.note_answer()
            self._note_value(row, started)

    def note_answer(self) -> None:
        """Take in that the display has shown itself to be on."""
        self._heard_at = self._clock()

    async def check_power(self, *, surprised: bool) -> None:
        """After a failed read, ask for power, unless that can wait for its turn."""
        display, load, now = self._display, self._load, self._clock()
        overdue = load.is_full and now + load.round > self._heard_at + load.interval
        if not self.power_check and (surprised or overdue) and display.power.ready:
            self._heard_at = now
            self.deadlines.note_read(POWER_READ)
            check = display.power.poll(Priority.POLL, after_failure=True)
            self.power_check = display.line.tasks.spawn(check, eager=True)
        if task := self.power_check:
            try:
                await asyncio.wait([task])
            finally:
                if self.power_check is task:
                    self.power_check = None

    def unless_power_only(self, pause: float) -> float:
        """Return a pause, or never for a display that minds being read."""
        return inf if self._display.options.poll_power_only else pause

    def _note_value(self, row: Setting, started: float) -> None:
        self.needs_delay &= row.key != "power_on_delay"
        load, period = self._load, period_of(row)
        pause = load.shortest(period) if row.key in ROTATION else load.longest(period)
        for other in self._display.settings.values():  # one reply may hold several
            if other.address == row.address and type(other) is type(row):
                del self._failures[other.key]
                self.deadlines.note_read(other.key)
                self._set_due(other.key, started, self.unless_power_only(pause))

    def _back_off(self, row: Setting, *, refused: bool) -> None:
        display, key = self._display, row.key
        self._failures[key] += 1
        failures, answered = self._failures[key], key in display.features
        if refused or failures > 1:
            display.record_refusal(key)
        pause = back_off(row, failures, refused=refused, ever_answered=answered)
        if key not in ROTATION or failures > 1:
            pause *= self._load.stretch
        pause = max(pause, self._load.interval)
        self.due[key] = self._clock() + self.unless_power_only(pause)

    def _set_due(self, key: str, started: float, pause: float) -> None:
        """Keep to the beat, so that waiting for a turn does not lengthen the period."""
        was_due = self.due.get(key, -inf)
        on_time = 0 <= started - was_due < min(pause, SETTLE_TIME) / 2
        self.due[key] = (was_due if on_time else started) + pause
