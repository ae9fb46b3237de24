"""Starting, stopping, outages and limits.

After every test, the Home Assistant plugin fails on any task or timer left behind.
"""

import asyncio
from collections import Counter
import gc
from pathlib import Path
import tracemalloc

import pytest

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component

from .site import DOMAIN, PLAYER, display, fails, hub_entry, player, until


def open_files():
    links = [link for link in Path("/proc/self/fd").iterdir() if link.is_symlink()]
    return Counter(str(link.readlink()) for link in links)


def our_tasks():
    return [task for task in asyncio.all_tasks() if task.get_name() == DOMAIN]


@pytest.mark.parametrize("via", ["pty", "gateway"])
@pytest.mark.parametrize("how", ["unload", "reload", "shutdown"])
@pytest.mark.parametrize("after", [0.005, 0.03, 0.5])
async def test_stopping_in_mid_exchange(hass, build, plug, via, how, after):
    port = await plug(display(1), display(2, on=False, warm_up=20), via=via)
    await async_setup_component(hass, "usb", {})
    await asyncio.sleep(5)
    files = open_files()
    site = await build(port=port)
    timer = {"kind": "power_on", "repeat": "daily", "time": "8:00"}
    calls = asyncio.gather(
        site.act("add_timer", **timer),
        site.act("send_key", key="ok", repeat=50, delay=0.5),
        site.call("turn_on", player(2)),
        return_exceptions=True,
    )
    await asyncio.sleep(after)
    assert our_tasks()

    if how == "reload":
        await site.reload()
        await site.call("volume_set", volume_level=0.5)
        assert site[1].values["kf"] == 50
    if how == "shutdown":
        hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    else:
        assert await hass.config_entries.async_unload(site.entry.entry_id)

    results = await asyncio.wait_for(calls, 11)
    await asyncio.sleep(0.1)
    assert results[0] is None
    assert site[1].clockwork.lists["fd"] == [(2, 8, 0)]
    assert results[1].translation_key == "line_closed"
    assert our_tasks() == []
    assert not open_files() - files


async def test_a_change_too_slow_to_outlast_an_unload_says_so(hass, build):
    site = await build()
    site[1].think_time = 0.9
    timer = {"kind": "power_on", "repeat": "daily", "time": "8:00"}
    call = hass.async_create_task(site.act("add_timer", **timer))
    await asyncio.sleep(1)
    assert await hass.config_entries.async_unload(site.entry.entry_id)
    with fails("interrupted", "LG display 1"):
        await call
    assert our_tasks() == []


async def test_settings_are_read_again_after_an_outage(build):
    site = await build()
    await site.port.stop()
    await asyncio.sleep(5)
    site[1].values["mg"] = 11
    await site.port.start()
    await until(lambda: site.state("number.lg_display_1_backlight") == "11", within=15)


@pytest.mark.parametrize("via", ["pty", "gateway"])
async def test_an_outage_logs_one_line_each_way(build, caplog, via):
    site = await build(display(1), display(2), via=via)
    caplog.clear()
    await site.port.stop()
    await asyncio.sleep(600)
    others = [e for e in site.entities() if e.translation_key != "problem"]
    assert {site.state(e.entity_id) for e in others} == {"unavailable", None}
    await site.port.start()
    await asyncio.sleep(60)

    down, back = (r.getMessage() for r in caplog.records if DOMAIN in r.name)
    assert "is down" in down
    assert "is back" in back
    assert site.state() == "on"


async def test_set_up_waits_for_no_display_and_no_gateway(hass, build, plug):
    port = await plug(
        *(display(n, unplugged=True) for n in range(1, 51)), via="gateway"
    )
    port.cut()
    start = hass.loop.time()
    site = await build(port=port, settle=0)
    assert hass.loop.time() - start < 0.01
    assert site.entry.state is ConfigEntryState.LOADED


