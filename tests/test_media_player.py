"""One display's media player."""

import asyncio

import pytest

from homeassistant.components.media_player import MediaPlayerEntityFeature as Feature

from .site import display, fails, player, until


@pytest.mark.parametrize("via", ["pty", "gateway"])
async def test_nine_displays_each_show_their_own_state_and_obey(build, via):
    displays = [display(n) for n in range(1, 10)]
    for each in displays:
        each.values["kf"] = each.set_id
    site = await build(*displays, via=via, settle=20)
    assert site.take_writes() == []

    for n in range(1, 10):
        assert site.attribute("volume_level", player(n)) == n / 100
        await site.call("volume_set", player(n), volume_level=(50 + n) / 100)
        assert site.attribute("volume_level", player(n)) == (50 + n) / 100
    assert [each.values["kf"] for each in displays] == list(range(51, 60))
    await site.call("turn_off", player(5))
    assert [each.set_id for each in displays if not each.on] == [5]


async def test_changes_on_the_display_show_at_the_next_poll(build):
    site = await build()
    site[1].values |= {"xb": 0xC0, "kf": 33, "ke": 0}
    await asyncio.sleep(2.2)
    assert site.attribute("source") == "DisplayPort"
    assert site.attribute("volume_level") == 0.33
    assert site.attribute("is_volume_muted") is True
    site[1].switch(False)
    await until(lambda: site.state() == "off", within=2.2)


async def test_quick_volume_steps_all_count_and_stop_at_the_end(build):
    site = await build()
    await asyncio.gather(*(site.call("volume_up") for _ in range(5)))
    assert site[1].values["kf"] == 25
    await site.call("volume_set", volume_level=0)
    await site.call("volume_down")
    assert site.attribute("volume_level") == 0


async def test_the_state_is_what_the_display_took(build):
    site = await build(display(volume_limit=40))
    await site.call("volume_set", volume_level=0.9)
    assert site.attribute("volume_level") == 0.4


async def test_a_panel_without_speakers_has_no_volume_controls(build):
    site = await build(display(refuses={"kf", "ke", "dy"}))
    sound = Feature.VOLUME_SET | Feature.VOLUME_MUTE | Feature.SELECT_SOUND_MODE
    assert not site.attribute("supported_features") & sound
    assert site.attribute("supported_features") & Feature.SELECT_SOURCE


async def test_a_source_keeps_the_variant_that_the_display_reported(build):
    site = await build()
    site[1].values["xb"] = 0xA0
    await asyncio.sleep(3)
    assert site.attribute("source") == "HDMI 1"
    await site.call("select_source", source="rgb")
    await site.reload()
    await site.call("select_source", source=" hdmi1 ")
    assert site.take_writes() == ["xb 01 60", "xb 01 a0"]


async def test_hdmi_3_is_found_among_its_codes_once(build):
    site = await build(display(1, "signage_webos"))
    for name in ("HDMI 3", "HDMI 1", "HDMI 3"):
        await site.call("select_source", source=name)
    assert site.take_writes() == ["xb 01 a2", "xb 01 a6", "xb 01 a0", "xb 01 a6"]


async def test_unknown_sources(build):
    site = await build()
    site[1].values["xb"] = 0x55
    await asyncio.sleep(3)
    assert site.attribute("source") is None
    with fails("unknown_source", "HDMI 9", "DisplayPort"):
        await site.call("select_source", source="HDMI 9")
    assert site.take_writes() == []


async def test_a_display_that_is_off_keeps_its_sources_and_gets_only_power_reads(build):
    site = await build()
    before = [site.attribute(name) for name in ("source_list", "supported_features")]
    await site.call("turn_off")
    await asyncio.sleep(3)
    site.chain.log.clear()
    await asyncio.sleep(700)

    assert set(site.chain.requests) == {"ka 01 ff"}
    assert [site.attribute(n) for n in ("source_list", "supported_features")] == before
    with fails("display_off", "LG display 1"):
        await site.call("volume_set", volume_level=0.5)


