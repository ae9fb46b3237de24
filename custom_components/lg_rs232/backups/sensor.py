"""The Last backup sensor, which a display gets with its first backup."""

from datetime import datetime
from typing import Any, override

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from ..const import unique_id_of
from ..coordinator import DisplayCoordinator
from ..hub.hub import LgConfigEntry
from .store import Backups, async_get_backups


async def async_add_backup_sensors(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a sensor for each display of a hub, now or once it has a backup."""
    backups = await async_get_backups(hass)
    for coordinator in entry.runtime_data.coordinators.values():
        _add_when_backed_up(backups, coordinator, async_add_entities)


def _add_when_backed_up(
    backups: Backups,
    coordinator: DisplayCoordinator,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    subentry_id, added = coordinator.subentry.subentry_id, False

    @callback
    def add_once() -> None:
        nonlocal added
        if not added and backups.stored(subentry_id):
            added = True
            sensor = LastBackup(backups, coordinator)
            async_add_entities([sensor], config_subentry_id=subentry_id)

    coordinator.config_entry.async_on_unload(
        backups.async_add_listener(subentry_id, add_once)
    )
    add_once()


class LastBackup(SensorEntity):
    """When the last backup was made. It is unknown for a backup of version 1."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    _attr_translation_key = "last_backup"
    _attr_device_class = SensorDeviceClass.TIMESTAMP
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, backups: Backups, coordinator: DisplayCoordinator) -> None:
        """Attach the sensor to the display's device."""
        self._backups = backups
        self._subentry_id = coordinator.subentry.subentry_id
        self._attr_unique_id = unique_id_of(self._subentry_id, "last_backup")
        self._attr_device_info = DeviceInfo(identifiers={coordinator.identifier})

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(
            self._backups.async_add_listener(
                self._subentry_id, self.async_write_ha_state
            )
        )

    @property
    @override
    def native_value(self) -> datetime | None:
        last = self._backups.stored(self._subentry_id)
        return dt_util.parse_datetime((last and last.get("made")) or "")

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        last = self._backups.stored(self._subentry_id)
        earlier = self._backups.stored(self._subentry_id, earlier=True)
        return {
            "serial_number": (last and last.get("serial_number")) or None,
            "has_timers": bool(last and last.get("timetable")),
            "earlier_backup": earlier and earlier.get("made"),
        }
