"""Diagnostics: enough to add a model that we have never seen, and nothing private.

The simulator replays these files, also those of older releases: add to the format, but
do not change it.
"""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_MAC, CONF_NAME
from homeassistant.core import HomeAssistant

from .const import CONF_CLOSED_DAYS, CONF_SCHEDULE, CONF_WAKE_ADDRESS, is_wall
from .coordinator import DisplayCoordinator
from .hub.hub import LgConfigEntry
from .lg.line.address import is_local

# A calendar's entity id is often made from an email address.
_PRIVATE = {
    CONF_CLOSED_DAYS,
    CONF_DEVICE,
    CONF_MAC,
    CONF_NAME,
    CONF_SCHEDULE,
    CONF_WAKE_ADDRESS,
    "serial_number",
}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: LgConfigEntry
) -> dict[str, Any]:
    """Describe a hub. No path shows: a by-id one holds the adapter's serial number."""
    if is_wall(entry):
        return {"wall": async_redact_data(entry.data, _PRIVATE)}
    device = entry.data[CONF_DEVICE]
    scheme = "serial" if is_local(device) else device.partition("://")[0]
    settings = {"hub": {**async_redact_data(entry.data, _PRIVATE), "transport": scheme}}
    if entry.state is not ConfigEntryState.LOADED:
        return settings
    hub = entry.runtime_data
    line = hub.line
    return settings | {
        "line": {
            "outage": line.link.outage,
            "connections": line.link.connections,
            "reply_time": line.pacing.reply_time,
            "gap": line.pacing.gap,
            "since_last_reply": line.traffic.symptom,
            **asdict(line.traffic.counters),
        },
        "displays": [
            _describe(coordinator) for coordinator in hub.coordinators.values()
        ],
        "exchanges": line.traffic.history(hass.loop.time()),
    }


def _describe(coordinator: DisplayCoordinator) -> dict[str, Any]:
    display = coordinator.display
    reads = {key: row.address for key, row in display.settings.items() if row.tier}
    description = {
        "options": dict(coordinator.subentry.data),
        "profile": display.profile.name if display.profile else None,
        "model": coordinator.identity[0],
        "on": display.power.on,
        "responding": display.power.evidence.responding,
        "values": dict(display.values),
        "refused": sorted(display.refused),
        "never_answered": sorted(reads.keys() - display.features),
        "last_answers": display.line.traffic.last_answers(display.set_id),
    }
    return async_redact_data(description, _PRIVATE) | {"reads": reads}
