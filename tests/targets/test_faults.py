"""Calls that once reached too much, too little, or in the wrong order."""

import asyncio
from unittest.mock import Mock, patch

import pytest

from custom_components.lg_rs232.targets import scenes
from homeassistant.core import Context, callback
from homeassistant.helpers import (
    area_registry as ar,
    config_validation as cv,
    device_registry as dr,
    entity_registry as er,
    intent,
)
from homeassistant.helpers.script import Script
from homeassistant.loader import Integration
from homeassistant.setup import async_setup_component
from tests.flows.driver import reconfigure_hub
from tests.site import ALL, PLAYER, display, fails, player
from tests.wall.site import BACKLIGHT as WALL_BACKLIGHT, WALL, add_wall

BACKLIGHT = "number.lg_display_1_backlight"
HELPER = "media_player.helper"
PICTURE_MODE = "select.lg_display_1_picture_mode"
SCREEN_OFF = "switch.lg_display_1_screen_off"


@pytest.fixture
async def site(hass, build):
    """Two displays, which are also a wall and a group helper."""
    helper = {"platform": "group", "name": "Helper", "entities": [player(1), player(2)]}
    assert await async_setup_component(hass, "media_player", {"media_player": helper})
    assert await async_setup_component(hass, "scene", {})
    site = await build(display(1), display(2))
    await add_wall(hass, [1, 2], 2, 1)
    site.take_writes()
    return site


def put_in(hass, area, *entity_ids):
    area_id = ar.async_get(hass).async_get_or_create(area).id
    for entity_id in entity_ids:
        device_id = er.async_get(hass).async_get(entity_id).device_id
        dr.async_get(hass).async_update_device(device_id, area_id=area_id)


def values(site, command):
    return [site[n].values[command] for n in (1, 2)]


def step(action, target, **data):
    return {"action": action, "target": {"entity_id": target}, "data": data}


def volume(target, level):
    return step("media_player.volume_set", target, volume_level=level / 100)


async def run(hass, *steps):
    script = Script(hass, cv.SCRIPT_SCHEMA(list(steps)), "steps", "script")
    await script.async_run(context=Context())
    await asyncio.sleep(3)


@pytest.mark.parametrize("domain", ["media_player", "homeassistant"])
@pytest.mark.parametrize("group", [ALL, WALL])
async def test_an_area_spares_a_display_in_another(hass, site, domain, group):
    put_in(hass, "Lobby", group)
    put_in(hass, "Office", player(2))
    for action, frame in (("turn_off", "ka 01 00"), ("toggle", "ka 01 01")):
        await site.call(f"{domain}.{action}", None, area_id="lobby")
        assert site.take_writes() == [frame]
        await asyncio.sleep(15)
    await site.call(f"{domain}.turn_off", group, area_id="lobby")
    assert site.take_writes() == ["ka 00 00"]


async def test_an_area_reaches_hidden_panels_through_their_wall(hass, site):
    put_in(hass, "Lobby", WALL, player(1), player(2))
    er.async_get(hass).async_update_entity(PLAYER, hidden_by=er.RegistryEntryHider.USER)
    await site.call("media_player.volume_up", None, area_id="lobby")
    assert values(site, "kf") == [21, 21]


@pytest.mark.parametrize("parallel", [False, True])
async def test_a_later_call_wins(hass, site, parallel):
    targets = [
        HELPER,
        WALL,
        [player(1), player(2)],
        [HELPER, "media_player.other"],
        "all",
    ]
    pairs = [(first, second) for first in targets for second in targets]
    for level, (first, second) in enumerate(pairs, 30):
        steps = [volume(first, 5), volume(second, level)]
        await run(hass, *([{"parallel": steps}] if parallel else steps))
        assert values(site, "kf") == [level, level], (first, second)


async def test_a_step_builds_on_what_a_group_helper_was_told(hass, site):
    await run(hass, volume(HELPER, 40), step("media_player.volume_up", WALL))
    assert values(site, "kf") == [41, 41]
    await site.call("turn_off", WALL)
    await asyncio.sleep(15)
    source = step("media_player.select_source", WALL, source="RGB")
    await run(hass, step("media_player.turn_on", HELPER), source)
    assert values(site, "xb") == [0x60, 0x60]


async def test_parallel_branches_keep_their_own_targets(hass, site):
    put_in(hass, "Lobby", WALL, player(1))
    put_in(hass, "Office", player(2))
    in_lobby = {**volume(WALL, 60), "target": {"area_id": "lobby"}}
    await run(hass, {"parallel": [volume([WALL, ALL], 10), in_lobby]})
    assert values(site, "kf") == [60, 10]


async def test_a_setting_waits_for_a_power_on_in_another_branch(hass, site):
    await site.call("turn_off")
    await asyncio.sleep(15)
    backlight = step("number.set_value", BACKLIGHT, value=35)
    await run(hass, {"parallel": [backlight, step("media_player.turn_on", PLAYER)]})
    assert site[1].values["mg"] == 35


