"""When a display will be on: by the hours that it follows, or else by its timers."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, time, timedelta
from functools import partial
from typing import Any, override

from homeassistant.components.calendar import CalendarEntity, CalendarEvent
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.restore_state import RestoredExtraData, RestoreEntity
from homeassistant.util import dt as dt_util

from .coordinator import DisplayCoordinator
from .entity import SettingEntity, async_add_setting_entities
from .errors import async_describe, failure, invalid_input
from .hub.hub import LgConfigEntry
from .lg.display.timetable import Timer
from .lg.errors import InvalidInputError
from .lg.features.on_periods import MARGIN, ONCE, Firing, OnceTimers, on_periods
from .lg.features.weekly_hours import OpeningHours
from .lg.profiles.settings import Compound
from .opening_hours import follower_of
from .opening_hours.reading import async_read_hours

PARALLEL_UPDATES = 0

LONGEST_SPAN_YEARS = 5
YEARS = range(1970, 9999)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the calendars."""
    async_add_setting_entities(
        entry, async_add_entities, Compound, TimerCalendar, only={"timers"}
    )


class TimerCalendar(SettingEntity[Compound], CalendarEntity, RestoreEntity):
    """The periods in which a display is on, and the days on which it is closed."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Compound) -> None:
        """Start from the timers that are remembered, if any."""
        super().__init__(coordinator, setting)
        self._follower = follower_of(coordinator.hass, coordinator.subentry.subentry_id)
        self._once = OnceTimers()
        self._timetable = self.display.timetable
        self._was_off = False

    @override
    async def async_added_to_hass(self) -> None:
        if stored := await self.async_get_last_extra_data():
            data = stored.as_dict()
            self._once = OnceTimers(_restore(data["held"]), _restore(data["fired"]))
        self._update_timetable()
        self._follower.listeners.append(self.async_write_ha_state)
        self.async_on_remove(
            partial(self._follower.listeners.remove, self.async_write_ha_state)
        )
        await super().async_added_to_hass()

    @property
    @override
    def extra_restore_state_data(self) -> RestoredExtraData:
        """The dates of the "once" timers, which the display does not hold."""
        return RestoredExtraData(
            {"held": _store(self._once.held), "fired": _store(self._once.fired)}
        )

    @property
    @override
    def available(self) -> bool:
        """The timers run while the display is off, which is when they matter."""
        if self._follower.hours:
            return True
        display, key = self.display, self.setting.key
        unreadable = not self._timetable and key in display.refused
        return display.reachable and key in display.settings and not unreadable

    @property
    @override
    def event(self) -> CalendarEvent | None:
        now = dt_util.now()
        event = next(self._events(self._follower.hours, now, now + MARGIN), None)
        # Home Assistant compares clock times. In the hour that comes twice, it would
        # wait for a start that has passed, and be woken again and again without pause.
        start = event.start_datetime_local if event else now
        if event and now < start and start.timestamp() <= now.timestamp():
            event.start = now.replace(second=0, microsecond=0)
        return event

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        if (
            start_date.year not in YEARS
            or end_date.year not in YEARS
            or end_date - start_date > timedelta(days=366 * LONGEST_SPAN_YEARS)
        ):
            raise invalid_input(
                "calendar_span",
                years=str(LONGEST_SPAN_YEARS),
                first=str(YEARS[0]),
                last=str(YEARS[-1]),
            )
        start, end = dt_util.as_local(start_date), dt_util.as_local(end_date)
        hours, dates = None, (start.date(), (end - timedelta.resolution).date())
        if helpers := self._follower.helpers:
            with suppress(InvalidInputError):  # a repair says so, and the timers apply
                hours = await async_read_hours(hass, helpers, dates=dates)
        events = list(self._events(hours, start, end))
        for day, reason in hours.lost_days(*dates).items() if hours else ():
            summary = async_describe(hass, failure("closed_day", reason=reason))
            events.append(CalendarEvent(day, day + timedelta(days=1), summary))
        return sorted(events, key=lambda event: event.start_datetime_local)

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._update_timetable()
        super()._handle_coordinator_update()

    def _update_timetable(self) -> None:
        before, timetable = self._timetable, self.display.timetable
        just_read = timetable is not before
        if timetable:
            self._once.update(
                timetable, dt_util.now(), just_read=just_read, came_on=self._was_off
            )
        self._timetable = timetable
        off = self.display.power.on is False
        self._was_off = off or (self._was_off and not just_read)

    def _events(
        self, hours: OpeningHours | None, start: datetime, end: datetime
    ) -> Iterator[CalendarEvent]:
        """Yield the periods that touch a span: those of the hours, if there are any."""
        timetable, now = self._timetable, dt_util.utcnow()
        if hours:
            sources = (t.source for t in timetable.timers) if timetable else ()
            source = next(filter(None, sources), None)
            first, last = (start - MARGIN).date(), (end + MARGIN).date()
            for begins, ends in hours.open_periods(first, last, start.tzinfo):
                if begins < end and ends > start:
                    yield self._event(begins, ends, source)
        elif timetable:
            for begins, ends, timer in on_periods(timetable, self._once, start, end):
                if timer.repeat != ONCE or ends > now:
                    yield self._event(begins, ends, timer.source)

    def _event(self, start: datetime, end: datetime, code: int | None) -> CalendarEvent:
        name, source = self.display.name, self.display.sources.name_for(code)
        summary = f"{name} ({source})" if source else name
        return CalendarEvent(dt_util.as_local(start), dt_util.as_local(end), summary)


def _store(firings: list[Firing]) -> list[list[Any]]:
    return [
        [moment.isoformat(), timer.kind, timer.time.isoformat(), timer.source]
        for moment, timer in firings
    ]


def _restore(stored: list[list[Any]]) -> list[Firing]:
    return [
        Firing(
            dt_util.as_local(datetime.fromisoformat(moment)),
            Timer(kind, ONCE, time.fromisoformat(at), source),
        )
        for moment, kind, at, source in stored
    ]
