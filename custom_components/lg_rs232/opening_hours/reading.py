"""Reading opening hours from a Schedule helper and a calendar of closed days."""

import asyncio
from collections.abc import Collection, Iterable, Sequence
from datetime import date, datetime, time, timedelta
import logging
from typing import Any, NamedTuple, cast

from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE
from homeassistant.core import (
    Context,
    Event,
    EventStateReportedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import (
    async_track_state_change_event,
    async_track_state_report_event,
)
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..lg.display.timetable import WEEKDAYS
from ..lg.errors import InvalidInputError
from ..lg.features.weekly_hours import DAY, MINUTE, OpeningHours

_LOGGER = logging.getLogger(__name__)

DAYS_EACH_WAY = 8
CALENDAR_TIMEOUT = 30
READ_AGAIN_AFTER = timedelta(minutes=15)  # a remote calendar changes without a sign
RETRY_AFTER = timedelta(minutes=1)
# Workday's events stop at some date, which only a longer look tells from a closure.
_WORKDAY_LOOK_AHEAD = timedelta(days=60)


class Helpers(NamedTuple):
    """The entity ids that a display follows."""

    schedule: str
    closed_days: str | None


async def async_read_hours(
    hass: HomeAssistant, helpers: Helpers, context: Context | None = None
) -> OpeningHours:
    """Return the hours, with the closed days of the past week and the coming one."""
    if not _is_available(hass, helpers.schedule):
        raise InvalidInputError("unknown_schedule", entity_id=helpers.schedule)
    week = await _ask(hass, "get_schedule", helpers.schedule, context)
    blocks = tuple(
        (day * DAY + _minutes(block["from"]), day * DAY + _minutes(block["to"]))
        for day, name in enumerate(WEEKDAYS)
        for block in week[name]
    )
    if not helpers.closed_days:
        return OpeningHours(blocks)
    closed = await _closed_days(hass, helpers.closed_days, blocks, context)
    return OpeningHours(blocks, closed)


class WatchedHours:
    """The hours of one pair of helpers, read again when they may have changed."""

    def __init__(
        self, hass: HomeAssistant, helpers: Helpers, being_read: Collection[Helpers]
    ) -> None:
        """Watch the helpers. An edit often leaves their states as they were."""
        self._hass = hass
        self._helpers = helpers
        self._being_read = being_read
        self._result: OpeningHours | InvalidInputError | None = None
        self._read_at: datetime | None = None
        entity_ids = [entity_id for entity_id in helpers if entity_id]
        self._removers = (
            async_track_state_change_event(hass, entity_ids, self._outdate),
            async_track_state_report_event(hass, entity_ids, self._on_report),
        )

    @callback
    def _outdate(self, _event: Event[Any]) -> None:
        self._read_at = None

    @callback
    def _on_report(self, event: Event[EventStateReportedData]) -> None:
        """Home Assistant updates a calendar after each read of it, which is no edit."""
        if event.data["entity_id"] not in {h.closed_days for h in self._being_read}:
            self._outdate(event)

    @callback
    def async_stop(self) -> None:
        """Stop watching."""
        for remove in self._removers:
            remove()

    async def async_get(self) -> OpeningHours | InvalidInputError:
        """Return the hours, or why they cannot be read."""
        now, worked = dt_util.utcnow(), isinstance(self._result, OpeningHours)
        good_for = READ_AGAIN_AFTER if worked else RETRY_AFTER
        if not (self._result and self._read_at) or abs(now - self._read_at) > good_for:
            self._read_at = now
            try:
                self._result = await async_read_hours(self._hass, self._helpers)
            except InvalidInputError as err:
                self._result = err
        return self._result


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
    context: Context | None,
) -> frozenset[date]:
    """Return the days whose hours are covered by events; for Workday, the others."""
    registered = er.async_get(hass).async_get(calendar)
    platform = registered.platform if registered else None
    if platform == DOMAIN:
        raise InvalidInputError("calendar_of_timers", entity_id=calendar)
    of_working_days = platform == "workday"
    today = dt_util.start_of_local_day()
    reach = range(-DAYS_EACH_WAY, DAYS_EACH_WAY + 1)
    days = [today + timedelta(days=n) for n in reach]
    end = days[-1] + (_WORKDAY_LOOK_AHEAD if of_working_days else timedelta(days=1))
    events = await _events(hass, calendar, days[0], end, context)
    if of_working_days and not any(start >= days[-1] for start, _ in events):
        raise InvalidInputError("calendar_unreadable", entity_id=calendar)

    def is_covered(day: datetime) -> bool:
        offset = day.weekday() * DAY
        edges = [e - offset for b in blocks if b[0] // DAY == day.weekday() for e in b]
        first = day + timedelta(minutes=min(edges, default=0))
        last = day + timedelta(minutes=max(edges, default=DAY))
        return _cover(events, first, last)

    return frozenset(day.date() for day in days if is_covered(day) != of_working_days)


def _cover(
    events: Iterable[tuple[datetime, datetime]], first: datetime, last: datetime
) -> bool:
    """Whether events cover a span between them. One that ends at 23:59 ends the day."""
    for start, end in sorted(events):
        if start <= first:
            first = max(first, end + MINUTE * (end.time() >= time(23, 59)))
    return first >= last


async def _events(
    hass: HomeAssistant,
    calendar: str,
    start: datetime,
    end: datetime,
    context: Context | None,
) -> list[tuple[datetime, datetime]]:
    unreadable = InvalidInputError("calendar_unreadable", entity_id=calendar)
    if not _is_available(hass, calendar):
        raise unreadable
    span = {"start_date_time": start, "end_date_time": end}
    try:
        async with asyncio.timeout(CALENDAR_TIMEOUT):
            response = await _ask(hass, "get_events", calendar, context, **span)
        return [(_local(e["start"]), _local(e["end"])) for e in response["events"]]
    except Exception as err:  # another integration's calendar can raise anything
        _LOGGER.debug("Could not read %s: %r", calendar, err)
        raise unreadable from err


def _local(text: str) -> datetime:
    """Read a moment, or a date as its local midnight."""
    return dt_util.as_local(datetime.fromisoformat(text))
