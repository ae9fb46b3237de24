"""One display that may follow a helper: its options, its period and its repairs."""

import asyncio
from collections.abc import Callable, Coroutine
from dataclasses import dataclass, field
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from ..const import CONF_CLOSED_DAYS, CONF_SCHEDULE
from ..coordinator import DisplayCoordinator
from ..errors import async_describe, translated
from ..hub.directory import Member
from ..hub.issues import Issue
from ..lg.display.display import Display
from ..lg.display.power_states import AWAKE
from ..lg.errors import InvalidInputError, LgError, LineDownError
from ..lg.features.weekly_hours import OpeningHours
from ..lg.line.address import public_name
from .reading import Helpers
from .records import Period, Record
from .switcher import Switcher
from .timer_writer import TimerWriter, has_timers, usual_hours

# The repairs, in the order in which their causes are found. One shows at a time.
SCHEDULE, CALENDAR, FIT, WRITE = REPAIRS = (
    "schedule_missing",
    "closed_days_unreadable",
    "hours_do_not_fit",
    "hours_not_written",
)
REPAIR_BY_ERROR = {
    "unknown_schedule": SCHEDULE,
    "calendar_unreadable": CALENDAR,
    "calendar_of_timers": CALENDAR,
    "display_off": WRITE,
}
WRITE_REPAIR_AFTER = 10.0  # a write also fails when the display is just going off


@dataclass
class _Running:
    """What a follower has only while the display's hub runs."""

    coordinator: DisplayCoordinator
    switcher: Switcher
    writer: TimerWriter
    stop_listening: CALLBACK_TYPE | None = None
    switching: asyncio.Lock = field(default_factory=asyncio.Lock)
    writing: asyncio.Lock = field(default_factory=asyncio.Lock)


