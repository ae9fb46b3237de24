"""Diagnostics, in the format of `lg/report.py`."""

from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_MAC, CONF_NAME
from homeassistant.core import HomeAssistant

from .const import CONF_CLOSED_DAYS, CONF_SCHEDULE, CONF_WAKE_ADDRESS, is_wall
from .hub.hub import LgConfigEntry
from .lg.report import describe_line, transport_of

# A calendar's entity id is often made from an email address.
_PRIVATE = {
    CONF_CLOSED_DAYS,
    CONF_DEVICE,
    CONF_MAC,
    CONF_NAME,
    CONF_SCHEDULE,
    CONF_WAKE_ADDRESS,
}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LgConfigEntry
) -> dict[str, Any]:
    """Describe a hub. No path shows: a by-id one holds the adapter's serial number."""
    if is_wall(entry):
        return {"wall": async_redact_data(entry.data, _PRIVATE)}
    transport = transport_of(entry.data[CONF_DEVICE])
    settings = {
        "hub": {**async_redact_data(entry.data, _PRIVATE), "transport": transport}
    }
    if entry.state is not ConfigEntryState.LOADED:
        return settings
    hub = entry.runtime_data
    options = {
        coordinator.display: async_redact_data(coordinator.subentry.data, _PRIVATE)
        for coordinator in hub.coordinators.values()
    }
    return settings | describe_line(hub.line, options)
