"""Displays on one pair of wires, with the time that bytes take on them."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass
import hashlib
import re

from .display import SimulatedDisplay, is_read
from .faults import LineFaults

LOG_LENGTH = 200_000
_FRAME = re.compile(r"([a-z]{2}) ([0-9a-f]{1,3})((?: [0-9a-f]+)+)")


@dataclass(slots=True)
class Exchange:
    """A request as it reached the displays, and the reply if there was one."""

    at: float
    request: str
    is_read: bool
    reply: str | None = None


class Chain:
    """Takes bytes from a port, and gives it the displays' replies."""

    def __init__(
        self, displays: Iterable[SimulatedDisplay], baud_rate: int = 9600
    ) -> None:
        """Connect the displays."""
        self.displays = {display.set_id: display for display in displays}
        self.baud_rate = baud_rate
        self.faults = LineFaults()
        self.log: deque[Exchange] = deque(maxlen=LOG_LENGTH)
        self.dropped = 0  # requests that came too soon after a reply
        self.listeners: list[Callable[[Exchange], None]] = []
        self.output: Callable[[bytes], None] = lambda _: None
        self._loop = asyncio.get_running_loop()
        self._partial = b""
        self._sending_until = 0.0
        self._replied_at = -1.0
        self._last_speaker: tuple[int, float] = (0, 0.0)
        self._busy_until: dict[int, float] = {}
        self._timers: set[asyncio.TimerHandle] = set()

    def __getitem__(self, set_id: int) -> SimulatedDisplay:
        """Return a display by its Set ID."""
        return self.displays[set_id]

    @property
    def requests(self) -> list[str]:
        """Every request so far."""
        return [exchange.request for exchange in self.log]

    @property
    def writes(self) -> list[str]:
        """Every request so far that was not a safe read."""
        return [exchange.request for exchange in self.log if not exchange.is_read]

    @property
    def _byte_time(self) -> float:
        return 10 / self.baud_rate  # a start bit, eight of data and a stop bit

    def close(self) -> None:
        """Drop everything that is on the wire."""
        for timer in self._timers:
            timer.cancel()
        self._timers.clear()

    def receive(self, data: bytes) -> None:
        """Take bytes from the controller."""
        now = self._loop.time()
        *frames, rest = (self._partial + data).split(b"\r")
        self._partial = rest[-256:]
        for frame in frames:
            too_soon = now - self._replied_at < self.faults.needs_gap
            start = max(now, self._sending_until)
            self._sending_until = start + (len(frame) + 1) * self._byte_time
            self.dropped += too_soon
            if not too_soon:
                self._at(self._sending_until, self._arrive, frame)

    def _at[*Args](
        self, when: float, work: Callable[[*Args], None], *args: *Args
    ) -> None:
        def run() -> None:
            self._timers.discard(timer)
            work(*args)

        timer = self._loop.call_at(when, run)
        self._timers.add(timer)

    def _arrive(self, frame: bytes) -> None:
        faults, text = self.faults, frame.decode("latin-1").strip().lower()
        if faults.echoes_requests:
            self.output(frame + b"\r")
        if faults.text_reply:
            self.output(faults.text_reply)
            return
        if faults.wrong_baud_rate or faults.encrypted:
            noise = hashlib.sha256(frame).digest()
            self.output(
                noise if faults.encrypted else bytes(b | 0x80 for b in noise[:7])
            )
            return
        if faults.loses and faults.loses(text):
            return
        match = _FRAME.fullmatch(text)
        harmless = bool(match and is_read(match[1], match[3].split()))
        exchange = Exchange(self._loop.time(), text, harmless)
        self.log.append(exchange)
        if match:
            set_id = int(match[2], 16)
            alone = [self.displays[set_id]] if set_id in self.displays else []
            for display in alone if set_id else self.displays.values():
                self._deliver(display, exchange, match)
        for listener in self.listeners:
            listener(exchange)

    def _deliver(
        self, display: SimulatedDisplay, exchange: Exchange, match: re.Match[str]
    ) -> None:
        command, written_id, faults = match[1], match[2], display.faults
        to_all = int(written_id, 16) == 0
        if faults.unplugged or (to_all and faults.misses_broadcasts):
            return
        if faults.id_digits and len(written_id) != faults.id_digits:
            return
        result = display.handle(command, match[3].split())
        if (
            not result
            or faults.never_replies
            or (to_all and not faults.answers_broadcasts)
        ):
            return
        exchange.reply = _format(display, command, result)
        start = max(exchange.at, self._busy_until.get(display.set_id, 0))
        if faults.holds_power_on_reply:
            start = max(start, display.ready_at)
        end = start + display.think_time + len(exchange.reply) * self._byte_time
        self._busy_until[display.set_id] = end
        self._at(
            end, self._reply, display.set_id, exchange.request, exchange.reply.encode()
        )

    def _reply(self, set_id: int, request: str, reply: bytes) -> None:
        now = self._loop.time()
        speaker, until = self._last_speaker
        self._last_speaker = (set_id, now)
        if speaker != set_id and now - until < len(reply) * self._byte_time / 2:
            # Two displays drove the wire at once.
            reply = bytes(byte | 0x80 for byte in reply)
        mangle = self.faults.mangle
        for delay, piece in mangle(request, reply) if mangle else [(0, reply)]:
            if delay:
                self._at(now + delay, self._emit, piece)
            else:
                self._emit(piece)

    def _emit(self, data: bytes) -> None:
        self._replied_at = self._loop.time()
        self.output(data)


def _format(display: SimulatedDisplay, command: str, result: str) -> str:
    """Frame a reply, with the oddities that the manuals print."""
    set_id = 0 if (command, display.profile) == ("dd", "flatron") else display.set_id
    if display.faults.answers_as is not None:
        set_id = display.faults.answers_as
    if display.faults.anonymous_in_standby and not display.on:
        set_id = 0
    letter = "x" if (command, display.profile) == ("tp", "signage") else command[1]
    if command == "sn" and result.startswith("OK16"):
        result = f"OK 16 {result[4:]}"
    return f"{letter} {set_id:0{display.faults.id_digits or 2}x} {result}x"
