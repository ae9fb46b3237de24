"""The "All displays" media player."""

from collections.abc import Sequence
import logging
from typing import override

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.debounce import Debouncer

from ..const import DOMAIN, unique_id_of
from ..coordinator import DisplayCoordinator
from ..entity import HubEntity
from ..hub.hub import LgConfigEntry
from .entity import GroupPlayer, summary_interval

_LOGGER = logging.getLogger(__name__)

_KEY = "all_displays"


@callback
def async_remove_all_displays(hass: HomeAssistant, entry: LgConfigEntry) -> None:
    """Remove the player that a hub had while it had several displays."""
    registry, unique_id = er.async_get(hass), unique_id_of(entry.entry_id, _KEY)
    if found := registry.async_get_entity_id(Platform.MEDIA_PLAYER, DOMAIN, unique_id):
        registry.async_remove(found)


class AllDisplaysPlayer(HubEntity, GroupPlayer):
    """Every display on a line."""

    def __init__(self, entry: LgConfigEntry) -> None:
        """Group the hub's displays."""
        super().__init__(entry, _KEY)
        self._entry = entry
        self._hub = entry.runtime_data

    @property
    @override
    def coordinators(self) -> Sequence[DisplayCoordinator]:
        return list(self._hub.coordinators.values())

    @property
    @override
    def group_name(self) -> str:
        device = self.device_entry
        return (device and device.name_by_user) or self._entry.title

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        debouncer = Debouncer(
            self.hass,
            _LOGGER,
            cooldown=summary_interval(len(self.coordinators)),
            immediate=True,
            function=self.async_show,
        )
        self.async_on_remove(debouncer.async_shutdown)
        for coordinator in self.coordinators:
            self.async_on_remove(
                coordinator.async_add_listener(
                    debouncer.async_schedule_call, self.reads
                )
            )
