"""When a display's timers keep it on. No I/O."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from ..display.timetable import DAYS, POWER_OFF, POWER_ON, Timer, Timetable


def on_periods(
    timetable: Timetable, start: datetime, end: datetime, now: datetime
) -> Iterator[tuple[datetime, datetime, Timer]]:
    """Yield the periods that touch a span, each with the timer that starts it.

    With no off-timer to end it, a period is shown until midnight.
    """
    margin = timedelta(days=8)
    firings = sorted(
        _firings(timetable, start - margin, end + margin, now), key=_moment
    )
    offs = [moment for moment, timer in firings if timer.kind == POWER_OFF]
    on_until = start - 2 * margin
    for moment, timer in firings:
        if timer.kind == POWER_ON and moment >= on_until:
            midnight = moment.replace(hour=0, minute=0) + timedelta(days=1)
            on_until = next((off for off in offs if off > moment), midnight)
            if moment < end and on_until > start:
                yield moment, on_until, timer


def _firings(
    timetable: Timetable, start: datetime, end: datetime, now: datetime
) -> Iterator[tuple[datetime, Timer]]:
    dates = [start.date() + timedelta(days=n) for n in range((end - start).days + 1)]
    for timer in (
        timer for timer in timetable.timers if timer.kind in timetable.enabled
    ):
        if timer.repeat == "once":
            moment = datetime.combine(now.date(), timer.time, now.tzinfo)
            yield moment + timedelta(days=moment <= now), timer
            continue
        for date in (d for d in dates if d.weekday() in DAYS[timer.repeat]):
            yield datetime.combine(date, timer.time, now.tzinfo), timer


def _moment(firing: tuple[datetime, Timer]) -> datetime:
    return firing[0]
