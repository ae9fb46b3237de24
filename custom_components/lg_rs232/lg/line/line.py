"""One line of displays: one exchange at a time, people first.

`jobs` decides which request is next, `reply_matcher` which request a reply answers, and
`pacing` how long to wait. `link` keeps the port open. This module moves requests
between them, and asks `on_idle` for a poll whenever it has nothing to send.
"""

import asyncio
from collections.abc import Callable, Iterable, Iterator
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
MOST_TRIES = 4  # including those that were lost with a connection
ACTION_TIMEOUT = 1.5
_TIMEOUTS = {
    Priority.ACTION: ACTION_TIMEOUT,
    Priority.FOLLOW_UP: ACTION_TIMEOUT,
    Priority.POLL: 0.5,  # a failed poll changes nothing until power has been read
}
# After so many displays in a row have been silent, silence is expected of the next.
SILENT_RUN = 3
BACK_TO_BACK = 0.05
# Neither a dead TCP link nor a USB adapter that has stopped receiving gives an error.
# So a line that stays quiet is connected again, after pauses that grow up to a limit.
FIRST_QUIET_LIMIT = 15.0
LONGEST_LOCAL_QUIET_LIMIT = 45.0
LONGEST_NETWORK_QUIET_LIMIT = 240.0  # an unanswered command reconnects sooner


@dataclass(frozen=True, slots=True)
class _Turn:
    """A job's hold on the line."""

    job: Job
    end: float


