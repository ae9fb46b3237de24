"""The sensors that show the health of a line, and which displays answer on it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import EntityCategory, UnitOfTime

from ..entity import DisplayEntity, HubEntity
from ..hub.hub import LgConfigEntry
from ..lg.line.line import Line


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


class RespondingSensor(DisplayEntity, BinarySensorEntity):
    """On while a display answers, even if only to say that it is in standby."""

    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    @property
    @override
    def is_on(self) -> bool | None:
        return self.display.power.evidence.responding
