"""A display's remote control."""

from collections.abc import Iterable
from typing import Any, override

import voluptuous as vol

from homeassistant.components.remote import (
    ATTR_DELAY_SECS,
    ATTR_HOLD_SECS,
    ATTR_NUM_REPEATS,
    DEFAULT_DELAY_SECS,
    RemoteEntity,
)
from homeassistant.const import ATTR_COMMAND
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import SettingEntity, async_add_setting_entities
from .errors import invalid_input
from .hub.hub import LgConfigEntry
from .lg.features import keys
from .lg.profiles.settings import Command
from .services.fields import explained
from .services.keys import FIELDS

PARALLEL_UPDATES = 0  # the line orders requests

# Home Assistant's names for the fields of send_key, with the same limits.
_SCHEMA = explained(
    vol.Schema(
        {
            ATTR_COMMAND: FIELDS["key"],
            ATTR_NUM_REPEATS: FIELDS["repeat"],
            vol.Optional(ATTR_DELAY_SECS, default=DEFAULT_DELAY_SECS): FIELDS["delay"],
        },
        extra=vol.REMOVE_EXTRA,
    )
)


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
        """Keep the entity id short, although the name is long."""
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
        if kwargs.get(ATTR_HOLD_SECS):  # the protocol has presses only
            raise invalid_input("hold_not_supported")
        data = _SCHEMA({**kwargs, ATTR_COMMAND: list(command)})
        await self.async_wait_for_earlier_steps()
        with self.acting():
            await keys.press(
                self.display,
                data[ATTR_COMMAND],
                data[ATTR_NUM_REPEATS],
                data[ATTR_DELAY_SECS],
            )
