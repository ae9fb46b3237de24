"""The wall that the form starts with: the likeliest one among the free displays."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from math import isqrt

from ..const import CONF_PROFILE, CONF_SET_ID
from ..hub.directory import Member
from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.errors import LgError
from ..lg.features import tiling
from ..lg.line.jobs import Priority
from ..lg.profiles import PROFILES
from ..wall.grid import MAX_SIDE, Grid

# Seconds for reading all tile IDs again. One that is missed keeps its known value.
REREADING_TIME = 1.5
# Seconds for the tile IDs that are still unknown: enough for 225 panels on one line.
READING_TIME = 25.0
# A wall is not proposed with more columns than this for each of its rows.
MAX_COLUMNS_PER_ROW = 5


async def async_propose(free: Sequence[Member]) -> tuple[Grid, list[Member]]:
    """Return a size, and its panels in reading order, from displays in no wall."""
    panels = [member for member in free if _may_be_a_panel(member)]
    displays = [member.display for member in panels if member.display]
    await _read_tile_ids(displays, REREADING_TIME)
    await _read_tile_ids([d for d in displays if _is_unread(d)], READING_TIME)
    wired = _wired_together(panels)
    # A small picture is more likely one part of a layout than a wall of its own.
    pictures = [p for p in _whole_pictures(panels) if 2 * len(p) >= len(wired)]
    chosen = max(pictures, key=len, default=wired)
    grid = _held_grid(chosen) or _squarest_grid(len(chosen))
    return grid, _by_tile_id(chosen[: grid.columns * grid.rows])


def _may_be_a_panel(member: Member) -> bool:
    """Whether a display is enabled, and has tile mode or is not yet detected."""
    if not member.entity_id or not (member.display or member.stopped):
        return False
    chosen = PROFILES.get(member.options.get(CONF_PROFILE, ""))
    profile = member.display.profile if member.display else chosen
    return not profile or "tile_mode" in profile.settings


def _wired_together(panels: Sequence[Member]) -> list[Member]:
    """Guess a wall from how its panels are connected and numbered.

    The guess is the longest daisy chain. All chains are taken together if no Set ID
    repeats among them, or if the longest one fills only a row. Where there is no chain,
    each panel has a hub of its own.
    """
    chains = [hub for hub in _by_hub(panels) if len(hub) > 1]
    if not chains:
        detected = [m for m in panels if m.display and m.display.profile]
        return _by_set_id(detected if len(detected) > 1 else panels)
    longest, joined = max(chains, key=len), [m for chain in chains for m in chain]
    if len(set(map(_set_id, joined))) == len(joined):
        guesses = [_by_set_id(joined), longest]
    else:
        guesses = [longest, joined]
    return next(filter(_fills_several_rows, guesses), longest)


def _fills_several_rows(panels: Sequence[Member]) -> bool:
    grid = _squarest_grid(len(panels))
    return grid.rows > 1 and grid.columns * grid.rows == len(panels)


def _squarest_grid(count: int) -> Grid:
    """Return the largest likely size that so many panels can fill, from 2 x 1 up."""
    for size in range(count, 2, -1):
        rows = max(n for n in range(1, isqrt(size) + 1) if size % n == 0)
        if size // rows <= min(MAX_COLUMNS_PER_ROW * rows, MAX_SIDE):
            return Grid(size // rows, rows)
    return Grid(2, 1)


def _whole_pictures(panels: Sequence[Member]) -> Iterator[list[Member]]:
    """Yield the groups of panels that share one picture, on one hub or across hubs."""
    for scope in (*_by_hub(panels), panels):
        for group in _grouped(scope, _held_size):
            tile_ids = set(map(_tile_id, group))
            if _held_grid(group) and tile_ids == set(range(1, len(group) + 1)):
                yield group


def _held_grid(panels: Sequence[Member]) -> Grid | None:
    """Return a size that one of the panels is set to, if they fill it exactly."""
    for member in panels:
        tile = tiling.held(member.display) if member.display else None
        if tile and tile.count == len(panels) > 1:
            return Grid(tile.columns, tile.rows)
    return None


def _by_tile_id(panels: list[Member]) -> list[Member]:
    """Put each panel where its tile ID says, and fill the gaps with the others."""
    placed = {
        tile_id: member
        for member in panels
        if (tile_id := _tile_id(member))
        and tile_id <= len(panels)
        and (_held_size(member) is None or _held_grid(panels))
    }
    if len(placed) < sum(1 for member in panels if _tile_id(member)):
        return panels  # the tile IDs repeat, or belong to a picture of another size
    others = (member for member in panels if member not in placed.values())
    return [placed.get(n) or next(others) for n in range(1, len(panels) + 1)]


def _grouped(
    panels: Sequence[Member], key: Callable[[Member], Hashable]
) -> list[list[Member]]:
    groups: defaultdict[Hashable, list[Member]] = defaultdict(list)
    for member in panels:
        groups[key(member)].append(member)
    return list(groups.values())


def _by_hub(panels: Sequence[Member]) -> list[list[Member]]:
    return [_by_set_id(hub) for hub in _grouped(panels, lambda member: member.hub)]


def _by_set_id(panels: Sequence[Member]) -> list[Member]:
    return sorted(panels, key=_set_id)


def _set_id(member: Member) -> int:
    return int(member.options[CONF_SET_ID])


def _held_size(member: Member) -> str | None:
    return tiling.held_size(member.display) if member.display else None


def _tile_id(member: Member) -> int | None:
    if not member.display or _held_size(member) == "off":
        return None
    tile_id = member.display.current("tile_id")
    return tile_id if isinstance(tile_id, int) else None


def _is_unread(display: Display) -> bool:
    """Whether a display may hold a tile ID that is not known."""
    is_single = display.values.get("tile_layout") == "off"
    return not is_single and display.current("tile_id") is None


async def _read_tile_ids(displays: Sequence[Display], time_limit: float) -> None:
    async def read(display: Display) -> None:
        if display.power.status is not Status.ON or "tile_id" not in display.settings:
            return
        ask = partial(display.read, priority=Priority.FOLLOW_UP, tries=1)
        with suppress(LgError):
            if (
                "tile_layout" not in display.settings
                or await ask("tile_layout") != "off"
            ):
                await ask("tile_id")

    with suppress(TimeoutError):
        async with asyncio.timeout(time_limit):
            await asyncio.gather(*map(read, displays))
