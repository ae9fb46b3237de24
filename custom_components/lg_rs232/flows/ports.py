"""The name under which a serial port is stored."""

from collections.abc import Sequence
import os
from pathlib import Path
import re

from homeassistant.components import usb
from homeassistant.core import HomeAssistant

from ..hub.serial_port import has_twin
from ..lg.line.address import is_by_id, is_local

BY_PATH = Path("/dev/serial/by-path")
# Unprogrammed chips count from 0001 or 1234, and copies of FTDI's share one number.
_SHARED_SERIAL_NUMBER = re.compile(r"\s*|[0-9]{1,4}|0+1?A?|0?123456\w*|A50285BI")


async def async_stable_name(hass: HomeAssistant, device: str) -> str:
    """Return a path that still leads to this adapter after it is plugged in again.

    A by-id name is made of the adapter's make and serial number, so two adapters with
    no number of their own share it. Those are named by their USB socket instead.
    """
    if not is_local(device):
        return device
    ports = await usb.async_scan_serial_ports(hass)
    return await hass.async_add_executor_job(_stable_name, device, ports)


def _stable_name(device: str, ports: Sequence[usb.SerialDevice]) -> str:
    real = os.path.realpath(device)
    if device != real and not is_by_id(device):
        return device  # a link that the user chose
    port = next((p for p in ports if os.path.realpath(p.device) == real), None)
    if port and _is_unique(port, ports):
        return port.device if is_by_id(port.device) else device
    links = (link for link in BY_PATH.glob("*") if os.path.realpath(link) == real)
    return str(min(links, default=device))


def _is_unique(port: usb.SerialDevice, ports: Sequence[usb.SerialDevice]) -> bool:
    # Home Assistant 2026.10 lacks this function.
    has_own_number = getattr(usb, "has_unique_serial_number", _has_own_number)
    return not has_twin(port, ports) and has_own_number(port)


def _has_own_number(port: usb.SerialDevice) -> bool:
    return not _SHARED_SERIAL_NUMBER.fullmatch(port.serial_number or "")
