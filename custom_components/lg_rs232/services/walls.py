"""Tile mode and video walls."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import voluptuous as vol

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..coordinator import DisplayCoordinator
from ..errors import group_action, invalid_input
from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import layouts, tiling
from ..targets.actions import async_targeted_walls, find_display
from ..targets.permissions import async_require_control
from ..wall.wall import Wall, async_running_walls, wall_of
from .action import Action
from .fields import boolean, explained, whole_number
from .labels import value_labels

# The real limits depend on the profile, and are checked with it in the message.
_SIZE: VolDictType = {
    vol.Required("columns"): whole_number(1, 99),
    vol.Required("rows"): whole_number(1, 99),
    vol.Optional("natural_mode"): boolean,
}


def _tile(call: ServiceCall) -> tiling.Tile:
    data = call.data
    return tiling.Tile(
        data["columns"], data["rows"], data.get("tile_id"), data.get("natural_mode")
    )


@contextmanager
def _showing_on_walls(hass: HomeAssistant) -> Iterator[None]:
    """Have the walls show a change of tiles by the time that the action returns."""
    try:
        yield
    finally:
        for wall in async_running_walls(hass):
            wall.async_sum_up()


async def _set_tile(display: Display, call: ServiceCall) -> None:
    with _showing_on_walls(call.hass):
        await tiling.set_tile(display, _tile(call))


async def _check_tile(
    targets: Sequence[DisplayCoordinator], call: ServiceCall
) -> list[ServiceCall]:
    tile, displays = _tile(call), [target.display for target in targets]
    for display in displays:
        with display.named_in_errors():
            tiling.check(display, tile)
    if tile.tile_id and tile.count > 1 and len(displays) > 1:
        names = ", ".join(display.name for display in displays)
        raise InvalidInputError("tile_id_shared", tile_id=tile.tile_id, displays=names)
    return [call] * len(displays)


async def _configure_wall(call: ServiceCall) -> None:
    entity_ids = call.data["displays"]
    await async_require_control(call, entity_ids)
    displays = [find_display(call.hass, entity_id) for entity_id in entity_ids]
    with group_action(displays, displays[0].name), _showing_on_walls(call.hass):
        await layouts.configure_wall(displays, _tile(call))


async def _targeted_walls(call: ServiceCall) -> list[Wall]:
    """Return the walls in a target. Displays are left out: they share its area."""
    entries = await async_targeted_walls(call)
    running = [entry for entry in entries if entry.state is ConfigEntryState.LOADED]
    if not running:
        raise invalid_input("not_a_wall")
    return [wall_of(entry) for entry in running]


async def _save_layout(call: ServiceCall) -> None:
    for wall in await _targeted_walls(call):
        await wall.async_save_layout(call.data[CONF_NAME], value_labels("layout"))


async def _delete_layout(call: ServiceCall) -> None:
    for wall in await _targeted_walls(call):
        await wall.async_delete_layout(call.data[CONF_NAME])


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the actions that are not aimed at single displays."""
    # A list, because a target cannot keep an order.
    displays = vol.All(cv.entity_ids, vol.Length(min=1))
    schema = explained(vol.Schema({vol.Required("displays"): displays, **_SIZE}))
    hass.services.async_register(DOMAIN, "configure_wall", _configure_wall, schema)
    named = explained(
        cv.make_entity_service_schema({vol.Required(CONF_NAME): cv.string})
    )
    hass.services.async_register(DOMAIN, "save_layout", _save_layout, named)
    hass.services.async_register(DOMAIN, "delete_layout", _delete_layout, named)


ACTIONS = (
    Action(
        "set_tile_mode",
        _set_tile,
        {**_SIZE, vol.Optional("tile_id"): whole_number(1, 225)},
        prepare_all=_check_tile,
    ),
)
