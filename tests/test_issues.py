"""Repair issues."""

import asyncio
from dataclasses import replace
import fcntl
import os
from unittest.mock import patch

from aiousbwatcher import InotifyNotAvailableError
import pytest

from homeassistant.components import usb
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from .site import DOMAIN, MAC, display, fails, hub_entry, until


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
    site[1].values["fw"] = 1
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


def the_issue(hass):
    (issue,) = (i for i in ir.async_get(hass).issues.values() if i.domain == DOMAIN)
    return issue


def ignore(hass):
    ir.async_ignore_issue(hass, DOMAIN, the_issue(hass).issue_id, True)


async def restart(site):
    """Keep of each issue what Home Assistant keeps on disk."""
    hass = site.hass
    await hass.config_entries.async_unload(site.entry.entry_id)
    registry = ir.async_get(hass)
    for key, issue in registry.issues.items():
        registry.issues[key] = replace(
            issue, active=False, data=None, translation_placeholders=None
        )
    await hass.config_entries.async_setup(site.entry.entry_id)


async def test_an_ignored_issue_stays_ignored_until_it_is_solved(hass, build, plug):
    port = await plug(display(on=False), via="lan")
    port.chain[1].values["fw"] = 1
    with patch("custom_components.lg_rs232.lg.line.address.LAN_PORT", port.port):
        site = await build(port=port, options={"mac": None})
        ignore(hass)
        for on in (True, False):
            site[1].switch(on)
            await asyncio.sleep(30)
            await site.reload()
            await asyncio.sleep(30)
            await restart(site)
            await asyncio.sleep(30)
            assert the_issue(hass).dismissed_version
        assert the_issue(hass).active

        change_options(site, mac=MAC, wake_address=f"127.0.0.1:{port.wake_port}")
        await until(lambda: raised(hass) == [], within=10)


async def test_an_ignored_missing_port_stays_ignored(hass, build):
    site = await build()
    await site.port.stop()
    await until(lambda: raised(hass))
    ignore(hass)
    await restart(site)
    await asyncio.sleep(60)
    assert the_issue(hass).active
    assert the_issue(hass).dismissed_version
    await site.port.start()
    await until(lambda: raised(hass) == [], within=15)


@pytest.mark.parametrize("running", [True, False])
async def test_the_missing_port_goes_with_a_disabled_hub(hass, build, running):
    site = await build()
    await site.port.stop()
    if not running:
        await restart(site)
    await until(lambda: raised(hass))
    await hass.config_entries.async_set_disabled_by(
        site.entry.entry_id, ConfigEntryDisabler.USER
    )
    await asyncio.sleep(30)
    assert raised(hass) == []


async def test_the_missing_port_goes_when_it_is_back_but_busy(hass, build):
    site = await build()
    await site.port.stop()
    await restart(site)
    await asyncio.sleep(200)
    assert raised(hass) == ["port_missing"]
    await site.port.start()
    with open(site.port.device, "rb", opener=no_terminal) as other:  # noqa: ASYNC230
        fcntl.flock(other, fcntl.LOCK_EX)
        await until(lambda: raised(hass) == [], within=10)
        assert site.entry.state is ConfigEntryState.SETUP_RETRY
    await until(lambda: site.state() == "on", within=15)


def no_terminal(path, flags):
    return os.open(path, flags | os.O_NOCTTY)


def change_options(site, **options):
    subentry = site.entry.subentries[site.subentry_id()]
    site.hass.config_entries.async_update_subentry(
        site.entry, subentry, data={**subentry.data, **options}
    )


