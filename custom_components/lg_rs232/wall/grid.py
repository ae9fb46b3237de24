"""The geometry of a wall. No I/O.

A place is a panel's index in reading order. A position is its row and column, which
stay the same when the wall gains or loses columns. All count from 0.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ..lg.features.tiling import Tile

MAX_SIDE = 15
# How a list of displays may run over the wall, from the top left.
ORDERS = ("rows", "snake_rows", "columns", "snake_columns")

type Position = tuple[int, int]


@dataclass(frozen=True, order=True)
class Picture:
    """A block of panels that share one picture. `row` and `column` are its top left."""

    row: int
    column: int
    rows: int
    columns: int

    @classmethod
    def shown_by(cls, tile: Tile, position: Position) -> Picture | None:
        """Return the picture that a tile is part of, if the tile is a valid part."""
        if tile.count == 1 or not tile.tile_id or tile.tile_id > tile.count:
            return None
        down, across = divmod(tile.tile_id - 1, tile.columns)
        return cls(position[0] - down, position[1] - across, tile.rows, tile.columns)

    @property
    def positions(self) -> list[Position]:
        """The positions that the picture covers, in the order of their tile IDs."""
        return [
            (row, column)
            for row in range(self.row, self.row + self.rows)
            for column in range(self.column, self.column + self.columns)
        ]


@dataclass(frozen=True)
class Grid:
    """The size of a wall."""

    columns: int
    rows: int

    @property
    def positions(self) -> list[Position]:
        """The position of each place."""
        return Picture(0, 0, self.rows, self.columns).positions

    def by_position[T](self, by_place: Mapping[int, T]) -> dict[Position, T]:
        """Return the same items, keyed by position."""
        return {divmod(place, self.columns): by_place[place] for place in by_place}

    def in_reading_order[T](self, items: Sequence[T], order: str) -> list[T]:
        """Sort items that are listed in one of `ORDERS`."""

        def index(row: int, column: int) -> int:
            run, step, length = row, column, self.columns
            if order.endswith("columns"):
                run, step, length = column, row, self.rows
            turned = order.startswith("snake") and run % 2
            return run * length + (length - 1 - step if turned else step)

        return [
            items[index(row, column)]
            for row in range(self.rows)
            for column in range(self.columns)
        ]

    def places(self, picture: Picture) -> set[int]:
        """Return the places that a picture covers."""
        return {row * self.columns + column for row, column in picture.positions}

    def pictures(self, tiles: Mapping[int, Tile]) -> list[Picture]:
        """Return the pictures that the known tiles agree on."""
        whole, taken = [], set[int]()
        for picture, showing in self._claims(tiles):
            if picture:
                places = self.places(picture)
                if places & tiles.keys() == showing and not places & taken:
                    whole.append(picture)
                    taken |= places
        return sorted(whole)

    def misfits(self, tiles: Mapping[int, Tile]) -> set[int]:
        """Return the places that keep a picture from being whole.

        If at least half of a picture's panels show it, the rest are at fault.
        Otherwise those that show it are.
        """
        misfits, taken = set[int](), set[int]()
        for picture, showing in self._claims(tiles):
            places = self.places(picture) & tiles.keys() if picture else set()
            if places and 2 * len(showing) >= len(places) and not places & taken:
                misfits |= places - showing
                taken |= places
            else:
                misfits |= showing
        return misfits

    def _claims(
        self, tiles: Mapping[int, Tile]
    ) -> list[tuple[Picture | None, set[int]]]:
        """Group the tiled places by the picture that each shows, the largest first."""
        claims: dict[Picture | None, set[int]] = defaultdict(set)
        for place, tile in tiles.items():
            if tile.count > 1:
                claims[self._picture(place, tile)].add(place)
        return sorted(claims.items(), key=lambda claim: -len(claim[1]))

    def _picture(self, place: int, tile: Tile) -> Picture | None:
        """Return the picture that a tile is part of, if it lies within the wall."""
        picture = Picture.shown_by(tile, divmod(place, self.columns))
        if (
            picture
            and 0 <= picture.row <= self.rows - tile.rows
            and 0 <= picture.column <= self.columns - tile.columns
        ):
            return picture
        return None


def whole_pictures(tiles: Mapping[Position, Tile]) -> dict[Position, Tile]:
    """Return every tile of the pictures that these tiles are part of.

    Where pictures overlap, the picture that more panels show wins. A tile has the
    natural mode and the source that the given tiles of its picture agree on.
    """
    parts: dict[Picture, list[Tile]] = defaultdict(list)
    for position, tile in tiles.items():
        if picture := Picture.shown_by(tile, position):
            parts[picture].append(tile)
    whole = {}
    for picture in sorted(parts, key=lambda picture: len(parts[picture])):
        natural_mode = _agreed(tile.natural_mode for tile in parts[picture])
        source = _agreed(tile.source for tile in parts[picture])
        for tile_id, position in enumerate(picture.positions, 1):
            whole[position] = Tile(
                picture.columns, picture.rows, tile_id, natural_mode, source
            )
    return whole


def _agreed[T](values: Iterable[T | None]) -> T | None:
    known = {value for value in values if value is not None}
    return known.pop() if len(known) == 1 else None
