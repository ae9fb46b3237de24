"""One simulated display: its state, and what it answers."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime

from .clockwork import Clockwork
from .dialects import DIALECTS, Dialect
from .faults import DisplayFaults
from .network import Network
from .replies import NotGoodError, SilenceError

DEFAULT_THINK_TIME = 0.02
_PICTURE = ("kg", "kh", "ki", "kj", "kk", "mg")
_BACKLIGHT_IS_AUTOMATIC = 4
_MANUAL_FAILOVER = 2
_OWN_PLAYER = 0xE0
_STORED_MEDIA = b"\xe0\xe1\xe2"
# With FF, these act or may act, on at least one dialect.
_NO_READ = ("dd", "mc", "fk", "ju", "ma", "mb", "jx", "jv", "xt", "xv", "tn")
_SN_WITH_NO_READ = ("52", "76", "9c", "a7", "a8", "b8", "cb")


class SimulatedDisplay:
    """A display. Changing `on`, `values` or `readings` is like using its own remote."""

    def __init__(
        self,
        set_id: int,
        profile: str = "signage",
        *,
        on: bool = True,
        faults: DisplayFaults | None = None,
        dialect: Dialect | None = None,
    ) -> None:
        """Make a display with its factory settings. `dialect` is one model's own."""
        self.set_id = set_id
        self.profile = profile
        self.dialect = dialect or DIALECTS[profile]
        self.faults = faults or DisplayFaults()
        self.think_time = DEFAULT_THINK_TIME
        self.on = on
        self.values = dict(self.dialect.defaults)
        self.readings = dict(self.dialect.readings)
        if "fz" in self.readings:
            self.readings["fy"] = f"904KCXW{set_id:05}"
        self.clockwork = Clockwork(self.dialect, self.faults)
        self.network = Network()
        self.failover = list(self.dialect.failover)
        self.tiled = False
        self.wall = (2, 2)  # columns and rows, remembered while tile mode is off
        self.actions: list[tuple[str, list[int]]] = []
        self.banners = 0  # every write draws one on the screen
        self.damaged = False
        self.ready_at = 0.0
        self.on_power: list[Callable[[], None]] = []
        self._shutdown: asyncio.TimerHandle | None = None
        self._minute: datetime | None = None
        self._old_source = (0, 0.0)  # and until when a read gives it

    @property
    def keys(self) -> list[int]:
        """The key codes received so far."""
        return [data[0] for command, data in self.actions if command == "mc"]

    def switch(self, on: bool) -> None:
        """Switch on or off, with the deaf time that follows power-on."""
        if on and not self.on:
            deaf = self.faults.warm_up + self.values.get("fh", 0)
            self.ready_at = asyncio.get_running_loop().time() + deaf
        if self._shutdown and not on:
            self._shutdown.cancel()
            self._shutdown = None
        self.on = on
        for listener in self.on_power:
            listener()

    def run_timers(self) -> None:
        """Fire the timers of this minute, once."""
        with suppress(NotGoodError):
            minute = self.clockwork.now().replace(second=0, microsecond=0)
            if minute == self._minute:
                return
            self._minute, inputs = minute, self.clockwork.inputs[:]
            if (
                self.values.get("fc", 1)
                and self.clockwork.due("fe", minute) is not None
            ):
                self.switch(False)
            if (
                self.values.get("fb", 1)
                and (slot := self.clockwork.due("fd", minute)) is not None
            ):
                self.switch(True)
                if slot < len(inputs) and inputs[slot]:
                    self.values[self.dialect.input_command] = inputs[slot]

    def handle(self, command: str, groups: list[str]) -> str | None:
        """Carry out a request. Return the reply without its letter and ID, if any."""
        try:
            return f"OK{self._carry_out(command, groups)}"
        except NotGoodError:
            if self.faults.silent_in_place_of_ng and command != "ka":
                return None
            return f"NG{self.dialect.error_code or ''.join(groups)}"
        except SilenceError:
            return None

    def _carry_out(self, command: str, groups: list[str]) -> str:
        name = " ".join([command, *groups[:-1]])
        padded = command in ("ka", "kd", "ke") and groups[0] in ("00", "01")
        if padded and self.faults.needs_unpadded_data:
            raise SilenceError
        self._check_able(command, name, groups)
        if not is_read(command, groups) or command in self.faults.reads_with_a_banner:
            self.banners += 1
        if (
            command == "sn"
            and groups[0] in ("80", "81", "82")
            and self.dialect.has_clock
        ):
            return self.network.handle(groups)
        if any(len(group) > 2 for group in groups):
            raise NotGoodError
        data = [int(group, 16) for group in groups]
        echo = bytes(data[:-1]).hex()
        if name in self.readings and data[-1] == 0xFF:
            return echo + self.readings[name]
        if name in self.values:
            return f"{echo}{self._setting(name, data[-1]):02x}"
        return self._special(command, data).hex()

    def _check_able(self, command: str, name: str, groups: list[str]) -> None:
        faults = self.faults
        if self.on and asyncio.get_running_loop().time() < self.ready_at:
            raise SilenceError
        if faults.ignores & {command, name}:
            raise SilenceError
        if faults.refuses_reads and is_read(command, groups):
            raise NotGoodError
        if not self.on and not (faults.answers_in_standby and is_read(command, groups)):
            wakes = (command, groups) in (
                ("ka", ["01"]),
                ("ka", ["1"]),
                ("mc", ["08"]),
                ("mc", ["c4"]),
            )
            if not wakes and faults.standby_reply == "silent":
                raise SilenceError
            if not wakes and (command != "ka" or faults.standby_reply == "ng"):
                raise NotGoodError
        if (
            faults.refuses & {command, name}
            or (
                faults.playing_media
                and command not in self.dialect.answered_while_playing
            )
            or (faults.sound_to_arc and command in ("kf", "kt"))
            or (command == "mg" and self.values.get("jq") == _BACKLIGHT_IS_AUTOMATIC)
            or (command in ("di", "dj") and not self.tiled)
            or (
                command == "mj"
                and self.dialect.has_clock
                and self.values["mi"] != _MANUAL_FAILOVER
            )
            or ((command, groups, self.values.get("xb")) == ("kl", ["01"], _OWN_PLAYER))
            or (name == "sv 10" and not self.values.get("tz"))
        ):
            raise NotGoodError

    def _setting(self, name: str, value: int) -> int:
        now, is_source = (
            asyncio.get_running_loop().time(),
            name == self.dialect.input_command,
        )
        if value == 0xFF:
            old, until = self._old_source
            return old if is_source and now < until else self.values[name]
        beyond_wall = name == "di" and value > self.wall[0] * self.wall[1]
        if value not in self.dialect.allowed[name] or beyond_wall:
            raise NotGoodError
        if is_source and value != self.values[name]:
            self._old_source = (self.values[name], now + self.faults.source_lag)
        if name == "dx":  # each picture mode has values of its own
            self._reset_picture(shift=value)
        self.values[name] = (
            min(value, self.faults.volume_limit) if name == "kf" else value
        )
        return self.values[name]

    def _special(self, command: str, data: list[int]) -> bytes:
        dialect = self.dialect
        if command.startswith("a"):
            self.damaged = True
        elif command == "ka":
            return bytes([self._power(data)])
        elif command == "dd" and dialect.largest_wall and len(data) == 1:
            self._tile(data[0] >> 4, data[0] & 0x0F)
        elif command == "dz" and dialect.has_clock and data == [0xFF]:
            return bytes([self.tiled, *self.wall])
        elif (
            command in ("fa", "fx", "sd", "fd", "fe", "fu") and dialect.has_clock
        ) or (command == "ss" and self.values.get("sm")):
            return self.clockwork.handle(command, data)
        elif command in ("fa", "fb", "fc", "fd", "fe", "fu") and dialect.weekly_timers:
            return self._weekly(command, data)
        elif command == "mj" and dialect.failover:
            return self._failover(data)
        elif self.profile == "signage_webos" and (command, data) == ("jx", [0xFF]):
            return str(self.set_id).encode()
        elif self.profile == "signage_webos" and (command, data) == ("sn", [0xA8, 1]):
            self.values["xb"] = _OWN_PLAYER
        elif len(data) in dialect.actions.get(command, ()):
            self._act(command, data)
        else:
            raise NotGoodError
        return bytes(data)

    def _weekly(self, command: str, data: list[int]) -> bytes:
        """Of timers by weekday, only the read of the days that are on is simulated."""
        if command == "fa" or self.dialect.weekly_timers == "slots":
            return self.clockwork.handle(command, data)
        if command in ("fb", "fc") and data == [0xFF, 0xFF]:
            return bytes(2)
        raise NotGoodError

    def _failover(self, data: list[int]) -> bytes:
        """Take only a new order of the same inputs, and any storage in place of one."""

        def sockets(codes: list[int]) -> list[int]:
            return sorted(_OWN_PLAYER if c in _STORED_MEDIA else c for c in codes)

        if data != [0xFF]:
            if sockets(data) != sockets(self.failover):
                raise NotGoodError
            self.failover = data
        return bytes(self.failover)

    def _power(self, data: list[int]) -> int:
        match data:
            case [0xFF]:
                return self.on and not self.faults.always_says_off
            case [0 | 1 as on] if self.faults.ignores_power:
                self.faults.ignores_power -= 1
                return on
            case [0] if self.on and self.faults.shutdown_time:
                self._shutdown = (
                    self._shutdown
                    or asyncio.get_running_loop().call_later(
                        self.faults.shutdown_time, self.switch, False
                    )
                )
                return 0
            case [2] if self.profile == "signage_webos":
                self.on = False
            case [0 | 1 as on] if on != self.on or not self.faults.refuses_no_change:
                pass
            case _:
                raise NotGoodError
        self.switch(bool(data[0]))
        return data[0]

    def _tile(self, columns: int, rows: int) -> None:
        half_zero = not self.dialect.has_clock and bool(columns) != bool(rows)
        if max(columns, rows) > self.dialect.largest_wall or half_zero:
            raise NotGoodError
        self.tiled = columns * rows > 1
        if self.tiled:
            self.wall = (columns, rows)

    def _act(self, command: str, data: list[int]) -> None:
        if command == "mj" and data[-1] not in _STORED_MEDIA:
            raise NotGoodError
        self.actions.append((command, data))
        match command, data:
            case "fk", [0]:
                self._reset_picture(shift=0)
            case "fk", [code] if code == (1 if self.profile == "monitor" else 2):
                self.values, self.tiled = dict(self.dialect.defaults), False
                self.clockwork = Clockwork(self.dialect, self.faults)
            case "mc", [0x08 | 0xC4 | 0xC5 as key]:
                self.switch(not self.on if key == 0x08 else key == 0xC4)
            case "mc", [0x02 | 0x03 as key]:
                self.values["kf"] = min(max(self.values["kf"] + (-1) ** key, 0), 100)
            case "mc", [0x09]:
                self.values["ke"] ^= 1
            case "mc", [key] if key >= 0xFA:
                self.damaged = True

    def _reset_picture(self, shift: int) -> None:
        for name in _PICTURE:
            if name in self.values:
                self.values[name] = self.dialect.defaults[name] - shift


def is_read(command: str, groups: list[str]) -> bool:
    """Whether a request is a read that is safe on any LG display."""
    if command in _NO_READ or command.startswith("a"):
        return False
    if command == "sn" and groups[0] in _SN_WITH_NO_READ:
        return False
    if command in ("fd", "fe", "ss"):
        return groups[0].startswith(("f", "a"))
    if command in ("sd", "fb", "fc") and groups[0] == "00":
        return False
    return groups[-1] == "ff"
