"""The clock of a display, and the lists that depend on it."""

from datetime import datetime, timedelta

from .dialects import Dialect
from .faults import DisplayFaults
from .replies import NotGoodError, SilenceError

SLOTS = 7
FLATRON_SLOTS = 4
BRIGHTNESS_SLOTS = 6
_READ = bytes.fromhex("f1 f2 f3 f4 f5 f6 f7 f8 f9 fa fb fc fd fe ff a1 a2 a3 a4 a5 a6")
_DELETE = bytes.fromhex(
    "e1 e2 e3 e4 e5 e6 e7 e8 e9 ea eb ec ed ee ef b1 b2 b3 b4 b5 b6"
)
_A_MONDAY = datetime(2024, 1, 1)
# Python's weekdays for each repeat code. Code 1, once, fires on any day.
_DAYS = {
    1: range(7),
    2: range(7),
    3: range(5),
    4: range(6),
    5: range(5, 7),
    6: range(6, 7),
    **{7 + day: range(day, day + 1) for day in range(6)},
}

type Entry = tuple[int, int, int]


class Clockwork:
    """Date, time, daylight saving, timers and the brightness schedule."""

    def __init__(self, dialect: Dialect, faults: DisplayFaults) -> None:
        """Start as a new display does, with the clock unset."""
        self.dialect = dialect
        self.faults = faults
        self.offset: timedelta | None = None
        self.lists: dict[str, list[Entry | None]] = {"fd": [], "fe": [], "ss": []}
        self.inputs: list[int] = []
        self.daylight_saving: dict[int, list[int]] = {}

    def now(self) -> datetime:
        """Return what the clock shows."""
        if self.offset is None:
            raise NotGoodError
        return datetime.now() + self.offset

    def set(self, moment: datetime) -> None:
        """Set the clock."""
        self.offset = moment - datetime.now()

    def due(self, command: str, moment: datetime) -> int | None:
        """Return the index of a timer that fires in this minute. `once` is used up."""
        entries = self.lists[command]
        for index, entry in enumerate(entries):
            now = (moment.hour, moment.minute)
            if entry and entry[1:] == now and self._fires_on(entry[0], moment):
                if entry[0] == 1 and not self.dialect.weekly_timers:
                    self._delete(command, index)
                return index
        return None

    def handle(self, command: str, data: list[int]) -> bytes:
        """Carry out a request, and return the data of its reply."""
        if command == "fa":
            return (
                self._weekday(data) if self.dialect.weekly_timers else self._date(data)
            )
        now = self.now()
        match command, data:
            case "fx", [0xFF]:
                return bytes([now.hour, now.minute, now.second])
            case "fx", [hour, minute, second] if hour < 24 and max(minute, second) < 60:
                self.set(now.replace(hour=hour, minute=minute, second=second))
            case "sd", _:
                return self._daylight_saving(data)
            case "fu", _:
                return self._input(data)
            case "fd" | "fe" | "ss", _:
                return self._list(command, data)
            case _:
                raise NotGoodError
        return bytes(data)

    def _fires_on(self, repeat: int, moment: datetime) -> bool:
        if self.dialect.weekly_timers:  # a bit for each day, and one for daily
            return bool(repeat & (0x80 | 1 << moment.weekday()))
        return moment.weekday() in _DAYS.get(repeat, ())

    def _slots(self, command: str) -> int:
        if command == "ss":
            return BRIGHTNESS_SLOTS
        usual = FLATRON_SLOTS if self.dialect.weekly_timers else SLOTS
        return self.faults.timer_slots or usual

    def _weekday(self, data: list[int]) -> bytes:
        match data:
            case [0xFF, 0xFF, 0xFF]:
                now = self.now()
                return bytes([now.weekday(), now.hour, now.minute])
            case [day, hour, minute] if day < 7 and hour < 24 and minute < 60:
                self.set(_A_MONDAY + timedelta(days=day, hours=hour, minutes=minute))
                return bytes(data)
        raise NotGoodError

    def _date(self, data: list[int]) -> bytes:
        if data == [0xFF]:
            now = self.now()
            return bytes([now.year - 2010, now.month, now.day])
        if len(data) != 3 or not 0x04 <= data[0] <= 0x1B:
            raise NotGoodError
        now = datetime.min if self.offset is None else self.now()
        try:
            self.set(now.replace(year=2010 + data[0], month=data[1], day=data[2]))
        except ValueError as err:
            raise NotGoodError from err
        return bytes(data)

    def _daylight_saving(self, data: list[int]) -> bytes:
        match data:
            case [0, 0xFF, 0xFF, 0xFF, 0xFF]:
                self.daylight_saving.clear()
            case [part, 0xFF, 0xFF, 0xFF, 0xFF] if part in self.daylight_saving:
                return bytes([part, *self.daylight_saving[part]])
            case [1 | 2 as part, month, week, day, hour] if (
                1 <= month <= 12 and 1 <= week <= 6 and day <= 6 and hour < 24
            ):
                self.daylight_saving[part] = data[1:]
            case _:
                raise NotGoodError
        return bytes(data)

    def _input(self, data: list[int]) -> bytes:
        known, slots = self.dialect.timer_inputs, self._slots("fu")
        by_slot = bool(self.dialect.weekly_timers)
        match data:
            case [slot, 0xFF] if slot in _READ[: len(self.inputs)]:
                return bytes([slot, self.inputs[_READ.index(slot)]])
            case [slot, code] if by_slot and slot in _READ[:slots] and code in known:
                self.inputs += [0] * (slots - len(self.inputs))
                self.inputs[_READ.index(slot)] = code
            case [code] if not by_slot and code in known and any(self.lists["fd"]):
                self.inputs = [code, *self.inputs][:slots]
            case _:
                raise NotGoodError
        return bytes(data)

    def _list(self, command: str, data: list[int]) -> bytes:
        entries, slots = self.lists[command], self._slots(command)
        match data:
            case [0xE0, 0xFF, 0xFF]:
                for index in reversed(range(len(entries))):
                    self._delete(command, index)
            case [0xFF, 0xFF, 0xFF] if command == "ss":
                return bytes(byte for entry in entries for byte in entry or ())
            case [slot, 0xFF, 0xFF] if slot in _DELETE[: len(entries)]:
                self._delete(command, _DELETE.index(slot))
            case [slot, 0xFF, 0xFF] if slot in _READ[:slots]:
                entry = self._slot(entries, _READ.index(slot))
                return bytes(entry if self.faults.leaves_out_slot else [slot, *entry])
            case [slot, 0xFF, 0xFF] if slot in _READ:
                silent = self.faults.missing_slot_reply == "silent"
                raise SilenceError if silent else NotGoodError
            case [hour, minute, level] if command == "ss":
                if hour > 23 or minute > 59 or level > 100:
                    raise NotGoodError
                self._add(command, (hour, minute, level))
            case [repeat, hour, minute] if (
                repeat in self.dialect.repeats and hour < 24 and minute < 60
            ):
                self._add(command, (repeat, hour, minute))
            case _:
                raise NotGoodError
        return bytes(data)

    def _slot(self, entries: list[Entry | None], index: int) -> Entry:
        if index < len(entries) and (entry := entries[index]):
            return entry
        match self.faults.empty_slot_reply:
            case "zeros":
                return 0, 0, 0
            case "ones":
                return 0xFF, 0xFF, 0xFF
            case "silent":
                raise SilenceError
        raise NotGoodError

    def _add(self, command: str, entry: Entry) -> None:
        entries = self.lists[command]
        if None not in entries and len(entries) >= self._slots(command):
            if self.faults.full_list == "ng":
                raise NotGoodError
            if self.faults.full_list == "ignores":
                return
            self._delete(command, 0)
        if None in entries:
            entries[entries.index(None)] = entry
        elif self.faults.new_timer_goes == "first":
            entries.insert(0, entry)
        else:
            entries.append(entry)
            if self.faults.new_timer_goes == "by_time":
                entries.sort(key=lambda timer: timer[1:] if timer else ())

    def _delete(self, command: str, index: int) -> None:
        if self.faults.new_timer_goes == "first_gap":
            self.lists[command][index] = None
            return
        del self.lists[command][index]
        if command == "fd" and self.faults.deletes_input_with_timer:
            del self.inputs[index : index + 1]
