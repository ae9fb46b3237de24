"""Readings of a display."""

from dataclasses import replace
from typing import override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import (
    LIGHT_LUX,
    PERCENTAGE,
    UnitOfTemperature,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .backups.sensor import async_add_backup_sensors
from .const import is_wall
from .coordinator import DisplayCoordinator
from .entity import SettingEntity, async_add_setting_entities
from .health.line_sensors import LINE_SENSORS, LineSensor
from .hub.hub import LgConfigEntry
from .lg.profiles.settings import Compound, NamedReading, Reading, Setting, Value
from .opening_hours.sensor import async_add_opening_hours_sensors
from .wall.entities import HottestPanel
from .wall.wall import wall_of

PARALLEL_UPDATES = 0

_TEMPERATURE = SensorEntityDescription(
    key="temperature",
    device_class=SensorDeviceClass.TEMPERATURE,
    native_unit_of_measurement=UnitOfTemperature.CELSIUS,
    state_class=SensorStateClass.MEASUREMENT,
    suggested_display_precision=0,
)
DESCRIPTIONS = {
    description.key: description
    for description in (
        _TEMPERATURE,
        *(
            replace(_TEMPERATURE, key=f"shutdown_temperature_{n}", state_class=None)
            for n in (1, 2, 3)
        ),
        SensorEntityDescription(
            key="hours",
            device_class=SensorDeviceClass.DURATION,
            native_unit_of_measurement=UnitOfTime.HOURS,
            state_class=SensorStateClass.TOTAL_INCREASING,
            suggested_display_precision=0,
        ),
        SensorEntityDescription(
            key="clock_drift",
            device_class=SensorDeviceClass.DURATION,
            native_unit_of_measurement=UnitOfTime.SECONDS,
            state_class=SensorStateClass.MEASUREMENT,
            suggested_display_precision=0,
        ),
        SensorEntityDescription(
            key="humidity",
            device_class=SensorDeviceClass.HUMIDITY,
            native_unit_of_measurement=PERCENTAGE,
            state_class=SensorStateClass.MEASUREMENT,
        ),
        SensorEntityDescription(
            key="illuminance",
            device_class=SensorDeviceClass.ILLUMINANCE,
            native_unit_of_measurement=LIGHT_LUX,
            state_class=SensorStateClass.MEASUREMENT,
        ),
        # The manuals give these two no unit.
        SensorEntityDescription(
            key="light_level", state_class=SensorStateClass.MEASUREMENT
        ),
        SensorEntityDescription(
            key="fan_speed", state_class=SensorStateClass.MEASUREMENT
        ),
    )
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the sensors."""
    if is_wall(entry):
        async_add_entities([HottestPanel(wall_of(entry))])
        return
    async_add_entities(LineSensor(entry, description) for description in LINE_SENSORS)
    async_add_opening_hours_sensors(hass, entry, async_add_entities)
    await async_add_backup_sensors(hass, entry, async_add_entities)
    async_add_setting_entities(entry, async_add_entities, Reading, LgSensor)
    async_add_setting_entities(entry, async_add_entities, NamedReading, LgSensor)
    async_add_setting_entities(
        entry, async_add_entities, Compound, LgSensor, only={"clock_drift"}
    )


class LgSensor(SettingEntity[Setting], SensorEntity):
    """One reading."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Setting) -> None:
        """Add units or options where the reading has them."""
        super().__init__(coordinator, setting)
        if isinstance(setting, NamedReading):
            self._attr_device_class = SensorDeviceClass.ENUM
            self._attr_options = list(setting.options.values())
        elif description := DESCRIPTIONS.get(setting.key):
            self.entity_description = description

    @property
    @override
    def native_value(self) -> Value | None:
        return self.reported

    @property
    @override
    def available(self) -> bool:
        """Operating hours do not change while the display is off, so they stay."""
        if self.setting.key == "hours":
            return self.display.reachable
        return super().available
