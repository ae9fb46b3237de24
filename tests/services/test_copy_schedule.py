"""Turning a Schedule helper into timers."""

from datetime import datetime, timedelta
import random

import pytest

from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component
from tests.site import fails

DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
MONDAY = datetime(2026, 12, 28)


@pytest.fixture
def expected_lingering_timers():
    """Home Assistant's Schedule helper leaves its own timer running."""
    return True


async def helpers(hass, **weeks):
    config = {
        name: {
            "name": name,
            **{
                day: [{"from": start, "to": end} for start, end in blocks]
                for day, blocks in week.items()
            },
        }
        for name, week in weeks.items()
    }
    assert await async_setup_component(hass, "schedule", {"schedule": config})


def every(days, *blocks):
    return dict.fromkeys(days, blocks)


@pytest.mark.parametrize(
    ("week", "expected"),
    [
        (
            every(DAYS[:5], ("08:00", "18:00")) | every(DAYS[5:], ("10:00", "16:00")),
            "on mon_fri 08:00, on sat_sun 10:00, off sat_sun 16:00, off mon_fri 18:00",
        ),
        (
            {"sunday": [("22:00", "24:00")], "monday": [("00:00", "02:00")]},
            "on sunday 22:00, off monday 02:00",
        ),
        (
            every(DAYS, ("00:00", "01:00"), ("06:00", "12:00"), ("12:00", "24:00")),
            "on daily 06:00, off daily 01:00",
        ),
        (
            every(["monday", "wednesday"], ("09:00", "17:00")),
            "on monday 09:00, on wednesday 09:00, off mon_fri 17:00",
        ),
        (every(DAYS, ("00:00", "24:00")), "on daily 00:00"),
        ({}, ""),
    ],
)
async def test_fewest_timers(hass, build, week, expected):
    await helpers(hass, shop=week)
    site = await build()
    await site.act("copy_schedule", schedule="schedule.shop", source="HDMI 2")
    timers = (await site.ask("get_timers"))["timers"]
    described = [f"{t['kind'][6:]} {t['repeat']} {t['time']}" for t in timers]
    assert ", ".join(described) == expected
    assert all((t["source"] == "HDMI 2") == (t["kind"] == "power_on") for t in timers)


async def test_schedules_that_cannot_be_copied(hass, build):
    busy = {"monday": [(f"{hour:02}:00", f"{hour:02}:30") for hour in range(9)]}
    await helpers(hass, busy=busy, exact={"monday": [("08:00:30", "09:00")]})
    site = await build()
    with fails("too_many_timers", "9 power_on", "7 slots"):
        await site.act("copy_schedule", schedule="schedule.busy")
    with fails("time_has_seconds"):
        await site.act("copy_schedule", schedule="schedule.exact")
    with fails("unknown_schedule"):
        await site.act("copy_schedule", schedule="schedule.none")
    assert site.take_writes() == []


def random_hours(rng):
    """Return the hours of a week to be on, with days that resemble each other."""

    def day():
        edges = sorted(rng.sample([0, 2, 8, 12, 18, 22, 24], rng.choice([0, 2, 2, 4])))
        pairs = zip(edges[::2], edges[1::2], strict=True)
        return [hour for start, end in pairs for hour in range(start, end)]

    kinds = [day() for _ in range(rng.randint(1, 3))]
    return {24 * n + hour for n in range(7) for hour in rng.choice(kinds)}


def as_week(hours):
    return {
        day: [
            (f"{h:02}:00", f"{h + 1:02}:00") for h in range(24) if 24 * n + h in hours
        ]
        for n, day in enumerate(DAYS)
    }


def hours_by_the_display(panel):
    """Run the display's timers for two weeks; return when it is on in the second."""
    panel.on, hours = False, set()
    for hour in range(-168, 168):
        panel.clockwork.set(MONDAY + timedelta(hours=hour, seconds=1))
        panel.run_timers()
        if panel.on and hour >= 0:
            hours.add(hour)
    panel.on = True
    return hours


async def hours_by_the_calendar(site):
    hours = set()
    for period in await site.on_periods(MONDAY, MONDAY + timedelta(days=7)):
        start, end = (
            (datetime.fromisoformat(at).replace(tzinfo=None) - MONDAY)
            / timedelta(hours=1)
            for at in period
        )
        hours.update(range(max(int(start), 0), min(int(end), 168)))
    return hours


async def test_any_schedule_that_fits_gives_the_same_on_periods(hass, build):
    rng = random.Random(1)
    weeks = {f"week{n}": random_hours(rng) for n in range(120)}
    await helpers(hass, **{name: as_week(hours) for name, hours in weeks.items()})
    site, copied = await build(scan_interval=3600), 0

    for name, hours in weeks.items():
        starts = sum((hour - 1) % 168 not in hours for hour in hours)
        try:
            await site.act("copy_schedule", schedule=f"schedule.{name}")
        except ServiceValidationError:
            assert starts > 7
            continue
        copied += 1
        assert hours_by_the_display(site[1]) == hours
        assert await hours_by_the_calendar(site) == hours
    assert copied > 90
