"""get_settings, apply_settings and copy_settings."""

import asyncio
import json

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
from simulator import DIALECTS
from tests.site import DOMAIN, display, fails, player


@pytest.mark.parametrize("profile", DIALECTS)
async def test_copy_every_setting(build, profile):
    original, replacement = display(1, profile), display(2, profile)
    live = {"xb", "kb", "kf", "ke", "kd", "di", "dj", "fb", "fc"}
    no_safe_read = {"tn", "sn b8 00", "sn b8 01", "mb", "mc"}
    for command in original.values.keys() - live - no_safe_read - {"jq"}:
        original.values[command] = max(original.dialect.allowed[command])
    site = await build(original, replacement)

    saved = json.loads(json.dumps(await site.ask("get_settings")))
    assert site.take_writes() == []
    outcome = await site.ask("apply_settings", player(2), **saved)

    assert outcome["refused"] == []
    assert replacement.values == original.values


async def test_a_copy_leaves_the_timers_switched_on(build):
    site = await build(display(1), display(2))
    await site.act("add_timer", player(2), kind="power_on", repeat="daily", time="8:00")
    await site.act("apply_settings", player(2), **await site.ask("get_settings"))
    assert site[2].values["fb"] == 1


async def test_order_identity_and_refusals(build):
    site = await build(display(refuses={"jm"}))
    site[1].values["jq"] = 4
    settings = {
        "Contrast": "11",
        "backlight": 12,
        "red gain": 13,
        "tile_id": 3,
        "treble": 5,
        "picture_mode": "Cinema",
        "energy_saving": False,
        "speakers": "off",
    }
    outcome = await site.ask("apply_settings", settings=settings)

    assert [site[1].values[c] for c in ("kg", "mg", "dx", "jq")] == [11, 12, 2, 0]
    assert outcome["refused"] == ["treble", "red_gain"]
    assert outcome["skipped"] == ["tile_id"]
    with fails("settings_refused", "treble, red_gain"):
        await site.act("apply_settings", settings=settings)


async def test_tile_id_is_left_out(build):
    site = await build()
    await site.act("set_tile_mode", columns=2, rows=2, tile_id=3, natural_mode=True)
    settings = (await site.ask("get_settings"))["settings"]
    assert "tile_id" not in settings
    assert settings["natural_mode"] is True


@pytest.mark.parametrize(
    ("bad", "error", "word"),
    [
        ({"contrst": 1}, "unknown_setting", "names: contrast"),
        ({"contrast": 101}, "invalid_value", "0 … 100"),
        ({"contrast": "high"}, "invalid_value", "high"),
        ({"picture_mode": "loud"}, "invalid_value", "vivid"),
        ({"speakers": "maybe"}, "invalid_value", "on, off"),
    ],
)
async def test_everything_is_checked_first(build, bad, error, word):
    site = await build(settle=2)
    with fails(error, word):
        await site.act("apply_settings", settings={"backlight": 1, **bad})
    assert site.take_writes() == []


async def test_silence_in_place_of_ng_is_a_refusal(build):
    site = await build(display(ignores={"kg"}))
    outcome = await site.ask("apply_settings", settings={"contrast": 1, "color": 2})
    assert (outcome["applied"], outcome["refused"]) == (["color"], ["contrast"])


async def test_a_display_that_goes_silent_midway(build):
    site = await build()

    def unplug(exchange):
        site[1].faults.unplugged |= exchange.request == "ki 01 02"

    site.chain.listeners.append(unplug)
    with fails("settings_unfinished", "Applied: color.", "did not answer"):
        await site.act("apply_settings", settings={"color": 2, "contrast": 1})


async def test_the_whole_response_of_another_model_is_applied(build):
    site = await build(display(1), display(2, "signage_webos"))
    site[1].values["kg"] = 33
    response = await site.call("lg_rs232.get_settings", response=True)
    outcome = await site.ask("apply_settings", player(2), settings=response)
    assert {"picture_mode", "color_temperature"} <= set(outcome["refused"])
    assert site[2].values["kg"] == 33


