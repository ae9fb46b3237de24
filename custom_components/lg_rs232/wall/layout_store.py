"""The file that holds a wall's saved layouts, and its migration."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from typing import Any, TypedDict, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..const import CONF_DISPLAYS, DOMAIN
from ..lg.features.tiling import Tile
from .const import CONF_COLUMNS, CONF_ROWS
from .grid import MAX_SIDE, Grid, Position

STORAGE_VERSION = 2

type SavedLayout = Mapping[Position, Tile]
type _TilesByDisplay = Mapping[str, Tile]  # by subentry id


class _StoredTile(TypedDict):
    row: int
    column: int
    tile: dict[str, Any]


class StoredLayouts(TypedDict):
    """The saved layouts by name, and the name of the layout that was last chosen."""

    chosen: str | None
    layouts: dict[str, list[_StoredTile]]


def to_stored(layout: SavedLayout) -> list[_StoredTile]:
    """Return a layout as JSON."""
    return [
        _StoredTile(row=row, column=column, tile=asdict(layout[row, column]))
        for row, column in sorted(layout)
    ]


def from_stored(stored: Sequence[_StoredTile]) -> SavedLayout:
    """Read a layout from JSON."""
    return {(each["row"], each["column"]): Tile(**each["tile"]) for each in stored}


class LayoutStore(Store[StoredLayouts]):
    """The file of one wall."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Point at the file."""
        key = f"{DOMAIN}.wall.{entry.entry_id}"
        super().__init__(hass, STORAGE_VERSION, key, atomic_writes=True)
        self._entry = entry

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: dict[str, Any]
    ) -> StoredLayouts:
        """Move the tiles of version 1 from their displays to positions.

        That version stored the wall's list of displays, but not its size. The list is
        out of date if the wall was reconfigured after the file was last written.
        """
        data, listed = self._entry.data, old_data["displays"]
        grid = Grid(data[CONF_COLUMNS], data[CONF_ROWS])
        present = dict(zip(data[CONF_DISPLAYS], grid.positions, strict=True))
        layouts = {
            name: {key: Tile(**tile) for key, tile in tiles.items()}
            for name, tiles in old_data["layouts"].items()
        }
        if len(listed) != len(present):
            grid = _former_grid(listed, present, list(layouts.values()))
        orders = [listed, list(present)] if len(listed) == len(present) else [listed]
        return StoredLayouts(
            chosen=old_data["chosen"],
            layouts={
                name: to_stored(grid.by_position(_by_place(tiles, grid, orders)))
                for name, tiles in layouts.items()
            },
        )


def _former_grid(
    listed: Sequence[str],
    present: Mapping[str, Position],
    layouts: Sequence[_TilesByDisplay],
) -> Grid:
    """Return the size in which the most pictures are whole, and fewest panels moved."""

    def unlikeliness(grid: Grid) -> tuple[int, int, int]:
        misfits = (grid.misfits(_by_place(each, grid, [listed])) for each in layouts)
        former = zip(listed, grid.positions, strict=True)
        moved = sum(present.get(key) != position for key, position in former)
        shared = set(grid.positions) & set(present.values())
        return sum(map(len, misfits)), moved, -len(shared)

    return min(_grids_of(len(listed)), key=unlikeliness)


def _grids_of(count: int) -> Iterator[Grid]:
    for columns in range(MAX_SIDE, 0, -1):
        if count % columns == 0 and count // columns <= MAX_SIDE:
            yield Grid(columns, count // columns)


def _by_place(
    tiles: _TilesByDisplay, grid: Grid, orders: Sequence[Sequence[str]]
) -> dict[int, Tile]:
    """Place the tiles by the first order of displays that breaks the fewest pictures.

    The file lists a layout's tiles in the reading order of the day it was saved. That
    mends a whole layout which was scrambled when two panels changed places.
    """
    if len(tiles) == len(orders[0]):
        orders = [*orders, list(tiles)]
    candidates = (
        {place: tiles[key] for place, key in enumerate(order) if key in tiles}
        for order in orders
    )
    return min(candidates, key=lambda each: (-len(each), len(grid.misfits(each))))
