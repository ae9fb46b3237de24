"""back_up_settings and restore_settings."""

import asyncio
from itertools import chain, count
import json

import pytest

from simulator import DIALECTS
from simulator.faults import lost
from tests.site import DOMAIN, display, fails, player
from tests.wall.site import WALL, add_wall, choose, tile

CUTS = ["for good", "for a moment", "request", "reply"]
STORE = "lg_rs232.backups"
TIMERS = [
    {"kind": "power_on", "repeat": "mon_fri", "time": "07:30", "source": "HDMI 2"},
    {"kind": "power_off", "repeat": "daily", "time": "20:00"},
]
SAMPLE = {
    "source": 0x91,
    "tile": [2, 2],
    "settings": {"tile_id": 3, "natural_mode": True, "red_gain": 200},
    "timetable": {
        "timers": [["power_on", "mon_fri", "07:30", 0xA1]],
        "enabled": ["power_on"],
    },
    "brightness_schedule": None,
}


def replace_panel(site, set_id=1, profile=None, **faults):
    """Hang a panel with factory settings in the place of another."""
    new = display(set_id, profile or site[set_id].profile, **faults)
    if "fy" in new.readings:
        new.readings["fy"] = "999NEWPANEL1"
    site.chain.displays[set_id] = new
    return new


async def restart(hass, site):
    """Have everything loaded from the stores again."""
    hass.data.pop("lg_rs232_backups")
    await site.reload()
    await asyncio.sleep(10)


async def with_sample(hass, hass_storage, site):
    data = {site.subentry_id(): SAMPLE}
    hass_storage[STORE] = {"version": 1, "minor_version": 1, "key": STORE, "data": data}
    await restart(hass, site)


@pytest.mark.parametrize("profile", DIALECTS)
async def test_a_new_panel_gets_every_setting(hass, build, profile):
    old = display(1, profile)
    site = await build(old)
    await site.act("back_up_settings")
    # Whatever a backup can read, it has to bring back.
    read = {r[:2] + r[5:-3] for r in site.chain.requests} & old.values.keys()
    for command in read - {"xb", "kb", "kf", "ke", "kd", "di", "dj", "jq", "fb", "fc"}:
        old.values[command] = max(old.dialect.allowed[command])
    await site.act("back_up_settings")
    assert site.take_writes() == []

    new = replace_panel(site)
    await restart(hass, site)
    await site.act("restore_settings")
    assert new.values == old.values


async def test_a_panel_of_a_wall_gets_its_tile_and_timers(hass, build):
    site = await build(display(1), display(2, "signage_webos"))
    await add_wall(hass, [1, 2], 2, 1, advanced={"natural_mode": "on"})
    await choose(site, "one_picture")
    await site.act("set_timers", player(2), timers=TIMERS)
    levels = [{"time": "08:00", "backlight": 80}]
    await site.act("set_brightness_schedule", player(2), levels=levels)
    old = site[2]
    old.values |= {"fc": 0, "xb": 0xC0, "jm": 7}
    timers = await site.ask("get_timers", player(2))
    await site.act("back_up_settings", WALL)

    new = replace_panel(site, 2, refuses={"kt"})
    report = await site.call(f"{DOMAIN}.restore_settings", WALL, response=True)
    assert {name: report[name]["refused"] for name in report} == {
        player(1): [],
        player(2): ["balance"],
    }
    assert (tile(new), new.values) == ((2, 1, 2), old.values)
    assert await site.ask("get_timers", player(2)) == timers
    assert await site.ask("get_brightness_schedule", player(2)) == {"levels": levels}
    with fails("settings_refused", "balance"):
        await site.act("restore_settings", player(2))


async def test_a_panel_of_another_kind_reports_what_it_lacks(hass, hass_storage, build):
    site = await build(display(1, "flatron"))
    await with_sample(hass, hass_storage, site)
    report = await site.ask("restore_settings")
    assert report["applied"] == ["tile_layout", "tile_id"]
    assert set(report["refused"]) == {"source", "natural_mode", "red_gain", "timers"}


