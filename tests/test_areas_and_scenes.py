"""Areas, labels, `all` and scenes do the obvious thing, once for each display."""

import asyncio

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import (
    area_registry as ar,
    config_validation as cv,
    device_registry as dr,
    entity_registry as er,
    intent,
    label_registry as lr,
)
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component

from .site import ALL, DOMAIN, PLAYER, display, fails, player
from .test_hub import device_of
from .wall import site as wall

BACKLIGHT = "number.lg_display_1_backlight"
CONTRAST = "number.lg_display_1_contrast"
ENERGY_SAVING = "select.lg_display_1_energy_saving"
PICTURE_MODE = "select.lg_display_1_picture_mode"
REMOTE = "remote.lg_display_1_remote"
SCREEN_OFF = "switch.lg_display_1_screen_off"

AREA, LABEL, EVERYTHING = (
    {"area_id": "lobby"},
    {"label_id": "shop"},
    {"entity_id": "all"},
)


@pytest.fixture
def lobby(hass, build):
    """Build a site whose hub and displays share an area and a label."""

    async def lobby(*displays):
        assert await async_setup_component(hass, "scene", {})
        site = await build(*displays)
        ar.async_get(hass).async_create("Lobby")
        lr.async_get(hass).async_create("Shop")
        devices = dr.async_get(hass)
        for device in dr.async_entries_for_config_entry(devices, site.entry.entry_id):
            devices.async_update_device(device.id, area_id="lobby", labels={"shop"})
        return site

    return lobby


def volumes(site):
    return [each.values["kf"] for each in site.chain.displays.values()]


async def standby(site, entity_id=PLAYER):
    await site.call("turn_off", entity_id)
    await asyncio.sleep(15)
    site.take_writes()


async def apply(site, entities):
    await site.call("scene.apply", None, entities=entities)


@pytest.mark.parametrize("target", [AREA, LABEL])
async def test_power_reaches_each_display_once_and_no_setting(lobby, target):
    site = await lobby(display(1), display(2))
    for action, frame in [
        ("turn_on", "ka 00 01"),
        ("toggle", "ka 00 00"),
        ("toggle", "ka 00 01"),
        ("turn_off", "ka 00 00"),
    ]:
        await site.call(f"homeassistant.{action}", None, **target)
        await asyncio.sleep(15)
        assert site.take_writes() == [frame]


async def test_toggle_turns_each_display_the_other_way(lobby):
    site = await lobby(display(1), display(2, on=False))
    await site.call("homeassistant.toggle", None, **AREA)
    assert sorted(site.take_writes()) == ["ka 01 00", "ka 02 01"]


async def test_the_remote_does_not_switch_power_again(lobby):
    site = await lobby()
    await site.call("homeassistant.toggle", None, **AREA)
    await asyncio.sleep(15)
    await apply(site, {REMOTE: "on", PLAYER: "on"})
    assert site.take_writes() == ["ka 01 00", "ka 01 01"]
    assert "Power" in site.attribute("friendly_name", REMOTE)
    await site.call("remote.send_command", None, command="ok", **AREA)
    assert site.take_writes() == ["mc 01 44"]


async def test_assist_turns_an_area_on_with_its_picture_showing(hass, lobby):
    site = await lobby()
    assert await async_setup_component(hass, "intent", {})
    slots = {"area": {"value": "Lobby"}}
    await intent.async_handle(
        hass, "test", "HassTurnOn", slots, assistant="conversation"
    )
    assert site.take_writes() == ["ka 01 01"]


@pytest.mark.usefixtures("all_entities")
async def test_all_switches_means_no_setting(lobby):
    site = await lobby()
    for action in ("turn_on", "toggle", "turn_off"):
        await site.call(f"switch.{action}", "all")
    assert site.take_writes() == []
    await site.call("turn_on", SCREEN_OFF)
    assert site.take_writes() == ["kd 01 01"]


@pytest.mark.usefixtures("all_entities")
async def test_an_area_reaches_only_the_everyday_controls(lobby):
    site = await lobby(display(1, "signage_webos"))
    await site.call("button.press", None, **AREA)
    await site.call("switch.turn_on", None, **AREA)
    await site.call("number.set_value", None, value=40, **AREA)
    assert site.take_writes() == ["mg 01 28"]


@pytest.mark.parametrize("target", [AREA, LABEL, EVERYTHING])
async def test_the_volume_moves_one_step(lobby, target):
    site = await lobby(display(1), display(2))
    await site.call("media_player.volume_up", None, **target)
    assert site.take_writes() == ["kf 00 15"]
    await site.call("volume_set", player(2), volume_level=0.5)
    await site.call("media_player.volume_down", None, **target)
    assert volumes(site) == [20, 49]


