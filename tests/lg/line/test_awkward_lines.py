"""Sets that say little, ports that hang or hang up, and changes that are cut short."""

import asyncio

import pytest

from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr, issue_registry as ir
from simulator import DIALECTS, SimulatedDisplay
from tests.lg.display.test_power import changes
from tests.site import ALL, DOMAIN, PLAYER, display, fails, player, until


async def took(call):
    start = asyncio.get_running_loop().time()
    await call
    return asyncio.get_running_loop().time() - start


def model(site):
    devices = dr.async_get(site.hass)
    identifier = (DOMAIN, site.subentry_id())
    return devices.async_get_device_by_identifier(identifier, site.entry.entry_id).model


def sources_shown(hass, entity_id=PLAYER):
    shown = [hass.states.get(entity_id).attributes["source"]]

    def note(event):
        if event.data["entity_id"] == entity_id:
            source = event.data["new_state"].attributes.get("source")
            shown.extend([source] if source != shown[-1] else [])

    hass.bus.async_listen("state_changed", callback(note))
    return shown


@pytest.mark.parametrize("profile", DIALECTS)
@pytest.mark.parametrize("set_id", [1, 4])
@pytest.mark.parametrize(("silent", "limits"), [(True, (3, 15)), (False, (2, 3))])
async def test_a_new_set_is_of_use_at_once(
    hass, build, profile, set_id, silent, limits
):
    panel = display(set_id, profile, silent_in_place_of_ng=silent)
    site, tv, start = await build(panel, settle=0), player(set_id), hass.loop.time()
    if "kf" in panel.values:
        shown = ("volume_level", "is_volume_muted")
        await until(
            lambda: all(site.attribute(a, tv) is not None for a in shown), limits[0]
        )
    await until(lambda: site.state(tv) == "on", limits[0])
    with fails("unknown_source"):  # which needs the profile
        await site.call("select_source", tv, source="Nowhere")
    await site.call("select_source", tv, source=site.attribute("source_list", tv)[0])
    assert hass.loop.time() - start < limits[1]


@pytest.mark.parametrize("after", [1, 3, 5, 7])
async def test_the_volume_does_not_wait_for_detection(build, after):
    site = await build(display(1, "tv", silent_in_place_of_ng=True), settle=after)
    site[1].values["kf"] = 33
    await until(lambda: site.attribute("volume_level") == 0.33, within=3)
    assert await took(site.call("volume_set", volume_level=0.4)) < 1.5


@pytest.mark.parametrize("silent", [True, False])
async def test_a_set_that_answers_only_five_reads_gets_a_best_guess(
    hass, build, silent
):
    tv = DIALECTS["tv"]
    others = {*tv.defaults, *tv.readings} - {"xb", "kf", "ke", "kd"}
    panel = display(1, "tv", **{"ignores" if silent else "refuses": others})
    panel.faults.silent_in_place_of_ng = silent
    site, start = await build(panel, settle=1), hass.loop.time()
    await site.call("select_source", source="HDMI 2")
    assert hass.loop.time() - start < 14
    assert (site.attribute("source"), model(site)) == ("HDMI 2", "TV (best guess)")

    await site.reload()
    await asyncio.sleep(30)
    assert await took(site.call("select_source", source="HDMI 1")) < 1
    with fails("profile_in_doubt"):
        await site.act("send_key", key="ok")
    assert (panel.keys, model(site)) == ([], "TV (best guess)")

    panel.faults.ignores = panel.faults.refuses = set()
    await site.act("send_key", key="ok")
    assert (panel.keys, model(site)) == ([0x44], "TV")


@pytest.mark.parametrize("asleep_for", [0, 3600])
async def test_an_adapter_that_stops_receiving_is_opened_again(build, asleep_for):
    site = await build(display(standby_reply="silent"))
    if asleep_for:
        await site.call("turn_off")
        await asyncio.sleep(asleep_for)
    site.port.stop_receiving()
    site[1].switch(True)
    site[1].values["kf"] = 9
    await until(lambda: site.attribute("volume_level") == 0.09, within=60)


@pytest.mark.parametrize("closing_time", [0.045, 0.1, 3])
@pytest.mark.parametrize("says_on_until_then", [False, True])
async def test_an_acknowledgement_and_a_closed_port_is_off(
    build, plug, closing_time, says_on_until_then
):
    panel = display(2, shutdown_time=closing_time * says_on_until_then)
    port = await plug(panel, via="lan")
    port.closing_time = 0 if says_on_until_then else closing_time
    site = await build(port=port, options={"mac": None})
    assert await took(site.call("turn_off", player(2))) < closing_time + 3
    assert (panel.on, site.state(player(2))) == (False, "off")