class Line:
    """Sends requests to the displays on one port."""

    def __init__(
        self,
        device: str,
        baud_rate: int = DEFAULT_BAUD_RATE,
        id_width: int = DEFAULT_ID_WIDTH,
        *,
        allow_broadcast: bool = True,
    ) -> None:
        """Prepare the line. `start` opens it."""
        self.link = Link(
            device,
            baud_rate,
            self._on_data,
            self._on_link_change,
            self._resend_unanswered,
        )
        self.tasks = Tasks()
        self.traffic = TrafficLog()
        self.pacing = Pacing()
        # Every display that was added on the line, also one that is disabled.
        self.set_ids: set[int] = set()
        self.listeners: list[Callable[[], None]] = []
        # Gets the time. Queues a poll and returns that time, or returns when to retry.
        self.on_idle: Callable[[float], float] = lambda _: inf
        self._id_width = id_width
        self._allow_broadcast = allow_broadcast
        self._loop = asyncio.get_running_loop()
        self._parser = ReplyParser()
        self._matcher: ReplyMatcher[Job] = ReplyMatcher()
        self._queue = JobQueue()
        self._awaiting: dict[Job, asyncio.TimerHandle] = {}
        self._turn: _Turn | None = None
        self._next_pump: asyncio.Handle | None = None
        self._heard_at = -inf
        self._heard_from: dict[int, float] = {}
        self._silent_run: set[int] = set()  # the displays asked since the last reply
        self._poll_is_owed = False
        self._polls_held = 0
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

    @contextmanager
    def without_polls(self) -> Iterator[None]:
        """Pause polling during a change that viewers watch, so that it ends sooner."""
        self._polls_held += 1
        try:
            yield
        finally:
            self._polls_held -= 1
            self.look_again()

    async def ask(
        self,
        request: Request,
        priority: Priority = Priority.ACTION,
        *,
        tries: int = 3,
        expect_silence: bool = False,
        timeout: float | None = None,
    ) -> Answer:
        """Send a request and return its answer, OK or NG.

        With `expect_silence`, other requests do not wait long for the reply.
        `timeout` is the least time to wait for each try.
        """
        self._check_usable()
        if request.kind in (Kind.EVENT, Kind.RAW):
            tries = 1
        waiter: asyncio.Future[Answer] = self._loop.create_future()
        job = Job(
            request,
            priority,
            tries,
            expect_silence,
            timeout or _TIMEOUTS[priority],
            [waiter],
        )
        self._queue.add(job)
        self.look_again()
        try:
            return await waiter
        except asyncio.CancelledError:
            self._queue.discard_unwanted()
            raise

    def may_broadcast_to(self, set_ids: Iterable[int]) -> bool:
        """Whether a broadcast is allowed, and would reach only these displays."""
        return (
            self._allow_broadcast
            and len(self.set_ids) > 1
            and set(set_ids) >= self.set_ids
        )

    async def broadcast(self, request: Request) -> None:
        """Send a write to every display on the line. Nothing confirms it."""
        hold = self.pacing.hold(BROADCAST)
        with suppress(NoReplyError):
            await self.ask(replace(request, set_id=BROADCAST), tries=1, timeout=hold)

    def delay_for(self, request: Request) -> float:
        """Return how long a late reply could still pass for the answer to a poll."""
        now = self._loop.time()
        return self._matcher.clear_at(request, now, patient=True) - now

    def give_up_on(self, request: Request) -> None:
        """Stop awaiting the replies to a read that the display is known to ignore."""
        self._matcher.give_up_on(request)

    def heard_from(self, set_id: int) -> float:
        """Return when a display last answered anything, OK or NG."""
        return self._heard_from.get(set_id, -inf)

    def reconnect_if_quiet(self, seconds: float) -> None:
        """Connect a network line again if it has carried no reply for so long."""
        link = self.link
        quiet_for = self._loop.time() - max(self._heard_at, link.opened_at)
        if quiet_for > seconds and not is_local(link.device):
            link.reconnect()

    def look_again(self) -> None:
        """Schedule the next send, after the running callbacks have queued theirs."""
        self._pump_at(inf)
        if not self._closed:
            self._next_pump = self._loop.call_soon(self._pump)

    def check_not_closed(self) -> None:
        """Raise if the line has been closed for good."""
        if self._closed:
            raise LineDownError("line_closed")

    def _check_usable(self) -> None:
        self.check_not_closed()
        if self.link.outage and not self.link.is_open:
            raise LineDownError(self.link.outage)

    def _pump_at(self, when: float) -> None:
        if self._next_pump:
            self._next_pump.cancel()
        self._next_pump = self._loop.call_at(when, self._pump) if when < inf else None

    def _pump(self) -> None:
        """Send the next request if the line is free, or plan when to look again."""
        now = self._loop.time()
        if turn := self._turn:
            may_cut = (
                turn.job.expect_silence and turn.job.priority is not Priority.ACTION
            )
            if now < turn.end and not (may_cut and self._queue.has_action):
                return self._pump_at(turn.end)
            self._turn = None
            # A poll follows each probe, or silent displays would starve the others.
            self._poll_is_owed = turn.job.priority is Priority.FOLLOW_UP
        if not self.link.is_open:
            return None
        job = self._queue.peek(now, lambda job: self._clear_at(job, now))
        owed, self._poll_is_owed = self._poll_is_owed, False
        if not isinstance(job, Job):
            return self._poll_or_wait(now, job)
        if (
            owed
            and job.priority is Priority.FOLLOW_UP
            and self._ask_for_poll(now) <= now
        ):
            return self.look_again()
        is_retry = job.sent and not job.expect_silence
        gap = max(self.pacing.gap, self.link.pause_after_reply, RETRY_GAP * is_retry)
        if now < self._heard_at + gap:
            return self._pump_at(self._heard_at + gap)
        return self._send(job, now)

    def _ask_for_poll(self, now: float) -> float:
        return inf if self._polls_held else self.on_idle(now)

    def _poll_or_wait(self, now: float, latest: float) -> None:
        if (poll_at := self._ask_for_poll(now)) <= now:
            self.look_again()
        else:
            self._pump_at(min(poll_at, latest))

    def _clear_at(self, job: Job, now: float) -> float:
        if job.request.kind is Kind.WRITE and any(map(job.replaces, self._awaiting)):
            return inf  # or the older write's retry could undo this one
        patient = job.priority is Priority.POLL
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
        hold = self._hold(job, len(frame) * BITS_PER_BYTE / self.link.baud_rate)
        timeout = self.pacing.timeout(request.set_id, job.timeout)
        job.sent += 1
        job.bytes_before = self.traffic.counters.bytes_received
        self.traffic.sent(request, now)
        self._matcher.record(
            request, job, now, timeout=timeout, expect_silence=job.expect_silence
        )
        self._awaiting[job] = self._loop.call_at(now + timeout, self._on_timeout, job)
        self._turn = _Turn(job, now + hold)
        self._pump_at(self._turn.end)

    def _hold(self, job: Job, wire_time: float) -> float:
        """Return how long the line is kept for a request and its reply."""
        set_id, pacing = job.request.set_id, self.pacing
        all_silent = len(self._silent_run) >= SILENT_RUN and pacing.usual(set_id)
        self._silent_run.add(set_id)
        if job.expect_silence or (all_silent and job.priority is Priority.POLL):
            return pacing.short_hold(set_id, overlap=wire_time)
        return wire_time + pacing.hold(set_id, retry=job.sent > 0)

    def _on_data(self, data: bytes) -> None:
        self.traffic.received(data)
        for reply in self._parser.feed(data):
            self._on_reply(reply, self._loop.time())

    def _on_reply(self, reply: Reply, now: float) -> None:
        self._heard_at, self._quiet_limit = now, FIRST_QUIET_LIMIT
        self._silent_run.clear()
        turn = self._turn
        if not reply.set_id and turn:
            request = turn.job.request
            # Some displays answer as Set ID 00 in standby, which is clear if alone.
            if request.takes_anonymous_reply or self.set_ids == {request.set_id}:
                reply = replace(reply, set_id=request.set_id)
        entry = self._matcher.credit(reply, now) if reply.set_id else None
        self.traffic.replied(reply, entry.request if entry else None, now)
        if not entry:
            return
        job = entry.owner
        self._heard_from[reply.set_id] = now
        self.pacing.record_reply(reply.set_id, now - entry.sent_at)
        if (
            job.sent == 2
            and job.followed_a_reply
            and not job.expect_silence
            and job.wanted
        ):
            self.pacing.record_drop()
        if turn and turn.job is job:
            self._turn = None
        self._finish(job, Answer(job.request, reply, entry.sure))
        self.link.record_reply()
        self.look_again()

    def _on_timeout(self, job: Job) -> None:
        now, request = self._loop.time(), job.request
        del self._awaiting[job]
        if request.set_id != BROADCAST:
            self.traffic.timed_out(
                request, now, expected=job.expect_silence, bytes_before=job.bytes_before
            )
        if job.wanted and job.sent < job.tries:
            if job.sent == 2 and not job.expect_silence:
                self.reconnect_if_quiet(now - job.first_sent_at)
            self._queue.add(job)
        else:
            key = "no_reply" if request.kind is Kind.READ else "not_confirmed"
            self._finish(job, NoReplyError(key))
        if now - max(self._heard_at, self.link.opened_at) > self._quiet_limit:
            local = is_local(self.link.device)
            longest = (
                LONGEST_LOCAL_QUIET_LIMIT if local else LONGEST_NETWORK_QUIET_LIMIT
            )
            self._quiet_limit = min(2 * self._quiet_limit, longest)
            self.link.reconnect()
        self.look_again()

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

    def _resend_unanswered(self) -> None:
        """Retry at once what may have been lost with the previous connection."""
        for job, timer in list(self._awaiting.items()):
            if job.request.kind in (Kind.READ, Kind.WRITE) and job.request.set_id:
                job.tries = max(job.tries, min(job.sent + 1, MOST_TRIES))
                if job.sent < job.tries:
                    timer.cancel()
                    del self._awaiting[job]
                    self._queue.add(job)
                    self._turn = None

    def _on_link_change(self) -> None:
        self._attempted.set()
        if self.link.outage and not self.link.is_open:
            self._fail_all(self.link.outage)
        self.look_again()
        for listener in self.listeners:
            listener()
