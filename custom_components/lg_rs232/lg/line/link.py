"""One connection to a port, kept open.

A connect alone is no success: a busy gateway accepts, prints a message and closes. So
the link is `open` as soon as it can be written to, but an outage ends only when a
display has answered or the connection has lasted.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import errno
import logging
import socket
import termios
from typing import Any

import serialx
from serialx.common import UnknownUriScheme

from ..errors import LineDownError
from .address import host_of, is_local, is_proxy, without_padding

_LOGGER = logging.getLogger(__name__)

# This includes looking up the name, which takes 5 s for each DNS server that is down.
CONNECT_TIMEOUT = 12.0
# An ESPHome proxy is opened in several steps, for each of which serialx allows 10 s.
OPEN_TIMEOUT = 30.0
CLOSE_TIMEOUT = 2.0
# A gateway's greeting and stale buffer arrive in this time, and are thrown away.
SETTLE_TIME = 0.15
PROOF_TIME = 1.5
# A connection that lasted this long gets one new attempt before an outage is declared.
STEADY_TIME = 10.0
FIRST_RETRY = 0.5
LONGEST_LOCAL_RETRY = 2.0
LONGEST_NETWORK_RETRY = 8.0

# What ser2net prints before it hangs up, when it cannot open its own serial port.
_GATEWAY_FAILURE = b"Device open failure"
_GREETING_KEPT = 1024

_OPEN_ERRORS: dict[type[Exception], str] = {
    FileNotFoundError: "port_missing",
    PermissionError: "port_forbidden",
    IsADirectoryError: "not_a_port",
    termios.error: "not_a_port",
    ConnectionRefusedError: "connection_refused",
    TimeoutError: "connection_timeout",
    socket.gaierror: "unknown_host",
    ValueError: "bad_url",
    UnknownUriScheme: "bad_url",
}
_OPEN_ERRNOS: dict[object, str] = {
    errno.EBUSY: "port_busy",
    errno.ENOTTY: "not_a_port",
    errno.ENODEV: "port_missing",
    errno.ENXIO: "port_missing",
}


def _cause(device: str, error: Exception) -> str:
    """Name the cause without the error's own text, which may quote an ESPHome key."""
    by_number = _OPEN_ERRNOS.get(getattr(error, "errno", None))
    if is_proxy(device) and isinstance(error, UnknownUriScheme):
        return "proxy_library_missing"
    if is_proxy(device):  # its errors do not tell a wrong key from a wrong name
        return by_number if by_number == "port_busy" else "proxy_failed"
    for kind, key in _OPEN_ERRORS.items():
        if isinstance(error, kind):
            return key
    return by_number or "cannot_connect"


class _Session(asyncio.Protocol):
    """One connection, from its opening to its end."""

    def __init__(self) -> None:
        self.on_data: Callable[[bytes], None] | None = None
        self.ended = asyncio.Event()
        self.dropped_by_us = False
        self._greeting = b""

    @property
    def why_closed(self) -> str:
        """The cause, if the other end hung up soon after accepting."""
        if _GATEWAY_FAILURE in self._greeting:
            return "gateway_port_failed"
        return "connection_closed"

    def data_received(self, data: bytes) -> None:
        self._greeting += data[: _GREETING_KEPT - len(self._greeting)]
        if self.on_data:
            self.on_data(data)

    def connection_lost(self, exc: Exception | None) -> None:
        self.ended.set()


async def _happens(event: asyncio.Event, within: float) -> bool:
    with suppress(TimeoutError):
        await asyncio.wait_for(event.wait(), within)
    return event.is_set()


async def _open(
    device: str, baud_rate: int, session: _Session
) -> serialx.BaseSerialTransport:
    options: dict[str, Any] = {}
    if host_of(device):
        options["connect_timeout"] = CONNECT_TIMEOUT
    try:
        async with asyncio.timeout(OPEN_TIMEOUT):
            transport, _ = await serialx.create_serial_connection(
                asyncio.get_running_loop(),
                lambda: session,
                without_padding(device),
                baud_rate,
                **options,
            )
    except Exception as err:  # each serialx backend has errors of its own
        _LOGGER.debug("Opening the port raised %s", type(err).__name__)
        raise LineDownError(_cause(device, err)) from err
    return transport


async def _close(transport: serialx.BaseSerialTransport) -> None:
    with suppress(Exception):  # a broken connection raises its error once more
        transport.abort()  # close() can hang on rfc2217
        await asyncio.wait_for(transport.wait_closed(), CLOSE_TIMEOUT)


async def try_port(device: str, baud_rate: int) -> None:
    """Open a port and close it again, or raise why it does not open."""
    await _close(await _open(device, baud_rate, _Session()))


class Link:
    """Opens a port, and opens it again whenever it is lost."""

    def __init__(
        self,
        device: str,
        baud_rate: int,
        on_data: Callable[[bytes], None],
        on_change: Callable[[], None],
    ) -> None:
        """Call `on_change` whenever the port opens or an outage starts or ends."""
        self.device = device
        self.baud_rate = baud_rate
        self.outage: str | None = None
        self.opened_at = 0.0
        self.connections = 0
        self._on_data = on_data
        self._on_change = on_change
        self._session = _Session()
        self._transport: serialx.BaseSerialTransport | None = None
        self._hurry = asyncio.Event()

    @property
    def is_open(self) -> bool:
        """Whether bytes can be written now."""
        return self._transport is not None and not self._session.ended.is_set()

    def write(self, data: bytes) -> None:
        """Send bytes. A failure shows as a lost connection."""
        assert self._transport
        try:
            self._transport.write(data)
        except Exception as err:  # noqa: BLE001 - each backend has errors of its own
            _LOGGER.debug("Writing to the port raised %s", type(err).__name__)
            self._session.ended.set()

    def prove(self) -> None:
        """End any outage: the connection works."""
        self._set_outage(None)

    def hurry(self) -> None:
        """Skip the wait before the next attempt to connect."""
        self._hurry.set()

    def renew(self) -> None:
        """Replace a connection that may be dead, without declaring an outage."""
        self._session.dropped_by_us = True
        self._session.ended.set()

    async def run(self) -> None:
        """Keep the port open until cancelled."""
        loop = asyncio.get_running_loop()
        longest = (
            LONGEST_LOCAL_RETRY if is_local(self.device) else LONGEST_NETWORK_RETRY
        )
        delay = FIRST_RETRY
        while True:
            try:
                await self._hold_open()
            except LineDownError as err:
                self._set_outage(err.key)
            else:
                lasted = loop.time() - self.opened_at
                if self._session.dropped_by_us or lasted > STEADY_TIME:
                    delay = FIRST_RETRY
                    await asyncio.sleep(SETTLE_TIME)  # for the gateway to let go
                    continue
                self._set_outage(self._session.why_closed)
            self._hurry.clear()
            await _happens(self._hurry, delay)
            delay = min(delay * 2, longest)

    async def _hold_open(self) -> None:
        """Connect, and return when the connection has ended."""
        self._session = session = _Session()
        transport = await _open(self.device, self.baud_rate, session)
        self.opened_at = asyncio.get_running_loop().time()
        self.connections += 1
        try:
            if await _happens(session.ended, SETTLE_TIME):
                return
            session.on_data = self._on_data
            self._transport = transport
            self._on_change()
            if not await _happens(session.ended, PROOF_TIME):
                self.prove()
            await session.ended.wait()
        finally:
            self._transport = session.on_data = None
            await _close(transport)

    def _set_outage(self, outage: str | None) -> None:
        if outage or self.outage:
            self.outage = outage
            self._on_change()
