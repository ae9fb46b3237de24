"""A display that behaves as a captured one did.

A capture holds only the last reply to each read. So the display starts as one of its
profile, takes on the captured state, and gives the captured reply to a read for as long
as nothing has changed what that read is about. Writes work as in the profile.

- A read that was always refused or ignored stays so, and so do writes of that setting.
- A read that had worked, but was failing when the file was made, fails until the power,
  the source, a picture or sound mode, or energy saving is changed.
- A read that was never sent is answered as the profile would. Without a profile, the
  display stays silent.
- The serial number and network addresses are redacted in the file, so they are made up.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import override

from .capture import CapturedDisplay
from .clockwork import BRIGHTNESS_SLOTS, SLOTS
from .dialects import DIALECTS
from .display import SimulatedDisplay, is_read
from .faults import DisplayFaults

_REDACTED = "**"
_CLOCK = ("fa", "fx")
_LISTS = ("fd", "fe", "ss")
_SLOTS = [f"{code:02x}" for code in (*range(0xF1, 0x100), *range(0xA1, 0xA7))]
_LONGER_LISTS = (16, 21)
_ANY_BYTE = frozenset(range(0xFF))
# These often lift a refusal: the input, the picture and sound modes, energy saving.
_UNLOCKING = ("xb", "kb", "dx", "dy", "jq")


class ReplayedDisplay(SimulatedDisplay):
    """A display from a diagnostics file. Needs a running event loop."""

    def __init__(self, captured: CapturedDisplay) -> None:
        """Take on the captured state."""
        super().__init__(captured.set_id, _nearest_profile(captured))
        self._captured = captured
        # The same display with nothing ever written: it tells what has changed.
        self._untouched = SimulatedDisplay(self.set_id, self.profile)
        self._answers = {
            address: answer
            for address, answer in captured.answers.items()
            if address != "ka"
        }
        data = _data(self._answers)
        if not (captured.on or data):  # it was never seen on, so no silence is its own
            self._answers.clear()
        for display in (self, self._untouched):
            _take_on(display, self._earlier_data() | data)
        self._knows_the_rest = bool(captured.profile) or not (captured.on or data)
        self.on = captured.on
        _take_faults(self.faults, captured)

    @property
    def summary(self) -> str:
        """One line on what is being replayed."""
        captured = self._captured
        count = sum(answer is not None for answer in captured.answers.values())
        rest = f"answers as {self.profile}" if self._knows_the_rest else "is silent"
        return (
            f"Display {self.set_id}: {'on' if self.on else 'in standby'}, "
            f"captured replies: {count}; to other reads it {rest}"
        )

    @override
    def switch(self, on: bool) -> None:
        if on != self.on:
            self._lift_refusals()
        super().switch(on)

    @override
    def handle(self, command: str, groups: list[str]) -> str | None:
        if command == "ka" and groups == ["ff"]:
            return self._power_reply(super().handle(command, groups))
        if command == "ka" or not self.on or self.faults.refuses_reads:
            return super().handle(command, groups)
        address = self._captured_address(command, groups)
        if is_read(command, groups):
            return self._read(address, command, groups)
        if address and self._is_refused(address):
            return _refusal(self._answers[address], groups)
        reply = super().handle(command, groups)
        if command in _UNLOCKING and _is_ok(reply):
            self._lift_refusals()
        return reply

    def _earlier_data(self) -> dict[str, str]:
        """Return the source and volume, whose replies an NG in standby overwrites."""
        reads = {"source": self.dialect.input_command, "volume": "kf"}
        return {
            address: f"{value:02x}"
            for key, address in reads.items()
            if isinstance(value := self._captured.values.get(key), int) and value >= 0
        }

    def _power_reply(self, reply: str | None) -> str | None:
        """Keep the oddity that the owner has set the display's option for."""
        if reply and self._captured.options.get("power_from_key_lock"):
            return self._captured.answers.get("ka", reply)
        return reply

    def _read(self, address: str | None, command: str, groups: list[str]) -> str | None:
        reply = super().handle(command, groups)
        if reply is None or not address:
            return reply if self._knows_the_rest else None
        answer = self._answers[address]
        if answer == f"OK{_REDACTED}" or (address in _CLOCK and _is_ok(answer)):
            return reply
        unchanged = reply == self._untouched.handle(command, groups)
        if not unchanged and not self._is_refused(address):
            return reply
        return _refusal(answer, groups) if answer == f"NG{_REDACTED}" else answer

    def _captured_address(self, command: str, groups: list[str]) -> str | None:
        """Return the longest captured read that a request starts with."""
        starts = [" ".join([command, *groups[:n]]) for n in range(len(groups))[::-1]]
        if starts and starts[0] in self.values:  # `fa 00` is no part of `fa`
            del starts[1:]
        return next((start for start in starts if start in self._answers), None)

    def _is_refused(self, address: str) -> bool:
        """Whether a read failed where the profile's would not have.

        Other refusals end with their cause, as that of the tile ID with tile mode.
        """
        command, *groups = f"{address} ff".split()
        return (
            not _is_ok(self._answers[address])
            and is_read(command, groups)
            and _is_ok(self._untouched.handle(command, groups))
        )

    def _lift_refusals(self) -> None:
        for address in self._captured.failing_for_now:
            self._answers.pop(address, None)


