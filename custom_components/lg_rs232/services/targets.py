"""Finding the displays that an action is aimed at."""

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import DATA_DOMAIN_PLATFORM_ENTITIES
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..const import DOMAIN
from ..errors import invalid_input
from ..hub import LgConfigEntry
from ..lg.display.display import Display


def players(hass: HomeAssistant) -> dict[str, Entity]:
    """Return the media players of every running hub."""
    entities = hass.data.get(DATA_DOMAIN_PLATFORM_ENTITIES, {})
    return entities.get((Platform.MEDIA_PLAYER, DOMAIN), {})


def targeted_displays(call: ServiceCall) -> list[State]:
    """Return the state of each display in a target, whether or not its hub runs."""
    hass = call.hass
    selected = async_extract_referenced_entity_ids(hass, TargetSelection(call.data))
    return [
        state
        for entity_id in sorted(selected.referenced | selected.indirectly_referenced)
        if _owners(hass, entity_id) and (state := hass.states.get(entity_id))
    ]


def find_display(hass: HomeAssistant, entity_id: str) -> Display:
    """Return the display behind a media player."""
    if not (owners := _owners(hass, entity_id)):
        raise invalid_input("not_a_display", entity_id=entity_id)
    entry_id, subentry_id = owners
    entry: LgConfigEntry = hass.config_entries.async_get_known_entry(entry_id)
    if entry.state is not ConfigEntryState.LOADED:
        raise invalid_input("hub_not_loaded", entity_id=entity_id, hub=entry.title)
    return entry.runtime_data.coordinators[subentry_id].display


def _owners(hass: HomeAssistant, entity_id: str) -> tuple[str, str] | None:
    """Return the ids of the hub and the display, if this is a display's player."""
    entity = er.async_get(hass).async_get(entity_id)
    if (
        entity
        and (entity.domain, entity.platform) == (Platform.MEDIA_PLAYER, DOMAIN)
        and entity.config_entry_id
        and entity.config_subentry_id
    ):
        return entity.config_entry_id, entity.config_subentry_id
    return None
