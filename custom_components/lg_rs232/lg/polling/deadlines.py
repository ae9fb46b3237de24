"""The order of one display's reads. No I/O and no clock.

On a full line a display has one turn in each round, so its deadlines are counted in
turns. That keeps them possible however slow the line is.
"""

from collections.abc import Awaitable, Callable, Sequence
from math import inf
from typing import NamedTuple

from .line_load import LineLoad
from .periods import POWER, ROTATION

POWER_READ = "power"
_PERIODS = {POWER_READ: POWER, **ROTATION}


class Read(NamedTuple):
    """A read that could be made, and the earliest time for it."""

    name: str
    due_at: float
    make: Callable[[], Awaitable[None]]

    @property
    def place(self) -> tuple[bool, float]:
        """Its place on a line with room: power first, then what fell due first."""
        return self.name != POWER_READ, self.due_at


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

        A spare turn goes to the reads that have no deadline, or have missed it.
        """
        left = {read.name: self._turns_left(read.name) for read in reads}
        timed = [read for read in reads if left[read.name] >= 0]
        untimed = [read for read in reads if left[read.name] < 0]
        deadlines = [left[read.name] for read in timed]
        if POWER_READ in left:
            # Its next deadline counts too. Reading it early would bring that forward.
            deadlines.append(left[POWER_READ] + self._load.turns(POWER))
            left[POWER_READ] = inf if left[POWER_READ] >= 1 else 0
        timed.sort(key=lambda read: left[read.name])
        if all(turns >= place for place, turns in enumerate(sorted(deadlines), 1)):
            return untimed + timed
        return timed + untimed

    def _turns_left(self, name: str) -> float:
        """Return how many turns may go to other reads first. Power is never let go."""
        if name not in _PERIODS:
            return -inf
        age = self._turn - self._read_in_turn.get(name, -inf)
        left = self._load.turns(_PERIODS[name]) - age - 1
        return max(left, 0) if name == POWER_READ else left
