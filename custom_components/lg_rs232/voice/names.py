"""Which words mean which of our media players, and which belong to something else."""

from collections.abc import Iterable, Iterator, Sequence
import re

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature
from homeassistant.const import (
    SERVICE_MEDIA_NEXT_TRACK,
    SERVICE_MEDIA_PAUSE,
    SERVICE_MEDIA_PREVIOUS_TRACK,
    Platform,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    intent,
)

from ..const import DOMAIN
from .languages import LANGUAGES
from .players import NotDoneError, Player, async_exposed_players
from .sentences import KEYS, Request, Vocabulary, spellings

ASSIST = "conversation"
KEY_ACTIONS = {
    "pause": (SERVICE_MEDIA_PAUSE, Feature.PAUSE),
    "next": (SERVICE_MEDIA_NEXT_TRACK, Feature.NEXT_TRACK),
    "previous": (SERVICE_MEDIA_PREVIOUS_TRACK, Feature.PREVIOUS_TRACK),
}
_SETTING_WORDS = "|".join(
    words for language in LANGUAGES.values() for words in language.settings.values()
)
_BEFORE_SETTING = re.compile(rf"(.+?) (?:{_SETTING_WORDS})\b", re.IGNORECASE)


def collect_vocabulary(hass: HomeAssistant) -> Vocabulary:
    """Return the names of the exposed players, of their areas and of their sources."""
    players = list(async_exposed_players(hass, ASSIST))
    if not players:
        return Vocabulary()
    own = spellings(name for player in players for name in player.names)
    others = spellings(_names_of_others(hass))
    implied = _implied_names(hass, players) - others - own
    areas = spellings(_all_area_names(players))
    # Our "TV" in the hall is also heard as "the hall TV", which may be another's name.
    with_area = {name for name in own for area in areas if f"{area} {name}" in others}

    def names_with(feature: Feature) -> frozenset[str]:
        able = [player for player in players if player.features & feature]
        names = spellings(name for player in able for name in player.names)
        return (names - others) | (implied & _names_in(_all_area_names(able)))

    return Vocabulary(
        names=own | implied,
        shared_names=(own & others) | with_area | implied,
        names_by_key=tuple(names_with(KEY_ACTIONS[key][1]) for key in KEYS),
        areas=areas,
        sources=frozenset(
            name
            for p in players
            for name in (*p.sources, *p.renamed_sources, *p.layouts)
        ),
        level_names=_level_names(hass, (own - others - with_area) | implied, others),
    )


def _level_names(
    hass: HomeAssistant, names: frozenset[str], others: Iterable[str]
) -> frozenset[str]:
    """Leave out "TV" and "hall TV" beside a light "TV", or anything "TV backlight"."""
    taken = spellings(_exposed_names(hass, Platform.LIGHT)).union(
        match[1] for other in others if (match := _BEFORE_SETTING.match(other))
    )
    endings = {ending for other in taken for ending in _endings(other)}
    return frozenset(n for n in names - endings if taken.isdisjoint(_endings(n)))


def _endings(name: str) -> list[str]:
    """Return "big hall TV", "hall TV" and "TV" for the first of them."""
    words = name.split()
    return [" ".join(words[start:]) for start in range(len(words))]


def _names_in(areas: Iterable[str]) -> frozenset[str]:
    return spellings(
        template.replace("{area}", area)
        for area in set(areas)
        for language in LANGUAGES.values()
        for template in language.in_area
    )


def _implied_names(hass: HomeAssistant, players: Sequence[Player]) -> frozenset[str]:
    """Return names such as "the hall TV", for areas with no other media player."""
    ours = {player.state.entity_id for player in players}
    taken = {
        _area_id(hass, entry)
        for entity_id in hass.states.async_entity_ids(Platform.MEDIA_PLAYER)
        if entity_id not in ours and async_should_expose(hass, ASSIST, entity_id)
        if (entry := er.async_get(hass).async_get(entity_id))
    }
    alone = (player for player in players if _area_id(hass, player.entry) not in taken)
    return _names_in(_all_area_names(alone))


def _names_of_others(hass: HomeAssistant) -> Iterator[str]:
    """Yield the names of areas, and of other integrations' exposed entities."""
    for area in ar.async_get(hass).async_list_areas():
        yield from (area.name, *area.aliases)
    yield from _exposed_names(hass)


def _exposed_names(hass: HomeAssistant, domain: str | None = None) -> Iterator[str]:
    registry = er.async_get(hass)
    for state in hass.states.async_all(domain):
        entry = registry.async_get(state.entity_id)
        is_ours = entry is not None and entry.platform == DOMAIN
        if not is_ours and async_should_expose(hass, ASSIST, state.entity_id):
            yield from intent.async_get_entity_aliases(hass, entry, state=state)


def _area_of_device(hass: HomeAssistant, device_id: str | None) -> str | None:
    device = dr.async_get(hass).async_get(device_id) if device_id else None
    return device.area_id if device else None


def _area_id(hass: HomeAssistant, entry: er.RegistryEntry) -> str | None:
    return entry.area_id or _area_of_device(hass, entry.device_id)


def _area_names(player: Player) -> Sequence[str]:
    area = ar.async_get(player.hass).async_get_area(
        _area_id(player.hass, player.entry) or ""
    )
    return (area.name, *area.aliases) if area else ()


def _all_area_names(players: Iterable[Player]) -> set[str]:
    return {name for player in players for name in _area_names(player)}


def find_player(hass: HomeAssistant, request: Request, device_id: str | None) -> Player:
    """Of several with one name, take the one in the area of who is speaking."""
    players = [
        player
        for player in async_exposed_players(hass, ASSIST)
        if not request.area or request.area in spellings(_area_names(player))
    ]
    named = [p for p in players if request.name in spellings(p.names)] or [
        p for p in players if request.name in _names_in(_area_names(p))
    ]
    here = _area_of_device(hass, device_id)
    found = [p for p in named if here and _area_id(hass, p.entry) == here] or named
    if len(found) != 1:
        raise NotDoneError("several_displays" if found else "no_display")
    return found[0]
