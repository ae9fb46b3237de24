"""Reading and changing the tiles of many displays at once.

Viewers see a change of layout, so it has three stages: read every display, write to all
of them with no read in between, and read them back. Lines work side by side.
"""

import asyncio
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial

from ..display.display import Display
from ..errors import InvalidInputError, LgError, NoReplyError
from . import tiling
from .broadcast import for_each
from .tiling import Tile


async def read(displays: Sequence[Display]) -> dict[Display, Tile]:
    """Return the tile and the source of every display, or raise."""
    tiles: dict[Display, Tile] = {}

    async def read_one(display: Display) -> None:
        if not (tile := await _read(display)):
            raise LgError("tile_unknown")
        tiles[display] = tile

    await tiling.exclusively(displays, partial(for_each, displays, read_one))
    return tiles


async def change(layout: Mapping[Display, Tile]) -> None:
    """Give each display its tile. One that fails is named, and the others change."""
    for display, tile in layout.items():
        if display.profile:
            with display.named_in_errors():
                _check(display, tile)
    await tiling.exclusively(layout, partial(_change, layout))


async def _change(layout: Mapping[Display, Tile]) -> None:
    before: dict[Display, Tile | None] = {}

    # The first two stages report nothing: the last one meets what is still wrong.
    async def read_before(display: Display) -> None:
        with suppress(LgError):
            tile = await _read(display)
            _check(display, layout[display])
            before[display] = tile

    async def write(display: Display) -> None:
        with suppress(LgError):
            await tiling.write(display, layout[display], before[display])

    await asyncio.gather(*map(read_before, layout))
    if not any(display.power.on_or_starting for display in layout):
        raise InvalidInputError("wall_off")
    await asyncio.gather(*(write(display) for display in layout if display in before))
    await for_each(list(layout), lambda display: _ensure(display, layout[display]))


async def _ensure(display: Display, tile: Tile) -> None:
    """Read a display back, and give it one more try if it lacks its tile."""
    now = await _read(display)
    if not (now and now.satisfies(tiling.supported(display, tile))):
        _check(display, tile)
        await tiling.write_and_read_back(display, tile)


async def _read(display: Display) -> Tile | None:
    if display.power.missing and not display.power.starting:
        raise NoReplyError("no_reply")  # without making the others wait for it
    return await tiling.read(display)


def _check(display: Display, tile: Tile) -> None:
    if tile.count > 1:
        tiling.check(display, tiling.supported(display, tile))
