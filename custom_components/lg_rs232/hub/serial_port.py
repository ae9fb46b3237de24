"""A hub's port on this machine: waiting for it, and telling it from a twin adapter."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_BAUD_RATE, DOMAIN
from ..lg.errors import LineDownError
from ..lg.line.address import is_by_id
from ..lg.line.connection import try_port
from .repairs import async_report_port, describe_hub, line_error

RETRY_INTERVAL = 5.0
_WAITING: HassKey[set[str]] = HassKey(f"{DOMAIN}_waiting_for_port")


@callback
def async_reload_when_port_opens(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Keep trying the port of a hub that is not ready.

    Home Assistant tries again too, but after pauses that grow to ten minutes.
    """
    waiting = hass.data.setdefault(_WAITING, set())

    async def wait() -> None:
        try:
            await _async_wait_for_port(hass, entry)
        finally:
            waiting.remove(entry.entry_id)

    if entry.entry_id not in waiting:
        waiting.add(entry.entry_id)
        hass.async_create_background_task(wait(), f"{DOMAIN} waiting for a port")


async def _async_wait_for_port(hass: HomeAssistant, entry: ConfigEntry) -> None:
    while True:
        await asyncio.sleep(RETRY_INTERVAL)
        async with entry.setup_lock:  # or a set-up would find the port busy
            if entry.state is not ConfigEntryState.SETUP_RETRY:
                return
            try:
                await try_port(entry.data[CONF_DEVICE], entry.data[CONF_BAUD_RATE])
            except LineDownError as err:
                async_report_port(hass, entry, err.key)
                continue
        hass.config_entries.async_schedule_reload(entry.entry_id)
        return


async def async_check_for_twin(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Report a hub that is stored under a by-id name which two adapters share.

    That name is made of an adapter's make and serial number, and goes to whichever
    adapter was found last.
    """
    device, issue = entry.data[CONF_DEVICE], line_error(hass, entry, "twin_adapter")
    if not is_by_id(device):
        issue.async_report(False)
        return
    ports = await usb.async_scan_serial_ports(hass)
    found = any(has_twin(port, ports) for port in ports if port.device == device)
    issue.async_report(found or None, describe_hub(entry))  # a twin may come back


def has_twin(port: usb.SerialDevice, ports: Sequence[usb.SerialDevice]) -> bool:
    """Whether another adapter would get the same by-id name.

    Only one of the two has that link. The ports of a multi-port adapter look alike too,
    but have a link each.
    """
    return any(
        replace(other, device=port.device, resolved_device=port.resolved_device) == port
        and not (is_by_id(other.device) and is_by_id(port.device))
        for other in ports
        if other is not port
    )
