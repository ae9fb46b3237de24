"""Tile mode: one display's part in a video wall."""

from dataclasses import dataclass, replace
from functools import partial

from ..display.display import Display
from ..errors import InvalidInputError, LgError
from ..frames import Request
from ..line.jobs import Priority
from ..profiles.settings import Command, Toggle
from .change import change

# What `held` is worked out from.
KEYS = ("tile_layout", "tile_id", "natural_mode", "source")


@dataclass(frozen=True)
class Tile:
    """A picture's size in displays, and one display's part in it.

    1 x 1 is tile mode off. A field that is None is left as it is.
    """

    columns: int
    rows: int
    tile_id: int | None = None
    natural_mode: bool | None = None
    source: int | None = None

    @property
    def count(self) -> int:
        """How many displays share the picture."""
        return self.columns * self.rows

    @property
    def size(self) -> str:
        """The size, as the Tile layout sensor shows it."""
        return f"{self.columns}x{self.rows}" if self.count > 1 else "off"

    @property
    def settings(self) -> dict[str, int]:
        """What is to be set after the size, in order."""
        values = {"tile_id": self.tile_id, "natural_mode": self.natural_mode}
        values = (values if self.count > 1 else {}) | {"source": self.source}
        return {key: value for key, value in values.items() if value is not None}

    def satisfies(self, wanted: Tile) -> bool:
        """Whether this tile has all that the other one asks for."""
        return (
            self.size == wanted.size
            and wanted.settings.items() <= self.settings.items()
        )


def held_size(display: Display) -> str | None:
    """Return the size that a display last reported, or None if that is not known.

    A Flatron cannot report it, so the size that it last acknowledged is used.
    """
    if "tile_layout" in display.settings:
        size = display.values.get("tile_layout")
    elif "tile_mode" in display.settings and "tile_id" not in display.refused:
        size = display.values.get("tile_mode")
    else:
        size = "off" if display.profile else None
    return size if isinstance(size, str) else None


def held(display: Display) -> Tile | None:
    """Return the tile that a display last reported, or None if that is not known."""
    size = held_size(display)
    tile_id, natural_mode, source = map(display.current, KEYS[1:])
    source = source if isinstance(source, int) else None
    if size == "off":
        return Tile(1, 1, source=source)
    if not size or not isinstance(tile_id, int):
        return None
    columns, rows = map(int, size.split("x"))
    natural_mode = natural_mode if isinstance(natural_mode, bool) else None
    return Tile(columns, rows, tile_id, natural_mode, source)


async def read(
    display: Display, priority: Priority = Priority.ACTION, *, tries: int = 3
) -> Tile | None:
    """Ask a display for its tile and its source. The first read gets `tries`."""
    await display.identified()
    for key in display.settings.keys() & {"source", "tile_mode"}:
        await display.ready_for(key)
    size = None
    if "tile_layout" in display.settings:
        size = await display.read("tile_layout", priority, tries=tries)
    if size != "off":
        for key in ("tile_id", "natural_mode"):
            if key in display.settings:
                await display.read_if_offered(key, priority)
    await display.check_attentive(priority)  # which reads the source
    return held(display)


async def write(display: Display, tile: Tile, before: Tile | None = None) -> None:
    """Write what differs from the tile that was read before. Reads nothing."""
    is_reported = before and "tile_layout" in display.settings
    same_size = before and is_reported and before.size == tile.size
    # The size goes first: a tile ID beyond it is refused.
    if "tile_mode" in display.settings and not same_size:
        await _write_size(display, tile)
    for key, value in supported(display, tile).settings.items():
        if not before or before.settings.get(key) != value:
            await display.write(key, value)


def supported(display: Display, tile: Tile) -> Tile:
    """Leave natural mode out for a display that has none."""
    has_it = "natural_mode" in display.settings
    return tile if has_it else replace(tile, natural_mode=None)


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


def check_count(columns: int, rows: int, given: int) -> None:
    """Raise unless so many displays fill a wall."""
    if given != (needed := columns * rows):
        raise InvalidInputError(
            "wall_count", columns=columns, rows=rows, needed=needed, given=given
        )


async def set_tile(display: Display, tile: Tile) -> None:
    """Set one display's tile, and read it back."""
    await display.ready_for("tile_mode")
    check(display, tile)
    await change([display], partial(write_and_read_back, display, tile))


async def write_and_read_back(display: Display, tile: Tile) -> None:
    """Write a whole tile, and raise unless the display then holds it."""
    await write(display, tile)
    values: dict[str, object] = {**supported(display, tile).settings}
    if "tile_layout" in display.settings:
        values["tile_layout"] = tile.size
    for key, value in values.items():
        if await display.read(key) != value:
            raise LgError("read_back_differs")


async def _write_size(display: Display, tile: Tile) -> None:
    code = tile.columns << 4 | tile.rows if tile.count > 1 else 0
    address = display.require("tile_mode", Command).address
    acknowledged = None
    try:
        await display.ask(Request.write(display.set_id, address, code))
        acknowledged = tile.size
    finally:
        if "tile_layout" not in display.settings:
            display.record("tile_mode", acknowledged)
        elif not acknowledged:
            display.read_again("tile_layout")
