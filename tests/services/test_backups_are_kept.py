"""A backup is never replaced by a worse one, and a new panel can get it back."""

import asyncio

import pytest

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_setup_component
from tests.site import DOMAIN, display, fails, player, until
from tests.wall.site import LAYOUT, WALL, add_wall, choose, put, tile

from .test_backups import SAMPLE, STORE, TIMERS, replace_panel, restart, with_sample

SENSOR = "sensor.lg_display_1_last_backup"


def repair(hass):
    issues = ir.async_get(hass).issues.values()
    return next((i for i in issues if i.translation_key == "new_panel"), None)


async def fix(hass, choice):
    """Answer the repair. Return the text with which it ends, if it has one."""
    assert await async_setup_component(hass, "repairs", {})
    flows = repairs_flow_manager(hass)
    menu = await flows.async_init(DOMAIN, data={"issue_id": repair(hass).issue_id})
    assert menu["description_placeholders"]["new"] == "999NEWPANEL1"
    end = await flows.async_configure(menu["flow_id"], {"next_step_id": choice})
    if "reason" not in end:
        return None
    texts = await async_get_translations(hass, "en", "issues", [DOMAIN])
    text = texts[f"component.{DOMAIN}.issues.new_panel.fix_flow.abort.{end['reason']}"]
    return text.format(**end["description_placeholders"])


async def swap(site, **faults):
    """Take the panel down, and wait for the repair about the one that replaces it."""
    site[1].faults.unplugged = True
    await asyncio.sleep(60)
    new = replace_panel(site, **faults)
    await until(lambda: repair(site.hass))
    return new


@pytest.fixture
async def site(build):
    """A display with timers and a white balance of its own, and a backup of them."""
    site = await build()
    site[1].values["jm"] = 7
    await site.act("set_timers", timers=TIMERS)
    await site.act("back_up_settings")
    return site


async def test_the_sensor_comes_with_the_first_backup(hass, build, half_past_five):
    site = await build(via="gateway")
    assert site.state(SENSOR) is None
    await site.act("back_up_settings")
    await restart(hass, site)
    assert site.state(SENSOR) == "2026-12-21T16:30:45+00:00"
    assert site.attribute("serial_number", SENSOR) == "904KCXW00001"
    half_past_five.tick(60)
    await site.act("back_up_settings")
    site.port.cut()
    await until(lambda: site.state() == "unavailable")
    assert site.state(SENSOR) == "2026-12-21T16:31:45+00:00"


async def test_a_backup_is_refused_while_the_clock_hides_the_timers(site):
    timers = await site.ask("get_timers")
    site[1].clockwork.offset = None
    with fails("backup_clock_unset", "LG display 1"):
        await site.act("back_up_settings")
    replace_panel(site)
    await site.act("restore_settings")
    assert await site.ask("get_timers") == timers


async def test_timers_that_a_first_backup_could_not_read_are_left_alone(build):
    site = await build()
    await site.act("set_timers", timers=TIMERS)
    timers = await site.ask("get_timers")
    site[1].clockwork.offset = None
    await site.act("back_up_settings")
    assert site.attribute("has_timers", SENSOR) is False
    await site.act("sync_clock")
    await site.act("restore_settings")
    assert await site.ask("get_timers") == timers


async def test_so_are_those_that_version_1_stored_as_empty(hass, hass_storage, site):
    timers = await site.ask("get_timers")
    sample = SAMPLE | {"timetable": {"timers": [], "enabled": []}}
    hass_storage[STORE] = {"version": 1, "data": {site.subentry_id(): sample}}
    await restart(hass, site)
    await site.act("restore_settings")
    assert (await site.ask("get_timers"), site[1].values["jm"]) == (timers, 200)


async def test_what_is_locked_or_hidden_keeps_its_older_value(build):
    site = await build(display(1, "signage_webos"))
    old = site[1]
    await site.act(
        "set_brightness_schedule", levels=[{"time": "8:00", "backlight": 80}]
    )
    old.values |= {"mg": 33, "kt": 9}
    await site.act("back_up_settings")
    old.values |= {"jq": 4, "sm": 0, "kg": 44}  # automatic backlight, and no schedule
    old.faults.sound_to_arc = True
    for _ in range(3):
        await site.act("back_up_settings")

    new = replace_panel(site, sound_to_arc=True)
    report = await site.ask("restore_settings")
    assert (report["refused"], report["skipped"]) == ([], ["balance"])
    assert new.values | {"kt": 9} == old.values
    assert new.clockwork.lists["ss"] == [(8, 0, 80)]


async def test_the_earlier_backup_outlasts_repeats_of_the_last(hass, site):
    with fails("no_earlier_backup", "LG display 1"):
        await site.act("restore_settings", earlier=True)
    site[1].values["jm"] = 8
    for _ in range(3):
        await site.act("back_up_settings")
    await restart(hass, site)
    await site.act("restore_settings", earlier=True)
    assert site[1].values["jm"] == 7
    await site.act("restore_settings")
    assert site[1].values["jm"] == 8


async def test_a_new_panel_is_restored_by_its_repair(hass, site):
    timers = await site.ask("get_timers")
    new = await swap(site)
    for _ in range(3):
        with fails("backup_of_new_panel", "LG display 1"):
            await site.act("back_up_settings")

    new.switch(False)
    ir.async_delete_issue(hass, DOMAIN, repair(hass).issue_id)  # as a restart does
    await restart(hass, site)
    assert "LG display 1 is off" in await fix(hass, "restore")
    await site.call("turn_on")
    assert await fix(hass, "restore") is None
    assert (new.values["jm"], await site.ask("get_timers")) == (7, timers)

    await restart(hass, site)
    assert not repair(hass)
    new.clockwork.offset = None
    with fails("backup_clock_unset"):
        await site.act("back_up_settings")


