"""A wall whose cable is pulled, or whose Home Assistant stops during a change."""

import asyncio

import pytest

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from tests.site import display, fails

from .site import WALL, add_wall, choose, tile


@pytest.mark.parametrize("noticed_for", [0.1, 60])
@pytest.mark.parametrize("first_cut_off", [1, 3])
async def test_turn_off_fails_for_panels_behind_a_pulled_cable(
    hass, build, first_cut_off, noticed_for
):
    site = await build(*map(display, range(1, 5)))
    await add_wall(hass, range(1, 5), 2, 2)
    for set_id in range(first_cut_off, 5):
        site[set_id].faults.unplugged = True
    await asyncio.sleep(noticed_for)
    with fails("group_incomplete", "LG display 3, LG display 4"):
        await site.call("turn_off", WALL)
    assert [site[n].on for n in range(1, 5)] == [
        n >= first_cut_off for n in range(1, 5)
    ]


async def test_a_restart_lets_a_layout_change_finish_on_every_hub(hass, build):
    left = await build(display(1), display(2))
    right = await build(*map(display, range(3, 7)))
    await add_wall(hass, range(1, 7), 3, 2)
    call = asyncio.create_task(choose(left, "one_picture"))
    await asyncio.sleep(0.1)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    call.cancel()
    await asyncio.sleep(10)
    panels = {**left.chain.displays, **right.chain.displays}
    assert [tile(panels[n]) for n in panels] == [(3, 2, n) for n in range(1, 7)]
