"""The clock of a signage display, and the lists that depend on it."""

from datetime import datetime, timedelta

from .faults import DisplayFaults
from .replies import NotGoodError, SilenceError

SLOTS = 7
BRIGHTNESS_SLOTS = 6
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

    def __init__(self, faults: DisplayFaults) -> None:
        """Start as a new display does, with the clock unset."""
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
            if entry and entry[1:] == now and moment.weekday() in _DAYS[entry[0]]:
                if entry[0] == 1:
                    self._delete(command, index)
                return index
        return None

    def handle(self, command: str, data: list[int]) -> bytes:
        """Carry out a request, and return the data of its reply."""
        if command == "fa":
            return self._date(data)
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
        match data:
            case [slot, 0xFF] if 0 <= slot - 0xF1 < len(self.inputs):
                return bytes([slot, self.inputs[slot - 0xF1]])
            case [0x40 | 0x60 | 0x70 | 0x90 | 0xA0 | 0xA1 | 0xD0 as code] if any(
                self.lists["fd"]
            ):
                self.inputs = [code, *self.inputs][:SLOTS]
                return bytes(data)
        raise NotGoodError

    def _list(self, command: str, data: list[int]) -> bytes:
        entries = self.lists[command]
        match data:
            case [0xE0, 0xFF, 0xFF]:
                for index in reversed(range(len(entries))):
                    self._delete(command, index)
            case [slot, 0xFF, 0xFF] if 0 <= slot - 0xE1 < len(entries):
                self._delete(command, slot - 0xE1)
            case [slot, 0xFF, 0xFF] if 0xF1 <= slot <= 0xF7:
                return bytes([slot, *self._slot(entries, slot - 0xF1)])
            case [hour, minute, level] if command == "ss":
                if hour > 23 or minute > 59 or level > 100:
                    raise NotGoodError
                self._add(entries, (hour, minute, level), BRIGHTNESS_SLOTS)
            case [repeat, hour, minute] if (
                repeat in _DAYS and hour < 24 and minute < 60
            ):
                self._add(entries, (repeat, hour, minute), SLOTS)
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

    def _add(self, entries: list[Entry | None], entry: Entry, slots: int) -> None:
        if None in entries:
            entries[entries.index(None)] = entry
        elif len(entries) >= slots:
            raise NotGoodError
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
