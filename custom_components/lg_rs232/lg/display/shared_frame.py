"""One broadcast for several displays, sent when all of them are ready for it."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress

from ..errors import LineDownError
from ..frames import Request
from ..line.line import Line

LONGEST_WAIT = 2.0  # from the first display being ready until the last is


class SharedFrame:
    """A broadcast. If it is cancelled, each display is addressed alone."""

    def __init__(self, line: Line, request: Request, set_ids: Iterable[int]) -> None:
        """Wait for the displays with these Set IDs to join. Others may join too."""
        self._line = line
        self._request = request
        self._awaited = set(set_ids)
        self._sent = False
        self._over = asyncio.Event()

    async def join(self, set_id: int) -> bool:
        """Wait for the others, and return whether the frame was sent."""
        self._awaited.discard(set_id)
        if not self._awaited and not self._sent and not self._over.is_set():
            self._sent = True
            with suppress(LineDownError):  # each display finds that out for itself
                await self._line.broadcast(self._request)
            self._over.set()
        with suppress(TimeoutError):
            await asyncio.wait_for(self._over.wait(), LONGEST_WAIT)
        self.call_off()
        await self._over.wait()
        return self._sent

    def call_off(self) -> None:
        """Cancel the broadcast, unless it has been sent."""
        if not self._sent:
            self._over.set()
