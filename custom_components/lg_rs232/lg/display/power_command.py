"""One command to turn a display on or off: sending it, and reading back."""

import asyncio
from math import inf

from ..errors import LgError, NoReplyError, RefusedError
from ..frames import Request
from ..line.jobs import Priority
from ..line.line import Line
from .options import DisplayOptions
from .power_requests import PowerReader, Report, power_write
from .power_states import Event
from .power_times import SWITCHING_TIME
from .shared_frame import SharedFrame

QUICK_PATIENCE = 0.3  # where silence is the usual answer


class PowerCommand:
    """The tries to switch one display one way. Each gives an event, or raises."""

    def __init__(
        self,
        line: Line,
        set_id: int,
        options: DisplayOptions,
        reader: PowerReader,
        *,
        on: bool,
    ) -> None:
        """Prepare the command. Nothing is sent until `attempt`."""
        self.on = on
        # What to send in place of the power command, once: a broadcast or a key.
        self.first_frame: SharedFrame | Request | None = None
        # Whether silence would show that the display has done as it was told.
        self.silence_confirms = False
        self.acknowledged = False
        self.was_silent = False  # the display, before the command
        self.was_broadcast = False
        self.report = Report.SILENT  # the last read-back
        self.outcome: asyncio.Future[LgError | None] = asyncio.Future()
        self._line = line
        self._set_id = set_id
        self._options = options
        self._reader = reader
        self._clock = asyncio.get_running_loop().time
        self._repeat_at = -inf
        self._repeated = False
        self._priority = Priority.ACTION

    def end(self, error: LgError | None = None) -> None:
        """Let the callers go."""
        if isinstance(self.first_frame, SharedFrame):
            self.first_frame.call_off()
        if not self.outcome.done():
            self.outcome.set_result(error)

    async def attempt(self, *, responding: bool) -> Event:
        """Try once. `responding` says whether the display answered its last read."""
        first, self.first_frame = self.first_frame, None
        if isinstance(first, SharedFrame):
            sent = await first.join(self._set_id) and not self._options.assumed_state
            self.was_broadcast = sent
            # Nothing acknowledges a broadcast, but going silent is a reaction to it.
            confirms = responding or self.silence_confirms
            if sent and (event := await self._read_back(Priority.FOLLOW_UP, confirms)):
                return event
            first = None
        return await self._attempt_alone(first, responding=responding)

    async def repeat_once(self, priority: Priority) -> None:
        """Tell a display again that acknowledged the command, and has not started."""
        if not self._repeated:
            self._repeated = True
            await self._send(None, priority, silent=True)

    async def _attempt_alone(self, key: Request | None, *, responding: bool) -> Event:
        line, started, waker = self._line, self._clock(), self._options.waker
        priority, self._priority = self._priority, Priority.FOLLOW_UP
        if waker and self.on:
            await waker.wake()
        if line.link.outage:
            if waker and not self.on:  # the port closes when such a display is off
                return Event.SILENT_AFTER_OFF
            line.link.hurry()
        failure: LgError = NoReplyError("not_confirmed")
        if key or started >= self._repeat_at:
            failure = await self._send(key, priority, silent=not responding) or failure
        if self._options.assumed_state:
            if isinstance(failure, RefusedError):
                raise failure
            return Event.SILENT_AFTER_ON if self.on else Event.SILENT_AFTER_OFF
        confirms = self.acknowledged or self.silence_confirms
        if event := await self._read_back(priority, confirms):
            return event
        line.renew_if_quiet(started)
        if self.acknowledged:
            raise LgError("still_off") if self.on else LgError("still_on")
        raise failure

    async def _send(
        self, key: Request | None, priority: Priority, *, silent: bool
    ) -> RefusedError | None:
        request = key or power_write(self._set_id, self.on)
        if self._options.unpadded_data:
            request = request.unpadded()
        patience = QUICK_PATIENCE if self._options.assumed_state else None
        self._reader.should_be_on &= self.on
        try:
            answer = await self._line.ask(
                request, priority, tries=1, silent=silent, patience=patience
            )
        except NoReplyError:
            return None
        if not answer.reply.ok:  # as a command that changes nothing may be
            return RefusedError()
        if answer.confirms_write:
            self.acknowledged, self._reader.should_be_on = True, self.on
            if not key:  # a key may be acknowledged by a set that does not have it
                self._repeat_at = self._clock() + SWITCHING_TIME
        return None

    async def _read_back(
        self, priority: Priority, silence_confirms: bool
    ) -> Event | None:
        """Return the event that shows the command to have worked, if there is one."""
        self.report = report = await self._reader.power(
            priority,
            # A lost reply must not pass for off. For on, the start-up puts it right.
            tries=2 if silence_confirms and not self.on else 1,
            silent=True,
            patience=QUICK_PATIENCE,
        )
        if report is Report.SILENT and silence_confirms:
            return Event.SILENT_AFTER_ON if self.on else Event.SILENT_AFTER_OFF
        if not self.on:
            return Event.SAYS_OFF if report in (Report.OFF, Report.REFUSED) else None
        if report is Report.REFUSED and self.acknowledged:  # too early to say
            return Event.SILENT_AFTER_ON
        return Event.SAYS_ON if report is Report.ON else None
