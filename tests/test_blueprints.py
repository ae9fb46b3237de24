"""Each blueprint, loaded and run."""

import asyncio
from hashlib import sha256
from pathlib import Path
import shutil

import pytest
from pytest_homeassistant_custom_component.common import (
    async_capture_events,
    async_mock_service,
)

from custom_components.lg_rs232.extras.blueprints import SHIPPED
from homeassistant.components import persistent_notification
from homeassistant.core import CoreState
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component

from .site import PLAYER, display, player, until
from .test_voice import say
from .wall.site import PROBLEM, add_wall

BLUEPRINTS = Path(__file__).parent.parent / "blueprints"
BACKLIGHT = "number.lg_display_1_backlight"


@pytest.fixture
async def automate(hass, tmp_path):
    async def automate(name, **inputs):
        hass.config.config_dir = str(tmp_path)
        shutil.copytree(BLUEPRINTS, tmp_path / "blueprints")
        blueprint = {"path": f"lg_rs232/{name}.yaml", "input": inputs}
        config = {"automation": {"alias": "test", "use_blueprint": blueprint}}
        assert await async_setup_component(hass, "automation", config)
        await hass.async_block_till_done()
        assert hass.states.get("automation.test").state == "on"

    yield automate
    await hass.services.async_call(
        "automation", "turn_off", {"entity_id": "all"}, blocking=True
    )


async def test_source_by_voice(hass, build, automate):
    site = await build(display(warm_up=8))
    await async_setup_component(hass, "conversation", {})
    await automate("source_by_voice", display=PLAYER)

    assert await say(hass, "Switch the TV to HDMI two") == "Switched to HDMI 2."
    await site.call("turn_off")
    assert (
        await say(hass, "change screen to display port") == "Switched to DisplayPort."
    )
    assert "There is HDMI 1, HDMI 2" in await say(hass, "switch the TV to radio")
    assert site.take_writes() == ["xb 01 91", "ka 01 00", "ka 01 01", "xb 01 c0"]


async def test_homekit_remote(hass, build, automate):
    site = await build(display(1, "tv"))
    await automate("homekit_remote", display=PLAYER)
    for entity_id, key in [
        *(
            (PLAYER, k)
            for k in ("arrow_up", "select", "information", "play_pause", "?")
        ),
        ("media_player.other", "back"),
    ]:
        data = {"entity_id": entity_id, "key_name": key}
        hass.bus.async_fire("homekit_tv_remote_key_pressed", data)
    await asyncio.sleep(2)
    assert site[1].keys == [0x40, 0x44, 0x43, 0xBA]


def messages(hass):
    shown = persistent_notification._async_get_or_create_notifications(hass)
    return sorted(notification["message"] for notification in shown.values())


async def test_alert(hass, build, automate):
    site = await build(display(1, "signage_webos"))
    await async_setup_component(hass, "persistent_notification", {})
    await automate(
        "alert",
        temperatures=["sensor.lg_display_1_temperature"],
        signals=["binary_sensor.lg_display_1_signal"],
        faults=["binary_sensor.lg_display_1_fan_fault"],
    )
    for action in ("turn_off", "turn_on"):
        await site.call(action)
        await asyncio.sleep(100)
    assert messages(hass) == []

    site[1].readings |= {"dn": "50", "sv 02": "00", "dw": "00"}
    await asyncio.sleep(100)
    assert messages(hass) == [
        "LG display 1 Fan fault is reported.",
        "LG display 1 Signal is lost.",
        "LG display 1 Temperature is 80 °C.",
    ]


async def test_alert_with_only_some_sensors(hass, build, automate):
    site = await build()
    await async_setup_component(hass, "persistent_notification", {})
    await automate("alert", temperatures=["sensor.lg_display_1_temperature"], limit=40)
    site[1].readings["dn"] = "29"
    await until(lambda: messages(hass))


async def test_alert_with_only_a_phone_filled_in(hass, build, automate):
    site = await build()
    await async_setup_component(hass, "persistent_notification", {})
    sent = async_mock_service(hass, "notify", "send_message")
    name = "[Bar](x) {{ 1 }} *"
    device_id = er.async_get(hass).async_get(PLAYER).device_id
    dr.async_get(hass).async_update_device(device_id, name_by_user=name)
    await automate("alert", send_to=["notify.phone"])
    for reading in ("55", "28"):
        site[1].readings["dn"] = reading
        await asyncio.sleep(70)
    message = f"{name} is too hot (85 °C)"
    assert [call.data for call in sent] == [
        {"entity_id": ["notify.phone"], "message": message}
    ]
    assert messages(hass) == [r"\[Bar\](x) {{ 1 }} \* is too hot (85 °C)"]

    await site.call("automation.trigger", "automation.test")  # Run actions
    assert sent[1].data["message"] == "This is a test of the alert for LG displays."


