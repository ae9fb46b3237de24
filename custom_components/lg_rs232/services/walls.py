"""Tile mode and video walls."""

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..errors import user_action
from ..lg.display.display import Display
from ..lg.features import tiling
from .action import Action
from .fields import whole_number
from .targets import find_display

# The real limits depend on the profile, and are checked with it in the message.
_SIZE: VolDictType = {
    vol.Required("columns"): whole_number(1, 99),
    vol.Required("rows"): whole_number(1, 99),
    vol.Optional("natural_mode"): cv.boolean,
}


def _tile(call: ServiceCall) -> tiling.Tile:
    data = call.data
    return tiling.Tile(
        data["columns"], data["rows"], data.get("tile_id"), data.get("natural_mode")
    )


async def _set_tile_mode(display: Display, call: ServiceCall) -> None:
    await tiling.set_tile(display, _tile(call))


async def _configure_wall(call: ServiceCall) -> None:
    await _check_permission(call)
    displays = [
        find_display(call.hass, entity_id) for entity_id in call.data["displays"]
    ]
    with user_action(displays[0].line, displays[0].name):
        await tiling.configure_wall(displays, _tile(call))


async def _check_permission(call: ServiceCall) -> None:
    """Do what Home Assistant does for a target, which cannot keep an order."""
    if not call.context.user_id:
        return
    user = await call.hass.auth.async_get_user(call.context.user_id)
    for entity_id in call.data["displays"]:
        if not user or not user.permissions.check_entity(entity_id, POLICY_CONTROL):
            raise Unauthorized(
                call.context, entity_id=entity_id, permission=POLICY_CONTROL
            )


@callback
def async_register_configure_wall(hass: HomeAssistant) -> None:
    """Register the one action that has no target."""
    displays = vol.All(cv.entity_ids, vol.Length(min=1))
    schema = vol.Schema({vol.Required("displays"): displays, **_SIZE})
    hass.services.async_register(DOMAIN, "configure_wall", _configure_wall, schema)


ACTIONS = (
    Action(
        "set_tile_mode",
        _set_tile_mode,
        {**_SIZE, vol.Optional("tile_id"): whole_number(1, 225)},
        check=lambda display, call: tiling.check(display, _tile(call)),
    ),
)
