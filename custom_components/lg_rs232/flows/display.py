"""Adding displays to a hub, and reconfiguring one."""

from collections.abc import Mapping
from contextlib import AbstractAsyncContextManager, nullcontext
from types import MappingProxyType
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowContext,
    SubentryFlowResult,
)
from homeassistant.const import CONF_DEVICE, CONF_MAC, CONF_NAME
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    TextSelector,
)

from ..const import (
    AUTO,
    CONF_ASSUMED_STATE,
    CONF_CLOSED_DAYS,
    CONF_PROFILE,
    CONF_SET_ID,
    SUBENTRY_DISPLAY,
)
from ..hub.devices import async_device_of, async_rename_display
from ..hub.hub import LgConfigEntry
from ..lg.errors import InvalidInputError
from ..lg.line.line import Line
from ..lg.profiles import PROFILES
from ..lg.profiles.profile import Profile
from ..lg.text import format_set_ids, parse_set_ids
from .fields import FormErrors, field, optional_text
from .names import display_names, shared_name
from .opening_hours import edited_hours, hours_fields, shared_hours
from .options import SECTIONS, OptionsForm, known_options
from .search import CONF_SET_IDS, SearchFlow, set_ids_of, temporary_line
from .sources import SOURCES, parse_sources, source_fields, sources_to_form

# The box has no limits, so that a Set ID out of range gets our own explanation.
_SET_ID = NumberSelector(NumberSelectorConfig(mode=NumberSelectorMode.BOX))


