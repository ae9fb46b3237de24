"""A display's network settings."""

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import network
from .action import Action
from .fields import one_of

_STATIC = ("address", "netmask", "gateway")


async def _get_network(display: Display, _call: ServiceCall) -> ServiceResponse:
    return dict(await network.get(display))


async def _set_network(display: Display, call: ServiceCall) -> None:
    given = [
        network.parse_address(call.data[key]) for key in _STATIC if key in call.data
    ]
    if len(given) != (len(_STATIC) if call.data["mode"] == "manual" else 0):
        raise InvalidInputError("network_fields")
    dns = network.parse_address(call.data["dns"]) if "dns" in call.data else None
    await network.configure(
        display, network.StaticAddress(*given) if given else None, dns
    )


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
                ("auto", "manual"), {"dhcp": "auto", "static": "manual"}
            ),
            **{vol.Optional(key): cv.string for key in (*_STATIC, "dns")},
        },
        needs="network",
        admin_only=True,
    ),
)
