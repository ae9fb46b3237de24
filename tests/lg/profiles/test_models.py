"""What single models do differently from the rest of their profile."""

import asyncio
from contextlib import nullcontext

import pytest

from simulator import DIALECTS, DisplayFaults, SimulatedDisplay
from tests.site import display, fails, player, until

# Not in the lists of webOS signage, or with no safe read anywhere.
NOT_POLLED = ("fq", "fr", "fs", "dv", "ti", "tn", "ju", "jx", "sn b8", "sn a8")


def model(profile, table="", without="", **flaws):
    dialect = DIALECTS[profile].variant(table, without)
    return SimulatedDisplay(1, profile, faults=DisplayFaults(**flaws), dialect=dialect)


@pytest.mark.parametrize(
    ("profile", "inputs", "first", "taken"),
    [
        ("signage_webos", "91 : 90 91 d2", "92", "d2"),
        ("tv", "90 : 90 82", "92", "82"),
    ],
)
async def test_a_sockets_other_codes_are_tried(build, profile, inputs, first, taken):
    site = await build(model(profile, f"xb = {inputs}"), settle=5)
    await site.call("select_source", source="HDMI 3")
    assert site.attribute("source") == "HDMI 3"
    assert site.take_writes()[0] == f"xb 01 {first}"

    await site.call("select_source", source="HDMI 1")
    await site.reload()
    await asyncio.sleep(3)
    site.take_writes()
    await site.call("select_source", source="HDMI 3")
    assert site.take_writes() == [f"xb 01 {taken}"]


@pytest.mark.parametrize(
    ("profile", "table", "without", "shown", "chosen", "frame"),
    [
        ("tv_2007", "xb = 90 : 40 41 50 60 90", "", "HDMI 2", "RGB", "xb 01 50"),
        ("tv_2007", "kb = 09 : 00-05 07-09", "xb", "HDMI 2", "HDMI 1", "kb 01 08"),
        ("monitor", "kb = 00 : 00-03", "xb", "SDI", "dp", "kb 01 03"),
    ],
)
async def test_a_model_with_inputs_of_its_own(
    build, profile, table, without, shown, chosen, frame
):
    panel = model(profile, table, without)
    site = await build(panel, options={"profile": profile}, settle=5)
    assert site.attribute("source") == shown
    await site.call("select_source", source=chosen)
    assert site.take_writes() == [frame]


@pytest.mark.parametrize(
    ("table", "without", "chosen", "frame"),
    [
        ("xb = 00 : 00 40 41 50 60 90", "", "HDMI 2", "xb 01 90"),
        ("kb = 00 : 00-05 07-09", "xb", "HDMI 1", "kb 01 08"),
    ],
)
async def test_a_26lc7d_that_has_shown_only_its_tuner(
    build, table, without, chosen, frame
):
    panel = model("tv_2007", table, without)
    site = await build(panel, options={"profile": "tv_2007"}, settle=5)
    await site.call("select_source", source=chosen)
    assert (site.take_writes()[-1], site.attribute("source")) == (frame, chosen)


@pytest.mark.parametrize("profile", ["flatron", "tv_2004", "projector", "signage"])
async def test_ng_03_means_try_later_only_on_older_sets(build, profile):
    site = await build(display(1, profile), scan_interval=3600, settle=5)
    busy = [b"f 01 NG03x"] * 2
    site.chain.faults.mangle = lambda request, reply: [
        (0, busy.pop() if busy and request == "kf 01 03" else reply)
    ]
    older = profile != "signage"
    with nullcontext() if older else fails("refused"):
        await site.call("volume_set", volume_level=0.03)
    assert site.take_writes() == ["kf 01 03"] * (3 if older else 1)


async def test_a_later_flatron_has_hdmi_and_an_older_one_dvi(build):
    later = model("flatron_2008", "kb = 08 : 02 04 07-09", "xb fz")
    site = await build(later, display(2, "flatron"))
    assert [site.attribute("source", player(n)) for n in (1, 2)] == ["HDMI", "DVI"]
    await site.call("select_source", source="DVI")
    assert site.take_writes() == ["kb 01 08"]


