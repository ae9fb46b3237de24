"""The order of one display's reads. No I/O and no clock.

On a full line a display has one turn in each round, so its deadlines are counted in
turns. That keeps them possible however slow the line is.
"""

from collections.abc import Awaitable, Callable, Mapping, Sequence
from math import inf
from typing import NamedTuple

from .line_load import LineLoad
from .periods import CHANGED_MOST, POWER, ROTATION

POWER_READ = "power"
HEAD_START = 0.25  # so that a run of other reads does not make these late
_PERIODS = {POWER_READ: POWER, **ROTATION}


class Read(NamedTuple):
    """A read that could be made, and the earliest time for it."""

    name: str
    due_at: float
    make: Callable[[], Awaitable[None]]

    @property
    def place(self) -> tuple[bool, float]:
        """Its place on a line with room: power first, then what fell due first."""
        head_start = HEAD_START if self.name in CHANGED_MOST else 0
        return self.name != POWER_READ, self.due_at - head_start


class Deadlines:
    """Counts one display's turns, and notes the one in which each value was read."""

    def __init__(self, load: LineLoad) -> None:
        """Start with nothing read."""
        self._load = load
        self._turn = 0
        self._read_in_turn: dict[str, int] = {}

    def note_turn(self, name: str) -> None:
        """Count a turn, which goes to this read."""
        self._turn += 1
        self.note_read(name)

    def note_read(self, name: str) -> None:
        """Take in that a value has been read, in its own turn or beside one."""
        self._read_in_turn[name] = self._turn

    def forget(self, name: str) -> None:
        """Take in that a value may have changed since it was read."""
        self._read_in_turn.pop(name, None)

    def in_order(self, reads: Sequence[Read]) -> list[Read]:
        """Put the nearest deadline first, unless all deadlines leave a turn to spare.

        A spare turn goes to a read that has no deadline, or is too late for it anyway.
        """
        left = {
            read.name: turns
            for read in reads
            if (turns := self._turns_left(read.name)) is not None
        }
        timed = [read for read in reads if read.name in left]
        timed.sort(key=lambda read: _urgency(read.name, left[read.name]))
        untimed = [read for read in reads if read.name not in left]
        return untimed + timed if self._can_spare_a_turn(left) else timed + untimed

    def _can_spare_a_turn(self, left: Mapping[str, float]) -> bool:
        deadlines = list(left.values())
        if POWER_READ in left:  # it comes round again before the others do
            deadlines.append(left[POWER_READ] + self._load.turns(POWER))
        return all(turns >= place for place, turns in enumerate(sorted(deadlines), 1))

    def _turns_left(self, name: str) -> float | None:
        """Return how many turns may go to other reads first, if there is a deadline."""
        if name not in _PERIODS:
            return None
        left = -1.0
        if name in self._read_in_turn:
            waited = self._turn - self._read_in_turn[name]
            left = self._load.turns(_PERIODS[name]) - waited - 1
        if left >= 0:
            return left
        return 0 if name == POWER_READ else None


def _urgency(name: str, turns_left: float) -> float:
    """Power waits for its last turn: an early read would bring the next one forward."""
    if name == POWER_READ:
        return 0 if turns_left < 1 else inf
    return turns_left
