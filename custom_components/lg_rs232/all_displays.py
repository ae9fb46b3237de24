"""The "All displays" media player."""

from collections.abc import Iterator
from contextlib import contextmanager
import logging
from statistics import mean
from typing import override

from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature as Feature,
    MediaPlayerState,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.debounce import Debouncer

from .const import DOMAIN
from .entity import HubEntity, hub_unique_id
from .errors import user_action
from .hub import LgConfigEntry
from .lg.features.broadcast import Group

_LOGGER = logging.getLogger(__name__)

# Summing up a large wall after each of its displays' changes would take quadratic time.
SUMMARY_INTERVAL = 0.25
_SETTINGS = ("source", "volume", "mute")
_KEY = "all_displays"


@callback
def async_remove_all_displays(hass: HomeAssistant, entry: LgConfigEntry) -> None:
    """Remove the player that a hub had while it had several displays."""
    registry, unique_id = er.async_get(hass), hub_unique_id(entry, _KEY)
    if found := registry.async_get_entity_id(Platform.MEDIA_PLAYER, DOMAIN, unique_id):
        registry.async_remove(found)


class AllDisplaysPlayer(HubEntity, MediaPlayerEntity):
    """Every display on a line: on if any is, with what those that are on agree on."""

    _attr_device_class = MediaPlayerDeviceClass.TV
    _attr_should_poll = False

    def __init__(self, entry: LgConfigEntry) -> None:
        """Group the hub's displays."""
        super().__init__(entry, _KEY)
        self._coordinators = entry.runtime_data.coordinators.values()
        self._group = Group(entry.runtime_data.displays)
        self._title = entry.title

    @override
    async def async_added_to_hass(self) -> None:
        debouncer = Debouncer(
            self.hass,
            _LOGGER,
            cooldown=SUMMARY_INTERVAL,
            immediate=True,
            function=self._show,
        )
        self.async_on_remove(debouncer.async_shutdown)
        for coordinator in self._coordinators:
            self.async_on_remove(
                coordinator.async_add_listener(debouncer.async_schedule_call, _SETTINGS)
            )
        self._sum_up()

    @callback
    def _show(self) -> None:
        self._sum_up()
        self.async_write_ha_state()

    def _sum_up(self) -> None:
        displays = self._group.displays
        reachable = [display for display in displays if display.reachable]
        lit = [display for display in reachable if display.power.on]
        sources = {d.sources.name_for(d.current("source")) for d in lit}
        volumes = [v for d in lit if isinstance(v := d.current("volume"), int)]
        mutes = [m for d in lit if (m := d.current("mute")) is not None]
        self._attr_available = bool(reachable)
        self._attr_state = MediaPlayerState.ON if lit else MediaPlayerState.OFF
        if not lit and any(display.power.on is None for display in reachable):
            self._attr_state = None
        self._attr_source = sources.pop() if len(sources) == 1 else None
        self._attr_source_list = self._group.source_names
        self._attr_volume_level = round(mean(volumes)) / 100 if volumes else None
        self._attr_is_volume_muted = all(mutes) if mutes else None
        features = Feature.TURN_ON | Feature.TURN_OFF
        if self._attr_source_list:
            features |= Feature.SELECT_SOURCE
        if any("volume" in display.features for display in displays):
            features |= Feature.VOLUME_SET | Feature.VOLUME_STEP
        if any("mute" in display.features for display in displays):
            features |= Feature.VOLUME_MUTE
        self._attr_supported_features = features

    @contextmanager
    def _acting(self) -> Iterator[None]:
        try:
            with user_action(self.line, self._title):
                yield
        finally:
            self._show()

    @override
    async def async_turn_on(self) -> None:
        with self._acting():
            await self._group.switch(True)

    @override
    async def async_turn_off(self) -> None:
        with self._acting():
            await self._group.switch(False)

    @override
    async def async_select_source(self, source: str) -> None:
        with self._acting():
            await self._group.select_source(source)

    @override
    async def async_set_volume_level(self, volume: float) -> None:
        with self._acting():
            await self._group.write("volume", round(volume * 100))

    @override
    async def async_volume_up(self) -> None:
        with self._acting():
            await self._group.step_volume(1)

    @override
    async def async_volume_down(self) -> None:
        with self._acting():
            await self._group.step_volume(-1)

    @override
    async def async_mute_volume(self, mute: bool) -> None:
        with self._acting():
            await self._group.write("mute", mute)
