"""Opening hours, and the fewest timers for the coming week of them. No I/O.

All times are local, as on a display's clock.
"""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from itertools import combinations

from ..display.timetable import DAYS, PATTERNS, POWER_OFF, POWER_ON, WEEKDAYS, Timer

DAY = 24 * 60
MINUTE = timedelta(minutes=1)
# An off-timer is neither added nor taken out until this long past its time of day, in
# case the display's clock is slow.
SLOW_CLOCK = 2 * MINUTE


@dataclass(frozen=True)
class OpeningHours:
    """Weekly blocks, and dates that are closed from 00:00 to 24:00 in spite of them.

    A block is a start and an end, in minutes from Monday 00:00.
    """

    blocks: tuple[tuple[int, int], ...]
    closed: frozenset[date] = frozenset()

    @property
    def usual(self) -> OpeningHours:
        """The same hours with no closed day."""
        return OpeningHours(self.blocks)

    @property
    def clock_times(self) -> list[time]:
        """The times of day at which the display may have to be switched."""
        minutes = {0} | {edge % DAY for block in self.blocks for edge in block}
        return [time(*divmod(minute, 60)) for minute in sorted(minutes)]

    def is_open(self, moment: datetime) -> bool:
        """Whether the display is to be on."""
        minute = moment.weekday() * DAY + moment.hour * 60 + moment.minute
        return moment.date() not in self.closed and any(
            start <= minute < end for start, end in self.blocks
        )

    def opens(self, moment: datetime) -> bool:
        """Whether the display is to come on in this minute."""
        return self.is_open(moment) and not self.is_open(moment - MINUTE)

    def closes(self, moment: datetime) -> bool:
        """Whether the display is to go off in this minute."""
        return self.is_open(moment - MINUTE) and not self.is_open(moment)

    def open_since(self, now: datetime) -> datetime | None:
        """Return when the present period began, if that was in the past week."""
        return _open_since(self, _whole_minute(now)) if self.is_open(now) else None

    def timers(self, now: datetime) -> tuple[Timer, ...]:
        """Return the fewest weekly timers that keep these hours for the next 7 days.

        A pattern may include a day on which the timer changes nothing, if that saves a
        slot. A closed day keeps its off-timers.
        """
        now = _whole_minute(now)
        off_after = now - SLOW_CLOCK
        return _timers(self, now if self.is_open(now) else off_after, off_after)


def _whole_minute(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0, tzinfo=None)


def _week_after(after: datetime, at: time) -> list[datetime]:
    """Return the next seven moments at a time of day."""
    first = datetime.combine(after.date(), at)
    return [first + timedelta(days=days + (first <= after)) for days in range(7)]


# The two below are asked again and again, for each display with the same hours.
@lru_cache
def _open_since(hours: OpeningHours, now: datetime) -> datetime | None:
    before = now - timedelta(days=7)
    moments = (moment for at in hours.clock_times for moment in _week_after(before, at))
    return max(filter(hours.opens, moments), default=None)


@lru_cache
def _timers(
    hours: OpeningHours, on_after: datetime, off_after: datetime
) -> tuple[Timer, ...]:
    usual = hours.usual
    on: list[Timer] = []
    off: list[Timer] = []
    for at in hours.clock_times:
        week = {moment.weekday(): moment for moment in _week_after(on_after, at)}
        needed = {day for day, moment in week.items() if hours.opens(moment)}
        harmless = {day for day, moment in week.items() if hours.is_open(moment)}
        on += (Timer(POWER_ON, repeat, at) for repeat in _cover(needed, harmless))
        week = {moment.weekday(): moment for moment in _week_after(off_after, at)}
        needed = {day for day, m in week.items() if hours.closes(m) or usual.closes(m)}
        harmless = needed | {day for day, m in week.items() if not usual.is_open(m)}
        off += (Timer(POWER_OFF, repeat, at) for repeat in _cover(needed, harmless))
    if not (on or off) and hours.is_open(on_after):
        return (Timer(POWER_ON, "daily", time()),)
    return (*on, *off)


def _cover(needed: set[int], harmless: set[int]) -> list[str]:
    """Return the fewest repeats that cover the needed days and only harmless ones."""
    usable = [name for name, days in PATTERNS.items() if days <= harmless]
    covers = []
    for count in range(len(usable) + 1):
        for patterns in combinations(usable, count):
            left = needed.difference(*(DAYS[name] for name in patterns))
            covers.append([*patterns, *(WEEKDAYS[day] for day in sorted(left))])
    return min(covers, key=lambda names: (len(names), sum(len(DAYS[n]) for n in names)))
