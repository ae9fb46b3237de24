"""When each of a display's reads is due, and which goes first. No I/O and no clock."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from ..display.display import Display
from ..profiles import PROFILES
from ..profiles.settings import Setting, Tier
from .periods import (
    IN_CYCLE,
    SETTLE_TIME,
    back_off,
    on_the_beat,
    period_of,
)

# Detection is on the agenda like a setting, and backs off like the source.
DETECTION = Setting("profile", "", tier=Tier.STATE)
_IDENTITY_KEYS = {
    key
    for profile in PROFILES.values()
    for key, row in profile.settings.items()
    if row.tier is Tier.IDENTITY
}


@dataclass
class Pace:
    """The times that all displays of a line share, in seconds."""

    interval: float  # the hub's poll interval
    a_round: float = 0.0  # one read of every display
    wait_between_turns: float = 0.0  # of one display, while the line is busy
    is_long: bool = False  # the line has more displays than SHORT_LINE


class _Times(NamedTuple):
    due: float
    overdue: float


class Agenda:
    """The reads of one display, apart from power."""

    def __init__(
        self,
        display: Display,
        pace: Pace,
        wanted: Callable[[], Collection[str]],
        everyday: Collection[str],
    ) -> None:
        """Poll the keys that `wanted` returns. The `everyday` keys are read first."""
        self._display = display
        self._pace = pace
        self._wanted = wanted
        self._everyday = everyday
        self._times: dict[str, _Times] = {}  # no entry: not read since `start_over`
        self._failures: Counter[str] = Counter()

    def start_over(self) -> None:
        """Make every read due."""
        self._times.clear()
        self._failures.clear()

    def due_at(self, row: Setting) -> float:
        """Return when a row is due, which is never if it is not polled."""
        if not self._is_polled(row):
            return inf
        return times.due if (times := self._times.get(row.key)) else 0.0

    def first_reads(self) -> list[Setting]:
        """Return what a new display has yet to be asked before it is of use, in order.

        That is mute, the profile, the source and then the everyday settings. Volume,
        signal and temperature have their own places in the cycle.
        """
        display, found = self._display, self._display.features
        rows = [
            row
            for key, row in display.settings.items()
            if key not in found and key not in self._times
            if key == "source" or key not in IN_CYCLE
            if (row.tier is Tier.STATE or (display.profile and key in self._everyday))
            and self.is_readable(row)
        ]
        if not display.profile and DETECTION.key not in self._times:
            rows.append(DETECTION)
        return sorted(rows, key=lambda row: row.tier is not Tier.STATE)

    def others(self, now: float) -> list[Setting]:
        """Return the polled rows that have no place in the cycle, most urgent first.

        The order is detection, what is overdue, the search, and what is merely due. The
        search tries the settings that nobody uses and that have never been answered.
        """
        display, wanted = self._display, self._wanted_keys()
        unknown = display.settings.keys() - display.features
        # A silent read would hold up a question of the detection with its letter.
        polled = wanted if display.detector.is_running else wanted | unknown
        polled = polled.difference(IN_CYCLE)
        rows = [DETECTION] if display.detector.needed else []
        rows += (
            row
            for key, row in display.settings.items()
            if key in polled and self.is_readable(row)
        )

        def urgency(row: Setting) -> tuple[float, bool, float]:
            times = self._times.get(row.key)
            if row is DETECTION:
                return -inf, False, 0
            if row.key not in wanted:  # the search
                return now, True, times.due if times else 0
            return times.overdue if times else now, False, 0

        return sorted(rows, key=urgency)

    def is_readable(self, row: Setting) -> bool:
        """Whether a row has a read that is safe and may be answered."""
        display = self._display
        worth_asking = row.discover or row.key in display.features
        return bool(row.tier and worth_asking and row.key not in display.held_back)

    def has_worked(self, row: Setting) -> bool:
        """Whether the last read of a row was answered."""
        return row.key in self._display.features and row.key not in self._failures

    def expects_answer(self, row: Setting) -> bool:
        """Whether silence is more likely a lost frame than a missing feature."""
        was_lost_before = row.tier is Tier.STATE and row.key in self._failures
        return row.key in self._display.features or was_lost_before

    def read_soon(self, keys: Iterable[str], now: float) -> None:
        """Bring forward the reads of values that may have changed."""
        if not self._display.options.poll_power_only:
            soon = now + SETTLE_TIME
            self._times.update(dict.fromkeys(keys, _Times(soon, soon)))

    def record_answer(self, row: Setting, asked_at: float) -> None:
        """Schedule the next read of a row, and of the rows that share its reply."""
        if times := self._times.get(row.key):
            asked_at = on_the_beat(times.due, asked_at)
        settings = self._display.settings
        # The row may have been replaced by the one with the model's other command.
        row = settings.get(row.key, row)
        for other in settings.values():
            if other.address == row.address and type(other) is type(row) and other.tier:
                del self._failures[other.key]
                seconds, rounds = period_of(other)
                self._schedule(other, asked_at, seconds, rounds * self._pace.a_round)

    def record_failure(self, row: Setting, now: float, *, refused: bool) -> None:
        """Back off from a read that has failed on a display that is on."""
        display, key = self._display, row.key
        self._failures[key] += 1
        failures, tier = self._failures[key], row.tier or Tier.SETTINGS
        if row is DETECTION:
            tier = Tier.SLOW if display.detector.is_guess else tier
        elif refused or failures > 1:
            display.record_refusal(key)
        # NG is a clear answer, so it starts one step further along than silence.
        pause = back_off(
            tier,
            failures + (refused and tier is not Tier.STATE),
            ever_answered=key in display.features or row is DETECTION,
            a_round=self._pace.a_round,
        )
        self._schedule(row, now, pause)

    def _schedule(
        self, row: Setting, start: float, seconds: float, overdue_after: float = 0
    ) -> None:
        if self._display.options.poll_power_only:
            seconds = inf
        elif row is not DETECTION or self._pace.interval == inf:
            seconds = max(seconds, self._pace.interval)
        due = start + seconds
        self._times[row.key] = _Times(due, max(due, start + overdue_after))

    def _wanted_keys(self) -> set[str]:
        """Return the keys whose values somebody uses."""
        wanted = {*self._wanted(), *_IDENTITY_KEYS}
        if "power_on_delay" not in self._times:
            wanted.add("power_on_delay")  # the next start-up needs it
        return wanted

    def _is_polled(self, row: Setting) -> bool:
        """Whether a row is read: it is wanted, or has yet to be found."""
        if row is DETECTION:
            return self._display.detector.needed
        unknown = row.key not in self._display.features
        return (unknown or row.key in self._wanted_keys()) and self.is_readable(row)
