"""One seed's site: what it consists of, how it is set up, and the log of its events."""

import asyncio
from collections import Counter
from dataclasses import dataclass
from datetime import timedelta

import voluptuous as vol

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from .clock import local
from .hardware import Hub, Screen
from .hours import Hours
from .server import DOMAIN

SCHEDULE = "schedule.shop"
WALL = "media_player.video_wall"
LAYOUT = "select.video_wall_layout"
SHOP_WEEK = dict.fromkeys((0, 1, 3, 4), (9 * 60, 18 * 60)) | {5: (9 * 60, 14 * 60)}
# Open until 02:30, and so in the very hour in which the clocks change.
BAR_WEEK = dict.fromkeys(range(3, 6), (18 * 60, 26 * 60 + 30))
WALL_TIMERS = [
    {"kind": "power_on", "repeat": "mon_fri", "time": "09:00"},
    {"kind": "power_off", "repeat": "daily", "time": "18:00"},
]
# All other entities are disabled, because reading them would take most of the time.
ENABLED_KEYS = ("problem", "layout")
TIMERS_CALENDAR = "calendar.window_timers"


@dataclass
class Violation:
    invariant: int
    what: str
    after: str  # the last event that touched the display
    line: int  # in the log

    def __str__(self):
        return f"invariant {self.invariant}: {self.what} (after: {self.after})"


