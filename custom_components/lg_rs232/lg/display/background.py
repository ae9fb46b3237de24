"""Reads that wait until the scheduler gives their display a turn.

Detection, the timers and the clock take several reads each. In the background, they
get one read for each turn, so that they do not hold up the other displays.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from math import inf
from typing import NamedTuple

from ..errors import LgError, NoReplyError
from ..frames import Request
from ..line.jobs import Answer, Priority
from ..line.line import Line

BACKGROUND_TIMEOUT = 1.0


class _Waiting(NamedTuple):
    request: Request
    timeout: float
    outcome: asyncio.Future[Answer | LgError]


class BackgroundReads:
    """The waiting reads of one display."""

    def __init__(self, line: Line) -> None:
        """Start with none. The scheduler sets `on_waiting`."""
        self.on_waiting: Callable[[], None] = lambda: None
        self._line = line
        self._waiting: list[_Waiting] = []

    async def ask(self, request: Request, tries: int, timeout: float | None) -> Answer:
        """Wait for a turn for each try, and return the answer, OK or NG."""
        for _ in range(tries - 1):
            with suppress(NoReplyError):
                return await self.ask(request, 1, timeout)
        read = _Waiting(request, timeout or BACKGROUND_TIMEOUT, asyncio.Future())
        self._waiting.append(read)
        self.on_waiting()
        try:
            outcome = await read.outcome
        finally:
            with suppress(ValueError):
                self._waiting.remove(read)
        if isinstance(outcome, LgError):
            raise outcome
        return outcome

    def cancel_all(self) -> None:
        """Cancel the reads that are left over from work that has failed."""
        for read in self._waiting:
            read.outcome.cancel()

    def delay(self) -> float:
        """Return the seconds until one of the reads could be sent."""
        return min(map(self._delay_of, self._waiting), default=inf)

    async def send_next(self) -> Answer | None:
        """Send the read that can go first, and return its answer, if it gets one."""
        if not (read := min(self._waiting, key=self._delay_of, default=None)):
            return None
        self._waiting.remove(read)
        outcome: Answer | LgError
        try:
            outcome = await self._line.ask(
                read.request, Priority.POLL, tries=1, timeout=read.timeout
            )
        except LgError as err:
            outcome = err
        if not read.outcome.done():
            read.outcome.set_result(outcome)
        return outcome if isinstance(outcome, Answer) else None

    def _delay_of(self, read: _Waiting) -> float:
        return self._line.delay_for(read.request)