async def test_an_intent_writes_to_each_display_once(hass, site):
    assert await async_setup_component(hass, "intent", {})
    put_in(hass, "Lobby", ALL, WALL, player(1), player(2))
    slots = {"area": {"value": "Lobby"}, "domain": {"value": "media_player"}}
    await intent.async_handle(hass, "test", "HassTurnOff", slots)
    await asyncio.sleep(5)
    assert sorted(site.take_writes()) in (["ka 00 00"], ["ka 01 00", "ka 02 00"])


async def test_all_switches_are_ignored_beside_other_calls(hass, site):
    everything = step("switch.turn_on", "all")
    other = step("switch.turn_off", "switch.kettle")
    await run(hass, {"parallel": [everything, other]})
    await asyncio.gather(
        site.call("switch.turn_on", "all"), site.call("switch.toggle", "all")
    )
    assert site.take_writes() == []
    await run(hass, {"parallel": [everything, step("switch.turn_on", SCREEN_OFF)]})
    assert site.take_writes() == ["kd 01 01"]


async def test_a_call_from_inside_an_event_keeps_its_target(hass, site):
    put_in(hass, "Lobby", WALL)
    put_in(hass, "Office", player(2))
    # With only one switch, Home Assistant calls it before the call is announced.
    er.async_get(hass).async_remove("switch.lg_display_2_screen_off")
    await asyncio.sleep(1)

    @callback
    def on_tag(_event):
        hass.async_create_task(site.call("switch.turn_on", "all"))
        hass.async_create_task(
            site.call("media_player.volume_up", None, area_id="lobby")
        )

    hass.bus.async_listen("tag_scanned", on_tag)
    hass.bus.async_fire("tag_scanned")
    await asyncio.sleep(3)
    assert site.take_writes() == ["kf 01 15"]


@pytest.mark.parametrize("slow", ["select", "media_player"])
async def test_the_first_scene_keeps_its_order(site, slow):
    get_platform = Integration.async_get_platform

    async def import_slowly(integration, name):
        await asyncio.sleep(1.5 * (integration.domain == slow))
        return await get_platform(integration, name)

    scene = {
        BACKLIGHT: "35",
        PICTURE_MODE: "game",
        PLAYER: {"state": "on", "source": "RGB"},
    }
    await site.call("scene.create", None, scene_id="first", entities=scene)
    with patch.object(Integration, "async_get_platform", import_slowly):
        await site.call("turn_on", "scene.first")
    assert site.take_writes() == ["ka 01 01", "xb 01 60", "dx 01 04", "mg 01 23"]


@pytest.mark.parametrize("backlight", [BACKLIGHT, WALL_BACKLIGHT])
async def test_a_scene_keeps_a_setting_that_its_mode_resets(site, backlight):
    await site.call("set_value", WALL_BACKLIGHT, value=35)
    await asyncio.sleep(3)
    level = site.state(backlight)
    await site.call(
        "scene.apply", None, entities={backlight: level, PICTURE_MODE: "game"}
    )
    assert values(site, "mg") == [35, 35]


async def test_a_wall_does_not_overrule_a_value_that_a_panel_has_already(site):
    scene = {WALL_BACKLIGHT: "35", BACKLIGHT: site.state(BACKLIGHT)}
    await site.call("scene.apply", None, entities=scene)
    assert site.take_writes() == ["mg 02 23"]


async def test_a_scene_goes_on_after_a_step_that_fails(site):
    scene = {
        PLAYER: {"state": "on", "source": "Radio", "sound_mode": "Music"},
        BACKLIGHT: "35",
    }
    with fails("unknown_source"):
        await site.call("scene.apply", None, entities=scene)
    await asyncio.sleep(5)
    assert site[1].values["mg"] == 35


@pytest.mark.parametrize("group", [ALL, WALL])
async def test_a_snapshot_of_a_group_keeps_the_sound_of_each_member(site, group):
    await site.call("volume_set", player(1), volume_level=0)
    await site.call("volume_set", player(2), volume_level=0.6)
    await site.call("volume_mute", player(1), is_volume_muted=True)
    await asyncio.sleep(3)
    before = values(site, "kf"), values(site, "ke")
    await site.call("scene.create", None, scene_id="before", snapshot_entities=[group])
    await site.call("turn_on", "scene.before")
    assert (values(site, "kf"), values(site, "ke")) == before

    await site.call("volume_set", group, volume_level=0.9)
    await site.call("volume_mute", group, is_volume_muted=False)
    await site.call("turn_on", "scene.before")
    assert (values(site, "kf"), values(site, "ke")) == before

    await asyncio.sleep(3)
    edited = {
        **site.hass.states.get(group).attributes,
        "state": "on",
        "volume_level": 0.1,
    }
    await site.call("scene.apply", None, entities={group: edited})
    assert values(site, "kf") == [10, 10]


