"""A hub's devices, its port, and what it logs."""

import asyncio
import json
import socket
from unittest.mock import patch

import pytest
import serialx
from serialx.platforms.serial_socket import SocketSerialTransport

from homeassistant.helpers import device_registry as dr, entity_registry as er

from .site import ALL, DOMAIN, PLAYER, display, fails, hub_entry, player, until


def device_of(hass, entity_id=PLAYER):
    return dr.async_get(hass).async_get(
        er.async_get(hass).async_get(entity_id).device_id
    )


async def disable(hass, entity_id, by=dr.DeviceEntryDisabler.USER):
    dr.async_get(hass).async_update_device(
        device_of(hass, entity_id).id, disabled_by=by
    )
    await asyncio.sleep(15)


def logged(caplog):
    return [r.getMessage() for r in caplog.records if f".{DOMAIN}." in r.name]


async def test_nothing_is_addressed_to_a_disabled_display(hass, build):
    site = await build(display(1), display(2), display(3))
    features = site.attribute("supported_features", player(3))
    await disable(hass, player(3))
    for _ in range(2):
        site.chain.log.clear()
        await asyncio.sleep(15)
        await site.call("volume_set", ALL, volume_level=0.3)
        await asyncio.wait_for(site.call("turn_off", ALL), 5)
        await asyncio.wait_for(site.call("turn_on", ALL), 5)
        assert {each.request.split()[1] for each in site.chain.log} == {"01", "02"}
        await site.reload()

    site[3].switch(False)  # so that only its stored record can tell its features
    await disable(hass, player(3), by=None)
    assert site.state(player(3)) == "off"
    assert site.attribute("supported_features", player(3)) == features
    await asyncio.sleep(30)  # Home Assistant reloads once more, for the entities


async def test_device_pages(hass, build):
    site = await build(display(1), display(12), baud_rate=19200, settle=0)
    assert device_of(hass, player(12)).model_id == "Set ID 12"
    assert device_of(hass, ALL).model_id == f"{site.port.device}, 19200 baud"

    site = await build(display(2), via="gateway", settle=0)
    hub = dr.async_get(hass).async_get(device_of(hass, player(2)).via_device_id)
    assert hub.model_id == f"127.0.0.1:{site.port.port}"


@pytest.mark.parametrize("missing_for", [40, 1500])
async def test_a_port_that_was_missing_at_start(hass, plug, missing_for):
    port = await plug(display())
    await port.stop()
    entry = hub_entry(port.device, [1])
    entry.add_to_hass(hass)
    assert not await hass.config_entries.async_setup(entry.entry_id)
    await asyncio.sleep(missing_for)
    await port.start()
    await until(lambda: hass.states.is_state(PLAYER, "on"), within=15)


async def test_a_name_that_takes_long_to_look_up(hass, build, plug):
    port = await plug(display(), via="gateway")

    async def second_server_answers(host, number, **_):
        await asyncio.sleep(10.5)
        return [(socket.AF_INET, socket.SOCK_STREAM, 6, "", ("127.0.0.1", number))]

    entry = hub_entry(f"socket://localhost:{port.port}", [1])
    entry.add_to_hass(hass)
    with patch.object(hass.loop, "getaddrinfo", second_server_answers):
        assert await hass.config_entries.async_setup(entry.entry_id)
        assert await until(lambda: hass.states.is_state(PLAYER, "on"), within=15) > 10


async def test_a_stored_address_with_leading_zeros_is_decimal(hass, plug):
    entry = hub_entry("socket://127.000.000.010:4001", [1])
    entry.add_to_hass(hass)
    with patch("serialx.create_serial_connection", side_effect=OSError) as connect:
        assert await hass.config_entries.async_setup(entry.entry_id)
        await asyncio.sleep(1)
        assert await hass.config_entries.async_unload(entry.entry_id)
    assert connect.call_args.args[2] == "socket://127.0.0.10:4001"


class LibraryError(Exception):
    """Like aioesphomeapi's errors, this is no OSError."""


async def test_a_failed_write_ends_its_call_and_renews_the_link(build):
    site = await build(via="gateway")
    connections = site.port.connections
    with (
        patch.object(SocketSerialTransport, "write", side_effect=LibraryError),
        patch.object(SocketSerialTransport, "wait_closed", side_effect=LibraryError),
        fails("connection_closed"),
    ):
        await asyncio.wait_for(site.call("volume_set", volume_level=0.3), 10)
    await until(lambda: site.state() == "on", within=15)
    await site.call("volume_set", volume_level=0.4)
    assert site[1].values["kf"] == 40
    assert site.port.connections > connections


async def submit(hass, device):
    flows = hass.config_entries.flow
    result = await flows.async_init(DOMAIN, context={"source": "user"})
    for typed in ({"next_step_id": "serial"}, {"device": device, "set_ids": "1"}):
        result = await flows.async_configure(result["flow_id"], typed)
    await asyncio.sleep(10)
    if result["type"] != "form":
        result = await flows.async_configure(result["flow_id"])
    return result["errors"]


async def test_a_gateway_whose_adapter_is_unplugged(hass, plug):
    port = await plug(display(), via="gateway")
    port.adapter_unplugged = True
    assert await submit(hass, port.device) == {"base": "gateway_port_failed"}


async def test_an_esphome_url_without_the_library(hass, plug):
    port = await plug(display(), via="gateway")
    with patch.dict(serialx.common._REGISTERED_URI_HANDLERS):
        serialx.common._REGISTERED_URI_HANDLERS.pop("esphome://", None)
        errors = await submit(hass, f"esphome://127.0.0.1:{port.port}/?port_name=A")
    assert errors == {"base": "proxy_library_missing"}


async def test_a_silent_display_logs_one_line_each_way(build, caplog):
    site = await build(display(1), display(2, unplugged=True), settle=120)
    site[2].faults.unplugged = False
    await asyncio.sleep(120)
    assert logged(caplog) == [
        "LG display 2 does not answer, and is shown as off",
        "LG display 2 answers again",
    ]


async def test_a_profile_that_a_newer_release_detected(hass, build, hass_storage):
    site = await build(settle=3)
    await hass.config_entries.async_unload(site.entry.entry_id)
    key = f"lg_rs232.{site.entry.entry_id}"
    stored = json.dumps(hass_storage[key])
    assert '"profile": "signage"' in stored
    hass_storage[key] = json.loads(stored.replace('"signage"', '"future"'))
    assert await hass.config_entries.async_setup(site.entry.entry_id)
    await asyncio.sleep(5)
    assert site.attribute("source") == "HDMI 1"
