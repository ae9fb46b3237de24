"""One log message when a line or a display is lost, and one when it is back."""

from collections.abc import Sequence
from functools import partial
import logging

from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.line.address import is_proxy, public_name
from ..lg.line.line import Line

_LOGGER = logging.getLogger(__name__)


class OutageLog:
    """Logs a line's outages. While the line is down, its displays are not logged."""

    def __init__(self, line: Line, displays: Sequence[Display]) -> None:
        """Listen to the line and its displays."""
        self._link = line.link
        self._displays = displays
        self._down = False
        self._silent: set[Display] = set()
        self._cut_off: set[Display] = set()  # not heard since the line was down
        line.listeners.append(self._on_line_change)
        for display in displays:
            display.add_listener(partial(self._on_display_change, display))
        self._on_line_change()

    def _on_line_change(self) -> None:
        link, port = self._link, public_name(self._link.device)
        if bool(link.outage) == self._down:
            return
        self._down = not self._down
        if not link.outage:
            _LOGGER.info("The line to %s is back", port)
            return
        self._cut_off.update(self._displays)
        # A display with a MAC address closes its port in standby. ESPHome may start
        # after us, and warns of its own outages.
        expected = is_proxy(link.device) or any(d.options.waker for d in self._displays)
        level = logging.INFO if expected else logging.WARNING
        cause = link.outage.replace("_", " ")
        _LOGGER.log(level, "The line to %s is down: %s", port, cause)

    def _on_display_change(self, display: Display) -> None:
        if self._link.outage:
            return
        if display.power.evidence.responding:
            self._cut_off.discard(display)
            if display in self._silent:
                self._silent.remove(display)
                _LOGGER.info("%s answers again", display.name)
        elif display.power.status is Status.MISSING and not (
            display in self._silent or display in self._cut_off
        ):
            self._silent.add(display)
            _LOGGER.info("%s does not answer, and is shown as off", display.name)
