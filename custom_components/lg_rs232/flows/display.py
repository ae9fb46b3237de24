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
from homeassistant.const import CONF_MAC, CONF_NAME
from homeassistant.helpers.selector import BooleanSelector, TextSelector

from ..const import (
    AUTO,
    CONF_KEEP_CLOCK,
    CONF_PROFILE,
    CONF_REVERSED_MUTE,
    CONF_SET_ID,
    CONF_TUNER,
    CONF_WAKE_ADDRESS,
    SUBENTRY_DISPLAY,
)
from ..hub import LgConfigEntry
from ..lg.display.wake import WAKE_PORT
from ..lg.errors import InvalidInputError
from ..lg.features.channels import TUNERS
from ..lg.frames import MAX_SET_ID
from ..lg.line.line import Line
from ..lg.profiles import PROFILES
from ..lg.profiles.profile import Profile
from ..lg.text import format_set_ids, parse_host, parse_mac, parse_set_ids
from .fields import (
    ADVANCED,
    Fields,
    FormErrors,
    collapsed,
    dropdown,
    field,
    number_box,
    optional_text,
)
from .search import (
    CONF_SET_IDS,
    SearchFlow,
    default_name,
    set_ids_of,
    temporary_line,
)
from .sources import parse_sources, source_fields, sources_to_form

SOURCES = "sources"
_PROFILES = dropdown((AUTO, *PROFILES), CONF_PROFILE)
_TUNERS = dropdown((AUTO, *TUNERS), CONF_TUNER)
_DEFAULTS = {CONF_PROFILE: AUTO, CONF_KEEP_CLOCK: False, CONF_REVERSED_MUTE: False}


def _option_fields(data: Mapping[str, Any], extra: Fields) -> Fields:
    """Return the fields that both forms have, defaulting to a display's settings."""
    now = {**_DEFAULTS, CONF_TUNER: AUTO, **data}
    tuner = field(CONF_TUNER, now[CONF_TUNER], _TUNERS)
    return (
        field(CONF_PROFILE, now[CONF_PROFILE], _PROFILES)
        | optional_text(CONF_MAC)
        | field(CONF_KEEP_CLOCK, now[CONF_KEEP_CLOCK], BooleanSelector())
        | field(CONF_REVERSED_MUTE, now[CONF_REVERSED_MUTE], BooleanSelector())
        | extra
        | collapsed(ADVANCED, tuner | optional_text(CONF_WAKE_ADDRESS))
    )


def _parse_options(typed: Mapping[str, Any], errors: FormErrors) -> dict[str, Any]:
    data = {key: typed[key] for key in _DEFAULTS}
    with errors.at(CONF_MAC):
        mac = typed.get(CONF_MAC, "").strip()
        data[CONF_MAC] = parse_mac(mac) if mac else None
    if advanced := typed.get(ADVANCED):
        address = advanced.get(CONF_WAKE_ADDRESS, "").strip()
        data |= {CONF_TUNER: advanced[CONF_TUNER], CONF_WAKE_ADDRESS: address or None}
        with errors.at("base"):  # a field inside a section cannot show an error
            if address:
                parse_host(address, WAKE_PORT)
    return data


class DisplayFlow(
    ConfigSubentryFlow,
    SearchFlow[SubentryFlowContext, SubentryFlowResult, tuple[str, str]],
):
    """Adds displays, or changes one."""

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

    def _default_name(self, set_id: int) -> str:
        return default_name(self.hass, self._entry.title, set_id)

    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask which displays to add. Those that the hub has already are passed over."""
        if user_input is None:
            return self.show_form()
        self._typed, errors = user_input, FormErrors()
        self._options = _parse_options(user_input, errors)
        with errors.at(CONF_SET_IDS):
            asked = parse_set_ids(user_input[CONF_SET_IDS])
            self.set_ids = sorted(set(asked) - self._taken)
            if not self.set_ids:
                raise InvalidInputError("set_id_in_use", value=format_set_ids(asked))
            if len(self.set_ids) > 1 and self._options.get(CONF_MAC):
                errors.by_field[CONF_MAC] = "mac_for_several"
        if errors.by_field:
            return self.show_form(errors.by_field, errors.details)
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
            | _option_fields({}, extra={})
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
    async def async_add(self, set_ids: list[int]) -> SubentryFlowResult:
        name = self._typed.get(CONF_NAME, "").strip()

        def title(set_id: int) -> str:
            if not name:
                return self._default_name(set_id)
            return f"{name} {set_id}" if len(set_ids) > 1 else name

        *others, last = set_ids  # a flow can return only one
        for set_id in others:
            subentry = ConfigSubentry(
                subentry_type=SUBENTRY_DISPLAY,
                title=title(set_id),
                unique_id=str(set_id),
                data=MappingProxyType({CONF_SET_ID: set_id, **self._options}),
            )
            self.hass.config_entries.async_add_subentry(self._entry, subentry)
        return self.async_create_entry(
            title=title(last),
            unique_id=str(last),
            data={CONF_SET_ID: last, **self._options},
            description_placeholders=self.describe(set_ids),
        )

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change one display. Its entities stay: they belong to the subentry."""
        subentry, errors = self._get_reconfigure_subentry(), FormErrors()
        now, (profile, label) = subentry.data, self._in_use(subentry)
        if user_input is not None:
            set_id = int(user_input[CONF_SET_ID])
            data = {CONF_SET_ID: set_id, **_parse_options(user_input, errors)}
            with errors.at(CONF_SET_ID):
                if set_id in self._taken - {now[CONF_SET_ID]}:
                    raise InvalidInputError("set_id_in_use", value=set_id)
            with errors.at("base"):
                if SOURCES in user_input:
                    chosen = PROFILES.get(user_input[CONF_PROFILE], profile)
                    data |= parse_sources(user_input[SOURCES], chosen)
            if not errors.by_field:
                return self.async_update_and_abort(
                    self._entry,
                    subentry,
                    title=user_input[CONF_NAME].strip() or self._default_name(set_id),
                    unique_id=str(set_id),
                    data_updates=data,
                )
        schema = vol.Schema(
            field(CONF_NAME, subentry.title, TextSelector())
            | field(CONF_SET_ID, now[CONF_SET_ID], number_box(1, MAX_SET_ID))
            | _option_fields(now, collapsed(SOURCES, source_fields(profile, now)))
        )
        stored = {key: value for key, value in now.items() if value is not None}
        shown = user_input or {
            **stored,
            SOURCES: sources_to_form(now),
            ADVANCED: stored,
        }
        return self.async_show_form(
            step_id="reconfigure",
            data_schema=self.add_suggested_values_to_schema(schema, shown),
            errors=errors.by_field,
            description_placeholders={"profile": label or "-", **errors.details},
        )

    def _in_use(self, subentry: ConfigSubentry) -> tuple[Profile | None, str | None]:
        """Return the display's profile, and how to describe it."""
        loaded = self._entry.state is ConfigEntryState.LOADED
        running = self._entry.runtime_data.coordinators if loaded else {}
        if coordinator := running.get(subentry.subentry_id):
            return coordinator.display.profile, coordinator.profile_label
        profile = PROFILES.get(subentry.data.get(CONF_PROFILE, AUTO))
        return profile, profile.label if profile else None