class Follower:
    """One display, for as long as it exists, through the reloads of its hub."""

    def __init__(
        self, hass: HomeAssistant, hub: ConfigEntry, member: Member, record: Record
    ) -> None:
        """Start with the hours unknown."""
        self.hub = hub
        self.member = member
        self.record = record
        self.hours: OpeningHours | None = None
        self.period: Period | None = None
        self.last_display: Display | None = None  # kept after its hub has stopped
        self.listeners: list[CALLBACK_TYPE] = []  # for new hours, periods and days
        self._hass = hass
        self._running: _Running | None = None
        self._announced: object = None
        self._issues = {
            key: Issue(hass, key, hub.entry_id, member.subentry_id) for key in REPAIRS
        }

    @property
    def helpers(self) -> Helpers | None:
        """What the display's options name."""
        return Helpers.from_options(self.member.options)

    @callback
    def async_set_member(self, member: Member, turn: asyncio.Semaphore) -> None:
        """Follow a change of the display's name, options or hub."""
        self.member, coordinator = member, member.coordinator
        if self._running and self._running.coordinator is not coordinator:
            self.async_stop()
        if coordinator and not self._running:
            self.last_display = coordinator.display
            self._running = _Running(
                coordinator,
                Switcher(coordinator, self.record),
                TimerWriter(coordinator.display, self.record, turn),
            )

    @callback
    def async_stop(self) -> None:
        """Let go of the display, because its hub or Home Assistant is stopping."""
        if running := self._running:
            running.switcher.async_stop()
            self._listen_to_display(running, False)
        self._running = None

    async def async_follow(
        self, helpers: Helpers, hours: OpeningHours, source: int | None
    ) -> bool:
        """Write the hours, then set the options. Return whether timers were written.

        A stopped script must not leave a closed day out with nothing to put it back.
        """
        if not (running := self._running):
            raise LineDownError("line_closed")
        display, subentry = running.coordinator.display, running.coordinator.subentry

        async def follow() -> bool:
            async with running.writing:
                if display.power.status not in AWAKE:
                    await display.power.poll_now()
                if written := has_timers(display) and display.power.status in AWAKE:
                    await running.writer.async_write_now(hours, source)
                elif source:
                    self.record.async_update(source=source)
                data = {**subentry.data, CONF_SCHEDULE: helpers.schedule}
                data.pop(CONF_CLOSED_DAYS, None)
                if calendars := helpers.closed_days:
                    only_one = len(calendars) == 1
                    data[CONF_CLOSED_DAYS] = calendars[0] if only_one else [*calendars]
                self._hass.config_entries.async_update_subentry(
                    self.hub, subentry, data=data
                )
                self._set_hours(hours)
            return written

        return await display.line.tasks.finish(follow())

    @callback
    def async_check(self, hours: OpeningHours | InvalidInputError) -> None:
        """Start whatever the hours ask for now. Cheap if that is nothing."""
        self._set_hours(hours if isinstance(hours, OpeningHours) else None)
        if running := self._running:
            self._listen_to_display(running, True)
            if running.switcher.has_work:
                self._start(running.switching, running.switcher.async_work)
        if isinstance(hours, InvalidInputError):
            self._report(hours)
        elif running and has_timers(running.coordinator.display):
            # An unset clock is evidence for the switcher, and a write would set it.
            self._keep_timers(running, hours, wait=running.switcher.clock_is_due)
        else:
            self._report(None, timers_are_right=bool(running))

    @callback
    def async_check_unfollowed(self) -> None:
        """Put any closed day back into a display that follows no helper any more."""
        running, taken_out = self._running, self.record.fields.get("taken_out")
        if running and running.writing.locked():
            return
        self._set_hours(None)
        self.record.async_forget()
        if running:
            self._listen_to_display(running, bool(taken_out))
        if not taken_out:
            self._report(None, timers_are_right=True)
        elif running:
            display = running.coordinator.display
            if has_timers(display) and (
                hours := usual_hours(taken_out, display.timetable)
            ):  # a timer action that is under way may yet change the timers
                self._keep_timers(running, hours, wait=display.editing.locked())
            else:
                self.record.async_update(taken_out=None)

    def _set_hours(self, hours: OpeningHours | None) -> None:
        """Work out the present period, and show it to the switcher."""
        self.hours, self.period = hours, self._advance(hours) if hours else None
        if self._running:
            self._running.switcher.async_observe(self.period)
        state = hours, self.period, self.helpers, dt_util.now().date()
        if state != self._announced:
            self._announced = state
            for listener in tuple(self.listeners):
                listener()

    def _advance(self, hours: OpeningHours) -> Period:
        """Return the present period.

        A new period begins when the last has run out, or when an edit changes what the
        present moment calls for. Any other edit only moves the end.
        """
        now, last = dt_util.now(), self.period or self.record.period
        is_open, start, end = hours.span_at(now)
        since = dt_util.as_utc(now)
        if not last:  # a display that was switched off since opening time stays off
            since = start if start and is_open else since
        elif start and last.until and start >= last.until:
            since = start
        elif is_open == last.open:
            since = last.since
        if (period := Period(is_open, since, end)) != last:
            self.record.async_set_period(period)
        if not last or (last.open, last.since) != (is_open, since):
            self.record.async_update(progress="pending")
        return period

    def _listen_to_display(self, running: _Running, listen: bool) -> None:
        """Hear of each switch at once, and have the timers polled to notice edits."""
        if listen and not running.stop_listening:
            running.stop_listening = running.coordinator.async_add_listener(
                lambda: self._set_hours(self.hours), ("timers",)
            )
        elif running.stop_listening and not listen:
            running.stop_listening()
            running.stop_listening = None

    def _keep_timers(
        self, running: _Running, hours: OpeningHours, *, wait: bool
    ) -> None:
        writer = running.writer
        if writer.check(hours) and not wait:
            self._start(running.writing, lambda: writer.async_write_when_free(hours))
        # Some Flatrons turn out to have timers that we cannot write, and do without.
        unusable = writer.error and writer.error.key == "timers_by_weekday"
        error = None if unusable else writer.error
        self._report(error, timers_are_right=writer.is_up_to_date)

    def _start(
        self, lock: asyncio.Lock, work: Callable[[], Coroutine[Any, Any, None]]
    ) -> None:
        """Start work in the background, unless work of its kind is under way."""

        async def run() -> None:
            async with lock:
                await work()

        if not lock.locked():
            self.hub.async_create_background_task(self._hass, run(), "opening hours")

    def _report(self, error: LgError | None, *, timers_are_right: bool = False) -> None:
        """Raise the repair for an error, and clear those known to be solved."""
        present = None
        solved: tuple[str, ...] = REPAIRS if timers_are_right else (SCHEDULE, CALENDAR)
        if error:
            otherwise = FIT if isinstance(error, InvalidInputError) else WRITE
            present = REPAIR_BY_ERROR.get(error.key, otherwise)
            solved = REPAIRS[: REPAIRS.index(present)]
            after = WRITE_REPAIR_AFTER if present == WRITE else 0
            self._issues[present].async_report(True, self._details(error), after=after)
        for key, issue in self._issues.items():
            if key != present:
                issue.async_report(False if key in solved else None)

    def _details(self, error: LgError) -> dict[str, str]:
        name, helpers = self.member.name or "", self.helpers
        try:
            with translated(display=name, port=public_name(self.hub.data["device"])):
                raise error.with_traceback(None)
        except HomeAssistantError as err:
            cause = async_describe(self._hass, err)
        schedule = helpers.schedule if helpers else ""
        return {"display": name, "schedule": schedule, "cause": cause}
