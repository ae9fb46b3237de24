"""Finding the displays of a wall. Hubs reload, so a member is not kept for long."""

from collections.abc import Iterable
from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from .devices import async_device_of
from .hub import LgConfigEntry


@dataclass(frozen=True)
class Member:
    """One display, as things stand now."""

    subentry_id: str
    # None once the display has been deleted.
    name: str | None = None
    entity_id: str | None = None
    # None too while the display is disabled, or its hub is not running.
    coordinator: DisplayCoordinator | None = None
    # Its hub should be running, and is not.
    stopped: bool = False

    @property
    def display(self) -> Display | None:
        """The display, if it can be addressed."""
        return self.coordinator.display if self.coordinator else None


def player_unique_id(subentry_id: str) -> str:
    """Return the unique id of a display's media player."""
    return f"{subentry_id}_display"


@callback
def async_hubs_by_display(hass: HomeAssistant) -> dict[str, LgConfigEntry]:
    """Return the hub of every display, by subentry id."""
    return {
        subentry_id: entry
        for entry in hass.config_entries.async_entries(DOMAIN)
        for subentry_id in entry.subentries
    }


@callback
def async_find_members(
    hass: HomeAssistant, subentry_ids: Iterable[str]
) -> list[Member]:
    """Look displays up."""
    hubs = async_hubs_by_display(hass)
    return [
        _find(hass, hubs[subentry_id], subentry_id)
        if subentry_id in hubs
        else Member(subentry_id)
        for subentry_id in subentry_ids
    ]


def _find(hass: HomeAssistant, hub: LgConfigEntry, subentry_id: str) -> Member:
    entity_id = er.async_get(hass).async_get_entity_id(
        Platform.MEDIA_PLAYER, DOMAIN, player_unique_id(subentry_id)
    )
    subentry = hub.subentries[subentry_id]
    device = async_device_of(hass, hub, subentry)
    name = (device and device.name_by_user) or subentry.title
    if hub.disabled_by or (device and device.disabled):
        return Member(subentry_id, name, entity_id)
    if hub.state is not ConfigEntryState.LOADED:
        return Member(subentry_id, name, entity_id, stopped=True)
    coordinator = hub.runtime_data.coordinators.get(subentry_id)
    return Member(subentry_id, name, entity_id, coordinator)
