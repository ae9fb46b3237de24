"""The one monitor that checks every display, and reports each problem once."""

import asyncio
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import TypedDict

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ..const import CONF_DISPLAYS, DOMAIN, is_wall
from ..hub.directory import async_get_directory
from ..lg.features import tiling
from ..storage import DisplayRecords
from .debounce import Debounce, ProblemChange, Timing
from .expectations import async_expectations
from .messages import async_describe_problem
from .problems import (
    HARDWARE_PROBLEMS,
    SCREEN_KEYS,
    Condition,
    Problem,
    Reason,
    find_problems,
    reason_of,
)
from .requests import POWER
from .watch import WAIT, ReportedProblem, StoredHealth, Watch

# The displays are checked at every tick while something is changing, and otherwise
# only at the longer interval. A check reads nothing: it looks at what was polled.
TICK = timedelta(seconds=2)
QUIET_INTERVAL = 10.0

# A new problem that compares panels is confirmed by reading these from all of them.
_COMPARED_KEYS: Mapping[Problem, Collection[str]] = {
    Reason.DARK: SCREEN_KEYS,
    Reason.WRONG_LAYOUT: tiling.KEYS,
}


class Alert(TypedDict):
    """One of a display's problems, as its sensor shows it."""

    reason: str
    message: str


@dataclass(frozen=True)
class ProblemEvent:
    """Displays have gained or lost a problem. Latecomers repeat the `alert_id`."""

    alert_id: str
    problem: Problem
    present: bool
    displays: Sequence[Watch]


SIGNAL_ALERTS_CHANGED: SignalType[()] = SignalType(f"{DOMAIN}_alerts_changed")
SIGNAL_PROBLEM: SignalType[ProblemEvent] = SignalType(f"{DOMAIN}_problem")
MONITOR: HassKey[Monitor] = HassKey(f"{DOMAIN}_health")


async def async_setup_health(hass: HomeAssistant) -> None:
    """Start the monitor, with what it had reported before the restart."""
    records = DisplayRecords[StoredHealth](hass, "health")
    await async_get_directory(hass).async_open_records(records)
    hass.data[MONITOR] = Monitor(hass, records)


