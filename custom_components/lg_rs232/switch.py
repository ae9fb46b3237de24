"""Settings that are on or off."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import SettingEntity, async_add_setting_entities
from .hub.hub import LgConfigEntry
from .lg.profiles.settings import Toggle
from .opening_hours import raise_if_following

PARALLEL_UPDATES = 0  # the line orders requests


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the switches."""
    async_add_setting_entities(entry, async_add_entities, Toggle, LgSwitch)


class LgSwitch(SettingEntity[Toggle], SwitchEntity):
    """A setting that is on or off."""

    @property
    @override
    def is_on(self) -> bool | None:
        return self.reported if isinstance(self.reported, bool) else None

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        await self._async_set(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        await self._async_set(False)

    async def _async_set(self, on: bool) -> None:
        key = self.setting.key

        async def write(_share: object) -> None:
            if not on and key in ("on_timers", "off_timers"):
                raise_if_following(self.hass, self.display)
            await self.display.write(key, on)

        await self.async_act_on_setting(key, on, write)
