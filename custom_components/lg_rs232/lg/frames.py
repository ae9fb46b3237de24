r"""Requests and replies as bytes. No I/O and no clock.

    request   ka 01 ff\r     two letters, the Set ID, groups of hex digits
    reply     a 01 OK01x     the second letter only, the Set ID, OK or NG, data

A reply has no checksum and does not say which request it answers. All that ties the
two together is the letter, the Set ID, the length of the data and, for commands with
a sub-command, the echo of it.
"""

from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
import re
from typing import Self

BROADCAST = 0
MAX_SET_ID = 1000
MAX_FRAME = 160

# How many digits a reply holds after the sub-command. One byte may come padded.
ONE_BYTE = range(1, 4)
ANY_SIZE = range(MAX_FRAME)

# The manuals print these replies with Set ID 00, or with none.
_ANONYMOUS_REPLIES = frozenset({"dd", "xt", "xv"})
# The manuals print the reply to `tp` with the letter x.
_REPLY_LETTERS = {"tp": "px"}
# Some panels take these commands only with one digit of data, as in `ka 01 1`.
_UNPADDED = frozenset({"ka", "kd", "ke"})

# The codes of slots 1 to 15, and 16 to 21. No repeat code or hour looks like them.
_SLOT_CODE = re.compile("f[1-9a-f]|a[1-6]")
_REQUEST = re.compile(r"[a-z]{2}(?: [0-9a-f]{1,12}){1,16}")
# The serial number is text, in which X is an ordinary letter. Only in a reply that is
# all capitals can X end it, and then not before LG's twelve characters.
_SERIAL_REPLY = rb"""
    (?: y | (?P<capitals>Y) ) [ ]{1,3} (?P<text_id>[0-9A-Fa-f]{1,4}) [ ]{0,3}
    (?i:OK) (?! [ ]{1,3} [0-9A-Fa-f]{0,4} (?i:OK|NG) )  # or its K starts another reply
    [ ]{0,3}+ (?! [0-9A-Fa-f]{1,3} x | [0-9A-Fa-f]{1,2} X )  # not one byte of hex
    (?P<text>[0-9A-Za-wyz-]{4,40}?) [ ]{0,8}
    (?= x | (?(capitals) (?<=[0-9A-Z-]{12}) X | (?!) ) )
"""
_HEX_REPLY = rb"""
    (?! [yY] [ ]{1,3} [0-9A-Fa-f]{1,4} [ ]{0,3} (?i:OK) [ ]{0,3}
        (?: [0-9A-Fa-f]{3,40} )? [ ]{0,8} X )
    (?P<letter>[A-Za-z]) [ ]{1,3}
    (?: (?P<set_id>[0-9A-Fa-f]{1,4}) | (?<=[tvTV][ ]) ) [ ]{0,3}  # none after xt and xv
    (?P<status>(?i:OK|NG)) (?P<data>[0-9A-Fa-f ]{0,128}) (?=[xX])
"""
# Every repeat in both is bounded, so a search takes linear time. Neither consumes the
# final x: after a reply that lost its end, that x is the start of the next.
_REPLY = re.compile(_SERIAL_REPLY + b"|" + _HEX_REPLY, re.VERBOSE)


class Kind(Enum):
    """What a request does, which decides whether it may be repeated or dropped."""

    READ = auto()
    WRITE = auto()  # sets a value: safe to repeat, and a newer one replaces it
    EVENT = auto()  # a key or a list edit: sent exactly once
    RAW = auto()  # of unknown effect: sent once, and any reply may answer it


@dataclass(frozen=True, slots=True)
class Reply:
    """One frame from a display."""

    letter: str
    set_id: int
    ok: bool
    data: str

    def __str__(self) -> str:
        """Show the frame as the manuals print it."""
        status = "OK" if self.ok else "NG"
        return f"{self.letter} {self.set_id:02x} {status}{self.data}x"


