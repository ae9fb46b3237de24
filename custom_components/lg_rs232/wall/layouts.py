"""The layouts of a wall: the two that every wall has, and those that were saved.

A saved layout belongs to positions in the grid, whichever displays hang there. It keeps
the tiles of positions that the wall lacks for now.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN

from ..lg.errors import InvalidInputError
from ..lg.features.tiling import Tile
from ..lg.text import exact_key, loose_key
from .grid import Grid, whole_pictures
from .layout_store import (
    LayoutStore,
    SavedLayout,
    StoredLayouts,
    from_stored,
    to_stored,
)

SAVE_DELAY = 5
SINGLE = Tile(1, 1)
ONE_PICTURE = "one_picture"
SEPARATE = "separate"
MAX_NAME_LENGTH = 64
# A saved layout of such a name could not be told from another state of the select.
_RESERVED = (ONE_PICTURE, SEPARATE, STATE_UNAVAILABLE, STATE_UNKNOWN)

type Layout = Mapping[int, Tile]  # by place


class Layouts:
    """Every layout of one wall, by name. Each has a tile for every place."""

    def __init__(
        self, store: LayoutStore, grid: Grid, natural_mode: bool | None
    ) -> None:
        """Start with the built-in layouts."""
        places = range(grid.columns * grid.rows)
        self._store = store
        self._grid = grid
        self._layouts: dict[str, Layout] = {
            ONE_PICTURE: {
                place: Tile(grid.columns, grid.rows, place + 1, natural_mode)
                for place in places
            },
            SEPARATE: dict.fromkeys(places, SINGLE),
        }
        self._saved: dict[str, SavedLayout] = {}
        self._chosen: str | None = None

    def __getitem__(self, name: str) -> Layout:
        """Return a layout."""
        return self._layouts[name]

    @property
    def names(self) -> list[str]:
        """The names to offer."""
        return list(self._layouts)

    @property
    def chosen(self) -> Layout:
        """The layout that the user last asked for. It is empty if there is none."""
        return self._layouts.get(self._chosen or "", {})

    @property
    def likeliest_first(self) -> dict[str, Layout]:
        """The layouts, in order of preference for tiles that match several."""
        names = (self._chosen, *self._saved, ONE_PICTURE, SEPARATE)
        return {name: self[name] for name in names if name in self._layouts}

    async def async_load(self) -> None:
        """Load the saved layouts."""
        if stored := await self._store.async_load():
            self._chosen = stored["chosen"]
            for name, tiles in stored["layouts"].items():
                self._put(name, from_stored(tiles))

    def name_to_save(self, typed: str, labels: Iterable[str]) -> str:
        """Return the name for a new layout, or of the layout that it replaces.

        `labels` are what the UI calls the built-in layouts.
        """
        name = " ".join(typed.split())
        if not exact_key(name) or len(name) > MAX_NAME_LENGTH:
            raise InvalidInputError("layout_name_length", limit=MAX_NAME_LENGTH)
        if loose_key(name) in map(loose_key, (*_RESERVED, *labels)):
            raise InvalidInputError("layout_name_reserved", name=name)
        return self._find(name) or name

    async def async_save(self, name: str, held: Layout) -> None:
        """Save the tiles that the panels hold now, and keep the layout's other tiles.

        An older tile is dropped only if a new picture needs another tile in its place.
        """
        tiles = self._grid.by_position(held)
        needed = whole_pictures(tiles)
        for position, older in self._saved.get(name, {}).items():
            fitting = needed.get(position, older)
            if (fitting.size, fitting.tile_id) == (older.size, older.tile_id):
                tiles.setdefault(position, older)
        self._put(name, tiles)
        self._chosen = name
        await self.async_flush()

    async def async_delete(self, typed: str) -> None:
        """Forget a saved layout."""
        if not (name := self._find(typed)):
            saved = ", ".join(self._saved) or "-"
            raise InvalidInputError("unknown_layout", name=typed, layouts=saved)
        del self._saved[name], self._layouts[name]
        await self.async_flush()

    def record_chosen(self, name: str) -> None:
        """Record which layout the user has asked for."""
        self._chosen = name
        self._store.async_delay_save(self._to_store, SAVE_DELAY)

    async def async_flush(self) -> None:
        """Write the file now."""
        await self._store.async_save(self._to_store())

    def _put(self, name: str, saved: SavedLayout) -> None:
        """Keep a layout, and work out what it means for the present grid.

        A panel without a saved tile completes the picture that covers it, if there is
        one, and is otherwise a single screen. Either way it keeps its source.
        """
        pictures = whole_pictures(saved)
        self._saved[name] = saved
        self._layouts[name] = {
            place: saved.get(position)
            or replace(pictures.get(position, SINGLE), source=None)
            for place, position in enumerate(self._grid.positions)
        }

    def _find(self, typed: str) -> str | None:
        """Return a saved name. Only case may differ: "1-2" must not replace "12"."""
        same = (name for name in self._saved if exact_key(name) == exact_key(typed))
        return next(same, None)

    def _to_store(self) -> StoredLayouts:
        layouts = {name: to_stored(layout) for name, layout in self._saved.items()}
        return StoredLayouts(chosen=self._chosen, layouts=layouts)


def at_odds(layout: Layout, tiles: Mapping[int, Tile]) -> set[int]:
    """Return the places whose tile is known to differ from the layout's."""
    return {
        place
        for place in tiles.keys() & layout.keys()
        if not _agrees(tiles[place], layout[place])
    }


def holds(tiles: Mapping[int, Tile], layout: Layout) -> bool:
    """Whether none of the tiles is known to differ from the layout's."""
    return all(_agrees(tile, layout[place]) for place, tile in tiles.items())


def _agrees(tile: Tile, wanted: Tile) -> bool:
    """Whether a panel's tile is the wanted tile. Unread parts count as equal."""
    if tile.size != wanted.size:
        return False
    held = tile.settings
    return all(held.get(key, value) == value for key, value in wanted.settings.items())
