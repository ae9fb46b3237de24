"""Which request a reply belongs to. No I/O and no clock.

`kg`, `mg` and `fg` are all answered by `g`, and replies come late or twice. The rules:

1. A request is remembered while its reply, or a double of it, may still come.
2. A read waits while such a reply could pass for its answer.
3. A write does not wait for a missing reply, because its echo identifies the answer.
4. A reply that could answer two different requests is credited to neither.
"""

from collections import defaultdict
from dataclasses import dataclass

from ..frames import BROADCAST, Kind, Reply, Request

LATE_WINDOW = 6.0
DOUBLE_WINDOW = 0.1
# Polls are in no hurry, so they wait longer for a doubled reply.
PATIENT_DOUBLE_WINDOW = 0.5


@dataclass(eq=False, slots=True)
class SentRequest[T]:
    """A request that was sent, and what became of it."""

    request: Request
    owner: T
    sent_at: float
    expires_at: float
    # No reply is expected, so this entry does not compete for an NG.
    expect_silence: bool
    # A write has been sent since, so a late reply would show an old value.
    outdated: bool = False
    reply: Reply | None = None
    doubles_until: float = 0.0
    # False for an echo that a late reply about something else could have mimicked.
    sure: bool = True


def _same_subject(first: Request, second: Request) -> bool:
    events = Kind.EVENT in (first.kind, second.kind)
    return first.address == second.address and not events


class ReplyMatcher[T]:
    """The recent requests of one line."""

    def __init__(self) -> None:
        """Start empty."""
        self._entries: defaultdict[int, list[SentRequest[T]]] = defaultdict(list)

    def clear_at(self, request: Request, now: float, *, patient: bool) -> float:
        """Return when the request can be sent without its answer being mistaken."""
        margin = PATIENT_DOUBLE_WINDOW - DOUBLE_WINDOW if patient else 0
        clear_at = now
        for entry in self._recent(request.set_id, now) + self._recent(BROADCAST, now):
            same = _same_subject(request, entry.request)
            if reply := entry.reply:
                fits = request.is_question or not reply.ok or request.is_echo(reply)
                if fits and request.accepts(reply) and not (same and reply.ok):
                    clear_at = max(clear_at, entry.doubles_until + margin)
            elif (
                request.is_question
                and (entry.outdated or not same)
                and request.resembles(entry.request)
            ):
                clear_at = max(clear_at, entry.expires_at)
        return clear_at

    def record(
        self,
        request: Request,
        owner: T,
        now: float,
        *,
        timeout: float,
        expect_silence: bool,
    ) -> None:
        """Remember a request that is being sent."""
        if request.kind is Kind.WRITE:
            reached = {request.set_id}
            if request.set_id == BROADCAST:
                # An older broadcast is left alone: a group corrects what it reads back.
                reached = self._entries.keys() - {BROADCAST}
            for entry in (e for set_id in reached for e in self._entries[set_id]):
                older = entry.request
                if _same_subject(request, older) and older != request:
                    entry.outdated |= not entry.expect_silence
        expires_at = now + max(LATE_WINDOW, 2 * timeout)
        entry = SentRequest(
            request, owner, now, expires_at, expect_silence=expect_silence
        )
        self._recent(request.set_id, now).append(entry)

    def give_up_on(self, request: Request) -> None:
        """Stop awaiting the replies to a read that the display is known to ignore."""
        entries = self._entries[request.set_id]
        entries[:] = [e for e in entries if e.reply or e.request != request]

    def credit(self, reply: Reply, now: float) -> SentRequest[T] | None:
        """Return the entry that a reply answers, if that is beyond doubt."""
        if reply.set_id not in self._entries:
            return None
        entries = self._recent(reply.set_id, now)
        owed = [e for e in entries if not e.reply and e.request.accepts(reply)]
        if not owed or any(_is_double(reply, e, owed[-1], now) for e in entries):
            return None
        entry = _credit_ok(reply, owed) if reply.ok else _credit_ng(owed)
        if entry:
            entry.reply = reply
            entry.doubles_until = now + DOUBLE_WINDOW + min(now - entry.sent_at, 1.5)
            entry.expires_at = entry.doubles_until + PATIENT_DOUBLE_WINDOW
        return entry

    def _recent(self, set_id: int, now: float) -> list[SentRequest[T]]:
        entries = self._entries[set_id]
        entries[:] = [entry for entry in entries if entry.expires_at > now]
        return entries


def _is_double[T](
    reply: Reply, first: SentRequest[T], taker: SentRequest[T], now: float
) -> bool:
    """Whether the reply repeats the answer to `first`, and so is not for `taker`."""
    if first.reply != reply or now >= first.doubles_until:
        return False
    request = taker.request
    asked_since = taker.sent_at > first.sent_at
    harmless = request.is_question or request.is_echo(reply)
    return not (asked_since and harmless and _same_subject(request, first.request))


def _credit_ok[T](reply: Reply, owed: list[SentRequest[T]]) -> SentRequest[T] | None:
    fitting = [e for e in owed if e.request.is_question or e.request.is_echo(reply)]
    if fitting and fitting[-1].request.is_echo(reply):
        entry = fitting[-1]
        entry.sure = all(e.request.address == entry.request.address for e in fitting)
        return entry
    entry = (fitting or owed)[-1]
    # A write of something else may be acknowledged with any value, such as a limit.
    same = all(e.request.address == entry.request.address for e in owed)
    return entry if same else None


def _credit_ng[T](owed: list[SentRequest[T]]) -> SentRequest[T] | None:
    rivals = [entry for entry in owed if not entry.expect_silence] or owed
    if all(entry.request == rivals[-1].request for entry in rivals):
        return rivals[-1]
    for entry in rivals:
        entry.expect_silence = True  # so that the retry can have the next NG
    return None
