"""A display's timers as data, and which lists it can hold. No I/O."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import time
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
PATTERNS = {
    "daily": frozenset(range(7)),
    "mon_fri": frozenset(range(5)),
    "mon_sat": frozenset(range(6)),
    "sat_sun": frozenset({5, 6}),
}
DAYS = PATTERNS | {name: frozenset({day}) for day, name in enumerate(WEEKDAYS)}
# In the order of their codes, from 1.
REPEATS = ("once", *PATTERNS, WEEKDAYS[6], *WEEKDAYS[:6])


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
    shared = set(DAYS.get(first.repeat, ())) & set(DAYS.get(second.repeat, ()))
    same_day = shared or first.repeat == second.repeat
    if same_day and first.time == second.time and first.kind != second.kind:
        raise InvalidInputError("timers_clash", first=first, second=second)
