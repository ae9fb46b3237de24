"""The displays that the target of a problem trigger means."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.target import TargetSelection

from ..hub.directory import async_get_directory
from ..targets.target import Target, members_of, our_entities
from .problem_sensors import PROBLEM


@callback
def async_targeted_displays(hass: HomeAssistant, config: Mapping[str, Any]) -> set[str]:
    """Return the subentry ids behind the targeted media players and Problem sensors.

    An empty target means every display.
    """
    members = async_get_directory(hass).members
    if not TargetSelection(dict(config)).has_any_target:
        return set(members)
    target = Target(hass, config, (Platform.MEDIA_PLAYER, Platform.BINARY_SENSOR))
    displays = {
        display
        for entity in our_entities(hass, target.entity_ids)
        if entity.domain == Platform.MEDIA_PLAYER or entity.translation_key == PROBLEM
        for display in target.displays_of(entity)
    }
    # Home Assistant passes over a hidden or disabled media player. An alert must not.
    players = (member.entity_id for member in members.values() if member.entity_id)
    for player in our_entities(hass, players):
        if target.included.names(player) or target.included.has_area_of(player):
            displays.update(members_of(hass, player))
    return displays - target.excluded_displays(PROBLEM)
