"""Telling the profiles apart, with reads alone."""

import asyncio

import pytest

from custom_components.lg_rs232.lg.display.detection import detect
from custom_components.lg_rs232.lg.line.jobs import Priority
from homeassistant.helpers import device_registry as dr
from simulator import DIALECTS, SimulatedDisplay, faults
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


@pytest.mark.parametrize(
    ("dialect", "table", "without", "expected"),
    [
        ("monitor", "", "mh mf", "monitor"),
        ("monitor", "xb = e0 : e0", "mh mf xf", "monitor"),
        ("monitor", "kb = 02 : 00-03", "xb", "monitor"),
        ("monitor", "kb = 02 : 00-03", "xb mh", "monitor"),
        ("monitor", "", "mh mf xf", "guess"),
        ("flatron_2008", "kb = 07 : 07", "", "flatron_2008"),
        ("flatron_2008", "", "xb fz kz", "flatron_2008"),
        ("flatron_2008", "", "xb kb", None),
        ("tv_2007", "xb = 31 : 31", "", "tv_2007"),
        ("tv_2007", "xb = 50 : 50", "", "tv"),
        ("signage", "", "xb", "signage"),
        ("signage_webos", "", "xb", "signage_webos"),
        ("signage_webos", "", "xu", "signage_webos"),
        ("projector", "", "xb", "projector"),
        ("tv", "", "xb", "tv"),
    ],
)
async def test_models_that_lack_a_read(build, dialect, table, without, expected):
    variant = DIALECTS[dialect].variant(table, without)
    site = await build(SimulatedDisplay(1, dialect, dialect=variant))
    assert model(site) == {**MODELS, "guess": "TV (best guess)"}.get(expected)
    assert site.chain.writes == []


@pytest.mark.parametrize(("profile", "command"), [("projector", "np"), ("tv", "xb")])
async def test_a_read_that_is_lost_at_every_try_is_asked_again(
    build, plug, profile, command
):
    port = await plug(display(1, profile))
    port.chain.faults.mangle = faults.lost(command, times=3)
    assert model(await build(port=port, settle=60)) == MODELS[profile]


async def test_try_later_is_no_refusal(build, plug):
    port = await plug(display(1, "projector"))
    port.chain.faults.mangle = lambda request, reply: [
        (0, b"p 01 NG03x" if request.startswith("np") else reply)
    ]
    site = await build(port=port)
    assert model(site) is None
    port.chain.faults.mangle = None
    await until(lambda: model(site) == MODELS["projector"])


async def test_an_input_code_of_2007_corrects_the_profile(build):
    panel = display(1, "tv_2007")
    panel.values["xb"] = 0x00
    site = await build(panel)
    assert model(site) == MODELS["tv"]
    panel.values["xb"] = 0x52
    await until(lambda: site.attribute("source") == "HDMI 3")
    assert model(site) == MODELS["tv_2007"]


@every_profile
async def test_it_takes_few_reads(build, profile):
    site = await build(
        display(1, profile), options={"poll_power_only": True}, settle=20
    )
    site.chain.log.clear()
    (panel,) = site.entry.runtime_data.displays
    assert await detect(panel.requests, Priority.ACTION) == (profile, True)
    reads = [request for request in site.chain.requests if request[:2] != "ka"]
    assert len(reads) <= (6 if profile.startswith("signage") else 9)
