"""Commands that have no value."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.button import (
    ButtonDeviceClass,
    ButtonEntity,
    ButtonEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import is_wall, unique_id_of
from .coordinator import DisplayCoordinator
from .entity import SettingEntity, async_add_setting_entities
from .hub.hub import LgConfigEntry
from .lg.display.display import Display
from .lg.features import clock, identify
from .lg.profiles.settings import Setting, Trigger
from .wall.entities import WallIdentify
from .wall.wall import wall_of

PARALLEL_UPDATES = 0  # the line orders requests


@dataclass(frozen=True, kw_only=True)
class LgButtonDescription(ButtonEntityDescription):
    """Describes a button. Without `press_fn`, it fires the command of its row."""

    press_fn: Callable[[Display], Awaitable[object]] | None = None
    entity_category: EntityCategory = EntityCategory.CONFIG
    entity_registry_enabled_default: bool = False


# By the profile row that a button needs. Any other Trigger row gets a plain button.
DESCRIPTIONS = {
    "restart": LgButtonDescription(
        key="restart", device_class=ButtonDeviceClass.RESTART
    ),
    "clock": LgButtonDescription(key="clock", press_fn=clock.sync),
    "screen_off": LgButtonDescription(
        key="identify",
        device_class=ButtonDeviceClass.IDENTIFY,
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=True,
        press_fn=identify.blink,
    ),
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the buttons."""
    if is_wall(entry):
        async_add_entities([WallIdentify(wall_of(entry))])
        return
    others = [key for key, description in DESCRIPTIONS.items() if description.press_fn]
    async_add_setting_entities(entry, async_add_entities, Trigger, LgButton)
    async_add_setting_entities(entry, async_add_entities, Setting, LgButton, others)


class LgButton(SettingEntity[Setting], ButtonEntity):
    """A command that has no value."""

    entity_description: LgButtonDescription

    def __init__(self, coordinator: DisplayCoordinator, setting: Setting) -> None:
        """Describe the button. It shows no value, so nothing is polled for it."""
        super().__init__(coordinator, setting)
        description = DESCRIPTIONS.get(
            setting.key, LgButtonDescription(key=setting.key)
        )
        self.entity_description = description
        self.coordinator_context = ()
        self._attr_unique_id = unique_id_of(
            coordinator.subentry.subentry_id, description.key
        )
        self._attr_translation_key = description.key
        self._attr_entity_category = description.entity_category
        self._attr_entity_registry_enabled_default = (
            description.entity_registry_enabled_default
        )

    @override
    async def async_press(self) -> None:
        with self.acting():
            if press := self.entity_description.press_fn:
                await press(self.display)
            else:
                await self.display.trigger(self.setting.key)
