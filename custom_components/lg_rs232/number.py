"""Settings that are numbers."""

from typing import override

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberMode
from homeassistant.const import UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import is_wall
from .coordinator import DisplayCoordinator
from .entity import SettingEntity, async_add_setting_entities
from .hub.hub import LgConfigEntry
from .lg.profiles.settings import Range
from .wall.entities import WallBacklight
from .wall.wall import wall_of

PARALLEL_UPDATES = 0  # the line orders requests, and collapses a dragged slider's

_TYPED_IN = {"tile_id", "power_on_delay"}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the numbers."""
    if is_wall(entry):
        async_add_entities([WallBacklight(wall_of(entry))])
        return
    async_add_setting_entities(entry, async_add_entities, Range, LgNumber)


class LgNumber(SettingEntity[Range], NumberEntity):
    """A number, on the scale of the display's own menu."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Range) -> None:
        """Take the scale from the row."""
        super().__init__(coordinator, setting)
        self._attr_native_min_value = setting.low
        self._attr_native_max_value = setting.high
        self._attr_native_step = setting.step
        self._attr_native_unit_of_measurement = setting.unit
        self._attr_mode = (
            NumberMode.BOX if setting.key in _TYPED_IN else NumberMode.SLIDER
        )
        if setting.unit == UnitOfTime.SECONDS:
            self._attr_device_class = NumberDeviceClass.DURATION

    @property
    @override
    def native_value(self) -> int | None:
        return self.reported if isinstance(self.reported, int) else None

    @override
    async def async_set_native_value(self, value: float) -> None:
        await self.async_write(value)
