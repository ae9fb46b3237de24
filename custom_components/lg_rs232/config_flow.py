"""Adding and reconfiguring a hub."""

from collections.abc import Mapping
from contextlib import AbstractAsyncContextManager
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigEntryState,
    ConfigFlowContext,
    ConfigFlowResult,
    ConfigSubentryData,
    ConfigSubentryFlow,
)
from homeassistant.const import (
    CONF_DEVICE,
    CONF_HOST,
    CONF_NAME,
    CONF_PORT,
    CONF_SCAN_INTERVAL,
)
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import (
    BooleanSelector,
    SerialPortSelector,
    TextSelector,
)

from .const import (
    CONF_BAUD_RATE,
    CONF_BROADCAST,
    CONF_ID_WIDTH,
    CONF_SET_ID,
    DEFAULT_SCAN_INTERVAL,
    DOMAIN,
    SUBENTRY_DISPLAY,
    is_wall,
)
from .flows.dhcp import DhcpFlow
from .flows.display import DisplayFlow
from .flows.fields import (
    ADVANCED,
    FormErrors,
    collapsed,
    dropdown,
    escape_markdown,
    field,
    number_box,
    optional_text,
)
from .flows.names import display_names, hubs, name_new_hub, port_title
from .flows.ports import async_stable_name
from .flows.search import (
    CONF_SET_IDS,
    SearchFlow,
    set_ids_of,
    temporary_line,
)
from .flows.wall import WallFlow
from .lg.display.search import search
from .lg.errors import InvalidInputError, LineDownError
from .lg.line.address import (
    LAN_PORT,
    host_of,
    is_by_id,
    network_url,
    parse_device,
    same_line,
)
from .lg.line.line import DEFAULT_BAUD_RATE, DEFAULT_ID_WIDTH, Line
from .lg.text import parse_set_ids

_NUMBERS = (CONF_BAUD_RATE, CONF_ID_WIDTH, CONF_SCAN_INTERVAL)
_BAUD_RATES = dropdown((2400, 4800, 9600, 19200, 38400, 57600, 115200))
_ID_WIDTHS = dropdown((2, 3), CONF_ID_WIDTH)
_SET_IDS = field(CONF_SET_IDS, "1", TextSelector())
_BAUD_RATE = field(CONF_BAUD_RATE, str(DEFAULT_BAUD_RATE), _BAUD_RATES)
_ID_WIDTH = field(CONF_ID_WIDTH, str(DEFAULT_ID_WIDTH), _ID_WIDTHS)

FORMS = {
    "serial": vol.Schema(
        {
            vol.Required(CONF_DEVICE): SerialPortSelector(),
            **_SET_IDS,
            **optional_text(CONF_NAME),
            **collapsed(ADVANCED, _BAUD_RATE | _ID_WIDTH),
        }
    ),
    "network": vol.Schema(
        {
            vol.Required(CONF_HOST): TextSelector(),
            **field(CONF_PORT, LAN_PORT, number_box(1, 65535)),
            **_SET_IDS,
            **optional_text(CONF_NAME),
            **collapsed(ADVANCED, _ID_WIDTH),
        }
    ),
}


def _reconfigure_form(now: Mapping[str, Any]) -> vol.Schema:
    # The port picker would mark a URL as an unknown item.
    port = SerialPortSelector() if host_of(now[CONF_DEVICE]) is None else TextSelector()
    return vol.Schema(
        field(CONF_DEVICE, now[CONF_DEVICE], port)
        | field(CONF_BAUD_RATE, str(now[CONF_BAUD_RATE]), _BAUD_RATES)
        | field(CONF_ID_WIDTH, str(now[CONF_ID_WIDTH]), _ID_WIDTHS)
        | field(CONF_SCAN_INTERVAL, now[CONF_SCAN_INTERVAL], number_box(1, 3600, "s"))
        | {
            vol.Optional(CONF_BROADCAST, default=now.get(CONF_BROADCAST, True)): (
                BooleanSelector()
            )
        }
    )


