"""Which displays a target means.

Home Assistant resolves a target to entities, but does not know that All displays and
the entities of a wall stand for displays. One rule covers those groups:

- A group that is named, by its entity, its device or a label on either, means all of
  its members.
- A group that is only swept up by an area or a floor does not mean the members that
  are in another area.

The same rule tells which displays an `exclude` block means, and those are left out.
Displays are given as subentry ids.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, CONF_EXCLUDE, ENTITY_MATCH_ALL, Platform
from homeassistant.core import HomeAssistant, split_entity_id
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    group,
    target as target_helpers,
)

from ..const import CONF_DISPLAYS, DOMAIN, is_wall
from ..hub.directory import async_get_directory


def our_entities(
    hass: HomeAssistant, entity_ids: Iterable[str]
) -> list[er.RegistryEntry]:
    """Return the registry entries of those entities that are ours, in a fixed order."""
    entities = map(er.async_get(hass).async_get, sorted(entity_ids))
    return [entity for entity in entities if entity and entity.platform == DOMAIN]


def members_of(hass: HomeAssistant, entity: er.RegistryEntry) -> list[str]:
    """Return the displays behind an entity of a display, a wall or a hub."""
    if entity.config_subentry_id:
        return [entity.config_subentry_id]
    if not (entry := hass.config_entries.async_get_entry(entity.config_entry_id or "")):
        return []
    return list(entry.data[CONF_DISPLAYS] if is_wall(entry) else entry.subentries)


def in_group_helpers(hass: HomeAssistant, entity_ids: Iterable[str]) -> set[str]:
    """Return the members of the media player groups among entities, at any depth."""
    members: set[str] = set()
    unopened = list(entity_ids)
    while unopened:
        entity_id = unopened.pop()
        listed = group.get_entity_ids(hass, entity_id)
        # Other integrations' players may have anything in the attribute `entity_id`.
        if entity_id.startswith("media_player.") and isinstance(listed, list | tuple):
            found = set(map(str, listed)) - members
            members |= found
            unopened += found
    return members


class Selection:
    """What a target includes, or what it excludes."""

    def __init__(self, hass: HomeAssistant, config: Mapping[str, Any]) -> None:
        """Have Home Assistant resolve the ids in a validated target."""
        self._hass = hass
        self._ids = target_helpers.TargetSelection(dict(config))
        self.is_all = config.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL
        self.found = target_helpers.async_extract_referenced_entity_ids(hass, self._ids)

    def lists(self, entity: er.RegistryEntry) -> bool:
        """Whether an entity or its device is given by id."""
        return (
            entity.entity_id in self.found.referenced
            or entity.device_id in self._ids.device_ids
        )

    def names(self, entity: er.RegistryEntry) -> bool:
        """Whether an entity or its device is given by id or by a label of its own."""
        device = dr.async_get(self._hass).async_get(entity.device_id or "")
        labels = entity.labels | (device.labels if device else set())
        return self.lists(entity) or not labels.isdisjoint(self._ids.label_ids)

    def has_area_of(self, entity: er.RegistryEntry) -> bool:
        """Whether an entity is in one of the areas."""
        area_id = er.async_get_effective_area_id(self._hass, entity)
        return area_id in self.found.referenced_areas

    def displays_of(self, entity: er.RegistryEntry) -> list[str]:
        """Return the displays that a selected entity stands for."""
        members = members_of(self._hass, entity)
        if entity.config_subentry_id or self.is_all or self.names(entity):
            return members
        return [member for member in members if not self._is_elsewhere(member)]

    def _is_elsewhere(self, member: str) -> bool:
        entity_id = async_get_directory(self._hass)[member].entity_id
        player = er.async_get(self._hass).async_get(entity_id or "")
        area_id = player and er.async_get_effective_area_id(self._hass, player)
        return area_id is not None and area_id not in self.found.referenced_areas


class Target:
    """The entities that a call covers, and the displays that it means by each."""

    def __init__(
        self, hass: HomeAssistant, data: Mapping[str, Any], domains: Collection[str]
    ) -> None:
        """Resolve the validated data of a call on the entities of these domains."""
        self._hass = hass
        self._exclude: Mapping[str, Any] = data.get(CONF_EXCLUDE) or {}
        self._excluded_ids = _excluded_entity_ids(hass, data)
        self._excluded_displays: dict[str | None, set[str]] = {}
        self.included = Selection(hass, data)
        if self.included.is_all:
            covered = set(hass.states.async_entity_ids(domains)) - self._excluded_ids
        else:
            found = self.included.found
            covered = found.referenced | found.indirectly_referenced
        self.entity_ids = {e for e in covered if split_entity_id(e)[0] in domains}

    def displays_of(self, entity: er.RegistryEntry) -> list[str]:
        """Return the displays that the call means by one of its entities."""
        if self.included.is_all and entity.domain == Platform.SWITCH:
            return []  # nobody who says "all switches" means Screen off or a key lock
        excluded = self.excluded_displays(entity.translation_key)
        return [m for m in self.included.displays_of(entity) if m not in excluded]

    def excluded_displays(self, setting: str | None = None) -> set[str]:
        """Return the displays whose media player, or entity for a setting, is excluded.

        So a display stays on although its remote is in the area that is turned off, and
        a wall's backlight spares a panel whose own backlight is excluded.
        """
        if setting not in self._excluded_displays:
            self._excluded_displays[setting] = set(self._find_excluded(setting))
        return self._excluded_displays[setting]

    def _find_excluded(self, setting: str | None) -> Iterator[str]:
        if not self._exclude:
            return
        hass, excluded = self._hass, Selection(self._hass, self._exclude)
        for entity in our_entities(hass, self._excluded_ids):
            if (
                entity.domain == Platform.MEDIA_PLAYER
                or entity.translation_key == setting
            ):
                yield from excluded.displays_of(entity)
        named = excluded.found.referenced | {
            entity_id
            for entity_id in self._excluded_ids
            if (entry := er.async_get(hass).async_get(entity_id))
            and excluded.names(entry)
        }
        for entity in our_entities(hass, in_group_helpers(hass, named)):
            yield from members_of(hass, entity)
        # Home Assistant passes over a disabled media player. A group does not.
        members = async_get_directory(hass).members.values()
        for player in our_entities(hass, (m.entity_id for m in members if m.entity_id)):
            if excluded.names(player) or excluded.has_area_of(player):
                yield from members_of(hass, player)


def _excluded_entity_ids(hass: HomeAssistant, data: Mapping[str, Any]) -> set[str]:
    """Resolve `exclude`. Home Assistant 2026.10 lacks both the block and the helper."""
    extract = getattr(target_helpers, "async_extract_excluded_entity_ids", None)
    return (
        extract(hass, target_helpers.TargetSelection(dict(data))) if extract else set()
    )
