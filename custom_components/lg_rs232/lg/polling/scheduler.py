"""Decides every read that nobody is waiting for, for one line.

Whenever the line has nothing to send, each display is asked for its most urgent read
(`display_poller.py`). On a line with room, the read that fell due first is made, but
power before all. On a full line the displays take turns. If no read is urgent, the time
goes to another read.

A read that succeeds shows that the display is on, and on a full line one that fails is
followed by the power read. So every display's power is known once a round, without
being asked for each time.
"""

from collections.abc import Callable, Collection
from math import inf

from ..display.display import Display
from ..line.line import Line
from .display_poller import DisplayPoller
from .line_load import LineLoad


class Scheduler:
    """Gives the displays of one line their turns. It only ever reads."""

    def __init__(self, line: Line, interval: float) -> None:
        """Read no value more often than `interval`. With `inf`, each is read once."""
        self._line = line
        self._load = LineLoad(line, interval)
        self._pollers: dict[int, DisplayPoller] = {}
        self._waiting: dict[DisplayPoller, None] = {}  # the longest first

    def add(
        self,
        display: Display,
        wanted: Callable[[], Collection[str]],
        everyday: Collection[str],
    ) -> DisplayPoller:
        """Keep the `wanted` keys fresh. On a new display, the `everyday` go first."""
        poller = DisplayPoller(display, self._load, wanted, everyday)
        self._pollers[display.set_id] = poller
        if not display.options.assumed_state:
            self._waiting[poller] = None
            self._load.set_ids.append(display.set_id)
        return poller

    def start(self) -> None:
        """Start reading."""
        self._line.on_idle = self._next_turn
        self._line.on_background = lambda set_id: self._pollers[set_id].look_again()
        self._line.look_again()

    def _next_turn(self, now: float) -> float:
        """Start one read and return `now`, or else return when one will be due."""
        self._load.update(now)
        urgent = ((p, read) for p in self._waiting if (read := p.urgent_read(now)))
        others = ((p, read) for p in self._waiting if (read := p.other_read(now)))
        if self._load.is_full:
            chosen = next(urgent, None)
        else:
            chosen = min(urgent, key=lambda each: each[1].place, default=None)
        if not (chosen := chosen or next(others, None)):
            times = (min(p.urgent_read_at, p.other_read_at) for p in self._waiting)
            return min(times, default=inf)
        poller, read = chosen
        self._waiting[poller] = self._waiting.pop(poller)
        poller.start(read, now)
        return now
