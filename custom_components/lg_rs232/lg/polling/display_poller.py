"""Which read one display makes when it has a turn on its line.

A display that is off gets the power read, and one that is starting gets a probe. One
that is on picks by deadline (`periods.py`) among three kinds of read:

1. Power, because some sets answer other reads in standby.
2. The rotation: source, volume, mute, signal and temperature.
3. All other reads, which share one deadline. Of them, what an entity shows goes first,
   and the search for settings that no entity shows yet takes the time that is left.

A new display first gets its profile and its everyday settings, and little else.
"""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Collection, Coroutine, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from math import inf
from typing import Any

from ..display.display import Display
from ..display.power import PROBE_PAUSE
from ..errors import LgError, LineDownError, RefusedError
from ..features import clock, timers
from ..line.jobs import Priority
from ..profiles.settings import Setting, Tier
from .line_load import LineLoad
from .periods import OTHER_READS, POWER, ROTATION, Period, back_off, period_of

SETTLE_TIME = 1.0  # after a change, before the settings that it affects are read
DETECTION_PAUSES = (3.0, 3.0, 6.0, 15.0)
# While a new display is read for the first time, a line with room keeps these fresh.
WATCHED_FROM_THE_START = ("source", "volume")
FIRST_READS_LEAD = 1.5  # rounds: these go first unless a deadline is as near as this

_POWER, _OTHER = "power", "other reads"
# Values that take several reads. They queue up, and each goes out in a turn of its own.
_SEVERAL_READS: dict[str, Callable[[Display, Priority], Awaitable[object]]] = {
    "timers": timers.watch,
    "clock_drift": clock.read_drift,
}

type _Read = Callable[[], Coroutine[Any, Any, None]]
type _Step = tuple[float, _Read]  # and when it is due


