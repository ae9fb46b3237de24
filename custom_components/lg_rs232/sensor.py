"""Readings of a display, and figures about a line."""

from collections.abc import Callable
from dataclasses import dataclass, replace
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
    EntityCategory,
    UnitOfTemperature,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .backups.sensor import async_add_backup_sensors
from .const import is_wall
from .coordinator import DisplayCoordinator
from .entity import HubEntity, SettingEntity, async_add_setting_entities
from .hub.hub import LgConfigEntry
from .lg.line.line import Line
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


@dataclass(frozen=True, kw_only=True)
class LineSensorDescription(SensorEntityDescription):
    """Describes a figure about the line."""

    value_fn: Callable[[Line], int | None]
    state_class: SensorStateClass = SensorStateClass.TOTAL_INCREASING


LINE_SENSORS = (
    LineSensorDescription(
        key="reply_time",
        device_class=SensorDeviceClass.DURATION,
        native_unit_of_measurement=UnitOfTime.MILLISECONDS,
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=0,
        value_fn=lambda line: (
            round(t * 1000) if (t := line.pacing.reply_time) else None
        ),
    ),
    LineSensorDescription(
        key="requests", value_fn=lambda line: line.traffic.counters.requests
    ),
    LineSensorDescription(
        key="timeouts", value_fn=lambda line: line.traffic.counters.timeouts
    ),
    LineSensorDescription(
        key="stray_replies", value_fn=lambda line: line.traffic.counters.stray_replies
    ),
    LineSensorDescription(
        key="connections", value_fn=lambda line: line.link.connections
    ),
)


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


class LineSensor(HubEntity, SensorEntity):
    """A figure about the line, sampled at Home Assistant's usual interval."""

    entity_description: LineSensorDescription
    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _attr_entity_registry_enabled_default = False

    def __init__(
        self, entry: LgConfigEntry, description: LineSensorDescription
    ) -> None:
        """Describe the sensor."""
        super().__init__(entry, description.key)
        self.entity_description = description

    @property
    @override
    def native_value(self) -> int | None:
        return self.entity_description.value_fn(self.line)
