"""Whether a display can be used while its line is down.

A display's own network port closes in standby, for good or for some seconds. Home
Assistant sends nothing to an unavailable entity, so such a display has to stay
available, or it could never be turned on.
"""

import asyncio
from collections.abc import Callable

from ..line.address import host_of
from ..line.line import Line
from .power import Power

# For a network port that may be a gateway's. The link reports each failed attempt to
# connect, so the end of this time is noticed within seconds.
PORT_AWAY_TIME = 45.0
_PORT_IS_AWAY = ("connection_refused", "connection_timeout", "cannot_connect")


class Reachability:
    """Follows the outages of one display's line."""

    def __init__(self, line: Line, power: Power, on_change: Callable[[], None]) -> None:
        """Call `on_change` when an outage starts or ends, or `reachable` changes."""
        self._line = line
        self._power = power
        self._on_change = on_change
        self._clock = asyncio.get_running_loop().time
        self._down_since: float | None = None
        self._last_reported = (True, True)
        line.listeners.append(self._follow_line)

    @property
    def reachable(self) -> bool:
        """Whether a command may be tried."""
        link = self._line.link
        if not link.outage or self._power.evidence.port_closes_in_standby:
            return True
        down_for = self._clock() - (self._down_since or self._clock())
        is_network = host_of(link.device) is not None
        return is_network and down_for < PORT_AWAY_TIME and self._may_be_in_standby()

    def _follow_line(self) -> None:
        if not self._line.link.outage:
            self._down_since = None
        elif self._down_since is None:
            self._down_since = self._clock()
            self._power.line_lost()
        if (state := (self._down_since is None, self.reachable)) != self._last_reported:
            self._last_reported = state
            self._on_change()

    def _may_be_in_standby(self) -> bool:
        if self._power.on is None:  # never seen, so go by what a LAN port looks like
            alone = len(self._line.set_ids) == 1
            return alone and self._line.link.outage in _PORT_IS_AWAY
        return not self._power.on or self._power.evidence.shutting_down
