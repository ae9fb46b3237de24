"""Replaying diagnostics: a round trip of each profile, and each file in fixtures/."""

import asyncio
import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from custom_components.lg_rs232.lg.display.detection import doubts
from custom_components.lg_rs232.lg.profiles import PROFILES
from devtools import models
from homeassistant.setup import async_setup_component
from simulator import DIALECTS, DisplayFaults, SimulatedDisplay
from simulator.capture import CaptureError, read_capture
from simulator.replay import ReplayedDisplay

from .site import display, hub_entry, player

SETTLE = 40
# Downloaded from the first release, with simulated displays behind it.
FIRST_RELEASE = Path(__file__).with_name("first_release_diagnostics.json")
# These move by themselves, or are hidden in the file.
NOT_REPLAYED = ("clock_drift", "serial_number", "timers")
# Options that name something in the owner's home.
ELSEWHERE = ("mac", "wake_address", "schedule", "closed_days")


@pytest.fixture
def download(hass, hass_client, tmp_path):
    """Save a hub's diagnostics as a browser does, and remove the hub."""

    async def download(site):
        assert await async_setup_component(hass, "diagnostics", {})
        await hass.async_block_till_done()
        client, path = await hass_client(), tmp_path / "download.json"
        url = f"/api/diagnostics/config_entry/{site.entry.entry_id}"
        path.write_bytes(await (await client.get(url)).read())
        await hass.config_entries.async_remove(site.entry.entry_id)
        return path

    return download


@pytest.fixture
def replay(build):
    async def replay(path, options=None):
        displays = map(ReplayedDisplay, read_capture(path).displays)
        return await build(*displays, options=options, settle=SETTLE)

    return replay


def entities(site):
    """Return every entity with its state. Some are disabled, and have none."""
    return {entry.entity_id: site.state(entry.entity_id) for entry in site.entities()}


def as_first_release(path):
    report = json.loads(path.read_text())
    for described in report["data"]["displays"]:
        del described["reads"]
    path.write_text(json.dumps(report))


@pytest.mark.parametrize("profile", PROFILES)
async def test_round_trip(build, download, replay, profile):
    panel = display(3, profile)
    panel.values["kf"] = 0x2A
    site = await build(panel, settle=SETTLE)
    before = entities(site)
    path = await download(site)
    (original,) = read_capture(path).displays

    site = await replay(path)
    assert entities(site) == before
    assert site.attribute("volume_level", player(3)) == 0.42
    assert site.take_writes() == []
    (replayed,) = read_capture(await download(site)).displays
    assert replayed.profile == original.profile is not None
    assert replayed.values == original.values


@pytest.mark.parametrize(
    ("profile", "table", "without"),
    [
        ("monitor", "kb = 02 : 00-03", "xb xc xd xe xf"),
        ("flatron_2008", "", "xb fz kz"),
        ("signage_webos", "", "fb fc xb"),
        ("tv", "", "xu kr ks jq"),
    ],
)
async def test_round_trip_of_a_model_after_a_restart(
    build, download, replay, profile, table, without
):
    """The file then holds none of the reads that detected the profile."""
    dialect = DIALECTS[profile].variant(table, without)
    site = await build(SimulatedDisplay(1, profile, dialect=dialect), settle=10)
    await site.reload()
    await asyncio.sleep(SETTLE)
    before, source = entities(site), site.attribute("source")
    site = await replay(await download(site))
    assert entities(site) == before
    assert site.attribute("source") == source


@pytest.mark.parametrize("fault", ["never_replies", "refuses_reads"])
async def test_a_display_that_reports_nothing(build, download, replay, fault):
    options = {"assumed_state": True, "profile": "monitor"}
    site = await build(
        display(1, "monitor", **{fault: True}), options=options, settle=1
    )
    await site.call("turn_on")
    await site.call("volume_set", volume_level=0.3)
    site = await replay(await download(site), options)

    await site.call("volume_set", volume_level=0.5)
    assert site[1].values["kf"] == 50
    assert site[1].faults == DisplayFaults(**{fault: True})


