"""Commands that have no value."""

from typing import override

from homeassistant.components.button import ButtonDeviceClass, ButtonEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import DisplayCoordinator
from .entity import SettingEntity, async_add_setting_entities
from .hub import LgConfigEntry
from .lg.features import clock
from .lg.profiles.settings import Command, Trigger

PARALLEL_UPDATES = 0  # the line orders requests


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the buttons."""
    async_add_setting_entities(entry, async_add_entities, Trigger, LgButton)
    async_add_setting_entities(
        entry, async_add_entities, Command, SyncClockButton, only={"clock"}
    )


class LgButton(SettingEntity[Trigger], ButtonEntity):
    """Sends one fixed command."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Trigger) -> None:
        """Mark a restart as one."""
        super().__init__(coordinator, setting)
        if setting.key == "restart":
            self._attr_device_class = ButtonDeviceClass.RESTART

    @override
    async def async_press(self) -> None:
        with self.acting():
            await self.display.trigger(self.setting.key)


class SyncClockButton(SettingEntity[Command], ButtonEntity):
    """Sets the display's clock to Home Assistant's."""

    @override
    async def async_press(self) -> None:
        with self.acting():
            await clock.sync(self.display)
