"""A wall's player, backlight, hottest panel and Identify, and how it follows hubs."""

import asyncio

import pytest

from homeassistant.const import EVENT_STATE_REPORTED
from homeassistant.core import callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)
from homeassistant.setup import async_setup_component
from tests.site import DOMAIN, display, fails, player, until

from .site import (
    BACKLIGHT,
    HOTTEST,
    IDENTIFY,
    LAYOUT,
    PROBLEM,
    WALL,
    add_wall,
    choose,
    reconfigure,
    tile,
)

IDENTIFY_1 = "button.lg_display_1_identify"


@pytest.fixture
async def hubs(hass, build):
    """A wall of all of one hub, and of two displays out of three on another."""
    whole = await build(display(1), display(2), settle=0)
    part = await build(display(3), display(4), display(5), via="gateway")
    await add_wall(hass, [1, 2, 3, 4], 2, 2)
    return whole, part


def device_of(hass, entity_id):
    return er.async_get(hass).async_get(entity_id).device_id


async def test_only_a_hub_that_is_all_in_the_wall_gets_a_broadcast(hubs):
    whole, part = hubs
    for action, entity_id, data, frame in (
        ("volume_set", WALL, {"volume_level": 0.16}, "kf {} 10"),
        ("volume_mute", WALL, {"is_volume_muted": True}, "ke {} 00"),
        ("set_value", BACKLIGHT, {"value": 32}, "mg {} 20"),
        ("turn_off", WALL, {}, "ka {} 00"),
    ):
        await whole.call(action, entity_id, **data)
        assert whole.take_writes() == [frame.format("00")]
        assert part.take_writes() == [frame.format("03"), frame.format("04")]
        if entity_id == BACKLIGHT:
            assert whole.state(BACKLIGHT) == "32"
    assert (whole.state(WALL), part[5].on) == ("off", True)


@pytest.mark.parametrize("dead_for", [0, 30])
async def test_a_dead_panel_is_named_and_the_others_follow(hubs, dead_for):
    whole, part = hubs
    part[3].faults.unplugged = True
    await asyncio.sleep(dead_for)
    with fails("group_incomplete", "command: LG display 3."):
        await whole.call("volume_set", WALL, volume_level=0.07)
    assert [p.values["kf"] for p in (whole[1], whole[2], part[4])] == [7] * 3


async def test_a_dead_panel_holds_up_neither_power_nor_layout(hubs):
    whole, part = hubs
    part[3].faults.unplugged = True
    await asyncio.sleep(30)
    for action, entity_id, data in (
        ("turn_off", WALL, {}),
        ("turn_on", WALL, {}),
        ("select_option", LAYOUT, {"option": "one_picture"}),
    ):
        call = asyncio.create_task(whole.call(action, entity_id, **data))
        await until(call.done, 8)
        with fails("group_incomplete", "command: LG display 3."):
            await call
    assert tile(part[4]) == (2, 2, 4)


async def test_a_panel_that_has_just_died_holds_up_no_layout(hubs):
    whole, part = hubs
    part[3].faults.unplugged = True
    call = asyncio.create_task(choose(whole, "one_picture"))
    await until(lambda: tile(whole[1]) and tile(part[4]), 2.5)
    with fails("group_incomplete", "command: LG display 3."):
        await call


@pytest.mark.parametrize("via", ["lan", "gateway"])
async def test_a_panel_whose_network_port_is_gone_is_named(hass, build, via):
    site, far = await build(settle=0), await build(display(2), via=via)
    await add_wall(hass, [1, 2], 2, 1, settle=0)
    far.port.cut()
    await asyncio.sleep(30)
    with fails("group_incomplete", "command: LG display 2."):
        await site.call("select_source", WALL, source="HDMI 2")
    assert site.take_writes() == ["xb 01 91"]
    call = asyncio.create_task(site.call("turn_off", WALL))
    await until(call.done, 4)
    # A display's own port is gone in standby too.
    assert bool(call.exception()) == (via == "gateway")


async def test_panels_that_are_silent_in_standby_get_time_to_start(hass, build):
    asleep = {"on": False, "standby_reply": "silent"}
    site = await build(
        display(1, warm_up=6, **asleep), display(2, warm_up=12, **asleep)
    )
    await add_wall(hass, [1, 2], 2, 1, settle=0)
    await site.call("turn_on", WALL)
    assert site.state(player(1)) == site.state(player(2)) == "on"


