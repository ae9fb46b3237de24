"""One line of displays: one exchange at a time, people first.

`jobs` decides who is next, `reply_matcher` whose reply has come, `pacing` how long to
wait, and `link` keeps the port open. This module moves requests between them.
"""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
import logging
from math import inf

from ..errors import LgError, LineDownError, NoReplyError
from ..frames import BROADCAST, Kind, Reply, ReplyParser, Request
from .address import is_local
from .jobs import Answer, Job, JobQueue, Priority
from .link import Link
from .pacing import RETRY_GAP, Pacing
from .reply_matcher import ReplyMatcher
from .tasks import Tasks
from .traffic import TrafficLog

_LOGGER = logging.getLogger(__name__)

DEFAULT_BAUD_RATE = 9600
DEFAULT_ID_WIDTH = 2
BITS_PER_BYTE = 10
SHORTEST_EXCHANGE_BYTES = 19
MAX_ACTIONS = 500
ACTION_TIMEOUT = 1.5
POLL_TIMEOUT = 1.0
BACK_TO_BACK = 0.05
# TCP gives no sign of a dead link, so a quiet one is replaced, ever more rarely.
FIRST_QUIET_LIMIT = 15.0
LONGEST_QUIET_LIMIT = 240.0


@dataclass(frozen=True, slots=True)
class _Turn:
    """A job's hold on the line."""

    job: Job
    start: float
    end: float


