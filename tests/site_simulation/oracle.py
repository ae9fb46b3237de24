"""Holds the invariants, from the simulated displays and what Home Assistant shows."""

from .allowances import (
    ACTION_TIME,
    CLOCK_ERROR,
    NEAR_SWITCHING,
    REPORT_TIME,
    SWITCH_TIME,
)
from .clock import local
from .expectations import expect
from .hardware import Choice
from .reports import Reports


class Deadlines:
    """What is not yet as it should be. It is a violation if it lasts too long."""

    def __init__(self, site):
        self._site = site
        self._since = {}  # None once it has been counted as a violation
        self._missed = {}

    @property
    def pending(self):
        return any(since is not None for since in self._since.values())

    def miss(self, invariant, what, screen, limit=REPORT_TIME):
        """Say that something is wrong in this check."""
        key, now = (invariant, what, screen), self._site.clock.watched()
        since = self._missed[key] = self._since.get(key, now)
        if since is not None and now - since >= limit:
            self._missed[key] = None
            self._site.violated(*key)

    def end_check(self):
        """Forget whatever this check did not find wrong."""
        self._since, self._missed = self._missed, {}


class Oracle:
    def __init__(self, site):
        self._site = site
        self._deadlines = Deadlines(site)
        self._reports = Reports(site, self._deadlines)
        self._is_open = site.hours.call_for(site.clock.time())
        self._states = {}  # by screen: its power and reachability, and since when
        self._timer_verdicts = {}

    @property
    def is_waiting(self):
        """Whether a time limit is running."""
        return self._deadlines.pending

    def steady_for(self, screen):
        """Return for how long a display has been reachable and not been switched."""
        state, since = self._states[screen]
        site = self._site
        return site.clock.time() - since if state == (screen.on, True) else 0

    def person_switches(self, screen, on, *, through_home_assistant):
        site, now = self._site, self._site.clock.time()
        to_edge = min(site.hours.next_edge(now) - now, screen.until_timer())
        seen_right = (
            screen.on == self._is_open and self.steady_for(screen) > NEAR_SWITCHING
        )
        binding = (
            site.can_reach(screen)
            and to_edge > NEAR_SWITCHING
            and self._is_open is not None
            and (through_home_assistant or seen_right)
        )
        screen.choice = Choice(on, through_home_assistant, now, binding)

    def check(self):
        site, now = self._site, self._site.clock.time()
        is_open = site.hours.call_for(now)
        if is_open != self._is_open:
            self._begin_period(is_open, now)
        levels, shown = {}, local(now)
        for screen in site.screens:
            self._follow_state(screen, now)
            self._check_power(screen, now)
            timers_are_right = self._timers_are_right(screen, shown)
            if site.can_reach(screen) and screen.on:
                self._check_contents(screen, shown, timers_are_right)
            levels[screen] = expect(site, screen, is_open, timers_are_right)
        self._reports.check(levels)
        self._deadlines.end_check()

    def _begin_period(self, is_open, now):
        self._is_open = is_open
        self._site.note({True: "Open", False: "Closed", None: "Ambiguous"}[is_open])
        self._site.counts["opening or closing"] += 1
        for screen in self._site.screens:
            if choice := screen.choice:
                choice.binding = False
                if screen.follows and now - choice.at > SWITCH_TIME:
                    screen.choice = None

    def _follow_state(self, screen, now):
        state = (screen.on, self._site.can_reach(screen))
        before, _ = self._states.get(screen, (state, None))
        if screen not in self._states or state != before:
            self._states[screen] = (state, now)
        if not screen.on and self.steady_for(screen) > NEAR_SWITCHING:
            screen.seen_in_standby = True
        if screen.on != before[0]:
            self._site.note(f"  {screen.name} is {'on' if screen.on else 'off'}")

    def _check_power(self, screen, now):
        """Invariant 1."""
        site, choice = self._site, screen.choice
        if choice and (screen.outages or self._wall_stays_lit(choice, now)):
            choice.binding = False
        if not site.can_reach(screen):
            return
        if choice and now - choice.at > SWITCH_TIME:
            if screen.on != choice.on and choice.binding:
                site.violated(1, "a person's choice is undone", screen)
            as_hours = screen.follows and choice.on == self._is_open
            if screen.on != choice.on or as_hours:
                screen.choice = None
        if screen.follows and not screen.choice and self._is_open is (not screen.on):
            what = "lit while closed" if screen.on else "dark while open"
            self._deadlines.miss(1, what, screen, SWITCH_TIME)

    def _wall_stays_lit(self, choice, now):
        """Whether a wall was switched off, and yet one of its panels is lit."""
        return (
            choice.whole_wall
            and not choice.on
            and now - choice.at > ACTION_TIME
            and any(panel.is_lit for panel in self._site.wall)
        )

    def _check_contents(self, screen, shown, timers_are_right):
        """Invariant 4 for timers. The events check layouts and backups."""
        miss = self._deadlines.miss
        if screen.source not in (None, screen.socket):
            screen.source = None
            self._site.violated(1, "a person's source is undone", screen)
        if screen.follows and screen.has_timers:
            if not timers_are_right:
                miss(4, "timers do not keep the hours", screen)
            if not (time := screen.shown_time):
                miss(4, "clock is unset", screen)
            elif abs((time - shown).total_seconds()) > CLOCK_ERROR:
                miss(4, "clock is wrong", screen)
        elif (
            screen.own_timers not in (None, screen.timers) and not screen.awaits_restore
        ):
            miss(4, "own timers are lost", screen)

    def _timers_are_right(self, screen, shown):
        if not (screen.follows and screen.has_timers):
            return True
        hours, display = self._site.hours, screen.display
        facts = (
            screen.timers,
            [display.values.get(switch) for switch in ("fb", "fc")],
            dict(hours.week),
            set(hours.closed),
            shown.replace(second=0, microsecond=0),
        )
        known, verdict = self._timer_verdicts.get(screen, (None, None))
        if facts != known:
            verdict = hours.are_kept_by(display, shown)
            self._timer_verdicts[screen] = (facts, verdict)
        if verdict:
            screen.missed_an_edit = False
        return verdict