@pytest.mark.parametrize("group", [ALL, WALL, HELPER])
async def test_an_action_takes_a_group(site, group):
    await site.act("send_key", [group, PLAYER], key="ok")
    assert sorted(site.take_writes()) == ["mc 01 44", "mc 02 44"]
    await site.act("apply_settings", group, contrast=5)
    assert values(site, "kg") == [5, 5]
    await site.act("sync_clock", group)
    assert {"01", "02"} == {w.split()[1] for w in site.take_writes() if w[:2] == "fa"}
    response = await site.call("lg_rs232.get_settings", group, response=True)
    assert list(response) == [player(1), player(2)]


async def test_an_error_says_why_a_wall_makes_no_sense(site):
    with fails("tile_id_shared", "LG display 1, LG display 2"):
        await site.act("set_tile_mode", WALL, columns=2, rows=1, tile_id=1)
    with fails("address_shared", "LG display 1, LG display 2"):
        await site.act(
            "set_network",
            WALL,
            mode="manual",
            address="192.0.2.9/24",
            gateway="192.0.2.1",
        )
    assert site.take_writes() == []


async def test_the_area_of_a_hub_does_not_carry_a_reset(hass, site):
    put_in(hass, "Rack", ALL)
    with fails("not_a_display"):
        await site.act("factory_reset", None, area_id="rack", confirm=True)
    assert site.take_writes() == []


async def test_a_hub_can_forbid_broadcasts(hass, site):
    for typed, frames in (
        ({"broadcast": False}, ["kf 01 1e", "kf 02 1e"]),
        ({"scan_interval": 3}, ["kf 01 1e", "kf 02 1e"]),
        ({"broadcast": True}, ["kf 00 1e"]),
    ):
        await (await reconfigure_hub(hass, site.entry)).submit(**typed)
        await asyncio.sleep(10)
        for group in (ALL, WALL):
            await site.call("volume_set", group, volume_level=0.3)
            assert site.take_writes() == frames


async def test_midnight_is_refused_where_the_day_matters(build):
    site = await build()
    for typed in (
        "midnight",
        "12 Uhr abends",
        "12 in the evening",
        "12 at night",
        "minuit",
    ):
        for repeat in ("mon_fri", "friday"):
            with fails("time_is_end_of_day", typed, "Saturday 00:00"):
                await site.act("add_timer", kind="off", repeat=repeat, time=typed)
        assert site.take_writes() == []
    for repeat, typed, stored in (
        ("daily", "12 Uhr abends", "00:00"),
        ("once", "12:30 in the evening", "00:30"),
        ("friday", "0:00", "00:00"),
        ("friday", "11 Uhr abends", "23:00"),
        ("friday", "12 Uhr vormittags", "12:00"),
    ):
        timer = {"kind": "off", "repeat": repeat, "time": typed}
        await site.act("set_timers", timers=[timer])
        assert (await site.ask("get_timers"))["timers"][0]["time"] == stored


async def test_a_scene_that_cannot_be_read_is_still_applied(site, caplog):
    """Our way into a stored scene is an internal of Home Assistant."""
    await site.call("scene.create", None, scene_id="dim", entities={BACKLIGHT: "35"})
    changed = Mock(entities={"scene.dim": object()})
    with patch(f"{scenes.__name__}.async_get_platforms", return_value=[changed]):
        await site.call("turn_on", "scene.dim")
        await site.call("turn_on", "scene.dim")
    assert site[1].values["mg"] == 35
    assert caplog.text.count("Cannot read scenes") == 1


async def test_a_scene_on_a_display_that_reports_nothing(hass, build):
    assert await async_setup_component(hass, "scene", {})
    site = await build(options={"assumed_state": True, "profile": "signage"})
    await site.call("set_value", BACKLIGHT, value=35)
    await site.call(
        "scene.apply", None, entities={BACKLIGHT: "35", PICTURE_MODE: "game"}
    )
    assert site.take_writes() == ["mg 01 23", "dx 01 04", "mg 01 23"]


@pytest.mark.parametrize("attribute", [None, PLAYER, 7])
async def test_another_integrations_player_is_no_group(hass, site, attribute):
    hass.states.async_set("media_player.radio", "on", {"entity_id": attribute})
    await site.act("send_key", ["media_player.radio", player(2)], key="ok")
    assert site.take_writes() == ["mc 02 44"]


@pytest.mark.parametrize(
    "key",
    [
        step("lg_rs232.send_key", PLAYER, key="ok"),
        step("remote.send_command", "remote.lg_display_1_remote", command="ok"),
    ],
)
async def test_a_key_waits_for_the_power_on_of_a_group_helper(hass, site, key):
    await site.call("turn_off", WALL)
    await asyncio.sleep(15)
    site.take_writes()
    await run(hass, step("media_player.turn_on", HELPER), key)
    assert site.take_writes()[2:] == ["mc 01 44"]


@pytest.mark.parametrize("order", [1, -1])
async def test_the_later_of_an_action_and_an_entity_call_wins(hass, site, order):
    steps = [
        step("lg_rs232.apply_settings", WALL, backlight=10),
        step("number.set_value", WALL_BACKLIGHT, value=60),
    ]
    await run(hass, {"parallel": steps[::order]})
    assert values(site, "mg") == [[10, 60][::order][-1]] * 2