async def test_a_panel_may_lack_speakers_but_not_a_backlight(hass, build):
    odd = display(2, refuses={"kf"})
    odd.values["jq"] = 4  # automatic energy saving has always had its backlight
    site = await build(display(1), odd)
    await add_wall(hass, [1, 2], 2, 1)
    await site.call("volume_set", WALL, volume_level=1)
    await site.call("volume_up", WALL)
    with fails("group_incomplete", "command: LG display 2."):
        await site.call("set_value", BACKLIGHT, value=32)
    assert (site[1].values["kf"], site[1].values["mg"]) == (100, 32)


async def test_a_hub_that_stops_is_named_and_one_that_reloads_is_followed(hass, hubs):
    whole, part = hubs
    await hass.config_entries.async_unload(part.entry.entry_id)
    with fails("unavailable", "LG display 3, LG display 4"):
        await whole.call("volume_set", WALL, volume_level=0.07)
    assert whole[1].values["kf"] == 7
    whole[2].faults.refuses.add("kf")
    with fails("group_incomplete", "LG display 2, LG display 3, LG display 4."):
        await whole.call("volume_set", WALL, volume_level=0.08)
    with fails("unavailable"):
        await whole.act("save_layout", WALL, name="Half")
    await until(lambda: whole.state(PROBLEM) == "on")
    assert whole.attribute("problems", PROBLEM)[player(3)] == ["silent"]

    await hass.config_entries.async_setup(part.entry.entry_id)
    part[4].readings["dn"] = "32"
    await until(lambda: whole.state(HOTTEST) == "50")
    assert whole.attribute("panels", HOTTEST) == ["LG display 4"]


async def test_an_area_steps_each_panel_once(hass, hubs):
    whole, part = hubs
    area = ar.async_get(hass).async_create("Lobby")
    for entity_id in (WALL, player(1), player(3)):
        dr.async_get(hass).async_update_device(
            device_of(hass, entity_id), area_id=area.id
        )
    before = whole[1].values["kf"]
    await whole.call("media_player.volume_up", None, area_id=area.id)
    assert [p.values["kf"] - before for p in (whole[1], whole[2], part[3])] == [1] * 3


async def test_a_scene_reaches_a_wall_in_standby(hass, hubs):
    whole, part = hubs
    await whole.call("turn_off", WALL)
    await asyncio.sleep(15)
    whole[1].faults.warm_up = 6
    await async_setup_component(hass, "scene", {})
    states = {LAYOUT: "one_picture", BACKLIGHT: "12", WALL: "on"}
    await whole.call("scene.apply", None, entities=states)
    for tile_id, panel in enumerate((whole[1], whole[2], part[3], part[4]), 1):
        assert (tile(panel), panel.values["mg"]) == ((2, 2, tile_id), 12)


async def test_renamed_and_removed_displays(hass, hubs):
    whole, part = hubs
    er.async_get(hass).async_update_entity(player(1), new_entity_id="media_player.left")
    dr.async_get(hass).async_update_device(
        device_of(hass, player(4)), name_by_user="Corner"
    )
    part[4].readings["dn"] = "32"
    hass.config_entries.async_remove_subentry(part.entry, part.subentry_id(3))
    await asyncio.sleep(40)

    panels = ["media_player.left", player(2), None, player(4)]
    assert whole.attribute("panels", WALL) == panels
    assert whole.attribute("panels", HOTTEST) == ["Corner"]
    (issue,) = (i for i in ir.async_get(hass).issues.values() if i.domain == DOMAIN)
    assert issue.translation_placeholders == {"wall": "Video wall", "places": "3"}
    await choose(whole, "one_picture")
    assert (tile(part[4]), whole.state(LAYOUT)) == ((2, 2, 4), "one_picture")

    entry = hass.config_entries.async_entries(DOMAIN)[-1]
    panels[2] = player(5)
    await (await reconfigure(hass, entry)).submit(displays=panels)
    await asyncio.sleep(2)
    assert not ir.async_get(hass).async_get_issue(DOMAIN, issue.issue_id)


async def test_a_removed_hub_leaves_its_places_empty(hass, hubs):
    whole, part = hubs
    await hass.config_entries.async_remove(whole.entry.entry_id)
    await choose(part, "one_picture")
    assert [tile(part[3]), tile(part[4])] == [(2, 2, 3), (2, 2, 4)]
    (issue,) = (i for i in ir.async_get(hass).issues.values() if i.domain == DOMAIN)
    assert issue.translation_placeholders["places"] == "1, 2"


async def test_a_disabled_display_is_left_alone(hass, hubs):
    whole, part = hubs
    dr.async_get(hass).async_update_device(
        device_of(hass, player(3)), disabled_by=dr.DeviceEntryDisabler.USER
    )
    await asyncio.sleep(40)
    part.chain.log.clear()
    await choose(whole, "one_picture")
    await asyncio.sleep(40)
    assert not [request for request in part.chain.requests if request[3:5] == "03"]
    assert (tile(part[4]), whole.state(PROBLEM)) == ((2, 2, 4), "off")


