"""Sending requests to one display, and what a refusal or silence means."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress

from ..errors import InvalidInputError, NoReplyError, RefusedError, TryLaterError
from ..frames import Kind, Request
from ..line.jobs import Answer, Priority
from ..line.line import Line
from .background import BackgroundReads
from .options import DisplayOptions
from .power_command import SHORT_TIMEOUT

TRY_LATER_PAUSES = (0.5, 1.0, 2.0, 3.0)


async def if_offered[T](
    read: Callable[[], Awaitable[T]], check_attentive: Callable[[], Awaitable[object]]
) -> T | None:
    """Make a read that a display may lack, and return None if the display refuses it.

    Some displays refuse with silence, but so does a busy display, and a reply can be
    lost. So silence counts only if it comes again after `check_attentive` has passed.
    """
    try:
        return await read()
    except RefusedError:
        return None
    except NoReplyError:
        await check_attentive()
    with suppress(NoReplyError, RefusedError):
        return await read()
    return None


class Requests:
    """The way to one Set ID on a line."""

    def __init__(self, line: Line, set_id: int, options: DisplayOptions) -> None:
        """Start without knowing the dialect."""
        self.line = line
        self.set_id = set_id
        self.options = options
        self.background = BackgroundReads(line)
        self.try_later_code: int | None = None  # set with the profile

    async def ask(
        self,
        request: Request,
        priority: Priority,
        *,
        tries: int = 3,
        is_wanted: Callable[[], bool] = lambda: True,
    ) -> Answer:
        """Send a request, and raise unless the display says OK.

        An action that is told to try later does so, for as long as it `is_wanted`.
        """
        for pause in TRY_LATER_PAUSES if priority is Priority.ACTION else ():
            with suppress(TryLaterError):
                return await self._ask_once(request, priority, tries)
            await asyncio.sleep(pause)
            if not is_wanted():
                raise TryLaterError
        return await self._ask_once(request, priority, tries)

    async def exchange(
        self,
        request: Request,
        priority: Priority,
        *,
        tries: int,
        timeout: float | None = None,
    ) -> Answer:
        """Send a request, and return the answer, OK or NG."""
        request = self.options.adapt(request)
        if priority is Priority.BACKGROUND:
            return await self.background.ask(request, tries, timeout)
        return await self.line.ask(request, priority, tries=tries, timeout=timeout)

    async def _ask_once(
        self, request: Request, priority: Priority, tries: int
    ) -> Answer:
        if self.options.assumed_state:
            return await self._send_unconfirmed(self.options.adapt(request), priority)
        answer = await self.exchange(request, priority, tries=tries)
        if answer.reply.ok:
            return answer
        code = self.try_later_code
        if code is not None and answer.reply.data.lstrip("0") == f"{code:x}":
            raise TryLaterError
        raise RefusedError

    async def _send_unconfirmed(self, request: Request, priority: Priority) -> Answer:
        """Send to a display that reports nothing. Anything but NG counts as done."""
        if request.kind is Kind.READ:
            raise InvalidInputError("reports_nothing")
        with suppress(NoReplyError):
            answer = await self.line.ask(
                request, priority, tries=1, expect_silence=True, timeout=SHORT_TIMEOUT
            )
            if not answer.reply.ok:
                raise RefusedError
        return Answer(request, request.echo(), sure=True)
