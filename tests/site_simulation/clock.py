"""One simulated time for the event loop and the wall clock, which can skip hours."""

from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
from unittest.mock import patch
from zoneinfo import ZoneInfo

from homeassistant.util import dt as dt_util
from tests.virtual_time import VirtualTime

ZONE = ZoneInfo("Europe/Berlin")
MINUTE, HOUR, DAY, WEEK = 60, 3600, 86400, 604800
SPIN = 20_000  # turns of the event loop in which no time passes


def local(timestamp):
    """Return what a clock on the shop's wall shows."""
    return datetime.fromtimestamp(timestamp, ZONE).replace(tzinfo=None)


def instant(shown, fold=0):
    """Return when a clock on the shop's wall shows a time."""
    return shown.replace(tzinfo=ZONE, fold=fold).timestamp()


class Clock(VirtualTime):
    """A skip is like a suspended computer: each timer that fell due runs once."""

    def __init__(self, loop):
        super().__init__(loop)
        self.skipped = 0.0
        self.spins = 0
        self._epoch = 0.0
        self._turns = 0
        # After some months, a float no longer resolves asyncio's nanosecond.
        loop._clock_resolution = 1e-7

    def time(self):
        """Return the wall clock's timestamp."""
        return self._epoch + self._now

    def watched(self):
        """Return a time that stands still during skips."""
        return self._now - self.skipped

    def skip_to(self, timestamp):
        seconds = timestamp - self.time()
        self._now += seconds
        self.skipped += seconds

    @contextmanager
    def as_wall_clock(self, start):
        """Replace the wall clock. Freezegun would cost more than the simulation."""
        self._epoch = start - self._now

        def utcnow():
            return datetime.fromtimestamp(self.time(), UTC)

        def now(time_zone=None):
            zone = time_zone or dt_util.get_default_time_zone()
            return datetime.fromtimestamp(self.time(), zone)

        replacements = {
            "time.time": self.time,
            "homeassistant.util.dt.now": now,
            "homeassistant.util.dt.utcnow": utcnow,
            "homeassistant.helpers.event.time_tracker_utcnow": utcnow,
            "homeassistant.helpers.event.time_tracker_timestamp": self.time,
        }
        with ExitStack() as stack:
            for name, replacement in replacements.items():
                stack.enter_context(patch(name, replacement))
            yield

    def _select_or_jump(self, timeout):
        before = self._now
        events = super()._select_or_jump(timeout and timeout + 1e-6)
        self._turns = self._turns + 1 if self._now == before else 0
        if self._turns > SPIN or (self.spins and self._turns > SPIN / 100):
            self._end_spin()
        return events

    def _end_spin(self):
        """Move time on by force, because a busy loop would stop it for good."""
        self.spins += 1
        self._turns = 0
        self._now += 1
