"""Diagnostics and repair notices."""

import asyncio
import json
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from homeassistant.helpers import issue_registry as ir

from .site import DOMAIN, MAC, display, fails, hub_entry, until


def notices(hass):
    issues = ir.async_get(hass).issues
    return [issue.translation_key for key, issue in issues.items() if key[0] == DOMAIN]


async def test_diagnostics_describe_an_unknown_model(hass, hass_client, build):
    panel = display(refuses={"jm"})
    panel.values["dx"] = 0x42
    site = await build(panel)
    report = await get_diagnostics_for_config_entry(hass, hass_client, site.entry)

    (described,) = report["displays"]
    assert described["profile"] == "signage"
    assert "red_gain" in described["refused"]
    assert described["last_answers"]["dx"] == "x 01 OK42x"
    assert report["line"]["requests"] == pytest.approx(len(site.chain.log), abs=1)
    assert any(line.endswith("received a 01 OK01x") for line in report["exchanges"])


async def test_diagnostics_hold_nothing_private(hass, hass_client, build):
    site = await build(via="lan", settle=3)
    await site.act(
        "set_network",
        mode="manual",
        address="10.177.223.241",
        netmask="255.0.0.0",
        gateway="10.0.0.1",
        dns="156.147.35.18",
    )
    await site.ask("get_network")
    await site.act("send_key", key="7")
    await site.ask("send_raw", command="sn", data="a7 12 34")
    report = await get_diagnostics_for_config_entry(hass, hass_client, site.entry)

    text = json.dumps(report)
    assert "sent fy 01 ff" in text
    assert "sent sn 01 **" in text
    serial_number = site[1].readings["fy"]
    addresses = ["127.0.0.1", MAC, "010177223241", "156147035018", "10.177"]
    for secret in (
        serial_number,
        *addresses,
        "mc 01 17",
        "c 01 OK17",
        "12 34",
        "a71234",
    ):
        assert secret.lower() not in text.lower()


async def test_an_esphome_key_shows_nowhere(hass, hass_client, plug, caplog):
    entry = hub_entry("esphome://127.0.0.1:1/?port_name=tv&key=S3CRET", [1])
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    await until(lambda: "is down" in caplog.text)
    loaded = await get_diagnostics_for_config_entry(hass, hass_client, entry)
    await hass.config_entries.async_unload(entry.entry_id)
    unloaded = await get_diagnostics_for_config_entry(hass, hass_client, entry)

    assert loaded["hub"]["transport"] == "esphome"
    assert "S3CRET" not in json.dumps([loaded, unloaded]) + caplog.text


async def test_a_port_that_has_gone(hass, build):
    site = await build()
    await site.port.stop()
    await asyncio.sleep(3)
    assert notices(hass) == []
    await asyncio.sleep(15)
    assert notices(hass) == ["port_missing"]
    await site.port.start()
    await until(lambda: notices(hass) == [], within=10)


async def test_a_port_that_is_missing_at_start(hass, plug, tmp_path):
    entry = hub_entry(f"{tmp_path}/gone", [1])
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert notices(hass) == ["port_missing"]
    await hass.config_entries.async_remove(entry.entry_id)
    assert notices(hass) == []


async def test_steady_junk(hass, build):
    site = await build()
    site.chain.faults.wrong_baud_rate = True
    await until(lambda: notices(hass) == ["junk"])
    site.chain.faults.wrong_baud_rate = False
    await until(lambda: notices(hass) == [], within=10)


async def test_a_display_that_cannot_be_woken(hass, build):
    site = await build(display(on=False), via="lan")
    site.port.wakes_on_lan = False
    with fails("wake_failed", "MAC address"):
        await site.call("turn_on")
    await until(lambda: notices(hass) == ["wake_failed"], within=15)
    site[1].switch(True)
    await until(lambda: notices(hass) == [])


async def test_a_lan_port_without_a_mac_address(hass, build, plug):
    port = await plug(display(on=False), via="lan")
    with patch("custom_components.lg_rs232.lg.line.address.LAN_PORT", port.port):
        await build(port=port, options={"mac": None})
        assert notices(hass) == ["no_mac"]


async def test_nothing_is_raised_where_the_user_cannot_act(hass, build):
    await build(display(1, on=False, standby_reply="silent"))
    await (await build(display(2), via="gateway")).port.stop()
    await asyncio.sleep(600)
    assert notices(hass) == []
