"""One wall while it runs: it follows its displays, sums them up and acts on them."""

import asyncio
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
import logging

from homeassistant.config_entries import (
    ConfigEntry,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.debounce import Debouncer

from ..const import CONF_DISPLAYS
from ..coordinator import DisplayCoordinator
from ..errors import failure, group_action, translated
from ..hub.devices import async_device_of
from ..hub.directory import Member, async_get_directory
from ..hub.issues import Issue
from ..lg.display.display import Display
from ..lg.display.power_states import AWAKE, Status
from ..lg.errors import InvalidInputError, NoReplyError, UnfinishedError
from ..lg.features import identify, layouts, tiling
from ..lg.features.broadcast import for_each
from ..targets.group_entity import summary_interval
from .const import (
    CONF_COLUMNS,
    CONF_NATURAL_MODE,
    CONF_ROWS,
    NATURAL_MODES,
)
from .grid import Grid
from .layouts import Layouts, at_odds, layout_store

_LOGGER = logging.getLogger(__name__)

# These are polled for the wall, even where a panel's own entity is disabled.
POLLED = frozenset(
    {
        "volume",
        "mute",
        "backlight",
        "temperature",
        "signal",
        "screen_off",
        "panel_state",
        "lamp_fault",
        "fan_fault",
        "screen_fault",
        *tiling.KEYS,
    }
)


def wall_of(entry: ConfigEntry) -> Wall:
    """Return the running wall of a config entry that is one."""
    wall: Wall = entry.runtime_data
    return wall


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
            layout_store(hass, entry.entry_id),
            self.grid,
            data[CONF_DISPLAYS],
            NATURAL_MODES[data[CONF_NATURAL_MODE]],
        )
        self._hass = hass
        self._subentry_ids: list[str] = data[CONF_DISPLAYS]
        self._directory = async_get_directory(hass)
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
        device = async_device_of(self._hass, self.entry)
        return (device and device.name_by_user) or self.entry.title

    @property
    def members(self) -> list[Member]:
        """The panels, in reading order."""
        return [self._directory[subentry_id] for subentry_id in self._subentry_ids]

    @property
    def coordinators(self) -> list[DisplayCoordinator]:
        """The coordinators of the panels that can be addressed."""
        return [member.coordinator for member in self.members if member.coordinator]

    @property
    def displays(self) -> dict[int, Display]:
        """The panels that can be addressed, by place."""
        return {p: d for p, member in enumerate(self.members) if (d := member.display)}

    @property
    def tiles(self) -> dict[int, tiling.Tile]:
        """The tiles that are known."""
        return {p: tile for p, d in self._answering.items() if (tile := tiling.held(d))}

    @property
    def layout(self) -> str | None:
        """The name of the layout that the panels hold, if they hold one."""
        tiles = self.tiles
        # A panel that plays from USB refuses to give its tile ID.
        sizes = {p: tiling.held_size(d) for p, d in self._answering.items()}
        for name, layout in self.layouts.likeliest_first.items():
            if (
                tiles.keys() & layout.keys()
                and not at_odds(layout, tiles)
                and all(sizes.get(p) in (None, layout[p].size) for p in layout)
            ):
                return name
        return None

    @property
    def _answering(self) -> dict[int, Display]:
        """The panels that answer, or else all. A silent one may have changed."""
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
    def async_sum_up(self, _now: object = None) -> None:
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

        The other panels get the action first, unless it has to be `on_all` or none.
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

    async def async_select_layout(self, name: str) -> None:
        """Give the panels a layout."""
        layout, displays = self.layouts[name], self.displays
        if not (tiles := {displays[p]: layout[p] for p in displays if p in layout}):
            raise InvalidInputError("layout_of_other_displays", name=name)
        self.layouts.note_chosen(name)
        await layouts.apply(tiles)

    async def async_save_layout(self, typed_name: str, labels: Iterable[str]) -> None:
        """Keep what the panels hold now, but not under a built-in layout's label."""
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

    async def async_identify(self) -> None:
        """Blink each panel in turn. One that fails is named at the end."""
        turn = asyncio.Lock()  # hands out turns in the order of asking

        async def blink(display: Display) -> None:
            if display.power.status is Status.MISSING:
                raise NoReplyError("no_reply")
            async with turn:
                if not self._stopped:
                    await identify.blink(display)

        with self.acting():
            if not any(d.power.status in AWAKE for d in self.displays.values()):
                raise InvalidInputError("wall_off")
            if self._identifying:
                raise InvalidInputError("identify_running")
            self._identifying = True
            try:
                await for_each(list(self.displays.values()), blink)
            finally:
                self._identifying = False

    def _follow(self) -> None:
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
