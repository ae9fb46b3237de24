"""The requests that wait for a line, and whose turn it is. No I/O and no clock.

Jobs go in the order of their `Priority`, and within one in the order of asking.
"""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from math import inf

from ..frames import Kind, Reply, Request


class Priority(Enum):
    """Who is asking, most urgent first."""

    ACTION = auto()  # a person's command
    POLL = auto()  # the read that the scheduler has just chosen
    FOLLOW_UP = auto()  # one of many read-backs, probes or retries for a command
    BACKGROUND = auto()  # held until the scheduler gives its display a turn


_SENT_IN_TURN = (Priority.ACTION, Priority.POLL, Priority.FOLLOW_UP)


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
        self._jobs: dict[Priority, dict[Job, None]] = {p: {} for p in _SENT_IN_TURN}
        self._held: defaultdict[int, dict[Job, None]] = defaultdict(dict)

    @property
    def has_action(self) -> bool:
        """Whether a person is waiting."""
        return bool(self._jobs[Priority.ACTION])

    def add(self, job: Job) -> None:
        """Queue a job. Of two writes to one setting, only the newer stays."""
        jobs = self._place_of(job)
        is_write = job.request.kind is Kind.WRITE
        if is_write and (rival := next(filter(job.replaces, jobs), None)):
            older, job = (job, rival) if job.sent else (rival, job)
            job.waiters[:0] = (waiter for waiter in older.waiters if not waiter.done())
            older.waiters.clear()
            self.discard(older)
        jobs[job] = None

    def discard(self, job: Job) -> None:
        """Take a job out, if it is in."""
        self._place_of(job).pop(job, None)

    def all(self) -> list[Job]:
        """Return every queued job."""
        places = (*self._jobs.values(), *self._held.values())
        return [job for jobs in places for job in jobs]

    def held(self, set_id: int) -> Iterable[Job]:
        """Return the background jobs of a display."""
        return self._held[set_id]

    def peek(self, now: float, clear_at: Callable[[Job], float]) -> Job | float:
        """Return the next job that may be sent, or else the time to look again."""
        soonest = inf
        reserved = set()  # a job is not overtaken by its like
        for jobs in self._jobs.values():
            for job in jobs:
                request = job.request
                like = (request.set_id, request.letters, request.is_question)
                if like in reserved or not job.wanted:
                    continue
                reserved.add(like)
                if (when := clear_at(job)) <= now:
                    return job
                soonest = min(soonest, when)
        return soonest

    def _place_of(self, job: Job) -> dict[Job, None]:
        if job.priority is Priority.BACKGROUND:
            return self._held[job.request.set_id]
        return self._jobs[job.priority]
