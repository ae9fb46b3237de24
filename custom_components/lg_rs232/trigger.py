"""The trigger for a change of source, which media players lack."""

from collections.abc import Mapping
from typing import override

import voluptuous as vol

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_INPUT_SOURCE_LIST,
)
from homeassistant.const import CONF_OPTIONS, CONF_SOURCE, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.automation import DomainSpec
from homeassistant.helpers.trigger import (
    ENTITY_STATE_TRIGGER_SCHEMA,
    EntityTriggerBase,
    Trigger,
    TriggerConfig,
)

from .const import DOMAIN
from .voice.players import Player


class SourceChangedTrigger(EntityTriggerBase):
    """Fires when a player shows another source than it last did, also after standby."""

    _domain_specs: Mapping[str, DomainSpec] = {Platform.MEDIA_PLAYER: DomainSpec()}
    _excluded_from_states = frozenset()
    _schema = ENTITY_STATE_TRIGGER_SCHEMA.extend(
        {
            vol.Required(CONF_OPTIONS, default={}): {
                vol.Optional(CONF_SOURCE): vol.All(cv.ensure_list, [cv.string])
            }
        }
    )

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Start with no source seen."""
        super().__init__(hass, config)
        self._last_source: dict[str, str] = {}

    @override
    def entity_filter(self, entities: set[str]) -> set[str]:
        """Leave out the other media players of an area or a label."""
        registry = er.async_get(self._hass)
        return {
            entity_id
            for entity_id in super().entity_filter(entities)
            if (entry := registry.async_get(entity_id)) and entry.platform == DOMAIN
        }

    @override
    def is_valid_transition(self, from_state: State, to_state: State) -> bool:
        listed = to_state.attributes.get(ATTR_INPUT_SOURCE_LIST, ())
        before = from_state.attributes.get(ATTR_INPUT_SOURCE)
        if not before and self._last_source.get(to_state.entity_id) in listed:
            before = self._last_source[to_state.entity_id]  # or it has been renamed
        source = to_state.attributes.get(ATTR_INPUT_SOURCE)
        if last := source or before:
            self._last_source[to_state.entity_id] = last
        if not (before and source) or source == before:
            return False
        wanted = self._options.get(CONF_SOURCE)
        if not wanted:
            return True
        entry = er.async_get(self._hass).entities[to_state.entity_id]
        player = Player(self._hass, entry, to_state)
        return any(source in player.sources_called(name) for name in wanted)


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return {"source_changed": SourceChangedTrigger}
