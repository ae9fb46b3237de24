"""A broadcast that waits until every display is ready for it."""

import asyncio
from contextlib import suppress

from ..errors import LineDownError
from ..frames import Request
from ..line.line import Line


class SharedFrame:
    """One frame for several displays, unless one of them calls it off first."""

    def __init__(self, line: Line, request: Request, count: int) -> None:
        """Expect `count` displays to join."""
        self._line = line
        self._request = request
        self._awaited = count
        self._sent = False
        self._over = asyncio.Event()

    async def join(self) -> bool:
        """Wait for the others, and return whether the frame was sent."""
        self._awaited -= 1
        if not self._awaited and not self._over.is_set():
            self._sent = True
            with suppress(LineDownError):  # each display finds that out for itself
                await self._line.broadcast(self._request)
            self._over.set()
        await self._over.wait()
        return self._sent

    def call_off(self) -> None:
        """Leave each display to be addressed alone, unless it is too late."""
        if not self._sent:
            self._over.set()
