"""Adding and reconfiguring a wall."""

import asyncio
import re

import pytest

from homeassistant.helpers import device_registry as dr
from tests.site import ALL, DOMAIN, display, player
from tests.wall.site import (
    LAYOUT,
    WALL,
    add_wall,
    choose,
    open_form,
    put,
    reconfigure,
    tile,
)

from .driver import reconfigure_display


async def test_adding_a_wall_writes_nothing(hass, build):
    site = await build(*map(display, (6, 5, 4, 3, 2, 1)), settle=5)
    flow = await open_form(hass)
    shown = flow.shown()
    assert shown["displays"] == [player(n) for n in range(1, 7)]
    assert (shown["columns"], shown["rows"]) == (3, 2)

    await flow.submit(**shown)
    await asyncio.sleep(10)
    assert flow["title"] == "Video wall"
    assert site.attribute("panels", WALL) == shown["displays"]
    assert site.attribute("group_entities", WALL) == shown["displays"]
    assert (site.attribute("columns", WALL), site.attribute("rows", WALL)) == (3, 2)
    assert (site.state(WALL), site.state(LAYOUT)) == ("on", "separate")
    assert not flow["result"].supported_subentry_types
    assert site.take_writes() == []


async def test_the_form_starts_from_the_tiles_of_the_free_displays(hass, build):
    site = await build(*map(display, range(1, 7)), settle=5)
    await add_wall(hass, [1, 2], 2, 1, settle=0)
    for tile_id, set_id in enumerate((5, 3, 6, 4), 1):
        put(site[set_id], (1, 4, tile_id))
    shown = (await open_form(hass)).shown()
    assert shown["displays"] == [player(n) for n in (5, 3, 6, 4)]
    assert (shown["name"], shown["columns"], shown["rows"]) == ("Video wall 2", 1, 4)


async def test_the_tile_ids_of_a_new_wall_that_takes_long_to_read(hass, build):
    panels = [display(n) for n in range(1, 7)]
    for panel in panels:
        put(panel, (2, 3, 7 - panel.set_id))
        panel.think_time = 0.2  # as slow as a chain of 35
    await build(*panels, settle=20)
    shown = (await open_form(hass)).shown()
    assert shown["displays"] == [player(n) for n in range(6, 0, -1)]
    assert (shown["columns"], shown["rows"]) == (2, 3)


async def test_tile_ids_outlast_standby_and_a_reload(hass, build):
    panels = [display(1), display(2)]
    put(panels[0], (2, 1, 2))
    put(panels[1], (2, 1, 1))
    site = await build(*panels, settle=40)
    for panel in panels:
        panel.switch(False)
    await site.reload()
    assert (await open_form(hass)).shown()["displays"] == [player(2), player(1)]


async def test_hubs_with_the_same_set_ids_are_listed_one_after_the_other(hass, build):
    sites = [await build(display(1), display(2), settle=2) for _ in range(2)]
    expected = [
        entity.entity_id
        for site in sites
        for entity in site.entities()
        if entity.translation_key == "display"
    ]
    assert (await open_form(hass)).shown()["displays"] == expected


@pytest.mark.parametrize(
    ("order", "reading_order"),
    [
        ("snake_rows", [1, 2, 3, 6, 5, 4]),
        ("columns", [1, 3, 5, 2, 4, 6]),
        ("snake_columns", [1, 4, 5, 2, 3, 6]),
    ],
)
async def test_a_chain_that_is_wired_in_another_order(
    hass, build, order, reading_order
):
    site = await build(*map(display, range(1, 7)), settle=3)
    await add_wall(hass, range(1, 7), 3, 2, order=order, settle=0)
    await choose(site, "one_picture")
    assert [tile(site[n]) for n in reading_order] == [(3, 2, n) for n in range(1, 7)]


async def test_mistakes_are_refused_and_what_was_typed_is_kept(hass, build):
    await build(display(1), display(2), display(3), settle=0)
    flow = await open_form(hass)
    good = {
        "name": "Lobby",
        "columns": 1,
        "rows": 2,
        "displays": [player(3), player(1)],
    }
    for mistake, errors in (
        ({"rows": 3}, {"displays": "wall_count"}),
        ({"displays": [player(2)] * 2}, {"displays": "wall_repeated"}),
        ({"displays": [player(2), ALL]}, {"displays": "not_a_display"}),
        ({"displays": [player(2)], "rows": 1}, {"displays": "wall_too_small"}),
        ({"name": " "}, {"name": "wall_name_missing"}),
    ):
        await flow.submit(**good | mistake)
        assert flow["errors"] == errors
        assert flow.shown().items() >= (good | mistake).items()
    await flow.submit(**good)
    assert flow["title"] == "Lobby"


