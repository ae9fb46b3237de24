"""Wake-on-LAN."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from ipaddress import IPv4Address, IPv4Network
import logging
import socket

from ..errors import InvalidInputError, LgError
from ..line.address import host_of
from ..text import parse_host

_LOGGER = logging.getLogger(__name__)

WAKE_PORT = 9
_EVERYONE = "255.255.255.255"

type Targets = Callable[[], list[tuple[str, int]]]


def _local_networks() -> list[IPv4Network]:
    import ifaddr  # noqa: PLC0415 - Home Assistant has it, and only it wakes displays

    return [
        IPv4Network((ip.ip, ip.network_prefix), strict=False)
        for adapter in ifaddr.get_adapters()
        for ip in adapter.ips
        if not ip.is_IPv6
    ]


def _broadcast_addresses(host: str | None) -> list[str]:
    """Return the broadcast address of the host's network, or else of every network."""
    address = None
    with suppress(OSError):
        address = IPv4Address(socket.gethostbyname(host)) if host else None
    return [
        str(network.broadcast_address)
        for network in _local_networks()
        if network.num_addresses > 2
        if (address in network if address else not network.is_loopback)
    ]


def _find_targets(host: str | None, chosen: str | None) -> list[tuple[str, int]]:
    if chosen:
        try:
            return [parse_host(chosen, WAKE_PORT)]
        except InvalidInputError as err:  # an older release stored it unchecked
            raise LgError("wake_not_sent", address=chosen, reason="invalid") from err
    # A sleeping display may not answer ARP, which a packet to its own address needs,
    # and a broadcast to everyone leaves only by the default route.
    hosts = dict.fromkeys((host, *_broadcast_addresses(host), _EVERYONE))
    return [(each, WAKE_PORT) for each in hosts if each]


def wake_targets(device: str, chosen: str | None) -> Targets:
    """Return a function that finds the addresses anew, since networks come and go."""
    return partial(_find_targets, host_of(device), chosen)


class Waker:
    """Sends one display's magic packet. Nothing acknowledges the packet."""

    def __init__(self, mac: str, targets: Targets) -> None:
        """Start with nothing sent."""
        self.mac = mac
        # Why the last packet did not leave this machine at all.
        self.not_sent: LgError | None = None
        self._targets = targets

    @property
    def failure(self) -> LgError:
        """The error for a display that did not come up."""
        return self.not_sent or LgError("wake_failed")

    async def wake(self) -> None:
        """Send the packet. A failure is only recorded: the power command may work."""
        error = await asyncio.to_thread(self._send_all)
        if error and not self.not_sent:
            _LOGGER.warning(
                "Wake-on-LAN could not be sent to %(address)s: %(reason)s",
                error.details,
            )
        self.not_sent = error

    def _send_all(self) -> LgError | None:
        try:
            errors = [self._send(host, port) for host, port in self._targets()]
        except LgError as err:
            return err
        return errors[0] if all(errors) else None

    def _send(self, host: str, port: int) -> LgError | None:
        packet = b"\xff" * 6 + bytes.fromhex(self.mac.replace(":", "")) * 16
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            with socket.socket(family, socket.SOCK_DGRAM) as sender:
                sender.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
                sender.sendto(packet, (host, port))
        except OSError as err:
            _LOGGER.debug("Could not send Wake-on-LAN to %s: %s", host, err)
            return LgError("wake_not_sent", address=host, reason=err.strerror)
        return None
