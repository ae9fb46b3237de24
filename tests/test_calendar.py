"""The Timers calendar."""

import asyncio
from datetime import datetime

import pytest
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.event import async_track_state_report_event
from homeassistant.util import dt as dt_util

from .site import display, fails

CALENDAR = "calendar.lg_display_1_timers"
WEEK = ("2026-12-21 00:00", "2026-12-28 00:00")


def timers(repeat, on, off):
    return [
        {"kind": "power_on", "repeat": repeat, "time": on},
        {"kind": "power_off", "repeat": repeat, "time": off},
    ]


async def move_to(site, freezer, local, *, fast_by=0):
    """Let the display's timers and Home Assistant's alarms of that minute fire."""
    moment = datetime.fromisoformat(local)
    freezer.move_to(dt_util.as_utc(moment))
    site[1].clockwork.set(moment.replace(minute=moment.minute + fast_by))
    site[1].run_timers()
    async_fire_time_changed(site.hass)
    await asyncio.sleep(40)


@pytest.mark.parametrize("fast_by", [0, 1])
async def test_once_is_on_for_that_period_and_then_gone(build, half_past_five, fast_by):
    site = await build()
    await site.act("set_timers", timers=timers("once", "18:30", "19:00"))
    await site.call("turn_off")
    assert site.state(CALENDAR) == "off"

    start = f"2026-12-21 18:{30 - fast_by}"
    await move_to(site, half_past_five, start, fast_by=fast_by)
    assert site.state() == "on"
    assert len((await site.ask("get_timers"))["timers"]) == 1
    await site.reload()
    await asyncio.sleep(20)
    assert site.state(CALENDAR) == "on"
    assert site.attribute("end_time", CALENDAR) == "2026-12-21 19:00:00"

    await move_to(site, half_past_five, "2026-12-21 19:00")
    await site.reload()
    assert site.state(CALENDAR) == "off"
    assert await site.on_periods(*WEEK) == []

    await site.call("turn_on")
    await site.act("set_timers", timers=timers("once", "18:30", "19:00"))
    assert site.attribute("start_time", CALENDAR) == "2026-12-22 18:30:00"


async def test_a_deleted_once_timer_goes(build, half_past_five):
    site = await build()
    await site.act("set_timers", timers=timers("once", "17:35", "19:00"))
    assert len(await site.on_periods(*WEEK)) == 1
    await site.act("delete_timer", kind="power_on", slot=1)
    assert await site.on_periods(*WEEK) == []


async def test_long_spans(build, half_past_five):
    site = await build()
    await site.act("set_timers", timers=timers("daily", "08:00", "20:00"))
    periods = await site.on_periods("2027-01-01 00:00", "2032-01-01 00:00")
    assert len(periods) == 5 * 365 + 1
    assert periods[180] == ("2027-06-30T08:00:00+02:00", "2027-06-30T20:00:00+02:00")
    assert len(await site.on_periods("9998-12-30 00:00", "9998-12-31 23:00")) == 2
    for span in (
        ("2027-01-01 00:00", "2057-01-01 00:00"),
        ("2027-01-01 00:00", "9999-12-31 23:59"),
        ("9999-12-30 00:00", "9999-12-31 00:00"),
        ("0001-01-02 00:00", "0001-01-03 00:00"),
    ):
        with fails("calendar_span", "5 years"):
            await site.on_periods(*span)


async def test_the_hours_go_with_the_switch(build, half_past_five, all_entities):
    site = await build(settle=40)
    await site.act("set_timers", timers=timers("daily", "08:00", "20:00"))
    assert site.state(CALENDAR) == "on"
    await site.call("turn_off", "switch.lg_display_1_on_timers")
    await site.call("turn_off")
    assert site.state(CALENDAR) == "off"
    assert await site.on_periods(*WEEK) == []


async def test_events_have_the_present_name(hass, build, half_past_five):
    site = await build()
    await site.act("set_timers", timers=timers("daily", "08:00", "20:00"))
    device_id = er.async_get(hass).async_get(CALENDAR).device_id
    dr.async_get(hass).async_update_device(device_id, name_by_user="Window")
    await asyncio.sleep(1)
    assert site.attribute("message", CALENDAR).startswith("Window")


async def test_timers_that_were_never_read_give_no_events(build):
    site = await build(display(on=False), options={"profile": "signage"})
    assert site.state(CALENDAR) == "off"
    assert await site.on_periods(*WEEK) == []


@pytest.mark.parametrize(
    ("on", "off", "state"), [("01:00", "02:30", "off"), ("02:30", "06:00", "on")]
)
async def test_the_hour_that_comes_twice(hass, build, half_past_five, on, off, state):
    """An alarm for a time that has passed would be set again and again."""
    site = await build()
    await site.act("set_timers", timers=timers("daily", on, off))
    writes = []

    def count(_event):
        writes.append(None)
        if len(writes) == 100:
            half_past_five.tick(3600)  # or the test would never end

    async_track_state_report_event(hass, CALENDAR, callback(count))
    half_past_five.move_to("2027-10-31 02:10+01:00")
    async_fire_time_changed(hass)
    await asyncio.sleep(5)
    assert len(writes) < 100
    assert site.state(CALENDAR) == state