async def test_a_wall_needs_displays(hass, build):
    await build(settle=0)
    assert (await open_form(hass))["reason"] == "too_few_displays"


async def test_reconfigure_keeps_entities_and_hands_layouts_on(hass, build):
    site = await build(*map(display, (1, 2, 3)), settle=5)
    entry = await add_wall(hass, [1, 2], 2, 1, advanced={"max_temperature": 55})
    await choose(site, "one_picture")
    await site.act("save_layout", WALL, name="Both")
    devices = dr.async_get(hass)
    (device,) = dr.async_entries_for_config_entry(devices, entry.entry_id)
    devices.async_update_device(device.id, name_by_user="Lobby")

    flow = await reconfigure(hass, entry)
    shown = flow.shown()
    assert (shown["name"], shown["displays"]) == ("Lobby", [player(1), player(2)])
    await flow.submit(displays=[player(1)])
    assert flow["errors"] == {"displays": "wall_count"}
    await flow.submit(name="Foyer", displays=[player(1), player(3)])
    await asyncio.sleep(2)

    assert flow["reason"] == "wall_reconfigured"
    assert site.attribute("friendly_name", WALL) == "Foyer"
    assert entry.data["max_temperature"] == 55
    await choose(site, "Both")
    assert tile(site[3]) == (2, 1, 2)


def grid(flow):
    """Return the Set IDs in the grid that is shown, row by row."""
    rows = flow["description_placeholders"]["grid"].splitlines()[2:]
    return [[int(n) for n in re.findall(r"LG display (\d+)", row)] for row in rows]


async def test_the_grid_is_shown_before_it_is_saved_with_a_way_back(hass, build):
    site = await build(*map(display, range(1, 7)), settle=3)
    flow = await open_form(hass)
    typed = flow.shown() | {"name": "Lobby", "order": "columns"}
    await flow.step(**typed)
    assert grid(flow) == [[1, 3, 5], [2, 4, 6]]
    assert hass.config_entries.async_entries(DOMAIN) == [site.entry]

    await flow.choose("change_wall")
    assert flow.shown() == typed
    await flow.step(**typed | {"order": "snake_rows"})
    assert grid(flow) == [[1, 2, 3], [6, 5, 4]]
    await flow.choose("save_wall")
    panels = site.attribute("panels", "media_player.lobby")
    assert panels == [player(n) for n in (1, 2, 3, 6, 5, 4)]


@pytest.mark.parametrize("order", ["snake_rows", "snake_columns"])
async def test_another_order_applies_to_the_list_as_it_was_entered(hass, build, order):
    site = await build(*map(display, range(1, 7)), settle=3)
    entry = await add_wall(hass, range(1, 7), 3, 2, order=order, settle=0)
    before = entry.data
    flow = await reconfigure(hass, entry)
    assert flow.shown()["order"] == order
    await flow.submit(**flow.shown())
    assert entry.data == before

    flow = await reconfigure(hass, entry)
    await flow.step(**flow.shown() | {"order": "columns"})
    assert grid(flow) == [[1, 3, 5], [2, 4, 6]]
    assert entry.data == before
    await flow.choose("save_wall")
    assert site.attribute("panels", WALL) == [player(n) for n in (1, 3, 5, 2, 4, 6)]


async def test_a_wall_that_was_stored_without_its_order(hass, build):
    await build(*map(display, range(1, 5)), settle=0)
    entry = await add_wall(hass, range(1, 5), 2, 2, order="columns", settle=0)
    data = {key: value for key, value in entry.data.items() if key != "order"}
    hass.config_entries.async_update_entry(entry, data=data)
    flow = await reconfigure(hass, entry)
    await flow.step(**flow.shown())
    assert grid(flow) == [[1, 3], [2, 4]]


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("A | B\n# C", r"A \| B \# C"),
        ("![*x*](y) <b>&amp;\\", r"\!\[\*x\*\]\(y\) \<b\>\&amp\;\\"),
        ("Café_1 {grid}", r"Café\_1 \{grid\}"),
    ],
)
async def test_names_in_the_grid_are_text(hass, build, name, cell):
    site = await build(display(1), display(2), settle=0)
    await reconfigure_display(site, name=name)
    flow = await (await open_form(hass)).step()
    assert (await flow.text()).endswith(f"\n| {cell} | LG display 2 |")


async def test_a_display_is_deleted_while_the_grid_is_showing(hass, build):
    site = await build(display(1), display(2), settle=0)
    flow = await (await open_form(hass)).step()
    hass.config_entries.async_remove_subentry(site.entry, site.subentry_id(2))
    await asyncio.sleep(2)
    await flow.choose("save_wall")
    assert flow["errors"] == {"displays": "not_a_display"}
