"""A display's remote control."""

from collections.abc import Iterable
from typing import Any, override

from homeassistant.components.remote import (
    ATTR_DELAY_SECS,
    ATTR_NUM_REPEATS,
    DEFAULT_DELAY_SECS,
    RemoteEntity,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import SettingEntity, async_add_setting_entities
from .hub import LgConfigEntry
from .lg.profiles.settings import Command

PARALLEL_UPDATES = 0  # the line orders requests


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up a remote for each display whose profile has keys."""
    async_add_setting_entities(
        entry, async_add_entities, Command, LgRemote, only={"remote"}
    )


class LgRemote(SettingEntity[Command], RemoteEntity):
    """Presses keys. On and off are the display's power."""

    @property
    @override
    def suggested_object_id(self) -> str:
        """Keep the entity id short: the name is long, to say what the toggle does."""
        return "remote"

    @property
    @override
    def available(self) -> bool:
        """The power keys work in standby."""
        return self.display.reachable

    @property
    @override
    def is_on(self) -> bool | None:
        return self.display.power.on

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_switch_power(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_switch_power(False)

    @override
    async def async_send_command(self, command: Iterable[str], **kwargs: Any) -> None:
        delay = kwargs.get(ATTR_DELAY_SECS, DEFAULT_DELAY_SECS)
        with self.acting():
            await self.display.press(list(command), kwargs[ATTR_NUM_REPEATS], delay)