async def test_transport_keys_and_sound_mode(build):
    site = await build(display(1, "tv"))
    actions = "play pause stop play_pause play_pause next_track previous_track"
    for action in actions.split():
        await site.call(f"media_{action}")
    assert site[1].keys == [0xB0, 0xBA, 0xB1, 0xB0, 0xBA, 0x00, 0x01]
    await site.call("select_sound_mode", sound_mode="Cinema")
    assert (site.take_writes()[-1], site.attribute("sound_mode")) == (
        "dy 01 03",
        "Cinema",
    )


async def test_only_profiles_with_the_keys_offer_them(build):
    site = await build(display(1, "flatron"), display(2, "signage"))
    assert not site.attribute("supported_features") & Feature.PLAY
    signage = site.attribute("supported_features", player(2))
    assert signage & Feature.PLAY
    assert not signage & (Feature.PLAY_MEDIA | Feature.NEXT_TRACK)


@pytest.mark.parametrize(
    ("tuner", "source", "channel", "expected"),
    [
        ("atsc", 0x00, "30-3", "00 00 1e 00 03 22"),
        ("atsc", 0x90, " 30.3 ", "00 00 1e 00 03 22"),
        ("atsc", 0x01, "30–3", "00 00 1e 00 03 26"),
        ("atsc", 0x11, "35", "23 00 00 00 00 01"),
        ("atsc", 0x01, "500", "00 01 f4 00 00 66"),
        ("atsc", 0x10, "7", "07 00 00 00 00 00"),
        ("dvb", 0x02, "1000", "03 e8 40"),
        ("dvb", 0x00, "7", "00 07 10"),
        ("dvb", 0x11, "7", "00 07 80"),
        ("auto", 0x00, "7", "00 07 10"),
    ],
)
async def test_channels(hass, build, tuner, source, channel, expected):
    hass.config.country = "DE"
    tv = display(1, "tv")
    tv.values["xb"] = source
    site = await build(tv, options={"tuner": tuner}, settle=3)
    await site.call(
        "play_media", media_content_type="channel", media_content_id=channel
    )
    assert site.take_writes() == [f"ma 01 {expected}"]


@pytest.mark.parametrize(
    ("tuner", "kind", "channel", "error"),
    [
        ("dvb", "channel", "30-3", "channel_not_tunable"),
        ("atsc", "channel", "0", "channel_not_tunable"),
        ("2004", "channel", "200", "channel_not_tunable"),
        ("atsc", "channel", "BBC", "bad_channel"),
        ("atsc", "channel", "7\rka 01 00", "bad_channel"),
        ("atsc", "music", "7", "not_a_channel"),
    ],
)
async def test_bad_channels(build, tuner, kind, channel, error):
    site = await build(display(1, "tv"), options={"tuner": tuner}, settle=3)
    with fails(error):
        await site.call("play_media", media_content_type=kind, media_content_id=channel)
    assert site.take_writes() == []


async def test_the_attributes_that_cards_read(build):
    site = await build(display(1, warm_up=6), display(2, "plasma_monitor"))
    assert {"ok", "volume_up"} < set(site.attribute("keys"))
    assert site.attribute("keys", player(2)) == []
    assert site.attribute("set_id", player(2)) == 2
    await site.call("turn_off")
    await asyncio.sleep(15)
    assert (site.attribute("starting_up"), site.attribute("missing")) == (False, False)
    call = asyncio.ensure_future(site.call("turn_on"))
    await until(lambda: site.attribute("starting_up"), within=3)
    await until(lambda: not site.attribute("starting_up"), within=10)
    await call


async def test_the_dialog_offers_its_buttons_where_there_are_such_keys(build):
    site = await build(display(1, "tv"), display(2, "flatron"))
    assert (site.state(), site.attribute("assumed_state")) == ("on", True)
    assert not site.attribute("assumed_state", player(2))
    await site.call("turn_off")
    assert not site.attribute("assumed_state")
