"""The power of a display that reports it. Runs the tables in `power_states.py`.

One task takes the present state's step, for as long as a command is under way or a
caller waits for a start-up. At other times the scheduler calls `poll`.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from math import inf
from typing import override

from ..errors import LgError, LineDownError
from ..frames import Request
from ..line.address import host_of
from ..line.jobs import Priority
from .options import DisplayOptions
from .power import Power, Switched
from .power_command import PowerCommand
from .power_evidence import Evidence, Observation
from .power_requests import PowerReader, Report
from .power_states import (
    DEAF,
    DUTIES,
    GOALS,
    SIGNS_OF_STANDBY,
    SOURCE_CHANGE_TIME,
    START_UP_TIME_LIMIT,
    Event,
    PowerState,
    PowerStep,
    State,
    Status,
)
from .shared_frame import SharedFrame

_EVENTS = {
    Report.ON: Event.SAYS_ON,
    Report.OFF: Event.SAYS_OFF,
    Report.REFUSED: Event.SAYS_OFF,
    Report.SILENT: Event.SILENT,
}


class ReportedPower(Power):
    """Feeds commands and reads into the state machine, and does what it calls for."""

    def __init__(
        self,
        reader: PowerReader,
        options: DisplayOptions,
        on_change: Callable[[], None],
        on_standby: Callable[[], None],
    ) -> None:
        """Call `on_standby` at every sign of standby, even one that never shows."""
        self._reader = reader
        self._line = reader.line
        self._options = options
        self._on_change = on_change
        self._on_standby = on_standby
        self._clock = asyncio.get_running_loop().time
        self._now = PowerState()
        self._ignore_silence_until = 0.0
        self._says_off_since = inf
        self._command: PowerCommand | None = None  # the newest
        self._running = False
        self._waiters = 0
        self._changed = asyncio.Event()

    @property
    @override
    def on(self) -> bool | None:
        return self._now.on

    @property
    @override
    def status(self) -> Status:
        return self._now.status(missing=self._reader.evidence.missing)

    @property
    @override
    def evidence(self) -> Evidence:
        return self._reader.evidence

    @property
    def reads_for_itself(self) -> bool:
        """Whether the task is running, and so makes all the reads that are needed."""
        return self._running

    @override
    async def poll(self, priority: Priority, *, after_failure: bool = False) -> None:
        if self._now.state in DEAF:
            await self._probe(priority)
            return
        command, started = self._command, self._clock()
        report = await self._read(priority, after_failure=after_failure)
        heard_at = self._line.heard_from(self._reader.set_id)
        if report is Report.SILENT and started < max(
            heard_at, self._ignore_silence_until
        ):
            return
        if command is self._command and not self._running:  # or the answer is outdated
            self._apply(_EVENTS[report], report=report)

    @override
    async def wait_for_start_up(self) -> bool:
        waited = False
        self._waiters += 1
        try:
            while self.status is Status.STARTING or self._now.state in DEAF:
                waited, changed = True, self._changed
                self._start_task()
                await changed.wait()
        finally:
            self._waiters -= 1
        return waited

    @override
    async def switch(
        self, on: bool, first_frame: SharedFrame | Request | None = None
    ) -> None:
        self._line.check_not_closed()
        self.last_switched = Switched(on, self._clock())
        command = self._command_to(on)
        command.first_frame = first_frame or command.first_frame
        self._apply(Event.TURN_ON if on else Event.TURN_OFF)
        self._start_task()
        if error := await asyncio.shield(command.outcome):
            raise error

    @override
    async def toggle(self, key: Request | None) -> None:
        if not self._running and self.status is not Status.STARTING:
            try:
                await self.poll(Priority.ACTION)
            except LineDownError:  # as a display's own port is in standby
                key = (
                    None  # the key could arrive after Wake-on-LAN, and undo the waking
                )
        steady = self._now.state in (State.ON, State.OFF)
        on = GOALS.get(self._now.state, self.on)
        await self.switch(not on, key if steady else None)

    @override
    def expect_start_up(self) -> None:
        self._apply(Event.RESTART)

    @override
    def expect_silence(self) -> None:
        self._ignore_silence_until = self._clock() + SOURCE_CHANGE_TIME

    @override
    def line_lost(self) -> None:
        if self.evidence.port_closes_in_standby and not self._running:
            self._apply(Event.TIMED_OUT, Event.SILENT, report=Report.SILENT)

    def _command_to(self, on: bool) -> PowerCommand:
        """Return the command under way if it has this goal, or else replace it."""
        if self._command and GOALS.get(self._now.state) is on:
            return self._command
        if self._command:
            self._command.end()
        # Silence confirms a command if the display is already silent in the goal state.
        if on:
            confirms = bool(self.on) and self._now.state in DEAF
        else:
            evidence = self.evidence
            exists = evidence.has_answered or evidence.silent_in_standby
            asleep = not self.on and self.status is not Status.STARTING
            confirms = exists and asleep and not evidence.responding
        self._command = PowerCommand(
            self._reader, self._options, on=on, silence_confirms=confirms
        )
        return self._command

    def _apply(self, *events: Event, report: Report | None = None) -> None:
        """Move the state machine. The listeners hear only of where it ends."""
        before, was_responding = self._now, self.evidence.responding
        if report:
            silent = report is Report.SILENT
            self._reader.observe(
                Observation.STAYED_SILENT if silent else Observation.ANSWERED
            )
            self._follow_answers_in_standby(report)
        self._now = before.after(*events, now=self._clock())
        if not SIGNS_OF_STANDBY.isdisjoint(events):
            self._reader.observe(Observation.SHOWED_STANDBY)
            self._on_standby()
        if self._command and self._now.state not in GOALS:
            self._command.end()
        if self._now is not before:
            self._announce()
        elif self.evidence.responding != was_responding:
            self._on_change()

    def _follow_answers_in_standby(self, report: Report) -> None:
        """Learn that silence is not standby, which also corrects a wrong lesson."""
        now, says_off = self._clock(), _EVENTS[report] is Event.SAYS_OFF
        self._says_off_since = min(self._says_off_since, now) if says_off else inf
        if now - self._says_off_since > START_UP_TIME_LIMIT + self.delay:
            before = self.evidence
            self._reader.observe(Observation.KEPT_ANSWERING_IN_STANDBY)
            if self.evidence is not before:
                self._on_change()

    def _announce(self) -> None:
        changed, self._changed = self._changed, asyncio.Event()
        changed.set()
        self._on_change()

    def _is_late(self) -> bool:
        time_limit = self._now.time_limit(
            power_on_delay=self.delay,
            by_wake_on_lan=self._options.waker is not None,
            by_broadcast=bool(self._command and self._command.was_broadcast),
        )
        return self._clock() > self._now.since + time_limit

    def _has_work(self) -> bool:
        return self._now.state in GOALS or (
            self._now.state in DEAF and self._waiters > 0
        )

    def _start_task(self) -> None:
        self._line.check_not_closed()
        if not self._running and self._has_work():
            self._running = True
            self._line.tasks.spawn(self._run(), eager=True)

    async def _run(self) -> None:
        try:
            while self._has_work():
                state = self._now.state
                duty = DUTIES[state]
                match duty.step:
                    case PowerStep.SEND_COMMAND:
                        await self._try_command()
                    case PowerStep.PROBE:
                        await self._probe(Priority.FOLLOW_UP)
                    case PowerStep.WATCH_SHUTDOWN:
                        await self._watch_shutdown()
                if self._now.state is state:
                    with suppress(TimeoutError):
                        await asyncio.wait_for(self._changed.wait(), duty.pause)
                elif self._waiters:  # their commands go ahead of a waiting power-off
                    await asyncio.sleep(0)
        except asyncio.CancelledError:
            if self._command:
                self._command.end(LineDownError("line_closed"))
            raise
        finally:
            self._running = False
            self._announce()

    async def _try_command(self) -> None:
        command = self._command
        assert command
        report, result = await command.try_once()
        if isinstance(result, Event):
            # A display that is starting may be silent, but it has taken the command.
            self._apply(result, report=Report.ON if command.on else report)
        elif command is self._command and self._is_hopeless(result):
            self._give_up(command, result, report)

    def _is_hopeless(self, error: LgError) -> bool:
        # A display's own port comes and goes around standby, unlike a serial port.
        may_come_back = self._options.waker or host_of(self._line.link.device)
        return self._is_late() or (
            isinstance(error, LineDownError) and not may_come_back
        )

    def _give_up(self, command: PowerCommand, error: LgError, report: Report) -> None:
        line_is_down = isinstance(error, LineDownError)
        if line_is_down and self._options.waker:
            self._reader.observe(Observation.IGNORED_WAKE_ON_LAN)
            cause, error = error, self._options.waker.failure
            error.__cause__ = cause
        elif command.on and not (line_is_down or command.acknowledged):
            self._reader.observe(Observation.IGNORED_POWER_ON)
        command.end(error)
        if line_is_down and self.on is not False:  # nothing new is known
            self._apply(Event.TIMED_OUT)
        else:
            self._apply(Event.TIMED_OUT, _EVENTS[report], report=report)

    async def _watch_shutdown(self) -> None:
        """Hold power-on back while the display may still act on a power-off."""
        report = Report.ON
        if shutting_down := self.evidence.shutting_down:
            with suppress(LineDownError):
                report = await self._read(Priority.FOLLOW_UP, after_failure=True)
        if self._now.state is not State.WAITING_TO_TURN_ON:
            return
        if report is not Report.ON:
            self._apply(_EVENTS[report], report=report)
        elif not shutting_down or self._is_late():
            self._apply(Event.TIMED_OUT)

    async def _probe(self, priority: Priority) -> None:
        """See whether a start-up has ended, in success or in standby."""
        command, report, listens = self._command, Report.SILENT, None
        with suppress(LineDownError):
            listens = await self._reader.probe(priority)
            if listens and self.evidence.has_said_on:
                report = Report.ON
            elif listens is not None or self._is_late():
                report = await self._read(priority, after_failure=True)
            unmoved = self._now.state is State.STARTING and report is Report.REFUSED
            if command and command.on and unmoved and not listens:
                await command.resend_if_ignored(priority, self._now.since + self.delay)
        if command is not self._command or self._now.state not in DEAF:
            return
        if listens:
            self._apply(Event.LISTENS, report=Report.ON)
        elif self._is_late():
            self._apply(Event.TIMED_OUT, _EVENTS[report], report=report)
        elif report in (Report.ON, Report.OFF):  # during a start-up, NG means nothing
            self._apply(_EVENTS[report], report=report)

    async def _read(self, priority: Priority, *, after_failure: bool) -> Report:
        return await self._reader.read_for_certain(
            priority, after_failure=after_failure, is_on=self._now.state is State.ON
        )
