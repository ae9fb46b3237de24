"""A display's clock."""

import asyncio
from datetime import datetime

import pytest

from tests.site import display, fails, until

DRIFT = "sensor.lg_display_1_clock_drift"
pytestmark = pytest.mark.usefixtures("all_entities", "half_past_five")


def with_clock(moment):
    panel = display()
    panel.clockwork.set(moment)
    return panel


async def test_drift_is_shown_and_not_corrected_unasked(build):
    site = await build(with_clock(datetime(2026, 12, 21, 17, 25, 45)), settle=700)
    assert (site.state(DRIFT), site.take_writes()) == ("-300", [])
    await site.act("sync_clock")
    assert site.state(DRIFT) == "0"
    assert site[1].clockwork.now() == datetime(2026, 12, 21, 17, 30, 45)


async def test_keeping_the_clock_sets_an_unset_one_once(build):
    site = await build(options={"keep_clock": True}, settle=1500)
    assert site.take_writes() == ["fa 01 10 0c 15", "fx 01 11 1e 2d"]


async def test_keeping_the_clock_follows_daylight_saving(build, half_past_five):
    half_past_five.move_to("2027-03-28 00:59:00+00:00")
    panel = with_clock(datetime(2027, 3, 28, 1, 59))
    site = await build(panel, options={"keep_clock": True})
    assert site.take_writes() == []
    half_past_five.tick(120)
    await until(lambda: panel.clockwork.now() == datetime(2027, 3, 28, 3, 1), within=15)


async def test_a_display_that_refuses_its_clock_is_not_pestered(build):
    panel = display(refuses={"fa"})
    site = await build(panel, options={"keep_clock": True}, settle=500)
    assert len(site.take_writes()) == 1


async def test_midnight_between_date_and_time(build, half_past_five):
    half_past_five.move_to("2026-12-31 23:59:59+01:00")
    site = await build()

    def pass_midnight(exchange):
        if not exchange.is_read:
            half_past_five.move_to("2027-01-01 00:00:00+01:00")

    site.chain.listeners.append(pass_midnight)
    await site.act("sync_clock")
    await asyncio.sleep(1)
    assert site[1].clockwork.now() == datetime(2027, 1, 1)


async def test_errors(build, half_past_five):
    site = await build(display(1), display(2, "flatron"))
    with fails("daylight_saving_rules"):
        await site.act("set_daylight_saving", enabled=True)
    with fails("unsupported", "Flatron", "clock"):
        await site.act("sync_clock", "media_player.lg_display_2")
    half_past_five.move_to("2038-01-02")
    with fails("year_out_of_range", "2038"):
        await site.act("sync_clock")
    assert site.take_writes() == []
