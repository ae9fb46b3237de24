"""The requests that wait for a line, and whose turn it is. No I/O and no clock.

Jobs go in the order of their `Priority`, and within one in the order of asking.
"""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from math import inf

from ..frames import Kind, Reply, Request


class Priority(Enum):
    """Who is asking, most urgent first."""

    ACTION = auto()  # a person's command
    POLL = auto()  # the read that the scheduler has just chosen
    FOLLOW_UP = auto()  # one of many read-backs, probes or retries for a command
    BACKGROUND = auto()  # waits in its display for a turn, and is then sent as a poll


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
    expect_silence: bool
    timeout: float
    waiters: list[asyncio.Future[Answer]] = field(default_factory=list)
    sent: int = 0
    first_sent_at: float = 0.0
    followed_a_reply: bool = False
    bytes_before: int = 0  # how many the line had received when this was last sent

    @property
    def wanted(self) -> bool:
        """Whether anybody still waits for the answer."""
        return any(not waiter.done() for waiter in self.waiters)

    def replaces(self, other: Job) -> bool:
        """Whether both jobs write the same setting, so that only the newer is sent."""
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
        self._jobs: dict[Priority, dict[Job, None]] = {p: {} for p in Priority}

    @property
    def has_action(self) -> bool:
        """Whether an action is waiting to be sent."""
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
        """Remove a job, if it is queued."""
        self._jobs[job.priority].pop(job, None)

    def discard_unwanted(self) -> None:
        """Remove the jobs whose callers have all been cancelled."""
        for job in self.all():
            if not job.wanted:
                self.discard(job)

    def all(self) -> list[Job]:
        """Return every queued job."""
        return [job for jobs in self._jobs.values() for job in jobs]

    def peek(self, now: float, clear_at: Callable[[Job], float]) -> Job | float:
        """Return the next job that may be sent, or else the time to look again."""
        soonest = inf
        reserved = set()  # no job overtakes another with the same kind of reply
        for jobs in self._jobs.values():
            for job in jobs:
                request = job.request
                reply_kind = (request.set_id, request.letters, request.is_question)
                if reply_kind in reserved or not job.wanted:
                    continue
                reserved.add(reply_kind)
                if (when := clear_at(job)) <= now:
                    return job
                soonest = min(soonest, when)
        return soonest
