"""One wall while it runs: it follows its panels, and acts on them together."""

import asyncio
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
import logging

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.debounce import Debouncer

from ..const import CONF_DISPLAYS, DOMAIN, is_wall
from ..coordinator import DisplayCoordinator
from ..errors import failure, group_action, translated
from ..groups.entity import summary_interval
from ..hub.devices import async_name_of
from ..hub.directory import Member, async_get_directory
from ..hub.issues import Issue
from ..lg.display.display import Display
from ..lg.display.power_states import AWAKE, Status
from ..lg.errors import InvalidInputError, NoReplyError, UnfinishedError
from ..lg.features import identify, layouts, tiling
from ..lg.features.group import for_each
from .const import (
    CONF_COLUMNS,
    CONF_NATURAL_MODE,
    CONF_ROWS,
    NATURAL_MODES,
)
from .grid import Grid
from .layout_store import LayoutStore
from .layouts import Layout, Layouts, holds

_LOGGER = logging.getLogger(__name__)

# These are polled for the wall, even where a panel's own entity is disabled.
POLLED = frozenset({"volume", "mute", "backlight", "temperature", *tiling.KEYS})


def wall_of(entry: ConfigEntry) -> Wall:
    """Return the running wall of a wall's config entry."""
    wall: Wall = entry.runtime_data
    return wall


@callback
def async_running_walls(hass: HomeAssistant) -> list[Wall]:
    """Return every wall that is loaded."""
    entries = hass.config_entries.async_loaded_entries(DOMAIN)
    return [wall_of(entry) for entry in entries if is_wall(entry)]


@contextmanager
def _also_naming(displays: str) -> Iterator[None]:
    """Add displays to those that an error lists as not having followed a command."""
    try:
        yield
    except UnfinishedError as err:
        if displays and "displays" in err.details:
            err.details["displays"] += f", {displays}"
        raise