async def test_a_display_that_needs_another_form_of_request(build, download):
    flaws = {"needs_unpadded_data": True, "id_digits": 3}
    options = {"unpadded_data": True}
    site = await build(display(**flaws), options=options, id_width=3, settle=3)
    (captured,) = read_capture(await download(site)).displays
    assert ReplayedDisplay(captured).faults == DisplayFaults(**flaws)


@pytest.mark.parametrize("first_release", [False, True])
async def test_an_odd_display_stays_odd(build, download, replay, first_release):
    odd = display(2, refuses={"kf", "jm"}, ignores={"dn", "kg"})
    odd.values["dx"] = 0x42
    site = await build(odd, display(5, "tv"), settle=2 * SETTLE)
    before = entities(site)
    assert "sensor.lg_display_2_temperature" not in before
    path = await download(site)
    if first_release:
        as_first_release(path)

    site = await replay(path)
    await asyncio.sleep(SETTLE)
    assert entities(site) == before
    panel = site[2]
    assert panel.handle("dx", ["ff"]) == "OK42"
    assert panel.handle("kf", ["10"]) == "NG10"
    assert panel.handle("kg", ["10"]) is None
    assert panel.handle("fy", ["ff"]).startswith("OK904")


async def test_writes_start_from_the_captured_state(build, download, replay):
    site = await build()
    timer = {"kind": "power_on", "repeat": "daily", "time": "08:00", "source": "RGB"}
    await site.act("add_timer", **timer)
    site = await replay(await download(site))

    await site.call("volume_set", volume_level=0.5)
    await site.act("add_timer", **timer | {"time": "09:00"})
    assert site[1].handle("di", ["ff"]) == "NGff"
    await site.act("set_tile_mode", columns=2, rows=2, tile_id=3)
    await asyncio.sleep(10)
    assert site.attribute("volume_level") == 0.5
    assert site[1].handle("di", ["ff"]) == "OK03"
    timers = (await site.ask("get_timers"))["timers"]
    assert [(t["time"], t["source"]) for t in timers] == [
        ("08:00", "RGB"),
        ("09:00", "RGB"),
    ]


@pytest.mark.parametrize(
    ("profile", "count"), [("signage_webos", 17), ("flatron_2008", 3)]
)
async def test_a_list_of_timers_stays_whole(build, download, replay, profile, count):
    site = await build(display(1, profile, timer_slots=count + 1))
    timer = {"kind": "power_off", "repeat": "daily"}
    await site.act(
        "set_timers", timers=[timer | {"time": f"{n}:30"} for n in range(count)]
    )
    before = await site.ask("get_timers")
    site = await replay(await download(site))
    assert await site.ask("get_timers") == before
    await site.act("add_timer", **timer, time="23:00")
    assert len((await site.ask("get_timers"))["timers"]) == count + 1


@pytest.mark.parametrize(
    ("standby", "reply"), [("ok", "OK00"), ("ng", "NGff"), ("silent", None)]
)
async def test_a_display_in_standby(build, download, replay, standby, reply):
    site = await build(display(standby_reply=standby))
    await site.call("select_source", source="RGB")
    await asyncio.sleep(20)
    site[1].switch(False)
    await asyncio.sleep(30)

    site = await replay(await download(site))
    assert site.state() == "off"
    assert site[1].handle("ka", ["ff"]) == reply
    await site.call("turn_on")
    await asyncio.sleep(15)
    assert site.attribute("source") == "RGB"
    assert site.attribute("volume_level") == 0.2


async def test_a_passing_refusal_ends_with_a_restart(build, download, replay):
    site = await build()
    site[1].faults.sound_to_arc = True
    await asyncio.sleep(20)
    site = await replay(await download(site))
    assert site[1].handle("kf", ["09"]) == "NG09"
    site[1].switch(False)
    site[1].switch(True)
    assert site[1].handle("kf", ["09"]) == "OK09"


async def test_an_undetected_display_answers_no_more(build, download, replay):
    site = await build(display(playing_media=True))
    site = await replay(await download(site))
    (replayed,) = read_capture(await download(site)).displays
    assert (replayed.profile, replayed.on) == (None, True)