async def test_a_monitor_is_sent_no_keys_or_channels(build):
    site = await build(display(1, "monitor"))
    assert site.attribute("source_list")[3:] == ["HDMI 4", "DisplayPort", "USB-C"]
    assert site.state("number.lg_display_1_backlight") is None
    with fails("unsupported"):
        await site.act("send_key", key="volume_up")
    await site.call("volume_up")
    assert site.take_writes() == ["kf 01 15"]


async def test_webos_is_not_asked_what_it_does_not_list(build, all_entities):
    site = await build(display(1, "signage_webos"), scan_interval=30, settle=150)
    await site.ask("get_settings")
    asked = [request[:2] + request[5:] for request in site.chain.requests]
    assert [request for request in asked if request.startswith(NOT_POLLED)] == []
    assert site.state("switch.lg_display_1_reset_to_initial_settings") is None


async def test_a_rotation_of_270_degrees_is_portrait(build, all_entities):
    site = await build(model("signage", "th = 02 : 00-02"))
    await until(lambda: site.state("switch.lg_display_1_portrait_menus") == "on")


async def test_sharpness_on_a_tv_whose_scale_ends_at_50(build, all_entities):
    site = await build(model("tv", "kk = 19 : 00-32"))
    sharpness = "number.lg_display_1_sharpness"
    with fails("refused_above_limit", "up to 50"):
        await site.call("set_value", sharpness, value=80)
    await site.call("set_value", sharpness, value=50)
    assert site[1].values["kk"] == 0x32


@pytest.mark.parametrize(
    ("country", "source", "channel", "data"),
    [
        ("BR", 0x00, "30.3", "00 00 1e 00 03 22"),
        ("CL", 0x00, "30.3", "00 00 1e 00 03 22"),
        ("CO", 0x00, "30", "00 1e 10"),
        ("JP", 0x00, "17.1", "00 00 11 00 01 02"),
        ("JP", 0x02, "30", "00 00 1e 00 00 07"),
        ("JP", 0x04, "30", "00 00 1e 00 00 09"),
    ],
)
async def test_the_tuner_follows_the_country(
    hass, build, country, source, channel, data
):
    hass.config.country = country
    site = await build(model("tv", f"xb = {source:02x} : 00-04"), settle=5)
    await site.call(
        "play_media", media_content_type="channel", media_content_id=channel
    )
    assert site.take_writes() == [f"ma 01 {data}"]


async def test_a_weekly_clock_is_compared_within_the_week(
    build, all_entities, half_past_five
):
    site = await build(display(1, "flatron_2008"), settle=5)
    await site.act("send_raw", command="fa", data="06 11 1e")  # Sunday 17:30
    await site.act("add_timer", kind="power_off", repeat="daily", time="20:00")
    drift = "sensor.lg_display_1_clock_drift"
    await until(lambda: site.state(drift) == "-86400")
    await site.act("sync_clock")
    assert site.state(drift) == "0"


async def test_multi_screen_needs_a_source_for_each_window(build):
    site = await build(display(1, "signage_webos"), settle=3)
    with fails("multi_screen_count", "3"):
        await site.act("set_multi_screen", layout="pbp_3", sources="HDMI 1, HDMI 2")
    assert site.take_writes() == []


async def test_the_set_id_is_asked_only_of_a_lone_display(build):
    site = await build(display(12, "signage_webos"), settle=3)
    assert await site.ask("get_set_id", player(12)) == {"set_id": 12}
    await site.hass.config_entries.async_remove(site.entry.entry_id)

    site = await build(display(1, "signage_webos"), display(2), settle=3)
    with fails("set_id_needs_one_display"):
        await site.ask("get_set_id")
    assert site.take_writes() == []


async def test_a_network_mode_that_was_only_staged_is_not_reported(build):
    site = await build(settle=3)
    site[1].network.staged = ["01", "192000002099", "255255255000", "192000002001"]
    network = await site.ask("get_network")
    assert (network["mode"], network["address"]) == (None, "192.0.2.10")


async def test_the_osd_stays_hidden_while_the_built_in_player_runs(build, all_entities):
    site = await build(model("signage_webos", "xb = e0 : e0\nkl = 00 : 00-01"))
    osd = "switch.lg_display_1_on_screen_display"
    await until(lambda: site.state(osd) == "off")
    with fails("refused"):
        await site.call("turn_on", osd)
    assert site.state(osd) == "off"
