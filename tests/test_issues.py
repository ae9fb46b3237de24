"""Repair issues."""

import asyncio
from unittest.mock import patch

from homeassistant.helpers import issue_registry as ir

from .site import DOMAIN, display, fails, hub_entry, until


def raised(hass):
    issues = ir.async_get(hass).issues
    return [issue.translation_key for key, issue in issues.items() if key[0] == DOMAIN]


async def test_a_port_that_has_gone(hass, build):
    site = await build()
    await site.port.stop()
    await asyncio.sleep(3)
    assert raised(hass) == []
    await asyncio.sleep(15)
    assert raised(hass) == ["port_missing"]
    await site.port.start()
    await until(lambda: raised(hass) == [], within=10)


async def test_a_port_that_is_missing_at_start(hass, plug, tmp_path):
    entry = hub_entry(f"{tmp_path}/gone", [1])
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert raised(hass) == ["port_missing"]
    await hass.config_entries.async_remove(entry.entry_id)
    assert raised(hass) == []


async def test_steady_junk(hass, build):
    site = await build()
    site.chain.faults.wrong_baud_rate = True
    await until(lambda: raised(hass) == ["junk"])
    site.chain.faults.wrong_baud_rate = False
    await until(lambda: raised(hass) == [], within=10)


async def test_a_display_that_cannot_be_woken(hass, build):
    site = await build(display(on=False), via="lan")
    site.port.wakes_on_lan = False
    with fails("wake_failed", "MAC address"):
        await site.call("turn_on")
    await until(lambda: raised(hass) == ["wake_failed"], within=15)
    site[1].switch(True)
    await until(lambda: raised(hass) == [])


async def test_a_lan_port_without_a_mac_address(hass, build, plug):
    port = await plug(display(on=False), via="lan")
    with patch("custom_components.lg_rs232.lg.line.address.LAN_PORT", port.port):
        await build(port=port, options={"mac": None})
        assert raised(hass) == ["no_mac"]


async def test_nothing_is_raised_where_the_user_cannot_act(hass, build):
    await build(display(1, on=False, standby_reply="silent"))
    await (await build(display(2), via="gateway")).port.stop()
    await asyncio.sleep(600)
    assert raised(hass) == []