async def test_the_repair_says_what_the_new_panel_refused(hass, site):
    await swap(site, refuses={"kt"})
    assert "refused these settings: balance" in await fix(hass, "restore")
    assert not repair(hass)


async def test_the_repair_needs_its_hub(hass, site):
    await swap(site)
    await hass.config_entries.async_unload(site.entry.entry_id)
    for choice in ("restore", "keep"):
        assert "LG display 1" in await fix(hass, choice)


async def test_a_new_panel_can_be_kept_as_it_is(hass, site):
    new = await swap(site)
    site.take_writes()
    assert await fix(hass, "keep") is None
    await restart(hass, site)
    for _ in range(3):
        await site.act("back_up_settings")
    assert (repair(hass), site.take_writes()) == (None, [])
    assert site.attribute("serial_number", SENSOR) == "999NEWPANEL1"
    await site.act("restore_settings", earlier=True)
    assert new.values["jm"] == 7


async def test_a_backup_is_the_first_to_meet_the_new_panel(hass, site):
    old = site[1]
    replace_panel(site)
    with fails("backup_of_new_panel"):
        await site.act("back_up_settings")
    assert repair(hass)
    site.chain.displays[1] = old
    await site.act("back_up_settings")
    assert not repair(hass)


async def test_a_backup_of_version_1_guards_its_panel_too(hass, hass_storage, build):
    site = await build()
    await with_sample(hass, hass_storage, site)
    assert (site.state(SENSOR), repair(hass)) == ("unknown", None)
    new = await swap(site)
    await fix(hass, "restore")
    assert (tile(new), new.values["jm"]) == ((2, 2, 3), 200)


async def test_a_damaged_backup_is_not_restored_but_can_be_replaced(
    hass, hass_storage, site
):
    hass_storage[STORE]["data"][site.subentry_id()]["last"]["tile"] = [0, 99]
    await restart(hass, site)
    site.take_writes()
    with fails("backup_damaged", "tile"):
        await site.act("restore_settings")
    assert site.take_writes() == []
    await site.act("back_up_settings")
    await site.act("restore_settings")


@pytest.fixture
async def wall(hass, build):
    """A wall of 3 x 1 that was backed up as one picture."""
    site = await build(display(1), display(2), display(3), settle=8, scan_interval=10)
    await add_wall(hass, [1, 2, 3], 3, 1, settle=0)
    await choose(site, "one_picture")
    await site.act("back_up_settings", WALL)
    return site


@pytest.mark.parametrize("target", [player(2), WALL])
@pytest.mark.parametrize("shown", ["separate", "saved", "unsaved"])
async def test_a_restored_panel_joins_the_present_layout(wall, shown, target):
    await choose(wall, "separate")
    if shown != "separate":
        pair = [player(2), player(3)]
        await wall.call("select_source", WALL, source="HDMI 2")
        size = {"columns": 2, "rows": 1, "natural_mode": True}
        await wall.act("configure_wall", None, displays=pair, **size)
    if shown == "saved":
        await wall.act("save_layout", WALL, name="saved")
    old, new = wall[2], replace_panel(wall, 2)
    await wall.act("restore_settings", target)
    assert (tile(new), new.values["xb"]) == (tile(old), old.values["xb"])
    assert new.values["dj"] == (shown != "separate")
    await asyncio.sleep(1)
    assert wall.state(LAYOUT) == ("unknown" if shown == "unsaved" else shown)


async def test_a_saved_layout_is_rejoined_after_a_change_of_source(wall):
    for set_id, held in enumerate([(2, 1, 1), (2, 1, 2), None], 1):
        put(wall[set_id], held)
    await wall.act("save_layout", WALL, name="Banner")
    await wall.call("select_source", WALL, source="HDMI 2")
    new = [replace_panel(wall, set_id) for set_id in (1, 2)]
    await wall.act("restore_settings", [player(1), player(2)])
    assert [tile(panel) for panel in new] == [(2, 1, 1), (2, 1, 2)]


async def test_new_panels_are_restored_one_by_one(wall):
    for set_id in (2, 3):
        replace_panel(wall, set_id)
    put(wall[1], (3, 1, 1))
    await wall.reload()
    await asyncio.sleep(30)
    for set_id in (2, 3):
        await wall.act("restore_settings", player(set_id))
    assert [tile(wall[n]) for n in (1, 2, 3)] == [(3, 1, n) for n in (1, 2, 3)]


async def test_the_first_panel_of_a_video_daisy_chain_keeps_its_source(wall):
    await wall.call(
        "media_player.select_source", [player(2), player(3)], source="DVI-D"
    )
    new = replace_panel(wall, 1)
    await wall.act("restore_settings")
    assert (tile(new), new.values["xb"]) == ((3, 1, 1), 0x90)


async def test_copying_leaves_alone_how_a_panel_hangs(build):
    site = await build(display(1), display(2))
    site[2].values |= {"ta": 1, "th": 2, "kg": 12}
    await site.act("copy_settings", player(2), from_display=player(1))
    assert site[2].values == site[1].values | {"ta": 1, "th": 2}