@dataclass(frozen=True, slots=True)
class _Choice:
    """A read that could be made. Only one of each `name` is under way at a time."""

    name: str
    due_at: float
    deadline: float
    read: _Read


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
        self._wanted = wanted
        self._everyday = everyday
        self._clock = asyncio.get_running_loop().time
        self._due: dict[str, float] = {}
        self._read_at: dict[str, float] = {}
        self._failures: Counter[str] = Counter()
        self._under_way: set[str] = set()
        self._several: asyncio.Task[None] | None = None
        self._power_check: asyncio.Task[None] | None = None
        self._profile = display.profile
        self._is_new = not display.features
        self._detections = 0
        self._detect_at = 0.0
        self._ready_at = self._heard_at = -inf
        self._was_ready = self._was_off = self._needs_delay = False
        display.add_listener(self._on_change)

    def look_again(self) -> None:
        """Have the next read worked out anew."""
        self.next_turn_at = 0.0
        self._display.line.look_again()

    def take_turn(self, now: float) -> bool:
        """Start the most urgent read that is due, or else set `next_turn_at`."""
        choices = list(self._choices(now))
        if not (due := [choice for choice in choices if choice.due_at <= now]):
            self.next_turn_at = min((choice.due_at for choice in choices), default=inf)
            return False
        choice = min(due, key=lambda choice: choice.deadline)
        self._display.line.tasks.spawn(self._make(choice, now), eager=True)
        return True

    async def read_now(self, keys: Collection[str]) -> None:
        """Read power and some settings ahead of all polls, and wait for them."""
        display = self._display
        if display.options.assumed_state:
            return
        with suppress(LineDownError):
            await display.power.poll(Priority.ACTION)
            if display.power.starting and display.power.responding:
                await display.power.poll(Priority.ACTION)  # it may listen already
            for key in keys:
                row = display.settings.get(key)
                if display.power.ready and row and self._is_readable(row):
                    await self._read(row, Priority.ACTION)
        self.look_again()

    def _on_change(self) -> None:
        display, now = self._display, self._clock()
        if display.profile is not self._profile:
            self._profile, self._is_new = display.profile, True
            self._start_over(now)
        if display.power.on is False:
            self._was_off = self._needs_delay = True
            display.forget_refusals()
        if display.power.ready and (self._was_off or self._ready_at == -inf):
            self._was_off, self._detections, self._detect_at = False, 0, 0.0
            self._start_over(now)
        if self._was_ready and not display.power.ready:
            self._was_off |= (
                display.power.starting and not display.power.busy
            )  # restart
            if self._several:
                self._several.cancel()
        self._was_ready = display.power.ready
        outdated = display.take_outdated()
        if not display.options.poll_power_only:
            self._due.update(dict.fromkeys(outdated, now + SETTLE_TIME))
        self.look_again()

    def _start_over(self, now: float) -> None:
        """Have everything but power read once more."""
        self._ready_at = now
        self._failures.clear()
        for times in (self._due, self._read_at):
            for key in times.keys() - {_POWER}:
                del times[key]

    def _choices(self, now: float) -> Iterator[_Choice]:
        power = self._display.power
        if power.busy or self._power_check:
            return
        if not power.ready:
            choices = [self._power_choice()]
        elif self._is_new and (first := self._first_read(now)):
            watched = () if self._load.is_full else WATCHED_FROM_THE_START
            known = [key for key in watched if key in self._display.values]
            choices = [first, *self._rotation(known, now)]
        else:
            self._is_new = False
            choices = [self._power_choice(), *self._rotation(ROTATION, now)]
            if _OTHER not in self._under_way and (other := self._other_read(now)):
                choices.append(other)
        yield from (choice for choice in choices if choice.name not in self._under_way)

    def _power_choice(self) -> _Choice:
        power, read_at = self._display.power, self._read_at.get(_POWER, -inf)
        due_at = self._due.get(_POWER, 0.0)
        if power.starting:
            due_at = read_at + PROBE_PAUSE
        deadline = max(due_at, read_at + POWER.rounds * self._load.round)
        return _Choice(_POWER, due_at, deadline, self._read_power)

    def _rotation(self, keys: Collection[str], now: float) -> Iterator[_Choice]:
        display, wanted = self._display, self._wanted()
        for key in keys:
            row = display.settings.get(key)
            if row and self._is_readable(row) and self._is_wanted(row, wanted):
                due_at = self._due.get(key, 0.0)
                if due_at <= now and (delay := self._delay(row)) > SETTLE_TIME:
                    due_at = now + delay
                deadline = max(due_at, self._deadline(key, ROTATION[key]))
                yield _Choice(key, due_at, deadline, partial(self._poll, row))

    def _deadline(self, name: str, period: Period) -> float:
        """Return the latest time for a read. The first comes in half the time."""
        rounds = period.rounds * self._load.round
        if name in self._read_at:
            return self._read_at[name] + rounds
        return self._ready_at + rounds / 2

    def _first_read(self, now: float) -> _Choice | None:
        """Return the next step in getting to know a new display, if one is left."""
        display = self._display
        deadline = now + FIRST_READS_LEAD * self._load.round
        if _OTHER in self._under_way:
            return _Choice(_OTHER, inf, inf, self._read_power)
        step: _Step | None
        undetected = display.needs_detection and not display.profile
        if undetected and (self._several or not self._detections):
            step = self._queued_read(now) or (0.0, self._start_detection)
        else:
            step = self._clearest(
                [
                    row
                    for key, row in display.settings.items()
                    if (key in self._everyday or row.tier is Tier.STATE)
                    and key not in self._due
                    and key not in _SEVERAL_READS
                    and self._is_readable(row)
                ],
                now,
            )
        return _Choice(_OTHER, step[0], deadline, step[1]) if step else None

    def _other_read(self, now: float) -> _Choice | None:
        """Return the most useful read outside the rotation."""
        display, wanted = self._display, self._wanted()
        shown, unknown, soonest = [], [], inf
        for key, row in display.settings.items():
            if key in ROTATION or not self._is_readable(row):
                continue
            if not self._is_wanted(row, wanted) or (
                self._several and key in _SEVERAL_READS
            ):
                continue
            if (due_at := self._due.get(key, 0.0)) > now:
                soonest = min(soonest, due_at)
            elif key in wanted or row.tier is Tier.IDENTITY or key == "power_on_delay":
                shown.append(row)
            else:
                unknown.append(row)
        detection = None
        if display.needs_detection and not self._several:
            detection = (self._detect_at, self._start_detection)
        steps = (
            detection,
            self._clearest(shown, now),
            self._queued_read(now),
            self._clearest(unknown, now),
            (soonest, self._read_power),  # never made: something else is due by then
        )
        due_at, read = min(filter(None, steps), key=lambda step: max(step[0], now))
        floor = self._read_at.get(_OTHER, self._ready_at) + OTHER_READS.seconds
        deadline = max(floor, self._deadline(_OTHER, OTHER_READS))
        return _Choice(_OTHER, max(due_at, self._load.other_reads_at), deadline, read)

    def _clearest(self, rows: list[Setting], now: float) -> _Step | None:
        """Pick the longest overdue row whose answer cannot be mistaken for another."""
        best = None
        for row in sorted(rows, key=lambda row: self._due.get(row.key, 0.0)):
            several = row.key in _SEVERAL_READS
            due_at = now if several else now + self._delay(row)
            if not best or due_at < best[0]:
                best = (
                    due_at,
                    partial(self._start_several if several else self._poll, row),
                )
            if due_at <= now:
                break
        return best

    def _queued_read(self, now: float) -> _Step | None:
        if not self._several:
            return None
        display = self._display
        return now + display.line.background_delay(display.set_id), self._send_queued

    def _is_readable(self, row: Setting) -> bool:
        display = self._display
        worth_asking = row.discover or row.key in display.features
        return bool(row.tier and worth_asking and row.key not in display.held_back)

    def _is_wanted(self, row: Setting, wanted: Collection[str]) -> bool:
        return (
            row.key in wanted
            or row.key not in self._display.features
            or row.tier is Tier.IDENTITY
            or (row.key == "power_on_delay" and self._needs_delay)  # for the next start
        )

    def _delay(self, row: Setting) -> float:
        display = self._display
        return display.line.delay_for(row.read_request(display.set_id))

    async def _make(self, choice: _Choice, now: float) -> None:
        self._under_way.add(choice.name)
        self._read_at[choice.name] = now
        try:
            with suppress(LineDownError):
                await choice.read()
        finally:
            self._under_way.discard(choice.name)
            if choice.name == _OTHER:
                self._load.charge(now, self._clock())
            self.look_again()

    async def _read_power(self) -> None:
        started = self._clock()
        await self._display.power.poll(Priority.POLL)
        self._heard_at = started
        self._set_due(_POWER, started, self._load.between_power_reads())

    async def _poll(self, row: Setting) -> None:
        await self._read(row, Priority.POLL)

    async def _read(self, row: Setting, priority: Priority) -> None:
        display, key, started = self._display, row.key, self._clock()
        works = key in display.features and not self._failures[key]
        try:
            if read_several := _SEVERAL_READS.get(key):
                await read_several(display, priority)
            else:
                retry = key in display.features or row.tier is Tier.STATE
                await display.read(key, priority, tries=2 if retry else 1)
        except LineDownError:
            raise
        except LgError as err:
            if priority is Priority.POLL:
                await self._check_power(surprised=works)
            self._back_off(row, refused=isinstance(err, RefusedError))
            return
        self._heard_at = self._clock()
        self._needs_delay &= key != "power_on_delay"
        load, period = self._load, period_of(row)
        pause = load.shortest(period) if key in ROTATION else load.longest(period)
        for other in display.settings.values():
            if other.address == row.address and type(other) is type(row):
                del self._failures[other.key]
                self._read_at[other.key] = started
                self._set_due(other.key, started, self._unless_power_only(pause))

    async def _check_power(self, *, surprised: bool) -> None:
        """After a failed read, ask for power, unless that can wait for its turn."""
        load, power, now = self._load, self._display.power, self._clock()
        overdue = load.is_full and now + load.round > self._heard_at + load.interval
        if not self._power_check and (surprised or overdue) and power.ready:
            self._heard_at = self._read_at[_POWER] = now
            check = power.poll(Priority.POLL, after_failure=True)
            self._power_check = self._display.line.tasks.spawn(check, eager=True)
            self._power_check.add_done_callback(self._end_power_check)
        if self._power_check:
            await asyncio.wait([self._power_check])

    def _end_power_check(self, _task: object) -> None:
        self._power_check = None
        self.look_again()

    def _back_off(self, row: Setting, *, refused: bool) -> None:
        display, key = self._display, row.key
        if not display.power.ready:
            return
        self._failures[key] += 1
        failures, answered = self._failures[key], key in display.features
        if refused or failures > 1:
            display.record_refusal(key)
        pause = back_off(row, failures, refused=refused, ever_answered=answered)
        if key not in ROTATION or failures > 1:
            pause *= self._load.stretch
        pause = max(pause, self._load.interval)
        self._due[key] = self._clock() + self._unless_power_only(pause)

    def _unless_power_only(self, pause: float) -> float:
        return inf if self._display.options.poll_power_only else pause

    def _set_due(self, key: str, started: float, pause: float) -> None:
        """Keep to the beat, so that waiting for a turn does not lengthen the period."""
        was_due = self._due.get(key, -inf)
        on_time = 0 <= started - was_due < min(pause, SETTLE_TIME) / 2
        self._due[key] = (was_due if on_time else started) + pause

    async def _start_several(self, row: Setting) -> None:
        await self._start(self._read(row, Priority.BACKGROUND))

    async def _start_detection(self) -> None:
        await self._start(self._detect())

    async def _start(self, work: Coroutine[Any, Any, None]) -> None:
        """Start work that queues its reads, and use this turn for the first."""
        self._several = self._display.line.tasks.spawn(work, eager=True)
        self._several.add_done_callback(self._end_several)
        await self._send_queued()

    def _end_several(self, _task: object) -> None:
        self._several = None
        self.look_again()

    async def _send_queued(self) -> None:
        display = self._display
        answer = await display.line.send_background(display.set_id)
        if answer and answer.reply.ok:
            self._heard_at = self._clock()
        elif not (answer and self._is_new):  # detection expects some refusals
            await self._check_power(surprised=False)

    async def _detect(self) -> None:
        await self._display.detect(Priority.BACKGROUND)
        pause = DETECTION_PAUSES[min(self._detections, len(DETECTION_PAUSES) - 1)]
        pause = max(pause * self._load.stretch, min(self._load.interval, 60))
        self._detections += 1
        self._detect_at = self._clock() + self._unless_power_only(pause)
