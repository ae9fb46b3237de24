"""Our media players as an assistant sees them, and the actions that it calls."""

from collections.abc import Iterator, Mapping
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
    SERVICE_MEDIA_NEXT_TRACK,
    SERVICE_MEDIA_PAUSE,
    SERVICE_MEDIA_PREVIOUS_TRACK,
    SERVICE_SELECT_OPTION,
    SERVICE_TURN_ON,
    STATE_ON,
    STATE_UNAVAILABLE,
    Platform,
)
from homeassistant.core import Context, HomeAssistant, State, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    intent,
)
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import CONF_RENAMED_SOURCES, CONF_VOICE, DOMAIN
from ..hub.directory import async_get_directory
from ..lg.text import matching_sources
from ..wall.const import ATTR_LAYOUTS
from .languages import Language

ASSIST = "conversation"
# By intent. Assist's own intents for these need the state `playing`.
KEYS = {
    "pause": (SERVICE_MEDIA_PAUSE, Feature.PAUSE),
    "next": (SERVICE_MEDIA_NEXT_TRACK, Feature.NEXT_TRACK),
    "previous": (SERVICE_MEDIA_PREVIOUS_TRACK, Feature.PREVIOUS_TRACK),
}


class NotDoneError(Exception):
    """Nothing was sent. The key is that of a response, which the details fill in."""

    def __init__(self, key: str, **details: str) -> None:
        """Name the response."""
        super().__init__(key)
        self.key = key
        self.details = details


@dataclass(frozen=True)
class Player:
    """A snapshot of the media player of a display, a wall or all displays of a hub."""

    entry: er.RegistryEntry
    state: State
    names: list[str]  # with its aliases
    area: ar.AreaEntry | None
    has_sentences: bool  # False if the display's option turns them off
    renamed_sources: Mapping[str, str]  # the user's name, by socket
    layouts: Mapping[str, str]  # the options of a wall's Layout entity, by label

    @property
    def area_id(self) -> str | None:
        """The id of the player's area."""
        return self.area.id if self.area else None

    @property
    def area_names(self) -> tuple[str, ...]:
        """The name and the aliases of the player's area."""
        return (self.area.name, *self.area.aliases) if self.area else ()

    @property
    def features(self) -> int:
        """The player's supported features."""
        return int(self.state.attributes.get(ATTR_SUPPORTED_FEATURES, 0))

    @property
    def sources(self) -> list[str]:
        """The player's source list."""
        return list(self.state.attributes.get(ATTR_INPUT_SOURCE_LIST) or ())

    @property
    def panels(self) -> list[str]:
        """The media players of a wall's panels."""
        return _panels(self.state)

    @property
    def is_all_displays(self) -> bool:
        """Whether this is a hub's All displays."""
        return self.entry.translation_key == "all_displays"

    def sources_called(self, words: str) -> list[str]:
        """Return the sources that some words can mean, by either of their names."""
        shown = self.state.attributes.get(ATTR_INPUT_SOURCE)  # it may not be listed
        known = [*self.sources, shown] if shown else self.sources
        # The user's name wins where it is also that of another socket.
        names = {**self.renamed_sources, **{name: name for name in known}}
        return sorted({names[name] for name in matching_sources(words, names)})

    def layouts_in(self, language: Language) -> dict[str, str]:
        """Return a wall's layouts, also by what a language calls the built-in ones."""
        options = self.layouts.values()
        spoken = {name: key for name, key in language.layouts.items() if key in options}
        return {**spoken, **self.layouts}

    def find_source(self, language: Language, *readings: str) -> str:
        """Return the source or layout that is meant, given the readings of its name."""
        longest_first = sorted(readings, key=len, reverse=True)
        both = (self.layouts, self.layouts_in(language))
        layouts = (matching_sources(w, names) for w in longest_first for names in both)
        matches = chain(map(self.sources_called, longest_first), layouts)
        found = next(filter(None, matches), [])
        if not found and not self.sources:  # they are unknown until it has been on
            return readings[0]
        if len(found) > 1:
            raise NotDoneError("several_sources", sources=", ".join(found))
        if not found:
            sources = ", ".join(self.sources)
            raise NotDoneError("unknown_source", source=readings[0], sources=sources)
        return found[0]


