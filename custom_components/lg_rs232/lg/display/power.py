"""Whether one display is on, switching it, and the deaf seconds after power-on.

In standby a display answers the power read with OK00, NG or nothing: all are off.
After power-on it is *warming up* until some other read succeeds. Meanwhile it counts
as on, and commands wait.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle
from math import inf
from typing import Any

from ..errors import (
    InvalidInputError,
    LgError,
    LineDownError,
    NoReplyError,
    RefusedError,
)
from ..frames import Request
from ..line.jobs import Answer, Priority
from ..line.line import Line
from .shared_frame import SharedFrame
from .wake import Waker

SWITCH_DEADLINE = 20.0
WAKE_DEADLINE = 45.0
WARM_UP_DEADLINE = 30.0  # plus the display's own power-on delay
SHUTDOWN_TIME = 10.0  # "on" this soon after power-off is no fresh start
RETRY_PAUSE = 1.0
PROBE_PAUSE = 0.25
FIRST_CONTACT_TIMEOUT = 1.25

_POWER = "ka"
# Safe in every dialect; even a panel without sound or one playing media answers one.
_PROBES = ("kd", "ke", "kg")


def power_read(set_id: int) -> Request:
    """Build the one request that every LG display knows."""
    return Request.read(set_id, _POWER)


def power_write(set_id: int, on: bool) -> Request:
    """Build the request that switches a display."""
    return Request.write(set_id, _POWER, on)


def says_on(answer: Answer) -> bool:
    """Read the answer to a power read."""
    return answer.reply.ok and int(answer.payload, 16) != 0


def _running(task: asyncio.Task[Any] | None) -> asyncio.Task[Any] | None:
    return task if task and not task.done() else None


@dataclass(frozen=True)
class _Wish:
    on: bool
    unison: SharedFrame | None = None


class Power:
    """The power state of one display. `None` means not known yet."""

    def __init__(
        self,
        line: Line,
        set_id: int,
        waker: Waker | None,
        on_change: Callable[[], None],
    ) -> None:
        """Start without knowing the state."""
        self.on: bool | None = None
        self.responding: bool | None = None
        self.ever_answered = False
        self.wake_failed = False
        self.delay = 0
        self.waker = waker
        self._line = line
        self._set_id = set_id
        self._on_change = on_change
        self._clock = asyncio.get_running_loop().time
        self._expect_silence = False
        self._confirmed_at = -inf  # a poll that began earlier is out of date
        self._shut_down_at = -inf
        self._wish = _Wish(on=False)
        self._switching: asyncio.Task[None] | None = None
        self._warming: asyncio.Task[None] | None = None
        self._has_said_on = False

    @property
    def ready(self) -> bool:
        """Whether the display is on and listening."""
        return bool(self.on and self.responding and not self._warming)

    @property
    def starting(self) -> bool:
        """Whether the display is being switched on, or is not listening yet."""
        return self._start_up() is not None

    @property
    def missing(self) -> bool:
        """Whether the display is silent, and not known to be so in standby."""
        return self.responding is False and not self.ever_answered

    @property
    def on_or_starting(self) -> bool:
        """Whether a command could reach the display, now or after its start-up."""
        return bool(self.on or self._start_up())

    async def poll(self, priority: Priority = Priority.POWER) -> None:
        """Read the state. It takes more than one lost reply to change it."""
        started = self._clock()
        on = await self._read(priority)
        if self._confirmed_at >= started:
            return
        if not self._warming:
            self._observe(on)
        elif on:
            self._has_said_on = True
        elif on is False and self._has_said_on:
            self._observe(on)

    async def poll_now(self) -> None:
        """Read the state ahead of other polls, and wait out any start-up."""
        await self.poll(Priority.ACTION)
        await self.started()

    async def listening(self) -> None:
        """Wait out any start-up, and raise if the display says that it is off."""
        if self.on is False and self.responding and not _running(self._switching):
            await self.poll(Priority.ACTION)  # someone may just have switched it on
        if await self.started() and not self.on:
            raise NoReplyError("not_ready")
        if self.on is False and self.responding:
            raise InvalidInputError("display_off")

    async def started(self) -> bool:
        """Wait for a start-up that is under way. Return whether there was one."""
        waited = False
        while task := self._start_up():
            await asyncio.wait([task])
            waited = True
        return waited

    async def switch(self, on: bool, unison: SharedFrame | None = None) -> None:
        """Switch the display, trying until a deadline. The newest wish wins.

        With a `unison`, its broadcast is the first try.
        """
        switching = _running(self._switching)
        if unison or on != self._wish.on or not switching:
            if self._wish.unison:
                self._wish.unison.call_off()
            self._wish = _Wish(on, unison)
        self._switching = switching or self._line.tasks.spawn(self._switch())
        await self._line.tasks.join(self._switching)

    def expect_start_up(self) -> None:
        """Hold commands until the display listens, which it may do already."""
        self._start_warm_up(has_said_on=False, first_probe=Priority.ACTION)

    def line_lost(self) -> None:
        """Take in that the line is down, as a network display's is in standby."""
        if self.waker:
            self._set(on=False, responding=False)

    def _start_up(self) -> asyncio.Task[None] | None:
        """Return the power-on or warm-up that is under way."""
        switching_on = _running(self._switching) if self._wish.on else None
        return switching_on or _running(self._warming)

    async def _read(self, priority: Priority, tries: int = 3) -> bool | None:
        """Return whether the display says that it is on, or None if it is silent."""
        patience = None
        if self.responding is None:
            tries, patience = min(tries, 2), FIRST_CONTACT_TIMEOUT
        elif self._warming or not self.responding:
            tries = 1
        request = power_read(self._set_id)
        try:
            answer = await self._line.ask(
                request,
                priority,
                tries=tries,
                silent=self._expect_silence or bool(self._warming),
                patience=patience,
            )
            if self.on and not answer.reply.ok:
                if self._warming:
                    return None
                # A request damaged on the wire gets NG too.
                answer = await self._line.ask(request, priority)
        except NoReplyError:
            self._expect_silence = True
            return None
        self._expect_silence = False
        return says_on(answer)

    def _observe(self, on: bool | None) -> None:
        if on and self.on is False and self._clock() > self._shut_down_at:
            self._start_warm_up(has_said_on=True)
        self._set(on=bool(on), responding=on is not None)

    def _confirm(self, on: bool, *, responding: bool = True) -> None:
        self._confirmed_at = self._clock()
        if not on:
            self._expect_silence = True
            self._shut_down_at = self._clock() + SHUTDOWN_TIME
        elif not self.on:
            self._start_warm_up(has_said_on=False)
        self._set(on=on, responding=responding)

    def _set(self, *, on: bool, responding: bool) -> None:
        if not on and self._warming:
            self._warming.cancel()
            self._warming = None
        self.ever_answered |= responding
        self.wake_failed &= not responding
        if (on, responding) != (self.on, self.responding):
            self.on, self.responding = on, responding
            self._on_change()

    async def _switch(self) -> None:
        wish = None
        while wish is not self._wish:
            wish = self._wish
            while self._warming and not wish.on and wish is self._wish:
                # Power-off during start-up would be lost.
                await asyncio.wait([self._warming], timeout=RETRY_PAUSE)
            await self._pursue(wish)

    async def _pursue(self, wish: _Wish) -> None:
        """Try until the wish is met, replaced or hopeless."""
        tried = wish.unison is not None and await wish.unison.join()
        if tried and await self._obeyed(wish.on):
            return
        was_off = self.on is False and self._expect_silence
        allowed = WAKE_DEADLINE if wish.on and self.waker else SWITCH_DEADLINE
        deadline = self._clock() + allowed
        while wish is self._wish:
            tried = True
            try:
                await self._try_switch(wish.on, was_off=was_off)
                return
            except (LineDownError, NoReplyError, RefusedError) as err:
                if wish is self._wish:
                    self._raise_if_hopeless(err, late=self._clock() > deadline)
                    await asyncio.sleep(RETRY_PAUSE)
        if tried and wish.on:  # so silence may now mean starting up, rather than off
            self.expect_start_up()

    async def _obeyed(self, on: bool) -> bool:
        """Read back after a broadcast, and return whether the display followed it."""
        self._expect_silence = True
        with suppress(LineDownError):
            state = await self._read(Priority.ACTION, tries=1)
            if state == on or (state is None and not on and self.ever_answered):
                self._confirm(on, responding=state is not None)
                return True
        return False

    def _raise_if_hopeless(self, error: LgError, *, late: bool) -> None:
        line_down = isinstance(error, LineDownError)
        if late and line_down and self.waker:
            self.wake_failed = True
            self._on_change()
            raise LgError("wake_failed") from error
        if late or (line_down and not self.waker):
            raise error

    async def _try_switch(self, on: bool, *, was_off: bool) -> None:
        line, started = self._line, self._clock()
        if self.waker and on:
            await self.waker.wake()
            line.link.hurry()
        elif self.waker and line.link.outage:
            return  # the port closes when such a display is off
        failure: LgError = NoReplyError("not_confirmed")
        try:
            request = power_write(self._set_id, on)
            answer = await line.ask(request, tries=1, silent=self._expect_silence)
        except NoReplyError:
            self._expect_silence = True
        else:
            if answer.confirms_write:
                if on and self.on:  # unless it went off after the last poll
                    self.expect_start_up()
                self._confirm(on)
                return
            failure = RefusedError()  # as is a command that changes nothing
        state = await self._read(Priority.ACTION, tries=1)
        if state == on:
            self._confirm(on)
        elif not (state is None and not on and was_off and self.ever_answered):
            line.renew_if_quiet(started)
            raise failure

    def _start_warm_up(
        self, *, has_said_on: bool, first_probe: Priority = Priority.POWER
    ) -> None:
        self._has_said_on = has_said_on
        if not self._warming:
            self._warming = self._line.tasks.spawn(self._warm_up(first_probe))

    async def _warm_up(self, priority: Priority) -> None:
        deadline = self._clock() + WARM_UP_DEADLINE + self.delay
        on: bool | None = True
        for address in cycle(_PROBES):
            if await self._answers(address, priority):
                break
            priority = Priority.POWER
            if self._clock() > deadline:
                on = None
                with suppress(LineDownError):
                    on = await self._read(Priority.POWER)
                break
            await asyncio.sleep(PROBE_PAUSE)
        self._warming = None
        self._expect_silence = on is None
        self._confirmed_at = self._clock()
        self._set(on=bool(on), responding=on is not None)
        self._on_change()

    async def _answers(self, address: str, priority: Priority) -> bool:
        request = Request.read(self._set_id, address)
        try:
            answer = await self._line.ask(request, priority, tries=1, silent=True)
        except LineDownError, NoReplyError:
            return False
        return answer.reply.ok
