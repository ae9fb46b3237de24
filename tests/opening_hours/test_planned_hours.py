"""What the Timers calendar and the Opening hours sensor show of followed hours."""

import asyncio

import pytest

from homeassistant.helpers import entity_registry as er

from .shop import CLOSED, SCHEDULE, set_options

CALENDAR = "calendar.lg_display_1_timers"
SENSOR = "sensor.lg_display_1_opening_hours"


async def events(site, start, end):
    span = {"start_date_time": f"{start} 00:00", "end_date_time": f"{end} 00:00"}
    result = await site.call("get_events", CALENDAR, response=True, **span)
    return [(e["start"][5:16], e["summary"]) for e in result[CALENDAR]["events"]]


async def test_the_calendar_shows_any_week_and_why_a_day_is_closed(build, shop):
    await shop.add_calendar()
    await shop.add_calendar("holiday", "Germany")
    await shop.close("2027-03-24", "2027-03-25", "Stock {taking}")
    calendars = [CLOSED, "calendar.germany"]
    site = await build(options={"schedule": SCHEDULE, "closed_days": calendars})
    name = "LG display 1 (HDMI 1)"
    assert await events(site, "2026-12-24", "2026-12-28") == [
        ("12-24T09:00", name),
        ("12-25", "Closed: Christmas Day"),
    ]
    assert await events(site, "2027-01-08", "2027-01-09") == [("01-08T09:00", name)]
    assert await events(site, "2027-03-24", "2027-03-27") == [
        ("03-24", "Closed: Stock {taking}"),
        ("03-25T09:00", name),
        ("03-26", "Closed: Good Friday"),
    ]
    assert site.state(CALENDAR) == "on"
    await shop.move_to(site, "2026-12-25 12:00")
    assert site.state(CALENDAR) == "off"
    await shop.delete()  # which leaves the timers to go by
    assert await events(site, "2027-01-07", "2027-01-09") == [("01-07T09:00", name)]


@pytest.mark.parametrize(("year", "closed"), [(2027, True), (2031, False)])
async def test_days_past_the_end_of_workday_are_open(hass, build, shop, year, closed):
    entry = await shop.add_calendar("workday")
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    (calendar,) = (e.entity_id for e in entities if e.domain == "calendar")
    site = await build(options={"schedule": SCHEDULE, "closed_days": calendar})
    ((_, summary),) = await events(site, f"{year}-01-01", f"{year}-01-02")
    assert summary.startswith("Closed") == closed


async def test_the_sensor_comes_and_goes_with_the_option(hass, build, shop):
    await shop.add_calendar("holiday")
    site = await build(via="gateway")
    assert site.state(SENSOR) is None
    set_options(site, schedule=SCHEDULE, closed_days=CLOSED)
    await asyncio.sleep(15)
    assert site.state(SENSOR) == "open"
    assert site.attribute("until", SENSOR) == "2026-12-21T18:00:00+01:00"
    assert site.attribute("schedule", SENSOR) == SCHEDULE
    assert site.attribute("closed_days", SENSOR) == [
        {"date": "2026-12-25", "name": "Christmas Day"}
    ]
    site.port.cut()
    await shop.move_to(site, "2026-12-24 18:00")
    assert site.state(SENSOR) == "closed"
    assert site.attribute("until", SENSOR) == "2026-12-28T09:00:00+01:00"
    await shop.delete()
    await asyncio.sleep(5)
    assert site.state(SENSOR) == "unknown"
    set_options(site)
    await asyncio.sleep(1)
    assert (site.state(SENSOR), er.async_get(hass).async_get(SENSOR)) == (None, None)
