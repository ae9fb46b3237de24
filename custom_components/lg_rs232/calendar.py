"""When a display's own timers will have it on."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import Any, override

from homeassistant.components.calendar import CalendarEntity, CalendarEvent
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.restore_state import RestoredExtraData, RestoreEntity
from homeassistant.util import dt as dt_util

from .coordinator import DisplayCoordinator
from .entity import SettingEntity, async_add_setting_entities
from .errors import invalid_input
from .hub.hub import LgConfigEntry
from .lg.display.timetable import Timer
from .lg.features.on_periods import MARGIN, ONCE, Firing, OnceTimers, on_periods
from .lg.profiles.settings import Compound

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
    """The on-periods that follow from the timers as last read."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Compound) -> None:
        """Start from the timers that are remembered, if any."""
        super().__init__(coordinator, setting)
        self._once = OnceTimers()
        self._timetable = self.display.timetable
        self._was_off = False

    @override
    async def async_added_to_hass(self) -> None:
        if stored := await self.async_get_last_extra_data():
            data = stored.as_dict()
            self._once = OnceTimers(_restore(data["held"]), _restore(data["fired"]))
        self._take_timetable()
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
        display, key = self.display, self.setting.key
        unreadable = not self._timetable and key in display.refused
        return display.reachable and key in display.settings and not unreadable

    @property
    @override
    def event(self) -> CalendarEvent | None:
        now = dt_util.now()
        return next(self._events(now, now + MARGIN), None)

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
        return list(
            self._events(dt_util.as_local(start_date), dt_util.as_local(end_date))
        )

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self._take_timetable()
        super()._handle_coordinator_update()

    def _take_timetable(self) -> None:
        before, timetable = self._timetable, self.display.timetable
        just_read = timetable is not before
        if timetable:
            self._once.update(
                timetable, dt_util.now(), just_read=just_read, came_on=self._was_off
            )
        self._timetable = timetable
        off = self.display.power.on is False
        self._was_off = off or (self._was_off and not just_read)

    def _events(self, start: datetime, end: datetime) -> Iterator[CalendarEvent]:
        display, now = self.display, dt_util.now()
        if not self._timetable:
            return
        for begins, ends, timer in on_periods(self._timetable, self._once, start, end):
            if timer.repeat != ONCE or ends > now:
                source = display.sources.name_for(timer.source)
                summary = f"{display.name} ({source})" if source else display.name
                yield CalendarEvent(start=begins, end=ends, summary=summary)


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
