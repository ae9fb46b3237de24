"""The wall's form gives all its panels their opening hours."""

import pytest

from tests.site import display, player
from tests.wall.site import add_wall, open_form, reconfigure

from .driver import reconfigure_display

SHOP = {"schedule": "schedule.shop", "closed_days": ["calendar.a", "calendar.b"]}
NONE = {"schedule": None, "closed_days": None}


def hours(site):
    displays = site.entry.subentries.values()
    return [{key: each.data.get(key) for key in SHOP} for each in displays]


@pytest.fixture
async def site(build):
    return await build(*map(display, (1, 2, 3)), settle=3)


@pytest.fixture
async def wall(hass, site):
    return await add_wall(hass, [1, 2], 2, 1, opening_hours=SHOP, settle=0)


async def test_the_panels_get_the_hours_once_the_wall_is_saved(hass, site):
    flow, hub = await open_form(hass), site.entry.runtime_data
    await flow.step(columns=2, displays=[player(1), player(2)], opening_hours=SHOP)
    assert hours(site) == [NONE] * 3
    await flow.choose("save_wall")
    assert hours(site) == [SHOP, SHOP, NONE]
    assert site.entry.runtime_data is hub  # which was not reloaded


async def test_shared_hours_are_shown_and_can_be_cleared(hass, site, wall):
    flow = await reconfigure(hass, wall)
    assert flow.shown()["opening_hours"] == SHOP
    await flow.submit(opening_hours={"closed_days": SHOP["closed_days"]})
    assert hours(site) == [NONE] * 3


async def test_a_form_without_the_hours_leaves_them(hass, site, wall):
    flow = await (await reconfigure(hass, wall)).submit(name="Other")
    assert flow["reason"] == "wall_reconfigured"
    assert hours(site) == [SHOP, SHOP, NONE]


async def test_a_panel_keeps_its_own_hours_until_the_field_is_changed(hass, site, wall):
    await reconfigure_display(site, 2, schedule="schedule.late")
    late = SHOP | {"schedule": "schedule.late"}
    flow = await reconfigure(hass, wall)
    assert flow.shown()["opening_hours"] == {"closed_days": SHOP["closed_days"]}
    await flow.submit(**flow.shown())
    assert hours(site) == [SHOP, late, NONE]

    closed = {"closed_days": "calendar.c"}
    await (await reconfigure(hass, wall)).submit(opening_hours=closed)
    assert hours(site) == [SHOP | closed, late | closed, NONE]

    await (await reconfigure(hass, wall)).submit(opening_hours=SHOP)
    assert hours(site) == [SHOP, SHOP, NONE]


async def test_a_panel_that_joins_the_wall_gets_its_hours(hass, site, wall):
    flow = await reconfigure(hass, wall)
    await flow.submit(**flow.shown() | {"displays": [player(1), player(3)]})
    assert hours(site) == [SHOP] * 3


async def test_closed_days_need_opening_hours(hass, site):
    flow = await open_form(hass)
    await flow.submit(opening_hours={"closed_days": "calendar.a"})
    assert flow["errors"] == {"base": "closed_days_need_schedule"}
    assert flow.shown()["opening_hours"] == {"closed_days": ["calendar.a"]}
    assert hours(site) == [NONE] * 3


async def test_panels_that_report_nothing_take_hours_too(hass, build):
    options = {"assumed_state": True, "profile": "signage"}
    site = await build(display(1), display(2), options=options, settle=1)
    await add_wall(hass, [1, 2], 2, 1, opening_hours=SHOP, settle=0)
    assert hours(site) == [SHOP, SHOP]
