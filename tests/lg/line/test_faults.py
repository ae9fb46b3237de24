"""The faults that users and other drivers have met, each through Home Assistant."""

import asyncio
import random
import re

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers.translation import async_get_translations
from simulator import faults
from tests.flows.driver import add_hub
from tests.site import PLAYER, display, fails, player, until

BACKLIGHT = "number.lg_display_1_backlight"
CONTRAST = "number.lg_display_1_contrast"
ENERGY_SAVING = "select.lg_display_1_energy_saving"


def watch(hass, entity_id=PLAYER):
    """Return a function that lists the states that an entity has taken since now."""
    events = async_capture_events(hass, "state_changed")
    first = hass.states.get(entity_id).state
    return lambda: (
        {first}
        | {
            event.data["new_state"].state
            for event in events
            if event.data["entity_id"] == entity_id
        }
    )


async def timed(call):
    """Return how long a call takes on the simulated clock."""
    start = asyncio.get_running_loop().time()
    await call
    return asyncio.get_running_loop().time() - start


@pytest.mark.parametrize("reply", ["ok", "ng", "silent"])
async def test_01_any_standby_reply_is_off(build, reply):
    site = await build(display(on=False, standby_reply=reply))
    assert site.state() == "off"
    await site.call("turn_on")
    assert (site.state(), site[1].on) == ("on", True)
    await asyncio.sleep(5)
    site[1].switch(False)
    await until(lambda: site.state() == "off", within=6)


@pytest.mark.parametrize(
    ("warm_up", "delay", "holds_reply"),
    [(6, 0, False), (12, 0, False), (12, 0, True), (7, 0, True), (8, 250, False)],
)
@pytest.mark.parametrize("standby_reply", ["ok", "silent"])
async def test_02_commands_wait_out_the_deaf_start(
    hass, build, warm_up, delay, holds_reply, standby_reply
):
    panel = display(
        warm_up=warm_up, holds_power_on_reply=holds_reply, standby_reply=standby_reply
    )
    panel.values["fh"] = delay
    site = await build(panel)
    await site.call("turn_off")
    await asyncio.sleep(20)

    await site.call("turn_on")
    states = watch(hass)
    await site.call("select_source", source="RGB")
    await site.act("send_key", key="ok")
    await asyncio.sleep(10)
    assert (panel.values["xb"], panel.keys, states()) == (0x60, [0x44], {"on"})


async def test_02_a_display_that_never_listens_fails_clearly(build):
    site = await build(display(warm_up=1000))
    await site.call("turn_off")
    await site.call("turn_on")
    site.take_writes()
    with fails("not_ready"):
        await site.call("select_source", source="RGB")
    assert site.take_writes() == []


@pytest.mark.parametrize("standby_reply", ["ok", "ng", "silent"])
async def test_03_power_that_changes_nothing_succeeds(build, standby_reply):
    site = await build(display(refuses_no_change=True, standby_reply=standby_reply))
    for state in ("on", "off", "off", "on", "on"):
        await site.call(f"turn_{state}")
        assert (site.state(), site[1].on) == (state, state == "on")


@pytest.mark.parametrize("switched_on_by", ["us", "its remote"])
async def test_03_power_off_during_start_up_is_not_lost(build, switched_on_by):
    site = await build(display(on=False, warm_up=11))
    if switched_on_by == "us":
        await site.call("turn_on")
    else:
        site[1].switch(True)
    await site.call("turn_off")
    assert (site.state(), site[1].on) == ("off", False)


async def test_03_the_newest_wish_wins(build):
    site = await build(display(warm_up=6))
    await asyncio.gather(*map(site.call, ["turn_off", "turn_on"] * 3))
    assert site[1].on


def rewritten(change):
    return lambda _, reply: [(0, change(reply))]


