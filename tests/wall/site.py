"""A wall in Home Assistant, added as a user adds one."""

import asyncio

from homeassistant.helpers import entity_registry as er
from tests.flows.driver import Flow
from tests.site import DOMAIN, player

WALL = "media_player.video_wall"
LAYOUT = "select.video_wall_layout"
BACKLIGHT = "number.video_wall_backlight"
HOTTEST = "sensor.video_wall_hottest_panel"
PROBLEM = "binary_sensor.video_wall_problem"
IDENTIFY = "button.video_wall_identify"


async def open_form(hass):
    manager = hass.config_entries.flow
    flow = Flow(manager, await manager.async_init(DOMAIN, context={"source": "user"}))
    return await flow.choose("wall")


async def reconfigure(hass, entry):
    manager = hass.config_entries.flow
    context = {"source": "reconfigure", "entry_id": entry.entry_id}
    return Flow(manager, await manager.async_init(DOMAIN, context=context))


async def add_wall(hass, set_ids, columns, rows, *, settle=5, **typed):
    """Return the wall's config entry."""
    flow = await open_form(hass)
    typed = {"name": "Video wall", "columns": columns, "rows": rows, **typed}
    await flow.submit(displays=[player(n) for n in set_ids], **typed)
    await asyncio.sleep(settle)
    return flow["result"]


def tile(panel):
    """Return a simulated panel's columns, rows and tile ID, or None if it is single."""
    return (*panel.wall, panel.values["di"]) if panel.tiled else None


def put(panel, held):
    """Give a panel a tile, as its own menu would."""
    panel.tiled = held is not None
    if held:
        panel.wall, panel.values["di"] = held[:2], held[2]


async def choose(site, layout):
    await site.call("select_option", LAYOUT, option=layout)


async def change_wall(hass, entry, set_ids, columns, rows):
    """Reconfigure a wall, as its form does."""
    registry = er.async_get(hass)
    displays = [registry.async_get(player(n)).config_subentry_id for n in set_ids]
    data = {**entry.data, "displays": displays, "columns": columns, "rows": rows}
    hass.config_entries.async_update_entry(entry, data=data)
    assert await hass.config_entries.async_reload(entry.entry_id)