async def test_an_unknown_input_leads_to_the_options(hass, build):
    assert await async_setup_component(hass, "repairs", {})
    site = await build()
    site[1].values["xb"] = 0x77
    await until(lambda: raised(hass) == ["unknown_source"], within=90)
    site[1].switch(False)
    await site.reload()
    await asyncio.sleep(60)
    issue = the_issue(hass)
    assert issue.translation_placeholders["code"] == "77"
    assert issue.translation_placeholders["display"] == "LG display 1"

    result = await repair(hass, "options")
    kind, flow_id = result["next_flow"]
    form = await hass.config_entries.subentries.async_configure(flow_id)
    assert (kind, form["step_id"]) == ("config_subentries_flow", "reconfigure")
    assert raised(hass) == ["unknown_source"]
    change_options(site, added_sources={"Player": 0x77})
    await until(lambda: raised(hass) == [], within=10)


async def repair(hass, choice):
    flows = repairs_flow_manager(hass)
    menu = await flows.async_init(DOMAIN, data={"issue_id": the_issue(hass).issue_id})
    assert menu["description_placeholders"]["code"] == "77"
    return await flows.async_configure(menu["flow_id"], {"next_step_id": choice})


async def test_an_unknown_input_that_comes_and_goes(hass, build):
    assert await async_setup_component(hass, "repairs", {})
    site = await build(display(1), display(2))

    async def show(code, seconds):
        site[1].values["xb"] = code
        await asyncio.sleep(seconds)
        return raised(hass)

    assert await show(0x77, 15) == await show(0x90, 60) == []
    assert await show(0x77, 60) == ["unknown_source"]
    assert await show(0x90, 30) == []
    await show(0x77, 60)
    await repair(hass, "ignore")
    await show(0x90, 30)
    await show(0x77, 60)
    assert the_issue(hass).dismissed_version
    hass.config_entries.async_remove_subentry(site.entry, site.subentry_id(1))
    assert raised(hass) == []
    await hass.async_block_till_done()


def adapter(device, **details):
    same = {"vid": "1A86", "pid": "7523", "serial_number": None, "manufacturer": None}
    return usb.USBDevice(device=str(device), description="USB Serial", **same | details)


async def test_a_twin_of_an_adapter_stored_by_id(hass, build, plug, tmp_path):
    port = await plug(display())
    by_id = tmp_path / "by-id" / "usb-1a86_USB_Serial-if00-port0"
    by_id.parent.mkdir()
    by_id.symlink_to(port.device)
    socket_name, port.device = port.device, str(by_id)
    plugged = [
        adapter(by_id),
        adapter(by_id.with_name("usb-1a86_USB_Serial-if00-port1")),
        adapter(tmp_path / "ttyUSB2", pid="55D4"),
    ]
    with (
        patch("homeassistant.components.usb.scan_serial_ports", lambda: plugged[:]),
        patch("homeassistant.components.usb.AIOUSBWatcher") as watcher,
    ):
        watcher().async_start.side_effect = InotifyNotAvailableError  # so it polls
        site = await build(port=port)
        assert raised(hass) == []
        plugged.append(adapter(tmp_path / "ttyUSB3"))
        await until(lambda: raised(hass) == ["twin_adapter"], within=15)
        ignore(hass)
        await restart(site)
        assert the_issue(hass).active
        data = {**site.entry.data, "device": socket_name}
        hass.config_entries.async_update_entry(site.entry, data=data)
        await hass.async_block_till_done()
        assert raised(hass) == []
        hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
        await hass.async_block_till_done()


@pytest.mark.parametrize("cure", [{"fw": 1}, {"sn 0c": 5}])
async def test_settings_that_will_keep_a_display_from_waking(hass, build, cure):
    panel = display(1, "signage_webos")
    panel.values |= {"fw": 0, "sn 0c": 0, "sn 90": 0}
    site = await build(panel, via="lan")
    await until(lambda: raised(hass) == ["wake_settings"])
    await site.reload()
    await asyncio.sleep(20)
    assert raised(hass) == ["wake_settings"]
    panel.values |= cure
    await until(lambda: raised(hass) == [], within=150)


async def test_wake_settings_do_not_matter_behind_a_gateway(hass, build):
    site = await build(via="gateway", settle=60)
    assert (site[1].values["fw"], site[1].values["sn 0c"]) == (0, 0)
    assert raised(hass) == []
