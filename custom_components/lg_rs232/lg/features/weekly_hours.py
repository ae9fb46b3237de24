"""The fewest timers for a week of opening hours. No I/O."""

from collections.abc import Iterable
from datetime import time
from itertools import combinations

from ..display.timetable import DAYS, PATTERNS, POWER_OFF, POWER_ON, WEEKDAYS, Timer

DAY = 24 * 60
WEEK = 7 * DAY


def fewest_timers(blocks: Iterable[tuple[int, int]]) -> list[Timer]:
    """Return the fewest timers that keep a display on in exactly these blocks.

    A block is a start and an end, in minutes from Monday 00:00. A pattern may include a
    day on which the timer changes nothing, if that saves a slot.
    """
    on = {minute for start, end in blocks for minute in range(start, end)}
    if len(on) == WEEK:
        return [Timer(POWER_ON, "daily", time())]
    off = set(range(WEEK)) - on
    timers = []
    for kind, minutes in ((POWER_ON, on), (POWER_OFF, off)):
        edges = {minute for minute in minutes if (minute - 1) % WEEK not in minutes}
        for clock in sorted({edge % DAY for edge in edges}):
            needed = {day for day in range(7) if day * DAY + clock in edges}
            harmless = {day for day in range(7) if day * DAY + clock in minutes}
            at = time(*divmod(clock, 60))
            timers += [Timer(kind, repeat, at) for repeat in _cover(needed, harmless)]
    return timers


def _cover(needed: set[int], harmless: set[int]) -> list[str]:
    """Return the fewest repeats that cover the needed days and only harmless ones."""
    usable = [name for name, days in PATTERNS.items() if days <= harmless]
    covers = []
    for count in range(len(usable) + 1):
        for patterns in combinations(usable, count):
            left = needed.difference(*(DAYS[name] for name in patterns))
            covers.append([*patterns, *(WEEKDAYS[day] for day in sorted(left))])
    return min(covers, key=lambda names: (len(names), sum(len(DAYS[n]) for n in names)))