def _is_ok(answer: str | None) -> bool:
    return answer is not None and answer.startswith("OK")


def _refusal(captured: str | None, groups: list[str]) -> str | None:
    """Refuse as the capture does: with silence, an error code, or the request."""
    echoes = captured and captured.endswith(("ff", _REDACTED))
    return f"NG{''.join(groups)}" if echoes else captured


def _nearest_profile(captured: CapturedDisplay) -> str:
    """Return the captured profile, or else the one that shares most of its reads."""
    if captured.profile and captured.profile in DIALECTS:
        return captured.profile

    def agreement(name: str) -> int:
        known = DIALECTS[name].defaults.keys() | DIALECTS[name].readings.keys()
        return sum(
            _is_ok(answer) == (address in known)
            for address, answer in captured.answers.items()
        )

    return max(DIALECTS, key=agreement)


def _data(answers: Mapping[str, str | None]) -> dict[str, str]:
    """Return the data of each OK, without the echo of its sub-command."""
    return {
        address: answer[2:].removeprefix(address[2:].replace(" ", ""))
        for address, answer in answers.items()
        if answer and _is_ok(answer)
    }


def _bytes(text: str) -> bytes:
    with suppress(ValueError):
        return bytes.fromhex(text)
    return b""


def _take_faults(faults: DisplayFaults, captured: CapturedDisplay) -> None:
    """Take on what the replies show, and what the owner has set an option for."""
    if captured.options.get("assumed_state"):
        faults.refuses_reads = captured.was_heard
        faults.never_replies = not captured.was_heard
    elif not captured.on and not captured.responding:
        faults.standby_reply = "silent"
    elif (captured.answers.get("ka") or "").startswith("NG"):
        faults.standby_reply = "ng"
    faults.needs_unpadded_data = bool(captured.options.get("unpadded_data"))
    if captured.id_digits == 3:
        faults.id_digits = 3


def _take_on(display: SimulatedDisplay, data: Mapping[str, str]) -> None:
    display.dialect = replace(display.dialect, allowed=dict(display.dialect.allowed))
    for address, text in data.items():
        if address[:2] not in (*_LISTS, "fu", "mj") and address not in (*_CLOCK, "dz"):
            _take_value(display, address, text)
    if len(wall := _bytes(data.get("dz", ""))) == 3:
        display.tiled, display.wall = bool(wall[0]), (wall[1], wall[2])
    for command in _CLOCK:  # the clock runs on from the captured time
        if shown := _bytes(data.get(command, "")):
            display.handle(command, shown.hex(" ").split())
    display.banners = 0
    _take_lists(display, data)


def _take_value(display: SimulatedDisplay, address: str, text: str) -> None:
    allowed = display.dialect.allowed
    value = _bytes(text.zfill(4)).lstrip(b"\0") if text else b""
    if text == _REDACTED:
        if address == "fy":
            display.readings.setdefault("fy", f"904KCXW{display.set_id:05}")
    elif address in display.readings or len(text) > 3 or len(value) > 1:
        display.readings[address] = text
    else:
        display.values[address] = number = int.from_bytes(value)
        if number not in allowed.setdefault(address, _ANY_BYTE):
            allowed[address] |= {number}


def _take_lists(display: SimulatedDisplay, data: Mapping[str, str]) -> None:
    clockwork = display.clockwork
    for command in _LISTS:
        clockwork.lists[command] = [
            (slot[0], slot[1], slot[2]) if slot else None
            for slot in _slots(data, command, 3)
        ]
    clockwork.inputs = [int.from_bytes(slot) for slot in _slots(data, "fu", 1)]
    # No read gives the number of slots, but a timer in a late one proves it.
    if (used := max(len(clockwork.lists[command]) for command in _LISTS)) > SLOTS:
        display.faults.timer_slots = next(n for n in _LONGER_LISTS if n >= used)
    if order := _bytes(data.get("mj", "")):
        display.failover = list(order)


def _slots(data: Mapping[str, str], command: str, size: int) -> list[bytes]:
    """Return the contents of a list, up to its last slot in use."""
    codes = _SLOTS[:BRIGHTNESS_SLOTS] if command == "ss" else _SLOTS
    read = (_bytes(data.get(f"{command} {code}", ""))[-size:] for code in codes)
    empty = (bytes(size), b"\xff" * size)
    slots = [slot if len(slot) == size and slot not in empty else b"" for slot in read]
    while slots and not slots[-1]:
        slots.pop()
    return slots
