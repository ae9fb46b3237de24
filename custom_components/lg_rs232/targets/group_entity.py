"""Entities that stand for several displays: All displays, and those of a wall."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from statistics import mean
from typing import override

from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature as Feature,
    MediaPlayerState,
)
from homeassistant.core import callback

from ..coordinator import DisplayCoordinator
from ..entity import ControlEntity
from ..errors import group_action
from ..lg.display.display import Display
from ..lg.features.broadcast import Group, for_each
from .calls import POWER, VOLUME_STEP

FEATURES_BY_SETTING = {
    "volume": Feature.VOLUME_SET | Feature.VOLUME_STEP,
    "mute": Feature.VOLUME_MUTE,
    "sound_mode": Feature.SELECT_SOUND_MODE,
}


def summary_interval(members: int) -> float:
    """Return the seconds between two summaries of a group.

    Summing up a large one after each of its members' changes would take quadratic time.
    """
    return max(0.25, 0.005 * members)


def player_features(display: Display, *, is_new: bool) -> Feature:
    """Return what a display can do, apart from its keys.

    Home Assistant refuses a call for a feature that is not listed. So a new display
    has each one until it shows otherwise, and can be used with its first power-on.
    """
    features = Feature.TURN_ON | Feature.TURN_OFF | Feature.SELECT_SOURCE
    for key, feature in FEATURES_BY_SETTING.items():
        possible = key in display.settings or not display.profile
        untried = is_new and possible and key not in display.refused
        if key in display.features or untried:
            features |= feature
    return features


class GroupEntity(ControlEntity):
    """An entity of several displays. Call `async_show` when any of them changes."""

    _attr_should_poll = False
    reads: Collection[str] = ()  # the settings that it shows
    needs_all = False  # whether a silent member is an error, and not just off

    @property
    def coordinators(self) -> Sequence[DisplayCoordinator]:
        """The members that are running now."""
        raise NotImplementedError

    @property
    def group_name(self) -> str:
        """What errors call the group."""
        raise NotImplementedError

    @property
    @override
    def displays(self) -> Sequence[Display]:
        return [coordinator.display for coordinator in self.coordinators]

    def together(self, displays: Sequence[Display]) -> Group:
        """Return some of the members, to be acted on at once."""
        return Group(displays, needs_all=self.needs_all)

    def sum_up(self) -> None:
        """Work out the entity's attributes from its members."""

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self.sum_up()

    @callback
    @override
    def async_show(self) -> None:
        self.sum_up()
        super().async_show()

    @contextmanager
    @override
    def acting(self) -> Iterator[None]:
        try:
            with group_action(self.displays, self.group_name):
                yield
        finally:
            self.async_show()

    async def async_update(self) -> None:
        """Read the members, for the update action."""
        members = {each.display: each for each in self.coordinators}
        await for_each(list(members), lambda d: members[d].async_read_now(self.reads))
        self.sum_up()


class GroupPlayer(GroupEntity, MediaPlayerEntity):
    """On if any member is, with what those that are on agree on."""

    _attr_device_class = MediaPlayerDeviceClass.TV
    _new: frozenset[Display] = frozenset()
    reads = ("source", "volume", "mute")

    @override
    def sum_up(self) -> None:
        displays = self.displays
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
        self._attr_source_list = Group(displays).source_names
        self._attr_volume_level = round(mean(volumes)) / 100 if volumes else None
        self._attr_is_volume_muted = all(mutes) if mutes else None
        self._new = frozenset(d for d in displays if d in self._new or not d.features)
        features = Feature.TURN_ON | Feature.TURN_OFF
        for display in displays:
            features |= player_features(display, is_new=display in self._new)
        self._attr_supported_features = features & ~Feature.SELECT_SOUND_MODE

    @override
    async def async_turn_on(self) -> None:
        await self.async_act(
            POWER, True, lambda share: self.together(share).switch(True)
        )

    @override
    async def async_turn_off(self) -> None:
        await self.async_act(
            POWER, False, lambda share: self.together(share).switch(False)
        )

    @override
    async def async_select_source(self, source: str) -> None:
        await self.async_act(
            "source", source, lambda share: self.together(share).select_source(source)
        )

    @override
    async def async_set_volume_level(self, volume: float) -> None:
        await self._async_write("volume", round(volume * 100))

    @override
    async def async_volume_up(self) -> None:
        await self.async_act(
            VOLUME_STEP, 1, lambda share: self.together(share).step_volume(1)
        )

    @override
    async def async_volume_down(self) -> None:
        await self.async_act(
            VOLUME_STEP, -1, lambda share: self.together(share).step_volume(-1)
        )

    @override
    async def async_mute_volume(self, mute: bool) -> None:
        await self._async_write("mute", mute)

    async def _async_write(self, key: str, value: object) -> None:
        await self.async_act(
            key, value, lambda share: self.together(share).write(key, value)
        )