async def test_identify_blinks_each_panel_in_reading_order(hass, build):
    site = await build(display(1), display(2, "flatron"), display(3), display(4, "tv"))
    await add_wall(hass, [3, 1, 4, 2], 2, 2)
    site[1].values["kd"] = 1
    site[4].switch(False)
    press = asyncio.create_task(site.call("press", IDENTIFY))
    await asyncio.sleep(1)
    with fails("identify_running"):
        await site.call("press", IDENTIFY)
    assert site.attribute("panel", IDENTIFY) == player(3)
    await until(lambda: site[1].values["kd"] == 0)
    assert site.attribute("panel", IDENTIFY) == player(1)
    with fails("group_incomplete", "command: LG display 4."):
        await press
    assert site.attribute("panel", IDENTIFY) is None
    assert site.take_writes() == [
        *["kd 03 01", "kd 03 00"] * 2,
        *["kd 01 00", "kd 01 01"] * 2,
        *["kd 02 01", "kd 02 00"] * 2,
    ]


@pytest.mark.parametrize("button", [IDENTIFY, IDENTIFY_1])
async def test_a_cancelled_identify_leaves_the_display_as_it_was(hubs, button):
    whole, _ = hubs
    press = asyncio.create_task(whole.call("press", button))
    await until(lambda: whole[1].values["kd"])
    press.cancel()
    await asyncio.sleep(10)
    assert whole.take_writes() == ["kd 01 01", "kd 01 00"] * 2


async def test_a_tv_blinks_through_its_screen_mute(build):
    site = await build(display(1, "tv"), settle=30)
    site[1].values["kd"] = 0x10
    await site.call("press", IDENTIFY_1)
    assert site.take_writes() == ["kd 01 00", "kd 01 10"] * 2


@pytest.mark.parametrize("cut", ["for good", "for a moment"])
async def test_identify_says_so_if_the_screen_may_stay_blank(build, cut):
    site = await build(via="gateway")
    press = asyncio.create_task(site.call("press", IDENTIFY_1))
    await until(lambda: site[1].values["kd"])
    if cut == "for good":
        site.port.cut()
        with fails("identify_unfinished"):
            await press
    else:
        site.port.drop_client()
        await press
        assert site[1].values["kd"] == 0


async def test_identify_says_that_the_wall_is_off(hass, build):
    site = await build(display(1), display(2), settle=5)
    await add_wall(hass, (1, 2), 2, 1)
    await site.call("turn_off", WALL)
    with fails("wall_off", "Video wall"):
        await site.call("press", IDENTIFY)


async def test_the_backlight_gives_its_range_while_the_panels_differ(hubs):
    whole, part = hubs
    await whole.call("set_value", BACKLIGHT, value=40)
    await part.call("set_value", "number.lg_display_3_backlight", value=60)
    await until(lambda: whole.state(BACKLIGHT) == "unknown", 1)
    ends = [whole.attribute(end, BACKLIGHT) for end in ("lowest", "highest")]
    assert ends == [40, 60]


async def test_while_the_gateway_is_down_the_grid_stays_and_actions_fail(hass, build):
    site = await build(display(1), display(2), via="gateway", settle=5)
    await add_wall(hass, [2, 1], 2, 1, settle=0)
    site.port.cut()
    await until(lambda: site.state(WALL) == "unavailable")
    grid = [site.attribute(name, WALL) for name in ("columns", "rows", "panels")]
    assert grid == [2, 1, [player(2), player(1)]]
    with fails("group_incomplete", "LG display 2, LG display 1"):
        await site.call("turn_off", WALL)
    assert site.state(WALL) == "unavailable"


async def test_lists_of_panels_are_not_recorded(hass, hubs):
    for entity_id, lists in (
        (WALL, {"panels", "group_entities"}),
        (HOTTEST, {"panels"}),
        (LAYOUT, {"pictures"}),
    ):
        state = hass.states.get(entity_id)
        assert lists <= state.attributes.keys()
        assert lists <= state.state_info["unrecorded_attributes"]


async def test_only_an_entity_that_has_changed_is_written(hass, hubs):
    whole, _ = hubs
    await asyncio.sleep(130)
    repeated = []

    @callback
    def is_ours(data):
        return data["entity_id"] in (WALL, LAYOUT, BACKLIGHT, HOTTEST)

    hass.bus.async_listen(EVENT_STATE_REPORTED, repeated.append, is_ours)
    whole[1].readings["dn"] = "32"
    await until(lambda: whole.state(HOTTEST) == "50")
    assert repeated == []
