"""What can happen to a site.

An event is an async generator. It yields the seconds until its next step, or a
condition to wait for. Steps run one at a time, but events overlap.
"""

from datetime import timedelta

from homeassistant.components import usb

from .allowances import NEAR_SWITCHING
from .clock import DAY, HOUR, MINUTE, local
from .expectations import NEW_PANEL
from .server import DOMAIN
from .site import LAYOUT, WALL


def _a_while(rng, shortest=45):
    low, high = rng.choice(
        [(shortest, 90), (3 * MINUTE, HOUR), (3 * MINUTE, HOUR), (HOUR, DAY)]
    )
    return rng.uniform(low, high)


class Events:
    def __init__(self, site, oracle):
        self.site = site
        self.oracle = oracle
        self.server = site.server

    def weights(self):
        """Return how often each event happens, compared with the others."""
        return {
            self.mains_cut: 5,
            self.blackout: 1,
            self.pulled_cable: 3,
            self.dead_port: 2,
            self.restart: 2,
            self.reload: 1,
            self.edit_hours: 4,
            self.edit_with_cable_out: 1,
            self.cut_during_edit: 1,
            self.closed_days: 3,
            self.remote: 3,
            self.switch_through_home_assistant: 3,
            self.choose_source: 1,
            self.overheating: 2,
            self.dead_media_player: 2,
            self.replace_panel: 1,
            self.restore_after_tampering: 1,
            self.choose_layout: 1,
            self.rearrange_wall: 1,
        }

    def is_running(self):
        return self.server.running

    def can_work_on(self, screens, job=None):
        """Return the condition that displays are on and reachable, and will stay so."""

        def condition():
            site, now = self.site, self.site.clock.time()
            return (
                job not in site.jobs
                and all(s.on and self.oracle.steady_for(s) > 12 for s in screens)
                and all(site.is_shown_right(screen) for screen in screens)
                and not self.oracle.is_waiting
                and min(s.until_timer() for s in screens) > NEAR_SWITCHING
                and site.hours.next_edge(now) - now > NEAR_SWITCHING
            )

        return condition

    # Power and cables

    async def mains_cut(self, rng):
        site = self.site
        screens = rng.choice(
            [[site.window], [site.tv], [rng.choice(site.panels)], site.panels]
        )
        cut = self._cut_mains(screens)
        yield _a_while(rng)
        unset = self._restore_mains(rng, screens, cut)
        if own := [screen for screen in unset if screen.own_timers]:
            yield _a_while(rng)
            yield self.is_running
            for screen in own:  # no timer will, so somebody switches it on
                self._press_power(screen, True)
            yield 30
            await self._back_up(own)
            yield self.can_work_on(own)
            site.event("clocks set by hand", own)
            await site.attempt(f"{DOMAIN}.sync_clock", [s.player for s in own])
            async for step in self._tamper_and_restore(own[0]):
                yield step

    async def blackout(self, rng):
        """Everything loses power, and Home Assistant is the last to come back."""
        site = self.site
        yield lambda: self.is_running() and site.clock.watched() > site.changed_at + 15
        cut = self._cut_mains(site.screens)
        await self._take_port(site.hubs[1], cut)
        site.event("Home Assistant loses power")
        await self.server.stop(power_cut=True)
        yield _a_while(rng)
        self._restore_mains(rng, site.screens, cut, unset=False)
        await self._return_port(site.hubs[1], cut)
        yield rng.uniform(20, 90)
        await self._start()

    def _cut_mains(self, screens):
        cut = object()
        for screen in screens:
            screen.no_mains.add(cut)
        self.site.event("mains cut", screens)
        return cut

    def _restore_mains(self, rng, screens, cut, *, unset=True):
        """Return the displays that have lost the time."""
        on, unset = rng.random() < 0.3, unset and rng.random() < 0.5
        for screen in screens:
            screen.no_mains.remove(cut)
            screen.display.switch(on and not screen.no_mains)
            if unset:
                screen.display.clockwork.offset = None
        kind = "mains back, clock unset" if unset else "mains back"
        self.site.event(kind, screens, "on" if on else "in standby")
        return screens if unset else []

    async def pulled_cable(self, rng, screens=None, seconds=None):
        """A cable in a daisy chain takes all the displays behind it along."""
        chain, cable = rng.choice(self.site.hubs).screens, object()
        screens = screens or chain[rng.randrange(len(chain)) :]
        for screen in screens:
            screen.no_cable.add(cable)
        self.site.event("cable pulled", screens)
        yield seconds or _a_while(rng, shortest=2)
        for screen in screens:
            screen.no_cable.remove(cable)
        self.site.event("cable back", screens)

    async def dead_port(self, rng):
        hub, fault = rng.choice(self.site.hubs), object()
        await self._take_port(hub, fault)
        yield _a_while(rng, shortest=2)
        await self._return_port(hub, fault)

    async def _take_port(self, hub, fault):
        hub.down.add(fault)
        self.site.event("gateway or adapter dead", hub.screens)
        await hub.port.stop()
        await self._scan_usb()

    async def _return_port(self, hub, fault):
        if hub.down == {fault}:
            await hub.port.start()
        hub.down.remove(fault)
        self.site.event("gateway or adapter back", hub.screens)
        await self._scan_usb()

    async def _scan_usb(self):
        if self.server.running:
            await usb.async_request_scan(self.server.hass)

    # Home Assistant

    async def restart(self, rng):
        yield self.is_running
        self.site.event("Home Assistant stops")
        await self.server.stop()
        yield rng.choice([20, 20, _a_while(rng), rng.uniform(DAY, 3 * DAY)])
        await self._start()

    async def _start(self):
        await self.server.start()
        self.site.event("Home Assistant starts", self.site.screens)

    async def reload(self, rng):
        yield self.is_running
        entries = self.server.hass.config_entries
        entry = rng.choice(entries.async_entries(DOMAIN))
        self.site.event("reload", detail=entry.title)
        await entries.async_reload(entry.entry_id)

    # Hours

    async def edit_hours(self, rng):
        yield self.is_running
        await self._edit(rng)

    async def _edit(self, rng):
        site, now = self.site, local(self.site.clock.time())
        week, minute = site.hours.week, now.hour * 60 + now.minute
        day = (now.weekday() + rng.choice([0, 0, 1, rng.randrange(7)])) % 7
        start, end = week.get(day, (10 * 60, 16 * 60))
        match rng.choice(["shift", "shift", "close early", "drop", "usual", "usual"]):
            case "shift":
                shift = rng.choice([-60, -30, 30, 60])
                week[day] = (max(start + shift, 6 * 60), min(end + shift, 27 * 60))
            case "close early":
                week[day] = (start, max(start + 30, minute - 10))
            case "drop" if len(week) > 2:
                week.pop(day, None)
            case _:
                site.hours.week = dict(site.usual_week)
        followers = [screen for screen in site.screens if screen.follows]
        for screen in followers:
            screen.missed_an_edit = bool(screen.no_cable and screen.on)
        hours = {
            day: "-".join(f"{m // 60}:{m % 60:02}" for m in minutes)
            for day, minutes in sorted(site.hours.week.items())
        }
        site.event("hours edited", followers, str(hours))
        await site.save_hours()

    async def edit_with_cable_out(self, rng):
        window = [self.site.window]
        yield self.can_work_on(window)
        async for seconds in self.pulled_cable(rng, window, 10 * MINUTE):
            yield rng.uniform(1, 60)
            if self.server.running:
                await self._edit(rng)
            yield seconds

    async def cut_during_edit(self, rng):
        """The window loses power while its timers are being rewritten."""
        window, cuts, writes = self.site.window, [], []
        last_write = rng.randint(1, 3)

        def count(exchange):
            if not exchange.is_read and exchange.request[:5] in ("fd 01", "fe 01"):
                writes.append(exchange)
                if len(writes) == last_write:
                    cuts.append(self._cut_mains([window]))

        yield self.can_work_on([window])
        window.hub.chain.listeners.append(count)
        await self._edit(rng)
        yield 20
        window.hub.chain.listeners.remove(count)
        if cuts:
            yield _a_while(rng)
            self._restore_mains(rng, [window], cuts[0])

    async def closed_days(self, rng):
        site = self.site
        yield self.is_running
        ahead, days = rng.choice([0, 1, 1, 3, 6, 10]), rng.choice([1, 1, 1, 1, 2, 9])
        first = local(site.clock.time()).date() + timedelta(days=ahead)
        followers = [screen for screen in site.screens if screen.follows]
        site.event("closed days added", followers, f"{days} from {first}")
        await site.close_on(rng.choice(site.calendars), first, days)
        if rng.random() < 0.3:
            yield _a_while(rng)
            yield self.is_running
            site.event("closed days deleted", followers)
            await site.delete_closed_days()

    # People

    def _somebody_picks(self, rng):
        site = self.site
        screens = rng.choice(
            [[site.window], [site.tv], [rng.choice(site.panels)], list(site.wall)]
        )
        return screens, not screens[0].on

    def _press_power(self, screen, on):
        if not screen.no_mains and screen.on != on:
            self.oracle.person_switches(screen, on, through_home_assistant=False)
            screen.display.switch(on)
            self.site.event("remote", [screen], "on" if on else "off")

    async def remote(self, rng):
        screens, on = self._somebody_picks(rng)
        for screen in screens:
            self._press_power(screen, on)
        if rng.random() < 0.5:
            yield _a_while(rng, shortest=5)
            for screen in screens:
                self._press_power(screen, not on)

    async def switch_through_home_assistant(self, rng):
        site = self.site
        yield self.is_running
        screens, on = self._somebody_picks(rng)
        for screen in screens:
            self.oracle.person_switches(screen, on, through_home_assistant=True)
            screen.choice.whole_wall = len(screens) > 1
        action = "media_player.turn_on" if on else "media_player.turn_off"
        site.event("switched through Home Assistant", screens, action)
        target = WALL if len(screens) > 1 else screens[0].player
        # Home Assistant skips an unavailable entity without an error.
        skipped = self.server.hass.states.is_state(target, "unavailable")
        failed = await site.attempt(action, target)
        for screen in screens:
            if screen.on != on and screen.choice and screen.choice.binding and skipped:
                screen.choice.binding = False
            matters = screen.follows or screen in site.wall
            if screen.on != on and matters and not (failed or skipped):
                site.violated(2, "an action succeeds without effect", screen)

    async def choose_source(self, rng):
        window, name = self.site.window, rng.choice(["HDMI 1", "HDMI 2", "DisplayPort"])
        yield self.can_work_on([window])
        self.site.event("source chosen", [window], name)
        window.source = None
        await self.server.call("media_player.select_source", window.player, source=name)
        window.source = window.socket

    # Faults of the picture

    async def overheating(self, rng):
        """One display overheats, and perhaps a second one soon after."""
        screens = rng.sample(self.site.signage, rng.randint(1, 2))
        for hot in (True, False):
            for screen in screens:
                screen.hot = hot
                self.site.event("overheating" if hot else "cooled", [screen])
                yield _a_while(rng) if hot else 1

    async def dead_media_player(self, rng):
        site, player = self.site, object()
        screens = rng.choice([site.panels, site.panels, [site.window]])
        for screen in screens:
            screen.no_signal.add(player)
        site.event("media player dead", screens)
        yield rng.choice([5, 10, 60])
        for screen in screens:
            screen.display.readings["sv 03"] = "01"
        site.event("asleep for lack of a signal", screens)
        site.watch_for(75)  # an alert that is withdrawn would otherwise be skipped
        yield 75 + _a_while(rng)
        for screen in screens:
            screen.no_signal.remove(player)
        site.event("media player back", screens)

    # Backups and layouts

    async def weekly_backup(self):
        yield self.is_running
        await self._back_up(self.site.signage)

    async def _back_up(self, screens):
        """Back up as an automation does, whatever state the displays are in."""
        if self.server.running:
            self.site.event("backup")
            players = [screen.player for screen in screens]
            await self.site.attempt(f"{DOMAIN}.back_up_settings", players)

    async def replace_panel(self, rng):
        site, screen = self.site, rng.choice(self.site.signage)
        yield self.can_work_on([screen], "backup")
        site.jobs.add("backup")
        cut = self._cut_mains([screen])
        yield rng.uniform(5 * MINUTE, HOUR)
        screen.no_mains.remove(cut)
        screen.install(site.clock, site.warm_up)
        screen.awaits_restore, screen.source = True, None
        self.oracle.person_switches(screen, True, through_home_assistant=False)
        screen.choice.binding = False
        site.event("panel replaced", [screen])
        if rng.random() < 0.5:
            yield _a_while(rng)
            await self._back_up([screen])
        yield _a_while(rng)
        yield self.can_work_on(
            site.panels if screen in site.panels else [screen], "wall"
        )
        await self._restore(screen)
        site.jobs.remove("backup")

    async def restore_after_tampering(self, rng):
        async for step in self._tamper_and_restore(rng.choice(self.site.signage)):
            yield step

    async def _tamper_and_restore(self, screen):
        site = self.site
        ready = self.can_work_on(
            site.panels if screen in site.panels else [screen], "wall"
        )
        yield lambda: ready() and not screen.awaits_restore
        screen.display.values["jm"] = 0
        await self._restore(screen)

    async def _restore(self, screen):
        """Restore a display, by its repair if it has one, and check the result."""
        site, display = self.site, screen.display
        site.event("restore", [screen])
        screen.source = None
        site.jobs.add("wall")
        for issue in self.server.repairs():
            name = (issue.translation_placeholders or {}).get("display")
            if (issue.translation_key, name) == (NEW_PANEL, screen.name):
                await self.server.fix(issue, "restore")
                break
        else:
            await site.attempt(f"{DOMAIN}.restore_settings", screen.player)
        screen.awaits_restore = False
        # Each loss is put right by hand, so that it counts only once.
        if display.values["jm"] != screen.white_balance:
            site.violated(4, "the backup has lost the white balance", screen)
            display.values["jm"] = screen.white_balance
        if screen.own_timers not in (None, screen.timers):
            site.violated(4, "the backup has lost the timers", screen)
            await site.give_own_timers(screen)
        if screen in site.wall:
            self._check_tiles([screen], "a restored panel does not join the layout")
        site.jobs.remove("wall")

    def _check_tiles(self, screens, what):
        site = self.site
        for screen, tile in zip(site.wall, site.tiles(site.layout), strict=True):
            if screen in screens and screen.tile != tile:
                site.violated(4, what, screen, f"{screen.tile}, not {tile}")
                screen.tile = tile

    async def choose_layout(self, rng):
        site = self.site
        yield self.can_work_on(site.panels, "wall")
        await self._choose(rng.choice(["one_picture", "separate", "Banner"]))

    async def _choose(self, layout):
        site = self.site
        site.note(f"Layout {layout}")
        site.counts["layout chosen"] += 1
        site.layout = layout
        await site.attempt("select.select_option", LAYOUT, option=layout)
        self._check_tiles(site.wall, "a layout is lost or scrambled")

    async def rearrange_wall(self, rng):
        """The wall is smaller for a while, or two of its panels change places."""
        site = self.site
        yield self.can_work_on(site.panels, "wall")
        site.jobs.add("wall")
        await self._choose("one_picture")
        order = list(site.wall)
        if rng.random() < 0.5:
            site.event("wall made smaller", site.panels)
            await site.arrange_wall(order[:2], 2, 1)
            yield _a_while(rng)
            yield self.can_work_on(site.panels)
        else:
            order[0], order[-1] = order[-1], order[0]
            site.event("panels change places", site.panels)
        await site.arrange_wall(order, site.columns, site.rows)
        await self._choose("Banner")
        site.jobs.remove("wall")
