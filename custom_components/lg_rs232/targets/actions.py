"""The displays and walls behind the target of one of our own actions."""

from dataclasses import dataclass, field
import logging

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import async_get_platforms

from ..const import DOMAIN, is_wall
from ..coordinator import DisplayCoordinator
from ..errors import invalid_input
from ..hub.directory import async_get_directory
from ..lg.display.display import Display
from .calls import async_get_calls
from .permissions import async_limited_user, async_require_control
from .target import Target, in_group_helpers, members_of, our_entities

_LOGGER = logging.getLogger(__name__)


@dataclass
class TargetedDisplays:
    """The displays that an action means, each once."""

    # By the entity id of the display's media player.
    reachable: dict[str, DisplayCoordinator] = field(default_factory=dict)
    # By name. If these were skipped in silence, their timers would seem to be stored.
    unavailable: list[str] = field(default_factory=list)


async def async_targeted_displays(call: ServiceCall) -> TargetedDisplays:
    """Return the displays that an action means, or raise if the user may not."""
    hass, target = call.hass, _target_of(call)
    in_helpers = in_group_helpers(hass, target.included.found.referenced)
    meant: list[str] = []
    for player in (players := await _async_players(call, target, in_helpers)):
        if player.entity_id in in_helpers:
            excluded = target.excluded_displays()
            meant += [m for m in members_of(hass, player) if m not in excluded]
        # A label or an area on the hub must not carry a reset to all of its displays.
        elif (
            player.config_subentry_id
            or _wall_behind(hass, player)
            or target.included.lists(player)
        ):
            meant += target.displays_of(player)

    await async_get_calls(hass).async_wait_for_earlier(call.context.id, meant)
    displays, directory = TargetedDisplays(), async_get_directory(hass)
    for member in (directory[subentry_id] for subentry_id in dict.fromkeys(meant)):
        coordinator = member.coordinator
        if coordinator and coordinator.display.reachable and member.entity_id:
            displays.reachable[member.entity_id] = coordinator
        elif coordinator or member.stopped:
            displays.unavailable.append(str(member.name))
    if players and not (
        displays.reachable or displays.unavailable or target.excluded_displays()
    ):
        raise invalid_input("not_a_display", entity_id=players[0].entity_id)
    for platform in async_get_platforms(hass, DOMAIN):
        for entity_id in platform.entities.keys() & displays.reachable:
            platform.entities[entity_id].async_set_context(call.context)
    return displays


async def async_targeted_walls(call: ServiceCall) -> list[ConfigEntry]:
    """Return the walls in a target, or raise if the user may not control them."""
    players = await _async_players(call, _target_of(call), set())
    return [wall for player in players if (wall := _wall_behind(call.hass, player))]


def find_display(hass: HomeAssistant, entity_id: str) -> Display:
    """Return the display behind a media player that is given in a field."""
    member = async_get_directory(hass).by_player(entity_id)
    if not member or not member.hub:
        raise invalid_input("not_a_display", entity_id=entity_id)
    if member.stopped or member.hub.disabled_by:
        raise invalid_input("hub_not_loaded", entity_id=entity_id, hub=member.hub.title)
    if not member.display:
        raise invalid_input("display_disabled", entity_id=entity_id)
    return member.display


def _target_of(call: ServiceCall) -> Target:
    return Target(call.hass, call.data, [Platform.MEDIA_PLAYER])


async def _async_players(
    call: ServiceCall, target: Target, in_helpers: set[str]
) -> list[er.RegistryEntry]:
    """Return our enabled media players, with permissions as Home Assistant has them."""
    found = our_entities(call.hass, target.entity_ids | in_helpers)
    players = [player for player in found if not player.disabled]
    if target.included.is_all:
        user = await async_limited_user(call)
        return [
            player
            for player in players
            if not user
            or user.permissions.check_entity(player.entity_id, POLICY_CONTROL)
        ]
    entity_ids, selected = [p.entity_id for p in players], target.included.found
    helpers = {e for e in selected.referenced if in_group_helpers(call.hass, [e])}
    selected.log_missing(selected.referenced - {*entity_ids, *helpers}, _LOGGER)
    await async_require_control(call, entity_ids)
    return players


def _wall_behind(hass: HomeAssistant, player: er.RegistryEntry) -> ConfigEntry | None:
    entry = hass.config_entries.async_get_entry(player.config_entry_id or "")
    return entry if entry and is_wall(entry) else None
