"""The geometry of a wall. A place is a panel's index in reading order. No I/O."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..lg.features.tiling import Tile

MAX_SIDE = 15
# How a list of displays may run over the wall, from the top left.
ORDERS = ("rows", "snake_rows", "columns", "snake_columns")


@dataclass(frozen=True, order=True)
class Picture:
    """A block of panels that share one picture. Its corner counts from 0."""

    row: int
    column: int
    rows: int
    columns: int


@dataclass(frozen=True)
class Grid:
    """The size of a wall."""

    columns: int
    rows: int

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
        return {
            row * self.columns + column
            for row in range(picture.row, picture.row + picture.rows)
            for column in range(picture.column, picture.column + picture.columns)
        }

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
        if not tile.tile_id or tile.tile_id > tile.count:
            return None
        down, across = divmod(tile.tile_id - 1, tile.columns)
        row, column = place // self.columns - down, place % self.columns - across
        if (
            0 <= row <= self.rows - tile.rows
            and 0 <= column <= self.columns - tile.columns
        ):
            return Picture(row, column, tile.rows, tile.columns)
        return None
