"""Which wall the form starts with."""

import pytest

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import entity_registry as er
from tests.site import display
from tests.wall.site import open_form, put


async def proposed(hass, sites):
    """Return columns, rows, and each panel as its hub's index and its Set ID."""
    shown, hubs = (await open_form(hass)).shown(), [site.entry for site in sites]
    panels = []
    for player in map(er.async_get(hass).async_get, shown["displays"]):
        (hub,) = (h for h in hubs if h.entry_id == player.config_entry_id)
        set_id = hub.subentries[player.config_subentry_id].data["set_id"]
        panels.append((hubs.index(hub), set_id))
    return shown["columns"], shown["rows"], panels


def on_hub(index, first, last):
    return [(index, set_id) for set_id in range(first, last + 1)]


async def test_a_hub_of_nine_beside_a_tv_and_a_shop_display(hass, build):
    sites = [
        await build(display(1, "tv"), settle=0),
        await build(display(10), settle=0),
        await build(*map(display, range(1, 10)), settle=15),
    ]
    assert await proposed(hass, sites) == (3, 3, on_hub(2, 1, 9))


@pytest.mark.parametrize("is_running", [True, False])
async def test_displays_that_cannot_tile_are_left_out(hass, build, is_running):
    tvs = display(1, "tv"), display(2, "tv")
    site = await build(*tvs, options={"profile": "tv"}, settle=0)
    if not is_running:
        await hass.config_entries.async_unload(site.entry.entry_id)
    assert await proposed(hass, [site]) == (2, 1, [])


async def test_a_tv_on_the_chain_of_the_panels_is_left_out(hass, build):
    site = await build(display(1, "tv"), *map(display, range(2, 6)), settle=10)
    assert await proposed(hass, [site]) == (2, 2, on_hub(0, 2, 5))


@pytest.mark.parametrize(
    ("hubs", "expected"),
    [
        ([(1, 38)], (6, 6, on_hub(0, 1, 36))),
        ([(1, 3)], (3, 1, on_hub(0, 1, 3))),
        ([(6, 9), (1, 5)], (3, 3, on_hub(1, 1, 5) + on_hub(0, 6, 9))),
        ([(1, 3), (1, 3)], (3, 2, on_hub(0, 1, 3) + on_hub(1, 1, 3))),
        ([(1, 2), (1, 4)], (2, 2, on_hub(1, 1, 4))),
        ([(1, 4), (5, 7)], (2, 2, on_hub(0, 1, 4))),
        ([(1, 1)] * 4, (2, 2, [(hub, 1) for hub in range(4)])),
    ],
)
async def test_panels_in_standby_are_proposed_by_their_wiring(
    hass, build, hubs, expected
):
    sites = [
        await build(*(display(n, on=False) for n in range(first, last + 1)), settle=0)
        for first, last in hubs
    ]
    assert await proposed(hass, sites) == expected


async def test_a_lone_display_that_was_never_on_is_left_out(hass, build):
    displays = display(1, "tv", on=False), display(1), display(1)
    sites = [await build(each, settle=3) for each in displays]
    assert await proposed(hass, sites) == (2, 1, [(1, 1), (2, 1)])


async def test_one_picture_across_hubs_is_one_wall(hass, build):
    sites = []
    for tile_ids in ((1, 3, 5, 7), (2, 4, 6, 8)):
        panels = [display(n) for n in range(1, 5)]
        for panel, tile_id in zip(panels, tile_ids, strict=True):
            put(panel, (2, 4, tile_id))
        sites.append(await build(*panels, settle=8))
    panels = [(hub, set_id) for set_id in range(1, 5) for hub in (0, 1)]
    assert await proposed(hass, sites) == (2, 4, panels)


async def test_a_small_picture_is_part_of_a_larger_wall(hass, build):
    panels = [display(n) for n in range(1, 7)]
    put(panels[4], (2, 1, 1))
    put(panels[5], (2, 1, 2))
    site = await build(*panels, settle=10)
    assert await proposed(hass, [site]) == (3, 2, on_hub(0, 1, 6))


async def test_a_new_panel_fills_the_gap_in_a_picture(hass, build):
    panels = [display(n) for n in range(1, 5)]
    for panel, tile_id in zip(panels, (4, 3, 1), strict=False):
        put(panel, (2, 2, tile_id))
    site = await build(*panels, settle=8)
    assert await proposed(hass, [site]) == (2, 2, [(0, n) for n in (3, 4, 2, 1)])


async def test_the_displays_of_a_disabled_hub_are_left_out(hass, build):
    site = await build(display(1), display(2), settle=0)
    await hass.config_entries.async_set_disabled_by(
        site.entry.entry_id, ConfigEntryDisabler.USER
    )
    assert await proposed(hass, [site]) == (2, 1, [])