@pytest.mark.parametrize(
    "inputs",
    [{"faults": [PROBLEM]}, {"displays": {"entity_id": [player(1), player(2)]}}],
)
async def test_alert_for_some_displays(hass, build, automate, inputs):
    site = await build(display(1), display(2), display(3))
    await add_wall(hass, [1, 2], 2, 1)
    await async_setup_component(hass, "persistent_notification", {})
    await automate("alert", all_clear=True, **inputs)
    for readings in (("55", "28", "55"), ("28", "56", "28")):
        for set_id, reading in enumerate(readings, 1):
            site[set_id].readings["dn"] = reading
        await asyncio.sleep(70)
    assert messages(hass) == [
        "LG display 1 is no longer too hot",
        "LG display 1 is too hot (85 °C)",
        "LG display 2 is too hot (86 °C)",
    ]


async def test_dim_by_time(hass, build, automate, half_past_five):
    site = await build(display(warm_up=8))
    half_past_five.move_to("2026-12-21 19:59:58+01:00")
    await automate("dim_by_time", backlights=[BACKLIGHT])
    half_past_five.move_to("2026-12-21 20:00:01+01:00")
    await asyncio.sleep(5)
    assert site.take_writes() == ["mg 01 28"]
    site[1].switch(False)
    await asyncio.sleep(15)
    half_past_five.move_to("2026-12-22 07:00:01+01:00")
    site[1].switch(True)
    await until(lambda: site.state(BACKLIGHT) == "90")
    assert site.take_writes() == ["mg 01 5a"]


def contents(folder):
    return {path.name: path.read_text() for path in folder.glob("*.yaml")}


def test_the_files_to_import_are_those_that_are_shipped():
    assert contents(BLUEPRINTS / "automation" / "lg_rs232") == contents(SHIPPED)


@pytest.fixture
async def start(hass, build, tmp_path):
    """Start Home Assistant with a hub, in an empty configuration folder."""

    async def start():
        hass.config.config_dir = str(tmp_path)
        (tmp_path / "configuration.yaml").touch()
        hass.set_state(CoreState.not_running)
        await build(settle=0)
        assert await async_setup_component(hass, "automation", {})
        await hass.async_block_till_done()
        await hass.async_start()
        await hass.async_block_till_done()

    return start


async def test_they_appear_beside_the_examples(hass, start):
    await start()
    listed = await hass.data["blueprint"]["automation"].async_get_blueprints()
    assert {f"lg_rs232/{name}" for name in contents(SHIPPED)} < listed.keys()
    assert "homeassistant/motion_light.yaml" in listed


async def test_an_update_replaces_only_untouched_files(
    hass, start, tmp_path, hass_storage
):
    folder = tmp_path / "blueprints" / "automation" / "lg_rs232"
    folder.mkdir(parents=True)
    mine = {"dim_by_time.yaml": "edited", "homekit_remote.yaml": "copied by hand"}
    for name, text in (mine | {"alert.yaml": "old"}).items():
        (folder / name).write_text(text)
    copied = ("alert.yaml", "dim_by_time.yaml", "source_by_voice.yaml")
    hass_storage["lg_rs232.blueprints"] = {
        "version": 1,
        "data": dict.fromkeys(copied, sha256(b"old").hexdigest()),
    }
    reloads = async_capture_events(hass, "automation_reloaded")
    await start()
    assert contents(folder) == mine | {"alert.yaml": contents(SHIPPED)["alert.yaml"]}
    assert len(reloads) == 1
    assert "homekit_remote.yaml" in hass_storage["lg_rs232.blueprints"]["data"]


async def test_a_folder_that_cannot_be_written(start, tmp_path, hass_storage, caplog):
    (tmp_path / "blueprints" / "automation").mkdir(parents=True)
    (tmp_path / "blueprints" / "automation" / "lg_rs232").touch()
    await start()
    assert "Could not install the blueprint alert.yaml" in caplog.text
    assert "lg_rs232.blueprints" not in hass_storage
