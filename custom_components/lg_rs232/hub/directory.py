"""The one directory of displays, and the one signal that it has changed.

Hubs reload, which replaces their coordinators. So keep a subentry id, not a `Member`,
and look the display up at each use.
"""

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState, ConfigSubentry
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, unique_id_of
from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from ..storage import DisplayRecords
from .devices import async_device_of


@dataclass(frozen=True)
class Member:
    """A snapshot of one display, whether or not its hub is running."""

    subentry_id: str
    # These three are None once the display has been deleted.
    name: str | None = None
    entity_id: str | None = None  # of its media player
    hub: ConfigEntry | None = None
    # Also None while the display is disabled, or its hub is not running.
    coordinator: DisplayCoordinator | None = None
    # True while its hub is enabled but not loaded, as when its port is missing.
    stopped: bool = False

    @property
    def display(self) -> Display | None:
        """The display, if it can be addressed."""
        return self.coordinator.display if self.coordinator else None

    @property
    def options(self) -> Mapping[str, Any]:
        """The display's options, including its Set ID."""
        subentry = self.hub.subentries.get(self.subentry_id) if self.hub else None
        return subentry.data if subentry else {}


def player_unique_id(subentry_id: str) -> str:
    """Return the unique id of a display's media player."""
    return unique_id_of(subentry_id, "display")


class Directory:
    """Finds the displays of all hubs, running or not."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Follow the registries for as long as Home Assistant runs."""
        self._hass = hass
        self._members: dict[str, Member] | None = None
        self._watched: set[str] = set()
        self._listeners: list[Callable[[], None]] = []
        self._files: list[DisplayRecords[Any]] = []
        self._signal: asyncio.Handle | None = None
        listen = hass.bus.async_listen
        listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._changed_soon, _is_about_a_player)
        listen(
            dr.EVENT_DEVICE_REGISTRY_UPDATED, self._changed_soon, _may_change_a_member
        )

    @property
    def members(self) -> Mapping[str, Member]:
        """Every display, by subentry id."""
        if self._members is None:
            self._members = {
                subentry_id: self._look_up(hub, subentry)
                for hub in self._hass.config_entries.async_entries(DOMAIN)
                for subentry_id, subentry in hub.subentries.items()
            }
        return self._members

    def __getitem__(self, subentry_id: str) -> Member:
        """Return a display, or a member without a name if it has been deleted."""
        return self.members.get(subentry_id) or Member(subentry_id)

    def by_player(self, entity_id: str) -> Member | None:
        """Return the display whose media player this is."""
        player = er.async_get(self._hass).async_get(entity_id)
        member = self.members.get(player.config_subentry_id or "") if player else None
        return member if member and member.entity_id == entity_id else None

    @callback
    def async_add_listener(self, listener: Callable[[], None]) -> CALLBACK_TYPE:
        """Report each change of a hub, a wall, or a display's options or name."""
        self._listeners.append(listener)
        return partial(self._listeners.remove, listener)

    @callback
    def async_watch(self, entry: ConfigEntry) -> None:
        """Follow a hub or a wall through its reloads, until it is removed."""
        if entry.entry_id not in self._watched:
            self._watched.add(entry.entry_id)
            entry.async_on_state_change(self.async_changed)

    @callback
    def async_changed(self) -> None:
        """Tell the listeners that a hub or a wall has changed."""
        self._members = None
        if self._signal:
            self._signal.cancel()
            self._signal = None
        for records in self._files:
            records.async_keep_only(self.members)
        for listener in tuple(self._listeners):
            listener()

    async def async_entry_removed(self) -> None:
        """Forget the displays of a hub that has been deleted."""
        self.async_changed()
        for records in self._files:
            await records.async_flush()

    async def async_open_records[T](self, records: DisplayRecords[T]) -> None:
        """Load a file that all hubs share, and drop displays as they are deleted."""
        await records.async_load()
        self._files.append(records)

    @callback
    def _changed_soon(self, _event: object) -> None:
        """Send one signal for a burst of registry events, as from a new wall."""
        self._members = None
        self._signal = self._signal or self._hass.loop.call_soon(self.async_changed)

    def _look_up(self, hub: ConfigEntry, subentry: ConfigSubentry) -> Member:
        subentry_id = subentry.subentry_id
        entity_id = er.async_get(self._hass).async_get_entity_id(
            Platform.MEDIA_PLAYER, DOMAIN, player_unique_id(subentry_id)
        )
        device = async_device_of(self._hass, hub, subentry)
        name = (device and device.name_by_user) or subentry.title
        if hub.disabled_by or (device and device.disabled):
            return Member(subentry_id, name, entity_id, hub)
        if hub.state is not ConfigEntryState.LOADED:
            return Member(subentry_id, name, entity_id, hub, stopped=True)
        coordinator = hub.runtime_data.coordinators.get(subentry_id)
        return Member(subentry_id, name, entity_id, hub, coordinator)


@callback
def _is_about_a_player(event: er.EventEntityRegistryUpdatedData) -> bool:
    return event["entity_id"].startswith(f"{Platform.MEDIA_PLAYER}.")


@callback
def _may_change_a_member(event: dr.EventDeviceRegistryUpdatedData) -> bool:
    if event["action"] != "update":
        return event["action"] == "remove"
    return (
        not event["changes"].keys().isdisjoint(("name", "name_by_user", "disabled_by"))
    )


_DIRECTORY: HassKey[Directory] = HassKey(f"{DOMAIN}_directory")


@callback
@singleton(_DIRECTORY)
def async_get_directory(hass: HomeAssistant) -> Directory:
    """Return the directory."""
    return Directory(hass)
