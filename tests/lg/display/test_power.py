"""Sets that are odd about their power, and the state machine under any events."""

import asyncio
from contextlib import suppress
import random

from hypothesis import given, strategies as st
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.lg_rs232.lg.display.power_states import (
    DEAF,
    GOALS,
    Event,
    PowerState,
    State,
)
from homeassistant.exceptions import HomeAssistantError
from simulator import faults
from tests.site import ALL, PLAYER, display, fails, player, until

STANDBY_REPLIES = ["ok", "ng", "silent"]
COMMANDS = {Event.TURN_ON: True, Event.TURN_OFF: False}


def changes(hass, entity_id=PLAYER):
    """Return a function that lists each new state of an entity since now."""
    events = async_capture_events(hass, "state_changed")
    return lambda: [
        event.data["new_state"].state
        for event in events
        if event.data["entity_id"] == entity_id
        and event.data["new_state"].state != event.data["old_state"].state
    ]


@given(st.lists(st.sampled_from(Event), max_size=30))
def test_any_events(events):
    now, goal = PowerState(), None
    for event in events:
        before, now = now, now.after(event)
        goal = COMMANDS.get(event, goal)
        if event in COMMANDS:
            assert GOALS[now.state] == goal
            assert now.on == before.on
        if before.state in GOALS:
            # A command keeps its goal, until it is reached or time runs out.
            assert GOALS.get(now.state, goal) == goal
            assert now.on in (before.on, goal)
            if now.state not in GOALS and now.state is not State.UNKNOWN:
                assert now.on == goal
                assert event is not Event.TIMED_OUT
        # Time alone ends every command and every start-up.
        later = now.after(Event.TIMED_OUT).after(Event.TIMED_OUT)
        assert later.state not in GOALS.keys() | DEAF


@pytest.mark.parametrize("seed", range(25))
async def test_any_commands_replies_and_silences(hass, build, seed):
    dice = random.Random(seed)
    panel = display(
        warm_up=dice.choice([0, 3, 10]),
        standby_reply=dice.choice(STANDBY_REPLIES),
        refuses_no_change=dice.random() < 0.3,
        holds_power_on_reply=dice.random() < 0.2,
        shutdown_time=dice.choice([0, 0, 6]),
    )
    site = await build(panel, display(2))
    lose = [0]

    def mangle(request, reply):
        """Lose a reply now and then, but never two that are close together."""
        lose[0] -= request[3:5] == "01"
        if lose[0] < 0 and request[3:5] == "01" and dice.random() < 0.1:
            lose[0] = 6
            return []
        return [(0, reply)]

    site.chain.faults.mangle = mangle

    async def command(on):
        action = "turn_on" if on else "turn_off"
        match dice.choice(["player", "all", "key"]):
            case "key":
                await site.act("send_key", key="power_on" if on else "power_off")
            case how:
                await site.call(action, ALL if how == "all" else PLAYER)

    for _ in range(3):
        calls, goals, seen, was_on = [], [], changes(hass), panel.on
        for _ in range(dice.randint(1, 4)):
            goals.append(dice.random() < 0.5)
            calls.append(asyncio.create_task(command(goals[-1])))
            await asyncio.sleep(dice.choice([0.01, 0.1, 0.5, 2, 5]))
        done, hanging = await asyncio.wait(calls, timeout=90)
        assert not hanging
        assert all(isinstance(c.exception(), HomeAssistantError | None) for c in done)
        if not calls[-1].exception():
            assert panel.on == goals[-1], "success was reported for nothing"
        await asyncio.sleep(20)
        assert panel.on == goals[-1], "the newest command has lost"
        assert site.state() == ("on" if panel.on else "off")
        turns = sum(a != b for a, b in zip([was_on, *goals], goals, strict=False))
        assert len(seen()) <= turns, "the state has flickered"


@pytest.mark.parametrize("warm_up", [0, 8])
async def test_a_tv_that_always_says_off_is_found_out(hass, build, warm_up):
    site = await build(
        display(1, "tv", on=False, always_says_off=True, warm_up=warm_up)
    )
    seen = changes(hass)
    await site.call("turn_on")
    await until(lambda: site.attribute("volume_level") == 0.2)
    await asyncio.sleep(60)
    site[1].switch(False)
    await until(lambda: site.state() == "off", within=3)
    assert seen() == ["on", "off"]

    await site.reload()
    site[1].switch(True)
    await until(lambda: site.state() == "on", within=warm_up + 5)
    await site.call("turn_off")
    assert (site.state(), site[1].on) == ("off", False)


async def test_a_tv_that_always_says_off_by_option(build):
    panel = display(1, "tv", always_says_off=True)
    site = await build(panel, options={"power_from_key_lock": True})
    assert (site.state(), site.attribute("volume_level")) == ("on", 0.2)
    panel.switch(False)
    await until(lambda: site.state() == "off", within=3)
    assert site.chain.writes == []


async def test_a_set_that_answers_in_standby_is_not_taken_for_one(build):
    site = await build(display(on=False, answers_in_standby=True, warm_up=4))
    await site.call("turn_on")
    await site.call("turn_off")
    await asyncio.sleep(10)
    assert (site.state(), site[1].on) == ("off", False)
    assert "km 01 ff" not in site.chain.requests[-4:]


