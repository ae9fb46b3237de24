"""When a display's own timers will have it on."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import override

from homeassistant.components.calendar import CalendarEntity, CalendarEvent
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .entity import SettingEntity, async_add_setting_entities
from .hub import LgConfigEntry
from .lg.features.on_periods import on_periods
from .lg.profiles.settings import Compound

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the calendars."""
    async_add_setting_entities(
        entry, async_add_entities, Compound, TimerCalendar, only={"timers"}
    )


class TimerCalendar(SettingEntity[Compound], CalendarEntity):
    """The on-periods that follow from the timers as last read."""

    @property
    @override
    def available(self) -> bool:
        """The timers run while the display is off, which is when they matter."""
        return self.display.reachable

    @property
    @override
    def event(self) -> CalendarEvent | None:
        now = dt_util.now()
        return next(self._events(now, now + timedelta(days=8)), None)

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        return list(
            self._events(dt_util.as_local(start_date), dt_util.as_local(end_date))
        )

    def _events(self, start: datetime, end: datetime) -> Iterator[CalendarEvent]:
        display = self.display
        if not display.timetable:
            return
        for begins, ends, timer in on_periods(
            display.timetable, start, end, dt_util.now()
        ):
            source = display.sources.name_for(timer.source)
            summary = f"{display.name} ({source})" if source else display.name
            yield CalendarEvent(start=begins, end=ends, summary=summary)