MANGLERS = {
    "split": faults.split(1, 0.003),
    "split slowly": faults.split(4, 0.02),
    "doubled": faults.doubled(),
    "doubled at once": rewritten(lambda reply: reply * 2),
    "doubled later": faults.doubled(0.3),
    "capitals": rewritten(bytes.upper),
    "small letters": rewritten(bytes.lower),
    "short ID": rewritten(lambda reply: reply.replace(b" 01 ", b" 1 ")),
    "long ID": rewritten(lambda reply: reply.replace(b" 01 ", b"  001 ")),
    "short data": rewritten(lambda reply: re.sub(rb"OK0(.x)", rb"OK\1", reply)),
    "spaced data": rewritten(lambda reply: reply.replace(b"OK", b"OK ")),
    "line ends": faults.amid(b"\r\n", b"\r\n"),
    "binary": faults.amid(b"\x00\x80\xfe", b"\xff\x00"),
    "telnet": faults.amid(b"\xff\xfb\x01\xff\xfd\x03"),
    "half a reply": faults.amid(b"f 01 OK6"),
    "a page of text": faults.amid(b"kernel: exit OK, next box " * 100),
    "echo": lambda request, reply: [(0, request.encode() + b"\r" + reply)],
}


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize("mangler", MANGLERS.values(), ids=MANGLERS)
async def test_04_replies_in_any_form(build, plug, mangler):
    port = await plug(display(), via="gateway")
    port.greeting = b"\xff\xfd\x18Welcome\r\nf 01 OK63xa 01 OK00x"
    port.chain.faults.mangle = mangler
    site = await build(port=port, settle=30)

    assert (site.state(), site.attribute("volume_level")) == ("on", 0.2)
    assert (site.state(CONTRAST), site.state(BACKLIGHT)) == ("85", "70")
    assert site.state("select.lg_display_1_picture_mode") == "standard"
    await site.call("volume_set", volume_level=0.1)
    await site.act("send_key", key="ok", repeat=2, delay=0)
    assert (site.attribute("volume_level"), site[1].keys) == (0.1, [0x44] * 2)


async def test_04_a_reply_cut_short_is_not_ended_by_the_next(hass, build):
    site = await build()
    events = async_capture_events(hass, "state_changed")
    site.chain.faults.mangle = lambda request, reply: [
        (0, reply[:-2] if request.startswith("mg") else reply)
    ]
    both = [BACKLIGHT, "select.lg_display_1_picture_mode"]
    await site.call("homeassistant.update_entity", both)
    assert events == []


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize("seconds", [0.1, 0.25, 0.7, 1.1, 1.6, 2.5, 4, 5.5])
async def test_05_a_late_reply_never_answers_a_later_request(hass, build, seconds):
    site = await build(settle=30)
    backlight, contrast = watch(hass, BACKLIGHT), watch(hass, CONTRAST)
    site.chain.faults.mangle = faults.late("kg", seconds, times=3)
    for entity_id in (CONTRAST, BACKLIGHT) * 20:
        await site.call("homeassistant.update_entity", entity_id)
    assert backlight() == {"70"}
    assert contrast() <= {"85", "unavailable"}


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize("think_time", [0.4, 1.0, 1.4, 2.2])
async def test_05_a_slow_display_works_beside_a_quick_one(hass, build, think_time):
    slow = display(1)
    slow.think_time = think_time
    site = await build(slow, display(2), settle=30)
    await until(lambda: site.state(CONTRAST), within=900)
    states = watch(hass)

    assert (site.state(CONTRAST), site.state(BACKLIGHT)) == ("85", "70")
    for level in (0.3, 0.6):
        for set_id in (1, 2):
            await site.call("volume_set", player(set_id), volume_level=level)
            assert site.attribute("volume_level", player(set_id)) == level
    await site.act("send_key", key="ok")
    await asyncio.sleep(60)
    assert (states(), slow.keys) == ({"on"}, [0x44])


async def test_06_silent_reads_back_off_and_hold_up_no_action(build):
    site = await build(display(ignores={"dn", "dl", "mg", "kf", "ke", "dy"}), settle=2)
    waits = []
    for n in range(100):
        source = ("RGB", "HDMI 1")[n % 2]
        waits.append(await timed(site.call("select_source", source=source)))
        await asyncio.sleep(0.37)
    assert max(waits) < 0.35

    await asyncio.sleep(1200)
    site.chain.log.clear()
    await asyncio.sleep(1200)
    assert site.chain.requests.count("kf 01 ff") <= 24
    assert site.chain.requests.count("dn 01 ff") <= 6


