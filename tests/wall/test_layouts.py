"""The Layout select, and saving layouts."""

import asyncio
from itertools import count
import random

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.helpers.translation import async_get_translations
from tests.site import DOMAIN, display, fails, player, until

from .site import LAYOUT, WALL, add_wall, choose, put, tile

FLOOR = 19 * 10 / 9600 + 0.02
SOURCES = (0x90, 0xA0, 0x91, 0xC0, 0x70)
# A 2 x 2 picture beside two single screens.
MIXED = [(2, 2, 1), (2, 2, 2), None, (2, 2, 3), (2, 2, 4), None]


def holds(panel):
    return tile(panel), panel.tiled and panel.values["dj"], panel.values["xb"]


def scramble(panels, rng):
    for panel in panels:
        columns, rows = rng.choice([(1, 1), (2, 1), (2, 2), (3, 2), (15, 15)])
        size = columns * rows
        put(panel, (columns, rows, rng.randint(1, size)) if size > 1 else None)
        panel.values |= {"dj": rng.randint(0, 1), "xb": rng.choice(SOURCES)}


@pytest.fixture
async def site(hass, build):
    site = await build(*map(display, range(1, 7)), settle=8)
    await add_wall(hass, range(1, 7), 3, 2)
    return site


async def test_the_select_shows_what_the_panels_hold(hass, site):
    panels = list(site.chain.displays.values())
    await choose(site, "one_picture")
    assert [tile(panel) for panel in panels] == [(3, 2, n) for n in range(1, 7)]
    assert site.state(LAYOUT) == "one_picture"

    for panel, held in zip(panels, MIXED, strict=True):
        put(panel, held)
    await until(lambda: site.state(LAYOUT) == "unknown", 150)
    await site.act("save_layout", WALL, name=" Match  day ")
    assert site.state(LAYOUT) == "Match day"
    picture = {"column": 0, "row": 0, "columns": 2, "rows": 2}
    assert site.attribute("pictures", LAYOUT) == [picture]

    await choose(site, "separate")
    assert (site.state(LAYOUT), site.attribute("pictures", LAYOUT)) == ("separate", [])
    await hass.config_entries.async_reload(
        hass.config_entries.async_entries(DOMAIN)[1].entry_id
    )
    await choose(site, "Match day")
    assert [tile(panel) for panel in panels] == MIXED

    await site.act("save_layout", WALL, name="MATCH DAY")
    assert site.attribute("options", LAYOUT) == ["one_picture", "separate", "Match day"]
    await site.act("delete_layout", WALL, name="match day")
    assert site.attribute("options", LAYOUT) == ["one_picture", "separate"]


async def test_any_layout_that_is_saved_and_recalled_gives_each_panel_what_it_had(
    hass, build
):
    first = await build(display(1), display(2), display(3, "signage_webos"), settle=0)
    second = await build(display(4), display(5), display(6), via="gateway")
    await add_wall(hass, [4, 1, 5, 2, 6, 3], 3, 2)
    panels = [*first.chain.displays.values(), *second.chain.displays.values()]
    rng, saved = random.Random(1), {}
    for name in map(str, range(15)):
        scramble(panels, rng)
        saved[name] = [holds(panel) for panel in panels]
        await first.act("save_layout", WALL, name=name)
    assert first.take_writes() == second.take_writes() == []
    for name in rng.sample(sorted(saved), len(saved)):
        if rng.random() < 0.5:
            scramble(panels, rng)
        await choose(first, name)
        assert [holds(panel) for panel in panels] == saved[name]
        assert first.state(LAYOUT) == name


async def test_nothing_comes_between_the_writes_and_hubs_work_side_by_side(hass, build):
    sites = [
        await build(*map(display, set_ids), settle=5)
        for set_ids in ((1, 2, 3), (4, 5, 6, 7))
    ]
    await add_wall(hass, range(1, 7), 3, 2, advanced={"natural_mode": "on"}, settle=0)
    await choose(sites[0], "one_picture")
    times = []
    # The hub that is all in the wall gets natural mode in one frame.
    for site, expected in zip(sites, (7, 9), strict=True):
        log = list(site.chain.log)
        writes = [n for n, exchange in enumerate(log) if not exchange.is_read]
        assert len(writes) == writes[-1] - writes[0] + 1 == expected
        times += [log[n].at for n in writes]
    assert max(times) - min(times) <= (9 + 1) * FLOOR  # one hub may be in a poll
    assert [site[n].values["dj"] for n in (4, 5, 6, 7)] == [1, 1, 1, 0]

    sites[0].take_writes()
    await choose(sites[0], "one_picture")
    assert sites[0].take_writes() == []


async def test_a_panel_that_is_dead_or_off_is_named(site):
    site[2].faults.unplugged = True
    site[5].switch(False)
    await asyncio.sleep(10)
    with fails("group_incomplete", "command: LG display 2, LG display 5."):
        await choose(site, "one_picture")
    assert [tile(site[n]) for n in (1, 3, 4, 6)] == [(3, 2, n) for n in (1, 3, 4, 6)]
    with fails("group_incomplete", "LG display 2"):
        await site.act("save_layout", WALL, name="Holes")
    assert "Holes" not in site.attribute("options", LAYOUT)


async def test_a_panel_that_plays_from_usb_keeps_the_layout_unknown(site):
    await choose(site, "one_picture")
    site[2].faults.playing_media = True
    with fails("group_incomplete", "command: LG display 2."):
        await choose(site, "separate")
    await asyncio.sleep(130)
    assert site.state(LAYOUT) == "unknown"


async def test_the_pictures_are_up_to_date_when_an_action_returns(site):
    pair = [player(2), player(3)]
    await site.act("configure_wall", None, displays=pair, columns=2, rows=1)
    picture = {"column": 1, "row": 0, "columns": 2, "rows": 1}
    assert site.attribute("pictures", LAYOUT) == [picture]