class DisplayFlow(
    ConfigSubentryFlow,
    SearchFlow[SubentryFlowContext, SubentryFlowResult, tuple[str, str]],
):
    """Adds displays to a hub, or changes the options of one display."""

    def __init__(self) -> None:
        """Start with nothing typed."""
        self._typed: dict[str, Any] = {}
        self._options: dict[str, Any] = {}

    @property
    def _entry(self) -> LgConfigEntry:
        return self._get_entry()

    @property
    def _taken(self) -> set[int]:
        return set_ids_of(self._entry)

    @property
    def _new_options(self) -> OptionsForm:
        return OptionsForm({}, None, self._entry.data[CONF_DEVICE])

    def _names(self, set_ids: list[int], typed: Mapping[str, Any]) -> dict[int, str]:
        shared = shared_name(self.hass, self._entry, set_ids)
        return display_names(set_ids, typed.get(CONF_NAME, "").strip(), shared)

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask which displays to add. Set IDs that the hub already has are skipped."""
        if user_input is None:
            return self.show_form()
        self._typed, errors = user_input, FormErrors()
        self._options = self._new_options.parse(user_input, errors)
        with errors.at(CONF_SET_IDS):
            asked = parse_set_ids(user_input[CONF_SET_IDS])
            self.set_ids = sorted(set(asked) - self._taken)
            if not self.set_ids:
                raise InvalidInputError("set_id_in_use", value=format_set_ids(asked))
            if len(self.set_ids) > 1 and self._options.get(CONF_MAC):
                errors.by_field[CONF_SET_IDS] = "mac_for_several"
        if errors.by_field:
            return self.show_form(errors.by_field, errors.details)
        if self._options.get(CONF_ASSUMED_STATE):  # a search would find nothing
            return await self.async_add(self.set_ids, {})
        return await self.async_step_search()

    @override
    def show_form(
        self,
        errors: dict[str, str] | None = None,
        details: dict[str, str] | None = None,
    ) -> SubentryFlowResult:
        free = min(set(range(1, len(self._taken) + 2)) - self._taken)
        schema = vol.Schema(
            field(CONF_SET_IDS, str(free), TextSelector())
            | optional_text(CONF_NAME)
            | self._new_options.fields(hours={}, sources={})
        )
        return self.async_show_form(
            step_id="user",
            data_schema=self.add_suggested_values_to_schema(schema, self._typed),
            errors=errors,
            description_placeholders=details,
        )

    @override
    def open_line(self) -> AbstractAsyncContextManager[Line]:
        """Use a loaded hub's own line: most ports allow only one connection."""
        if self._entry.state is ConfigEntryState.LOADED:
            return nullcontext(self._entry.runtime_data.line)
        return temporary_line(self._entry.data)

    @override
    async def async_add(
        self, set_ids: list[int], options: Mapping[str, Any]
    ) -> SubentryFlowResult:
        names = self._names(set_ids, self._typed)
        options = {**self._options, **options}
        *others, last = set_ids  # a flow can return only one subentry
        for set_id in others:
            subentry = ConfigSubentry(
                subentry_type=SUBENTRY_DISPLAY,
                title=names[set_id],
                unique_id=str(set_id),
                data=MappingProxyType({CONF_SET_ID: set_id, **options}),
            )
            self.hass.config_entries.async_add_subentry(self._entry, subentry)
        return self.async_create_entry(
            title=names[last],
            unique_id=str(last),
            data={CONF_SET_ID: last, **options},
            description_placeholders=self.describe(set_ids),
        )

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change one display. Its entities stay: they belong to the subentry."""
        subentry, errors = self._get_reconfigure_subentry(), FormErrors()
        now, (profile, label) = known_options(subentry.data), self._in_use(subentry)
        options = OptionsForm(now, profile, self._entry.data[CONF_DEVICE])
        if user_input is not None:
            data = options.parse(user_input, errors)
            data |= self._parse_changes(user_input, now, profile, errors)
            if not errors.by_field:
                set_id = data[CONF_SET_ID]
                name = self._names([set_id], user_input)[set_id]
                result = self.async_update_and_abort(
                    self._entry, subentry, title=name, unique_id=str(set_id), data=data
                )
                async_rename_display(self.hass, self._entry, subentry)
                return result
        device = async_device_of(self.hass, self._entry, subentry)
        name = (device and device.name_by_user) or subentry.title
        schema = vol.Schema(
            field(CONF_NAME, name, TextSelector())
            | field(CONF_SET_ID, now[CONF_SET_ID], _SET_ID)
            | options.fields(hours_fields(self.hass), source_fields(profile, now))
        )
        stored = {key: value for key, value in now.items() if value is not None}
        sections = dict.fromkeys(SECTIONS, stored) | {SOURCES: sources_to_form(now)}
        shown = sections | (user_input or shared_hours([now]))
        return self.async_show_form(
            step_id="reconfigure",
            data_schema=self.add_suggested_values_to_schema(schema, shown),
            errors=errors.by_field,
            description_placeholders={"profile": label or "-", **errors.details},
        )

    def _parse_changes(
        self,
        typed: Mapping[str, Any],
        now: Mapping[str, Any],
        profile: Profile | None,
        errors: FormErrors,
    ) -> dict[str, Any]:
        """Return the Set ID, opening hours and sources that are to be stored."""
        data: dict[str, Any] = {}
        with errors.at(CONF_SET_ID):
            (data[CONF_SET_ID],) = parse_set_ids(
                str(typed[CONF_SET_ID]).removesuffix(".0")
            )
            if data[CONF_SET_ID] in self._taken - {now[CONF_SET_ID]}:
                raise InvalidInputError("set_id_in_use", value=data[CONF_SET_ID])
        with errors.at(CONF_CLOSED_DAYS):
            data |= edited_hours(now, shown=now, typed=typed)
        with errors.at("base"):
            if SOURCES in typed:
                chosen = PROFILES.get(typed[CONF_PROFILE], profile)
                data |= parse_sources(typed[SOURCES], chosen)
        return data

    def _in_use(self, subentry: ConfigSubentry) -> tuple[Profile | None, str | None]:
        """Return the display's profile, and how to describe it."""
        loaded = self._entry.state is ConfigEntryState.LOADED
        running = self._entry.runtime_data.coordinators if loaded else {}
        if coordinator := running.get(subentry.subentry_id):
            return coordinator.display.profile, coordinator.display.profile_label
        profile = PROFILES.get(subentry.data.get(CONF_PROFILE, AUTO))
        return profile, profile.label if profile else None