class Site:
    """A shop's window and a TV on one hub, and a wall on another."""

    def __init__(self, rng, clock, server, folder):
        self.clock = clock
        self.server = server
        self.usual_week = rng.choice([SHOP_WEEK, SHOP_WEEK, BAR_WEEK])
        self.hours = Hours(dict(self.usual_week))
        self.calendars = ["calendar.holidays", "calendar.closures"][: rng.randint(1, 2)]
        self.poll_interval = rng.choice([2, 5, 10, 10, 10, 10])
        self.warm_up = rng.choice([0, 4, 8])
        self.columns, self.rows = rng.choice([(3, 1), (3, 1), (3, 1), (2, 2)])
        wall_follows = rng.random() < 0.7
        self.window = Screen("Window", 1, follows=True)
        self.tv = Screen("TV", 2, "tv", follows=rng.random() < 0.5)
        self.panels = [
            Screen(f"Panel {n}", n, follows=wall_follows)
            for n in range(1, self.columns * self.rows + 1)
        ]
        self.wall = list(self.panels)  # by place. It may leave some panels out
        self.layout = "one_picture"
        # A pty is slow on a busy computer, so most shops have a gateway too.
        adapter = folder / "ttyUSB0" if rng.random() < 0.25 else None
        self.hubs = [
            Hub("Shop", [self.window, self.tv], adapter),
            Hub("Atrium", list(self.panels)),
        ]
        self.screens = [self.window, self.tv, *self.panels]
        self.signage = [self.window, *self.panels]
        self.jobs = set()  # work that only one event may do at a time
        self.log = []
        self.counts = Counter()
        self.violations = []
        self.set_up_at = self.changed_at = 0.0
        self._subentry_ids = {}
        self._wall_entry_id = None

    def __str__(self):
        following = ", ".join(s.name for s in self.screens if s.follows)
        return (
            f"a wall of {self.columns} x {self.rows}, {self.warm_up} s to warm up, "
            f"polled every {self.poll_interval} s; {following} follow {self.calendars}"
        )

    def watch_for(self, seconds):
        """Keep time from being skipped for so many seconds more than is usual."""
        self.changed_at = max(self.changed_at, self.clock.watched() + seconds)

    def note(self, text):
        """Write to the log, and keep time from being skipped for a while."""
        self.watch_for(0)
        self.log.append(f"{local(self.clock.time()):%a %Y-%m-%d %H:%M:%S} {text}")

    def event(self, kind, screens=(), detail=""):
        """Record that something has happened to some displays."""
        self.counts[kind] += 1
        for screen in screens:
            screen.last_event = kind
            screen.apply_faults()
        names = ", ".join(screen.name for screen in screens)
        self.note(" ".join(filter(None, (kind, names and f"[{names}]", detail))))

    def violated(self, invariant, what, screen=None, detail=""):
        after = screen.last_event if screen else "-"
        self.violations.append(Violation(invariant, what, after, len(self.log)))
        name = f"{screen.name}: " if screen else ""
        self.note(f"!!! INVARIANT {invariant}: {name}{what} {detail}")

    def can_reach(self, screen):
        return self.server.running and not screen.outages

    def is_shown_right(self, screen):
        """Whether Home Assistant shows a display's power as it is."""
        state = self.server.hass.states.get(screen.player)
        return bool(state) and state.state == ("on" if screen.on else "off")

    def tiles(self, layout):
        """Return the tile that each place of the whole wall has in a layout."""
        places = range(len(self.panels))
        return {
            "one_picture": [(self.columns, self.rows, n + 1) for n in places],
            "separate": [None for _ in places],
            "Banner": [(2, 1, n + 1) if n < 2 else None for n in places],
        }[layout]

    async def attempt(self, action, entity_id, **data):
        """Call an action, and return its error if it fails."""
        try:
            await self.server.call(action, entity_id, **data)
        except (HomeAssistantError, vol.Invalid) as error:
            self.note(f"{action} failed: {error}")
            return error
        return None

    async def save_hours(self):
        week = self.hours.as_helper()
        await self.server.command(
            "schedule/update", schedule_id="shop", name="Shop", **week
        )

    async def close_on(self, calendar, first, days):
        self.hours.closed.update(first + timedelta(days=n) for n in range(days))
        await self.server.call(
            "calendar.create_event",
            calendar,
            summary="Closed",
            start_date=first,
            end_date=first + timedelta(days=days),
        )

    async def delete_closed_days(self):
        self.hours.closed.clear()
        for calendar in self.calendars:
            for uid in await self.server.events_of(calendar):
                await self.server.command(
                    "calendar/event/delete", entity_id=calendar, uid=uid
                )

    async def give_own_timers(self, screen):
        await self.attempt(f"{DOMAIN}.set_timers", screen.player, timers=WALL_TIMERS)

    async def arrange_wall(self, screens, columns, rows):
        """Reconfigure the wall."""
        self.wall = list(screens)
        entries = self.server.hass.config_entries
        entry = entries.async_get_entry(self._wall_entry_id)
        data = entry.data | self._wall_data(columns, rows)
        entries.async_update_entry(entry, data=data)
        await entries.async_reload(entry.entry_id)

    async def set_up(self):
        """Do what the installer does on the first day."""
        for screen in self.screens:
            screen.install(self.clock, self.warm_up)
        if not self.tv.follows:
            self.tv.display.faults.standby_reply = "silent"
        for number, screen in enumerate(self.signage):
            screen.white_balance = screen.display.values["jm"] = 100 + number
        for hub in self.hubs:
            await hub.port.start()
        await self.server.start()
        await self._add_entries()
        await asyncio.sleep(25)
        self._disable_entities()
        await asyncio.sleep(45)
        await self._save_layouts()
        for screen in self.signage:
            if not screen.follows:
                await self.give_own_timers(screen)
                screen.own_timers = screen.timers
        await self.server.call(f"{DOMAIN}.back_up_settings", [WALL, self.window.player])
        for screen in self.screens:
            if screen.follows:
                await self._follow(screen)
        self.note(f"Set up: {self}")
        self.set_up_at = self.changed_at

    async def _add_entries(self):
        server = self.server
        await server.command("schedule/create", name="Shop", **self.hours.as_helper())
        for calendar in self.calendars:
            name = calendar.removeprefix("calendar.")
            data = {"calendar_name": name, "storage_key": name}
            await server.add_entry("local_calendar", name, data)
        for hub in self.hubs:
            data = {
                "device": hub.port.device,
                "baud_rate": 9600,
                "id_width": 2,
                "scan_interval": self.poll_interval,
            }
            displays = [
                {
                    "subentry_type": "display",
                    "title": screen.name,
                    "unique_id": str(screen.set_id),
                    "data": {"set_id": screen.set_id},
                }
                for screen in hub.screens
            ]
            entry = await server.add_entry(DOMAIN, hub.name, data, displays)
            self._subentry_ids.update(zip(hub.screens, entry.subentries, strict=True))
        data = {"natural_mode": "keep", "max_temperature": 70}
        data |= self._wall_data(self.columns, self.rows)
        entry = await server.add_entry(DOMAIN, "Video wall", data)
        self._wall_entry_id = entry.entry_id

    def _wall_data(self, columns, rows):
        displays = [self._subentry_ids[screen] for screen in self.wall]
        return {"columns": columns, "rows": rows, "displays": displays}

    def _disable_entities(self):
        registry = er.async_get(self.server.hass)
        for entity in list(registry.entities.values()):
            if entity.platform == DOMAIN and not (
                entity.disabled
                or entity.domain == "media_player"
                or entity.entity_id == TIMERS_CALENDAR
                or entity.translation_key in ENABLED_KEYS
            ):
                registry.async_update_entity(
                    entity.entity_id, disabled_by=er.RegistryEntryDisabler.USER
                )

    async def _save_layouts(self):
        for screen, tile in zip(self.wall, self.tiles("Banner"), strict=True):
            screen.tile = tile
        await self.server.call(f"{DOMAIN}.save_layout", WALL, name="Banner")
        await self.server.call("select.select_option", LAYOUT, option=self.layout)

    async def _follow(self, screen):
        """Have a display follow the hours. If that is refused, go on with less."""

        async def follow(calendars):
            return await self.attempt(
                f"{DOMAIN}.copy_schedule",
                screen.player,
                schedule=SCHEDULE,
                follow=True,
                closed_days=calendars if len(calendars) > 1 else calendars[0],
            )

        if not await follow(self.calendars):
            return
        if len(self.calendars) > 1:
            self.violated(1, "cannot take two calendars", screen)
            del self.calendars[1:]
            await self._follow(screen)
        else:
            self.violated(1, "cannot follow opening hours", screen)
            screen.follows = False
