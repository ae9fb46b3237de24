"""The layouts of a wall: the two that every wall has, and those that were saved."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from typing import Any, TypedDict

from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..const import DOMAIN
from ..lg.errors import InvalidInputError
from ..lg.features.tiling import Tile
from ..lg.text import exact_key, loose_key
from .grid import Grid

STORAGE_VERSION = 1
SAVE_DELAY = 5
ONE_PICTURE = "one_picture"
SEPARATE = "separate"
MAX_NAME_LENGTH = 64
# A saved layout of such a name could not be told from another state of the select.
_RESERVED = (ONE_PICTURE, SEPARATE, STATE_UNAVAILABLE, STATE_UNKNOWN)

type Layout = Mapping[int, Tile]  # by place


class _Stored(TypedDict):
    displays: list[str]
    chosen: str | None
    layouts: dict[str, dict[str, dict[str, Any]]]  # by name, then by subentry id


def layout_store(hass: HomeAssistant, entry_id: str) -> Store[_Stored]:
    """Return the file of one wall."""
    return Store(hass, STORAGE_VERSION, f"{DOMAIN}.wall.{entry_id}")


class Layouts:
    """Every layout of one wall, by name."""

    def __init__(
        self,
        store: Store[_Stored],
        grid: Grid,
        displays: Sequence[str],
        natural_mode: bool | None,
    ) -> None:
        """Start with the built-in layouts. `displays` are subentry ids."""
        places = range(len(displays))
        self._store = store
        self._displays = displays
        self._built_in: dict[str, Layout] = {
            ONE_PICTURE: {
                place: Tile(grid.columns, grid.rows, place + 1, natural_mode)
                for place in places
            },
            SEPARATE: dict.fromkeys(places, Tile(1, 1)),
        }
        self._saved: dict[str, Layout] = {}
        self._chosen: str | None = None

    def __getitem__(self, name: str) -> Layout:
        """Return a layout."""
        return (self._built_in | self._saved)[name]

    @property
    def names(self) -> list[str]:
        """The names to offer."""
        return [*self._built_in, *self._saved]

    @property
    def chosen(self) -> Layout:
        """The layout that the user last asked for. It is empty if there is none."""
        return (self._built_in | self._saved).get(self._chosen or "", {})

    @property
    def likeliest_first(self) -> dict[str, Layout]:
        """The layouts, in the order that decides when the panels hold several."""
        layouts = self._saved | self._built_in
        if self._chosen in layouts:
            return {self._chosen: layouts[self._chosen]} | layouts
        return layouts

    async def async_load(self) -> None:
        """Load the layouts. A display that has replaced another takes its tiles."""
        if not (stored := await self._store.async_load()):
            return
        before, now = stored["displays"], self._displays
        places = {subentry_id: place for place, subentry_id in enumerate(now)}
        for place, (old, new) in enumerate(zip(before, now, strict=False)):
            if old not in now and new not in before:
                places[old] = place
        self._chosen = stored["chosen"]
        self._saved = {
            name: {places[key]: Tile(**tiles[key]) for key in tiles if key in places}
            for name, tiles in stored["layouts"].items()
        }

    def name_to_save(self, typed: str, labels: Iterable[str]) -> str:
        """Return the name for a new layout, or that of the one which it replaces.

        `labels` are what the UI calls the built-in layouts.
        """
        name = " ".join(typed.split())
        if not exact_key(name) or len(name) > MAX_NAME_LENGTH:
            raise InvalidInputError("layout_name_length", limit=MAX_NAME_LENGTH)
        if loose_key(name) in map(loose_key, (*_RESERVED, *labels)):
            raise InvalidInputError("layout_name_reserved", name=name)
        return self._find(name) or name

    async def async_save(self, name: str, layout: Layout) -> None:
        """Keep a layout that the panels hold now."""
        self._saved[name], self._chosen = layout, name
        await self.async_flush()

    async def async_delete(self, typed: str) -> None:
        """Forget a saved layout."""
        if not (name := self._find(typed)):
            saved = ", ".join(self._saved) or "-"
            raise InvalidInputError("unknown_layout", name=typed, layouts=saved)
        del self._saved[name]
        await self.async_flush()

    def note_chosen(self, name: str) -> None:
        """Remember which layout the user has asked for."""
        self._chosen = name
        self._store.async_delay_save(self._to_store, SAVE_DELAY)

    async def async_flush(self) -> None:
        """Write the file now."""
        await self._store.async_save(self._to_store())

    def _find(self, typed: str) -> str | None:
        """Return a saved name. Only case may differ: "1-2" must not replace "12"."""
        same = (name for name in self._saved if exact_key(name) == exact_key(typed))
        return next(same, None)

    def _to_store(self) -> _Stored:
        layouts = {
            name: {self._displays[place]: asdict(layout[place]) for place in layout}
            for name, layout in self._saved.items()
        }
        return _Stored(displays=[*self._displays], chosen=self._chosen, layouts=layouts)


def at_odds(layout: Layout, tiles: Mapping[int, Tile]) -> set[int]:
    """Return the places whose tile is known to differ from the layout's."""

    def agrees(tile: Tile, wanted: Tile) -> bool:
        held = tile.settings
        return tile.size == wanted.size and all(
            held.get(key, value) == value for key, value in wanted.settings.items()
        )

    return {
        place
        for place in tiles.keys() & layout.keys()
        if not agrees(tiles[place], layout[place])
    }
