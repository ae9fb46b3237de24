"""Adding and reconfiguring a wall: a form, and then its result as a grid to check."""

from collections.abc import Mapping, Sequence
from itertools import batched
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import CONF_NAME, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.selector import (
    EntitySelector,
    EntitySelectorConfig,
    TextSelector,
)

from ..const import CONF_DISPLAYS, CONF_MAX_TEMPERATURE, DOMAIN, is_wall
from ..hub.devices import async_device_of
from ..hub.directory import Member, async_get_directory
from ..lg.errors import InvalidInputError
from ..lg.features import tiling
from ..wall.const import (
    CONF_COLUMNS,
    CONF_NATURAL_MODE,
    CONF_ROWS,
    DEFAULTS,
    NATURAL_MODES,
)
from ..wall.grid import MAX_SIDE, ORDERS, Grid
from .fields import (
    ADVANCED,
    TEMPERATURE,
    FormErrors,
    collapsed,
    dropdown,
    escape_markdown,
    expanded,
    field,
    number_box,
)
from .opening_hours import edited_hours, hours_fields, hours_of, shared_hours
from .wall_proposal import async_propose

# Stored only so that the form can list the panels as they were entered. The entry's
# `displays` are always in reading order, which is the default for this key.
CONF_ORDER = "order"
READING_ORDER = ORDERS[0]
# A section, so that a form submitted without it differs from one with cleared fields.
OPENING_HOURS = "opening_hours"
DEFAULT_NAME = "Video wall"

_DISPLAYS = EntitySelectorConfig(
    integration=DOMAIN, domain=Platform.MEDIA_PLAYER, multiple=True, reorder=True
)


