"""Reading and changing the tiles of many displays at once.

Viewers see a change of layout, so it has three stages: read every display, write to all
of them with no read in between, and read them back. Lines work side by side.
"""

import asyncio
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ..display.display import Display
from ..display.power_states import AWAKE, Status
from ..errors import InvalidInputError, LgError, NoReplyError, UnfinishedError
from ..frames import BROADCAST, Request
from ..line.jobs import Priority
from ..line.line import Line
from ..profiles.settings import Toggle
from . import tiling
from .change import change
from .group import for_each
from .tiling import Tile


async def read(displays: Sequence[Display]) -> dict[Display, Tile]:
    """Return the tile and the source of every display, or raise."""
    tiles: dict[Display, Tile] = {}

    async def read_one(display: Display) -> None:
        if not (tile := await _read(display)):
            raise LgError("tile_unknown")
        tiles[display] = tile

    await change(displays, partial(for_each, displays, read_one))
    return tiles


async def apply(layout: Mapping[Display, Tile]) -> None:
    """Give each display its tile. A failure does not stop the other displays."""
    for display, tile in layout.items():
        if display.profile:
            with display.named_in_errors():
                _check(display, tile)
    await change(layout, partial(_change, layout))


async def _change(layout: Mapping[Display, Tile]) -> None:
    before: dict[Display, Tile | None] = {}

    async def read_before(display: Display) -> None:
        tile = await _read(display, tries=1)  # the other displays wait for this read
        _check(display, layout[display])
        before[display] = tile

    # Failures in the first two stages are left to the last, which retries and reports.
    with suppress(LgError):
        await for_each(list(layout), read_before)
    if not any(display.power.status in AWAKE for display in layout):
        raise InvalidInputError("wall_off")
    lines: defaultdict[Line, dict[Display, Tile]] = defaultdict(dict)
    for display, tile in layout.items():
        if display in before:
            lines[display.line][display] = tile
    await asyncio.gather(*(_write_line(line, lines[line], before) for line in lines))
    await for_each(list(layout), lambda display: _ensure(display, layout[display]))


async def _write_line(
    line: Line, layout: Mapping[Display, Tile], before: Mapping[Display, Tile | None]
) -> None:
    """Write the tiles, and then the sources, after which a display may be deaf."""
    frame = _natural_mode_frame(line, layout, before)

    async def write_tile(display: Display) -> None:
        tile = replace(layout[display], source=None)
        # A display keeps its natural mode while tile mode is off, but cannot report it.
        if frame or display.values.get("natural_mode") == tile.natural_mode:
            tile = replace(tile, natural_mode=None)
        with suppress(LgError):
            await tiling.write(display, tile, before[display])

    async def write_source(display: Display) -> None:
        if (source := layout[display].source) not in (None, display.current("source")):
            with suppress(LgError):
                await display.write("source", source)

    with line.without_polls():
        await asyncio.gather(*map(write_tile, layout))
        if frame:
            with suppress(LgError):
                await line.broadcast(frame)
        await asyncio.gather(*map(write_source, layout))


def _natural_mode_frame(
    line: Line, layout: Mapping[Display, Tile], before: Mapping[Display, Tile | None]
) -> Request | None:
    """Return one frame that sets natural mode, if it suits the whole line."""
    wanted = {d: tile.natural_mode for d, tile in layout.items() if tile.count > 1}
    modes = set(wanted.values())
    rows = [display.settings.get("natural_mode") for display in layout]
    everyone = line.may_broadcast_to(display.set_id for display in layout)
    if not everyone or len(modes) != 1 or not all(rows):
        return None
    mode = modes.pop()
    lacking = [d for d in wanted if not (t := before[d]) or t.natural_mode != mode]
    if mode is None or len(lacking) < 2:
        return None
    return lacking[0].require("natural_mode", Toggle).write_request(BROADCAST, mode)


async def _ensure(display: Display, tile: Tile) -> None:
    """Read a display back, and give it one more try if it lacks its tile."""
    now = await _read(display)
    if not (now and now.satisfies(tiling.supported(display, tile))):
        _check(display, tile)
        await tiling.write_and_read_back(display, tile)


async def _read(display: Display, tries: int = 3) -> Tile | None:
    if display.power.status is Status.MISSING:
        raise NoReplyError("no_reply")  # at once, so that no other display waits
    return await tiling.read(display, Priority.FOLLOW_UP, tries=tries)


def _check(display: Display, tile: Tile) -> None:
    if tile.count > 1:
        tiling.check(display, tiling.supported(display, tile))


async def configure_wall(displays: Sequence[Display], wall: Tile) -> None:
    """Make a wall of displays in reading order. Check them all before any write.

    Unlike `apply`, this goes panel by panel and stops at the first failure, so that the
    error can say exactly which panels have changed.
    """
    tiling.check_count(wall.columns, wall.rows, len(displays))
    for position, display in enumerate(displays):
        with display.named_in_errors():
            if display in displays[:position]:
                raise InvalidInputError("wall_repeated")
            tiling.check(display, wall)
    await asyncio.gather(*map(_check_on, displays))
    await change(displays, partial(_write_wall, displays, wall))


async def _check_on(display: Display) -> None:
    with display.named_in_errors():
        await display.power.poll_now()
        if not display.power.on:
            raise InvalidInputError("display_off")
        await display.ready_for("tile_mode")


async def _write_wall(displays: Sequence[Display], wall: Tile) -> None:
    for done, display in enumerate(displays):
        try:
            await tiling.write_and_read_back(display, replace(wall, tile_id=done + 1))
        except LgError as err:
            raise UnfinishedError(
                "wall_unfinished",
                display=display.name,
                changed=_names(displays[:done]),
                unchanged=_names(displays[done + 1 :]),
            ) from err


def _names(displays: Sequence[Display]) -> str:
    return ", ".join(display.name for display in displays) or "-"
