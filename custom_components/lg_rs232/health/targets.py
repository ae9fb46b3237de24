"""The displays that the target of a problem trigger means."""

from collections.abc import Collection, Mapping
from typing import Any

from homeassistant.const import CONF_EXCLUDE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..const import CONF_DISPLAYS, DOMAIN, is_wall
from ..hub.directory import async_get_directory
from .problem_sensors import PROBLEM


@callback
def async_targeted_displays(hass: HomeAssistant, target: Mapping[str, Any]) -> set[str]:
    """Return subentry ids. An empty target means every display."""
    if TargetSelection(dict(target)).has_any_target:
        displays = _displays_of(hass, target)
    else:
        displays = set(async_get_directory(hass).members)
    # Home Assistant drops excluded entities, but does not know a wall's panels.
    return displays - _displays_of(hass, target.get(CONF_EXCLUDE) or {})


def _displays_of(hass: HomeAssistant, target: Mapping[str, Any]) -> set[str]:
    """Return the displays behind the media players, Problem sensors and devices."""
    selection = TargetSelection(dict(target))
    selected = async_extract_referenced_entity_ids(
        hass, selection, primary_entities_only=False
    )
    entities, displays = er.async_get(hass), set[str]()
    for entity_id in selected.referenced | selected.indirectly_referenced:
        entity = entities.async_get(entity_id)
        if not entity or entity.platform != DOMAIN:
            continue
        if entity.domain == Platform.MEDIA_PLAYER or entity.translation_key == PROBLEM:
            if entity.config_subentry_id:
                displays.add(entity.config_subentry_id)
            else:
                named = entity_id in selected.referenced or bool(
                    entity.labels & selection.label_ids
                )
                displays.update(_members(hass, entity.config_entry_id, named=named))
    for device_id in selection.device_ids:
        device = dr.async_get(hass).async_get(device_id)
        for domain, owner_id in device.identifiers if device else ():
            if domain == DOMAIN:
                displays.update(_members(hass, owner_id, named=True) or [owner_id])
    return displays


def _members(
    hass: HomeAssistant, entry_id: str | None, *, named: bool
) -> Collection[str]:
    """Return a wall's panels, or the displays of a hub that is `named`.

    The area that holds a hub does not mean the displays that hang elsewhere.
    """
    entry = hass.config_entries.async_get_entry(entry_id or "")
    if entry and is_wall(entry):
        return list(entry.data[CONF_DISPLAYS])
    return entry.subentries if entry and named else ()