async def test_an_option_as_the_menu_shows_it(build):
    site = await build()
    await site.act("apply_settings", settings={"Aspect ratio": "4:3"})
    assert site.take_writes() == ["kc 01 01"]


@pytest.mark.parametrize(
    ("data", "writes"),
    [
        (
            {"settings": {"backlight": "60%", "Power-on delay": "5 s"}},
            ["mg 01 3c", "fh 01 05"],
        ),
        ({"settings": {"Menu language": "Portuguese (Brazil)"}}, ["fi 01 0b"]),
        ({"settings": {"Sleep without signal (DPM)": "1 minute"}}, ["fj 01 04"]),
        ({"backlight": 60, "energy_saving": "Off"}, ["jq 01 00", "mg 01 3c"]),
        (
            {"energy_saving": "Automatic", "settings": {"color": 1}},
            ["jq 01 04", "ki 01 01"],
        ),
    ],
)
async def test_units_labels_and_the_editors_fields(build, data, writes):
    site = await build(settle=2)
    await site.act("apply_settings", **data)
    assert site.take_writes() == writes


async def test_nothing_to_apply_or_two_values_for_one_setting(build):
    site = await build(settle=2)
    with fails("settings_missing"):
        await site.act("apply_settings")
    with fails("setting_repeated", "backlight"):
        await site.act("apply_settings", backlight=1, settings={"Backlight": 2})
    assert site.take_writes() == []


async def test_a_user_changes_only_what_their_entities_could(
    hass, build, hass_admin_user
):
    site = await build(display(1), display(2), settle=30)
    user = await hass.auth.async_create_user("Clerk", group_ids=["system-users"])

    async def call(user, action, **data):
        data["entity_id"] = player(1)
        context = Context(user_id=user.id)
        await hass.services.async_call(DOMAIN, action, data, True, context)

    for settings in (
        {"key_lock": False},
        {"Remote control lock": "unlocked"},
        {"red_gain": 1},
    ):
        with fails("settings_not_allowed", "LG display 1"):
            await call(user, "apply_settings", backlight=1, settings=settings)
    await site.act("back_up_settings")
    for action, data in (
        ("back_up_settings", {}),
        ("restore_settings", {}),
        ("copy_settings", {"from_display": player(2)}),
    ):
        with pytest.raises(Unauthorized):
            await call(user, action, **data)
    assert site.take_writes() == []

    await call(hass_admin_user, "apply_settings", settings={"key_lock": True})
    er.async_get(hass).async_update_entity(
        "number.lg_display_1_red_gain", disabled_by=None
    )
    await asyncio.sleep(40)
    await call(
        user, "apply_settings", settings={"backlight": 1, "red_gain": 2, "volume": 3}
    )
    assert site.take_writes() == ["km 01 01", "mg 01 01", "jm 01 02", "kf 01 03"]


async def test_copy_settings_leaves_out_what_belongs_to_one_panel(build):
    site = await build(display(1), display(2), display(3))
    await site.act("set_tile_mode", columns=2, rows=2, tile_id=3, natural_mode=True)
    shared = {"kg": 33, "mg": 44, "km": 1}
    site[1].values |= shared | {"fh": 9, "jm": 1, "jn": 2, "sz": 3, "fq": 4, "xb": 0x91}
    expected = site[2].values | shared
    site.take_writes()

    everyone = [player(n) for n in (1, 2, 3)]
    report = await site.call(
        f"{DOMAIN}.copy_settings", everyone, response=True, from_display=player(1)
    )
    assert site[2].values == site[3].values == expected
    assert {"power_on_delay", "red_gain"} <= set(report[player(2)]["skipped"])
    assert not [write for write in site.take_writes() if write[3:5] == "01"]

    site[1].switch(False)
    await asyncio.sleep(5)
    with fails("display_off", "LG display 1"):
        await site.act("copy_settings", player(2), from_display=player(1))
