"""A display's wired network settings. Addresses travel as twelve decimal digits."""

from dataclasses import dataclass
from ipaddress import IPv4Address, IPv4Network
import re

from ..display.display import Display
from ..errors import InvalidInputError, LgError
from ..frames import ANY_SIZE, Kind, Request
from .change import change

_STAGED_ADDRESS, _STAGED_DNS, _ACTIVE = "sn 80", "sn 81", "sn 82"
_FIELDS = ("address", "netmask", "gateway", "dns")
_MODES = {"00": "auto", "01": "manual"}


@dataclass(frozen=True)
class StaticAddress:
    """A manual configuration."""

    address: IPv4Address
    netmask: IPv4Address
    gateway: IPv4Address

    def __post_init__(self) -> None:
        """Refuse what would leave the display unreachable."""
        try:
            subnet = IPv4Network(f"{self.address}/{self.netmask}", strict=False)
        except ValueError as err:
            raise InvalidInputError("bad_netmask", netmask=self.netmask) from err
        if subnet.netmask != self.netmask:
            raise InvalidInputError("bad_netmask", netmask=self.netmask)
        if self.gateway not in subnet and not self.gateway.is_unspecified:
            raise InvalidInputError("bad_gateway", gateway=self.gateway, subnet=subnet)


async def get(display: Display) -> dict[str, str | None]:
    """Return the addresses in use, and their mode if that can be told."""
    await display.ready_for("network")
    active = await display.send(Request.read(display.set_id, _ACTIVE, range(48, 53)))
    digits = active.payload[-48:]
    if not digits.isdecimal():
        raise LgError("unreadable_reply")
    octets = [str(int(octet)) for octet in re.findall("...", digits)]
    mode = None
    request = Request.read(display.set_id, _STAGED_ADDRESS, ANY_SIZE)
    if staged := await display.ask_if_offered(request):
        mode = _MODES.get(staged.payload[:2])
        # The mode is the staged one, which may never have been applied.
        if mode == "manual" and staged.payload[2:38] != digits[:36]:
            mode = None
    return {"mode": mode} | {
        name: ".".join(octets[4 * index : 4 * index + 4])
        for index, name in enumerate(_FIELDS)
    }


async def configure(
    display: Display, static: StaticAddress | None, dns: IPv4Address | None
) -> None:
    """Stage the settings, then apply them. No static address means DHCP."""
    mode = "00"
    if static:
        mode = f"01 {_digits(static.address, static.netmask, static.gateway)}"
    steps = [(_STAGED_ADDRESS, mode)]
    if dns:
        steps += [(_STAGED_DNS, _digits(dns)), (_ACTIVE, "81")]

    async def work() -> None:
        # The address is applied last, because that may cut the line that we are on.
        for address, data in (*steps, (_ACTIVE, "80")):
            await display.send(
                Request(display.set_id, address, data, Kind.EVENT, ANY_SIZE)
            )

    await change([display], work, needs="network")


def _digits(*addresses: IPv4Address) -> str:
    return " ".join("".join(f"{octet:03}" for octet in a.packed) for a in addresses)
