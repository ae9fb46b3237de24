"""Settings that are on or off."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import SettingEntity, async_add_setting_entities
from .hub.hub import LgConfigEntry
from .lg.profiles.settings import Toggle
from .opening_hours import raise_if_following
from .targets.call_targets import async_get_call_targets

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
        """Ignore "all switches", which means neither Screen off nor a key lock."""
        if async_get_call_targets(self.hass).is_all(self._context):
            return
        if not on and self.setting.key in ("on_timers", "off_timers"):
            with self.acting():
                raise_if_following(self.hass, self.display)
        await self.async_write(on)
