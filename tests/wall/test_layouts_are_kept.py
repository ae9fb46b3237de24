"""Saved layouts outlast changes to the wall, and an upgrade."""

import asyncio

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.helpers import device_registry as dr, entity_registry as er
from tests.site import DOMAIN, display, player, until

from .site import LAYOUT, WALL, add_wall, change_wall, choose, put, tile

# On 3 x 2: two single screens on the left, beside a picture of 2 x 2.
MIXED = {1: None, 2: (2, 2, 1), 3: (2, 2, 2), 4: None, 5: (2, 2, 3), 6: (2, 2, 4)}


@pytest.fixture
async def site(build):
    return await build(*map(display, MIXED), settle=8, scan_interval=10)


@pytest.fixture
async def wall(hass, site):
    """A wall of 3 x 2 with a saved layout, in which the right column is on HDMI 2."""
    entry = await add_wall(hass, MIXED, 3, 2, settle=0)
    for set_id, held in MIXED.items():
        put(site[set_id], held)
    site[3].values["xb"] = site[6].values["xb"] = 0x91
    await site.act("save_layout", WALL, name="Mixed")
    return entry


async def recall(site, name="Mixed"):
    """Choose a layout from a clean slate, and return each panel's tile."""
    for panel in site.chain.displays.values():
        put(panel, None)
        panel.values["xb"] = 0x90
    await choose(site, name)
    assert site.state(LAYOUT) == name
    return {set_id: tile(panel) for set_id, panel in site.chain.displays.items()}


def on_hdmi_2(site):
    return [n for n, panel in site.chain.displays.items() if panel.values["xb"] == 0x91]


async def enable(site, set_id, *, enabled):
    device_id = er.async_get(site.hass).async_get(player(set_id)).device_id
    dr.async_get(site.hass).async_update_device(
        device_id, disabled_by=None if enabled else dr.DeviceEntryDisabler.USER
    )
    await asyncio.sleep(1)
    await site.reload()
    await asyncio.sleep(40)


@pytest.mark.parametrize("saved_again", [False, True])
async def test_a_wall_is_made_smaller_for_a_while(hass, site, wall, saved_again):
    await change_wall(hass, wall, [1, 2, 4, 5], 2, 2)
    assert await recall(site) == MIXED | {3: None, 6: None}
    if saved_again:
        await site.act("save_layout", WALL, name="Mixed")
    await change_wall(hass, wall, MIXED, 3, 2)
    await asyncio.sleep(130)
    assert site.state(LAYOUT) == "unknown"
    assert (await recall(site), on_hdmi_2(site)) == (MIXED, [3, 6])


async def test_two_panels_change_places(hass, site, wall):
    await change_wall(hass, wall, [3, 2, 1, 4, 5, 6], 3, 2)
    assert await recall(site) == MIXED | {1: MIXED[3], 3: None}
    assert on_hdmi_2(site) == [1, 6]


async def test_a_layout_is_saved_while_a_panel_is_disabled(site, wall):
    await enable(site, 3, enabled=False)
    await site.act("save_layout", WALL, name="Mixed")
    await site.act("save_layout", WALL, name="New")
    put(site[3], None)
    await enable(site, 3, enabled=True)
    await until(lambda: site.state(LAYOUT) == "unknown", 5)
    assert (await recall(site), on_hdmi_2(site)) == (MIXED, [3, 6])
    # This layout never had the panel's tile, but the picture around it leaves no doubt.
    assert (await recall(site, "New"), on_hdmi_2(site)) == (MIXED, [6])


async def test_a_kept_tile_gives_way_to_a_new_picture(site, wall):
    await enable(site, 3, enabled=False)
    await choose(site, "one_picture")
    await site.act("save_layout", WALL, name="Mixed")
    await enable(site, 3, enabled=True)
    assert await recall(site) == {n: (3, 2, n) for n in MIXED}


async def test_panels_that_are_added_later_are_single_screens(hass, site):
    wall = await add_wall(hass, [1, 2], 2, 1, settle=0)
    await choose(site, "one_picture")
    await site.act("save_layout", WALL, name="Banner")
    await change_wall(hass, wall, [1, 2, 3, 4], 2, 2)
    await choose(site, "one_picture")
    await choose(site, "Banner")
    assert [tile(site[n]) for n in (1, 2, 3, 4)] == [(2, 1, 1), (2, 1, 2), None, None]


@pytest.mark.parametrize(
    ("in_file", "at_upgrade", "columns", "in_the_end"),
    [
        pytest.param("123456", "123456", 3, "123456", id="unchanged"),
        pytest.param("123456", "321456", 3, "321456", id="swapped"),
        pytest.param("321456", "321456", 3, "321456", id="swapped, file rewritten"),
        pytest.param("321456", "123456", 3, "123456", id="list corrected"),
        pytest.param("123456", "1245", 2, "123456", id="fewer columns"),
        pytest.param("123456", "123", 3, "123456", id="fewer rows"),
    ],
)
async def test_version_1_is_migrated(
    hass, hass_storage, site, in_file, at_upgrade, columns, in_the_end
):
    def ids(set_ids):
        return [site.subentry_id(int(set_id)) for set_id in set_ids]

    def stored(set_id):
        columns, rows, tile_id = MIXED[set_id] or (1, 1, None)
        held = {"columns": columns, "rows": rows, "tile_id": tile_id}
        return held | {"natural_mode": None, "source": 0x90 if set_id % 3 else 0x91}

    data = {
        "displays": ids(at_upgrade),
        "columns": columns,
        "rows": len(at_upgrade) // columns,
        "natural_mode": "keep",
        "max_temperature": 70,
    }
    entry = MockConfigEntry(domain=DOMAIN, title="Video wall", data=data)
    layout = {site.subentry_id(set_id): stored(set_id) for set_id in MIXED}
    hass_storage[f"lg_rs232.wall.{entry.entry_id}"] = {
        "version": 1,
        "data": {
            "displays": ids(in_file),
            "chosen": None,
            "layouts": {"Mixed": layout},
        },
    }
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)

    order = list(map(int, in_the_end))
    await change_wall(hass, entry, order, 3, 2)
    assert await recall(site) == dict(zip(order, MIXED.values(), strict=True))
    assert on_hdmi_2(site) == sorted([order[2], order[5]])
