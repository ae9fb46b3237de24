"""Settings with named options."""

from typing import override

from homeassistant.components.select import SelectEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import is_wall
from .coordinator import DisplayCoordinator
from .entity import SettingEntity, async_add_setting_entities
from .hub.hub import LgConfigEntry
from .lg.profiles.settings import Choice
from .wall.entities import WallLayout
from .wall.wall import wall_of

PARALLEL_UPDATES = 0  # the line orders requests


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the selects."""
    if is_wall(entry):
        async_add_entities([WallLayout(wall_of(entry))])
        return
    async_add_setting_entities(entry, async_add_entities, Choice, LgSelect)


class LgSelect(SettingEntity[Choice], SelectEntity):
    """One of a setting's options."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Choice) -> None:
        """Take the options from the row."""
        super().__init__(coordinator, setting)
        self._attr_options = list(setting.options.values())

    @property
    @override
    def current_option(self) -> str | None:
        return self.reported if isinstance(self.reported, str) else None

    @override
    async def async_select_option(self, option: str) -> None:
        await self.async_write(option)