@pytest.mark.parametrize(
    "path", [*models.fixture_files(), FIRST_RELEASE], ids=lambda path: path.name
)
async def test_fixture(hass, hass_client, plug, path):
    """Each display gets the file's profile, and what it answered is understood."""
    capture = read_capture(path)
    for captured in capture.displays:
        port = await plug(ReplayedDisplay(captured))
        port.chain[captured.set_id].switch(True)
        options = {k: v for k, v in captured.options.items() if k not in ELSEWHERE}
        entry = hub_entry(
            port.device, [captured.set_id], options, id_width=captured.id_digits
        )
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        await asyncio.sleep(3 * SETTLE)
        report = await get_diagnostics_for_config_entry(hass, hass_client, entry)
        await hass.config_entries.async_remove(entry.entry_id)

        (found,) = report["displays"]
        assert port.chain.writes == []
        source = captured.values.get("source")
        mistaken = capture.first_release and doubts(captured.profile, source)
        assert found["profile"] == captured.profile or mistaken or not captured.profile
        for key, address in found["reads"].items():
            if key in NOT_REPLAYED or address not in captured.answers:
                continue
            if address not in captured.failing_for_now:
                answered = (captured.answers[address] or "").startswith("OK")
                assert (key in found["values"]) == answered, key
            # In a whole file, a value may come from a write after the last read.
            if capture.partial and key in captured.values:
                assert found["values"][key] == captured.values[key], key


SAMPLE = (models.FIXTURES / "55VX1D-B.json").read_text()


def changed(**changes):
    report = json.loads(SAMPLE)
    report["displays"][0] |= changes
    return json.dumps(report)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize(
    "text", [SAMPLE, f'{{"data": {SAMPLE}}}'], ids=["bare", "whole"]
)
def test_a_file_that_went_through_an_editor(tmp_path, text, encoding):
    (path := tmp_path / "saved.txt").write_text(text, encoding, newline="\r\n")
    assert read_capture(path).displays[0].answers["dn"] == "OK25"


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("", "empty"),
        (SAMPLE[:300], "cut off"),
        ("<html>", "not readable JSON"),
        ("\x89PNG\xff\xfe", "not readable JSON"),
        ("[" * 100_000, "not readable JSON"),
        ("[1]", "describes no hub"),
        ('{"data": {"hub": 1}}', "describes no hub"),
        ('{"integration_manifest": {"domain": "hue"}, "data": {}}', "of 'hue'"),
        ('{"data": {"wall": {}}}', "download those of its hub"),
        ('{"hub": {"baud_rate": 9600}}', "while the hub is running"),
        ('{"hub": {}, "displays": [1]}', "should be a mapping"),
        (changed(options={"set_id": "1"}), "'set_id' is missing, or is not a number"),
        (changed(options={"set_id": 0}), "not between 1 and 1000"),
        (changed(last_answers=None), "'last_answers' is missing"),
        (changed(last_answers={"kf": "f 01 OK01x\rka"}), "not an LG reply"),
        (changed(reads={"volume": []}), "should hold commands"),
    ],
    ids=lambda value: value[:20],
)
def test_a_file_that_is_not_ours(tmp_path, text, why):
    (path := tmp_path / "other.json").write_text(text, "latin-1")
    with pytest.raises(CaptureError, match=f"other.json: .*{why}"):
        read_capture(path)


def test_the_list_of_models_is_current():
    assert models.PAGE.read_text() == models.page(), "run scripts/reference"
    for profile in PROFILES:
        assert f"[`{profile}`]" in models.page()


def test_a_capture_puts_its_model_on_the_list(tmp_path):
    assert "| 43UN700 | [`monitor`](reference/monitor.md) | guess |" in models.page()
    (tmp_path / "43UN700.json").write_text(changed(profile="monitor"))
    (tmp_path / "config_entry-1.json").write_text(changed(values={"model": "99|X"}))
    (tmp_path / "config_entry-2.json").write_text(SAMPLE)
    page = models.page(tmp_path)
    assert "| 43UN700 | [`monitor`](reference/monitor.md) | capture |" in page
    assert "| 99\\|X | [`signage_webos`]" in page
    assert "config_entry" not in page
