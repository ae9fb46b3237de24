"""When a display's timers keep it on. No I/O."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta, timezone
from typing import NamedTuple

from ..display.timetable import DAYS, POWER_OFF, POWER_ON, Timer, Timetable
from .weekly_hours import instant

ONCE = "once"
# Every timer fires within a week, so no period reaches further than this.
MARGIN = timedelta(days=8)
CLOCK_ERROR = timedelta(minutes=10)  # by which a display may fire early or late


class Firing(NamedTuple):
    """A timer, and a moment at which it fires."""

    moment: datetime
    timer: Timer


@dataclass
class OnceTimers:
    """When the "once" timers fire.

    Such a timer has no date: it fires next after it was first seen. The display then
    deletes it, while the period that it started goes on.
    """

    held: list[Firing] = field(default_factory=list)
    fired: list[Firing] = field(default_factory=list)

    def update(
        self, timetable: Timetable, now: datetime, *, just_read: bool, came_on: bool
    ) -> None:
        """Date the timers. They are from an earlier read unless `just_read`."""
        new = {
            timer.when: timer for timer in _active(timetable) if timer.repeat == ONCE
        }
        earlier, self.held = self.held, []
        for moment, timer in earlier:
            if timer.when in new and not (just_read and now > moment + CLOCK_ERROR):
                self.held.append(Firing(moment, new.pop(timer.when)))
            elif moment <= now or (came_on and moment <= now + CLOCK_ERROR):
                self.fired.append(Firing(min(moment, now), timer))
        for timer in new.values():
            moment = datetime.combine(now.date(), timer.time, now.tzinfo)
            self.held.append(Firing(moment + timedelta(days=moment <= now), timer))
        self.fired = [
            firing
            for firing in self.fired
            if firing.moment > now - MARGIN and firing.timer.kind in timetable.enabled
        ]


def on_periods(
    timetable: Timetable, once: OnceTimers, start: datetime, end: datetime
) -> Iterator[tuple[datetime, datetime, Timer]]:
    """Yield in UTC the periods that touch a local span, each with its on-timer.

    With no off-timer to end it, a period is shown until midnight.
    """
    weekly = [timer for timer in _active(timetable) if timer.repeat != ONCE]
    single = [*once.held, *once.fired]
    on_until = start - 2 * MARGIN
    for moment, timer in _firings(weekly, single, start - MARGIN, end):
        if timer.kind == POWER_ON and on_until <= moment:
            later = _firings(weekly, single, moment, moment + MARGIN)
            offs = (at for at, t in later if t.kind == POWER_OFF and at > moment)
            midnight = moment.replace(hour=0, minute=0, second=0, microsecond=0)
            on_until = next(offs, midnight + timedelta(days=1))
            begins, ends = instant(moment), instant(on_until)
            if begins < end and ends > max(begins, start):
                yield begins, ends, timer


def firings_near(
    timetable: Timetable, kind: str, now: datetime, clock_lag: timedelta
) -> list[datetime]:
    """Return in UTC when weekly timers of a kind fire, if that is about now."""
    weekly = [t for t in _active(timetable) if t.kind == kind and t.repeat != ONCE]
    # A display's clock keeps its UTC offset until it is set.
    shown = now.astimezone(timezone((now.utcoffset() or timedelta()) - clock_lag))
    firings = _firings(weekly, (), shown - CLOCK_ERROR, shown + CLOCK_ERROR)
    return [at.astimezone(UTC) for at, _ in firings if abs(at - shown) <= CLOCK_ERROR]


def _active(timetable: Timetable) -> Iterator[Timer]:
    return (timer for timer in timetable.timers if timer.kind in timetable.enabled)


def _firings(
    weekly: Sequence[Timer], single: Sequence[Firing], start: datetime, end: datetime
) -> Iterator[Firing]:
    """Yield in order the firings on the days from `start` to `end`."""
    for days in range((end.date() - start.date()).days + 1):
        date = start.date() + timedelta(days=days)
        firings = [firing for firing in single if firing.moment.date() == date]
        firings += (
            Firing(datetime.combine(date, timer.time, start.tzinfo), timer)
            for timer in weekly
            if date.weekday() in DAYS[timer.repeat]
        )
        yield from sorted(firings, key=lambda firing: firing.moment)