async def test_a_newer_model_is_detected_before_it_is_restored(build):
    site = await build()
    site[1].values["jm"] = 7
    timer = {"kind": "power_off", "repeat": "daily", "time": "20:00"}
    await site.act("set_timers", timers=[timer])
    await site.act("back_up_settings")
    new = replace_panel(site, profile="signage_webos")
    report = await site.ask("restore_settings")
    assert "timers" in report["applied"]
    assert ("color_temperature" in report["refused"], new.values["jm"]) == (True, 7)
    # The two dialects mean different things by this command.
    assert not [write for write in site.take_writes() if write.startswith("xu")]
    await asyncio.sleep(5)


@pytest.mark.parametrize(
    ("old", "new"), [("flatron", "signage"), ("signage", "flatron")]
)
async def test_so_is_a_model_with_no_serial_number(build, old, new):
    site = await build(display(1, old))
    site[1].values["kg"] = 33
    await site.act("back_up_settings")
    panel = replace_panel(site, profile=new)
    report = await site.ask("restore_settings")
    assert ("contrast" in report["applied"], panel.values["kg"]) == (True, 33)
    await asyncio.sleep(5)


async def test_without_a_backup_nothing_is_restored(build):
    site = await build(display(1), display(2), settle=5)
    await site.act("back_up_settings")
    with fails("no_backup", "of LG display 2,"):
        await site.act("restore_settings", [player(1), player(2)])
    assert site.take_writes() == []


async def test_a_backup_goes_with_its_display(hass, hass_storage, build):
    site = await build(display(1), display(2), settle=5)
    await site.act("back_up_settings", [player(1), player(2)])
    hass.config_entries.async_remove_subentry(site.entry, site.subentry_id(1))
    await asyncio.sleep(2)
    assert list(hass_storage[STORE]["data"]) == [site.subentry_id(2)]
    await hass.config_entries.async_remove(site.entry.entry_id)
    assert hass_storage[STORE]["data"] == {}


@pytest.mark.parametrize("cut", ["for good", "for a moment"])
async def test_a_failed_backup_never_replaces_a_good_one(
    hass_storage, build, half_past_five, cut
):
    site = await build(via="gateway", scan_interval=3600)
    await site.act("set_timers", timers=TIMERS)
    for _ in ("earlier", "last"):
        await site.act("back_up_settings")
    good = json.dumps(hass_storage[STORE])
    for step in count(1, 9):
        _, was_cut = await site.cut_during(site.act("back_up_settings"), step, cut)
        assert json.dumps(hass_storage[STORE]) == good, step
        if not was_cut:
            break
    assert step > 50
    site[1].faults.playing_media = True
    with fails("refused"):
        await site.act("back_up_settings")
    assert json.dumps(hass_storage[STORE]) == good


async def test_a_first_backup_has_no_gap_where_the_line_had_one(build):
    site = await build(options={"profile": "signage"}, settle=0)
    site[1].values["ta"] = 1
    site.chain.faults.mangle = lost("ta", times=2)  # before polling has come to it
    await site.act("back_up_settings")
    new = replace_panel(site)
    await site.act("restore_settings")
    assert new.values["ta"] == 1


@pytest.mark.parametrize("cut", CUTS)
async def test_a_cut_at_every_step_of_a_restore_is_never_silent(
    hass, hass_storage, build, cut
):
    site = await build(via="gateway", scan_interval=3600)
    await with_sample(hass, hass_storage, site)
    await site.act("restore_settings")
    whole = site[1]
    assert (tile(whole), whole.values["jm"], whole.values["fb"]) == ((2, 2, 3), 200, 1)
    timers = await site.ask("get_timers")
    # The many steps of the timers, which come last, are shared among the kinds of cut.
    for step in chain(range(1, 12), count(12 + CUTS.index(cut), len(CUTS))):
        panel = replace_panel(site)
        error, was_cut = await site.cut_during(site.act("restore_settings"), step, cut)
        if not was_cut:
            break
        if not error:
            assert (tile(panel), panel.values) == (tile(whole), whole.values), step
            assert await site.ask("get_timers") == timers
        elif error.translation_key != "settings_unfinished":
            assert (tile(panel), panel.values) == (None, display().values), step
    assert step > 30


async def test_timers_are_left_to_a_schedule_helper(hass, hass_storage, build):
    site = await build(options={"schedule": "schedule.opening_hours"})
    await with_sample(hass, hass_storage, site)
    assert (await site.ask("restore_settings"))["skipped"] == ["timers"]
    assert not [write for write in site.take_writes() if write.startswith("fd")]