class Monitor:
    """Watches the enabled displays of all hubs, whether the hubs run or not."""

    def __init__(
        self, hass: HomeAssistant, records: DisplayRecords[StoredHealth]
    ) -> None:
        """Follow the directory for as long as Home Assistant runs."""
        self.alerts: Mapping[str, list[Alert]] = {}  # by subentry id
        self._hass = hass
        self._records = records
        self._directory = async_get_directory(hass)
        self._watches: dict[str, Watch] = {}
        self._walls: dict[ConfigEntry, dict[int, Watch]] = {}  # panels by place
        self._debounce = Debounce()
        self._next_check = 0.0
        self._directory.async_add_listener(self._follow_directory)
        hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._async_on_new_settings)
        async_track_time_interval(hass, self._on_tick, TICK, cancel_on_shutdown=True)
        self._follow_directory()

    async def async_read_now(self, subentry_ids: Collection[str]) -> None:
        """Read what the health of some displays depends on, ahead of all polls."""
        await asyncio.gather(
            *(
                watch.member.coordinator.async_read_now(watch.keys)
                for key, watch in self._watches.items()
                if key in subentry_ids and watch.member.coordinator
            )
        )

    @callback
    def _follow_directory(self) -> None:
        entries = self._hass.config_entries.async_entries(
            DOMAIN, include_disabled=False
        )
        walls = [entry for entry in entries if is_wall(entry)]
        wall_by_panel = {key: w for w in walls for key in w.data[CONF_DISPLAYS]}
        before, self._watches = self._watches, {}
        for key, member in self._directory.members.items():
            if member.coordinator or member.stopped:
                watch = before.pop(key, None) or Watch(
                    member, self._records.all.get(key)
                )
                self._watches[key] = watch
                listener = partial(self._on_display_change, watch)
                watch.attach(member, wall_by_panel.get(key), listener)
        for key, watch in before.items():  # deleted or disabled
            watch.detach()
            self._records.async_delete(key)
        self._walls = {
            wall: {
                place: self._watches[key]
                for place, key in enumerate(wall.data[CONF_DISPLAYS])
                if key in self._watches
            }
            for wall in walls
        }
        self._next_check = 0.0
        self._publish()

    async def _async_on_new_settings(self, _event: object) -> None:
        """Reword the alerts, in case the language or the units have changed."""
        hass = self._hass
        await async_get_translations(hass, hass.config.language, "exceptions", [DOMAIN])
        self._publish()

    @callback
    def _on_display_change(self, watch: Watch) -> None:
        self._follow_requests(watch)
        if (condition := watch.condition) is not watch.actual.condition:
            self._next_check = 0.0
        if condition is Condition.STANDBY and watch.requests.value(POWER) is False:
            # Someone has dealt with a hot or faulty display, which needs no debounce.
            for problem in HARDWARE_PROBLEMS & watch.reported.keys():
                change = ProblemChange(watch.member.subentry_id, problem, present=False)
                self._report({watch.reported[problem]["alert_id"]: [change]})
        self._save(watch)

    def _follow_requests(self, watch: Watch) -> None:
        display = watch.member.display
        if display and watch.requests.follow(display) and watch.wall:
            # A wall that was switched off has come on, so all of its panels should.
            others = [p for p in self._walls[watch.wall].values() if p is not watch]
            if all(panel.requests.value(POWER) is False for panel in others):
                for panel in others:
                    panel.requests.drop(POWER)

    @callback
    def _on_tick(self, _now: object) -> None:
        now = self._hass.loop.time()
        # During a start or a shutdown, no automation would hear of an alert.
        if now >= self._next_check and self._hass.state is CoreState.running:
            self._check(now)
            self._next_check = 0.0 if self._debounce.waiting else now + QUIET_INTERVAL

    def _check(self, now: float) -> None:
        def timing_of(change: ProblemChange) -> Timing:
            watch = self._watches[change.subentry_id]
            wait = watch.wait_for(change.problem, now) if change.present else WAIT
            return Timing(wait, watch.refresh_time)

        changes = set(self._find_changes(now))
        self._read_again(changes)
        self._report(self._debounce.update(changes, timing_of, now))
        for watch in self._watches.values():
            self._save(watch)

    def _find_changes(self, now: float) -> Iterator[ProblemChange]:
        """Yield the differences between what is wrong and what has been reported."""
        for watch in self._watches.values():
            self._follow_requests(watch)
            watch.look(now)
        expected = async_expectations(self._hass, self._watches.values(), self._walls)
        for key, watch in self._watches.items():
            reported = frozenset(watch.reported)
            found = find_problems(expected[watch], watch.actual, reported)
            yield from (ProblemChange(key, p, p in found) for p in found ^ reported)

    def _read_again(self, changes: Collection[ProblemChange]) -> None:
        """Have a wall read again when its panels begin to disagree."""

        def disagreements(
            among: Collection[ProblemChange],
        ) -> set[tuple[ConfigEntry, Problem]]:
            return {
                (watch.wall, change.problem)
                for change in among
                if change.present and change.problem in _COMPARED_KEYS
                if (watch := self._watches.get(change.subentry_id)) and watch.wall
            }

        known = disagreements(self._debounce.waiting)
        for wall, problem in disagreements(changes) - known:
            for panel in self._walls[wall].values():
                if display := panel.member.display:
                    keys = display.features & display.settings.keys()
                    display.read_again(*keys & set(_COMPARED_KEYS[problem]))

    def _report(self, changes_by_alert: Mapping[str, Sequence[ProblemChange]]) -> None:
        events = []
        for alert_id, changes in changes_by_alert.items():
            _, problem, present = changes[0]
            meant = {change.subentry_id for change in changes}
            displays = [watch for key, watch in self._watches.items() if key in meant]
            for watch in displays:
                if present:
                    is_hot = problem == Reason.TOO_HOT
                    degrees = watch.actual.temperature if is_hot else None
                    watch.reported[problem] = ReportedProblem(
                        alert_id=alert_id, temperature=degrees
                    )
                else:
                    del watch.reported[problem]
            events.append(ProblemEvent(alert_id, problem, present, displays))
        if events:
            self._publish()  # first, so that an automation finds the sensors changed
        for event in events:
            async_dispatcher_send(self._hass, SIGNAL_PROBLEM, event)

    def _publish(self) -> None:
        """Word the reported problems, and tell the sensors."""
        sharing: dict[tuple[Problem, str], list[Watch]] = defaultdict(list)
        for watch in self._watches.values():
            for problem, report in watch.reported.items():
                sharing[problem, report["alert_id"]].append(watch)
        alerts: dict[str, list[Alert]] = {}
        for (problem, _), displays in sorted(sharing.items(), key=_by_reason):
            message = async_describe_problem(self._hass, problem, displays)
            alert = Alert(reason=reason_of(problem).value, message=message)
            for watch in displays:
                alerts.setdefault(watch.member.subentry_id, []).append(alert)
        if alerts or self.alerts:
            self.alerts = alerts
            async_dispatcher_send(self._hass, SIGNAL_ALERTS_CHANGED)

    def _save(self, watch: Watch) -> None:
        if any((record := watch.record).values()):
            self._records.async_put(watch.member.subentry_id, record)
        else:
            self._records.async_delete(watch.member.subentry_id)


def _by_reason(item: tuple[tuple[Problem, str], object]) -> tuple[int, Problem, str]:
    (problem, alert_id), _ = item
    return list(Reason).index(reason_of(problem)), problem, alert_id
