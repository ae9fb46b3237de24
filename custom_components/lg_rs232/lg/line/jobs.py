"""The requests that wait for a line, and whose turn it is. No I/O and no clock.

Actions always go first. The kinds of poll share what is left by weight, so on a long
chain the lower ones stretch most, but none stops.
"""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from math import inf

from ..frames import Kind, Reply, Request


class Priority(Enum):
    """Who is asking."""

    ACTION = auto()
    POWER = auto()
    STATE = auto()
    BACKGROUND = auto()


_WEIGHTS = {Priority.POWER: 80, Priority.STATE: 11, Priority.BACKGROUND: 9}
# State reads that queue for less than this can all be on time, if the rest yields.
SHORT_WAIT = 0.55
_SHORT_WAIT_WEIGHTS = _WEIGHTS | {Priority.BACKGROUND: 2}


@dataclass(frozen=True, slots=True)
class Answer:
    """A reply, and its request: for a replaced write, the one that replaced it."""

    request: Request
    reply: Reply
    sure: bool

    @property
    def payload(self) -> str:
        """The data after any sub-command."""
        return self.request.payload(self.reply)

    @property
    def confirms_write(self) -> bool:
        """Whether the display certainly took exactly what was written."""
        return self.sure and self.request.is_echo(self.reply)


@dataclass(eq=False, slots=True)
class Job:
    """A request, from being asked for until it is answered or given up."""

    request: Request
    priority: Priority
    tries: int
    silent: bool
    timeout: float
    waiters: list[asyncio.Future[Answer]] = field(default_factory=list)
    sent: int = 0
    first_sent_at: float = 0.0
    followed_a_reply: bool = False

    @property
    def wanted(self) -> bool:
        """Whether anybody still waits for the answer."""
        return any(not waiter.done() for waiter in self.waiters)

    def replaces(self, other: Job) -> bool:
        """Whether both jobs write the same thing, so that only one should."""
        ours, theirs = self.request, other.request
        return (
            ours.kind is theirs.kind is Kind.WRITE
            and ours.set_id == theirs.set_id
            and ours.address == theirs.address
        )


class JobQueue:
    """Jobs in the order in which they should be sent."""

    def __init__(self) -> None:
        """Start empty."""
        self._jobs: dict[Priority, dict[Job, None]] = {kind: {} for kind in Priority}
        self._spent = dict.fromkeys(_WEIGHTS, 0.0)
        self._spent_by_last = 0.0

    @property
    def has_action(self) -> bool:
        """Whether a person is waiting."""
        return bool(self._jobs[Priority.ACTION])

    def add(self, job: Job) -> None:
        """Queue a job. Of two writes to one setting, only the newer stays."""
        jobs = self._jobs[job.priority]
        is_write = job.request.kind is Kind.WRITE
        if is_write and (rival := next(filter(job.replaces, jobs), None)):
            older, job = (job, rival) if job.sent else (rival, job)
            job.waiters[:0] = (waiter for waiter in older.waiters if not waiter.done())
            older.waiters.clear()
            self.discard(older)
        jobs[job] = None

    def discard(self, job: Job) -> None:
        """Take a job out, if it is in."""
        self._jobs[job.priority].pop(job, None)

    def all(self) -> list[Job]:
        """Return every queued job."""
        return [job for jobs in self._jobs.values() for job in jobs]

    def charge(self, priority: Priority, seconds: float) -> None:
        """Count line time against a kind of poll."""
        if priority in _WEIGHTS:
            wait = (len(self._jobs[Priority.STATE]) + 1) * seconds
            weights = _SHORT_WAIT_WEIGHTS if wait < SHORT_WAIT else _WEIGHTS
            self._spent_by_last = self._spent[priority]
            self._spent[priority] += seconds / weights[priority]

    def peek(self, now: float, clear_at: Callable[[Job], float]) -> Job | float:
        """Return the next job that may be sent, or else the time to look again."""
        soonest = inf
        ready: dict[Priority, Job] = {}
        reserved = set()  # a job is not overtaken by its like
        for priority, jobs in self._jobs.items():
            for job in jobs:
                request = job.request
                like = (request.set_id, request.letters, request.is_question)
                if like in reserved or not job.wanted:
                    continue
                reserved.add(like)
                if (when := clear_at(job)) <= now:
                    ready[priority] = job
                    break
                soonest = min(soonest, when)
        for priority in _WEIGHTS.keys() - ready.keys():  # idle time earns no credit
            self._spent[priority] = max(self._spent[priority], self._spent_by_last)
        if not ready:
            return soonest
        if Priority.ACTION in ready:
            return ready[Priority.ACTION]
        return ready[min(ready, key=self._spent.__getitem__)]
