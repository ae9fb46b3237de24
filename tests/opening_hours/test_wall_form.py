"""Hours that are chosen in a wall's form reach the timers of its panels."""

from tests.site import display, until
from tests.wall.site import add_wall

from .shop import CLOSED, SCHEDULE, on_days


async def test_the_panels_timers_leave_out_a_closed_day(hass, build, shop):
    await shop.add_calendar()
    await shop.close("2026-12-23", "2026-12-24")
    site = await build(display(1), display(2), display(3), settle=5)
    hours = {"schedule": SCHEDULE, "closed_days": [CLOSED]}
    await add_wall(hass, [1, 2], 2, 1, opening_hours=hours, settle=0)
    await until(lambda: on_days(site[1]) == on_days(site[2]) == [0, 1, 3, 4])
    assert on_days(site[3]) == []