@pytest.mark.parametrize(
    "habit",
    [{"hangs_up_after_reply": True}, {"hangs_up_after": 2.3}, {"hangs_up_after": 7}],
    ids=str,
)
async def test_a_connection_that_carried_a_reply_is_replaced_in_silence(
    hass, build, plug, caplog, habit
):
    port = await plug(display(standby_reply="silent"), via="gateway")
    vars(port).update(habit)
    site = await build(port=port, settle=30)
    seen, backlight = changes(hass), changes(hass, "number.lg_display_1_backlight")
    for level in range(1, 30):
        await site.call("volume_set", volume_level=level / 100)
        assert site[1].values["kf"] == level
        await asyncio.sleep(1.7)
    assert (seen(), backlight()) == ([], [])
    await site.call("turn_off")
    await asyncio.sleep(60)
    await site.call("turn_on")
    assert seen() == ["off", "on"]
    assert "is down" not in caplog.text


async def test_keys_do_not_race_a_gateway_that_hangs_up_after_each_reply(build, plug):
    port = await plug(display(), via="gateway")
    port.hangs_up_after_reply = True
    site = await build(port=port, settle=30)
    await site.act("send_key", key="ok", repeat=10, delay=0)
    assert site[1].keys == [0x44] * 10


@pytest.mark.parametrize("second_client", ["refused", "ignored"])
async def test_a_gateway_that_holds_its_slot_does_not_lock_us_out(
    hass, build, second_client
):
    site = await build(display(standby_reply="silent"), via="gateway")
    site.port.holds_slot_for, site.port.second_client = 60, second_client
    client, seen = site.port.client, changes(hass)
    for night in (10, 20, 50, 100, 700):
        await site.call("turn_off")
        await asyncio.sleep(night)
        assert await took(site.call("turn_on")) < 5
        await asyncio.sleep(5)
    assert seen() == ["off", "on"] * 5
    assert site.port.client is client


@pytest.mark.parametrize("target", [PLAYER, ALL])
async def test_a_source_that_lags_changes_once(hass, build, target):
    site = await build(display(1, source_lag=4), display(2, source_lag=4))
    shown = sources_shown(hass)
    await site.call("select_source", target, source="DisplayPort")
    await asyncio.sleep(20)
    assert shown == ["HDMI 1", "DisplayPort"]


async def test_a_source_that_does_not_stay_is_shown_as_it_is(build):
    site = await build()
    await site.call("select_source", source="DisplayPort")
    site[1].values["xb"] = 0x90
    await until(lambda: site.attribute("source") == "HDMI 1", within=9)


@pytest.mark.parametrize(("stray", "every"), [(b"\0", 0.9), (b"\0\xff\0\x80", 7)])
async def test_stray_bytes_in_standby_are_no_repair(hass, build, stray, every):
    site = await build(display(1, "tv", standby_reply="silent"))
    site[1].switch(False)
    for _ in range(100):
        site.chain.output(stray)
        await asyncio.sleep(every)
        assert not ir.async_get(hass).issues


async def test_a_lone_display_may_answer_as_set_id_00(build):
    site = await build(display(5, anonymous_in_standby=True))
    assert await took(site.call("turn_off", player(5))) < 1
    assert (site.state(player(5)), site.attribute("missing", player(5))) == (
        "off",
        False,
    )
    await site.call("turn_on", player(5))
    assert site.state(player(5)) == "on"


async def test_on_a_chain_a_reply_from_set_id_00_is_nobodys(build):
    site = await build(display(1), display(2, answers_as=0))
    assert site.state("binary_sensor.lg_display_2_responding") == "off"


async def test_a_learnt_command_outlasts_a_reload(build):
    dialect = DIALECTS["monitor"].variant("kb = 02 : 00-03", "xb")
    site = await build(SimulatedDisplay(1, "monitor", dialect=dialect))
    await site.call("turn_off")
    await site.reload()
    await asyncio.sleep(3)
    site.take_writes()
    source = site.attribute("source_list")[0]
    site[1].faults.warm_up = 3
    await site.call("turn_on")
    await site.call("select_source", source=source)
    assert {write[:2] for write in site.take_writes()} == {"ka", "kb"}


RULE = {"month": 3, "week": 5, "weekday": "sunday", "hour": 2}


@pytest.mark.parametrize(
    ("action", "data", "first", "last"),
    [
        (
            "set_daylight_saving",
            {"enabled": True, "start": RULE, "end": RULE | {"month": 10}},
            "sd 01 01",
            "sd 01 02",
        ),
        (
            "set_network",
            {"mode": "auto", "dns": "192.0.2.1"},
            "sn 01 80",
            "sn 01 82 80",
        ),
        ("sync_clock", {}, "fa 01", "fx 01"),
    ],
)
async def test_a_stopped_script_leaves_no_change_half_done(
    build, action, data, first, last
):
    site = await build()
    call = asyncio.create_task(site.act(action, **data))
    site.chain.listeners.append(
        lambda e: not e.is_read and e.request.startswith(first) and call.cancel()
    )
    await asyncio.wait([call])
    await asyncio.sleep(5)
    assert call.cancelled()
    assert site.take_writes()[-1].startswith(last)