@pytest.mark.parametrize("gap", [0.015, 0.06, 0.15])
async def test_07_the_gap_widens_until_nothing_is_dropped(hass, build, plug, gap):
    port = await plug(display(1), display(2))
    port.chain.faults.needs_gap = gap
    site = await build(port=port, settle=10)
    states = watch(hass)
    await asyncio.sleep(200)

    dropped = site.chain.dropped
    await site.act("send_key", key="ok", repeat=5, delay=0)
    await asyncio.sleep(30)
    assert site.chain.dropped == dropped > 0
    assert (states(), site.state(BACKLIGHT), len(site[1].keys)) == ({"on"}, "70", 5)


async def test_07_a_gap_that_does_not_help_is_given_up(build):
    site, rng = await build(), random.Random(1)
    site.chain.faults.loses = lambda _: rng.random() < 0.1
    await asyncio.sleep(600)
    site.chain.faults.loses = None
    assert await timed(site.act("send_key", key="ok", repeat=10, delay=0)) < 3


async def test_08_backlight_comes_back_after_energy_saving(build):
    site = await build()
    await site.call("select_option", ENERGY_SAVING, option="auto")
    await until(lambda: site.state(BACKLIGHT) == "unavailable", within=5)
    await asyncio.sleep(3600)
    await site.call("select_option", ENERGY_SAVING, option="off")
    await until(lambda: site.state(BACKLIGHT) == "70", within=5)


async def test_08_volume_comes_back_after_arc(build):
    site = await build()
    site[1].faults.sound_to_arc = True
    await asyncio.sleep(600)
    assert site.attribute("volume_level") is None
    with fails("refused"):
        await site.call("volume_up")
    site[1].faults.sound_to_arc = False
    await site.call("volume_up")
    assert site.attribute("volume_level") == 0.21


async def test_09_a_dragged_slider_sends_only_the_newest(build):
    site, moves = await build(), []
    for value in range(1, 51):
        moves.append(
            asyncio.create_task(site.call("set_value", BACKLIGHT, value=value))
        )
        await asyncio.sleep(0.01)
    await asyncio.gather(*moves)

    values = [int(write[-2:], 16) for write in site.take_writes()]
    assert values == sorted(values)
    assert len(values) <= 15
    assert (values[-1], site.state(BACKLIGHT)) == (50, "50")


async def test_10_a_dead_link_is_replaced(hass, build):
    site = await build(via="gateway")
    states = watch(hass)
    site.port.go_dead()
    site[1].values["kf"] = 9
    await until(lambda: site.attribute("volume_level") == 0.09, within=15)
    site.port.go_dead()
    await site.call("volume_set", volume_level=0.5)
    assert (site[1].values["kf"], states()) == (50, {"on"})


async def test_10_a_sleeping_display_does_not_flap(hass, build, caplog):
    site = await build(display(standby_reply="silent"), via="gateway")
    await site.call("turn_off")
    states = watch(hass)
    await asyncio.sleep(3600)
    assert states() == {"off"}
    assert 5 < site.port.connections < 25
    assert "is down" not in caplog.text

    site.port.go_dead()
    await site.call("turn_on")
    assert site[1].on


async def test_11_a_gateway_that_is_in_use(hass, plug, build):
    port = await plug(display(), via="gateway")
    _, other = await asyncio.open_connection("127.0.0.1", port.port)
    flow = await add_hub(hass, device=port.device)
    assert flow["errors"] == {"base": "connection_closed"}

    site = await build(port=port, settle=1)
    states = watch(hass)
    await asyncio.sleep(60)
    assert states() == {"unavailable"}
    other.close()
    await until(lambda: site.state() == "on", within=12)


async def test_11_a_gateway_that_evicts_us(build):
    site = await build(via="gateway")
    site.port.second_client = "evicts"
    _, other = await asyncio.open_connection("127.0.0.1", site.port.port)
    await asyncio.sleep(0.05)
    await site.call("volume_set", volume_level=0.5)
    other.close()
    assert site[1].values["kf"] == 50


@pytest.mark.parametrize("boot_time", [0.5, 9, 25])
async def test_12_a_lan_port_that_closes_in_standby(hass, build, boot_time):
    site = await build(display(warm_up=boot_time + 3), via="lan")
    site.port.boot_time = boot_time
    await site.call("turn_off")
    states = watch(hass)
    await asyncio.sleep(120)
    await site.call("turn_off")
    assert states() == {"off"}
    await site.reload()
    await until(lambda: site.state() == "off", within=2)

    await site.call("turn_on")
    await site.call("select_source", source="RGB")
    assert site.port.packets[0] == b"\xff" * 6 + b"\x02\0\0\0\0\x01" * 16
    assert (site.state(), site[1].values["xb"]) == ("on", 0x60)


