"""Failover order, factory reset and raw commands."""

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..lg.display.display import Display
from ..lg.errors import InvalidInputError, RefusedError
from ..lg.features import maintenance
from .action import Action
from .fields import names


def _check_failover_order(display: Display, call: ServiceCall) -> None:
    maintenance.failover_request(display, call.data["sources"])


async def _set_failover_order(display: Display, call: ServiceCall) -> None:
    await maintenance.set_failover_order(display, call.data["sources"])


async def _factory_reset(display: Display, call: ServiceCall) -> None:
    if not call.data["confirm"]:
        raise InvalidInputError("reset_not_confirmed")
    await maintenance.factory_reset(display)


def _hex_text(group: object) -> str:
    """Refuse a number that YAML may have changed: 0x10, 020 and 16 all arrive as 16."""
    if isinstance(group, str) or (type(group) is int and 0 <= group < 8):
        return str(group)
    raise InvalidInputError("raw_data_is_number", value=group)


async def _send_raw(display: Display, call: ServiceCall) -> ServiceResponse:
    data = " ".join(map(_hex_text, call.data["data"]))
    reply = await maintenance.send_raw(
        display, call.data["command"], data, force=call.data["force"]
    )
    if not reply.ok and not call.return_response:
        raise RefusedError
    return {
        "status": "OK" if reply.ok else "NG",
        "data": reply.data,
        "reply": str(reply),
    }


ACTIONS = (
    Action(
        "set_failover_order",
        _set_failover_order,
        {vol.Required("sources"): names},
        check=_check_failover_order,
    ),
    Action(
        "factory_reset",
        _factory_reset,
        {vol.Optional("confirm", default=False): cv.boolean},
        needs="factory_reset",
        admin_only=True,
    ),
    Action(
        "send_raw",
        _send_raw,
        {
            vol.Required("command"): cv.string,
            vol.Required("data"): cv.ensure_list,
            vol.Optional("force", default=False): cv.boolean,
        },
        response=SupportsResponse.OPTIONAL,
        admin_only=True,
    ),
)
