"""The base classes of our entities, and adding one when its setting is found."""

import asyncio
from collections.abc import Callable, Collection, Sequence
from contextlib import AbstractContextManager, suppress
from functools import partial
import logging
from typing import override

from homeassistant.const import STATE_UNAVAILABLE, EntityCategory
from homeassistant.core import Context, callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import CONTROLS, DOMAIN, EVERYDAY, unique_id_of
from .coordinator import DisplayCoordinator
from .errors import user_action
from .hub.hub import LgConfigEntry
from .lg.display.display import Display
from .lg.display.power_states import AWAKE, Status
from .lg.display.values import wait_until
from .lg.profiles.settings import Command, Setting, Value, Writable
from .targets.calls import async_get_calls
from .targets.steps import POWER, Work

_LOGGER = logging.getLogger(__name__)

# How long a setting that is changed in standby waits for a power-on beside it.
POWER_ON_WAIT = 1.0

# These show on the media player or the device, and have no entity of their own.
_SHOWN_ELSEWHERE = {"source", "volume", "mute", "model", "serial_number", "firmware"}


class HubEntity(Entity):
    """An entity of the line as a whole."""

    _attr_has_entity_name = True

    def __init__(self, entry: LgConfigEntry, key: str) -> None:
        """Attach the entity to the hub's device."""
        self.line = entry.runtime_data.line
        self._attr_unique_id = unique_id_of(entry.entry_id, key)
        self._attr_translation_key = key
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})


class ControlEntity(Entity):
    """An entity that acts on one display or several."""

    _attr_has_entity_name = True
    _call_context_id = ""
    _is_writing_state = False
    _written: object = None

    @property
    def coordinators(self) -> Sequence[DisplayCoordinator]:
        """The coordinators of the running displays behind the entity."""
        raise NotImplementedError

    @property
    def displays(self) -> Sequence[Display]:
        """The running displays behind the entity."""
        return [coordinator.display for coordinator in self.coordinators]

    @property
    @override
    def assumed_state(self) -> bool:
        return any(display.options.assumed_state for display in self.displays)

    @property
    def is_being_called(self) -> bool:
        """Whether Home Assistant is looking up a call that names this entity.

        Home Assistant skips an unavailable entity. One that adds this to `available`
        gets the call all the same, while its state stays `unavailable`.
        """
        if self._is_writing_state:
            return False
        announcements = async_get_calls(self.hass).announcements
        return announcements.is_awaited_by_name(self.entity_id)

    def acting(self) -> AbstractContextManager[None]:
        """Wrap a user's action: count it against the line, and translate its errors."""
        raise NotImplementedError

    @callback
    @override
    def async_set_context(self, context: Context) -> None:
        """Keep the context, which Home Assistant sets just before each call."""
        super().async_set_context(context)
        self._call_context_id = context.id

    @callback
    def async_show(self) -> None:
        """Write the state if it has changed, leaving `is_being_called` out of it."""
        self._is_writing_state = True
        try:
            summary = self._summary()
            # Home Assistant also writes states by itself, as for the update action.
            if (summary, self.hass.states.get(self.entity_id)) != self._written:
                self.async_write_ha_state()
                self._written = summary, self.hass.states.get(self.entity_id)
        finally:
            self._is_writing_state = False

    def _summary(self) -> object:
        shown = self.available and (
            self.state,
            self.state_attributes,
            dict(self.extra_state_attributes or {}),
        )
        return (
            shown,
            self.assumed_state,
            self.supported_features,
            self.capability_attributes,
        )

    async def async_act(self, key: str, value: object, work: Work) -> None:
        """Run `work` on the displays that the call means, and leaves to this entity."""
        with self.acting():
            await async_get_calls(self.hass).async_run(
                self._call_context_id,
                self.entity_id,
                {each.subentry.subentry_id: each.display for each in self.coordinators},
                (key, value),
                work,
            )

    async def async_wait_for_earlier_steps(self) -> None:
        """Keep a key or a channel behind a power-on that is still under way."""
        members = [each.subentry.subentry_id for each in self.coordinators]
        calls = async_get_calls(self.hass)
        await calls.async_wait_for_earlier(self._call_context_id, members)

    async def async_act_on_setting(self, key: str, value: object, work: Work) -> None:
        """Like `async_act`, for a number, a select or a switch.

        A scene or a parallel branch may be about to turn the display on, or to unlock
        the setting. If the entity stays unavailable, the call is skipped, as Home
        Assistant would do.
        """
        state = self.hass.states.get(self.entity_id)
        was_available = state is not None and state.state != STATE_UNAVAILABLE
        in_standby = all(
            d.power.on is False and d.power.status is not Status.STARTING
            for d in self.displays
        )

        async def work_if_usable(share: Sequence[Display]) -> None:
            switched_on = in_standby and await _switched_on(self.displays)
            if was_available or switched_on or self.available:
                await work(share)
            else:
                _LOGGER.warning("%s is unavailable, and was not set", self.entity_id)

        await self.async_act(key, value, work_if_usable)


