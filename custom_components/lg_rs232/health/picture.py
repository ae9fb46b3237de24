"""Which panels keep a wall's picture from being whole. No I/O and no clock."""

from collections import Counter
from collections.abc import Mapping

from ..lg.display.display import Display
from ..lg.features import tiling
from ..lg.profiles.settings import Value
from ..wall.const import DAISY_CHAIN_INPUTS
from ..wall.grid import Grid
from ..wall.layouts import ONE_PICTURE, SEPARATE, Layout, Layouts, at_odds
from .requests import UserRequest


def misfits(
    grid: Grid,
    layouts: Layouts,
    lit: Mapping[int, Display],
    asked_sources: Mapping[int, UserRequest],
) -> set[int]:
    """Return the fewest places that stand between the wall and a sound layout."""
    tiles = {place: tile for place in lit if (tile := tiling.held(lit[place]))}
    broken = grid.misfits(tiles)
    for picture in grid.pictures(tiles):
        places = sorted(grid.places(picture) & tiles.keys())
        broken |= _on_another_source({p: lit[p] for p in places}, asked_sources)
        broken |= _in_another_natural_mode(
            {p: tiles[p] for p in places}, layouts.chosen
        )
    if not broken:
        return broken
    # A built-in layout names no sources, so the panels may hold it and still be wrong.
    candidates = [
        odd
        for name, layout in layouts.likeliest_first.items()
        if (odd := at_odds(layout, tiles)) or name not in (ONE_PICTURE, SEPARATE)
    ]
    return min([*candidates, broken], key=len)


def _on_another_source(
    picture: Mapping[int, Display], asked: Mapping[int, UserRequest]
) -> set[int]:
    """Return the panels that differ from the picture's source, unless asked to."""

    def name_of(place: int, code: Value | None) -> str | None:
        """Return a socket's own name. Its code differs between models."""
        known = picture[place].sources
        return known.find(name).name if (name := known.name_for(code)) else None

    codes = {place: display.current("source") for place, display in picture.items()}
    if len(set(codes.values())) == 1:
        return set()
    sources = {place: name for place in codes if (name := name_of(place, codes[place]))}
    first_fed = [name for name in sources.values() if name not in DAISY_CHAIN_INPUTS]
    if not sources or len(first_fed) == 1:
        return set()
    ((usual, _),) = Counter(sources.values()).most_common(1)
    asked_for = {p: name_of(p, asked[p]["value"]) for p in asked.keys() & sources}

    def was_singled_out(place: int) -> bool:
        """Whether the panel alone was asked for its source, after the others."""
        return asked_for.get(place) == sources[place] and all(
            name != sources[place] and asked[other]["at"] <= asked[place]["at"]
            for other, name in asked_for.items()
            if sources[other] == usual
        )

    return {
        place
        for place, name in sources.items()
        if name != usual and picture[place].sources.has(usual)
        if not was_singled_out(place)
    }


def _in_another_natural_mode(
    picture: Mapping[int, tiling.Tile], chosen: Layout
) -> set[int]:
    """Return the panels that have left a layout's natural mode, unless all have."""
    if len({tile.natural_mode for tile in picture.values()} - {None}) < 2:
        return set()
    return {
        place
        for place in picture.keys() & chosen.keys()
        if {picture[place].natural_mode, chosen[place].natural_mode} == {True, False}
    }
