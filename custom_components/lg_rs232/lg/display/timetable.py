"""A display's timers as data, and which lists it can hold. No I/O."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import time
from itertools import combinations
from typing import Any, Self, TypedDict

from ..errors import InvalidInputError
from ..profiles import common

POWER_ON = "power_on"
POWER_OFF = "power_off"
KINDS = (POWER_ON, POWER_OFF)
SWITCHES = {POWER_ON: "on_timers", POWER_OFF: "off_timers"}

WEEKDAYS = common.WEEKDAYS
PATTERNS = {
    "daily": frozenset(range(7)),
    "mon_fri": frozenset(range(5)),
    "mon_sat": frozenset(range(6)),
    "sat_sun": frozenset({5, 6}),
}
DAYS = PATTERNS | {name: frozenset({day}) for day, name in enumerate(WEEKDAYS)}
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

    def to_stored(self) -> list[Any]:
        """Return the timer as JSON."""
        return [self.kind, self.repeat, self.time.isoformat(), self.source, self.slot]

    @classmethod
    def from_stored(cls, stored: Sequence[Any]) -> Self:
        """Read a timer from JSON. In a backup of version 1, it has no slot."""
        kind, repeat, at, *source_and_slot = stored
        return cls(kind, repeat, time.fromisoformat(at), *source_and_slot)


class StoredTimetable(TypedDict):
    """A timetable as JSON."""

    timers: list[list[Any]]
    enabled: list[str]


@dataclass(frozen=True)
class Timetable:
    """A display's timers, and the kinds whose schedule is switched on."""

    timers: tuple[Timer, ...]
    enabled: frozenset[str]
    # The kind and slot of each entry that could not be decoded. It is left alone.
    undecoded: tuple[tuple[str, int], ...] = ()
    # The kinds of which every slot has been read since the line was opened.
    read_in_full: frozenset[str] = field(default=frozenset(), compare=False)

    def to_stored(self) -> StoredTimetable:
        """Return the timers and their switches as JSON."""
        timers = [timer.to_stored() for timer in self.timers]
        return StoredTimetable(timers=timers, enabled=sorted(self.enabled))

    @classmethod
    def from_stored(cls, stored: StoredTimetable) -> Self:
        """Read a timetable from JSON."""
        timers = tuple(map(Timer.from_stored, stored["timers"]))
        return cls(timers, frozenset(stored["enabled"]))

    def slots(self, kind: str) -> list[int]:
        """Return the slots of one kind that are in use."""
        others = [slot for other, slot in self.undecoded if other == kind]
        return [timer.slot for timer in self.timers if timer.kind == kind] + others

    def with_switch(self, key: str, on: object) -> Self:
        """Return the timetable as it is once one of its switches has been set."""
        kinds = {kind for kind, switch in SWITCHES.items() if switch == key}
        enabled = self.enabled | kinds if on else self.enabled - kinds
        return self if enabled == self.enabled else replace(self, enabled=enabled)


def check(timers: Sequence[Timer], slots: int) -> None:
    """Raise unless a display with so many slots of each kind can hold the list."""
    for kind in KINDS:
        if (count := sum(timer.kind == kind for timer in timers)) > slots:
            raise too_many(kind, count, slots)
    for first, second in combinations(timers, 2):
        _check_pair(first, second)


def check_addition(held: Sequence[Timer], timer: Timer) -> None:
    """Raise if a timer clashes with one that a display holds."""
    for other in held:
        _check_pair(other, timer)


def too_many(kind: str, count: int, slots: int) -> InvalidInputError:
    """Build the error for a list that does not fit."""
    return InvalidInputError("too_many_timers", kind=kind, count=count, slots=slots)


def _check_pair(first: Timer, second: Timer) -> None:
    if first.when == second.when:
        raise InvalidInputError("duplicate_timer", timer=first)
    shared = set(DAYS.get(first.repeat, ())) & set(DAYS.get(second.repeat, ()))
    same_day = shared or first.repeat == second.repeat
    if same_day and first.time == second.time and first.kind != second.kind:
        raise InvalidInputError("timers_clash", first=first, second=second)
