"""Telling the profiles apart, with reads alone."""

import asyncio

import pytest

from homeassistant.helpers import device_registry as dr
from simulator import faults
from tests.site import DOMAIN, display, fails, until

MODELS = {
    "signage": "Signage",
    "signage_webos": "75UH5F-HJ",
    "flatron": "Flatron",
    "flatron_2008": "Flatron of 2008",
    "monitor": "Monitor",
    "projector": "Projector",
    "tv": "TV",
    "tv_2007": "TV of 2007",
    "tv_2004": "TV of 2004 (best guess)",
    "plasma_monitor": "Plasma monitor (best guess)",
}
every_profile = pytest.mark.parametrize("profile", MODELS)


def model(site):
    identifier = (DOMAIN, site.subentry_id())
    registry = dr.async_get(site.hass)
    return registry.async_get_device_by_identifier(
        identifier, site.entry.entry_id
    ).model


@every_profile
@pytest.mark.parametrize("silent_in_place_of_ng", [False, True])
async def test_awake(build, profile, silent_in_place_of_ng):
    panel = display(1, profile, silent_in_place_of_ng=silent_in_place_of_ng)
    site = await build(panel, settle=2)
    await until(lambda: model(site), within=90)
    assert model(site) == MODELS[profile]
    assert site.chain.writes == []


@every_profile
@pytest.mark.parametrize("standby_reply", ["ok", "ng", "silent"])
async def test_first_seen_asleep(build, profile, standby_reply):
    panel = display(1, profile, on=False, standby_reply=standby_reply, warm_up=8)
    site = await build(panel)
    assert (model(site), site.attribute("source_list")) == (None, None)

    panel.switch(True)
    await until(lambda: model(site) == MODELS[profile])
    assert site.chain.writes == []


@every_profile
async def test_first_seen_playing_from_usb(build, profile):
    site = await build(display(1, profile, playing_media=True), settle=60)
    assert (site.state(), model(site)) == ("on", None)
    with fails("profile_unknown"):
        await site.act("send_key", key="ok")

    site[1].faults.playing_media = False
    await until(lambda: model(site) == MODELS[profile])
    assert site.chain.writes == []


@pytest.mark.parametrize("profile", ["signage_webos", "flatron", "tv_2004"])
@pytest.mark.parametrize("reads_before", range(2, 8))
async def test_playback_that_starts_midway_gives_no_wrong_profile(
    build, plug, profile, reads_before
):
    port = await plug(panel := display(1, profile))

    def start_playing(_):
        panel.faults.playing_media |= len(port.chain.log) == reads_before

    port.chain.listeners.append(start_playing)
    site = await build(port=port, settle=10)
    panel.faults.playing_media = False
    await asyncio.sleep(60)
    assert model(site) == MODELS[profile]


@pytest.mark.parametrize("command", ["xb", "fz", "xu"])
async def test_a_lost_reply_gives_no_wrong_profile(build, plug, command):
    port = await plug(display(1, "signage_webos"))
    port.chain.faults.mangle = faults.lost(command, times=2)
    assert model(await build(port=port, settle=30)) == MODELS["signage_webos"]


async def test_the_profile_is_stored(build):
    site = await build(display(1, "flatron"))
    site[1].faults.playing_media = True
    await site.reload()
    assert "S-Video" in site.attribute("source_list")