async def test_a_wall_that_is_off(site):
    await site.call("turn_off", WALL)
    with fails("wall_off", "Video wall"):
        await choose(site, "one_picture")
    assert site.state(LAYOUT) == "separate"


async def test_mistakes(site):
    for name, error in (
        (" ", "layout_name_length"),
        ("x" * 65, "layout_name_length"),
        ("One picture", "layout_name_reserved"),
        ("Separate screens", "layout_name_reserved"),
        ("unknown", "layout_name_reserved"),
    ):
        with fails(error):
            await site.act("save_layout", WALL, name=name)
    with fails("unknown_layout", "Video wall"):
        await site.act("delete_layout", WALL, name="separate")
    with fails("not_a_wall"):
        await site.act("save_layout", player(1), name="Mine")


async def test_names_that_only_look_alike_and_labels_in_other_languages(hass, site):
    for name in ("Hall 12", "Hall 1-2"):
        await site.act("save_layout", WALL, name=name)
    assert site.attribute("options", LAYOUT)[2:] == ["Hall 12", "Hall 1-2"]
    hass.config.language = "de"
    texts = await async_get_translations(hass, "de", "entity", [DOMAIN])
    label = texts[f"component.{DOMAIN}.entity.select.layout.state.one_picture"]
    with fails("layout_name_reserved"):
        await site.act("save_layout", WALL, name=label)


async def test_a_change_is_finished_after_a_cancel_and_before_a_reload(site):
    call = asyncio.create_task(choose(site, "one_picture"))
    await until(lambda: site.chain.writes)
    call.cancel()
    await site.reload()
    panels = site.chain.displays.values()
    assert [tile(panel) for panel in panels] == [(3, 2, n) for n in range(1, 7)]


async def test_flatrons_go_by_the_size_that_they_acknowledged(hass, build):
    panels = [display(n, "flatron") for n in (1, 2)]
    for panel in panels:
        put(panel, (2, 1, panel.set_id))
    site = await build(*panels)
    await add_wall(hass, [1, 2], 2, 1)
    assert site.state(LAYOUT) == "unknown"
    with fails("group_incomplete", "cannot report"):
        await site.act("save_layout", WALL, name="Wide")

    await choose(site, "one_picture")
    await site.reload()
    await asyncio.sleep(15)
    assert site.state(LAYOUT) == "one_picture"
    await site.act("save_layout", WALL, name="Wide")
    await choose(site, "separate")
    assert (site.state(LAYOUT), tile(panels[0])) == ("separate", None)
    await choose(site, "Wide")
    assert [tile(panel) for panel in panels] == [(2, 1, 1), (2, 1, 2)]


async def test_a_layout_that_one_panel_cannot_hold_writes_nothing(hass, build):
    site = await build(display(1), display(2, "tv"), settle=5)
    await add_wall(hass, [1, 2], 2, 1, settle=0)
    with fails("unsupported", "LG display 2"):
        await choose(site, "one_picture")
    await choose(site, "separate")
    assert site.take_writes() == []


@pytest.mark.parametrize("cut", ["for good", "for a moment", "request", "reply"])
async def test_a_cut_at_every_step_is_never_silent(hass, build, cut):
    """Each panel holds its tile, or the error names it."""
    site = await build(display(1), display(2), via="gateway", scan_interval=3600)
    await add_wall(hass, [1, 2], 2, 1)
    panels = list(site.chain.displays.values())
    for panel in panels:
        put(panel, (2, 1, panel.set_id))
        panel.values |= {"dj": 1, "xb": 0x91}
    await site.act("save_layout", WALL, name="Wide")
    wanted = {panel: holds(panel) for panel in panels}
    for step in count(1):
        for panel in panels:
            put(panel, None)
            panel.values |= {"di": 3, "dj": 0, "xb": 0x90}
        error, was_cut = await site.cut_during(choose(site, "Wide"), step, cut)
        if not was_cut:
            break
        named = error.translation_placeholders["displays"] if error else ""
        for panel in panels:
            assert holds(panel) == wanted[panel] or f"display {panel.set_id}" in named
        assert not error or cut.startswith("for"), step
    assert step > 15


async def test_a_stored_wall_opens(hass, hass_storage, build):
    site = await build(display(1), display(2), settle=5)
    left, right = site.subentry_id(1), site.subentry_id(2)
    data = {
        "displays": [left, right],
        "columns": 2,
        "rows": 1,
        "natural_mode": "keep",
        "max_temperature": 70,
    }
    entry = MockConfigEntry(domain=DOMAIN, title="Video wall", data=data)
    held = {"columns": 2, "rows": 1, "natural_mode": True, "source": 0x91}
    stored = {
        "displays": [left, right],
        "chosen": "Swapped",
        "layouts": {
            "Swapped": {left: held | {"tile_id": 2}, right: held | {"tile_id": 1}}
        },
    }
    key = f"lg_rs232.wall.{entry.entry_id}"
    hass_storage[key] = {"version": 1, "minor_version": 1, "key": key, "data": stored}
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)

    await choose(site, "Swapped")
    assert holds(site[1]) == ((2, 1, 2), 1, 0x91)
    await hass.config_entries.async_unload(entry.entry_id)
    assert hass_storage[key]["data"] == {
        "chosen": "Swapped",
        "layouts": {
            "Swapped": [
                {"row": 0, "column": 0, "tile": held | {"tile_id": 2}},
                {"row": 0, "column": 1, "tile": held | {"tile_id": 1}},
            ]
        },
    }
    await hass.config_entries.async_remove(entry.entry_id)
    assert key not in hass_storage
