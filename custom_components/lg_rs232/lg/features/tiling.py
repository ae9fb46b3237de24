"""Tile mode: one display's place in a video wall, and whole walls."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AsyncExitStack
from dataclasses import dataclass
from functools import partial

from ..display.display import Display
from ..errors import InvalidInputError, LgError, UnfinishedError
from ..frames import Request
from ..profiles.settings import Command, Range, Toggle


@dataclass(frozen=True)
class Tile:
    """A wall's size, and one display's part in it. 1 x 1 is tile mode off."""

    columns: int
    rows: int
    tile_id: int | None = None
    natural_mode: bool | None = None

    @property
    def count(self) -> int:
        """How many displays the wall has."""
        return self.columns * self.rows


def check(display: Display, tile: Tile) -> None:
    """Raise unless the display's profile allows the tile."""
    display.require("tile_mode", Command)
    limit = display.require_profile().max_tiles
    if max(tile.columns, tile.rows) > limit:
        raise InvalidInputError(
            "wall_too_big", columns=tile.columns, rows=tile.rows, limit=limit
        )
    if tile.tile_id and tile.tile_id > tile.count:
        raise InvalidInputError(
            "tile_id_too_big", tile_id=tile.tile_id, count=tile.count
        )
    if tile.natural_mode:
        display.require("natural_mode", Toggle)


async def set_tile(display: Display, tile: Tile) -> None:
    """Set one display's tile, and read it back."""
    check(display, tile)
    await display.power.listening()
    await display.line.tasks.finish(_alone([display], partial(_write, display, tile)))


async def configure_wall(displays: Sequence[Display], wall: Tile) -> None:
    """Make a wall of displays in reading order. Writes nothing unless all are fit."""
    if len(displays) != wall.count:
        raise InvalidInputError(
            "wall_count",
            columns=wall.columns,
            rows=wall.rows,
            needed=wall.count,
            given=len(displays),
        )
    for position, display in enumerate(displays):
        with display.named_in_errors():
            if display in displays[:position]:
                raise InvalidInputError("wall_repeated")
            check(display, wall)
    await asyncio.gather(*map(_check_on, displays))
    write = partial(_write_wall, displays, wall)
    await displays[0].line.tasks.finish(_alone(displays, write))


async def _alone(
    displays: Sequence[Display], write: Callable[[], Awaitable[None]]
) -> None:
    """Keep other changes off these displays. One order of locks prevents deadlock."""
    async with AsyncExitStack() as stack:
        for display in sorted(displays, key=id):
            await stack.enter_async_context(display.editing)
        await write()


async def _check_on(display: Display) -> None:
    with display.named_in_errors():
        await display.power.poll_now()
        if not display.power.on:
            raise InvalidInputError("display_off")


async def _write_wall(displays: Sequence[Display], wall: Tile) -> None:
    for done, display in enumerate(displays):
        tile = Tile(wall.columns, wall.rows, done + 1, wall.natural_mode)
        try:
            await _write(display, tile)
        except LgError as err:
            raise UnfinishedError(
                "wall_unfinished",
                display=display.name,
                changed=_names(displays[:done]),
                unchanged=_names(displays[done + 1 :]),
            ) from err


def _names(displays: Sequence[Display]) -> str:
    return ", ".join(display.name for display in displays) or "-"


async def _write(display: Display, tile: Tile) -> None:
    on = tile.count > 1
    values: dict[str, object] = {}
    if on and tile.tile_id:
        values[display.require("tile_id", Range).key] = tile.tile_id
    if on and tile.natural_mode is not None and "natural_mode" in display.settings:
        values["natural_mode"] = tile.natural_mode
    # The size goes first: a tile ID beyond it is refused.
    size = tile.columns << 4 | tile.rows if on else 0
    address = display.require("tile_mode", Command).address
    await display.ask(Request.write(display.set_id, address, size))
    for key, value in values.items():
        await display.write(key, value)
    if "tile_layout" in display.settings:  # a Flatron cannot report it
        values["tile_layout"] = f"{tile.columns}x{tile.rows}" if on else "off"
    for key, value in values.items():
        if await display.read(key) != value:
            raise LgError("read_back_differs")
