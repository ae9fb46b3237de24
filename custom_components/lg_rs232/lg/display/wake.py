"""Wake-on-LAN."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
import logging
import re
import socket

from ..errors import InvalidInputError
from ..line.address import host_of, parse_host
from ..text import tidy

_LOGGER = logging.getLogger(__name__)

WAKE_PORT = 9
_EVERYONE = "255.255.255.255"


def parse_mac(text: str) -> str:
    """Read a MAC address in any of the usual spellings."""
    digits = re.sub(r"[\s:.-]", "", tidy(text)).lower()
    if not re.fullmatch("[0-9a-f]{12}", digits):
        raise InvalidInputError("bad_mac")
    return bytes.fromhex(digits).hex(":")


def wake_targets(device: str, chosen: str | None) -> list[tuple[str, int]]:
    """Return where packets go: the chosen address, or the host and the subnet."""
    if chosen:
        return [parse_host(chosen, WAKE_PORT)]
    return [(host, WAKE_PORT) for host in (host_of(device), _EVERYONE) if host]


@dataclass(frozen=True)
class Waker:
    """Sends one display's magic packet."""

    mac: str
    targets: Sequence[tuple[str, int]]

    async def wake(self) -> None:
        """Send the packet. Only the display coming up shows that it arrived."""
        await asyncio.to_thread(self._send)

    def _send(self) -> None:
        packet = b"\xff" * 6 + bytes.fromhex(self.mac.replace(":", "")) * 16
        for host, port in self.targets:
            family = socket.AF_INET6 if ":" in host else socket.AF_INET
            try:
                with socket.socket(family, socket.SOCK_DGRAM) as sender:
                    sender.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
                    sender.sendto(packet, (host, port))
            except OSError as err:
                _LOGGER.debug("Could not send Wake-on-LAN to %s: %s", host, err)