async def test_a_restart_with_every_display_asleep_loses_no_entity(build):
    site = await build(display(1, standby_reply="silent"), display(2, "flatron"))
    enabled = [entity.entity_id for entity in site.entities() if not entity.disabled]
    features = site.attribute("supported_features")
    site[1].switch(False)
    site[2].switch(False)
    await site.reload()
    await asyncio.sleep(10)

    assert not [e for e in enabled if site.attribute("restored", e)]
    assert (site.state(), site.attribute("supported_features")) == ("off", features)


async def test_a_flood_of_actions_is_refused_past_the_limit(build):
    site = await build()
    calls = [asyncio.create_task(site.act("send_key", key="ok")) for _ in range(600)]
    await asyncio.sleep(0.001)
    refused = [call for call in calls if call.done()]
    assert len(refused) == 100
    assert {call.exception().translation_key for call in refused} == {"queue_full"}
    await asyncio.wait(calls)
    assert len(site[1].keys) == 500


@pytest.mark.parametrize(
    "noise", [b"\xfe" * 20, b"a 01 OK0000000000000", b"q %03x OK01x\r\n"]
)
async def test_a_stream_of_junk_does_not_grow_memory(build, noise):
    site = await build(via="gateway")

    async def stream(first, last):
        for n in range(first, last, 50):
            parts = (noise % m if b"%" in noise else noise for m in range(n, n + 50))
            site.chain.output(b"".join(parts) + b"\r")
            await asyncio.sleep(0.01)
        gc.collect()
        snapshot = tracemalloc.take_snapshot()
        ours = snapshot.filter_traces([tracemalloc.Filter(True, "*/lg_rs232/*")])
        return sum(trace.size for trace in ours.traces)

    tracemalloc.start()
    try:
        before, after = await stream(0, 2000), await stream(2000, 20000)
    finally:
        tracemalloc.stop()
    assert after - before < 20_000
    await site.call("volume_up")
    assert site.attribute("volume_level") == 0.21


async def test_an_action_fails_at_once_when_the_line_drops_under_it(build):
    site = await build(via="gateway")
    site.chain.listeners.append(lambda exchange: exchange.is_read or site.port.cut())
    with pytest.raises(HomeAssistantError, match="refused the connection"):
        await asyncio.wait_for(site.call("volume_up"), 1)


async def test_removing_the_hub_removes_its_store(hass, build, hass_storage):
    site = await build()
    assert f"{DOMAIN}.{site.entry.entry_id}" in hass_storage
    await hass.config_entries.async_remove(site.entry.entry_id)
    assert not [key for key in hass_storage if key.startswith(DOMAIN)]


async def test_stored_data_of_format_1_opens(hass, plug, hass_storage):
    """Written out by hand. Every later release has to open exactly this."""
    port = await plug(display(on=False))
    entry = hub_entry(
        port.device,
        [1],
        {
            "profile": "auto",
            "keep_clock": False,
            "reversed_mute": False,
            "mac": None,
            "tuner": "auto",
            "wake_address": None,
            "renamed_sources": {"HDMI 1": "Player"},
            "hidden_sources": ["RGB", "Component", "DVI-D"],
            "added_sources": {"OPS": 152},
        },
    )
    (subentry_id,) = entry.subentries
    record = {
        "detected": "signage",
        "detected_at_set_id": 1,
        "profile": "signage",
        "features": ["hours", "source", "timers", "volume"],
        "values": {"hours": 1234},
        "source_codes": {"HDMI 1": 160},
        "timetable": {
            "timers": [["power_on", "daily", "08:00:00", 160, 1]],
            "enabled": ["power_on"],
        },
    }
    hass_storage[f"{DOMAIN}.{entry.entry_id}"] = {
        "version": 1,
        "data": {subentry_id: record},
    }
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await until(lambda: hass.states.get(PLAYER).state == "off")

    sources = hass.states.get(PLAYER).attributes["source_list"]
    assert sources == ["Player", "HDMI 2", "DisplayPort", "OPS"]
    assert hass.states.get("sensor.lg_display_1_operating_hours").state == "1234"
    calendar = hass.states.get("calendar.lg_display_1_timers")
    assert calendar.attributes["message"] == "LG display 1 (Player)"
