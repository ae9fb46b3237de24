"""What has happened on a line, for set-up, health sensors and diagnostics. No I/O."""

from collections import defaultdict, deque
from dataclasses import dataclass, replace
import re
from typing import Literal

from ..frames import Kind, Reply, Request

type Symptom = Literal["silence", "junk", "echo", "text"]

HISTORY = 200
NOISE_KEPT = 256
OTHER_SET_IDS_KEPT = 32
SHORTEST_JUNK = 3  # a display in standby can send a stray byte or two
_TEXT = re.compile(rb"[A-Za-z]{2}")
_NOT_TEXT = re.compile(rb"[^ -~\r\n\t]")
_TERMINAL_CODES = re.compile(
    rb"\xff[\xfb-\xfe].|\x1b\[[0-9;?]*[A-Za-z]|\x00", re.DOTALL
)
_REDACTED = "**"
_ECHO = re.compile(rb"[a-z]{2} [0-9a-f]{2,3}(?: [0-9a-f]{2})+[\r\n]")
# Network settings, a password, and digit keys, which may spell a PIN.
_PRIVATE_REQUEST = re.compile(r"sn (8[012]|a7) (?!ff)|mc 1[0-9]")
_PRIVATE_REPLY = re.compile(r"y.{4}|n(8[012]|a7).|n.{12}|c1[0-9]$")


@dataclass
class Counters:
    """Totals since the line was opened."""

    requests: int = 0
    replies: int = 0
    refusals: int = 0
    timeouts: int = 0
    stray_replies: int = 0
    bytes_received: int = 0


class TrafficLog:
    """Counts and remembers traffic, in bounded memory."""

    def __init__(self) -> None:
        """Start with nothing seen."""
        self.counters = Counters()
        # The requests in a row that got junk and nothing else.
        self.junk_streak = 0
        # The Set IDs of replies that answered no request, such as a wrong or 00.
        self.other_set_ids: set[int] = set()
        self._noise = b""
        self._answers: defaultdict[int, dict[str, Reply]] = defaultdict(dict)
        self._history: deque[tuple[float, Request | Reply, str]] = deque(maxlen=HISTORY)

    @property
    def symptom(self) -> Symptom:
        """What came back since the last good reply."""
        if _ECHO.search(self._noise):
            return "echo"
        if self.text:
            return "text"
        return "junk" if len(self._noise.strip()) >= SHORTEST_JUNK else "silence"

    @property
    def text(self) -> str:
        """What came back since the last good reply, if it is readable text."""
        text = _TERMINAL_CODES.sub(b"", self._noise)
        readable = _TEXT.search(text) and not _NOT_TEXT.search(text)
        lines = (
            (line.strip() for line in text.decode().splitlines()) if readable else ()
        )
        return " ".join(dict.fromkeys(filter(None, lines)))

    def sent(self, request: Request, now: float) -> None:
        """Record a request."""
        self.counters.requests += 1
        self._history.append((now, request, "sent"))

    def received(self, data: bytes) -> None:
        """Record bytes, which count as noise until they prove to be a reply."""
        self.counters.bytes_received += len(data)
        self._noise = (self._noise + data[-NOISE_KEPT:])[-NOISE_KEPT:]

    def replied(self, reply: Reply, request: Request | None, now: float) -> None:
        """Record a reply, and the request that it was credited to."""
        credited = request is not None
        if request and request.kind is Kind.READ:
            self._answers[request.set_id][request.address] = reply
        if not credited and len(self.other_set_ids) < OTHER_SET_IDS_KEPT:
            self.other_set_ids.add(reply.set_id)
        self.counters.replies += credited
        self.counters.refusals += credited and not reply.ok
        self.counters.stray_replies += not credited
        self._history.append((now, reply, "received" if credited else "stray"))
        self._noise, self.junk_streak = b"", 0

    def timed_out(
        self, request: Request, now: float, *, expected: bool, bytes_before: int
    ) -> None:
        """Record a request that nothing answered, and what came in its place."""
        self.counters.timeouts += not expected
        self._history.append((now, request, "unanswered"))
        noisy = self.counters.bytes_received - bytes_before >= SHORTEST_JUNK
        is_junk = noisy and self.symptom in ("junk", "text")
        self.junk_streak = self.junk_streak + 1 if is_junk else 0

    def last_answers(self, set_id: int) -> dict[str, str]:
        """Return a display's last reply to each read, unknown codes included."""
        return {
            address: _redact(reply) for address, reply in self._answers[set_id].items()
        }

    def history(self, now: float) -> list[str]:
        """Return the last frames, with serial numbers, addresses and PINs left out."""
        return [
            f"{when - now:+.3f} s {what} {_redact(frame)}"
            for when, frame, what in self._history
        ]


def _redact(frame: Request | Reply) -> str:
    if isinstance(frame, Reply):
        private = _PRIVATE_REPLY.match(frame.letter + frame.data)
        return str(replace(frame, data=_REDACTED) if private else frame)
    command, set_id, data = frame.encode().decode().strip().split(" ", 2)
    private = _PRIVATE_REQUEST.match(f"{command} {data}")
    return f"{command} {set_id} {_REDACTED if private else data}"
