"""Fitting restored panels into what their wall shows now."""

from collections.abc import Mapping
from dataclasses import replace

from ..lg.display.display import Display
from ..lg.features.tiling import Tile
from .const import DAISY_CHAIN_INPUTS
from .grid import whole_pictures
from .layouts import SINGLE, Layout, holds
from .wall import Wall


def tiles_to_rejoin(
    wall: Wall, own_sources: Mapping[str, int | None]
) -> dict[str, Tile]:
    """Return a tile for each panel in `own_sources`, the sources of their backups.

    The other panels tell what the wall shows. If all panels are being restored, go by
    those that are still in tile mode, or else by the layout that was last chosen. Both
    mappings are by subentry id.
    """
    members, tiles = wall.members, wall.tiles
    places = [p for p in wall.displays if members[p].subentry_id in own_sources]
    others = {p: tiles[p] for p in tiles.keys() - places}
    shown = others or {p: tile for p, tile in tiles.items() if tile.count > 1}
    if not shown:
        chosen = wall.layouts.chosen
        return {members[p].subentry_id: chosen[p] for p in places if p in chosen}
    layout = _layout_of(wall, shown)
    pictures = whole_pictures(wall.grid.by_position(shown))
    positions, result = wall.grid.positions, {}
    for place in places:
        subentry_id, tile = members[place].subentry_id, layout.get(place, SINGLE)
        # Only a saved layout names a source. Otherwise the surrounding picture decides.
        if tile.source is None:
            tile = pictures.get(positions[place], tile)
            if _may_be_chained(
                wall.displays[place], tile.source, own_sources[subentry_id]
            ):
                tile = replace(tile, source=None)
        result[subentry_id] = tile
    return result


def _layout_of(wall: Wall, shown: Layout) -> Layout:
    """Return the layout that some panels show, without its sources if they differ."""
    chosen = wall.layouts.chosen
    # The chosen layout still arranges the wall after a change of source.
    arrangement = {place: replace(tile, source=None) for place, tile in chosen.items()}
    candidates = (chosen, arrangement, *wall.layouts.likeliest_first.values())
    return next((each for each in candidates if each and holds(shown, each)), {})


def _may_be_chained(display: Display, *codes: int | None) -> bool:
    """Whether the panels may be a video daisy chain, whose sources should differ."""
    sources = (display.sources.source_for(code) for code in codes if code is not None)
    return any(source and source.name in DAISY_CHAIN_INPUTS for source in sources)
