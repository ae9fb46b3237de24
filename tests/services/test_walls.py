"""Tile mode and video walls."""

from itertools import count

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from tests.site import ALL, DOMAIN, display, fails, player

LAYOUT = "sensor.lg_display_1_tile_layout"


def tile(panel):
    return panel.tiled and (*panel.wall, panel.values["di"])


async def configure(site, set_ids, columns=2, rows=2, **data):
    displays = [player(n) if isinstance(n, int) else n for n in set_ids]
    await site.act(
        "configure_wall", None, displays=displays, columns=columns, rows=rows, **data
    )


async def test_one_display(build):
    site = await build()
    await site.act("set_tile_mode", columns=4, rows=3, tile_id=12, natural_mode=True)
    assert site.take_writes() == ["dd 01 43", "di 01 0c", "dj 01 01"]
    assert site.state(LAYOUT) == "4x3"
    await site.act("set_tile_mode", columns=1, rows=1, tile_id=1)
    assert (site.take_writes(), site.state(LAYOUT)) == (["dd 01 00"], "off")


@pytest.mark.parametrize(
    ("profile", "data", "error"),
    [
        ("signage", {"columns": 16, "rows": 1}, "wall_too_big"),
        ("flatron", {"columns": 2, "rows": 5}, "wall_too_big"),
        ("signage", {"columns": 2, "rows": 2, "tile_id": 5}, "tile_id_too_big"),
        ("flatron", {"columns": 2, "rows": 2, "natural_mode": True}, "unsupported"),
        ("tv", {"columns": 2, "rows": 2}, "unsupported"),
    ],
)
async def test_one_display_refused(build, profile, data, error):
    site = await build(display(1, profile), settle=3)
    with fails(error):
        await site.act("set_tile_mode", **data)
    assert site.take_writes() == []


async def test_a_wall_over_two_hubs_in_reading_order(build):
    first = await build(display(1), display(2), display(3, "signage_webos"))
    second = await build(display(4), display(5), display(6, "flatron"), via="gateway")
    await configure(first, [6, 1, 5, 2, 4, 3], columns=3, rows=2)

    panels = [second[6], first[1], second[5], first[2], second[4], first[3]]
    assert [tile(panel) for panel in panels] == [(3, 2, n) for n in range(1, 7)]


@pytest.mark.parametrize(
    ("set_ids", "size", "error", "word"),
    [
        ([1, 2, 3], (2, 2), "wall_count", "needs 4"),
        ([1, 2, 3, 2], (2, 2), "wall_repeated", "LG display 2"),
        ([1, 2, 3, 4, 5], (5, 1), "wall_too_big", "LG display 5"),
        ([1, 2, 3, 4], (2, 2), "display_off", "LG display 4"),
        ([1, ALL], (2, 1), "not_a_display", "all_"),
        ([1, "media_player.radio"], (2, 1), "not_a_display", "radio"),
    ],
)
async def test_a_wall_is_refused_before_any_write(build, set_ids, size, error, word):
    site = await build(*map(display, (1, 2, 3, 4)), display(5, "flatron"), settle=5)
    site[4].switch(False)
    with fails(error, word):
        await configure(site, set_ids, *size)
    assert site.take_writes() == []


async def test_a_wall_with_a_hub_that_is_not_loaded(hass, build):
    site, other = await build(settle=2), await build(display(2), settle=2)
    await hass.config_entries.async_unload(other.entry.entry_id)
    with fails("hub_not_loaded"):
        await configure(site, [1, 2], 2, 1)


async def test_a_wall_needs_permission(hass, build, hass_read_only_user):
    site = await build(settle=2)
    with pytest.raises(Unauthorized):
        await hass.services.async_call(
            DOMAIN,
            "configure_wall",
            {"displays": [player(1)], "columns": 1, "rows": 1},
            blocking=True,
            context=Context(user_id=hass_read_only_user.id),
        )
    assert site.take_writes() == []


async def test_a_display_that_acknowledges_but_does_not_change(build):
    site = await build(display(1), display(2))
    site[2].readings["dz"] = "010404"
    with fails("wall_unfinished", "Changed: LG display 1.", "does not hold"):
        await configure(site, [1, 2], 2, 1)


@pytest.mark.parametrize("cut", ["for good", "for a moment", "request", "reply"])
async def test_a_cut_at_every_step_is_never_silent(build, cut):
    """The wall is whole, or the error names exactly the displays that changed."""
    site = await build(*map(display, (1, 2, 3, 4)), via="gateway", scan_interval=3600)
    panels = list(site.chain.displays.values())
    for step in count(1):
        for panel in panels:
            panel.tiled = False
            panel.values |= {"di": 1, "dj": 0}
        call = configure(site, [1, 2, 3, 4], natural_mode=True)
        error, was_cut = await site.cut_during(call, step, cut)
        if not was_cut:
            break
        done = [tile(p) == (2, 2, p.set_id) and p.values["dj"] == 1 for p in panels]
        if not error:
            assert all(done), step
        elif error.translation_key == "wall_unfinished":
            failed = int(error.translation_placeholders["display"][-1])
            names = ", ".join(f"LG display {n}" for n in range(1, failed)) or "-"
            assert f"Changed: {names}." in str(error)
            assert all(done[: failed - 1])
            assert not any(panel.tiled for panel in panels[failed:])
        else:
            assert not any(panel.tiled for panel in panels), step
    assert step > 28


async def test_one_tile_id_on_several_displays_is_refused(build):
    site = await build(display(1), display(2), settle=3)
    both = [player(1), player(2)]
    with fails("tile_id_shared", "LG display 1, LG display 2"):
        await site.act("set_tile_mode", both, columns=2, rows=1, tile_id=1)
    assert site.take_writes() == []
    await site.act("set_tile_mode", both, columns=1, rows=1, tile_id=1)
    assert site.take_writes() == ["dd 01 00", "dd 02 00"]
