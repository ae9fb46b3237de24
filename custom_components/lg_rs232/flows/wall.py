"""Adding and reconfiguring a wall."""

import asyncio
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from math import isqrt
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_NAME, Platform, UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.selector import (
    EntitySelector,
    EntitySelectorConfig,
    TextSelector,
)

from ..const import CONF_DISPLAYS, CONF_MAX_TEMPERATURE, CONF_SET_ID, DOMAIN, is_wall
from ..hub.devices import async_device_of
from ..hub.directory import Member, async_get_directory
from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.errors import InvalidInputError, LgError
from ..lg.features import tiling
from ..lg.line.jobs import Priority
from ..wall.const import (
    CONF_COLUMNS,
    CONF_NATURAL_MODE,
    CONF_ROWS,
    DEFAULTS,
    NATURAL_MODES,
)
from ..wall.grid import MAX_SIDE, ORDERS, Grid
from .fields import ADVANCED, FormErrors, collapsed, dropdown, field, number_box

CONF_ORDER = "order"
DEFAULT_NAME = "Video wall"
REREADING_TIME = 1.5  # for tile IDs that are known; those that it misses stay as known
READING_TIME = 25.0  # for the others, which is enough for 225 on one line

_DISPLAYS = EntitySelectorConfig(
    integration=DOMAIN, domain=Platform.MEDIA_PLAYER, multiple=True, reorder=True
)


def _form(now: Mapping[str, Any]) -> vol.Schema:
    side = number_box(1, MAX_SIDE)
    natural_mode = dropdown(NATURAL_MODES, CONF_NATURAL_MODE)
    temperature = number_box(30, 120, UnitOfTemperature.CELSIUS)
    return vol.Schema(
        field(CONF_NAME, now[CONF_NAME], TextSelector())
        | field(CONF_COLUMNS, now[CONF_COLUMNS], side)
        | field(CONF_ROWS, now[CONF_ROWS], side)
        | field(CONF_ORDER, ORDERS[0], dropdown(ORDERS, "wall_order"))
        | field(CONF_DISPLAYS, now[CONF_DISPLAYS], EntitySelector(_DISPLAYS))
        | collapsed(
            ADVANCED,
            field(CONF_NATURAL_MODE, now[CONF_NATURAL_MODE], natural_mode)
            | field(CONF_MAX_TEMPERATURE, now[CONF_MAX_TEMPERATURE], temperature),
        )
    )


