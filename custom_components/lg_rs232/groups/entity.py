"""Entities that stand for several displays: All displays, and those of a wall."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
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
from ..hub.directory import async_get_directory
from ..lg.display.display import Display
from ..lg.features.group import Group, for_each
from ..targets.calls import async_get_calls
from ..targets.scenes import ATTR_OWN_VALUES, summary_of
from ..targets.steps import POWER, VOLUME_STEP

_ALWAYS = Feature.TURN_ON | Feature.TURN_OFF | Feature.SELECT_SOURCE
FEATURES_BY_SETTING = {
    "volume": Feature.VOLUME_SET | Feature.VOLUME_STEP,
    "mute": Feature.VOLUME_MUTE,
    "sound_mode": Feature.SELECT_SOUND_MODE,
}


def summary_interval(members: int) -> float:
    """Return the seconds between two summaries of a group.

    Summing up a large one after each of its members' changes would take quadratic time.
    """
    return max(0.25, 0.01 * members)


def player_features(displays: Collection[Display], new: Collection[Display]) -> Feature:
    """Return what any of the displays can do, apart from pressing keys.

    Home Assistant refuses a call for a feature that is not listed. So a `new` display
    has each feature until it refuses it, and can be used with its first power-on.
    """

    def may_have(display: Display, key: str) -> bool:
        possible = key in display.settings or not display.profile
        untried = display in new and possible and key not in display.refused
        return key in display.features or untried

    features = _ALWAYS
    for key, feature in FEATURES_BY_SETTING.items():
        if any(may_have(display, key) for display in displays):
            features |= feature
    return features


def _player_of(coordinator: DisplayCoordinator) -> str | None:
    directory = async_get_directory(coordinator.hass)
    return directory[coordinator.subentry.subentry_id].entity_id


class GroupEntity(ControlEntity):
    """An entity of several displays. Call `async_show` when any of them changes."""

    _attr_should_poll = False
    reads: Collection[str] = ()  # the settings that it shows
    needs_all = False  # whether a silent member is an error, and not just off

    @property
    def group_name(self) -> str:
        """What errors call the group."""
        raise NotImplementedError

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
    """On if any member is. Its source and sound sum up the members that are on."""

    _attr_device_class = MediaPlayerDeviceClass.TV
    _unrecorded_attributes = frozenset({ATTR_OWN_VALUES})
    _new: frozenset[Display] = frozenset()  # those that had no features at first sight
    reads = ("source", "volume", "mute")

    @override
    def sum_up(self) -> None:
        displays = self.displays
        reachable = [display for display in displays if display.reachable]
        lit = {display for display in reachable if display.power.on}
        sources = {d.sources.name_for(d.current("source")) for d in lit}
        sound = {
            key: {d: value for d in lit if (value := d.current(key)) is not None}
            for key in ("volume", "mute")
        }
        volumes, mutes = sound.values()
        self._attr_available = bool(reachable)
        self._attr_state = MediaPlayerState.ON if lit else MediaPlayerState.OFF
        if not lit and any(display.power.on is None for display in reachable):
            self._attr_state = None
        self._attr_source = sources.pop() if len(sources) == 1 else None
        names = chain.from_iterable(display.sources.names for display in displays)
        self._attr_source_list = list(dict.fromkeys(names))
        self._attr_volume_level = (
            summary_of("volume", volumes) / 100 if volumes else None
        )
        self._attr_is_volume_muted = bool(summary_of("mute", mutes)) if mutes else None
        own = {
            key: self._by_player(each)
            for key, each in sound.items()
            if len(set(each.values())) > 1
        }
        self._attr_extra_state_attributes = {ATTR_OWN_VALUES: own} if own else {}
        self._new = frozenset(d for d in displays if d in self._new or not d.features)
        features = player_features(displays, self._new)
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
    async def async_toggle(self) -> None:
        """Go by the members that the call means, which may all be off."""
        meant = await async_get_calls(self.hass).announcements.async_meant(
            self._call_context_id, self.entity_id, (POWER, None)
        )
        all_off = all(
            each.display.power.on is False or not each.display.reachable
            for each in self.coordinators
            if meant is None or each.subentry.subentry_id in meant
        )
        await (self.async_turn_on() if all_off else self.async_turn_off())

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

    def _by_player(self, values: Mapping[Display, object]) -> dict[str, object]:
        """Return the values of members by the entity ids of their media players."""
        return {
            entity_id: values[each.display]
            for each in self.coordinators
            if each.display in values and (entity_id := _player_of(each))
        }

    async def _async_write(self, key: str, value: object) -> None:
        await self.async_act(
            key, value, lambda share: self.together(share).write(key, value)
        )
