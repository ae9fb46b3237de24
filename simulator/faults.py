"""The ways in which real displays and lines misbehave."""

from collections.abc import Callable
from dataclasses import dataclass, field
import re
from typing import Literal

# Takes a request and its reply. Returns pieces to send, each after a delay in seconds.
type Mangler = Callable[[str, bytes], list[tuple[float, bytes]]]


@dataclass
class DisplayFaults:
    """How one display departs from the ideal. Any field can be changed at any time."""

    standby_reply: Literal["ok", "ng", "silent"] = "ok"
    answers_in_standby: bool = False  # every read, as if it were on
    always_says_off: bool = False
    # It acknowledges so many power commands without acting on them.
    ignores_power: int = 0
    # It stays on, and says so, for this long after acknowledging power-off.
    shutdown_time: float = 0.0
    # For so long after a change of source, a read still gives the old one.
    source_lag: float = 0.0
    anonymous_in_standby: bool = False  # it then answers as Set ID 00
    needs_unpadded_data: bool = False  # for power, mute and screen off
    refuses_reads: bool = False
    reads_with_a_banner: set[str] = field(default_factory=set)
    # Deaf for so many seconds after power-on, plus the power-on delay setting.
    warm_up: float = 0.0
    holds_power_on_reply: bool = False
    refuses_no_change: bool = False
    # Commands, such as "kf" or "sv 02", that get NG, and that get nothing.
    refuses: set[str] = field(default_factory=set)
    ignores: set[str] = field(default_factory=set)
    silent_in_place_of_ng: bool = False
    playing_media: bool = False
    sound_to_arc: bool = False
    volume_limit: int = 100
    never_replies: bool = False
    unplugged: bool = False
    misses_broadcasts: bool = False
    answers_broadcasts: bool = False
    answers_as: int | None = None  # a Set ID that is not its own
    id_digits: int | None = None
    new_timer_goes: Literal["last", "first", "by_time", "first_gap"] = "last"
    empty_slot_reply: Literal["ng", "silent", "zeros", "ones"] = "ng"
    missing_slot_reply: Literal["ng", "silent"] = "ng"  # to a slot that it lacks
    leaves_out_slot: bool = False  # from a slot's reply, as the manual prints it
    deletes_input_with_timer: bool = False
    timer_slots: int | None = None  # of each kind, if not the dialect's usual number
    full_list: Literal["ng", "ignores", "drops_first"] = "ng"  # with one more entry


@dataclass
class LineFaults:
    """How the wire and the gateway depart from the ideal."""

    mangle: Mangler | None = None
    # Returns True for a request that is to be lost on its way.
    loses: Callable[[str], bool] | None = None
    # A request that starts sooner than this after a reply is dropped.
    needs_gap: float = 0.0
    echoes_requests: bool = False
    wrong_baud_rate: bool = False
    # Nothing comes back unless the pty has been set to the chain's baud rate.
    silent_at_other_baud_rates: bool = False
    # As on the LAN port of a consumer TV: only encrypted blocks come back.
    encrypted: bool = False
    # As from a gateway's command port: every request gets this text, and nothing else.
    text_reply: bytes = b""


def late(pattern: str, seconds: float, times: int = 1) -> Mangler:
    """Delay the replies to the first requests that match."""
    return _for_first(pattern, times, lambda reply: [(seconds, reply)])


def lost(pattern: str, times: int = 1) -> Mangler:
    """Lose the replies to the first requests that match."""
    return _for_first(pattern, times, lambda _: [])


def doubled(after: float = 0.011) -> Mangler:
    """Send every reply twice."""
    return lambda _, reply: [(0, reply), (after, reply)]


def split(size: int = 1, pause: float = 0.002) -> Mangler:
    """Send every reply in pieces."""
    return lambda _, reply: [
        (start * pause, reply[start : start + size])
        for start in range(0, len(reply), size)
    ]


def amid(before: bytes, after: bytes = b"") -> Mangler:
    """Put every reply between other bytes."""
    return lambda _, reply: [(0, before + reply + after)]


def _for_first(
    pattern: str, times: int, change: Callable[[bytes], list[tuple[float, bytes]]]
) -> Mangler:
    def mangle(request: str, reply: bytes) -> list[tuple[float, bytes]]:
        nonlocal times
        if times and re.match(pattern, request):
            times -= 1
            return change(reply)
        return [(0, reply)]

    return mangle
