"""One connection to a port, from its opening to its end."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import errno
import logging
import socket
from typing import Any, override

import serialx
from serialx.common import UnknownUriScheme

from ..errors import LineDownError
from .address import host_of, is_proxy, without_padding

_LOGGER = logging.getLogger(__name__)

# This includes looking up the name, which takes 5 s for each DNS server that is down.
CONNECT_TIMEOUT = 12.0
# An ESPHome proxy is opened in several steps, for each of which serialx allows 10 s.
OPEN_TIMEOUT = 30.0
CLOSE_TIMEOUT = 2.0

# What ser2net prints before it hangs up, when it cannot open its own serial port.
_GATEWAY_FAILURE = b"Device open failure"
_GREETING_KEPT = 1024

_OPEN_ERRORS: dict[type[Exception], str] = {
    FileNotFoundError: "port_missing",
    PermissionError: "port_forbidden",
    IsADirectoryError: "not_a_port",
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
    if type(error).__module__ == "termios":  # a module that Windows lacks
        return "not_a_port"
    for kind, key in _OPEN_ERRORS.items():
        if isinstance(error, kind):
            return key
    return by_number or "cannot_connect"


class Connection(asyncio.Protocol):
    """An open port. What arrives before `on_data` is set is thrown away."""

    _transport: serialx.BaseSerialTransport

    def __init__(self) -> None:
        """Prepare the connection. Use `open` to get one."""
        self.on_data: Callable[[bytes], None] | None = None
        self.ended = asyncio.Event()
        self.opened_at = 0.0
        self.replies = 0
        self._greeting = b""

    @classmethod
    async def open(cls, device: str, baud_rate: int) -> Connection:
        """Open a port, or raise why it does not open."""
        connection, loop = cls(), asyncio.get_running_loop()
        options: dict[str, Any] = {}
        if host_of(device):
            options["connect_timeout"] = CONNECT_TIMEOUT
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                connection._transport, _ = await serialx.create_serial_connection(
                    loop,
                    lambda: connection,
                    without_padding(device),
                    baud_rate,
                    **options,
                )
        except Exception as err:  # each serialx backend has errors of its own
            _LOGGER.debug("Opening the port raised %s", type(err).__name__)
            raise LineDownError(_cause(device, err)) from err
        connection.opened_at = loop.time()
        return connection

    @property
    def why_closed(self) -> str:
        """The cause, if the other end hung up soon after accepting."""
        if _GATEWAY_FAILURE in self._greeting:
            return "gateway_port_failed"
        return "connection_closed"

    def write(self, data: bytes) -> None:
        """Send bytes. A failure shows as the end of the connection."""
        try:
            self._transport.write(data)
        except Exception as err:  # noqa: BLE001 - each backend has errors of its own
            _LOGGER.debug("Writing to the port raised %s", type(err).__name__)
            self.ended.set()

    async def close(self) -> None:
        """Close the port, whatever state it is in."""
        self.on_data = None
        self.ended.set()
        with suppress(Exception):  # a broken connection raises its error once more
            self._transport.abort()  # close() can hang on rfc2217
            await asyncio.wait_for(self._transport.wait_closed(), CLOSE_TIMEOUT)

    @override
    def data_received(self, data: bytes) -> None:
        self._greeting += data[: _GREETING_KEPT - len(self._greeting)]
        if self.on_data:
            self.on_data(data)

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        self.ended.set()


async def try_port(device: str, baud_rate: int) -> None:
    """Open a port and close it again, or raise why it does not open."""
    await (await Connection.open(device, baud_rate)).close()