class WallFlow(ConfigFlow):
    """The steps of the config flow that are about walls."""

    _shown: Mapping[str, Any]

    async def async_step_wall(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a wall, starting from the displays that are in none."""
        errors = FormErrors()
        if user_input is None:
            if len(async_get_directory(self.hass).members) < 2:
                return self.async_abort(reason="too_few_displays")
            self._shown = await _async_propose(self.hass)
        elif wall := self._read_wall(user_input, errors):
            return self.async_create_entry(
                title=wall.pop(CONF_NAME), data=wall, description="wall"
            )
        return self._show_wall_form("wall", user_input, errors)

    async def async_step_reconfigure_wall(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change a wall. It keeps its entities and its saved layouts."""
        entry, errors = self._get_reconfigure_entry(), FormErrors()
        device = async_device_of(self.hass, entry)
        if user_input is None:
            directory = async_get_directory(self.hass)
            members = [directory[key] for key in entry.data[CONF_DISPLAYS]]
            self._shown = entry.data | {
                CONF_NAME: (device and device.name_by_user) or entry.title,
                CONF_DISPLAYS: [m.entity_id for m in members if m.entity_id],
            }
        elif wall := self._read_wall(user_input, errors):
            name = wall.pop(CONF_NAME)
            if device and device.name_by_user != name:
                dr.async_get(self.hass).async_update_device(
                    device.id, name_by_user=None
                )
            return self.async_update_reload_and_abort(
                entry, title=name, data=wall, reason="wall_reconfigured"
            )
        return self._show_wall_form("reconfigure_wall", user_input, errors)

    def _show_wall_form(
        self, step_id: str, typed: Mapping[str, Any] | None, errors: FormErrors
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(_form(self._shown), typed),
            errors=errors.by_field,
            description_placeholders=errors.details,
        )

    def _read_wall(
        self, typed: Mapping[str, Any], errors: FormErrors
    ) -> dict[str, Any] | None:
        """Return the name and the entry's data, unless there are mistakes."""
        grid = Grid(round(typed[CONF_COLUMNS]), round(typed[CONF_ROWS]))
        with errors.at(CONF_NAME):
            if not (name := typed[CONF_NAME].strip()):
                raise InvalidInputError("wall_name_missing")
        with errors.at(CONF_DISPLAYS):
            subentry_ids = _subentry_ids(self.hass, typed[CONF_DISPLAYS])
            tiling.check_count(grid.columns, grid.rows, len(subentry_ids))
            if len(subentry_ids) < 2:
                raise InvalidInputError("wall_too_small")
        if errors.by_field:
            return None
        advanced = {**self._shown, **typed.get(ADVANCED, {})}
        return {
            CONF_NAME: name,
            CONF_DISPLAYS: grid.in_reading_order(subentry_ids, typed[CONF_ORDER]),
            CONF_COLUMNS: grid.columns,
            CONF_ROWS: grid.rows,
            CONF_NATURAL_MODE: advanced[CONF_NATURAL_MODE],
            CONF_MAX_TEMPERATURE: round(advanced[CONF_MAX_TEMPERATURE]),
        }


def _subentry_ids(hass: HomeAssistant, entity_ids: Sequence[str]) -> list[str]:
    subentry_ids: list[str] = []
    for entity_id in entity_ids:
        if not (member := async_get_directory(hass).by_player(entity_id)):
            raise InvalidInputError("not_a_display", entity_id=entity_id)
        if member.subentry_id in subentry_ids:
            raise InvalidInputError("wall_repeated", display=member.name)
        subentry_ids.append(member.subentry_id)
    return subentry_ids


async def _async_propose(hass: HomeAssistant) -> dict[str, Any]:
    """Fill the form with a wall of the displays that are in none yet."""
    walls = [e for e in hass.config_entries.async_entries(DOMAIN) if is_wall(e)]
    taken = {subentry_id for wall in walls for subentry_id in wall.data[CONF_DISPLAYS]}
    free = [
        member
        for member in _by_set_id(hass)
        if member.subentry_id not in taken
        and member.entity_id
        and (member.coordinator or member.stopped)
    ]
    displays = [member.display for member in free if member.display]
    await _read_tile_ids(displays, REREADING_TIME)
    await _read_tile_ids([d for d in displays if _is_unread(d)], READING_TIME)
    tile_ids = {member: tile_id for member in free if (tile_id := _tile_id(member))}
    if len(set(tile_ids.values())) == len(tile_ids):
        free = sorted(tile_ids, key=tile_ids.__getitem__) + [
            member for member in free if member not in tile_ids
        ]
    grid = _likely_grid(free)
    return DEFAULTS | {
        CONF_NAME: f"{DEFAULT_NAME} {len(walls) + 1}" if walls else DEFAULT_NAME,
        CONF_DISPLAYS: [member.entity_id for member in free],
        CONF_COLUMNS: grid.columns,
        CONF_ROWS: grid.rows,
    }


def _by_set_id(hass: HomeAssistant) -> list[Member]:
    """List all displays by Set ID, and hub by hub if hubs use the same Set IDs."""
    members = async_get_directory(hass).members.values()
    ordered = sorted(members, key=lambda member: member.options[CONF_SET_ID])
    if len({member.options[CONF_SET_ID] for member in members}) < len(members):
        hubs = [member.hub for member in members]
        ordered.sort(key=lambda member: hubs.index(member.hub))
    return ordered


async def _read_tile_ids(displays: Sequence[Display], time_limit: float) -> None:
    async def read(display: Display) -> None:
        if display.power.status is not Status.ON or "tile_id" not in display.settings:
            return
        ask = partial(display.read, priority=Priority.FOLLOW_UP, tries=1)
        with suppress(LgError):
            if (
                "tile_layout" not in display.settings
                or await ask("tile_layout") != "off"
            ):
                await ask("tile_id")

    with suppress(TimeoutError):
        async with asyncio.timeout(time_limit):
            await asyncio.gather(*map(read, displays))


def _is_unread(display: Display) -> bool:
    """Whether a display may hold a tile ID that is not known."""
    is_single = display.values.get("tile_layout") == "off"
    return not is_single and display.current("tile_id") is None


def _tile_id(member: Member) -> int | None:
    display = member.display
    if not display or display.values.get("tile_layout") == "off":
        return None
    return tile_id if isinstance(tile_id := display.current("tile_id"), int) else None


def _likely_grid(members: Sequence[Member]) -> Grid:
    """Return the size that a panel holds if it fits, or else the squarest one."""
    count = max(len(members), 2)
    for member in members:
        tile = tiling.held(member.display) if member.display else None
        if tile and tile.count == count:
            return Grid(tile.columns, tile.rows)
    rows = max(n for n in range(1, isqrt(count) + 1) if count % n == 0)
    return Grid(min(count // rows, MAX_SIDE), min(rows, MAX_SIDE))