async def test_a_broadcast_needs_all_displays_among_the_targets(lobby):
    site = await lobby(display(1), display(2))
    await site.call("media_player.volume_up", [player(1), player(2)])
    assert sorted(site.take_writes()) == ["kf 01 15", "kf 02 15"]


async def test_the_steps_of_a_script_all_count(hass, lobby):
    site = await lobby(display(1), display(2))
    up = {"action": "media_player.volume_up"}
    scene = {"action": "scene.apply", "data": {"entities": {ALL: "on", PLAYER: "on"}}}
    steps = [{**up, "entity_id": target} for target in (PLAYER, ALL, PLAYER, "all")]
    script = Script(hass, cv.SCRIPT_SCHEMA([scene, *steps]), "steps", "script")
    await script.async_run(context=Context())
    assert volumes(site) == [24, 22]


@pytest.mark.parametrize("from_standby", [False, True])
@pytest.mark.parametrize("second_source", ["HDMI 1", "RGB"])
@pytest.mark.parametrize("order", [1, -1])
async def test_a_scene_gives_each_its_own(lobby, order, second_source, from_standby):
    site = await lobby(display(1, warm_up=4), display(2, warm_up=7))
    for n, volume, source in ((1, 0.1, "HDMI 1"), (2, 0.3, second_source)):
        await site.call("volume_set", player(n), volume_level=volume)
        await site.call("select_source", player(n), source=source)
    await asyncio.sleep(1)
    entities = [ALL, player(1), player(2)][::order]
    await site.call("scene.create", None, scene_id="day", snapshot_entities=entities)
    await site.call("volume_set", ALL, volume_level=0.5)
    await site.call("select_source", ALL, source="HDMI 2")
    if from_standby:
        await standby(site, ALL)
    site.take_writes()

    await site.call("turn_on", "scene.day")
    sent = sorted(write for write in site.take_writes() if write.startswith("kf"))
    assert sent == ["kf 01 0a", "kf 02 1e"]
    sources = [site.attribute("source", player(n)) for n in (1, 2)]
    assert sources == ["HDMI 1", second_source]


async def test_all_displays_sets_what_a_scene_leaves_to_it(lobby):
    site = await lobby(*(display(n) for n in (1, 2, 3, 4)))
    await apply(
        site,
        {
            ALL: {"state": "on", "volume_level": 0.4},
            player(1): {"state": "on", "volume_level": 0.1},
            player(2): "off",
            player(3): "on",
        },
    )
    assert volumes(site) == [10, 20, 40, 40]
    assert [site[n].on for n in (1, 2, 3, 4)] == [True, False, True, True]


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize("standby_reply", ["ok", "silent"])
@pytest.mark.parametrize("order", [1, -1])
async def test_a_scene_in_standby_arrives_whole(hass, lobby, order, standby_reply):
    site = await lobby(display(warm_up=8, standby_reply=standby_reply))
    await standby(site)
    assert site.state(BACKLIGHT) == "unavailable"
    scene = {
        PLAYER: {"state": "on", "source": "RGB", "volume_level": 0.1},
        PICTURE_MODE: "game",
        BACKLIGHT: "35",
        CONTRAST: "50",
        "switch.lg_display_1_key_lock": "on",
    }
    await apply(site, dict(list(scene.items())[::order]))

    writes = [write for write in site.take_writes() if not write.startswith("ka")]
    assert writes[:2] == ["xb 01 60", "dx 01 04"]
    assert sorted(writes[2:]) == ["kf 01 0a", "kg 01 32", "km 01 01", "mg 01 23"]
    await asyncio.sleep(15)
    assert (site.state(BACKLIGHT), site.state(CONTRAST)) == ("35", "50")


async def test_a_scene_can_unlock_a_setting_and_set_it(lobby):
    site = await lobby()
    await site.call("select_option", ENERGY_SAVING, option="auto")
    await asyncio.sleep(10)
    assert site.state(BACKLIGHT) == "unavailable"
    await apply(site, {BACKLIGHT: "35", ENERGY_SAVING: "off"})
    assert site.state(BACKLIGHT) == "35"


async def test_a_setting_alone_is_still_skipped_in_standby(hass, lobby, caplog):
    site = await lobby()
    await standby(site)
    before = hass.states.get(BACKLIGHT)
    await site.call("set_value", BACKLIGHT, value=35)
    assert hass.states.get(BACKLIGHT) is before
    assert f"{BACKLIGHT} is unavailable" in caplog.text
    await site.call("turn_on")
    await asyncio.sleep(15)
    assert site.take_writes() == ["ka 01 01"]


@pytest.mark.parametrize("target", [AREA, LABEL, EVERYTHING])
async def test_our_own_actions_run_once(lobby, target):
    site = await lobby(display(1), display(2))
    await site.act("send_key", None, key="ok", **target)
    assert sorted(site.take_writes()) == ["mc 01 44", "mc 02 44"]


