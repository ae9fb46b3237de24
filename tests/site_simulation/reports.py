"""Invariants 2 and 3: compares alerts, sensors and repairs with what is wrong."""

from collections import defaultdict
from dataclasses import dataclass

from .allowances import RELOAD_TIME, REPORT_TIME, SWITCH_TIME
from .expectations import HIDDEN, MAY, MUST, NOT, REPAIRS, SAME_AS, cause


@dataclass
class Fault:
    """One stretch in which one thing is wrong with one display. It allows one alert."""

    cause: frozenset
    began: float
    may_be_lateness: bool
    follows_another: bool  # so what is listed at first may be about the other
    ended: float | None = None
    alert: object = None
    was_listed: bool = False


class Reports:
    def __init__(self, site, deadlines):
        self._site = site
        self._deadlines = deadlines
        self._levels = defaultdict(dict)  # by screen, then by kind
        self._faults = defaultdict(list)  # by screen and kind
        self._standing = set()  # the screens and reasons of alerts not yet cleared
        self._by_name = {s.name: s for s in site.screens}
        self._by_name |= {s.player: s for s in site.screens}

    def check(self, levels):
        """Take what is expected of each screen, and judge what is reported."""
        site = self._site
        for screen, expected in levels.items():
            self._follow_faults(screen, expected)
        while site.server.alerts:
            self._judge(site.server.alerts.pop(0))
        if not site.server.running:
            return
        listed = self._listed()
        told = {(screen, SAME_AS.get(why, why)) for screen, why in self._standing}
        self._check_nothing_is_missing(levels, listed, told)
        self._check_nothing_is_false(levels, listed, told)

    def _check_nothing_is_missing(self, levels, listed, told):
        for screen, expected in levels.items():
            for kind in (kind for kind, level in expected.items() if level is MUST):
                fault = self._faults[screen, kind][-1]
                if (screen, kind) in listed:
                    fault.was_listed = not fault.follows_another
                elif fault.was_listed and kind not in REPAIRS:
                    self._deadlines.miss(2, f"{kind} is dropped", screen, RELOAD_TIME)
                else:
                    self._deadlines.miss(2, f"{kind} is not listed", screen)
                if (screen, kind) not in told and kind not in REPAIRS:
                    self._deadlines.miss(2, f"{kind} has no alert", screen)

    def _check_nothing_is_false(self, levels, listed, told):
        for what, reported in (("is listed", listed), ("is not cleared", told)):
            for screen, kind in reported:
                if levels.get(screen, {}).get(kind, NOT) is NOT:
                    # What was never wrong gets no time to be taken off the list.
                    limit = REPORT_TIME if self._was_wrong(screen, kind) else 0
                    self._deadlines.miss(3, f"{kind} {what}", screen, limit)

    def _listed(self):
        site, shop = self._site, self._site.hubs[0]
        listed = {
            (self._by_name[player], SAME_AS.get(reason, reason))
            for player, reason in site.server.problems()
        }
        for issue in site.server.repairs():
            if issue.translation_key != "port_missing" or not shop.down:
                name = (issue.translation_placeholders or {}).get("display")
                listed.add((self._by_name.get(name), issue.translation_key))
            elif not site.server.is_loaded(shop.name):
                listed.update((screen, "silent") for screen in shop.screens)
        return listed

    def _was_wrong(self, screen, kind):
        return kind == "port_missing" or bool(self._faults[screen, kind])

    def _follow_faults(self, screen, expected):
        now, before = self._site.clock.watched(), self._levels[screen]
        for kind in expected.keys() | before.keys():
            faults, level = self._faults[screen, kind], expected.get(kind, NOT)
            fault = faults[-1] if faults and faults[-1].ended is None else None
            why = frozenset(cause(screen, kind)) if level in (MUST, MAY) else None
            if fault and fault.cause != why:
                fault.ended = now
                if level is NOT:
                    self._judge_lateness(screen, kind, fault)
                fault = None
            if why is not None and not fault:
                lateness = (
                    kind in ("dark", "on_after_hours")
                    and before.get(kind) is not HIDDEN
                    and not any(other.choice for other in self._site.screens)
                    and self._site.server.running
                )
                follows = bool(faults) and faults[-1].ended > now - REPORT_TIME
                faults.append(Fault(why, now, lateness, follows))
        self._levels[screen] = expected

    def _judge_lateness(self, screen, kind, fault):
        """A display that was only a little early or late had no fault after all."""
        if fault.may_be_lateness and fault.ended - fault.began <= SWITCH_TIME:
            self._faults[screen, kind].remove(fault)
            if fault.alert:
                self._site.violated(3, f"{kind} alert for a few seconds' delay", screen)

    def _judge(self, alert):
        site = self._site
        change = "alert" if alert.detected else "all-clear"
        site.counts[change] += 1
        site.note(f"  {change} {alert.reason} {alert.displays}: {alert.message}")
        for screen in map(self._by_name.__getitem__, alert.displays):
            if alert.detected:
                self._standing.add((screen, alert.reason))
                self._judge_detected(alert, screen)
            elif (screen, alert.reason) in self._standing:
                self._standing.remove((screen, alert.reason))
            else:
                site.violated(3, f"{alert.reason} cleared without an alert", screen)

    def _judge_detected(self, alert, screen):
        site, kind = self._site, SAME_AS.get(alert.reason, alert.reason)
        earliest = site.clock.watched() - REPORT_TIME
        recent = [
            fault
            for fault in self._faults[screen, kind]
            if fault.ended is None or fault.ended >= earliest
        ]
        untold = [fault for fault in recent if not fault.alert]
        if not recent:
            site.violated(3, f"{kind} alert with nothing wrong", screen)
        elif not untold:
            site.violated(2, f"{kind} alert is repeated", screen)
        else:
            fault = untold[-1]
            fault.alert = alert
            if fault.cause and any(
                (other.cause, other.began) == (fault.cause, fault.began)
                and other.alert not in (None, alert)
                for neighbour in screen.hub.screens
                for other in self._faults[neighbour, kind]
            ):
                site.violated(2, f"one cause of {kind} gives several alerts", screen)
