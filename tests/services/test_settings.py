"""get_settings and apply_settings."""

import json

import pytest

from simulator import DIALECTS
from tests.site import display, fails, player


@pytest.mark.parametrize("profile", DIALECTS)
async def test_copy_every_setting(build, profile):
    original, replacement = display(1, profile), display(2, profile)
    live = {"xb", "kb", "kf", "ke", "kd", "di", "dj", "fb", "fc"}
    for command in original.values.keys() - live - {"jq"}:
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
        ({"contrst": 1}, "unknown_setting", "are: contrast"),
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
