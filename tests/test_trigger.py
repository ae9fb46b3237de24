"""The trigger for a change of source."""

import asyncio

import pytest

from homeassistant.helpers import trigger
from homeassistant.helpers.config_validation import TRIGGER_SCHEMA

from .site import PLAYER


@pytest.fixture
async def watch(hass):
    removers = []

    async def watch(**options):
        fired = []

        async def action(variables, context=None):
            fired.append(variables["trigger"]["to_state"].attributes["source"])

        target = {"entity_id": [PLAYER, "media_player.other"]}
        config = {"trigger": "lg_rs232.source_changed", "target": target}
        configs = await trigger.async_validate_trigger_config(
            hass, TRIGGER_SCHEMA([config | ({"options": options} if options else {})])
        )
        removers.append(
            await trigger.async_initialize_triggers(
                hass, configs, action, "test", "test", print
            )
        )
        return fired

    yield watch
    for remove in removers:
        remove()


async def test_a_change_of_source(hass, build, watch):
    site = await build(options={"renamed_sources": {"HDMI 2": "Player"}})
    every, chosen = await watch(), await watch(source="dp")
    by_socket = await watch(source="hdmi2")
    await site.call("select_source", source="HDMI 2")
    await site.call("volume_up")
    site[1].values["xb"] = 0xC0  # with its own remote
    await asyncio.sleep(30)
    for source in ("HDMI 1", "DisplayPort"):
        hass.states.async_set("media_player.other", "on", {"source": source})
    await asyncio.sleep(1)
    assert every == ["Player", "DisplayPort"]
    assert by_socket == ["Player"]
    assert chosen == ["DisplayPort"]


async def test_standby_and_a_reload_are_no_change(build, watch):
    site = await build()
    fired = await watch()
    for code in (site[1].values["xb"], 0x91):
        assert fired == []
        await site.call("turn_off")
        await site.reload()
        await asyncio.sleep(20)
        site[1].values["xb"] = code
        await site.call("turn_on")
        await asyncio.sleep(30)
    assert fired == ["HDMI 2"]


async def test_it_is_described(hass, build):
    await build(settle=0)
    described = await trigger.async_get_all_descriptions(hass)
    assert described["lg_rs232.source_changed"]["fields"].keys() == {"source"}
    assert described["lg_rs232.problem_detected"]["target"]
    assert described["lg_rs232.problem_cleared"]["target"]
