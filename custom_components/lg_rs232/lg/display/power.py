"""The power of one display. Runs the state machine in `power_states.py`.

One task does what the present state calls for, for as long as a command is under way
or somebody waits for a start-up. At other times the scheduler calls `poll`.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from ..errors import InvalidInputError, LgError, LineDownError, NoReplyError
from ..frames import Request
from ..line.address import host_of, is_lan_port
from ..line.jobs import Priority
from ..line.line import Line
from .options import DisplayOptions
from .power_command import PowerCommand
from .power_requests import FIRST_CONTACT_PATIENCE, PATIENCE, PowerReader, Report
from .power_states import DEAF, GOALS, Event, PowerState, State
from .power_times import (
    ASSUMED_WARM_UP,
    LONGEST_USUAL_WARM_UP,
    PROBE_PAUSE,
    RETRY_PAUSE,
    SOURCE_CHANGE_TIME,
    time_allowed,
)
from .shared_frame import SharedFrame

_EVENTS = {
    Report.ON: Event.SAYS_ON,
    Report.OFF: Event.SAYS_OFF,
    Report.REFUSED: Event.SAYS_OFF,
    Report.SILENT: Event.SILENT,
}
# After any of these, the display may have started afresh.
_SIGNS_OF_OFF = {
    Event.RESTART,
    Event.SAYS_OFF,
    Event.SILENT,
    Event.SILENT_AFTER_ON,
    Event.SILENT_AFTER_OFF,
}


class Power:
    """Whether one display is on, switching it, and waiting until it listens."""

    def __init__(
        self,
        line: Line,
        set_id: int,
        options: DisplayOptions,
        on_change: Callable[[], None],
    ) -> None:
        """Start without knowing the state."""
        self.responding: bool | None = None
        self.wake_failed = False
        self.delay = 0
        self.times_seen_off = 0  # also where a newer command kept that from showing
        self.waker = options.waker
        self.reader = PowerReader(line, set_id, by_key_lock=options.power_from_key_lock)
        self.busy = False  # the task runs, and makes all the reads that are needed
        self._line = line
        self._set_id = set_id
        self._options = options
        self._on_change = on_change
        self._clock = asyncio.get_running_loop().time
        self._now = PowerState()
        self._entered_at = 0.0
        self._listens_at = 0.0  # for a display that reports nothing
        self._excused_until = 0.0
        self._ever_answered = False
        self._command: PowerCommand | None = None  # the newest
        self._sent: PowerCommand | None = None  # the last that was tried
        self._waiters = 0
        self._changed = asyncio.Event()
        self._closed = False

    @property
    def on(self) -> bool | None:
        """Whether the display is shown as on. None is not known yet."""
        return self._now.on

    @property
    def ready(self) -> bool:
        """Whether the display is on and listening."""
        return self._now.state is State.ON

    @property
    def starting(self) -> bool:
        """Whether the display is being switched on, or is not listening yet."""
        state = self._now.state
        return GOALS.get(state, state in DEAF)

    @property
    def on_or_starting(self) -> bool:
        """Whether a command could reach the display, now or after its start-up."""
        return bool(self.on) or self.starting

    @property
    def missing(self) -> bool:
        """Whether the display is silent, and not known to be so in standby."""
        expected = self.reader.quirks.silent_in_standby or self.port_closes_in_standby
        return self.responding is False and not self.on and not expected

    @property
    def port_closes_in_standby(self) -> bool:
        """Whether the line is the display's own network port."""
        return self.waker is not None or is_lan_port(self._line.link.device)

    async def poll(self, priority: Priority, *, after_failure: bool = False) -> None:
        """Read the state. `after_failure` says that another read has just failed."""
        if self._options.assumed_state:
            return
        if self._now.state in DEAF:
            await self._probe(priority)
            return
        command, started = self._command, self._clock()
        report = await self._read(priority, after_failure=after_failure)
        # It may have answered something else meanwhile, or be changing its source.
        excused_until = max(self._line.heard_from(self._set_id), self._excused_until)
        if report is Report.SILENT and started < excused_until:
            return
        if command is self._command and not self.busy:  # or the answer is out of date
            self._take(report)

    async def poll_now(self) -> None:
        """Read the state ahead of other polls, and wait out any start-up."""
        await self.poll(Priority.ACTION)
        await self.started()

    async def listening(self) -> None:
        """Wait out any start-up, and raise if the display says that it is off."""
        can_tell = self.responding or self.reader.quirks.silent_in_standby
        if self._now.state is State.OFF and can_tell:
            await self.poll(Priority.ACTION)  # someone may just have switched it on
        if await self.started() and not self.on:
            raise NoReplyError("not_ready")
        if self.on is False and self.responding:
            raise InvalidInputError("display_off")

    async def started(self) -> bool:
        """Wait for a start-up that is under way. Return whether there was one."""
        waited = False
        self._waiters += 1
        try:
            while self.starting or self._now.state in DEAF:
                if self._closed:
                    raise LineDownError("line_closed")
                waited, changed = True, self._changed
                self._start_task()
                await changed.wait()
        finally:
            self._waiters -= 1
        return waited

    async def switch(
        self, on: bool, first_frame: SharedFrame | Request | None = None
    ) -> None:
        """Switch the display, trying until a deadline. A newer command ends this one.

        A broadcast or a key in `first_frame` is the first try.
        """
        if self._closed:
            raise LineDownError("line_closed")
        command = self._command_to(on)
        if first_frame:
            command.first_frame = first_frame
        self._apply(Event.TURN_ON if on else Event.TURN_OFF)
        self._start_task()
        if error := await asyncio.shield(command.outcome):
            raise error

    async def toggle(self, key: Request | None) -> None:
        """Switch to the other state, with the power key if its effect is certain."""
        if not self.busy and not self.starting:
            try:
                await self.poll(Priority.ACTION)
            except LineDownError:  # as a display's own port is in standby
                key = None  # it could arrive after Wake-on-LAN, and undo that
        steady = self._now.state in (State.ON, State.OFF)
        on = GOALS.get(self._now.state, self.on)
        await self.switch(not on, key if steady else None)

    def expect_start_up(self) -> None:
        """Hold commands until a display that has been restarted listens."""
        self._listens_at = self._clock() + ASSUMED_WARM_UP
        self._apply(Event.RESTART)
        self._start_task()

    def expect_silence(self) -> None:
        """Do not take silence for off while the display changes its source."""
        self._excused_until = self._clock() + SOURCE_CHANGE_TIME

    def assume(self, on: bool) -> None:
        """Take the last known state of a display that reports nothing."""
        self._apply(Event.SAYS_ON if on else Event.SAYS_OFF)

    def line_lost(self) -> None:
        """Take in that the line is down, as a network display's is in standby."""
        if self.port_closes_in_standby and not self.busy:
            if self._now.state in DEAF:
                self._apply(Event.TIMED_OUT, Event.SILENT)
            self._take(Report.SILENT)

    def _command_to(self, on: bool) -> PowerCommand:
        """Return the command under way if it has this goal, or else replace it."""
        if self._command and GOALS.get(self._now.state) is on:
            return self._command
        if self._command:
            self._command.end()
        self._command = command = PowerCommand(
            self._line, self._set_id, self._options, self.reader, on=on
        )
        command.was_silent = self.responding is False
        if on:
            command.silence_confirms = bool(self.on) and self._now.state in DEAF
            if not self.on or self._now.state is State.TURNING_OFF:
                self._listens_at = self._clock() + ASSUMED_WARM_UP
        elif not self.on and not self.responding and not self.starting:
            known = self._ever_answered or self.reader.quirks.silent_in_standby
            command.silence_confirms = known
        return command

    def _apply(self, *events: Event) -> None:
        """Move the state machine. The listeners hear only of where it ends."""
        before = self._now
        self.times_seen_off += not _SIGNS_OF_OFF.isdisjoint(events)
        for event in events:
            self._now = self._now.after(event)
        if self._now == before:
            return
        self._entered_at = self._clock()
        if self._command and self._now.state not in GOALS:
            self._command.end()
        self._announce()

    def _take(self, report: Report, *earlier: Event) -> None:
        """Move the state machine by the result of a power read."""
        changed = self._note_reply(report)
        self._apply(*earlier, _EVENTS[report])
        if changed:
            self._on_change()

    def _note_reply(self, report: Report) -> bool:
        was, self.responding = self.responding, report is not Report.SILENT
        self._ever_answered |= self.responding
        self.wake_failed &= not self.responding
        return was != self.responding

    def _announce(self) -> None:
        changed, self._changed = self._changed, asyncio.Event()
        changed.set()
        self._on_change()

    def _is_late(self) -> bool:
        allowed = time_allowed(
            self._now.state,
            power_on_delay=self.delay,
            by_wake_on_lan=self.waker is not None,
            by_broadcast=bool(self._command and self._command.was_broadcast),
        )
        return self._clock() > self._entered_at + allowed

    def _has_work(self) -> bool:
        watched = self._waiters > 0 or self._options.assumed_state
        return self._now.state in GOALS or (self._now.state in DEAF and watched)

    def _start_task(self) -> None:
        if not self.busy and self._has_work():
            self.busy = True
            self._line.tasks.spawn(self._run(), eager=True)

    async def _run(self) -> None:
        try:
            while self._has_work():
                before = self._now.state
                pause = await self._step(before)
                if self._now.state is before:
                    with suppress(TimeoutError):
                        await asyncio.wait_for(self._changed.wait(), pause)
                elif self._waiters:  # they were asked for before a pending power-off
                    await asyncio.sleep(0)
        except asyncio.CancelledError:
            self._closed = True
            if self._command:
                self._command.end(LineDownError("line_closed"))
            raise
        finally:
            self.busy = False
            self._announce()

    async def _step(self, state: State) -> float:
        """Do what a state calls for. Return how long to pause if it stays."""
        if state in DEAF:
            await self._probe(Priority.FOLLOW_UP)
            return PROBE_PAUSE
        if state is State.WAITING_TO_TURN_ON:
            await self._watch_shutdown()
            return PROBE_PAUSE
        assert self._command
        await self._attempt(self._command)
        return RETRY_PAUSE

    async def _attempt(self, command: PowerCommand) -> None:
        is_first_try, self._sent = self._sent is not command, command
        answered_before = self.responding
        try:
            event = await command.attempt(responding=self.responding is not False)
        except LgError as err:
            if command is self._command and self._is_hopeless(err):
                self._give_up(command, err)
            return
        if self._options.assumed_state:
            self._apply(event)
            return
        if command.on:
            # One that takes a later try may just have been plugged in again.
            woke = command.was_silent and (is_first_try or command.was_broadcast)
            self.reader.quirks.silent_in_standby |= woke
            self._note_reply(Report.ON)
        else:
            went_silent = event is Event.SILENT_AFTER_OFF and bool(answered_before)
            self.reader.quirks.silent_in_standby |= went_silent
            self._note_reply(command.report)
        self._apply(event)

    def _is_hopeless(self, error: LgError) -> bool:
        if isinstance(error, LineDownError):
            # A display's own port comes and goes around standby, unlike a serial one.
            comes_back = self.waker or host_of(self._line.link.device)
            return self._is_late() or not comes_back
        return self._is_late() or self._options.assumed_state

    def _give_up(self, command: PowerCommand, error: LgError) -> None:
        line_down = isinstance(error, LineDownError)
        if line_down and self.waker:
            self.wake_failed = True
            cause, error = error, self.waker.failure
            error.__cause__ = cause
        if command.on and not (line_down or command.acknowledged):
            self.reader.quirks.silent_in_standby = False  # it has not woken either
        command.end(error)
        if self._options.assumed_state or (line_down and self.on is not False):
            self._apply(Event.TIMED_OUT)
        else:
            self._take(command.report, Event.TIMED_OUT)

    async def _watch_shutdown(self) -> None:
        """Hold power-on back while the display may still act on a power-off."""
        report = Report.ON
        if shutting_down := bool(self._sent and self._sent.acknowledged):
            with suppress(LineDownError):
                report = await self._read(Priority.FOLLOW_UP, after_failure=True)
        if self._now.state is not State.WAITING_TO_TURN_ON:
            return
        if report is not Report.ON:
            self._take(report)
        elif not shutting_down or self._is_late():
            self._apply(Event.TIMED_OUT)

    async def _probe(self, priority: Priority) -> None:
        """See whether a start-up has ended, one way or the other."""
        if self._options.assumed_state:
            if self._clock() >= self._listens_at:
                self._apply(Event.LISTENS)
            return
        command, report = self._command, Report.SILENT
        with suppress(LineDownError):
            report = await self._ask_if_listening(priority)
            if command and command.on and self._seems_to_have_ignored(report):
                await command.repeat_once(priority)
        if command is not self._command or self._now.state not in DEAF:
            return
        if self._is_late():
            self._take(report, Event.TIMED_OUT)
        elif report in (Report.ON, Report.OFF):  # during a start-up, NG means nothing
            self._take(report)

    def _seems_to_have_ignored(self, report: Report) -> bool:
        """Whether it still answers as in standby, after longer than a start takes."""
        waited = self._clock() - self._entered_at - self.delay
        unmoved = self._now.state is State.STARTING and report is Report.REFUSED
        return unmoved and waited > LONGEST_USUAL_WARM_UP

    async def _ask_if_listening(self, priority: Priority) -> Report:
        """Send a probe, and return the display's power if that had to be read too."""
        command, report = self._command, Report.SILENT
        listens = await self.reader.probe(priority)
        if listens and self.reader.has_said_on:
            report = Report.ON
        elif listens is not None or self._is_late():
            report = await self._read(priority, after_failure=True)
        if listens and command is self._command:
            self._note_reply(Report.ON)
            self._apply(Event.LISTENS)
        return report

    async def _read(self, priority: Priority, *, after_failure: bool) -> Report:
        """Read power so that one lost or damaged frame cannot change the state."""
        read = partial(self.reader.power, priority, silent=True, patience=PATIENCE)
        if self.responding is None:
            return await read(tries=2, silent=False, patience=FIRST_CONTACT_PATIENCE)
        if not self.responding:
            return await read(tries=1)
        report = await read(tries=1 if after_failure else 2, silent=after_failure)
        if report is Report.SILENT:  # the connection may be dead, not the display
            self._line.renew_if_quiet(self._clock() - PATIENCE)
            return await read(tries=1)
        damaged = report is Report.REFUSED and self.ready and not after_failure
        return await read(tries=2) if damaged else report
