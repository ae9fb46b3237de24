"""One action on several displays."""

import asyncio

import pytest

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from tests.site import display, fails, player

BOTH = [player(1), player(2)]
TIMER = {"kind": "power_on", "repeat": "daily", "time": "8:00"}


@pytest.mark.parametrize(
    ("other", "action", "data", "error"),
    [
        ("tv", "sync_clock", {}, "unsupported"),
        ("tv", "set_timers", {"timers": [TIMER]}, "unsupported"),
        ("tv", "factory_reset", {"confirm": True}, "unsupported"),
        ("tv", "set_network", {"mode": "auto"}, "unsupported"),
        ("flatron", "send_key", {"key": "home"}, "unknown_key"),
        ("flatron", "set_tile_mode", {"columns": 5, "rows": 1}, "wall_too_big"),
        ("signage", "add_timer", {**TIMER, "source": "OPS"}, "unknown_source"),
        ("signage", "set_failover_order", {"sources": "OPS"}, "unknown_source"),
    ],
)
async def test_every_target_is_checked_first(build, other, action, data, error):
    site = await build(display(1, "signage_webos"), display(2, other))
    with fails(error, "LG display 2"):
        await site.act(action, BOTH, **data)
    assert site.take_writes() == []


async def test_those_that_fail_are_named(build):
    site = await build(display(1), display(2))
    site[1].switch(False)
    with fails("group_incomplete", "command: LG display 1.", "refused"):
        await site.act("apply_settings", BOTH, settings={"contrast": 5})
    assert site[2].values["kg"] == 5


@pytest.mark.parametrize("cause", ["line down", "hub not running"])
async def test_an_unavailable_display_is_not_passed_over(hass, build, cause):
    down, working = await build(display(1), via="gateway"), await build(display(2))
    if cause == "line down":
        down.port.cut()
    else:
        await hass.config_entries.async_unload(down.entry.entry_id)
    await asyncio.sleep(5)

    with fails("unavailable", "LG display 1"):
        await down.act("set_timers", timers=[TIMER])
    with fails("unavailable", "LG display 1"):
        await down.ask("get_timers")
    for entity_id in BOTH:
        er.async_get(hass).async_update_entity(entity_id, labels={"shop"})
    with fails("unavailable", "to LG display 1,"):
        await down.act("send_key", None, label_id="shop", key="ok")
    assert working.take_writes() == ["mc 02 44"]


async def test_each_has_its_own_response(build):
    site = await build(display(1), display(2))
    await site.act("add_timer", player(2), **TIMER)
    response = await site.call("lg_rs232.get_timers", BOTH, response=True)
    assert [len(response[name]["timers"]) for name in BOTH] == [0, 1]


async def test_all_reports_an_unavailable_display(hass, build):
    down, working = await build(display(1)), await build(display(2))
    await hass.config_entries.async_unload(down.entry.entry_id)
    with fails("unavailable", "to LG display 1,"):
        await down.act("send_key", "all", key="ok")
    assert working.take_writes() == ["mc 02 44"]


async def test_a_response_needs_a_display(build):
    site = await build(settle=3)
    with fails("target_missing"):
        await site.ask("get_timers", "media_player.kitchen")


async def test_no_action_gives_a_raw_schema_message(hass, build):
    site = await build(settle=3)
    for name in hass.services.async_services_for_domain("lg_rs232"):
        only = hass.services.supports_response("lg_rs232", name) == "only"
        for data in ({}, {"entity_id": player(1), "colour": 1}, {"entity_id": "a b"}):
            with pytest.raises(ServiceValidationError) as caught:
                await site.call(f"lg_rs232.{name}", None, response=only, **data)
            assert caught.value.translation_domain == "lg_rs232"
    assert site.take_writes() == []
