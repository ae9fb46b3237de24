"""Runs one seed. Time runs around each change, and is skipped in between."""

import asyncio
from datetime import date, datetime, time, timedelta
import heapq
from itertools import count
from random import Random

from .allowances import REPORT_TIME
from .clock import HOUR, WEEK, instant, local
from .events import Events
from .oracle import Oracle
from .site import Site

EVENTS_PER_WEEK = 4
ODD_PAUSE = 0.0137  # ends when no other timer does
# Seconds that run before a change. They vary, or each poll would meet it the same way.
LEAD_IN = (1, 4)
# Seconds that run after a change, and for as long as the oracle is waiting. One change
# in twenty is watched for as long as a report may take.
WATCH_TIMES = (*[16] * 19, REPORT_TIME + 10)


def _clock_changes(year):
    """Return when Europe's clocks change: on the last Sundays of March and October."""
    days = (date(year, month, 31) for month in (3, 10))
    sundays = (day - timedelta(days=day.isoweekday() % 7) for day in days)
    return [instant(datetime.combine(sunday, time(3))) for sunday in sundays]


def start_of(seed, weeks):
    """Return a Monday at noon, such that the clocks change at least once in the run."""
    rng = Random(f"start {seed}")
    change = local(rng.choice(_clock_changes(rng.randint(2027, 2034))))
    days = 6 + 7 * rng.randrange(min(weeks, 26))
    return instant(datetime.combine(change - timedelta(days=days), time(12)))


class Simulation:
    def __init__(self, seed, clock, server, folder):
        self.site = Site(Random(f"site {seed}"), clock, server, folder)
        self.oracle = Oracle(self.site)
        self.events = Events(self.site, self.oracle)
        self._seed = seed
        self._clock = clock
        self._agenda = []  # a heap of the events that wait for a time
        self._waiting = []  # those that wait for a condition
        self._order = count()
        self._has_spun = False
        self._watch_times = Random(f"watch {seed}")
        self._watch_time = WATCH_TIMES[0]

    def add(self, at, event):
        heapq.heappush(self._agenda, (at, next(self._order), event))

    async def run_weeks(self, weeks):
        start = self._clock.time()
        for week in range(weeks):
            self._plan_week(Random(f"week {self._seed} {week}"))
            await self.run_until(start + (week + 1) * WEEK)

    def _plan_week(self, rng):
        """Plan events. Many fall close to an opening, a closing or another event."""
        site, now = self.site, self._clock.time()
        apart = rng.choice([0, 0, 2, 12])
        for screen in site.signage:
            screen.display.clockwork.drift = apart * rng.choice([-1, 0, 1])
        edges = [instant(edge) for edge in site.hours.edges(local(now), 6)] or [now]
        kinds, weights = zip(*self.events.weights().items(), strict=True)
        at = now
        for kind in rng.choices(kinds, weights, k=EVENTS_PER_WEEK):
            at = rng.choice(
                [
                    now + rng.uniform(0, WEEK),
                    rng.choice(edges) + rng.uniform(-HOUR, 4 * HOUR),
                    rng.choice(edges) + rng.uniform(-90, 30),
                    at + rng.choice([rng.uniform(0, 40), rng.uniform(0, 600)]),
                ]
            )
            self.add(at, kind(Random(rng.random())))
        for change in _clock_changes(local(now).year):
            if now < change < now + WEEK and rng.random() < 0.5:
                at = change - rng.uniform(HOUR / 2, HOUR)  # in autumn, the second 02:00
                self.add(at, self.events.restart(Random(rng.random())))
        openings = [at for at in edges if site.hours.call_for(at)] or [now]
        self.add(rng.choice(openings) + 25, self.events.weekly_backup())

    async def run_until(self, end):
        while self._clock.time() < end:
            if event := self._next_due():
                await self._step(event)
            elif self._is_quiet():
                await self._skip(end)
            await self._tick()

    def _next_due(self):
        if self._agenda and self._agenda[0][0] <= self._clock.time():
            return heapq.heappop(self._agenda)[-1]
        for waiting in self._waiting:
            if waiting[0]():
                self._waiting.remove(waiting)
                return waiting[1]
        return None

    async def _step(self, event):
        """Run an event up to its next wait. The oracle goes on checking meanwhile."""
        was_running = self.site.server.running
        wait = True
        while wait is True:
            step = asyncio.ensure_future(anext(event, None))
            while not (await asyncio.wait([step], timeout=1))[0]:
                self._check()
            wait = step.result()
            if callable(wait) and wait():
                wait = True
        if callable(wait):
            self._waiting.append((wait, event))
        elif wait is not None:
            self.add(self._clock.time() + wait, event)
        if was_running and not self.site.server.running:
            self._end_process()
        self._check()

    def _end_process(self):
        """Cancel what a stopped Home Assistant left behind, as its exit would."""
        for hub in self.site.hubs:
            hub.chain.close()
        for timer in asyncio.get_running_loop()._scheduled:
            timer.cancel()
        for task in asyncio.all_tasks() - {asyncio.current_task()}:
            task.cancel()

    async def _tick(self):
        await asyncio.sleep(1)
        self._check()

    def _check(self):
        site = self.site
        for screen in site.signage:
            if not screen.no_mains:
                was_on = screen.on
                screen.display.run_timers()
                if screen.on != was_on:
                    screen.choice = None
                    site.note(f"  {screen.name}'s timer fires")
        self.oracle.check()
        if self._clock.spins and not self._has_spun:
            self._has_spun = True
            site.violated(1, "Home Assistant spins")

    def _is_quiet(self):
        site = self.site
        watched = self._clock.watched() - site.changed_at
        if watched < self._watch_time or self.oracle.is_waiting:
            return False
        reachable = filter(site.can_reach, site.screens)
        return watched > REPORT_TIME or all(map(site.is_shown_right, reachable))

    async def _skip(self, end):
        """Skip to just before whatever happens next."""
        site, now = self.site, self._clock.time()
        around_clock_changes = [
            at + hours * HOUR
            for at in _clock_changes(local(now).year)
            for hours in (-2, -1, 0, 1)
        ]
        until = min(
            end,
            site.hours.next_edge(now),
            *(now + screen.until_timer() for screen in site.signage),
            *(at for at, _, _ in self._agenda[:1]),
            *(at for at in around_clock_changes if at > now),
        )
        if until - now < 10 + max(LEAD_IN):
            return
        # Find a moment with no work under way, or it would seem to take hours.
        await asyncio.sleep(ODD_PAUSE)
        while any(hub.is_busy for hub in site.hubs):
            await asyncio.sleep(ODD_PAUSE)
        self._clock.skip_to(until - self._watch_times.uniform(*LEAD_IN))
        self._watch_time = self._watch_times.choice(WATCH_TIMES)
        await self._tick()

    async def close(self):
        if self.site.server.hass:
            await self.site.server.stop()
        for hub in self.site.hubs:
            await hub.port.stop()
        for *_, event in (*self._agenda, *self._waiting):
            await event.aclose()
        self._end_process()
