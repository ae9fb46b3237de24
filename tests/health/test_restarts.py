"""A restart neither repeats nor loses an alert."""

import asyncio
from contextlib import AsyncExitStack

import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_test_home_assistant,
)

from homeassistant import loader
from homeassistant.core import CoreState
from homeassistant.setup import async_setup_component
from tests.site import DOMAIN, display, player, until
from tests.wall.site import PROBLEM, add_wall

from .alerts import listen


@pytest.fixture
async def restart(hass, plug):
    """Stop Home Assistant, and return another with its entries, not yet started."""

    async def restart():
        entries = [e.as_dict() for e in hass.config_entries.async_entries(DOMAIN)]
        await hass.async_stop(force=True)
        new = await stack.enter_async_context(async_test_home_assistant())
        stack.push_async_callback(new.async_stop, force=True)
        new.data.pop(loader.DATA_CUSTOM_COMPONENTS)
        new.set_state(CoreState.not_running)
        for entry in entries:
            MockConfigEntry(
                **{key: entry[key] for key in ("domain", "entry_id", "title", "data")},
                subentries_data=entry["subentries"],
            ).add_to_hass(new)
        assert await async_setup_component(new, "homeassistant", {})
        assert await async_setup_component(new, DOMAIN, {})
        return new

    async with AsyncExitStack() as stack:
        yield restart


async def test_a_restart(hass, build, restart):
    site = await build(*map(display, range(1, 5)))
    await add_wall(hass, [1, 2, 3, 4], 2, 2)
    site[1].readings["dn"] = site[2].readings["dn"] = "55"
    await site.call("turn_off", player(3))
    await until(lambda: len(site.attribute("panels", PROBLEM)) == 2, 120)

    new = await restart()
    site[2].readings["dn"] = "28"
    site[4].readings["sv 02"] = "00"
    await asyncio.sleep(100)  # another integration holds the start up
    assert new.states.get(PROBLEM).state == "on"
    alerts, cleared = await listen(new), await listen(new, "problem_cleared")
    await new.async_start()
    await asyncio.sleep(100)
    assert alerts == ["There is no signal on LG display 4"]
    assert cleared == ["LG display 2 is no longer too hot"]
    assert new.states.get(PROBLEM).attributes["problems"] == {
        player(1): ["too_hot"],
        player(4): ["no_signal"],
    }
