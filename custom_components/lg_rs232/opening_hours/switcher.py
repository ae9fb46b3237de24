"""The rule that backs a display's timers up, and that stands in where it has none.

In each open or closed period, a display is in one of three states:

- pending: it has not been seen as the period calls for, so we switch it.
- seen: it is as the period calls for.
- overridden: a person has switched it the other way, so we leave it alone.

A display does not say who switched it. A change after "seen" is taken for a person's,
unless an outdated timer or a mains cut explains it: then it is pending again.
"""

from contextlib import suppress
from datetime import datetime, timedelta
import logging
from math import inf

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ..coordinator import DisplayCoordinator
from ..lg.display.power_states import START_UP_TIME_LIMIT, Status
from ..lg.display.timetable import POWER_OFF, POWER_ON
from ..lg.errors import LgError
from ..lg.features import clock
from ..lg.features.on_periods import firings_near
from ..lg.line.jobs import Priority
from .records import Period, Progress, Record
from .timer_writer import has_timers

_LOGGER = logging.getLogger(__name__)

# The timers get this long to act, or to be rewritten before the display goes off.
TIMERS_FIRST = 8.0
RETRY_PAUSE = 10.0  # a display that is silent in standby gives no sign of being back
SILENT_RETRY_PAUSE = 300.0  # any other silent display has most likely lost power
UNDO_TIME = 60.0  # only a person undoes a correction this soon
CLEAN_RESTART = timedelta(minutes=5)  # no mains cut is assumed in so short a stop
EARLY_TIMER = timedelta(seconds=clock.TOLERATED_DRIFT)


