"""Our media players as an assistant sees them, and choosing a source on one."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_INPUT_SOURCE_LIST,
    ATTR_MEDIA_CONTENT_ID,
    ATTR_MEDIA_CONTENT_TYPE,
    SERVICE_PLAY_MEDIA,
    SERVICE_SELECT_SOURCE,
    MediaPlayerEntityFeature as Feature,
    MediaType,
)
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_OPTION,
    ATTR_SUPPORTED_FEATURES,
    SERVICE_SELECT_OPTION,
    SERVICE_TURN_ON,
    STATE_ON,
    STATE_UNAVAILABLE,
    Platform,
)
from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er, intent
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import CONF_RENAMED_SOURCES, DOMAIN
from ..lg.text import matching_sources
from ..wall.const import ATTR_LAYOUTS


class NotDoneError(Exception):
    """Nothing was sent. The key is that of a response, which the details fill in."""

    def __init__(self, key: str, **details: str) -> None:
        """Name the response."""
        super().__init__(key)
        self.key = key
        self.details = details


@dataclass(frozen=True)
class Player:
    """The media player of a display, a wall or all displays of a hub."""

    hass: HomeAssistant
    entry: er.RegistryEntry
    state: State

    @property
    def names(self) -> list[str]:
        """Its name and aliases."""
        return intent.async_get_entity_aliases(self.hass, self.entry, state=self.state)

    @property
    def features(self) -> int:
        """What it supports."""
        return int(self.state.attributes.get(ATTR_SUPPORTED_FEATURES, 0))

    @property
    def sources(self) -> list[str]:
        """Its source list."""
        return list(self.state.attributes.get(ATTR_INPUT_SOURCE_LIST) or ())

    @property
    def renamed_sources(self) -> dict[str, str]:
        """The user's name for each socket that has one."""
        # A hub that is being deleted goes before its entities do.
        hub = self.hass.config_entries.async_get_entry(self.entry.config_entry_id or "")
        display = hub and hub.subentries.get(self.entry.config_subentry_id or "")
        return dict(display.data.get(CONF_RENAMED_SOURCES, {})) if display else {}

    @property
    def layouts(self) -> dict[str, str]:
        """A wall's layouts by name, which are asked for as its sources are."""
        options = self.state.attributes.get(ATTR_LAYOUTS, ())
        names = {}
        for language in ("en", self.hass.config.language) if options else ():
            labels = async_get_cached_translations(
                self.hass, language, "entity", DOMAIN
            )
            for option in options:
                key = f"component.{DOMAIN}.entity.select.layout.state.{option}"
                names[labels.get(key, option)] = option
        return names

    def sources_called(self, words: str) -> list[str]:
        """Return the sources that some words can mean, by either of their names."""
        shown = self.state.attributes.get(ATTR_INPUT_SOURCE)  # it may not be listed
        known = [*self.sources, shown] if shown else self.sources
        # The user's name wins where it is also that of another socket.
        names = self.renamed_sources | {name: name for name in known}
        return sorted({names[name] for name in matching_sources(words, names)})

    async def async_call(self, action: str, context: Context, **data: str) -> None:
        """Call a media player action, which would skip an unavailable one silently."""
        if self.state.state == STATE_UNAVAILABLE:
            raise NotDoneError("unavailable")
        await self.hass.services.async_call(
            Platform.MEDIA_PLAYER,
            action,
            {ATTR_ENTITY_ID: self.state.entity_id, **data},
            blocking=True,
            context=context,
        )

    async def async_select_source(self, source: str, context: Context) -> None:
        """Select a source or a layout, after turning on if need be."""
        await self._async_turn_on(context)
        if source in self.layouts and source not in self.sources:
            await self._async_select_layout(self.layouts[source], context)
        else:
            data = {ATTR_INPUT_SOURCE: source}
            await self.async_call(SERVICE_SELECT_SOURCE, context, **data)

    async def _async_select_layout(self, option: str, context: Context) -> None:
        entity_id = er.async_get(self.hass).async_get_entity_id(
            Platform.SELECT, DOMAIN, f"{self.entry.config_entry_id}_layout"
        )
        if not entity_id or not self.hass.states.get(entity_id):  # it is disabled
            raise NotDoneError("unavailable")
        await self.hass.services.async_call(
            Platform.SELECT,
            SERVICE_SELECT_OPTION,
            {ATTR_ENTITY_ID: entity_id, ATTR_OPTION: option},
            blocking=True,
            context=context,
        )

    async def async_tune(self, channel: str, context: Context) -> None:
        """Tune to a channel, after turning on if need be."""
        await self._async_turn_on(context)
        data = {
            ATTR_MEDIA_CONTENT_TYPE: MediaType.CHANNEL,
            ATTR_MEDIA_CONTENT_ID: channel,
        }
        await self.async_call(SERVICE_PLAY_MEDIA, context, **data)

    async def _async_turn_on(self, context: Context) -> None:
        if self.state.state != STATE_ON:
            await self.async_call(SERVICE_TURN_ON, context)

    def can_tune(self, words: str) -> bool:
        """Whether it has a tuner, and words such as "channel 4" name no source."""
        has_tuner = bool(self.features & Feature.PLAY_MEDIA)
        return has_tuner and not self.sources_called(words)

    def find_source(self, *readings: str) -> str:
        """Return the source that was asked for, given the ways to read its name."""
        longest_first = sorted(readings, key=len, reverse=True)
        layouts = (matching_sources(words, self.layouts) for words in longest_first)
        matches = chain(map(self.sources_called, longest_first), layouts)
        found = next(filter(None, matches), [])
        if not found and not self.sources:  # it finds out once it has been on
            return readings[0]
        if len(found) > 1:
            raise NotDoneError("several_sources", sources=", ".join(found))
        if not found:
            sources = ", ".join(self.sources)
            raise NotDoneError("unknown_source", source=readings[0], sources=sources)
        return found[0]


@callback
def async_exposed_players(
    hass: HomeAssistant, assistant: str | None
) -> Iterator[Player]:
    """Yield those that are exposed to an assistant, or all if there is none."""
    registry = er.async_get(hass)
    for state in hass.states.async_all(Platform.MEDIA_PLAYER):
        entry = registry.async_get(state.entity_id)
        if not entry or entry.platform != DOMAIN:
            continue
        if not assistant or async_should_expose(hass, assistant, state.entity_id):
            yield Player(hass, entry, state)