def change_device(site, set_id, **changes):
    devices = dr.async_get(site.hass)
    device = devices.async_get_device_by_identifier(
        (DOMAIN, site.subentry_id(set_id)), site.entry.entry_id
    )
    devices.async_update_device(device.id, **changes)


async def test_nothing_is_addressed_to_a_disabled_device(lobby):
    site = await lobby(display(1), display(2))
    change_device(site, 2, disabled_by=dr.DeviceEntryDisabler.USER)
    await asyncio.sleep(15)
    site.chain.log.clear()
    for target in (AREA, EVERYTHING, {"entity_id": ALL}):
        await site.call("media_player.volume_up", None, **target)
    await site.act("send_key", None, key="ok", **AREA)
    await site.call("homeassistant.update_entity", ALL)
    assert volumes(site) == [23, 20]
    assert {request.split()[1] for request in site.chain.requests} == {"01"}


async def test_errors_use_the_name_of_a_renamed_device(lobby):
    site = await lobby(display(1), display(2, refuses={"mc"}))
    change_device(site, 2, name_by_user="Window")
    site[2].faults.sound_to_arc = True
    await asyncio.sleep(15)
    with fails("refused", "Window"):
        await site.call("volume_set", player(2), volume_level=0.5)
    with fails("group_incomplete", "command: Window."):
        await site.call("media_player.volume_set", None, volume_level=0.5, **AREA)
    with fails("group_incomplete", "command: Window."):
        await site.act("send_key", None, key="ok", **AREA)
    dr.async_get(site.hass).async_update_device(
        device_of(site.hass, ALL).id, name_by_user="Shop line"
    )
    with fails("unknown_source", "Shop line"):
        await site.call("select_source", ALL, source="Radio")


async def test_a_user_controls_only_what_is_allowed(hass, lobby, hass_read_only_user):
    site = await lobby(display(1), display(2))
    hass_read_only_user.mock_policy({"entities": {"entity_ids": {PLAYER: True}}})

    async def call(action, **data):
        context = Context(user_id=hass_read_only_user.id)
        await hass.services.async_call(*action.split("."), data, True, context)

    await call("lg_rs232.send_key", key="ok", **EVERYTHING)
    await call("media_player.volume_up", **EVERYTHING)
    with pytest.raises(Unauthorized):
        await call("lg_rs232.send_key", key="ok", **AREA)
    with pytest.raises(Unauthorized):
        await call("lg_rs232.send_raw", entity_id=PLAYER, command="km", data="00")
    assert site.take_writes() == ["mc 01 44", "kf 01 15"]

    await standby(site)
    with pytest.raises(Unauthorized):
        await call("scene.apply", entities={PLAYER: "on", BACKLIGHT: "35"})
    await asyncio.sleep(15)
    assert site.take_writes() == ["ka 01 01"]


async def test_a_label_on_a_switch_reaches_it(hass, lobby):
    site = await lobby()
    er.async_get(hass).async_update_entity(SCREEN_OFF, labels={"night"})
    lr.async_get(hass).async_create("Night")
    await site.call("homeassistant.turn_on", None, label_id="night")
    assert site.take_writes() == ["kd 01 01"]


async def test_walls_and_all_displays_together_act_once(hass, lobby):
    site = await lobby(*(display(n) for n in (1, 2, 3)))
    await wall.add_wall(hass, [1, 2], 2, 1)
    await site.call("media_player.volume_up", "all")
    await site.call("media_player.volume_up", [wall.WALL, player(2), player(3)])
    assert volumes(site) == [22, 22, 22]
    site.take_writes()
    await site.call("number.set_value", [wall.BACKLIGHT, BACKLIGHT], value=40)
    assert sorted(site.take_writes()) == ["mg 01 28", "mg 02 28"]


async def test_a_scene_in_standby_with_a_wall(hass, lobby):
    site = await lobby(*(display(n, warm_up=5) for n in (1, 2, 3)))
    await wall.add_wall(hass, [1, 2], 2, 1)
    await standby(site, ALL)
    scene = {
        wall.BACKLIGHT: "40",
        wall.LAYOUT: "one_picture",
        BACKLIGHT: "10",
        ALL: {"state": "on", "volume_level": 0.5},
        wall.WALL: {"state": "on", "volume_level": 0.3},
        player(2): {"state": "on", "volume_level": 0.1},
    }
    await apply(site, scene)
    assert volumes(site) == [30, 10, 50]
    assert [site[n].values["mg"] for n in (1, 2, 3)] == [10, 40, 70]
    assert [wall.tile(site[n]) for n in (1, 2)] == [(2, 1, 1), (2, 1, 2)]