class Switcher:
    """Keeps the power and the clock of one display of a running hub."""

    def __init__(self, coordinator: DisplayCoordinator, record: Record) -> None:
        """Carry on from what is stored."""
        self._display = coordinator.display
        self._record = record
        self._time = coordinator.hass.loop.time
        self._last_switched = self._display.power.last_switched
        self._last_on: datetime | None = None
        self._needs_power_read = False  # the status is from before a line outage
        self._wrong_since = inf
        self._retry_at = 0.0
        self._is_correcting = False  # it was seen right, and no person changed that
        self._corrected_at = -inf
        self._clock_due_at = 0.0
        # False if something else explains why the clock may be found unset.
        self._unset_clock_means_cut = True
        # When the display went out of sight. None while it is in sight.
        self._lost_at: float | None = -inf
        if stopped := record.fields.get("watched_until"):
            record.async_update(watched_until=None)
            if dt_util.utcnow() - datetime.fromisoformat(stopped) < CLEAN_RESTART:
                self._lost_at = None

    @property
    def has_work(self) -> bool:
        """Whether `async_work` has something to do now."""
        line_is_back = self._needs_power_read and not self._display.line.link.outage
        return line_is_back or self.clock_is_due or self._switch_is_due

    @property
    def clock_is_due(self) -> bool:
        """Whether the clock is to be checked: after standby, or a new UTC offset."""
        display = self._display
        return (
            "clock" in display.settings
            and self._shown_power() is True
            and self._time() >= self._clock_due_at
        )

    @callback
    def async_stop(self) -> None:
        """Record a clean stop, which a mains cut does not leave time for."""
        if self._lost_at is None and self._progress == "seen":
            self._record.async_update(watched_until=dt_util.utcnow().isoformat())

    @callback
    def async_observe(self, period: Period | None) -> None:
        """Compare the display with the period, and schedule a switch if one is due."""
        self._follow_connection()
        if period:
            self._follow_requests(period)
            if (on := self._shown_power()) is not None:
                self._compare(period, on=on)
        if period and self._needs_switching(period):
            self._wrong_since = min(self._wrong_since, self._time())
        else:
            self._wrong_since = inf

    async def async_work(self) -> None:
        """Do the next thing that is due. Each is tried again if it fails."""
        display = self._display
        try:
            if self._needs_power_read:
                await display.power.poll(Priority.ACTION)
                self._needs_power_read = False
            elif self.clock_is_due:
                await self._keep_clock()
            else:
                await self._switch()
        except LgError as err:
            _LOGGER.debug("Could not keep the hours of %s: %s", display.name, err)

    @property
    def _progress(self) -> Progress:
        return self._record.fields.get("progress", "pending")

    @property
    def _clock_lag(self) -> timedelta:
        """By how much the clocks have gone forward since the display's was checked."""
        now, checked = dt_util.now(), self._record.fields.get("clock_checked")
        then = datetime.fromisoformat(checked) if checked else now
        return (now.utcoffset() or timedelta()) - (then.utcoffset() or timedelta())

    @property
    def _start_up_time(self) -> float:
        return START_UP_TIME_LIMIT + self._display.power.delay

    @property
    def _switch_is_due(self) -> bool:
        display, evidence = self._display, self._display.power.evidence
        delay = TIMERS_FIRST if has_timers(display) or not display.profile else 0
        if evidence.missing and evidence.answers_in_standby:
            delay = SILENT_RETRY_PAUSE
        return self._time() >= max(self._wrong_since + delay, self._retry_at)

    def _shown_power(self) -> bool | None:
        """Return whether the display is on, or None if that cannot be seen now."""
        if self._needs_power_read or self._display.options.assumed_state:
            return None
        return {Status.ON: True, Status.OFF: False}.get(self._display.power.status)

    def _follow_connection(self) -> None:
        """Record that the display is out of sight, and when its clock needs a check."""
        if self._display.outage:
            self._needs_power_read, self._lost_at = True, -inf
        elif self._display.power.evidence.missing and self._lost_at is None:
            self._lost_at = self._time()
        if not self._shown_power() or (self._clock_due_at == inf and self._clock_lag):
            self._clock_due_at = 0.0

    def _follow_requests(self, period: Period) -> None:
        """Record a request through Home Assistant that goes against this period."""
        switched = self._display.power.last_switched
        if switched and switched is not self._last_switched:
            self._last_switched, self._unset_clock_means_cut = switched, False
            at = dt_util.utcnow() - timedelta(seconds=self._time() - switched.at)
            if switched.on != period.open and at >= period.since:
                self._record.async_update(progress="overridden")

    def _compare(self, period: Period, *, on: bool) -> None:
        responding = self._display.power.evidence.responding
        if on:
            self._last_on = dt_util.utcnow()
        elif responding:
            # An earlier cut may have unset the clock, which standby does not tell.
            self._unset_clock_means_cut &= self._lost_at is None
        if on != period.open:
            if self._progress == "seen":
                self._is_correcting = not self._was_switched_by_person(period)
                self._record.async_update(
                    progress="pending" if self._is_correcting else "overridden"
                )
        # Silence shows standby only if it began with the period. A cable may be out.
        elif responding or (
            self._last_on and self._last_on >= period.since - EARLY_TIMER
        ):
            self._record.async_update(progress="seen")
        self._lost_at = None

    def _was_switched_by_person(self, period: Period) -> bool:
        """Whether nothing else explains that the display has left the right state."""
        if self._time() - self._corrected_at < UNDO_TIME:
            return True
        # A display that a person switches on is silent while it starts.
        if self._lost_at is not None and (
            period.open or self._time() - self._lost_at > self._start_up_time
        ):
            return False
        return not self._outdated_timer_has_fired(period)

    def _outdated_timer_has_fired(self, period: Period) -> bool:
        """Whether the display holds a timer for about now that the period rules out."""
        if not (timetable := self._display.timetable):
            return False
        kind, now = POWER_OFF if period.open else POWER_ON, dt_util.now()
        # An edit may begin a period after a timer has fired, and before that shows.
        earliest = period.since - timedelta(seconds=self._start_up_time)
        return any(
            earliest <= moment and not (period.until and moment >= period.until)
            for lag in (timedelta(), self._clock_lag)  # its clock may change by itself
            for moment in firings_near(timetable, kind, now, lag)
        )

    def _needs_switching(self, period: Period) -> bool:
        """Whether a pending display is wrong, or may be so without saying it."""
        display = self._display
        if self._progress != "pending" or self._needs_power_read:
            return False
        if display.power.status is Status.MISSING:
            return period.open  # it may turn out to be silent in standby
        return display.options.assumed_state or self._shown_power() is (not period.open)

    async def _switch(self) -> None:
        display, power = self._display, self._display.power
        async with display.editing:  # a change to the timers ends first
            with suppress(LgError):  # a display's own port is closed in standby
                await power.poll(Priority.ACTION)
        period = self._record.period
        if not (period and self._needs_switching(period) and self._switch_is_due):
            return
        try:
            await power.switch(period.open)
        except LgError:
            self._retry_at = self._time() + RETRY_PAUSE
            raise
        if self._is_correcting:
            self._is_correcting, self._corrected_at = False, self._time()
        if self._progress == "overridden" or self._record.period != period:
            return  # a person's command or a new period has come in between
        self._record.async_update(progress="seen")
        source = display.sources.name_for(self._record.fields.get("source"))
        if period.open and source:
            await display.select_source(source)

    async def _keep_clock(self) -> None:
        """Set a clock that is unset, or that has missed a change of UTC offset."""
        self._clock_due_at = self._time() + clock.SYNC_PAUSE
        means_cut, self._unset_clock_means_cut = self._unset_clock_means_cut, True
        if await clock.ensure_set(self._display):
            if means_cut and self._progress == "overridden":
                self._record.async_update(progress="pending")
        elif self._clock_lag:
            await clock.correct(self._display)
        if self._clock_lag or "clock_checked" not in self._record.fields:
            self._record.async_update(clock_checked=dt_util.now().isoformat())
        self._clock_due_at = inf
