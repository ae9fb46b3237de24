"""Displays that answer nothing in standby, or for a while after a command."""

import asyncio
from contextlib import suppress

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from homeassistant.exceptions import HomeAssistantError
from tests.site import ALL, PLAYER, display, fails, player, until

REMOTE = "remote.lg_display_1_remote"


def silent(count, warm_up=8):
    ids = range(1, count + 1)
    return [display(n, standby_reply="silent", warm_up=warm_up) for n in ids]


async def test_the_power_key_wakes_a_display_whose_port_is_closed(build):
    site = await build(display(1, "signage_webos", warm_up=8), via="lan")
    await site.call("send_command", REMOTE, command="power")
    await asyncio.sleep(10)
    await site.call("send_command", REMOTE, command="power")
    await asyncio.sleep(15)
    assert site[1].on
    assert site.state() == "on"


@pytest.mark.parametrize(
    ("action", "target"), [("turn_off", PLAYER), ("turn_off", ALL), ("turn_on", ALL)]
)
async def test_power_straight_after_a_restart_in_silent_standby(build, action, target):
    site = await build(*silent(3))
    await site.call("turn_off", ALL)
    await site.reload()
    async with asyncio.timeout(12):
        await site.call(action, target)
    assert site[1].on is (action == "turn_on")


async def test_all_on_while_one_is_on_and_the_rest_went_silent_by_themselves(build):
    site = await build(*silent(4), settle=30)
    for set_id in (2, 3, 4):
        site[set_id].switch(False)
    await asyncio.sleep(10)
    await site.call("turn_on", ALL)
    await site.call("volume_set", ALL, volume_level=0.4)
    assert [site[n].values["kf"] for n in (1, 2, 3, 4)] == [40] * 4
    assert site.state(player(4)) == "on"


async def test_a_power_on_that_is_acknowledged_but_ignored(build):
    site = await build(display(standby_reply="ng", warm_up=5))
    await site.call("turn_off")
    site[1].faults.ignores_power = 1
    await site.call("turn_on")
    await asyncio.sleep(40)
    assert (site[1].on, site.state()) == (True, "on")


async def test_a_silent_display_that_takes_a_setting_shows_as_on(build):
    site = await build(*silent(1), scan_interval=600)
    await site.call("turn_off")
    await asyncio.sleep(5)
    site[1].switch(True)
    await asyncio.sleep(15)
    await site.call("volume_set", volume_level=0.3)
    await asyncio.sleep(5)
    assert site.state() == "on"


async def test_all_on_allows_as_long_a_start_as_one_display_does(build):
    site = await build(*silent(3, warm_up=25))
    await site.call("turn_off", ALL)
    await site.call("turn_on", ALL)
    assert [site.state(player(n)) for n in (1, 2, 3)] == ["on"] * 3


async def test_one_that_woke_with_all_on_is_waited_for_from_then_on(build):
    site = await build(display(1), *silent(2)[1:])
    for _ in range(2):
        site[2].switch(False)
        await asyncio.sleep(10)
        error = None
        try:
            await site.call("turn_on", ALL)
        except HomeAssistantError as err:  # the first time, it looks like a dead panel
            error = err
        await asyncio.sleep(20)
    assert (error, site.state(player(2))) == (None, "on")


@pytest.mark.parametrize("order", [("standby", "cable"), ("cable", "standby")])
async def test_a_cable_that_returns_at_power_on_is_not_silent_standby(build, order):
    site = await build(display(1), display(2))
    for step in order:
        if step == "standby":
            site[1].switch(False)
            await asyncio.sleep(40)
            site[1].switch(True)
            await asyncio.sleep(10)
            await site.reload()
        else:
            site[1].faults.unplugged = True
            await asyncio.sleep(10)
            site[1].faults.unplugged = False
            await site.call("turn_on")
        await asyncio.sleep(10)
    site[1].faults.unplugged = True
    await asyncio.sleep(10)
    display_1 = site.entry.runtime_data.displays[0]
    assert display_1.power.evidence.missing


async def test_two_dead_panels_hold_nobody_up(hass, build):
    site = await build(*(display(n, unplugged=n > 2, on=False) for n in (1, 2, 3, 4)))
    started = hass.loop.time()
    with fails("group_incomplete", "LG display 3, LG display 4"):
        await site.call("turn_on", ALL)
    assert hass.loop.time() - started < 5


@pytest.mark.parametrize("target", [PLAYER, ALL])
async def test_silence_after_a_change_of_source_is_not_off(hass, build, target):
    site = await build(display(1), display(2))
    changes = async_capture_events(hass, "state_changed")
    call = hass.async_create_task(site.call("select_source", target, source="HDMI 2"))
    await until(lambda: site[1].values["xb"] != site[1].dialect.defaults["xb"])
    site[1].ready_at = hass.loop.time() + 5
    with suppress(HomeAssistantError):
        await call
    await asyncio.sleep(15)
    mine = [c.data["new_state"] for c in changes if c.data["entity_id"] == PLAYER]
    assert {state.state for state in mine} == {"on"}
