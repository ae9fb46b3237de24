"""Timers as data: when they keep a display on, and the fewest for a week. No I/O."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import combinations

from ..errors import InvalidInputError

POWER_ON = "power_on"
POWER_OFF = "power_off"
KINDS = (POWER_ON, POWER_OFF)

WEEKDAYS = (
    "monday",
    "tuesday",
    "wednesday",
    "thursday",
    "friday",
    "saturday",
    "sunday",
)
_PATTERNS = {
    "daily": frozenset(range(7)),
    "mon_fri": frozenset(range(5)),
    "mon_sat": frozenset(range(6)),
    "sat_sun": frozenset({5, 6}),
}
_DAYS = _PATTERNS | {name: frozenset({day}) for day, name in enumerate(WEEKDAYS)}
# In the order of their codes, from 1.
REPEATS = ("once", *_PATTERNS, WEEKDAYS[6], *WEEKDAYS[:6])

DAY = 24 * 60
WEEK = 7 * DAY


@dataclass(frozen=True)
class Timer:
    """One entry of a display's list. `source` is an input code, for on-timers."""

    kind: str
    repeat: str
    time: time
    source: int | None = None
    slot: int = 0

    @property
    def when(self) -> tuple[str, str, str]:
        """What makes two timers the same timer."""
        return self.kind, self.repeat, f"{self.time:%H:%M}"

    def __str__(self) -> str:
        """Describe the timer in the words that the actions use."""
        return " ".join(self.when)


@dataclass(frozen=True)
class Timetable:
    """A display's timers, and the kinds whose schedule is switched on."""

    timers: tuple[Timer, ...]
    enabled: frozenset[str]

    def on_periods(
        self, start: datetime, end: datetime, now: datetime
    ) -> Iterator[tuple[datetime, datetime, Timer]]:
        """Yield the periods that touch a span, each with the timer that starts it.

        With no off-timer to end it, a period is shown until midnight.
        """
        margin = timedelta(days=8)
        firings = sorted(self._firings(start - margin, end + margin, now), key=_moment)
        offs = [moment for moment, timer in firings if timer.kind == POWER_OFF]
        on_until = start - 2 * margin
        for moment, timer in firings:
            if timer.kind == POWER_ON and moment >= on_until:
                midnight = moment.replace(hour=0, minute=0) + timedelta(days=1)
                on_until = next((off for off in offs if off > moment), midnight)
                if moment < end and on_until > start:
                    yield moment, on_until, timer

    def _firings(
        self, start: datetime, end: datetime, now: datetime
    ) -> Iterator[tuple[datetime, Timer]]:
        dates = [
            start.date() + timedelta(days=n) for n in range((end - start).days + 1)
        ]
        for timer in (timer for timer in self.timers if timer.kind in self.enabled):
            if timer.repeat == "once":
                moment = datetime.combine(now.date(), timer.time, now.tzinfo)
                yield moment + timedelta(days=moment <= now), timer
                continue
            for date in (d for d in dates if d.weekday() in _DAYS[timer.repeat]):
                yield datetime.combine(date, timer.time, now.tzinfo), timer


def _moment(firing: tuple[datetime, Timer]) -> datetime:
    return firing[0]


def check(timers: Sequence[Timer], slots: int) -> None:
    """Raise unless a display with so many slots of each kind can hold the list."""
    for kind in KINDS:
        _check_count(timers, kind, slots)
    for first, second in combinations(timers, 2):
        _check_pair(first, second)


def check_addition(held: Sequence[Timer], timer: Timer, slots: int) -> None:
    """Raise unless a timer can join those that a display holds, whatever they are."""
    _check_count([*held, timer], timer.kind, slots)
    for other in held:
        _check_pair(other, timer)


def _check_count(timers: Sequence[Timer], kind: str, slots: int) -> None:
    if (count := sum(timer.kind == kind for timer in timers)) > slots:
        raise InvalidInputError("too_many_timers", kind=kind, count=count, slots=slots)


def _check_pair(first: Timer, second: Timer) -> None:
    if first.when == second.when:
        raise InvalidInputError("duplicate_timer", timer=first)
    shared = set(_DAYS.get(first.repeat, ())) & set(_DAYS.get(second.repeat, ()))
    same_day = shared or first.repeat == second.repeat
    if same_day and first.time == second.time and first.kind != second.kind:
        raise InvalidInputError("timers_clash", first=first, second=second)


def fewest_timers(blocks: Iterable[tuple[int, int]]) -> list[Timer]:
    """Return the fewest timers that keep a display on in exactly these blocks.

    A block is a start and an end, in minutes from Monday 00:00. A pattern may include a
    day on which the timer changes nothing, if that saves a slot.
    """
    on = {minute for start, end in blocks for minute in range(start, end)}
    if len(on) == WEEK:
        return [Timer(POWER_ON, "daily", time())]
    off = set(range(WEEK)) - on
    timers = []
    for kind, minutes in ((POWER_ON, on), (POWER_OFF, off)):
        edges = {minute for minute in minutes if (minute - 1) % WEEK not in minutes}
        for clock in sorted({edge % DAY for edge in edges}):
            needed = {day for day in range(7) if day * DAY + clock in edges}
            harmless = {day for day in range(7) if day * DAY + clock in minutes}
            at = time(*divmod(clock, 60))
            timers += [Timer(kind, repeat, at) for repeat in _cover(needed, harmless)]
    return timers


def _cover(needed: set[int], harmless: set[int]) -> list[str]:
    """Return the fewest repeats that cover the needed days and only harmless ones."""
    usable = [name for name, days in _PATTERNS.items() if days <= harmless]
    covers = []
    for count in range(len(usable) + 1):
        for patterns in combinations(usable, count):
            left = needed.difference(*(_DAYS[name] for name in patterns))
            covers.append([*patterns, *(WEEKDAYS[day] for day in sorted(left))])
    return min(
        covers, key=lambda names: (len(names), sum(len(_DAYS[n]) for n in names))
    )
