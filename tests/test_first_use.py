"""Displays that have not been read: new ones, and those that report nothing."""

import pytest

from .site import ALL, PLAYER, display, fails, player, until

BACKLIGHT = "number.lg_display_1_backlight"
CALENDAR = "calendar.lg_display_1_timers"
REMOTE = "remote.lg_display_1_remote"
SCREEN_OFF = "switch.lg_display_1_screen_off"
CHANNEL = {"media_content_type": "channel", "media_content_id": "7"}


@pytest.mark.parametrize(
    ("action", "data", "frame"),
    [
        ("select_source", {"source": "HDMI 2"}, "xb 01 91"),
        ("volume_set", {"volume_level": 0.3}, "kf 01 1e"),
        ("volume_up", {}, "kf 01 15"),
        ("volume_mute", {"is_volume_muted": True}, "ke 01 00"),
        ("select_sound_mode", {"sound_mode": "Cinema"}, "dy 01 03"),
        ("media_play", {}, "mc 01 b0"),
        ("play_media", CHANNEL, "ma 01 00 07 10"),
        ("lg_rs232.send_key", {"key": "ok"}, "mc 01 44"),
        ("lg_rs232.apply_settings", {"settings": {"contrast": 5}}, "kg 01 05"),
    ],
)
async def test_a_command_with_the_first_power_on(build, action, data, frame):
    tv = display(1, "tv", on=False, warm_up=6)
    site = await build(tv, options={"tuner": "dvb"}, settle=5)
    await site.call("turn_on")
    await site.call(action, **data)
    assert site.take_writes()[-1] == frame


@pytest.mark.parametrize("target", [PLAYER, ALL])
async def test_several_commands_with_the_first_power_on(build, target):
    site = await build(*(display(n, on=False, warm_up=6) for n in (1, 2)), settle=5)
    await site.call("turn_on", target)
    await site.call("select_source", target, source="HDMI 2")
    await site.call("volume_set", target, volume_level=0.3)
    await site.call("volume_mute", target, is_volume_muted=True)
    assert [site[1].values[key] for key in ("xb", "kf", "ke")] == [0x91, 30, 0]


async def test_a_new_display_in_standby_says_why_it_takes_no_source(build):
    site = await build(display(on=False), settle=5)
    with fails("display_off", "LG display 1"):
        await site.call("select_source", source="HDMI 2")


async def test_the_calendar_comes_with_the_profile(build):
    panels = display(1, on=False), display(2, "tv", on=False)
    site = await build(panels[0], options={"profile": "signage"}, settle=3)
    assert site.state(CALENDAR) == "off"
    await build(panels[1], options={"profile": "tv"}, settle=3)
    assert site.hass.states.async_entity_ids("calendar") == [CALENDAR]


async def test_an_undetected_display_has_what_every_dialect_has(build):
    site = await build(display(refuses={"xb", "xu"}), settle=30)
    assert site.attribute("keys") == []
    await site.call("volume_set", volume_level=0.3)
    await site.call("turn_on", SCREEN_OFF)
    assert site.take_writes() == ["kf 01 1e", "kd 01 01"]

    site[1].faults.refuses.clear()
    await until(lambda: site.state(BACKLIGHT) == "70", within=700)
    assert site.state(SCREEN_OFF) == "on"


async def test_a_display_that_reports_nothing(build):
    panels = (display(n, never_replies=True) for n in (1, 2))
    site = await build(*panels, options={"assumed_state": True, "profile": "signage"})
    for entity_id in (PLAYER, ALL, BACKLIGHT, REMOTE, SCREEN_OFF):
        assert site.attribute("assumed_state", entity_id)
        assert site.state(entity_id) != "unavailable"
    assert site.state(CALENDAR) is None

    await site.call("turn_on")
    await site.call("set_value", BACKLIGHT, value=35)
    await site.call("volume_set", volume_level=0.3)
    await site.call("volume_up")
    await site.call("select_source", source="RGB")
    await site.call("homeassistant.update_entity", [PLAYER, ALL, BACKLIGHT])
    assert (site.state(), site.state(BACKLIGHT)) == ("on", "35")
    assert (site.attribute("volume_level"), site.attribute("source")) == (0.31, "RGB")
    assert [site[1].values[key] for key in ("mg", "kf", "xb")] == [35, 31, 0x60]
    await site.call("turn_off", ALL)
    assert (site.state(player(2)), site[2].on) == ("off", False)
    assert site.chain.requests == site.chain.writes
