"""A year in a shop, in which the display's own clock and timers do the work."""

import asyncio
from datetime import date, datetime, timedelta

import holidays
import pytest

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from .shop import CLOSED, DAYS, SCHEDULE

HOUR = timedelta(hours=1)
SHOP = dict.fromkeys(DAYS[:5], (("09:00", "18:00"),)) | {
    "saturday": (("09:00", "14:00"),)
}
# Open past midnight, and so through the very hour in which the clocks change.
BAR = {
    "friday": (("20:00", "24:00"),),
    "saturday": (("00:00", "04:00"), ("20:00", "24:00")),
    "sunday": (("00:00", "04:00"),),
}
VACATION = [date(2027, 7, 28) + timedelta(days=n) for n in range(15)]
CHRISTMAS = [date(2026, 12, 25), date(2026, 12, 26)]
CLOSED_DAYS = {*CHRISTMAS, *holidays.country_holidays("DE", years=2027), *VACATION}
# Home Assistant is down from each first date to the second, over holidays too.
OUTAGES = [
    (date(2027, 1, 12), date(2027, 1, 25)),
    (date(2027, 5, 5), date(2027, 5, 8)),
    (date(2027, 7, 30), date(2027, 8, 9)),
    (date(2027, 10, 1), date(2027, 10, 5)),
]


def is_open(week, moment):
    blocks = week.get(DAYS[moment.weekday()], ())
    in_block = any(start <= f"{moment:%H:%M}" < end for start, end in blocks)
    return in_block and moment.date() not in CLOSED_DAYS


async def run(site, shop, week, first, last):
    """Check the display at each hour. Return the days on which we switched it."""
    panel, switched = site[1], set()
    start, end = (dt_util.as_utc(datetime.fromisoformat(at)) for at in (first, last))
    await shop.move_to(site, start)
    await site.act("copy_schedule", schedule=SCHEDULE, closed_days=CLOSED, follow=True)
    await site.call("turn_off")
    site.take_writes()
    was_open = False
    for hours in range(1, (end - start) // HOUR):
        moment, was_on = dt_util.as_local(start + hours * HOUR), panel.on
        day, wanted = moment.date(), is_open(week, moment)
        await shop.move_to(site, moment, settle=0)
        if moment.hour == 7:
            down = any(begins <= day < ends for begins, ends in OUTAGES)
            running = site.entry.state is ConfigEntryState.LOADED
            if down and running:
                await site.hass.config_entries.async_unload(site.entry.entry_id)
            elif not down and (not running or day.day == 15):
                await site.reload()
                await shop.move_to(site, moment)
        clocks_changed = (
            moment.utcoffset()
            != dt_util.as_local(start + (hours - 1) * HOUR).utcoffset()
        )
        if wanted != was_open or panel.on != was_on or clocks_changed:
            await shop.move_to(site, moment, settle=12 if panel.on or wanted else 5)
        assert panel.on == wanted, moment
        was_open = wanted
        if any(write.startswith("ka") for write in site.take_writes()):
            switched.add(str(day))
    assert shop.issues == {}
    return switched


@pytest.fixture
async def site(hass, build, shop):
    """One display, with only its media player. Other entities would only take time."""
    await shop.add_calendar()
    await shop.close(str(VACATION[0]), str(VACATION[-1] + timedelta(days=1)))
    for day in CLOSED_DAYS.difference(VACATION):
        await shop.close(str(day), str(day + timedelta(days=1)))
    site = await build(scan_interval=4)
    for entity in site.entities():
        if entity.domain != "media_player" and not entity.disabled:
            er.async_get(hass).async_update_entity(
                entity.entity_id, disabled_by=er.RegistryEntryDisabler.USER
            )
    await asyncio.sleep(45)
    return site


async def test_a_year_in_a_shop(site, shop):
    await shop.edit(SHOP)
    switched = await run(site, shop, SHOP, "2026-12-21 19:00", "2027-12-31 00:00")
    # The timers did all but the first opening after the vacation and each clock change.
    assert switched == {"2027-03-30", "2027-08-12", "2027-11-01"}


@pytest.mark.parametrize(
    "span",
    [
        ("2027-03-15 12:00", "2027-04-12 00:00"),
        ("2027-10-25 12:00", "2027-11-08 00:00"),
    ],
    ids=["spring", "autumn"],
)
async def test_a_bar_that_is_open_while_the_clocks_change(site, shop, span):
    await shop.edit(BAR)
    await run(site, shop, BAR, *span)
