"""Bringing new defaults to entities that an older release registered.

Home Assistant applies a default only when it first registers an entity. What a user
has chosen since is left alone.
"""

from homeassistant.components.homeassistant import exposed_entities
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

_NOW_ENABLED = ("_panel_state", "_screen_fault")


@callback
def async_upgrade_entities(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Update a hub's registry entries. Call this before its entities are added."""
    registry = er.async_get(hass)
    for entity in er.async_entries_for_config_entry(registry, entry.entry_id):
        if (
            entity.unique_id.endswith(_NOW_ENABLED)
            and entity.disabled_by is er.RegistryEntryDisabler.INTEGRATION
            and not entry.pref_disable_new_entities
        ):
            registry.async_update_entity(entity.entity_id, disabled_by=None)
        if (
            entity.domain == Platform.SWITCH
            and entity.unique_id.endswith("_screen_off")
            and entity.entity_category is None
        ):
            _withdraw_default_exposure(hass, entity)
            registry.async_update_entity(
                entity.entity_id, entity_category=EntityCategory.CONFIG
            )


def _withdraw_default_exposure(hass: HomeAssistant, entity: er.RegistryEntry) -> None:
    """Stop "turn on the lobby" from reaching a switch that nobody chose to expose.

    Home Assistant stores its default and a user's choice alike. Exposure counts as the
    user's choice if the switch has a voice alias, or if the default is not to expose.
    """
    if any(isinstance(alias, str) for alias in entity.aliases):
        return
    for assistant in exposed_entities.KNOWN_ASSISTANTS:
        options = dict(entity.options.get(assistant) or ())
        if options.pop("should_expose", False):
            # With the stored answer cleared, Home Assistant gives its default.
            er.async_get(hass).async_update_entity_options(
                entity.entity_id, assistant, options
            )
            by_default = exposed_entities.async_should_expose(
                hass, assistant, entity.entity_id
            )
            exposed_entities.async_expose_entity(
                hass, assistant, entity.entity_id, should_expose=not by_default
            )