@dataclass(frozen=True)
class Controls:
    """Calls a player's actions in the name of whoever is speaking."""

    hass: HomeAssistant
    player: Player
    context: Context

    async def async_call(self, action: str, **data: object) -> None:
        """Call a media player action, which would skip an unavailable one silently."""
        if self.player.state.state == STATE_UNAVAILABLE:
            raise NotDoneError("unavailable")
        await self.async_call_entity(self.player.entry.entity_id, action, **data)

    async def async_call_entity(
        self, entity_id: str, action: str, **data: object
    ) -> None:
        """Call an action of an entity's own domain."""
        await self.hass.services.async_call(
            entity_id.partition(".")[0],
            action,
            {ATTR_ENTITY_ID: entity_id, **data},
            blocking=True,
            context=self.context,
        )

    async def async_select_source(self, language: Language, source: str) -> None:
        """Select a source or a layout, after turning on if need be."""
        await self._async_turn_on()
        layouts = self.player.layouts_in(language)
        if source in self.player.sources or source not in layouts:
            await self.async_call(SERVICE_SELECT_SOURCE, **{ATTR_INPUT_SOURCE: source})
            return
        entity_id = er.async_get(self.hass).async_get_entity_id(
            Platform.SELECT, DOMAIN, f"{self.player.entry.config_entry_id}_layout"
        )
        if not entity_id or not self.hass.states.get(entity_id):  # it is disabled
            raise NotDoneError("unavailable")
        data = {ATTR_OPTION: layouts[source]}
        await self.async_call_entity(entity_id, SERVICE_SELECT_OPTION, **data)

    async def async_tune(self, channel: str) -> None:
        """Tune to a channel, after turning on if need be."""
        await self._async_turn_on()
        data = {
            ATTR_MEDIA_CONTENT_TYPE: MediaType.CHANNEL,
            ATTR_MEDIA_CONTENT_ID: channel,
        }
        await self.async_call(SERVICE_PLAY_MEDIA, **data)

    async def _async_turn_on(self) -> None:
        if self.player.state.state != STATE_ON:
            await self.async_call(SERVICE_TURN_ON)


@callback
def async_exposed_players(
    hass: HomeAssistant, assistant: str | None
) -> Iterator[Player]:
    """Yield our players that are exposed to an assistant, or all if there is none."""
    registry, directory = er.async_get(hass), async_get_directory(hass)
    for state in hass.states.async_all(Platform.MEDIA_PLAYER):
        entry = registry.async_get(state.entity_id)
        if not entry or entry.platform != DOMAIN:
            continue
        if assistant and not async_should_expose(hass, assistant, state.entity_id):
            continue
        options = directory[entry.config_subentry_id or ""].options
        area_id = area_of_entity(hass, entry) or _area_of_panels(hass, state)
        yield Player(
            entry,
            state,
            intent.async_get_entity_aliases(hass, entry, state=state),
            ar.async_get(hass).async_get_area(area_id or ""),
            options.get(CONF_VOICE, True),
            options.get(CONF_RENAMED_SOURCES, {}),
            _layouts(hass, state),
        )


def area_of_device(hass: HomeAssistant, device_id: str | None) -> str | None:
    """Return the id of a device's area."""
    device = dr.async_get(hass).async_get(device_id) if device_id else None
    return dr.async_get_effective_area_id(hass, device) if device else None


def area_of_entity(hass: HomeAssistant, entry: er.RegistryEntry | None) -> str | None:
    """Return the id of an entity's area, or else of its device's."""
    return (entry.area_id or area_of_device(hass, entry.device_id)) if entry else None


def _panels(state: State) -> list[str]:
    return list(filter(None, state.attributes.get("panels", ())))


def _area_of_panels(hass: HomeAssistant, state: State) -> str | None:
    """Return the area that holds all of a wall's panels, if one does."""
    entries = map(er.async_get(hass).async_get, _panels(state))
    areas = {area_of_entity(hass, entry) for entry in entries}
    return areas.pop() if len(areas) == 1 else None


def _layouts(hass: HomeAssistant, state: State) -> dict[str, str]:
    options = state.attributes.get(ATTR_LAYOUTS, ())
    names = {}
    for language in ("en", hass.config.language) if options else ():
        labels = async_get_cached_translations(hass, language, "entity", DOMAIN)
        for option in options:
            key = f"component.{DOMAIN}.entity.select.layout.state.{option}"
            names[labels.get(key, option)] = option
    return names
