"""Gives the displays of one line their turns, whenever the line has nothing to send."""

from collections import deque
from collections.abc import Callable, Collection
from math import inf

from ..display.display import Display
from ..line.line import Line
from .agenda import Pace
from .display_poller import DisplayPoller

MEASURE_EVERY = 1.0
SHORT_LINE = 10  # displays


class Scheduler:
    """The display that has waited longest goes next, unless it has nothing due."""

    def __init__(self, line: Line, interval: float) -> None:
        """Read the state once per `interval`. With `inf`, each value is read once."""
        self._line = line
        self._pace = Pace(interval)
        self._queue: deque[DisplayPoller] = deque()
        self._measured_at = -inf

    def add(
        self,
        display: Display,
        wanted: Callable[[], Collection[str]],
        everyday: Collection[str],
    ) -> DisplayPoller:
        """Keep the `wanted` keys fresh. On a new display, the `everyday` go first."""
        poller = DisplayPoller(display, self._pace, wanted, everyday)
        if not display.options.assumed_state:
            self._queue.append(poller)
            self._pace.is_long = len(self._queue) > SHORT_LINE
        return poller

    def start(self) -> None:
        """Start reading."""
        self._line.on_idle = self._next_turn
        self._line.look_again()

    def _next_turn(self, now: float) -> float:
        """Start one read and return `now`, or else return when one will be due."""
        if now >= self._measured_at + MEASURE_EVERY:
            self._measure(now)
        for poller in self._queue:
            if poller.idle_until <= now and poller.take_turn(now):
                self._queue.remove(poller)
                self._queue.append(poller)
                return now
        return min((poller.idle_until for poller in self._queue), default=inf)

    def _measure(self, now: float) -> None:
        self._measured_at, pacing = now, self._line.pacing
        turns = {p.display: pacing.turn(p.display.set_id) for p in self._queue}
        self._pace.a_round = sum(turns.values())
        # A display in standby takes a turn only once per interval.
        busy = [turn for display, turn in turns.items() if display.power.on]
        self._pace.wait_between_turns = sum(busy) - max(busy, default=0)
