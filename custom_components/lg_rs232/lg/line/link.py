"""Keeping a port open, and telling an outage from a connection that is merely replaced.

- A connect alone is no success: a busy gateway accepts, prints a message and closes. A
  connection *works* once it has carried a reply or has lasted for `PROOF_TIME`.
- A connection that worked is replaced in silence when it ends. There is an outage only
  if the next one does not work.
- A quiet network connection may be dead or healthy, and a gateway may lock us out if we
  close it. So it stays open as the spare until a new connection has carried a reply.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import logging

from ..errors import LineDownError
from .address import host_of, is_local
from .connection import Connection

_LOGGER = logging.getLogger(__name__)

# A gateway's greeting and stale buffer arrive in this time, and are thrown away.
SETTLE_TIME = 0.15
PROOF_TIME = 1.5
FIRST_RETRY = 0.5
LONGEST_LOCAL_RETRY = 2.0
LONGEST_NETWORK_RETRY = 8.0
# These show a gateway that is alive, and whose only slot may be our own connection.
_TURNED_AWAY = ("connection_refused", "connection_closed")


async def _any_happens(*events: asyncio.Event, within: float | None = None) -> bool:
    waits = [asyncio.create_task(event.wait()) for event in events]
    try:
        await asyncio.wait(waits, timeout=within, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for wait in waits:
            wait.cancel()
    return any(event.is_set() for event in events)


class Link:
    """Opens a port, and opens it again whenever it is lost."""

    def __init__(
        self,
        device: str,
        baud_rate: int,
        on_data: Callable[[bytes], None],
        on_change: Callable[[], None],
        on_replaced: Callable[[], None],
    ) -> None:
        """Call `on_change` whenever the port opens or an outage starts or ends.

        Call `on_replaced` first, if the requests on an earlier connection may be lost.
        """
        self.device = device
        self.baud_rate = baud_rate
        self.outage: str | None = None
        self.opened_at = 0.0  # or when a reconnect was last tried
        self.connections = 0
        # Where the other end hangs up after each reply, a request must not race that.
        self.pause_after_reply = 0.0
        self._on_data = on_data
        self._on_change = on_change
        self._on_replaced = on_replaced
        self._clock = asyncio.get_running_loop().time
        self._current: Connection | None = None
        self._spare: Connection | None = None
        self._hurry = asyncio.Event()
        self._is_quiet = asyncio.Event()
        self._has_reply = asyncio.Event()

    @property
    def is_open(self) -> bool:
        """Whether bytes can be written now."""
        return self._current is not None and not self._current.ended.is_set()

    def write(self, data: bytes) -> None:
        """Send bytes. A failure shows as a lost connection."""
        assert self._current
        self._current.write(data)

    def record_reply(self) -> None:
        """Record that the connection has carried a reply, which ends any outage."""
        if current := self._current:
            current.replies += 1
            if current.replies > 1:
                self.pause_after_reply = 0.0
        self._has_reply.set()
        self._set_outage(None)

    def hurry(self) -> None:
        """Skip the wait before the next attempt to connect."""
        self._hurry.set()

    def reconnect(self) -> None:
        """Try another connection, because this one may be dead."""
        if self.is_open:
            _LOGGER.debug("Reconnecting, because the line has gone quiet")
            self.opened_at = self._clock()
            self._is_quiet.set()

    async def wait_until_open(self, time_limit: float) -> None:
        """Give a port that is closed so many seconds to open again."""
        with suppress(TimeoutError):
            async with asyncio.timeout(time_limit):
                while not self.is_open:
                    self.hurry()
                    await asyncio.sleep(FIRST_RETRY)

    async def run(self) -> None:
        """Keep the port open until cancelled."""
        longest = (
            LONGEST_LOCAL_RETRY if is_local(self.device) else LONGEST_NETWORK_RETRY
        )
        delay = FIRST_RETRY
        while True:
            try:
                await self._serve(await self._connect())
            except LineDownError as err:
                self._set_outage(err.key)
                self._hurry.clear()
                await _any_happens(self._hurry, within=delay)
                delay = min(delay * 2, longest)
            else:
                delay = FIRST_RETRY

    async def _connect(self) -> Connection:
        connection = await Connection.open(self.device, self.baud_rate)
        self.connections += 1
        try:
            if await _any_happens(connection.ended, within=SETTLE_TIME):
                raise LineDownError(connection.why_closed)
        except BaseException:
            await connection.close()
            raise
        return connection

    async def _serve(self, first: Connection) -> None:
        """Use a connection and its replacements. Raise if the last one did not work."""
        current = self._use(first)
        try:
            while True:
                await self._watch(current)
                if self._spare and not self._spare.ended.is_set():
                    unproven, current, self._spare = (
                        current,
                        self._use(self._spare),
                        None,
                    )
                    await unproven.close()
                elif current.ended.is_set() or not host_of(self.device):
                    break  # other ports allow only one connection at a time
                else:
                    current = await self._try_another(current)
            hung_up = current.ended.is_set()
        finally:
            self._current = None
            await current.close()
            await self._close_spare()
        if not hung_up:
            await asyncio.sleep(SETTLE_TIME)  # for a proxy to let go
        elif current.replies == 1:
            self.pause_after_reply = SETTLE_TIME
        elif not current.replies and self._clock() < current.opened_at + PROOF_TIME:
            raise LineDownError(current.why_closed)

    async def _watch(self, connection: Connection) -> None:
        """Return when a connection has ended or gone quiet."""
        ends = (connection.ended, self._is_quiet)
        if not await _any_happens(*ends, self._has_reply, within=PROOF_TIME):
            self._set_outage(None)
        await _any_happens(*ends, self._has_reply)
        if self._has_reply.is_set():
            await self._close_spare()
        await _any_happens(*ends)

    async def _try_another(self, current: Connection) -> Connection:
        """Return a new connection, or the current one if no other is allowed."""
        await self._close_spare()
        try:
            new = await self._connect()
        except LineDownError as err:
            if err.key not in _TURNED_AWAY:
                raise
            self._is_quiet.clear()
            return current
        self._spare = current
        return self._use(new)

    def _use(self, connection: Connection) -> Connection:
        if self._current:
            self._current.on_data = None
        self._current, connection.on_data = connection, self._on_data
        self.opened_at = self._clock()
        self._is_quiet.clear()
        self._has_reply.clear()
        self._on_replaced()
        self._on_change()
        return connection

    async def _close_spare(self) -> None:
        spare, self._spare = self._spare, None
        if spare:
            await spare.close()

    def _set_outage(self, outage: str | None) -> None:
        if outage or self.outage:
            self.outage = outage
            self._on_change()