class WallFlow(ConfigFlow):
    """The steps of the config flow that are about walls."""

    _initial: Mapping[str, Any]  # what the form opened with
    _submitted: Mapping[str, Any]
    _wall_data: dict[str, Any]

    async def async_step_wall(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a wall, starting from the likeliest one."""
        if user_input is not None:
            return await self._async_submit_wall(user_input)
        if len(async_get_directory(self.hass).members) < 2:
            return self.async_abort(reason="too_few_displays")
        self._initial, self._submitted = await _async_new_wall(self.hass), {}
        return self._show_wall_form(FormErrors())

    async def async_step_reconfigure_wall(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change a wall. It keeps its entities and its saved layouts."""
        if user_input is not None:
            return await self._async_submit_wall(user_input)
        entry = self._get_reconfigure_entry()
        self._initial, self._submitted = _stored_wall(self.hass, entry), {}
        return self._show_wall_form(FormErrors())

    async def async_step_check_wall(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show where each panel will be, before anything is saved."""
        grid = _markdown_grid(self._panels(), self._wall_data[CONF_COLUMNS])
        return self.async_show_menu(
            step_id="check_wall",
            menu_options=["save_wall", "change_wall"],
            description_placeholders={"grid": grid},
        )

    async def async_step_change_wall(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go back to the form, as it was submitted."""
        return self._show_wall_form(FormErrors())

    async def async_step_save_wall(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Store the wall, and give its panels their opening hours."""
        # Check again: a display may have been changed while the grid was showing.
        errors = FormErrors()
        self._read_wall(errors)
        if errors.by_field:
            return self._show_wall_form(errors)
        self._save_hours()
        name, data = self._submitted[CONF_NAME].strip(), self._wall_data
        if self.source != SOURCE_RECONFIGURE:
            return self.async_create_entry(title=name, data=data, description="wall")
        entry = self._get_reconfigure_entry()
        device = async_device_of(self.hass, entry)
        if device and device.name_by_user != name:
            dr.async_get(self.hass).async_update_device(device.id, name_by_user=None)
        return self.async_update_reload_and_abort(
            entry, title=name, data=data, reason="wall_reconfigured"
        )

    async def _async_submit_wall(self, typed: Mapping[str, Any]) -> ConfigFlowResult:
        self._submitted, errors = typed, FormErrors()
        self._read_wall(errors)
        if errors.by_field:
            return self._show_wall_form(errors)
        return await self.async_step_check_wall()

    def _show_wall_form(self, errors: FormErrors) -> ConfigFlowResult:
        schema = _form(self.hass, self._initial)
        shown = {OPENING_HOURS: self._initial[OPENING_HOURS], **self._submitted}
        return self.async_show_form(
            step_id="reconfigure_wall" if self.source == SOURCE_RECONFIGURE else "wall",
            data_schema=self.add_suggested_values_to_schema(schema, shown),
            errors=errors.by_field,
            description_placeholders=errors.details,
            last_step=False,
        )

    def _read_wall(self, errors: FormErrors) -> None:
        """Turn the submitted form into the entry's data, or collect its mistakes."""
        typed = self._submitted
        grid = Grid(round(typed[CONF_COLUMNS]), round(typed[CONF_ROWS]))
        with errors.at(CONF_NAME):
            if not typed[CONF_NAME].strip():
                raise InvalidInputError("wall_name_missing")
        with errors.at(CONF_DISPLAYS):
            subentry_ids = _subentry_ids(self.hass, typed[CONF_DISPLAYS])
            tiling.check_count(grid.columns, grid.rows, len(subentry_ids))
            if len(subentry_ids) < 2:
                raise InvalidInputError("wall_too_small")
        if errors.by_field:
            return
        advanced = {**self._initial, **typed.get(ADVANCED, {})}
        self._wall_data = {
            CONF_DISPLAYS: grid.in_reading_order(subentry_ids, typed[CONF_ORDER]),
            CONF_ORDER: typed[CONF_ORDER],
            CONF_COLUMNS: grid.columns,
            CONF_ROWS: grid.rows,
            CONF_NATURAL_MODE: advanced[CONF_NATURAL_MODE],
            CONF_MAX_TEMPERATURE: round(advanced[CONF_MAX_TEMPERATURE]),
        }
        with errors.at("base"):  # a field inside a section cannot show an error
            for panel in self._panels():
                self._hours_for(panel)

    def _panels(self) -> list[Member]:
        directory = async_get_directory(self.hass)
        return [directory[key] for key in self._wall_data[CONF_DISPLAYS]]

    def _hours_for(self, panel: Member) -> dict[str, Any]:
        if (typed := self._submitted.get(OPENING_HOURS)) is None:
            return hours_of(panel.options)
        return edited_hours(panel.options, self._initial[OPENING_HOURS], typed)

    def _save_hours(self) -> None:
        for panel in self._panels():
            hours = self._hours_for(panel)
            if panel.hub and hours != hours_of(panel.options):
                self.hass.config_entries.async_update_subentry(
                    panel.hub,
                    panel.hub.subentries[panel.subentry_id],
                    data={**panel.options, **hours},
                )


def _form(hass: HomeAssistant, now: Mapping[str, Any]) -> vol.Schema:
    side = number_box(1, MAX_SIDE)
    natural_mode = dropdown(NATURAL_MODES, CONF_NATURAL_MODE)
    return vol.Schema(
        field(CONF_NAME, now[CONF_NAME], TextSelector())
        | field(CONF_COLUMNS, now[CONF_COLUMNS], side)
        | field(CONF_ROWS, now[CONF_ROWS], side)
        | field(CONF_ORDER, now[CONF_ORDER], dropdown(ORDERS, "wall_order"))
        | field(CONF_DISPLAYS, now[CONF_DISPLAYS], EntitySelector(_DISPLAYS))
        | expanded(OPENING_HOURS, hours_fields(hass))
        | collapsed(
            ADVANCED,
            field(CONF_NATURAL_MODE, now[CONF_NATURAL_MODE], natural_mode)
            | field(CONF_MAX_TEMPERATURE, now[CONF_MAX_TEMPERATURE], TEMPERATURE),
        )
    )


async def _async_new_wall(hass: HomeAssistant) -> dict[str, Any]:
    """Return the values that the form for a new wall opens with."""
    walls = [e for e in hass.config_entries.async_entries(DOMAIN) if is_wall(e)]
    taken = {subentry_id for wall in walls for subentry_id in wall.data[CONF_DISPLAYS]}
    members = async_get_directory(hass).members.values()
    grid, panels = await async_propose(
        [member for member in members if member.subentry_id not in taken]
    )
    return {
        **DEFAULTS,
        CONF_NAME: f"{DEFAULT_NAME} {len(walls) + 1}" if walls else DEFAULT_NAME,
        CONF_COLUMNS: grid.columns,
        CONF_ROWS: grid.rows,
        CONF_ORDER: READING_ORDER,
        **_panel_values(panels),
    }


def _stored_wall(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, Any]:
    """Return the values that the form for an existing wall opens with."""
    directory, device = async_get_directory(hass), async_device_of(hass, entry)
    grid = Grid(entry.data[CONF_COLUMNS], entry.data[CONF_ROWS])
    order = entry.data.get(CONF_ORDER, READING_ORDER)
    subentry_ids = entry.data[CONF_DISPLAYS]
    list_positions = grid.in_reading_order(range(len(subentry_ids)), order)
    as_entered = sorted(zip(list_positions, subentry_ids, strict=True))
    return {
        **entry.data,
        CONF_NAME: (device and device.name_by_user) or entry.title,
        CONF_ORDER: order,
        **_panel_values([directory[subentry_id] for _, subentry_id in as_entered]),
    }


def _panel_values(panels: Sequence[Member]) -> dict[str, Any]:
    """Return the form's values that come from the panels that still exist."""
    panels = [panel for panel in panels if panel.entity_id]
    return {
        CONF_DISPLAYS: [panel.entity_id for panel in panels],
        OPENING_HOURS: shared_hours([panel.options for panel in panels]),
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


def _markdown_grid(panels: Sequence[Member], columns: int) -> str:
    """Return a table of the panels' names, headed by the numbers of the columns."""
    names = [escape_markdown(panel.name or "") for panel in panels]
    heading = [str(column + 1) for column in range(columns)]
    rows = [heading, ["---"] * columns, *batched(names, columns, strict=True)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
