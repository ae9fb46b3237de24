"""A display's own LAN port: finding its MAC address, and following its IP address."""

import asyncio
from contextlib import suppress
from ipaddress import ip_address
import logging
from pathlib import Path
import socket

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_DEVICE, CONF_MAC
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import format_mac
from homeassistant.helpers.importlib import async_import_module

from ..const import DOMAIN, is_wall
from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.display.search import search
from ..lg.display.values import wait_until
from ..lg.errors import LgError, NoReplyError, RefusedError
from ..lg.features import network
from ..lg.line.address import host_of, is_lan_port, without_padding

_LOGGER = logging.getLogger(__name__)

ARP_TABLE = Path("/proc/net/arp")
_ARP_COMPLETE = 0x2
PORT_CLOSING_TIME = 60.0  # from when a display says that it is off
RETRY_INTERVAL = 300.0


def mac_of_port(entry: ConfigEntry) -> str | None:
    """Return the MAC address of the display whose LAN port a hub uses, if known."""
    if is_wall(entry) or not is_lan_port(entry.data[CONF_DEVICE]):
        return None
    macs = [mac for s in entry.subentries.values() if (mac := s.data.get(CONF_MAC))]
    return macs[0] if len(macs) == 1 else None


async def async_find_mac(hass: HomeAssistant, coordinator: DisplayCoordinator) -> None:
    """Store the MAC address of a hub's only display, once it is beyond doubt.

    A gateway may listen on the same port number as a display does. So the display has
    to report the address that we connect to as its own. If it cannot report its
    address, the proof is that the port closes when the display goes into standby.
    """
    display, entry = coordinator.display, coordinator.config_entry
    host = host_of(entry.data[CONF_DEVICE]) or ""
    while True:
        await wait_until(
            [display],
            lambda: display.power.status is Status.ON and bool(display.profile),
        )
        with suppress(OSError, LgError):
            address = await hass.async_add_executor_job(socket.gethostbyname, host)
            if mac := await _async_mac_at(hass, address):
                own = await _own_address(display)
                if own not in (None, address):
                    return
                if own or await _closes_port_in_standby(display):
                    break
                continue
        await asyncio.sleep(RETRY_INTERVAL)
    _LOGGER.info("Found the MAC address of %s, for Wake-on-LAN", display.name)
    subentry = coordinator.subentry
    hass.config_entries.async_update_subentry(
        entry, subentry, data={**subentry.data, CONF_MAC: mac}
    )


async def _own_address(display: Display) -> str | None:
    """Return the IP address that a display says it has, if it can tell."""
    if "network" in display.settings:
        with suppress(NoReplyError, RefusedError):
            return (await network.get(display))["address"]
    return None


async def _closes_port_in_standby(display: Display) -> bool:
    """Wait for the next standby, and return whether the port closed with it."""
    power, link = display.power, display.line.link
    await wait_until([display], lambda: not power.on)
    # Without a reply that says "off", this may be a gateway that has failed.
    if link.outage or not power.evidence.responding:
        return False
    with suppress(TimeoutError):
        async with asyncio.timeout(PORT_CLOSING_TIME):
            await wait_until([display], lambda: bool(link.outage or power.on))
    return bool(link.outage) and not power.on


async def async_follow_address(hass: HomeAssistant, mac: str, address: str) -> None:
    """Point the hub of the display with this MAC address at its new IP address."""
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    by_mac = {mac_of_port(entry): entry for entry in entries}
    if not (entry := by_mac.get(format_mac(mac))):
        return
    device = without_padding(entry.data[CONF_DEVICE])
    old = host_of(device) or ""
    if old == address or not _is_ipv4(old):  # a host name needs no update
        return
    if entry.state is ConfigEntryState.LOADED and entry.runtime_data.line.link.is_open:
        holder = await _async_mac_at(hass, old)
        if holder and holder not in by_mac:
            return  # the hub is a gateway that uses the port number of a display
        is_reassigned = holder not in (None, format_mac(mac))
        if not is_reassigned and await _is_answering(entry):
            return  # the report is stale
    _LOGGER.info("%s has moved from %s to %s", entry.title, old, address)
    hass.config_entries.async_update_entry(
        entry,
        title=entry.title.replace(f"{old}:", f"{address}:"),
        data={**entry.data, CONF_DEVICE: device.replace(old, address)},
    )


async def _is_answering(entry: ConfigEntry) -> bool:
    """Ask now, because a connection to an address that has gone still seems open."""
    if entry.state is not ConfigEntryState.LOADED:
        return False
    line = entry.runtime_data.line
    with suppress(LgError):
        return bool(await search(line, sorted(line.set_ids)))
    return False


def _is_ipv4(host: str) -> bool:
    try:
        return ip_address(host).version == 4
    except ValueError:
        return False


async def _async_mac_at(hass: HomeAssistant, address: str) -> str | None:
    """Return the MAC address at an IP address, from ARP or else DHCP discovery."""
    macs = await hass.async_add_executor_job(_read_arp_table)
    if address not in macs and "dhcp" in hass.config.components:
        # Importing it is slow, and needs packages that only it installs.
        dhcp = await async_import_module(hass, "homeassistant.components.dhcp")
        seen = dhcp.async_discovered_service_info(hass)
        found = [format_mac(info.macaddress) for info in seen if info.ip == address]
        return found[0] if len(found) == 1 else None  # several: the IP was reassigned
    mac = macs.get(address)
    # A router or Wi-Fi bridge that does proxy ARP has its MAC at several addresses.
    return mac if list(macs.values()).count(mac or "") == 1 else None


def _read_arp_table() -> dict[str, str]:
    try:
        _heading, *rows = ARP_TABLE.read_text().splitlines()
    except OSError:
        return {}
    return {
        address: mac
        for address, _type, flags, mac, *_ in map(str.split, rows)
        if int(flags, 16) & _ARP_COMPLETE
    }