@pytest.mark.parametrize(
    ("on", "action", "error"),
    [(True, "turn_off", "still_on"), (False, "turn_on", "still_off")],
)
async def test_an_acknowledgement_is_not_enough(hass, build, on, action, error):
    site = await build(display(on=on, ignores_power=99))
    seen = changes(hass)
    with fails(error, "LG display 1"):
        await site.call(action)
    assert len(site.take_writes()) > 1
    assert seen() == []

    site[1].faults.ignores_power = 1
    await site.call(action)
    assert site[1].on != on


@pytest.mark.parametrize("standby_reply", STANDBY_REPLIES)
@pytest.mark.parametrize("target", [PLAYER, ALL])
async def test_a_slow_shutdown_is_one_change(hass, build, standby_reply, target):
    slow = display(shutdown_time=6, standby_reply=standby_reply)
    site = await build(slow, display(2))
    seen = changes(hass)
    await site.call("turn_off", target)
    assert not slow.on
    await asyncio.sleep(30)
    assert seen() == ["off"]


async def test_a_lost_read_back_does_not_pass_for_off(build):
    site = await build(display(ignores_power=99))
    site.chain.faults.mangle = faults.lost("ka 01 ff")
    with fails("still_on"):
        await site.call("turn_off")


@pytest.mark.parametrize("away", [7, 600])
async def test_a_network_port_that_is_away_in_standby(hass, build, away):
    site = await build(via="gateway")
    await site.call("turn_off")
    site.port.cut()
    await asyncio.sleep(2)
    assert site.state() == "off"
    call = hass.async_create_task(site.call("turn_on"))
    await asyncio.sleep(away - 2)
    if away == 7:
        await site.port.start()
        await call
        assert (site.state(), site[1].on) == ("on", True)
    else:
        with fails("connection_refused"):
            await call
        assert site.state() == "unavailable"


@pytest.mark.parametrize("dead_from_the_start", [True, False])
@pytest.mark.parametrize("warm_up", [0, 8])
async def test_a_dead_panel_holds_nobody_up(hass, build, dead_from_the_start, warm_up):
    dead = display(2, unplugged=dead_from_the_start)
    site = await build(display(1, warm_up=warm_up), dead, display(3, warm_up=warm_up))
    dead.faults.unplugged = True
    await asyncio.sleep(10)
    for on in (False, True, False, True):
        start = hass.loop.time()
        try:
            await site.call("turn_on" if on else "turn_off", ALL)
        except HomeAssistantError as err:
            assert "command: LG display 2." in str(err)  # noqa: PT017
        assert hass.loop.time() - start < 5
        assert [site[n].on for n in (1, 3)] == [on, on]
        await asyncio.sleep(warm_up)
    start = hass.loop.time()
    await site.call("volume_set", ALL, volume_level=0.4)
    assert hass.loop.time() - start < 2
    assert site.attribute("volume_level", player(3)) == 0.4


async def test_the_power_key_goes_by_the_true_state(build):
    site = await build(scan_interval=3600)
    site[1].switch(False)
    await site.act("send_key", key="power")
    assert (site.state(), site[1].on, site[1].keys) == ("on", True, [0x08])


async def test_a_command_that_waits_for_a_start_up_goes_before_power_off(hass, build):
    site = await build(display(warm_up=6))
    await site.call("turn_off")
    await site.call("turn_on")
    volume = hass.async_create_task(site.call("volume_set", volume_level=0.5))
    await asyncio.sleep(1)
    await site.call("turn_off")
    await volume
    assert (site[1].values["kf"], site[1].on) == (50, False)


async def test_a_loose_plug_is_not_taken_for_silence_in_standby(hass, build):
    site = await build(display(on=False))
    site[1].faults.unplugged = True
    await until(lambda: site.attribute("missing"))
    call = hass.async_create_task(site.call("turn_on"))
    await asyncio.sleep(3)
    site[1].faults.unplugged = False
    await call
    await asyncio.sleep(10)
    site[1].faults.unplugged = True
    await until(lambda: site.attribute("missing"), within=10)


@pytest.mark.parametrize("settle", [0, 1, 2])
async def test_a_panel_that_is_dead_at_the_very_start(hass, build, settle):
    site = await build(
        display(1), display(2), display(3, unplugged=True), settle=settle
    )
    for action in ("turn_off", "turn_on", "turn_off"):
        started = hass.loop.time()
        with suppress(HomeAssistantError):
            await site.call(action, ALL)
        assert hass.loop.time() - started < 5, action
        await asyncio.sleep(15)
        assert site[1].on == site[2].on == (action == "turn_on")


async def test_a_panel_that_dies_as_it_is_turned_off_is_waited_for_once(hass, build):
    site = await build(display(1), display(2))
    site[2].faults.unplugged = True
    await site.call("turn_off", ALL)
    for longest in (35, 5):
        started = hass.loop.time()
        with fails("group_incomplete", "LG display 2"):
            await site.call("turn_on", ALL)
        assert hass.loop.time() - started < longest
        await asyncio.sleep(35)
