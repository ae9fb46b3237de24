"""The facts about one display's health, which outlast reloads and restarts."""

from collections.abc import Callable
from typing import TypedDict

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE

from ..const import CONF_MAX_TEMPERATURE, CONF_SCHEDULE, DEFAULT_MAX_TEMPERATURE
from ..hub.directory import Member
from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.features import tiling
from .problems import (
    FAULTS,
    SCREEN_KEYS,
    Actual,
    Condition,
    Problem,
    Reason,
)
from .requests import UserRequest, UserRequests

# How long a problem has to last, in seconds. The longer waits allow for a start-up, for
# clocks that differ, and for opening hours to be enforced.
WAIT = 20.0
LONGER_WAITS: dict[Problem, float] = {
    Reason.NO_CONNECTION: 45.0,
    Reason.SILENT: 45.0,
    Reason.DARK: 45.0,
    Reason.OFF_IN_OPENING_HOURS: 60.0,
    Reason.ON_AFTER_HOURS: 60.0,
}
# On a long line, old readings are only replaced after so many reads of every display.
REFRESH_ROUNDS = 12

_LOOKS_LIKE_A_DELAYED_START = {Reason.SILENT, Reason.DARK, Reason.OFF_IN_OPENING_HOURS}
_DEPENDS_ON_OTHER_PANELS = {Reason.DARK, Reason.WRONG_LAYOUT}


class ReportedProblem(TypedDict):
    """A problem that has been reported. This is stored."""

    alert_id: str  # the same for all displays that share the problem
    temperature: int | None  # at that time, in °C


class StoredHealth(TypedDict):
    """What is stored about one display."""

    reported: dict[Problem, ReportedProblem]
    requests: dict[str, UserRequest]


class Watch:
    """Follows one display, and has the readings polled that its health depends on."""

    def __init__(self, member: Member, record: StoredHealth | None) -> None:
        """Start from the stored record, if there is one."""
        self.member = member
        self.wall: ConfigEntry | None = None
        self.reported = dict(record["reported"]) if record else {}
        self.requests = UserRequests(record["requests"] if record else {})
        self.actual = Actual(Condition.UNKNOWN)
        self._condition_before = Condition.UNKNOWN
        self._condition_since = 0.0
        self._keys: frozenset[str] = frozenset()
        self._stop_listening: CALLBACK_TYPE | None = None

    @property
    def record(self) -> StoredHealth:
        """All that is worth knowing at the next start."""
        return StoredHealth(
            reported=dict(self.reported), requests=dict(self.requests.by_key)
        )

    @property
    def keys(self) -> frozenset[str]:
        """The readings that the display's health depends on."""
        return self._keys

    @property
    def max_temperature(self) -> float:
        """The display's own limit, or else its wall's, or else the default."""
        of_wall = self.wall.data.get(CONF_MAX_TEMPERATURE) if self.wall else None
        own = self.member.options.get(CONF_MAX_TEMPERATURE)
        return float(own or of_wall or DEFAULT_MAX_TEMPERATURE)

    @property
    def refresh_time(self) -> float:
        """The seconds for which a change may go unseen on the display's line."""
        if not (display := self.member.display):
            return 0.0
        line = display.line
        return REFRESH_ROUNDS * len(line.set_ids) * 2 * line.shortest_exchange

    def attach(
        self, member: Member, wall: ConfigEntry | None, listener: Callable[[], None]
    ) -> None:
        """Follow the display as it is now, which may be after a reload."""
        keys = FAULTS | {"temperature"}
        if wall or member.options.get(CONF_SCHEDULE):
            keys |= SCREEN_KEYS.union(tiling.KEYS if wall else ())
        if (member.coordinator, keys) != (self.member.coordinator, self._keys):
            self.detach()
            if coordinator := member.coordinator:
                self._stop_listening = coordinator.async_add_listener(listener, keys)
        self.member, self.wall, self._keys = member, wall, keys

    def detach(self) -> None:
        """Stop listening to the display."""
        if self._stop_listening:
            self._stop_listening()
            self._stop_listening = None

    @property
    def condition(self) -> Condition:
        """How far the display can be seen at this moment."""
        display = self.member.display
        return _condition_of(display) if display else Condition.DISCONNECTED

    def look(self, now: float) -> None:
        """Bring `actual` up to date."""
        display, condition = self.member.display, self.condition
        if condition is not self.actual.condition:
            self._condition_before, self._condition_since = self.actual.condition, now
        if not display:
            self.actual = Actual(condition)
        elif condition is Condition.ON:
            self.actual = _readings_of(display, self._keys)
        else:
            evidence = display.power.evidence
            self.actual = Actual(
                condition, bool(evidence.responding), evidence.answers_in_standby
            )

    def wait_for(self, problem: Problem, now: float) -> float:
        """Return how long a problem that has just appeared has to last."""
        wait, display = LONGER_WAITS.get(problem, WAIT), self.member.display
        if not display or problem == Reason.NO_CONNECTION:
            return wait
        is_on, age = self.actual.condition is Condition.ON, now - self._condition_since
        if problem in _DEPENDS_ON_OTHER_PANELS:
            wait = max(wait, self.refresh_time)
        was_on = is_on or (self._condition_before is Condition.ON and age < WAIT)
        if problem in _LOOKS_LIKE_A_DELAYED_START and not was_on:
            wait += display.power.delay
        return wait


def _condition_of(display: Display) -> Condition:
    power = display.power
    if display.outage:
        return Condition.DISCONNECTED
    if display.options.assumed_state:
        return Condition.ASSUMED
    if power.on is None or (power.on and power.status is Status.STARTING):
        return Condition.UNKNOWN
    if power.on:
        return Condition.ON
    # Not by its status, which is STARTING during each attempt to switch it on.
    return Condition.MISSING if power.evidence.missing else Condition.STANDBY


def _readings_of(display: Display, keys: frozenset[str]) -> Actual:
    def current(key: str) -> object:
        return None if key in display.outdated else display.current(key)

    signal, temperature = current("signal"), current("temperature")
    offered = keys & display.features & display.settings.keys()
    given = (display.values.keys() - display.outdated) | display.refused
    return Actual(
        Condition.ON,
        responding=True,
        blanked=bool(current("screen_off")),
        asleep=current("panel_state") not in (None, "on"),
        signal=signal if isinstance(signal, bool) else None,
        temperature=temperature if isinstance(temperature, int) else None,
        faults=frozenset(filter(current, FAULTS & offered)),
        unread=frozenset(offered - given),
    )
