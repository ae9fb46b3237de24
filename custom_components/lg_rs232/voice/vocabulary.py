"""Decides which words our sentences may claim in a home."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
import re

from homeassistant.const import Platform

from ..lg.profiles import PROFILES
from ..lg.text import plain, source_spellings
from .home import Home, whole_screens
from .languages import Language, Languages
from .names import names_by_area, spellings
from .players import KEYS, Player

SOURCE = "source"
CURRENT_SOURCE = "current_source"
LEVEL = "level"

# Assist would take the 7 of "HDMI 7" for a volume, so these are claimed with any
# number, also on a display that lacks them.
_SOCKETS = (
    *("HDMI", "H D M I", "HDBaseT", "OPS", "DisplayPort", "DVI", "RGB", "AV"),
    *("Component", "USB", "PC"),
)


@dataclass(frozen=True)
class Vocabulary:
    """All that one language's sentences hold of a home, as `spellings` gives it."""

    language: Language
    names: Mapping[str, frozenset[str]]  # by intent
    # Names that a floor has too. They take only the settings that lights lack.
    floor_names: frozenset[str]
    areas: frozenset[str]
    # Pairs of a spelling and a name without its last digit: "HDMI" stands for "HDMI 2".
    sources: frozenset[tuple[str, str]]


def vocabularies_of(home: Home, languages: Languages) -> dict[str, Vocabulary]:
    """Return the words that we may claim, by language code."""
    return {code: _vocabulary(home, language) for code, language in languages.items()}


def _vocabulary(home: Home, language: Language) -> Vocabulary:
    spell = partial(spellings, language)
    own = spell(name for player in home.players for name in player.names)
    others = spell(name for other in home.others for name in other.names)
    others |= spell(home.areas)
    floors = spell(home.floors)
    areas = spell(name for player in home.players for name in player.area_names)
    alone = list(_alone_in_their_area(home))

    def implied(players: Iterable[Player]) -> frozenset[str]:
        area_names = {name for player in players for name in player.area_names}
        return names_by_area(language, area_names) - others - floors - own

    def unshared_names(feature: int) -> frozenset[str]:
        able = (player for player in home.players if player.features & feature)
        names = spell(name for player in able for name in player.names)
        return (names - others - floors) | implied(
            player for player in alone if player.features & feature
        )

    # Our "TV" in the hall is also heard as "the hall TV", which may be another's name.
    with_area = {name for name in own for area in areas if f"{area} {name}" in others}
    every_name = own | implied(alone)
    # "What is the TV input?" may ask for the state of an entity "TV input".
    inputs = spell(language.phrases("input"))
    with_input = {n for n in every_name for word in inputs if f"{n} {word}" in others}
    levels = _unlike_lights(every_name - others - with_area, home, language)
    return Vocabulary(
        language,
        names={
            SOURCE: every_name,
            CURRENT_SOURCE: every_name - with_input,
            LEVEL: levels - floors,
            **{key: unshared_names(feature) for key, (_, feature) in KEYS.items()},
        },
        floor_names=levels & floors,
        areas=areas,
        sources=frozenset(_sources(home.players, language)),
    )


def _alone_in_their_area(home: Home) -> Iterator[Player]:
    """Yield the players that "the hall TV" can mean: no one else's is in their area."""
    panels = {panel for player in home.players for panel in player.panels}
    taken = {
        other.area_id
        for other in home.others
        if other.is_a(Platform.MEDIA_PLAYER) and other.entity_id not in panels
    }
    by_area: defaultdict[str | None, list[Player]] = defaultdict(list)
    for player in home.players:
        by_area[player.area_id].append(player)
    for area_id in by_area.keys() - taken:
        yield from whole_screens(by_area[area_id])


def _unlike_lights(
    names: frozenset[str], home: Home, language: Language
) -> frozenset[str]:
    """Leave out "TV" and "hall TV" beside a light "TV", or anything "TV backlight"."""
    words = "|".join(map(re.escape, language.settings))
    before_setting = re.compile(rf"(.+?) (?:{words})\b", re.IGNORECASE)
    taken: set[str] = set()
    for other in home.others:
        spelled = spellings(language, other.names)
        taken.update(spelled if other.is_a(Platform.LIGHT) else ())
        taken.update(m[1] for name in spelled if (m := before_setting.match(name)))
    endings = {ending for name in taken for ending in _endings(name)}
    return frozenset(n for n in names - endings if taken.isdisjoint(_endings(n)))


def _endings(name: str) -> list[str]:
    """Return "big hall TV", "hall TV" and "TV" for the first of them."""
    words = name.split()
    return [" ".join(words[start:]) for start in range(len(words))]


def _sources(
    players: Iterable[Player], language: Language
) -> Iterator[tuple[str, str]]:
    """Yield the sockets, sources and layouts, each with each of its spellings."""
    names = set(_SOCKETS)
    for player in players:
        names.update(player.sources, player.renamed_sources)
        names.update(player.layouts_in(language))
        if not player.sources:  # they are unknown until the display has been on
            names.update(s.name for each in PROFILES.values() for s in each.sources)
    for stem in {re.sub(r"(?<=[^\W\d_]) ?\d$", "", name) for name in names}:
        variants = [stem, plain(stem), stem.replace(" ", "", 1)]  # "Cafe", "AppleTV"
        yield from ((text, stem) for text in spellings(language, variants))
        for other in source_spellings(stem, language.code)[1:]:  # "VGA" for "RGB"
            yield from ((text, other) for text in spellings(language, [other]))