async def test_12_wake_on_lan_whatever_the_sockets_state(build):
    site = await build(via="lan")
    site[1].on = False
    site.port.go_dead()
    await site.call("turn_on")
    assert site.port.packets
    assert site[1].on


async def test_13_a_consumer_tv_on_port_9761_is_pointed_to_webostv(hass, plug):
    port = await plug(display(1, "tv"), via="gateway")
    port.chain.faults.encrypted = True
    flow = await add_hub(hass, "network", host="127.0.0.1", port=port.port)
    texts = await async_get_translations(hass, "en", "config", ["lg_rs232"])
    for step in ("network", "silence", flow["step_id"]):
        assert "webostv" in texts[f"component.lg_rs232.config.step.{step}.description"]


async def test_14_first_contact_failures_are_told_apart(hass, plug):
    port = await plug(display(id_digits=3))
    flow, line = await add_hub(hass, device=port.device), port.chain.faults
    assert flow["step_id"] == "silence"
    line.wrong_baud_rate = True
    assert (await flow.choose("search"))["step_id"] == "junk"
    line.wrong_baud_rate, line.echoes_requests = False, True
    assert (await flow.choose("search"))["step_id"] == "echo"
    await flow.choose("change")
    await flow.submit(device=port.device, advanced={"id_width": "3"})
    assert flow["type"] == "create_entry"


@pytest.mark.parametrize(
    ("command", "data"), [("ab", "01"), ("AZ", "ff"), ("mc", "fa"), ("mc", "FF")]
)
async def test_15_dangerous_commands_need_force(build, command, data):
    site = await build(display(1, "tv"), settle=2)
    with fails("dangerous_command", "force"):
        await site.act("send_raw", command=command, data=data)
    assert (site.take_writes(), site[1].damaged) == ([], False)
    await site.act("send_raw", command=command, data=data, force=True)
    assert site[1].damaged


async def test_16_no_reply_ever(build):
    panel = display(on=False, never_replies=True)
    site = await build(panel, options={"profile": "signage"})
    with fails("not_confirmed", "sent, not confirmed"):
        await site.call("turn_on")
    with fails("not_confirmed"):
        await site.call("select_source", source="RGB")
    with fails("not_confirmed"):
        await site.act("send_key", key="ok")
    assert (panel.on, panel.values["xb"], panel.keys) == (True, 0x60, [0x44])
    with fails("not_confirmed"):
        await site.call("turn_off")
    assert not panel.on


async def test_17_the_adapter_is_unplugged_and_comes_back(build):
    site = await build()
    hub = site.entry.runtime_data
    await site.port.stop()
    await until(lambda: site.state() == "unavailable", within=3)
    with fails("port_missing"):
        await site.act("configure_wall", None, displays=PLAYER, columns=1, rows=1)
    await asyncio.sleep(300)

    await site.port.start()
    await until(lambda: site.state() == "on", within=3)
    await site.call("volume_up")
    assert site.entry.state is ConfigEntryState.LOADED
    assert site.entry.runtime_data is hub


@pytest.mark.usefixtures("all_entities")
async def test_18_nothing_is_written_unasked(build):
    profiles = [
        "signage",
        "signage_webos",
        "flatron",
        "tv",
        "tv_2004",
        "plasma_monitor",
    ]
    panels = [display(n, profile) for n, profile in enumerate(profiles, 1)]
    site = await build(*panels, via="gateway", settle=200)
    for on in (False, True):
        for panel in panels:
            panel.switch(on)
        await asyncio.sleep(30)
        site.port.drop_client()
        await site.reload()
    await asyncio.sleep(200)
    assert site.chain.writes == []
    assert [panel.banners for panel in panels] == [0] * 6


@pytest.mark.parametrize("pattern", ["ka", "kf", "xb", "dn"])
async def test_one_lost_reply_changes_no_state(hass, build, pattern):
    site = await build()
    events = async_capture_events(hass, "state_changed")
    site.chain.faults.mangle = faults.lost(pattern)
    await asyncio.sleep(60)
    assert events == []
