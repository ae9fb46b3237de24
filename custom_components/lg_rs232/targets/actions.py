"""Finding the displays that an action is aimed at."""

from collections.abc import Iterable
from dataclasses import dataclass, field
import logging

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import DATA_DOMAIN_PLATFORM_ENTITIES
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..const import CONF_DISPLAYS, DOMAIN, is_wall
from ..coordinator import DisplayCoordinator
from ..errors import invalid_input
from ..hub.directory import async_get_directory
from ..hub.hub import LgConfigEntry
from ..lg.display.display import Display
from .permissions import async_limited_user, async_require_control

_LOGGER = logging.getLogger(__name__)


@dataclass
class Targets:
    """The displays that a call covers, each once."""

    reachable: dict[str, DisplayCoordinator] = field(default_factory=dict)
    # Home Assistant would skip these in silence, and hours would seem to be stored.
    unavailable: list[str] = field(default_factory=list)


def _running_players(hass: HomeAssistant) -> dict[str, Entity]:
    """Return the media players of every running hub and wall."""
    entities = hass.data.get(DATA_DOMAIN_PLATFORM_ENTITIES, {})
    return entities.get((Platform.MEDIA_PLAYER, DOMAIN), {})


async def async_targeted_players(call: ServiceCall) -> list[er.RegistryEntry]:
    """Return our enabled media players in a target, or raise if the user may not."""
    hass = call.hass
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        user = await async_limited_user(call)
        allowed = [
            entity_id
            for entity_id in hass.states.async_entity_ids(Platform.MEDIA_PLAYER)
            if not user or user.permissions.check_entity(entity_id, POLICY_CONTROL)
        ]
        return _enabled_players(hass, allowed)

    selected = async_extract_referenced_entity_ids(hass, TargetSelection(call.data))
    found = _enabled_players(hass, selected.referenced | selected.indirectly_referenced)
    selected.log_missing(selected.referenced - {p.entity_id for p in found}, _LOGGER)
    await async_require_control(call, [player.entity_id for player in found])
    return found


async def async_resolve_targets(call: ServiceCall, *, walls: bool) -> Targets:
    """Return the displays in a target. With `walls`, a wall stands for its panels."""
    hass, targets = call.hass, Targets()
    found = await async_targeted_players(call)
    # Other players are left out, because they often share an area with the displays.
    displays = {p.entity_id: p for p in found if p.config_subentry_id}
    for player in found if walls else ():
        if (entry := _entry(hass, player)) and is_wall(entry):
            if entry.state is ConfigEntryState.LOADED:
                displays |= {p.entity_id: p for p in _panels(hass, entry)}
            else:
                targets.unavailable.append(entry.title)
    if found and not displays and not targets.unavailable:
        raise invalid_input("not_a_display", entity_id=found[0].entity_id)
    for entity_id, player in displays.items():
        coordinator = _coordinator(hass, player)
        if coordinator and coordinator.display.reachable:
            targets.reachable[entity_id] = coordinator
            if entity := _running_players(hass).get(entity_id):
                entity.async_set_context(call.context)
        else:
            state = hass.states.get(entity_id)
            targets.unavailable.append(state.name if state else entity_id)
    return targets


def find_display(hass: HomeAssistant, entity_id: str) -> Display:
    """Return the display behind a media player."""
    player = er.async_get(hass).async_get(entity_id)
    entry = _entry(hass, player) if player and _is_our_player(player) else None
    if not player or not entry or not player.config_subentry_id:
        raise invalid_input("not_a_display", entity_id=entity_id)
    if entry.state is not ConfigEntryState.LOADED:
        raise invalid_input("hub_not_loaded", entity_id=entity_id, hub=entry.title)
    if not (coordinator := _coordinator(hass, player)):
        raise invalid_input("display_disabled", entity_id=entity_id)
    return coordinator.display


def _is_our_player(entity: er.RegistryEntry) -> bool:
    return (entity.domain, entity.platform) == (Platform.MEDIA_PLAYER, DOMAIN)


def _enabled_players(
    hass: HomeAssistant, entity_ids: Iterable[str]
) -> list[er.RegistryEntry]:
    entities = map(er.async_get(hass).async_get, sorted(entity_ids))
    return [e for e in entities if e and _is_our_player(e) and not e.disabled]


def _panels(hass: HomeAssistant, wall: ConfigEntry) -> list[er.RegistryEntry]:
    """Return the players of a wall's panels, but for those of disabled devices."""
    registry = er.async_get(hass)
    return [
        player
        for member in map(
            async_get_directory(hass).__getitem__, wall.data[CONF_DISPLAYS]
        )
        if member.entity_id and (member.coordinator or member.stopped)
        if (player := registry.async_get(member.entity_id))
    ]


def _entry(hass: HomeAssistant, player: er.RegistryEntry) -> ConfigEntry | None:
    return hass.config_entries.async_get_entry(player.config_entry_id or "")


def _coordinator(
    hass: HomeAssistant, player: er.RegistryEntry
) -> DisplayCoordinator | None:
    entry: LgConfigEntry | None = _entry(hass, player)
    if not entry or entry.state is not ConfigEntryState.LOADED:
        return None
    return entry.runtime_data.coordinators.get(player.config_subentry_id or "")
