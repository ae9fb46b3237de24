"""Carries out a sentence, and words the answer."""

from collections.abc import Sequence

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_MEDIA_VOLUME_LEVEL,
    MediaPlayerEntityFeature as Feature,
)
from homeassistant.const import SERVICE_VOLUME_SET, STATE_OFF, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..errors import async_describe
from .grammar import Reading
from .home import find_player
from .levels import async_change_level
from .numbers import read_channel, read_level
from .players import KEYS, Controls, NotDoneError, Player, area_of_device
from .vocabulary import CURRENT_SOURCE, LEVEL

type Response = tuple[str, dict[str, str]]  # a key of `responses`, and its placeholders


async def async_answer(
    hass: HomeAssistant,
    readings: Sequence[Reading],
    device_id: str | None,
    context: Context,
) -> str:
    """Carry out the likeliest reading of a sentence, and return what to say."""
    first = readings[0]
    language, name = first.language, first.name
    alike = [each for each in readings if (each.name, each.rest) == (name, first.rest)]
    try:
        here = area_of_device(hass, device_id)
        player = find_player(hass, language, name, first.area, here)
        name = player.state.name
        key, details = await _async_carry_out(Controls(hass, player, context), alike)
    except NotDoneError as err:
        key, details = err.key, err.details
    except HomeAssistantError as err:
        if err.translation_domain == DOMAIN:
            await async_get_translations(hass, language.code, "exceptions", [DOMAIN])
            return f"{async_describe(hass, err, language.code)}."
        key, details = "failed", {}
    return language.responses[key].format(name=name, **details)


async def _async_carry_out(controls: Controls, readings: Sequence[Reading]) -> Response:
    first, player = readings[0], controls.player
    if first.intent in KEYS:
        await controls.async_call(KEYS[first.intent][0])
        return first.intent, {}
    if first.intent == LEVEL:
        return "level", await async_change_level(controls, first)
    if first.intent == CURRENT_SOURCE:
        return _current_source(player)
    if not first.level:
        return await _async_switch(controls, readings)
    volume = await controls.hass.async_add_executor_job(
        read_level, first.language, str(first.level)
    )
    if volume is None or not 0 <= volume <= 100:
        raise NotDoneError("bad_level", low="0", high="100")
    response = await _async_switch(controls, readings)
    data = {ATTR_MEDIA_VOLUME_LEVEL: volume / 100}
    await controls.async_call(SERVICE_VOLUME_SET, **data)
    return response


async def _async_switch(controls: Controls, readings: Sequence[Reading]) -> Response:
    """Select the source or the channel."""
    first, player = readings[0], controls.player
    sources = [each.full_source for each in readings if each.full_source]
    channels = [each for each in readings if each.channel]
    # A source may be called "Channel 4".
    if channels and not any(map(player.sources_called, sources)):
        return await _async_tune(controls, channels[0])
    source = player.find_source(first.language, *sources)
    await controls.async_select_source(first.language, source)
    return "source", {"source": source}


def _current_source(player: Player) -> Response:
    if player.state.state == STATE_UNAVAILABLE:
        return "unavailable", {}
    if player.state.state == STATE_OFF:
        return "is_off", {}
    if source := player.state.attributes.get(ATTR_INPUT_SOURCE):
        return "current_source", {"source": source}
    return "no_current_source", {}


async def _async_tune(controls: Controls, reading: Reading) -> Response:
    if not controls.player.features & Feature.PLAY_MEDIA:
        raise NotDoneError("no_tuner")
    channel = await controls.hass.async_add_executor_job(
        read_channel, reading.language, reading.channel
    )
    if not channel:
        raise NotDoneError("bad_channel")
    await controls.async_tune(channel)
    return "channel", {"channel": channel}
