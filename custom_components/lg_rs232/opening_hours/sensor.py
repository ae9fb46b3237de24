"""The Opening hours sensor, which a display has while it follows a helper."""

from datetime import timedelta
from functools import partial
from typing import Any, override

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from ..const import CONF_SCHEDULE, DOMAIN, unique_id_of
from ..hub.directory import async_get_directory
from ..hub.hub import LgConfigEntry
from .manager import follower_of

KEY = "opening_hours"


@callback
def async_add_opening_hours_sensors(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add and remove the sensors as the options change, which reloads nothing."""
    registry, added = er.async_get(hass), set[str]()

    @callback
    def update() -> None:
        for key, coordinator in entry.runtime_data.coordinators.items():
            if not coordinator.subentry.data.get(CONF_SCHEDULE):
                added.discard(key)
                if entity_id := registry.async_get_entity_id(
                    Platform.SENSOR, DOMAIN, unique_id_of(key, KEY)
                ):
                    registry.async_remove(entity_id)
            elif key not in added and key in entry.subentries:
                added.add(key)
                sensor = OpeningHoursSensor(hass, key)
                async_add_entities([sensor], config_subentry_id=key)

    update()
    entry.async_on_unload(async_get_directory(hass).async_add_listener(update))


class OpeningHoursSensor(SensorEntity):
    """Whether the hours call for the display to be on. It needs no connection."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    _attr_translation_key = KEY
    _attr_device_class = SensorDeviceClass.ENUM
    _unrecorded_attributes = frozenset({"schedule", "closed_days"})

    def __init__(self, hass: HomeAssistant, subentry_id: str) -> None:
        """Attach the sensor to a display's device."""
        self._follower = follower_of(hass, subentry_id)
        self._attr_options = ["open", "closed"]
        self._attr_unique_id = unique_id_of(subentry_id, KEY)
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, subentry_id)})

    @override
    async def async_added_to_hass(self) -> None:
        listeners = self._follower.listeners
        listeners.append(self.async_write_ha_state)
        self.async_on_remove(partial(listeners.remove, self.async_write_ha_state))

    @property
    @override
    def native_value(self) -> str | None:
        if not (period := self._follower.period):
            return None
        return "open" if period.open else "closed"

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        follower, today = self._follower, dt_util.now().date()
        until = follower.period.until if follower.period else None
        hours, helpers = follower.hours, follower.helpers
        closed = hours.lost_days(today, today + timedelta(days=7)) if hours else {}
        return {
            "until": dt_util.as_local(until).isoformat() if until else None,
            "schedule": helpers.schedule if helpers else None,
            "closed_days": [
                {"date": day.isoformat(), "name": name} for day, name in closed.items()
            ],
        }
