"""One command to turn a display on or off: sending it, and reading back.

An acknowledgement proves nothing, so each try ends with a power read. While that read
does not show the new state, the command is sent again in three cases:

1. It was not acknowledged: at the next try. The request may have been lost.
2. It was acknowledged, and the display still reports the old state after
   `SWITCHING_TIME`. Some displays acknowledge a command and ignore it.
3. Power-on was acknowledged, and the display still refuses the power read after
   `LONGEST_START_UP`. A refusal can mean starting up, so this case waits longer.

`ReportedPower` repeats the tries until the time limit in `power_states.py`. Case 3
comes up later, while it probes a display whose call has already returned.
"""

import asyncio
from contextlib import suppress
from math import inf

from ..errors import LgError, LineDownError, NoReplyError, RefusedError
from ..frames import Request
from ..line.jobs import Priority
from .options import DisplayOptions
from .power_evidence import Observation
from .power_requests import PowerReader, Report, power_write
from .power_states import Event
from .shared_frame import SharedFrame

SWITCHING_TIME = 7.0
LONGEST_START_UP = 20.0
SHORT_TIMEOUT = 0.3  # where silence is the usual answer


class PowerCommand:
    """The tries to switch one display one way."""

    def __init__(
        self,
        reader: PowerReader,
        options: DisplayOptions,
        *,
        on: bool,
        silence_confirms: bool,
    ) -> None:
        """With `silence_confirms`, even unacknowledged silence is success."""
        self.on = on
        self.outcome: asyncio.Future[LgError | None] = asyncio.Future()
        # A broadcast or a key, to be sent once in place of the power command.
        self.first_frame: SharedFrame | Request | None = None
        self.acknowledged = False
        self.was_broadcast = False
        self._reader = reader
        self._options = options
        self._silence_confirms = silence_confirms
        self._before = reader.evidence
        self._clock = asyncio.get_running_loop().time
        self._sent_at = -inf
        self._tries = 0

    def end(self, error: LgError | None = None) -> None:
        """Return to the callers, or raise the error in them."""
        if isinstance(self.first_frame, SharedFrame):
            self.first_frame.call_off()
        if not self.outcome.done():
            self.outcome.set_result(error)

    async def try_once(self) -> tuple[Report, Event | LgError]:
        """Return the read-back, and the event that shows success or else the error."""
        self._tries += 1
        was_responding = self._reader.evidence.responding
        try:
            report, result = await self._send_and_read_back()
        except LineDownError as err:
            # A display's own port closes in standby, often right after the command.
            port_closes = self.acknowledged or self._before.port_closes_in_standby
            if self.on or not port_closes:
                return Report.SILENT, err
            return Report.SILENT, Event.SILENT_AFTER_OFF
        # A display has more likely been plugged in again than woken if it takes only a
        # later try, or if it is known to answer in standby.
        at_once = self._tries == 1 or self.was_broadcast
        woke = self.on and self._before.responding is False and at_once
        woke &= not self._before.answers_in_standby
        fell_silent = result is Event.SILENT_AFTER_OFF and was_responding
        if isinstance(result, Event) and (woke or fell_silent):
            self._reader.observe(Observation.SWITCHED_IN_SILENCE)
        return report, result

    async def resend_if_ignored(
        self, priority: Priority, starting_since: float
    ) -> None:
        """Send power-on again to a display that still refuses reads: case 3 above."""
        if self._clock() > max(starting_since, self._sent_at) + LONGEST_START_UP:
            await self._send(None, priority)

    async def _send_and_read_back(self) -> tuple[Report, Event | LgError]:
        line, started = self._reader.line, self._clock()
        key, self.first_frame = self.first_frame, None
        if isinstance(key, SharedFrame):
            if await key.join(self._reader.set_id):
                self.was_broadcast = True
                # Nothing acknowledges a broadcast, but going silent is a reaction.
                reacted = self._reader.evidence.responding is not False
                report, event = await self._read_back(Priority.FOLLOW_UP, reacted)
                if event:
                    return report, event
            key = None
        priority = Priority.ACTION if self._tries == 1 else Priority.FOLLOW_UP
        if self._options.waker and self.on:
            await self._options.waker.wake()
        line.link.hurry()
        refused = False
        if key or not self.acknowledged or started >= self._sent_at + SWITCHING_TIME:
            refused = await self._send(key, priority)
        report, event = await self._read_back(priority, self.acknowledged)
        if event:
            return report, event
        line.reconnect_if_quiet(self._clock() - started)
        if self.acknowledged:
            return report, LgError("still_off") if self.on else LgError("still_on")
        return report, RefusedError() if refused else NoReplyError("not_confirmed")

    async def _send(self, key: Request | None, priority: Priority) -> bool:
        """Send the command or a key once, and return whether the display refused."""
        reader = self._reader
        request = self._options.adapt(key or power_write(reader.set_id, self.on))
        if not key:  # a set may acknowledge a key that it does not have
            self._sent_at = self._clock()
        if not self.on:
            reader.observe(Observation.WAS_TOLD_OFF)
        with suppress(NoReplyError):
            silent = reader.evidence.responding is False
            answer = await reader.line.ask(
                request, priority, tries=1, expect_silence=silent
            )
            if answer.confirms_write:
                self.acknowledged = True
                reader.observe(
                    Observation.ACKNOWLEDGED_ON
                    if self.on
                    else Observation.ACKNOWLEDGED_OFF
                )
            return not answer.reply.ok  # which may only mean that nothing changes
        return False

    async def _read_back(
        self, priority: Priority, was_received: bool
    ) -> tuple[Report, Event | None]:
        """Read power, and return the event if the read shows the command's goal."""
        silence_confirms = was_received or self._silence_confirms
        # A lost reply must not pass for off. For on, the start-up corrects a mistake.
        tries = 2 if silence_confirms and not self.on else 1
        report = await self._reader.read(priority, tries=tries, timeout=SHORT_TIMEOUT)
        if report is Report.SILENT:
            event = Event.SILENT_AFTER_ON if self.on else Event.SILENT_AFTER_OFF
            return report, event if silence_confirms else None
        if not self.on:
            return report, None if report is Report.ON else Event.SAYS_OFF
        if report is Report.REFUSED and self.acknowledged:  # it may be starting
            return report, Event.SILENT_AFTER_ON
        return report, Event.SAYS_ON if report is Report.ON else None
