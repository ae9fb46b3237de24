"""The name under which a USB adapter is stored."""

import asyncio
import os
from unittest.mock import patch

import pytest

from homeassistant.components import usb
from tests.site import display

from .driver import add_hub, reconfigure_hub


class Udev:
    """Keeps links as udev does: a shared by-id name goes to the newest adapter."""

    def __init__(self, root):
        self.by_id = root / "by-id" / "usb-1a86_USB_Serial-if00-port0"
        self.by_path = root / "by-path"
        self.by_id.parent.mkdir()
        self.by_path.mkdir()
        self.serial_numbers = {}

    def add(self, port, socket, serial_number=None):
        real = os.path.realpath(port.device)
        self.serial_numbers[real] = serial_number
        self.by_id.unlink(missing_ok=True)
        self.by_id.symlink_to(real)
        (self.by_path / socket).symlink_to(real)
        return real

    def scan(self):
        return [
            usb.USBDevice(
                device=str(self.by_id) if str(self.by_id.resolve()) == real else real,
                resolved_device=real,
                vid="1A86",
                pid="7523",
                serial_number=serial_number,
                manufacturer=None,
                description="USB Serial",
            )
            for real, serial_number in self.serial_numbers.items()
        ]


@pytest.fixture
def udev(tmp_path, enable_custom_integrations):
    udev = Udev(tmp_path)
    with (
        patch("homeassistant.components.usb.scan_serial_ports", udev.scan),
        patch("custom_components.lg_rs232.flows.ports.BY_PATH", udev.by_path),
    ):
        yield udev


@pytest.mark.parametrize("picked", [False, True])
@pytest.mark.parametrize(
    ("serial_number", "folder"),
    [(None, "by-path"), ("0001", "by-path"), ("FT4ZQ1X7", "by-id")],
)
async def test_the_stored_name(hass, plug, udev, serial_number, folder, picked):
    typed = udev.add(await plug(display()), "usb-1", serial_number)
    flow = await add_hub(hass, device=str(udev.by_id) if picked else typed)
    assert f"/{folder}/" in flow["data"]["device"]


@pytest.mark.parametrize("serial_number", [None, "FT4ZQ1X7"])
async def test_twins_keep_to_their_displays(hass, plug, udev, serial_number):
    ports = [await plug(display()), await plug(display())]
    typed = [udev.add(p, f"usb-{n}", serial_number) for n, p in enumerate(ports)]
    hub = (await add_hub(hass, device=typed[1], name="Bar"))["result"]
    await add_hub(hass, device=typed[0], name="Lobby")

    udev.by_id.unlink()  # after a restart, the other one is found last
    udev.by_id.symlink_to(typed[0])
    await hass.config_entries.async_reload(hub.entry_id)
    await asyncio.sleep(3)
    target = {"entity_id": "media_player.bar"}
    await hass.services.async_call("media_player", "turn_off", target, blocking=True)
    assert [port.chain[1].on for port in ports] == [True, False]


@pytest.mark.parametrize("twin", [False, True])
async def test_reconfigure_replaces_a_shared_name(hass, plug, build, udev, twin):
    port = await plug(display())
    real, port.device = udev.add(port, "usb-1"), str(udev.by_id)
    site = await build(port=port, settle=2)
    if twin:
        udev.add(await plug(display()), "usb-2")
    flow = await reconfigure_hub(hass, site.entry)
    await flow.submit(device=real if twin else port.device)
    await asyncio.sleep(3)
    assert site.entry.data["device"] == str(udev.by_path / "usb-1")
    assert site.state() == "on"