@dataclass(frozen=True)
class Request:
    """One frame to a display.

    `address` is the command and any sub-command, such as `kf` or `sn 0c`. Two requests
    with the same Set ID and address are about the same thing.
    """

    set_id: int
    address: str
    data: str
    kind: Kind
    size: range = ONE_BYTE
    # The manual prints the reply to a slot read without the slot; displays include it.
    slot: bool = False

    def __post_init__(self) -> None:
        """Make sure that no text can become a second command on the wire."""
        if not _REQUEST.fullmatch(f"{self.address} {self.data}"):
            raise ValueError(f"Not a request: {self.address!r} {self.data!r}")

    @classmethod
    def read(cls, set_id: int, address: str, size: range = ONE_BYTE) -> Self:
        """Ask for a value."""
        return cls(set_id, address, "ff", Kind.READ, size)

    @classmethod
    def write(
        cls, set_id: int, address: str, *values: int, kind: Kind = Kind.WRITE
    ) -> Self:
        """Send one or more bytes."""
        size = ONE_BYTE if len(values) == 1 else ANY_SIZE
        return cls(set_id, address, bytes(values).hex(" "), kind, size)

    def unpadded(self) -> Self:
        """Drop the leading zero from the commands that some panels take unpadded."""
        if self.address in _UNPADDED and len(self.data) == 2:
            return replace(self, data=self.data.removeprefix("0"))
        return self

    def echo(self) -> Reply:
        """Return the reply that would acknowledge the request."""
        data = self.selector + self.data.replace(" ", "").zfill(2)
        return Reply(self.letters[0], self.set_id, ok=True, data=data)

    def encode(self, id_width: int = 2) -> bytes:
        """Return the bytes for the wire."""
        set_id = f"{self.set_id:0{id_width}x}"
        return f"{self.address[:2]} {set_id}{self.address[2:]} {self.data}\r".encode()

    @cached_property
    def letters(self) -> str:
        """The letters that the reply may start with."""
        return _REPLY_LETTERS.get(self.address[:2], self.address[1])

    @cached_property
    def selector(self) -> str:
        """The sub-command as the reply echoes it."""
        return self.address[2:].replace(" ", "")

    @property
    def is_question(self) -> bool:
        """Whether the reply tells something new, rather than echoing the request."""
        return self.kind in (Kind.READ, Kind.RAW)

    @property
    def takes_anonymous_reply(self) -> bool:
        """Whether the reply may come without the display's Set ID."""
        return self.address in _ANONYMOUS_REPLIES

    def payload(self, reply: Reply) -> str:
        """Return the reply's data without the echoed sub-command."""
        return reply.data.removeprefix(self.selector)

    def accepts(self, reply: Reply) -> bool:
        """Whether the reply has the shape of an answer to this request."""
        if reply.letter not in self.letters:
            return False
        selected = reply.data.startswith(self.selector)
        if not reply.ok:
            # NG carries an error code of one byte, or echoes the request.
            return selected or len(reply.data) <= 2 or reply.data.startswith("ff")
        if self.slot:
            # Some displays answer an empty slot with all ones, even for the slot code.
            named = _SLOT_CODE.match(reply.data) and reply.data.strip("f")
            return selected or (not named and len(reply.data) in self.size)
        return selected and len(self.payload(reply)) in self.size

    def is_echo(self, reply: Reply) -> bool:
        """Whether the reply acknowledges exactly what this request wrote."""
        if self.is_question or not reply.ok or not self.accepts(reply):
            return False
        payload = self.payload(reply)
        return bool(payload) and int(payload, 16) == int(self.data.replace(" ", ""), 16)

    def resembles(self, other: Request) -> bool:
        """Whether the same OK reply could pass for the answer to both requests."""
        if not set(self.letters) & set(other.letters):
            return False
        ours, theirs = self.selector, other.selector
        return (
            (ours.startswith(theirs) or theirs.startswith(ours))
            and len(ours) + max(self.size.start, 2) < len(theirs) + other.size.stop
            and len(theirs) + max(other.size.start, 2) < len(ours) + self.size.stop
        )


class ReplyParser:
    """Finds whole replies in a stream of bytes and drops everything else."""

    def __init__(self) -> None:
        """Start with nothing buffered."""
        self.unfinished = b""

    def feed(self, chunk: bytes) -> list[Reply]:
        """Return the replies that this chunk completes."""
        data = self.unfinished + chunk
        matches = list(_REPLY.finditer(data)) if b"x" in chunk.lower() else []
        end = matches[-1].end() if matches else 0
        self.unfinished = data[end:][-MAX_FRAME:]
        return [_to_reply(match) for match in matches]


def _to_reply(match: re.Match[bytes]) -> Reply:
    if match["text"]:
        return Reply("y", int(match["text_id"], 16), True, match["text"].decode())
    return Reply(
        letter=match["letter"].decode().lower(),
        set_id=int(match["set_id"] or b"0", 16),
        ok=match["status"].upper() == b"OK",
        data=match["data"].replace(b" ", b"").decode().lower(),
    )
