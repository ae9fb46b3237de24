"""One line of displays: one exchange at a time, people first.

`jobs` decides who is next, `reply_matcher` whose reply has come, `pacing` how long to
wait, and `link` keeps the port open. This module moves requests between them, and
asks `on_idle` for a poll whenever it has nothing to send.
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
_TIMEOUTS = {
    Priority.ACTION: ACTION_TIMEOUT,
    Priority.FOLLOW_UP: ACTION_TIMEOUT,
    Priority.POLL: 0.5,  # a failed poll changes nothing until power has been read
    Priority.BACKGROUND: 1.0,
}
# After so many displays in a row have been silent, the next is expected to be.
SILENT_RUN = 3
BACK_TO_BACK = 0.05
# TCP gives no sign of a dead link, so a quiet one is replaced, ever more rarely.
FIRST_QUIET_LIMIT = 15.0
LONGEST_QUIET_LIMIT = 240.0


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
    ) -> None:
        """Prepare the line. `start` opens it."""
        self.link = Link(device, baud_rate, self._on_data, self._on_link_change)
        self.tasks = Tasks()
        self.traffic = TrafficLog()
        self.pacing = Pacing()
        # Every display that was added on the line, also one that is disabled.
        self.set_ids: set[int] = set()
        self.listeners: list[Callable[[], None]] = []
        # Queues one poll and returns the time given, or returns when to ask again.
        self.on_idle: Callable[[float], float] = lambda _: inf
        self.on_background: Callable[[int], None] = lambda _: None
        self._id_width = id_width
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
        """Keep the line for a change that viewers watch, also between its steps."""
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
        waiter: asyncio.Future[Answer] = self._loop.create_future()
        job = Job(
            request, priority, tries, silent, patience or _TIMEOUTS[priority], [waiter]
        )
        self._queue.add(job)
        if priority is Priority.BACKGROUND:
            self.on_background(request.set_id)
        self.look_again()
        try:
            return await waiter
        finally:
            if not job.wanted:
                self._queue.discard(job)

    async def broadcast(self, request: Request) -> None:
        """Send a write to every display on the line. Nothing confirms it."""
        hold = self.pacing.hold(BROADCAST)
        with suppress(NoReplyError):
            await self.ask(replace(request, set_id=BROADCAST), tries=1, patience=hold)

    def delay_for(self, request: Request) -> float:
        """Return how long a poll would wait for older replies to be ruled out."""
        now = self._loop.time()
        return self._matcher.clear_at(request, now, patient=True) - now

    def background_delay(self, set_id: int) -> float:
        """Return how long until one of a display's background jobs could be sent."""
        delays = (self.delay_for(job.request) for job in self._queue.held(set_id))
        return min(delays, default=inf)

    async def send_background(self, set_id: int) -> Answer | None:
        """Send one of a display's background jobs, and return its answer, if any."""
        held = self._queue.held(set_id)
        if not (
            job := min(held, key=lambda j: self.delay_for(j.request), default=None)
        ):
            return None
        self._queue.discard(job)
        job.priority = Priority.POLL
        waiter: asyncio.Future[Answer] = self._loop.create_future()
        job.waiters.append(waiter)
        self._queue.add(job)
        self.look_again()
        with suppress(NoReplyError):
            return await waiter
        return None

    def heard_from(self, set_id: int) -> float:
        """Return when a display last answered anything, OK or NG."""
        return self._heard_from.get(set_id, -inf)

    def renew_if_quiet(self, since: float) -> None:
        """Replace a network connection that has carried nothing since then."""
        link = self.link
        quiet = max(self._heard_at, link.opened_at) < since
        if quiet and link.is_open and not is_local(link.device):
            _LOGGER.debug("Reconnecting, because the line has gone quiet")
            link.renew()

    def look_again(self) -> None:
        """Send after the running callbacks, so an action's next step goes first."""
        self._pump_at(inf)
        if not self._closed:
            self._next_pump = self._loop.call_soon(self._pump)

    def _check_usable(self) -> None:
        if self._closed:
            raise LineDownError("line_closed")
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
            may_cut = turn.job.silent and turn.job.priority is not Priority.ACTION
            if now < turn.end and not (may_cut and self._queue.has_action):
                return self._pump_at(turn.end)
            self._turn = None
            # Probes of displays that stay silent must not keep the rest from polls.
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
        gap = max(self.pacing.gap, RETRY_GAP if job.sent and not job.silent else 0)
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
        self.traffic.sent(request, now)
        self._matcher.record(request, job, now, timeout=timeout, silent=job.silent)
        self._awaiting[job] = self._loop.call_at(now + timeout, self._on_timeout, job)
        self._turn = _Turn(job, now + hold)
        self._pump_at(self._turn.end)

    def _hold(self, job: Job, wire_time: float) -> float:
        """Return how long the line is kept for a request and its reply."""
        set_id, pacing = job.request.set_id, self.pacing
        all_silent = len(self._silent_run) >= SILENT_RUN and pacing.usual(set_id)
        self._silent_run.add(set_id)
        if job.silent or (all_silent and job.priority is Priority.POLL):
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
        if not reply.set_id and turn and turn.job.request.takes_anonymous_reply:
            reply = replace(reply, set_id=turn.job.request.set_id)
        entry = self._matcher.credit(reply, now) if reply.set_id else None
        self.traffic.replied(reply, entry.request if entry else None, now)
        if not entry:
            return
        job = entry.owner
        self._heard_from[reply.set_id] = now
        self.pacing.note_reply(reply.set_id, now - entry.sent_at)
        if job.sent == 2 and job.followed_a_reply and not job.silent and job.wanted:
            self.pacing.note_drop()
        if turn and turn.job is job:
            self._turn = None
        self._finish(job, Answer(job.request, reply, entry.sure))
        self.link.prove()
        self.look_again()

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

    def _on_link_change(self) -> None:
        self._attempted.set()
        if self.link.outage and not self.link.is_open:
            self._fail_all(self.link.outage)
        self.look_again()
        for listener in self.listeners:
            listener()