class Wall:
    """A grid of displays. It has no connection of its own."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        """Prepare the wall. `async_start` makes it follow its displays."""
        data = entry.data
        self.entry = entry
        self.grid = Grid(data[CONF_COLUMNS], data[CONF_ROWS])
        self.layouts = Layouts(
            LayoutStore(hass, entry), self.grid, NATURAL_MODES[data[CONF_NATURAL_MODE]]
        )
        self.blinking: Member | None = None  # the panel that Identify is blinking
        self._hass = hass
        self._subentry_ids: list[str] = data[CONF_DISPLAYS]
        self._directory = async_get_directory(hass)
        self._members: list[Member] = []
        self._displays: dict[int, Display] = {}
        self._looked_up_in: Mapping[str, Member] | None = None
        self._followed: dict[DisplayCoordinator, CALLBACK_TYPE] = {}
        self._listeners: list[CALLBACK_TYPE] = []
        self._identifying = False
        self._stopped = False
        self._debouncer = Debouncer(
            hass,
            _LOGGER,
            cooldown=summary_interval(len(self._subentry_ids)),
            immediate=False,
            function=self.async_sum_up,
        )

    @property
    def name(self) -> str:
        """The name that the user last gave the wall."""
        return async_name_of(self._hass, self.entry)

    @property
    def members(self) -> list[Member]:
        """The panels, in reading order."""
        self._look_up()
        return self._members

    @property
    def coordinators(self) -> list[DisplayCoordinator]:
        """The coordinators of the panels that can be addressed."""
        return [member.coordinator for member in self.members if member.coordinator]

    @property
    def displays(self) -> dict[int, Display]:
        """The panels that can be addressed, by place."""
        self._look_up()
        return self._displays

    @property
    def tiles(self) -> dict[int, tiling.Tile]:
        """The tiles that the panels are known to hold, by place."""
        return {p: tile for p, d in self._answering.items() if (tile := tiling.held(d))}

    def layout_of(self, tiles: Layout) -> str | None:
        """Return the name of the layout that these tiles of the wall amount to."""
        # A panel that plays from USB gives its tile size, but refuses its tile ID.
        sizes = {
            place: size
            for place, display in self._answering.items()
            if place not in tiles and (size := tiling.held_size(display))
        }
        for name, layout in self.layouts.likeliest_first.items() if tiles else ():
            if holds(tiles, layout) and all(sizes[p] == layout[p].size for p in sizes):
                return name
        return None

    @property
    def _answering(self) -> dict[int, Display]:
        """The panels that answer, or all if none does. Silent panels may be stale."""
        displays = self.displays
        return {
            p: d for p, d in displays.items() if d.power.evidence.responding
        } or displays

    async def async_start(self) -> None:
        """Load the layouts, and follow the displays through reloads and renames."""
        on_unload = self.entry.async_on_unload
        await self.layouts.async_load()
        on_unload(self._stop)
        on_unload(
            self._directory.async_add_listener(self._debouncer.async_schedule_call)
        )
        self.async_sum_up()

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> Callable[[], None]:
        """Report changes of the panels, a few times a second at most."""
        self._listeners.append(listener)
        return partial(self._listeners.remove, listener)

    @callback
    def async_sum_up(self) -> None:
        """Bring the entities up to date."""
        if self._stopped:
            return
        self._follow()
        self._report_removed()
        for listener in tuple(self._listeners):
            listener()

    @contextmanager
    def acting(self, *, on_all: bool = False) -> Iterator[None]:
        """Wrap an action, and report the panels whose hub is not running.

        The other panels still get the action, unless it must be done `on_all` panels.
        """
        stopped = ", ".join(str(m.name) for m in self.members if m.stopped)
        if not (displays := self.displays) and not stopped:
            raise failure("wall_empty", wall=self.name)
        if displays and not (stopped and on_all):
            try:
                with group_action(displays.values(), self.name), _also_naming(stopped):
                    yield
            finally:
                self.async_sum_up()
        if stopped:
            raise failure("unavailable", displays=stopped)

    async def async_select_layout(self, name: str, share: Collection[Display]) -> None:
        """Give a layout to the panels in `share`, which a call may have narrowed."""
        layout, wanted = self.layouts[name], set(share)
        tiles = {d: layout[place] for place, d in self.displays.items() if d in wanted}
        self.layouts.record_chosen(name)
        await layouts.apply(tiles)

    async def async_save_layout(self, typed_name: str, labels: Iterable[str]) -> None:
        """Save what the panels hold now, under any name but the built-in `labels`."""
        with self.acting(on_all=True):
            name = self.layouts.name_to_save(typed_name, labels)
            displays = self.displays
            tiles = await layouts.read(list(displays.values()))
            await self.layouts.async_save(
                name, {p: tiles[displays[p]] for p in displays}
            )

    async def async_delete_layout(self, typed_name: str) -> None:
        """Forget a saved layout."""
        with translated(display=self.name):
            await self.layouts.async_delete(typed_name)
        self.async_sum_up()

    async def async_identify(self, panels: Sequence[Display]) -> None:
        """Blink panels in turn. A panel that fails is named at the end."""
        turn = asyncio.Lock()  # first come, first served, which keeps reading order
        members = {member.display: member for member in self.members}

        async def blink(display: Display) -> None:
            if display.power.status is Status.MISSING:
                raise NoReplyError("no_reply")
            async with turn:
                if not self._stopped:
                    self.blinking = members[display]
                    self.async_sum_up()
                    await identify.blink(display)

        if not any(d.power.status in AWAKE for d in self.displays.values()):
            raise InvalidInputError("wall_off")
        if self._identifying:
            raise InvalidInputError("identify_running")
        self._identifying = True
        try:
            await for_each(panels, blink)
        finally:
            self._identifying, self.blinking = False, None

    def _look_up(self) -> None:
        """Look the panels up again if the directory has changed."""
        if self._looked_up_in is not (directory := self._directory.members):
            self._looked_up_in = directory
            self._members = members = [
                self._directory[key] for key in self._subentry_ids
            ]
            self._displays = {p: d for p, m in enumerate(members) if (d := m.display)}

    def _follow(self) -> None:
        """Listen to the coordinators that run now: a hub's reload replaces them."""
        coordinators = set(self.coordinators)
        for gone in self._followed.keys() - coordinators:
            self._followed.pop(gone)()
        for new in coordinators - self._followed.keys():
            self._followed[new] = new.async_add_listener(
                self._debouncer.async_schedule_call, POLLED
            )

    def _report_removed(self) -> None:
        issue = Issue(self._hass, "wall_display_removed", self.entry.entry_id)
        places = [str(p) for p, m in enumerate(self.members, 1) if m.name is None]
        issue.async_report(
            bool(places), {"wall": self.name, "places": ", ".join(places)}
        )

    @callback
    def _stop(self) -> None:
        self._stopped = True
        self._debouncer.async_shutdown()
        while self._followed:
            self._followed.popitem()[1]()
