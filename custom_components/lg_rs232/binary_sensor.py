"""The Problem and Responding sensors, and the readings that are true or false."""

from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import is_wall
from .coordinator import DisplayCoordinator
from .entity import DisplayEntity, SettingEntity, async_add_setting_entities
from .health.problem_sensors import DisplayProblem, WallProblem
from .hub.hub import LgConfigEntry
from .lg.profiles.settings import Flag

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the binary sensors."""
    if is_wall(entry):
        async_add_entities([WallProblem(entry)])
        return
    for subentry_id, coordinator in entry.runtime_data.coordinators.items():
        async_add_entities(
            [DisplayProblem(subentry_id), RespondingSensor(coordinator, "responding")],
            config_subentry_id=subentry_id,
        )
    async_add_setting_entities(entry, async_add_entities, Flag, LgBinarySensor)


class LgBinarySensor(SettingEntity[Flag], BinarySensorEntity):
    """A signal, or a fault."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Flag) -> None:
        """Mark a fault as a problem."""
        super().__init__(coordinator, setting)
        self._attr_device_class = (
            BinarySensorDeviceClass.PROBLEM
            if setting.key.endswith("_fault")
            else BinarySensorDeviceClass.CONNECTIVITY
        )

    @property
    @override
    def is_on(self) -> bool | None:
        return self.reported if isinstance(self.reported, bool) else None


class RespondingSensor(DisplayEntity, BinarySensorEntity):
    """On while a display answers, even if only to say that it is in standby."""

    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    @property
    @override
    def is_on(self) -> bool | None:
        return self.display.power.evidence.responding
