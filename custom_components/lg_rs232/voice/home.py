"""Who is called what in a home, and which of our players a name means."""

import asyncio
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import batched

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import (
    area_registry as ar,
    entity_registry as er,
    floor_registry as fr,
    intent,
)

from ..const import DOMAIN
from .languages import Language
from .names import names_by_area, spellings
from .players import ASSIST, NotDoneError, Player, area_of_entity, async_exposed_players

_ENTITIES_PER_TURN = 250  # of the event loop, so that a large home does not stall it


@dataclass(frozen=True)
class Other:
    """An exposed entity whose sentences are not ours."""

    entity_id: str
    names: list[str]
    area_id: str | None

    def is_a(self, domain: Platform) -> bool:
        """Whether the entity is in a domain."""
        return self.entity_id.startswith(f"{domain}.")


@dataclass(frozen=True)
class Home:
    """A snapshot of the names that Assist knows, which another thread may read."""

    players: Sequence[Player]  # those that take our sentences
    others: Sequence[Other]
    areas: Sequence[str]
    floors: Sequence[str]


async def async_read_home(hass: HomeAssistant) -> Home:
    """Take the snapshot."""
    players, others = _split_players(hass)
    for states in batched(hass.states.async_all(), _ENTITIES_PER_TURN, strict=False):
        if players:
            await asyncio.sleep(0)
            others += other_entities(hass, states)
    areas, floors = ar.async_get(hass), fr.async_get(hass)
    return Home(
        players,
        others,
        [name for a in areas.async_list_areas() for name in (a.name, *a.aliases)],
        [name for f in floors.async_list_floors() for name in (f.name, *f.aliases)],
    )


def _split_players(hass: HomeAssistant) -> tuple[list[Player], list[Other]]:
    """Count a display whose sentences are turned off as someone else's."""
    players = list(async_exposed_players(hass, ASSIST))
    return [player for player in players if player.has_sentences], [
        Other(player.entry.entity_id, player.names, player.area_id)
        for player in players
        if not player.has_sentences
    ]


def other_entities(
    hass: HomeAssistant, states: Iterable[State], assistant: str | None = ASSIST
) -> Iterator[Other]:
    """Yield the exposed entities of other integrations."""
    registry = er.async_get(hass)
    for state in states:
        entry = registry.async_get(state.entity_id)
        if entry and entry.platform == DOMAIN:
            continue
        if not assistant or async_should_expose(hass, assistant, state.entity_id):
            names = intent.async_get_entity_aliases(hass, entry, state=state)
            yield Other(state.entity_id, names, area_of_entity(hass, entry))


def whole_screens(players: Sequence[Player]) -> list[Player]:
    """Of players that one name fits, prefer a wall to its panels, and both to a hub."""
    panels = {panel for player in players for panel in player.panels}
    whole = [player for player in players if player.entry.entity_id not in panels]
    return [player for player in whole if not player.is_all_displays] or whole


def find_player(
    hass: HomeAssistant,
    language: Language,
    name: str,
    area: str | None,
    speakers_area_id: str | None,
) -> Player:
    """Return the player of a spoken name. Of several, take the speaker's own."""
    players, others = _split_players(hass)
    if area:
        players = [p for p in players if area in spellings(language, p.area_names)]
    named = [player for player in players if name in spellings(language, player.names)]
    if not named:
        areas = {player.area_names for player in players}
        meant = {names for names in areas if name in names_by_area(language, names)}
        named = [player for player in players if player.area_names in meant]
    here = [p for p in named if speakers_area_id and p.area_id == speakers_area_id]
    if not (here or area):
        others += other_entities(hass, hass.states.async_all(Platform.MEDIA_PLAYER))
        refuse_if_another_is_here(others, language, name, speakers_area_id)
    found = whole_screens(here or named)
    if len(found) != 1:
        raise NotDoneError("several_displays" if found else "no_display")
    return found[0]


def refuse_if_another_is_here(
    others: Iterable[Other], language: Language, name: str, speakers_area_id: str | None
) -> None:
    """Raise if a name means someone else's media player in the speaker's room."""
    here = (other for other in others if other.area_id == speakers_area_id)
    names = spellings(language, (each for other in here for each in other.names))
    if speakers_area_id and names & spellings(language, [name]):
        raise NotDoneError("another_device")
