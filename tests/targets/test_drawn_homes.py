"""Exactly the displays that are meant are written to, once each.

This Home Assistant has no `exclude`, which tests/end_to_end/test_targets.py adds.
"""

import asyncio
from contextlib import nullcontext, suppress
from random import Random

import pytest

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)
from homeassistant.setup import async_setup_component
from tests.site import DOMAIN, display
from tests.wall.site import add_wall

from .drawn_home import AREA_LABEL, AREAS, HUBS, Home, once_each, written


async def set_up(hass, build, home):
    config = {"media_player": home.helper_configuration()}
    assert await async_setup_component(hass, "media_player", config)
    sites = [await build(*map(display, hub), settle=8) for hub in HUBS]
    entities = er.async_get(hass)
    for hub, site in zip(home.hubs, sites, strict=True):
        unique_id = f"{site.entry.entry_id}_all_displays"
        hub.entity_id = entities.async_get_entity_id("media_player", DOMAIN, unique_id)
    for wall, name in zip(home.walls, ("North", "South"), strict=True):
        set_ids = [panel.set_id for panel in wall.members]
        await add_wall(hass, set_ids, len(set_ids), 1, name=name, settle=1)
    for thing in home.things:
        thing.device_id = entities.async_get(thing.entity_id).device_id
    for floor in ("ground", "upstairs"):
        fr.async_get(hass).async_create(floor)
    for area, floor in AREAS.items():
        labels = {AREA_LABEL} if area in ("shop", "office") else set()
        ar.async_get(hass).async_create(area, floor_id=floor, labels=labels)
    return sites


def rearrange(hass, home):
    home.rearrange()
    for thing in home.things:
        area_id = None if thing.device_id else thing.area
        er.async_get(hass).async_update_entity(
            thing.entity_id, area_id=area_id, labels=set(thing.entity_labels)
        )
        if thing.device_id:
            dr.async_get(hass).async_update_device(
                thing.device_id, area_id=thing.area, labels=set(thing.device_labels)
            )


@pytest.mark.parametrize("seed", range(3))
async def test_each_display_that_is_meant_is_written_to_once(hass, build, seed):
    home = Home(Random(seed))
    sites = await set_up(hass, build, home)
    chains = [site.chain for site in sites]
    for turn in range(60):
        if turn % 8 == 0:
            rearrange(hass, home)
        action, data, meant = home.draw_call(exclusions=False)
        for site in sites:
            site.take_writes()
        with nullcontext() if meant else suppress(ServiceValidationError):
            await sites[0].call(action, None, **data)
        await asyncio.sleep(1)
        assert written(chains) == once_each(action, meant), (turn, action, data)
