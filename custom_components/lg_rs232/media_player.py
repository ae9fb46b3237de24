"""A media player for each display, and one for all displays on a line."""

from collections.abc import Collection
from functools import cache
from typing import Any, override

from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature as Feature,
    MediaPlayerState,
    MediaType,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import is_wall
from .coordinator import DisplayCoordinator
from .entity import DisplayEntity
from .errors import invalid_input
from .groups.all_displays import AllDisplaysPlayer, async_remove_all_displays
from .groups.entity import FEATURES_BY_SETTING, player_features
from .hub.hub import LgConfigEntry
from .lg.display.power_states import Status
from .lg.features import channels, keys
from .lg.profiles.settings import Choice
from .targets.steps import VOLUME_STEP
from .wall.entities import WallPlayer
from .wall.wall import wall_of

PARALLEL_UPDATES = 0  # the line orders requests, and collapses a dragged slider's

# The features that a display has if its remote control has the key.
_BY_KEY = {
    "play": Feature.PLAY,
    "pause": Feature.PAUSE,
    "stop": Feature.STOP,
    "channel_up": Feature.NEXT_TRACK | Feature.PLAY_MEDIA,
    "channel_down": Feature.PREVIOUS_TRACK,
}


@cache
def _key_features(keys: tuple[str, ...]) -> Feature:
    """Return what a remote with these keys can do. Each state write asks this."""
    features = Feature(0)
    for key in _BY_KEY.keys() & keys:
        features |= _BY_KEY[key]
    return features


async def async_setup_entry(
    hass: HomeAssistant,
    entry: LgConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the media players."""
    if is_wall(entry):
        async_add_entities([WallPlayer(wall_of(entry))])
        return
    coordinators = entry.runtime_data.coordinators
    for subentry_id, coordinator in coordinators.items():
        async_add_entities([DisplayPlayer(coordinator)], config_subentry_id=subentry_id)
    if len(entry.subentries) > 1:
        async_add_entities([AllDisplaysPlayer(entry)])
    else:
        async_remove_all_displays(hass, entry)


class DisplayPlayer(DisplayEntity, MediaPlayerEntity):
    """One display. Its features and sources stay the same while it is off."""

    _attr_device_class = MediaPlayerDeviceClass.TV
    _attr_name = None
    _unrecorded_attributes = frozenset({"keys", "missing", "set_id", "starting_up"})

    def __init__(self, coordinator: DisplayCoordinator) -> None:
        """Have the source and the sound polled."""
        super().__init__(coordinator, "display", ("source", *FEATURES_BY_SETTING))
        self._paused = False
        self._new = () if self.display.features else self.displays

    @property
    def _keys(self) -> Collection[str]:
        """The names of the keys that may be sent."""
        display = self.display
        usable = "remote" in display.settings and "remote" not in display.held_back
        return display.profile.keys if display.profile and usable else ()

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        return {
            "keys": list(self._keys),
            "missing": self.display.power.evidence.missing,
            "set_id": self.display.set_id,
            "starting_up": self.display.power.status is Status.STARTING,
        }

    @property
    @override
    def assumed_state(self) -> bool:
        """No read tells whether something plays, so the dialog offers every button."""
        has_buttons = any(key in self._keys for key in _BY_KEY)
        return super().assumed_state or (bool(self.display.power.on) and has_buttons)

    @property
    @override
    def supported_features(self) -> Feature:
        display = self.display
        # Until detection ends, offer every key, so that Home Assistant does not refuse
        # a call that follows the first power-on.
        in_doubt = not display.profile or "remote" in display.held_back
        offer_all = in_doubt and display.power.status is not Status.ON
        keys = tuple(_BY_KEY if offer_all else self._keys)
        return player_features(self.displays, self._new) | _key_features(keys)

    @property
    @override
    def state(self) -> MediaPlayerState | None:
        if (on := self.display.power.on) is None:
            return None
        return MediaPlayerState.ON if on else MediaPlayerState.OFF

    @property
    @override
    def source(self) -> str | None:
        return self.display.sources.name_for(self.display.current("source"))

    @property
    @override
    def source_list(self) -> list[str]:
        return self.display.sources.names

    @property
    @override
    def volume_level(self) -> float | None:
        volume = self.display.current("volume")
        return volume / 100 if isinstance(volume, int) else None

    @property
    @override
    def is_volume_muted(self) -> bool | None:
        muted = self.display.current("mute")
        return muted if isinstance(muted, bool) else None

    @property
    @override
    def sound_mode(self) -> str | None:
        mode = self.display.current("sound_mode")
        return mode.capitalize() if isinstance(mode, str) else None

    @property
    @override
    def sound_mode_list(self) -> list[str] | None:
        row = self.display.settings.get("sound_mode")
        modes = row.options.values() if isinstance(row, Choice) else ()
        return [mode.capitalize() for mode in modes]

    @override
    async def async_turn_on(self) -> None:
        await self.async_switch_power(True)

    @override
    async def async_turn_off(self) -> None:
        await self.async_switch_power(False)

    @override
    async def async_select_source(self, source: str) -> None:
        await self.async_act(
            "source", source, lambda _: self.display.select_source(source)
        )

    @override
    async def async_set_volume_level(self, volume: float) -> None:
        await self._async_write("volume", round(volume * 100))

    @override
    async def async_volume_up(self) -> None:
        await self.async_act(VOLUME_STEP, 1, lambda _: self.display.step("volume", 1))

    @override
    async def async_volume_down(self) -> None:
        await self.async_act(VOLUME_STEP, -1, lambda _: self.display.step("volume", -1))

    @override
    async def async_mute_volume(self, mute: bool) -> None:
        await self._async_write("mute", mute)

    @override
    async def async_select_sound_mode(self, sound_mode: str) -> None:
        await self._async_write("sound_mode", sound_mode)

    @override
    async def async_media_play(self) -> None:
        await self._async_press("play")

    @override
    async def async_media_pause(self) -> None:
        await self._async_press("pause")

    @override
    async def async_media_play_pause(self) -> None:
        """Alternate, since no read tells whether something is playing."""
        await self._async_press("play" if self._paused else "pause")

    @override
    async def async_media_stop(self) -> None:
        await self._async_press("stop")

    @override
    async def async_media_next_track(self) -> None:
        await self._async_press("channel_up")

    @override
    async def async_media_previous_track(self) -> None:
        await self._async_press("channel_down")

    @override
    async def async_play_media(
        self, media_type: MediaType | str, media_id: str, **kwargs: Any
    ) -> None:
        if media_type.strip().lower() != MediaType.CHANNEL:
            raise invalid_input("not_a_channel", media_type=media_type)
        await self.async_wait_for_earlier_steps()
        with self.acting():
            if not self.display.profile:
                await self.display.identified()
            await channels.tune(self.display, media_id, self.coordinator.tuner)

    async def _async_write(self, key: str, value: object) -> None:
        await self.async_act(key, value, lambda _: self.display.write(key, value))

    async def _async_press(self, key: str) -> None:
        await self.async_wait_for_earlier_steps()
        with self.acting():
            await keys.press(self.display, [key])
        self._paused = key in ("pause", "stop")