async def _switched_on(displays: Sequence[Display]) -> bool:
    """Wait a moment for any of the displays to be switched on."""

    def any_is_on() -> bool:
        return any(display.power.status in AWAKE for display in displays)

    with suppress(TimeoutError):
        async with asyncio.timeout(POWER_ON_WAIT):
            await wait_until(displays, any_is_on)
    return any_is_on()


class DisplayEntity(CoordinatorEntity[DisplayCoordinator], ControlEntity):
    """An entity of one display."""

    def __init__(
        self, coordinator: DisplayCoordinator, key: str, reads: Collection[str] = ()
    ) -> None:
        """Have the settings in `reads` polled for as long as the entity is enabled."""
        super().__init__(coordinator, reads)
        self.display = coordinator.display
        self._attr_unique_id = unique_id_of(coordinator.subentry.subentry_id, key)
        self._attr_translation_key = key
        self._attr_device_info = DeviceInfo(identifiers={coordinator.identifier})

    @property
    @override
    def available(self) -> bool:
        return self.display.reachable

    @property
    @override
    def coordinators(self) -> Sequence[DisplayCoordinator]:
        return (self.coordinator,)

    @override
    def acting(self) -> AbstractContextManager[None]:
        return user_action(self.display.line, self.display.name)

    async def async_switch_power(self, on: bool) -> None:
        """Turn the display on or off."""
        await self.async_act(POWER, on, lambda _: self.display.power.switch(on))

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        self.async_show()

    @override
    async def async_update(self) -> None:
        """Read what the entity shows, for the update action."""
        await self.coordinator.async_read_now(self.coordinator_context)


class SettingEntity[S: Setting](DisplayEntity):
    """An entity for one row of a profile."""

    def __init__(self, coordinator: DisplayCoordinator, setting: S) -> None:
        """Derive the category and the default from the row."""
        reads = (setting.key,) if setting.tier else ()
        super().__init__(coordinator, setting.key, reads)
        self.setting = setting
        self._attr_entity_registry_enabled_default = setting.key in EVERYDAY
        if setting.key not in CONTROLS:
            changes = isinstance(setting, Writable | Command)
            self._attr_entity_category = (
                EntityCategory.CONFIG if changes else EntityCategory.DIAGNOSTIC
            )

    @property
    @override
    def assumed_state(self) -> bool:
        """A setting with no safe read shows what was last written to it."""
        unread = isinstance(self.setting, Writable) and not self.setting.tier
        return unread or super().assumed_state

    @property
    def reported(self) -> Value | None:
        """The value that the display last reported."""
        return self.coordinator.data.get(self.setting.key)

    @property
    @override
    def available(self) -> bool:
        """A setting can be used while the display is on and does not refuse it."""
        display, key = self.display, self.setting.key
        if key not in display.settings:  # detection has found a profile without it
            return False
        return self.is_being_called or (
            not display.line.link.outage
            and (
                display.power.on is not False or display.power.status is Status.STARTING
            )
            and key not in display.refused
        )

    async def async_write(self, value: Value | float) -> None:
        """Change the setting."""
        key = self.setting.key
        await self.async_act_on_setting(
            key, value, lambda _: self.display.write(key, value)
        )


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
            if _is_shown(display, row)
        ]
        if rows:
            added.update(row.key for row in rows)
            async_add_entities(
                [create(coordinator, row) for row in rows],
                config_subentry_id=coordinator.subentry.subentry_id,
            )

    for coordinator in entry.runtime_data.coordinators.values():
        listener = partial(add_shown, coordinator, set())
        entry.async_on_unload(coordinator.display.add_feature_listener(listener))
        listener()


def _is_shown(display: Display, row: Setting) -> bool:
    """Whether a display is known to have a row of its profile.

    A command with no safe read cannot be tried out, and the timers take many reads, so
    their entities are added whenever the profile has the row.
    """
    if row.key in display.features or (row.discover and not row.tier):
        return True
    return row.key == "timers" and not display.options.assumed_state
