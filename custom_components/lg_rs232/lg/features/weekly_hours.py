"""Opening hours, and the fewest timers for the coming week of them. No I/O.

Blocks and timers are in local time, as on a display's clock. Periods are in UTC.
"""

from bisect import bisect_right
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import cached_property, lru_cache
from itertools import combinations
from typing import NamedTuple

from ..display.timetable import DAYS, PATTERNS, POWER_OFF, POWER_ON, WEEKDAYS, Timer

DAY = 24 * 60
MINUTE = timedelta(minutes=1)
WEEK = timedelta(days=7)
# An off-timer is not changed until this long after its time of day, because a display
# whose clock is slow may have yet to run it.
SLOW_CLOCK = 2 * MINUTE


def instant(local: datetime) -> datetime:
    """Return in UTC when the clocks first show a local time, or else skip past it.

    Python compares two times of one zone by the clock, on which an hour can come twice.
    """
    local = local.replace(fold=0)
    while local.astimezone(UTC).astimezone(local.tzinfo).time() != local.time():
        local += MINUTE
    return local.astimezone(UTC)


class Span(NamedTuple):
    """An open or closed time. A start or an end that is over a week away is None."""

    open: bool
    start: datetime | None
    end: datetime | None


@dataclass(frozen=True)
class OpeningHours:
    """Weekly blocks, and dates that are closed from 00:00 to 24:00 in spite of them.

    A block is a start and an end, in minutes from Monday 00:00.
    """

    blocks: tuple[tuple[int, int], ...]
    closed: frozenset[tuple[date, str]] = frozenset()  # each with its reason

    @cached_property
    def _reasons(self) -> dict[date, str]:
        return dict(self.closed)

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
        return moment.date() not in self._reasons and any(
            start <= minute < end for start, end in self.blocks
        )

    def opens(self, moment: datetime) -> bool:
        """Whether the display is to come on in this minute."""
        return self.is_open(moment) and not self.is_open(moment - MINUTE)

    def closes(self, moment: datetime) -> bool:
        """Whether the display is to go off in this minute."""
        return self.is_open(moment - MINUTE) and not self.is_open(moment)

    def lost_days(self, first: date, last: date) -> dict[date, str]:
        """Return the closed days that would otherwise be open, with their reasons."""
        weekdays = {start // DAY for start, _ in self.blocks}
        return {
            day: reason
            for day, reason in sorted(self.closed)
            if first <= day <= last and day.weekday() in weekdays
        }

    def open_periods(
        self, first: date, last: date, zone: tzinfo | None
    ) -> list[tuple[datetime, datetime]]:
        """Return the start and end of each open period, cut off at these dates."""
        periods: list[tuple[datetime, datetime]] = []
        for days in range((last - first).days + 1):
            day = first + timedelta(days=days)
            monday = datetime.combine(day - timedelta(day.weekday()), time(), zone)
            for block in sorted(self.blocks) if day not in self._reasons else ():
                if block[0] // DAY == day.weekday():
                    start, end = (instant(monday + edge * MINUTE) for edge in block)
                    if periods and periods[-1][1] >= start:
                        start = periods.pop()[0]
                    if start < end:
                        periods.append((start, end))
        return periods

    def span_at(self, now: datetime) -> Span:
        """Return the open or closed time that a local moment is in."""
        edges = _edges(self, now.date(), now.tzinfo)
        passed = bisect_right(edges, now.timestamp(), key=datetime.timestamp)
        start = edges[passed - 1] if passed else None
        end = edges[passed] if passed < len(edges) else None
        # The first and the last edge may be only where the two weeks were cut off.
        return Span(
            passed % 2 == 1,
            start if start and start > _midnight(now, -WEEK) else None,
            end if end and end < _midnight(now, WEEK + DAY * MINUTE) else None,
        )

    def timers(self, now: datetime) -> tuple[Timer, ...]:
        """Return the fewest weekly timers that keep these hours for the next 7 days.

        A pattern may include a day on which the timer changes nothing, if that saves a
        slot. A closed day keeps its off-timers.
        """
        now = _whole_minute(now)
        off_after = now - SLOW_CLOCK
        return _timers(self, now if self.is_open(now) else off_after, off_after)


def _midnight(now: datetime, shift: timedelta) -> datetime:
    return instant(datetime.combine(now.date() + shift, time(), now.tzinfo))


def _whole_minute(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0, tzinfo=None)


def _week_after(after: datetime, at: time) -> list[datetime]:
    """Return the next seven moments at a time of day."""
    first = datetime.combine(after.date(), at)
    return [first + timedelta(days=days + (first <= after)) for days in range(7)]


# The two functions below are called every few seconds for each display.
@lru_cache
def _edges(hours: OpeningHours, today: date, zone: tzinfo | None) -> list[datetime]:
    periods = hours.open_periods(today - WEEK, today + WEEK, zone)
    return [edge for period in periods for edge in period]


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
