"""Reading opening hours from a Schedule helper and calendars of closed days."""

import asyncio
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, time, timedelta
import logging
from typing import Any, NamedTuple, Self, cast

from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..const import CONF_SCHEDULE, DOMAIN, closed_days_of
from ..lg.display.timetable import WEEKDAYS
from ..lg.errors import InvalidInputError
from ..lg.features.weekly_hours import DAY, MINUTE, OpeningHours

_LOGGER = logging.getLogger(__name__)

EACH_WAY = timedelta(days=8)
CALENDAR_TIMEOUT = 30
# Workday's events stop at some date, which only a longer span tells from a closure.
_WORKDAY_LOOK_AHEAD = timedelta(days=60)


class Helpers(NamedTuple):
    """The entity ids that a display follows."""

    schedule: str
    closed_days: tuple[str, ...]

    @classmethod
    def from_options(cls, options: Mapping[str, Any]) -> Self | None:
        """Return the helpers that a display's options or an action's fields name."""
        if not (schedule := options.get(CONF_SCHEDULE)):
            return None
        return cls(schedule, tuple(dict.fromkeys(closed_days_of(options))))


class _Event(NamedTuple):
    start: datetime
    end: datetime
    summary: str


async def async_read_hours(
    hass: HomeAssistant,
    helpers: Helpers,
    context: Context | None = None,
    dates: tuple[date, date] | None = None,
) -> OpeningHours:
    """Return the hours, with the closed days from a week before `dates` to one after.

    The dates are a first and a last, and are today unless they are given.
    """
    if not _is_available(hass, helpers.schedule):
        raise InvalidInputError("unknown_schedule", entity_id=helpers.schedule)
    week = await _ask(hass, "get_schedule", helpers.schedule, context)
    blocks = tuple(
        (day * DAY + _minutes(block["from"]), day * DAY + _minutes(block["to"]))
        for day, name in enumerate(WEEKDAYS)
        for block in week[name]
    )
    first, last = dates or (dt_util.now().date(),) * 2
    start = dt_util.start_of_local_day(first - EACH_WAY)
    count = (last - first + 2 * EACH_WAY).days + 1
    days = [start + timedelta(days=n) for n in range(count)]
    closed: dict[date, str] = {}
    for calendar in helpers.closed_days:  # the first to close a day names it
        closed = await _closed_days(hass, calendar, blocks, days, context) | closed
    return OpeningHours(blocks, frozenset(closed.items()))


def _is_available(hass: HomeAssistant, entity_id: str) -> bool:
    state = hass.states.get(entity_id)
    return state is not None and state.state != STATE_UNAVAILABLE


async def _ask(
    hass: HomeAssistant,
    action: str,
    entity_id: str,
    context: Context | None,
    **data: datetime,
) -> dict[str, Any]:
    response = await hass.services.async_call(
        entity_id.partition(".")[0],
        action,
        {ATTR_ENTITY_ID: entity_id, **data},
        blocking=True,
        context=context,
        return_response=True,
    )
    return cast("dict[str, dict[str, Any]]", response)[entity_id]


def _minutes(moment: time) -> int:
    if moment >= time(23, 59, 59):  # the editor's 24:00
        return DAY
    if moment.second:
        raise InvalidInputError("time_has_seconds", value=moment)
    return moment.hour * 60 + moment.minute


async def _closed_days(
    hass: HomeAssistant,
    calendar: str,
    blocks: Sequence[tuple[int, int]],
    days: Sequence[datetime],
    context: Context | None,
) -> dict[date, str]:
    """Name the days whose hours are covered by events; for Workday, the other days."""
    registered = er.async_get(hass).async_get(calendar)
    platform = registered.platform if registered else None
    if platform == DOMAIN:
        raise InvalidInputError("calendar_of_timers", entity_id=calendar)
    of_working_days = platform == "workday"
    end = days[-1] + (_WORKDAY_LOOK_AHEAD if of_working_days else timedelta(days=1))
    events = sorted(await _events(hass, calendar, days[0], end, context))

    def covering(day: datetime) -> list[str]:
        offset = day.weekday() * DAY
        edges = [e - offset for b in blocks if b[0] // DAY == day.weekday() for e in b]
        first = day + timedelta(minutes=min(edges, default=0))
        last = day + timedelta(minutes=max(edges, default=DAY))
        return _covering(events, first, last)

    if not of_working_days:
        return {day.date(): ", ".join(s) for day in days if (s := covering(day))}
    known = [day for day in days if events and day <= events[-1].start]
    if any(abs(day - dt_util.now()) <= EACH_WAY for day in days[len(known) :]):
        raise InvalidInputError("calendar_unreadable", entity_id=calendar)
    name = state.name if (state := hass.states.get(calendar)) else calendar
    return {day.date(): name for day in known if not covering(day)}


def _covering(events: Iterable[_Event], first: datetime, last: datetime) -> list[str]:
    """Return the summaries of sorted events that together cover a span, if they do."""
    summaries = []
    for start, end, summary in events:
        if start <= first < min(end, last):
            first = end + MINUTE * (end.time() >= time(23, 59))  # which ends the day
            summaries.append(summary)
    return list(dict.fromkeys(summaries)) if first >= last else []


async def _events(
    hass: HomeAssistant,
    calendar: str,
    start: datetime,
    end: datetime,
    context: Context | None,
) -> list[_Event]:
    unreadable = InvalidInputError("calendar_unreadable", entity_id=calendar)
    if not _is_available(hass, calendar):
        raise unreadable
    span = {"start_date_time": start, "end_date_time": end}
    try:
        async with asyncio.timeout(CALENDAR_TIMEOUT):
            response = await _ask(hass, "get_events", calendar, context, **span)
        return [
            _Event(_local(e["start"]), _local(e["end"]), e.get("summary", ""))
            for e in response["events"]
        ]
    except Exception as err:  # another integration's calendar can raise anything
        _LOGGER.debug("Could not read %s: %r", calendar, err)
        raise unreadable from err


def _local(text: str) -> datetime:
    """Read a moment, or a date as its local midnight."""
    return dt_util.as_local(datetime.fromisoformat(text))
