import asyncio
import logging
import random
from unittest.mock import PropertyMock, patch

import pytest

from homeassistant.setup import async_setup_component
from simulator import Chain, Gateway, LanPort, Pty

from .seeded import use_seeded_examples
from .site import MAC, Site, display, hub_entry
from .virtual_time import VirtualTime

collect_ignore = ["library"]  # those run in an environment of their own

use_seeded_examples()


def pytest_addoption(parser):
    parser.addoption("--soak", type=int, default=5000, help="exchanges in the soak")
    parser.addoption("--soak-seed", type=int, default=1)
    parser.addoption("--site-seeds", default="1-4", help="such as 7 or 1-20")
    parser.addoption("--site-weeks", type=int, default=3, help="weeks for each site")


@pytest.fixture(autouse=True)
def enable_event_loop_debug():
    """Replace the plugin's fixture, which makes every callback record a traceback."""


@pytest.fixture(autouse=True)
async def virtual_time(configure_event_loop):
    random.seed(0)  # Home Assistant staggers its polls at random
    clock = VirtualTime(asyncio.get_running_loop())
    yield
    clock.stop()


@pytest.fixture
async def plug(hass, enable_custom_integrations, socket_enabled, tmp_path, caplog):
    """Put displays behind a port: a pty, a gateway, or their own LAN port."""
    ports = []

    async def plug(*displays, via="pty", baud_rate=9600):
        chain = Chain(displays, baud_rate)
        match via:
            case "pty":
                port = Pty(chain, tmp_path / f"tty{len(ports)}")
            case "gateway":
                port = Gateway(chain)
            case "lan":
                port = LanPort(chain, MAC)
        await port.start()
        ports.append(port)
        return port

    caplog.set_level(logging.INFO)
    await async_setup_component(hass, "homeassistant", {})
    yield plug
    for entry in hass.config_entries.async_loaded_entries("lg_rs232"):
        assert await hass.config_entries.async_unload(entry.entry_id)
    for port in ports:
        await port.stop()
    crashes = [
        record.getMessage()
        for record in caplog.get_records("call")
        if record.exc_info and "lg_rs232" in record.name
    ]
    assert not crashes


@pytest.fixture
def build(hass, plug):
    """Set up a hub, and let it run for `settle` seconds. One signage is the default."""

    async def build(*displays, via="pty", options=None, settle=15, port=None, **data):
        port = port or await plug(*displays or [display()], via=via)
        if isinstance(port, LanPort):
            wake_address = f"127.0.0.1:{port.wake_port}"
            options = {"mac": MAC, "wake_address": wake_address, **(options or {})}
        entry = hub_entry(port.device, port.chain.displays, options, **data)
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        await asyncio.sleep(settle)
        return Site(hass, port.chain, port, entry)

    return build


@pytest.fixture
def all_entities():
    """Enable the entities that are disabled by default."""
    with patch(
        "homeassistant.helpers.entity.Entity.entity_registry_enabled_default",
        return_value=True,
        new_callable=PropertyMock,
    ):
        yield


@pytest.fixture
async def half_past_five(hass, freezer):
    """Stop the wall clock at Monday 2026-12-21 17:30:45 in Berlin."""
    await hass.config.async_set_time_zone("Europe/Berlin")
    freezer.move_to("2026-12-21 16:30:45+00:00")
    return freezer