class LgConfigFlow(
    WallFlow,
    DhcpFlow,
    SearchFlow[ConfigFlowContext, ConfigFlowResult, str],
    domain=DOMAIN,
):
    """Sets up one line."""

    VERSION = 1

    def __init__(self) -> None:
        """Start with nothing typed."""
        self._form = "serial"
        self._typed: dict[str, Any] = {}
        self._data: dict[str, Any] = {}

    @classmethod
    @callback
    @override
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {} if is_wall(config_entry) else {SUBENTRY_DISPLAY: DisplayFlow}

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        return self.async_show_menu(step_id="user", menu_options=[*FORMS, "wall"])

    async def async_step_serial(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a serial port or a URL."""
        return await self._async_step_form("serial", user_input)

    async def async_step_network(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a gateway or a display's own network port."""
        return await self._async_step_form("network", user_input)

    async def _async_step_form(
        self, form: str, typed: dict[str, Any] | None
    ) -> ConfigFlowResult:
        self._form = form
        if typed is None:
            return self.show_form()
        self._typed, errors = typed, FormErrors()
        if form == "serial":
            with errors.at(CONF_DEVICE):
                device = await self._async_parse_device(typed[CONF_DEVICE])
        else:
            with errors.at(CONF_HOST):
                device = network_url(typed[CONF_HOST], int(typed[CONF_PORT]))
        with errors.at(CONF_SET_IDS):
            self.set_ids = parse_set_ids(typed[CONF_SET_IDS])
        if errors.by_field:
            return self.show_form(errors.by_field, errors.details)
        await self._async_abort_if_in_use(device)
        advanced = typed.get(ADVANCED, {})
        self._data = {
            CONF_DEVICE: device,
            CONF_BAUD_RATE: int(advanced.get(CONF_BAUD_RATE, DEFAULT_BAUD_RATE)),
            CONF_ID_WIDTH: int(advanced.get(CONF_ID_WIDTH, DEFAULT_ID_WIDTH)),
            CONF_SCAN_INTERVAL: DEFAULT_SCAN_INTERVAL,
        }
        return await self.async_step_search()

    @override
    def show_form(
        self,
        errors: dict[str, str] | None = None,
        details: dict[str, str] | None = None,
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=self._form,
            data_schema=self.add_suggested_values_to_schema(
                FORMS[self._form], self._typed
            ),
            errors=errors,
            description_placeholders=details,
        )

    @override
    def open_line(self) -> AbstractAsyncContextManager[Line]:
        return temporary_line(self._data)

    @override
    async def async_add(
        self, set_ids: list[int], options: Mapping[str, Any]
    ) -> ConfigFlowResult:
        device = self._data[CONF_DEVICE]
        await self._async_abort_if_in_use(device)  # by another flow
        typed = self._typed.get(CONF_NAME, "").strip()
        title, shared = (typed, typed) if typed else name_new_hub(self.hass, device)
        return self.async_create_entry(
            title=title,
            data={**self._data, CONF_NAME: shared} if shared else self._data,
            description_placeholders=self.describe(set_ids),
            subentries=[
                ConfigSubentryData(
                    subentry_type=SUBENTRY_DISPLAY,
                    title=name,
                    unique_id=str(set_id),
                    data={CONF_SET_ID: set_id, **options},
                )
                for set_id, name in display_names(set_ids, typed, shared).items()
            ],
        )

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change the port or how it is used. The displays keep their entities."""
        entry, errors = self._get_reconfigure_entry(), FormErrors()
        if is_wall(entry):
            return await self.async_step_reconfigure_wall()
        if user_input is not None:
            options = {key: int(user_input[key]) for key in _NUMBERS}
            if user_input[CONF_BROADCAST] != entry.data.get(CONF_BROADCAST, True):
                options[CONF_BROADCAST] = user_input[CONF_BROADCAST]
            with errors.at(CONF_DEVICE):
                device = await self._async_parse_device(user_input[CONF_DEVICE])
                return await self._async_move(entry, {CONF_DEVICE: device, **options})
        schema = _reconfigure_form(entry.data)
        return self.async_show_form(
            step_id="reconfigure",
            data_schema=self.add_suggested_values_to_schema(schema, user_input),
            errors=errors.by_field,
        )

    async def _async_move(
        self, entry: ConfigEntry, data: dict[str, Any]
    ) -> ConfigFlowResult:
        old, new = entry.data[CONF_DEVICE], data[CONF_DEVICE]
        was_loaded = entry.state is ConfigEntryState.LOADED
        owner = await self._async_owner(new)
        if owner and owner is not entry:
            raise InvalidInputError("already_configured")
        if not owner:  # the hub's own line is not opened a second time
            first = min(set_ids_of(entry), default=1)
            try:
                async with temporary_line(data) as line:
                    await search(line, [first], self.async_update_progress)
            except LineDownError as err:
                # An identical adapter may have taken the hub's by-id name. The busy
                # port is then the one that the hub itself holds.
                if not (err.key == "port_busy" and was_loaded and is_by_id(old)):
                    raise InvalidInputError(err.key) from err
        title = port_title(new) if entry.title == port_title(old) else entry.title
        result = self.async_update_and_abort(entry, title=title, data_updates=data)
        if not was_loaded:  # a loaded hub reloads itself
            self.hass.config_entries.async_schedule_reload(entry.entry_id)
        return result

    async def _async_parse_device(self, text: str) -> str:
        return await async_stable_name(self.hass, parse_device(text))

    async def _async_owner(self, device: str) -> ConfigEntry | None:
        """Return the hub that has this line, under whatever spelling."""
        for entry in hubs(self.hass):
            if await self.hass.async_add_executor_job(
                same_line, device, entry.data[CONF_DEVICE]
            ):
                return entry
        return None

    async def _async_abort_if_in_use(self, device: str) -> None:
        if owner := await self._async_owner(device):
            raise AbortFlow("already_configured", {"hub": escape_markdown(owner.title)})
