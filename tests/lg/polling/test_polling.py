"""What is read from displays that refuse a lot, or mind being read."""

import asyncio
from collections import Counter

import pytest

from tests.site import PLAYER, display, fails, player, until


@pytest.mark.parametrize("fault", [{"refuses": {"xb"}}, {"playing_media": True}])
async def test_what_an_undetected_display_answers_works(build, fault):
    site = await build(display(**fault))
    assert (site.attribute("volume_level"), site.attribute("source")) == (0.2, None)
    await site.call("volume_mute", is_volume_muted=True)
    await site.call("volume_up")
    assert site.take_writes() == ["ke 01 00", "kf 01 15"]
    site[1].values["kf"] = 50
    await until(lambda: site.attribute("volume_level") == 0.5, within=3)

    site[1].faults.refuses, site[1].faults.playing_media = set(), False
    await until(lambda: site.attribute("source") == "HDMI 1", within=150)


async def test_a_source_needs_the_profile(build):
    site = await build(display(playing_media=True))
    with fails("profile_unknown"):
        await site.call("select_source", source="HDMI 1")


async def test_power_only(build):
    panel = display(1, "tv", reads_with_a_banner={"kf", "xb"})
    site = await build(panel, options={"poll_power_only": True}, settle=30)
    assert site.attribute("volume_level") == 0.2
    site.chain.log.clear()
    panel.values["kf"], panel.banners = 30, 0
    await asyncio.sleep(1000)
    assert (set(site.chain.requests), panel.banners) == ({"ka 01 ff"}, 0)

    await site.call("homeassistant.update_entity", PLAYER)
    assert site.attribute("volume_level") == 0.3
    await site.call("select_source", source="HDMI 2")
    assert site.attribute("source") == "HDMI 2"

    panel.switch(False)
    await until(lambda: site.state() == "off", within=3)
    site.chain.log.clear()
    panel.values["kf"] = 40
    panel.switch(True)
    await asyncio.sleep(1000)
    assert site.attribute("volume_level") == 0.4
    assert site.chain.requests.count("kf 01 ff") == 1


async def test_a_display_that_is_off_gets_only_the_power_read(build):
    site = await build(*(display(n) for n in range(1, 21)), settle=30)
    site[7].switch(False)
    await until(lambda: site.state(player(7)) == "off", within=3)
    site.chain.log.clear()
    await asyncio.sleep(60)
    reads = Counter(r for r in site.chain.requests if r[3:5] == "07")
    assert list(reads) == ["ka 07 ff"]


async def test_a_pm_mode_that_darkens_the_panel_shows(build):
    site = await build()
    site[1].readings["sv 03"] = "01"
    await until(
        lambda: site.state("sensor.lg_display_1_panel_state") == "off", within=31
    )


async def test_a_wall_that_is_silent_in_standby(hass, build):
    panels = [display(n, standby_reply="silent") for n in range(1, 41)]
    site = await build(*panels, settle=45)
    a_round = len(panels) * 0.04
    for panel in panels:
        panel.switch(False)
    await asyncio.sleep(2.5 * a_round + 2.5)  # a silence has to last to count
    assert {site.state(player(panel.set_id)) for panel in panels} == {"off"}
    for panel in panels[::9]:
        panel.switch(True)
        await until(lambda n=panel.set_id: site.state(player(n)) == "on", within=2.4)


async def test_a_full_line_still_finds_every_setting(hass, build):
    site = await build(*(display(n, "tv") for n in range(1, 17)), settle=0)
    await until(lambda: "jp 10 ff" in site.chain.requests[-30:], within=200)


async def test_with_polling_off_a_display_in_standby_holds_up_no_other(hass, build):
    site = await build(display(1), display(2), settle=30)
    site[1].switch(False)
    site.chain.log.clear()
    hass.config_entries.async_update_entry(site.entry, pref_disable_polling=True)
    await asyncio.sleep(60)
    assert {"dz 02 ff", "sv 02 03 ff", "fb 02 ff"} <= set(site.chain.requests)
    site.chain.log.clear()
    await asyncio.sleep(300)
    assert site.chain.requests == []


async def test_all_is_read_again_after_a_restart_that_never_showed(hass, build):
    site = await build(display(shutdown_time=3, warm_up=3), settle=30)
    site.chain.log.clear()
    await site.call("turn_on")
    await asyncio.sleep(10)
    assert "fy 01 ff" not in site.chain.requests

    calls = []
    for action, data in (
        ("turn_off", {}),
        ("turn_on", {}),
        ("select_source", {"source": "RGB"}),
    ):
        calls.append(hass.async_create_task(site.call(action, **data)))
        await asyncio.sleep(1)
    await asyncio.gather(*calls)
    await until(lambda: "fy 01 ff" in site.chain.requests, within=15)


async def test_displays_in_standby_do_not_hurry_the_one_that_is_on(build):
    panels = [display(n, on=n == 1) for n in range(1, 26)]
    site = await build(*panels, settle=60, scan_interval=5)
    site.chain.log.clear()
    await asyncio.sleep(100)
    assert site.chain.requests.count("kf 01 ff") == pytest.approx(20, abs=1)
