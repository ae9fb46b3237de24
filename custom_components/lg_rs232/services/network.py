"""A display's network settings."""

from collections.abc import Sequence
from ipaddress import IPv4Address

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import network
from ..lg.text import parse_ipv4, parse_netmask, tidy
from .action import Action
from .fields import one_of

_STATIC = ("address", "netmask", "gateway")

type _Addresses = tuple[network.StaticAddress | None, IPv4Address | None]


async def _get_network(display: Display, _call: ServiceCall) -> ServiceResponse:
    return dict(await network.get(display))


def _static_address(call: ServiceCall) -> network.StaticAddress | None:
    typed = {key: call.data[key] for key in _STATIC if call.data.get(key)}
    address, slash, prefix = tidy(typed.get("address", "")).partition("/")
    if slash:  # as in 192.0.2.10/24
        typed.setdefault("netmask", prefix)
    if len(typed) != (len(_STATIC) if call.data["mode"] == "manual" else 0):
        raise InvalidInputError("network_fields")
    if not typed:
        return None
    netmask = parse_netmask(typed["netmask"])
    if slash and parse_netmask(prefix) != netmask:
        raise InvalidInputError(
            "two_netmasks", address=typed["address"], netmask=netmask
        )
    return network.StaticAddress(
        parse_ipv4(address), netmask, parse_ipv4(typed["gateway"])
    )


async def _addresses(
    targets: Sequence[DisplayCoordinator], call: ServiceCall
) -> list[_Addresses]:
    dns = parse_ipv4(call.data["dns"]) if call.data.get("dns") else None
    if (static := _static_address(call)) and len(targets) > 1:
        names = ", ".join(target.display.name for target in targets)
        raise InvalidInputError("address_shared", displays=names)
    return [(static, dns)] * len(targets)


async def _set_network(display: Display, addresses: _Addresses) -> None:
    await network.configure(display, *addresses)


ACTIONS = (
    Action(
        "get_network",
        _get_network,
        needs="network",
        response=SupportsResponse.ONLY,
        admin_only=True,
    ),
    Action(
        "set_network",
        _set_network,
        {
            vol.Required("mode"): one_of(
                ("auto", "manual"),
                {
                    "dhcp": "auto",
                    "automatic": "auto",
                    "static": "manual",
                    "fixed": "manual",
                },
            ),
            **{vol.Optional(key): cv.string for key in (*_STATIC, "dns")},
        },
        needs="network",
        prepare_all=_addresses,
        admin_only=True,
    ),
)
