"""When a change is reported, and which changes make one alert. No I/O and no clock.

Displays are read one after another, and their timers do not fire at the same moment.
So the displays that gain (or lose) one problem at about the same time form a batch. A
batch is reported when each of its changes has lasted, and no display has joined or left
it for QUIET_TIME. A batch that is still changing at LONGEST_WAIT is reported as far as
it goes, and the rest follows under the same id. So do the displays that a long line has
only got round to later.
"""

from collections.abc import Callable, Set as AbstractSet
from dataclasses import dataclass, field
from typing import NamedTuple

from homeassistant.util.ulid import ulid_now

from .problems import HARDWARE_PROBLEMS, Problem

QUIET_TIME = 20.0
LONGEST_WAIT = 100.0


class ProblemChange(NamedTuple):
    """A problem that a display has gained or lost."""

    subentry_id: str
    problem: Problem
    present: bool


class Timing(NamedTuple):
    """How long a change has to last, and how late it may have been seen, in seconds."""

    wait: float
    lag: float


@dataclass
class _Batch:
    started_at: float
    changed_at: float
    id: str = field(default_factory=ulid_now)
    due_at: dict[ProblemChange, float] = field(default_factory=dict)
    members: set[ProblemChange] = field(
        default_factory=set
    )  # all that have ever joined
    reported: set[ProblemChange] = field(default_factory=set)
    # A display that comes and goes must not keep the batch open for ever.
    has_left: set[ProblemChange] = field(default_factory=set)

    def record_move(self, change: ProblemChange, now: float) -> None:
        if change not in self.has_left:
            self.changed_at = now

    def takes(self, change: ProblemChange, seen_at: float, lag: float) -> bool:
        if change in self.reported:  # it has ended since, and is news again
            return False
        shares_the_cause = len(self.members) > 1 and seen_at - lag < self.started_at
        return shares_the_cause or seen_at < self.changed_at + QUIET_TIME

    def is_ready(self, now: float) -> bool:
        settled_at = max([self.changed_at + QUIET_TIME, *self.due_at.values()])
        return now >= min(settled_at, self.started_at + LONGEST_WAIT)


class Debounce:
    """The changes that have been seen, and not reported yet."""

    def __init__(self) -> None:
        """Start with none."""
        self._waiting: dict[ProblemChange, _Batch] = {}
        self._newest: dict[tuple[Problem, bool], _Batch] = {}

    @property
    def waiting(self) -> AbstractSet[ProblemChange]:
        """The changes that have yet to last."""
        return self._waiting.keys()

    def update(
        self,
        changes: AbstractSet[ProblemChange],
        timing_of: Callable[[ProblemChange], Timing],
        now: float,
    ) -> dict[str, list[ProblemChange]]:
        """Take the changes that are seen now. Return those to report, by alert id."""
        for change in self.waiting - changes:
            batch = self._waiting.pop(change)
            del batch.due_at[change]
            batch.record_move(change, now)
            batch.has_left.add(change)
        for change in changes - self.waiting:
            wait, lag = timing_of(change)
            batch = self._waiting[change] = self._batch_for(change, now, lag)
            batch.members.add(change)
            batch.due_at[change] = now + wait
            batch.record_move(change, now)

        ready: dict[str, list[ProblemChange]] = {}
        for batch in {batch.id: batch for batch in self._waiting.values()}.values():
            if batch.is_ready(now):
                for change in [c for c, at in batch.due_at.items() if at <= now]:
                    del self._waiting[change], batch.due_at[change]
                    batch.reported.add(change)
                    ready.setdefault(batch.id, []).append(change)
        return ready

    def _batch_for(self, change: ProblemChange, now: float, lag: float) -> _Batch:
        if change.problem in HARDWARE_PROBLEMS:
            return _Batch(now, now)
        kind = (change.problem, change.present)
        batch = self._newest.get(kind)
        if not batch or not batch.takes(change, now, lag):
            batch = self._newest[kind] = _Batch(now, now)
        return batch