class Line:
    """Sends requests to the displays on one port."""

    def __init__(
        self,
        device: str,
        baud_rate: int = DEFAULT_BAUD_RATE,
        id_width: int = DEFAULT_ID_WIDTH,
    ) -> None:
        """Prepare the line. `start` opens it."""
        self.link = Link(device, baud_rate, self._on_data, self._on_link_change)
        self.tasks = Tasks()
        self.traffic = TrafficLog()
        self.pacing = Pacing()
        # Every display that was added on the line, also one that is disabled.
        self.set_ids: set[int] = set()
        self.listeners: list[Callable[[], None]] = []
        self._id_width = id_width
        self._loop = asyncio.get_running_loop()
        self._parser = ReplyParser()
        self._matcher: ReplyMatcher[Job] = ReplyMatcher()
        self._queue = JobQueue()
        self._awaiting: dict[Job, asyncio.TimerHandle] = {}
        self._turn: _Turn | None = None
        self._next_pump: asyncio.Handle | None = None
        self._heard_at = -inf
        self._quiet_limit = FIRST_QUIET_LIMIT
        self._actions = 0
        self._closed = False
        self._attempted = asyncio.Event()

    @property
    def shortest_exchange(self) -> float:
        """The seconds that the shortest request and its reply take on the wire."""
        return SHORTEST_EXCHANGE_BYTES * BITS_PER_BYTE / self.link.baud_rate

    def start(self) -> None:
        """Open the port in the background, and keep it open."""
        self.tasks.spawn(self.link.run())

    async def opened(self) -> None:
        """Wait for the first attempt to open the port, and raise if it failed."""
        await self._attempted.wait()
        self._check_usable()

    async def close(self) -> None:
        """Fail whatever is waiting, end every task and close the port."""
        await self.tasks.let_finish()
        self._closed = True
        self.listeners.clear()
        self._fail_all("line_closed")
        self._pump_at(inf)
        await self.tasks.close()

    @contextmanager
    def admit(self) -> Iterator[None]:
        """Count one action as under way, or refuse it if there are too many."""
        if self._actions >= MAX_ACTIONS:
            raise LgError("queue_full", limit=MAX_ACTIONS)
        self._actions += 1
        try:
            yield
        finally:
            self._actions -= 1

    async def ask(
        self,
        request: Request,
        priority: Priority = Priority.ACTION,
        *,
        tries: int = 3,
        silent: bool = False,
        patience: float | None = None,
    ) -> Answer:
        """Send a request and return its answer, OK or NG.

        `silent` says that no reply is expected, so others need not wait long for one.
        `patience` is the least time to wait for each try.
        """
        self._check_usable()
        if request.kind in (Kind.EVENT, Kind.RAW):
            tries = 1
        if patience is None:
            patience = ACTION_TIMEOUT if priority is Priority.ACTION else POLL_TIMEOUT
        waiter: asyncio.Future[Answer] = self._loop.create_future()
        job = Job(request, priority, tries, silent, patience, [waiter])
        self._queue.add(job)
        self._pump_soon()
        try:
            return await waiter
        finally:
            if not job.wanted:
                self._queue.discard(job)

    async def broadcast(self, request: Request) -> None:
        """Send a write to every display on the line. Nothing confirms it."""
        hold = self.pacing.hold(BROADCAST, silent=False)
        with suppress(NoReplyError):
            await self.ask(replace(request, set_id=BROADCAST), tries=1, patience=hold)

    def delay_for(self, request: Request) -> float:
        """Return how long a poll would wait for older replies to be ruled out."""
        now = self._loop.time()
        return self._matcher.clear_at(request, now, patient=True) - now

    def renew_if_quiet(self, since: float) -> None:
        """Replace a network connection that has carried nothing since then."""
        link = self.link
        quiet = max(self._heard_at, link.opened_at) < since
        if quiet and link.is_open and not is_local(link.device):
            _LOGGER.debug("Reconnecting, because the line has gone quiet")
            link.renew()

    def _check_usable(self) -> None:
        if self._closed:
            raise LineDownError("line_closed")
        if self.link.outage and not self.link.is_open:
            raise LineDownError(self.link.outage)

    def _pump_soon(self) -> None:
        """Send after the running callbacks, so an action's next step goes first."""
        self._pump_at(inf)
        if not self._closed:
            self._next_pump = self._loop.call_soon(self._pump)

    def _pump_at(self, when: float) -> None:
        if self._next_pump:
            self._next_pump.cancel()
        self._next_pump = self._loop.call_at(when, self._pump) if when < inf else None

    def _pump(self) -> None:
        """Send the next request if the line is free, or plan when to look again."""
        now = self._loop.time()
        if turn := self._turn:
            may_cut = turn.job.silent and turn.job.priority is not Priority.ACTION
            if now < turn.end and not (may_cut and self._queue.has_action):
                return self._pump_at(turn.end)
            self._end_turn(now)
        if not self.link.is_open:
            return None
        job = self._queue.peek(now, lambda job: self._clear_at(job, now))
        if not isinstance(job, Job):
            return self._pump_at(job)
        gap = max(self.pacing.gap, RETRY_GAP if job.sent and not job.silent else 0)
        if now < self._heard_at + gap:
            return self._pump_at(self._heard_at + gap)
        return self._send(job, now)

    def _clear_at(self, job: Job, now: float) -> float:
        if job.request.kind is Kind.WRITE and any(map(job.replaces, self._awaiting)):
            return inf  # or the older write's retry could undo this one
        patient = job.priority is not Priority.ACTION
        return self._matcher.clear_at(job.request, now, patient=patient)

    def _send(self, job: Job, now: float) -> None:
        request = job.request
        frame = request.encode(self._id_width)
        self._queue.discard(job)
        if "x" in request.letters:  # or its reply would end one that was cut short
            self._parser = ReplyParser()
        self.link.write(frame)
        if not job.sent:
            job.first_sent_at = now
            job.followed_a_reply = now - self._heard_at < self.pacing.gap + BACK_TO_BACK
        wire_time = len(frame) * BITS_PER_BYTE / self.link.baud_rate
        hold = self.pacing.hold(request.set_id, silent=job.silent or job.sent > 0)
        timeout = self.pacing.timeout(request.set_id, job.timeout)
        job.sent += 1
        self.traffic.sent(request, now)
        self._matcher.record(request, job, now, timeout=timeout, silent=job.silent)
        self._awaiting[job] = self._loop.call_at(now + timeout, self._on_timeout, job)
        self._turn = _Turn(job, now, now + wire_time + hold)
        self._pump_at(self._turn.end)

    def _end_turn(self, now: float) -> None:
        assert self._turn
        self._queue.charge(self._turn.job.priority, now - self._turn.start)
        self._turn = None

    def _on_data(self, data: bytes) -> None:
        self.traffic.received(data)
        for reply in self._parser.feed(data):
            self._on_reply(reply, self._loop.time())

    def _on_reply(self, reply: Reply, now: float) -> None:
        self._heard_at, self._quiet_limit = now, FIRST_QUIET_LIMIT
        turn = self._turn
        if not reply.set_id and turn and turn.job.request.takes_anonymous_reply:
            reply = replace(reply, set_id=turn.job.request.set_id)
        entry = self._matcher.credit(reply, now) if reply.set_id else None
        self.traffic.replied(reply, entry.request if entry else None, now)
        if not entry:
            return
        job = entry.owner
        self.pacing.note_reply(reply.set_id, now - entry.sent_at)
        if job.sent == 2 and job.followed_a_reply and not job.silent and job.wanted:
            self.pacing.note_drop()
        if turn and turn.job is job:
            self._end_turn(now)
        self._finish(job, Answer(job.request, reply, entry.sure))
        self.link.prove()
        self._pump_soon()

    def _on_timeout(self, job: Job) -> None:
        now, request = self._loop.time(), job.request
        del self._awaiting[job]
        if request.set_id != BROADCAST:
            self.traffic.timed_out(request, now, expected=job.silent)
        if job.wanted and job.sent < job.tries:
            if job.sent == 2 and not job.silent:
                self.renew_if_quiet(job.first_sent_at)
            self._queue.add(job)
        else:
            key = "no_reply" if request.kind is Kind.READ else "not_confirmed"
            self._finish(job, NoReplyError(key))
        if now - max(self._heard_at, self.link.opened_at) > self._quiet_limit:
            self._quiet_limit = min(2 * self._quiet_limit, LONGEST_QUIET_LIMIT)
            self.renew_if_quiet(now)
        self._pump_soon()

    def _finish(self, job: Job, outcome: Answer | LgError) -> None:
        self._queue.discard(job)
        if timer := self._awaiting.pop(job, None):
            timer.cancel()
        for waiter in job.waiters:
            if waiter.done():
                continue
            if isinstance(outcome, Answer):
                waiter.set_result(outcome)
            else:
                waiter.set_exception(outcome)

    def _fail_all(self, cause: str) -> None:
        self._turn = None
        for job in (*self._awaiting, *self._queue.all()):
            self._finish(job, LineDownError(cause))

    def _on_link_change(self) -> None:
        self._attempted.set()
        if self.link.outage and not self.link.is_open:
            self._fail_all(self.link.outage)
        self._pump_soon()
        for listener in self.listeners:
            listener()
