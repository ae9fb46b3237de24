"""When the shop is open, and what a display's timers will do."""

from dataclasses import dataclass, field
from datetime import datetime, time, timedelta

from .allowances import TIMER_DAYS
from .clock import HOUR, instant, local

DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MIDNIGHT = 24 * 60
# The weekdays of each repeat code in LG's manual.
REPEATS = {2: range(7), 3: range(5), 4: range(6), 5: (5, 6), 6: (6,)} | {
    7 + day: (day,) for day in range(6)
}


def _midnights(now, days):
    today = datetime.combine(now, time())
    return [today + timedelta(days=n) for n in range(days + 1)]


@dataclass
class Hours:
    # By weekday, the minutes of opening and closing. Closing may be after midnight.
    week: dict
    closed: set = field(default_factory=set)

    def blocks(self, weekday):
        """Return a day's open minutes, with what is left over from the night before."""
        _, late = self.week.get((weekday - 1) % 7, (0, 0))
        start, end = self.week.get(weekday, (0, 0))
        blocks = (0, late - MIDNIGHT), (start, min(end, MIDNIGHT))
        return [(start, end) for start, end in blocks if start < end]

    def as_helper(self):
        """Return the week as a Schedule helper takes it."""
        return {
            name: [
                {"from": f"{a // 60:02}:{a % 60:02}", "to": f"{b // 60:02}:{b % 60:02}"}
                for a, b in self.blocks(weekday)
            ]
            for weekday, name in enumerate(DAYS)
        }

    def is_open(self, shown):
        minute = shown.hour * 60 + shown.minute
        return shown.date() not in self.closed and any(
            start <= minute < end for start, end in self.blocks(shown.weekday())
        )

    def call_for(self, timestamp):
        """Return whether a display should be on, or None if the hour is ambiguous."""
        now = local(timestamp)
        if local(timestamp + HOUR) - local(timestamp - HOUR) != timedelta(hours=2):
            two = datetime.combine(now, time(2))
            if any(
                edge.hour == 2 for edge in self.edges(two - timedelta.resolution, 0)
            ):
                return None
        return self.is_open(now)

    def edges(self, now, days):
        """Return the openings and closings after a local time, for some more days."""
        candidates = {
            midnight + timedelta(minutes=minute)
            for midnight in _midnights(now, days)
            for block in self.blocks(midnight.weekday())
            for minute in block
        }
        return sorted(
            at
            for at in candidates
            if at > now and self.is_open(at) != self.is_open(at - timedelta(minutes=1))
        )

    def next_edge(self, timestamp):
        """Return the next opening or closing, or else a time at which to ask again."""
        edges = [instant(edge) for edge in self.edges(local(timestamp), 1)]
        return min(
            (at for at in edges if at > timestamp), default=timestamp + 23 * HOUR
        )

    def are_kept_by(self, display, now):
        """Whether a display's timers alone would keep the hours in the coming days."""
        switches = dict(timer_switches(display, now, TIMER_DAYS))
        on, end = self.is_open(now), now + timedelta(days=TIMER_DAYS)
        for at in sorted({*switches, *self.edges(now, TIMER_DAYS)}):
            on = switches.get(at, on)
            if at < end and on != self.is_open(at):
                return False
        return True


def timer_switches(display, now, days):
    """Yield when a simulated display's timers will fire, and whether they switch on."""
    for entries, enabled, on in (("fe", "fc", False), ("fd", "fb", True)):
        if not display.values.get(enabled, 1):
            continue
        for repeat, hour, minute in filter(None, display.clockwork.lists[entries]):
            for midnight in _midnights(now, days):
                at = midnight.replace(hour=hour, minute=minute)
                if at > now and at.weekday() in REPEATS[repeat]:
                    yield at, on
