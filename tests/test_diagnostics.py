"""Diagnostics."""

import json

import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from .site import MAC, display, hub_entry, until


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
