"""What all entities share, and how one appears once its display shows the feature."""

from collections.abc import Callable, Collection
from contextlib import AbstractContextManager
from functools import partial
from typing import override

from homeassistant.const import EntityCategory
from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import DisplayCoordinator
from .errors import user_action
from .hub import LgConfigEntry
from .lg.profiles.settings import Command, Setting, Value, Writable

# Enabled by default. All other settings wait until the user asks for them.
_CONTROLS = {
    "screen_off",
    "backlight",
    "picture_mode",
    "aspect_ratio",
    "timers",
    "remote",
}
EVERYDAY = _CONTROLS | {
    "energy_saving",
    "temperature",
    "hours",
    "signal",
    "tile_layout",
    "lamp_fault",
    "fan_fault",
}
# These show on the media player or the device, and have no entity of their own.
_SHOWN_ELSEWHERE = {"source", "volume", "mute", "model", "serial_number", "firmware"}


def hub_unique_id(entry: LgConfigEntry, key: str) -> str:
    """Return the unique id of an entity of the line as a whole."""
    return f"{entry.entry_id}_{key}"


class HubEntity(Entity):
    """An entity of the line as a whole."""

    _attr_has_entity_name = True

    def __init__(self, entry: LgConfigEntry, key: str) -> None:
        """Attach the entity to the hub's device."""
        self.line = entry.runtime_data.line
        self._attr_unique_id = hub_unique_id(entry, key)
        self._attr_translation_key = key
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})


class DisplayEntity(CoordinatorEntity[DisplayCoordinator]):
    """An entity of one display."""

    _attr_has_entity_name = True

    def __init__(
        self, coordinator: DisplayCoordinator, key: str, reads: Collection[str] = ()
    ) -> None:
        """Have the settings in `reads` polled for as long as the entity is enabled."""
        super().__init__(coordinator, reads)
        self.display = coordinator.display
        self._attr_unique_id = f"{coordinator.subentry.subentry_id}_{key}"
        self._attr_translation_key = key
        self._attr_device_info = DeviceInfo(identifiers={coordinator.identifier})

    @property
    @override
    def available(self) -> bool:
        return self.display.reachable

    def acting(self) -> AbstractContextManager[None]:
        """Wrap something that a user asked of the display."""
        return user_action(self.display.line, self.display.name)

    @override
    async def async_update(self) -> None:
        """Read what the entity shows, for the update action."""
        await self.coordinator.async_read_now(self.coordinator_context)


class SettingEntity[S: Setting](DisplayEntity):
    """An entity for one row of a profile."""

    def __init__(self, coordinator: DisplayCoordinator, setting: S) -> None:
        """Derive the category and the default from the row."""
        super().__init__(coordinator, setting.key, (setting.key,))
        self.setting = setting
        self._attr_entity_registry_enabled_default = setting.key in EVERYDAY
        if setting.key not in _CONTROLS:
            changes = isinstance(setting, Writable | Command)
            self._attr_entity_category = (
                EntityCategory.CONFIG if changes else EntityCategory.DIAGNOSTIC
            )

    @property
    def reported(self) -> Value | None:
        """What the display last said."""
        return self.coordinator.data.get(self.setting.key)

    @property
    @override
    def available(self) -> bool:
        """A setting can be used while the display is on and does not refuse it."""
        display = self.display
        return (
            not display.line.link.outage
            and display.power.on is not False
            and self.setting.key not in display.refused
        )

    async def async_write(self, value: Value | float) -> None:
        """Change the setting."""
        with self.acting():
            await self.display.write(self.setting.key, value)


@callback
def async_add_setting_entities[S: Setting](
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    kind: type[S],
    create: Callable[[DisplayCoordinator, S], Entity],
    only: Collection[str] | None = None,
) -> None:
    """Add an entity for each row of a kind, now or once its display has answered it."""

    def is_wanted(key: str) -> bool:
        return key in only if only else key not in _SHOWN_ELSEWHERE

    @callback
    def add_shown(coordinator: DisplayCoordinator, added: set[str]) -> None:
        display = coordinator.display
        rows = [
            row
            for key, row in display.settings.items()
            if key not in added and isinstance(row, kind) and is_wanted(key)
            # A command with no safe read cannot be tried out, so the profile decides.
            if key in display.features or not row.tier
        ]
        if rows:
            added.update(row.key for row in rows)
            async_add_entities(
                [create(coordinator, row) for row in rows],
                config_subentry_id=coordinator.subentry.subentry_id,
            )

    for coordinator in entry.runtime_data.coordinators.values():
        listener = partial(add_shown, coordinator, set())
        coordinator.display.add_listener(listener)
        listener()
