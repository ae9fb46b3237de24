"""Failover order, factory reset, asking for the Set ID, and raw commands."""

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..lg.display.display import Display
from ..lg.errors import InvalidInputError, RefusedError
from ..lg.features import failover, maintenance
from ..lg.frames import Request
from . import fields
from .action import Action


def _check_confirmed(_display: Display, call: ServiceCall) -> None:
    if not call.data["confirm"]:
        raise InvalidInputError("reset_not_confirmed")


async def _factory_reset(display: Display, _confirmed: None) -> None:
    await maintenance.factory_reset(display)


async def _get_set_id(display: Display, _call: ServiceCall) -> ServiceResponse:
    return {"set_id": await maintenance.read_set_id(display)}


def _hex_text(group: object) -> str:
    """Refuse a number that YAML may have changed: 0x10, 020 and 16 all arrive as 16."""
    if isinstance(group, str) or (type(group) is int and 0 <= group < 8):
        return str(group)
    raise InvalidInputError("raw_data_is_number", value=group)


def _prepare_raw(display: Display, call: ServiceCall) -> tuple[Request, bool]:
    data = " ".join(map(_hex_text, call.data["data"]))
    request = maintenance.raw_request(
        display, call.data["command"], data, force=call.data["force"]
    )
    return request, call.return_response


async def _send_raw(
    display: Display, prepared: tuple[Request, bool]
) -> ServiceResponse:
    request, returns_response = prepared
    reply = await maintenance.send_raw(display, request)
    if not reply:
        return {"status": None, "data": None, "reply": None}
    if not reply.ok and not returns_response:
        raise RefusedError
    return {
        "status": "OK" if reply.ok else "NG",
        "data": reply.data,
        "reply": str(reply),
    }


ACTIONS = (
    Action(
        "set_failover_order",
        failover.set_order,
        {vol.Required("sources"): fields.names},
        prepare=lambda display, call: failover.find_sources(
            display, call.data["sources"]
        ),
    ),
    Action(
        "factory_reset",
        _factory_reset,
        {vol.Optional("confirm", default=False): fields.boolean},
        needs="factory_reset",
        prepare=_check_confirmed,
        admin_only=True,
    ),
    Action("get_set_id", _get_set_id, needs="set_id", response=SupportsResponse.ONLY),
    Action(
        "send_raw",
        _send_raw,
        {
            vol.Required("command"): cv.string,
            vol.Required("data"): cv.ensure_list,
            vol.Optional("force", default=False): fields.boolean,
        },
        prepare=_prepare_raw,
        response=SupportsResponse.OPTIONAL,
        admin_only=True,
    ),
)
