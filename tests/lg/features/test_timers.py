"""Timers that run inside the display."""

import asyncio
from datetime import datetime, time
from functools import partial
from itertools import count, zip_longest

import pytest

from simulator import faults
from tests.site import PLAYER, display, fails, player

CALENDAR = "calendar.lg_display_1_timers"
ORDERS = ["last", "first", "by_time", "first_gap"]


@pytest.fixture
def build(build):
    """Start once the profile is known: timers need no other setting to be found."""
    return partial(build, settle=3)


def on(repeat, at, source=None):
    return {"kind": "power_on", "repeat": repeat, "time": at, "source": source}


def off(repeat, at):
    return {"kind": "power_off", "repeat": repeat, "time": at, "source": None}


OLD = [
    on("daily", "06:00", "RGB"),
    on("monday", "05:00", "HDMI 2"),
    off("daily", "23:00"),
]
NEW = [
    on("mon_fri", "08:00", "HDMI 1"),
    on("monday", "05:00", "HDMI 2"),
    off("mon_fri", "18:00"),
]


def unordered(timers):
    return sorted((t["kind"], t["repeat"], t["time"], t["source"]) for t in timers)


async def held(site):
    return unordered((await site.ask("get_timers"))["timers"])


async def test_adding_a_timer_makes_it_work(build, half_past_five):
    site = await build()
    await site.act("add_timer", **on("mon_fri", "7:30", "DisplayPort"))
    assert await site.ask("get_timers") == {
        "timers": [on("mon_fri", "07:30", "DisplayPort") | {"slot": 1}]
    }

    await site.call("turn_off")
    await site.hass.config_entries.async_unload(site.entry.entry_id)
    half_past_five.move_to("2026-12-22 07:29:00+01:00")
    site[1].run_timers()
    assert not site[1].on
    half_past_five.tick(60)
    site[1].run_timers()
    assert (site[1].on, site[1].values["xb"]) == (True, 0xD0)


async def test_a_clock_that_is_set_is_left_alone(build):
    site = await build()
    site[1].clockwork.set(datetime(2020, 1, 1))
    await site.act("add_timer", **off("daily", "18:00"))
    assert site.take_writes() == ["fe 01 02 12 00", "fc 01 01"]


@pytest.mark.parametrize("order", ORDERS)
async def test_a_timer_without_a_source_takes_over_no_other(build, order):
    site = await build(display(new_timer_goes=order, deletes_input_with_timer=False))
    await site.act("set_timers", timers=OLD)
    await site.act("set_timers", timers=[])
    await site.act("add_timer", **on("daily", "09:00"))
    assert await held(site) == unordered([on("daily", "09:00", "HDMI 1")])

    week = [on("monday", "08:00"), on("friday", "07:00", "RGB"), on("sunday", "10:00")]
    await site.act("set_timers", timers=week)
    sources = {repeat: source for _, repeat, _, source in await held(site)}
    assert sources.pop("friday") == "RGB"
    assert set(sources.values()) <= {"HDMI 1", None}

    site.take_writes()
    await site.act("set_timers", timers=week)
    assert site.take_writes() == []


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("moves_inputs", [False, True])
async def test_on_timers_keep_their_sources(build, order, moves_inputs):
    panel = display(new_timer_goes=order, deletes_input_with_timer=moves_inputs)
    site, expected = await build(panel), []
    for at, source in [("09:00", "RGB"), ("07:00", "HDMI 2"), ("08:00", "DVI-D")]:
        expected.append(on("daily", at, source))
        await site.act("add_timer", **expected[-1])
        assert await held(site) == unordered(expected)

    for at in ("07:00", "09:00"):
        timers = (await site.ask("get_timers"))["timers"]
        slot = next(timer["slot"] for timer in timers if timer["time"] == at)
        await site.act("delete_timer", kind="power_on", slot=slot)
        expected = [timer for timer in expected if timer["time"] != at]
        assert await held(site) == unordered(expected)

    await site.act("add_timer", **on("daily", "01:00"))
    assert ("power_on", "daily", "08:00", "DVI-D") in await held(site)


@pytest.mark.parametrize("reply", ["ng", "silent", "zeros", "ones"])
async def test_any_reply_for_an_empty_slot(build, reply):
    site = await build(display(empty_slot_reply=reply))
    await site.act("set_timers", timers=NEW)
    assert await held(site) == unordered(NEW)
    await site.act("set_timers", timers=[])
    assert await held(site) == []


async def test_a_busy_display_does_not_seem_to_have_no_timers(build):
    site = await build()
    await site.act("set_timers", timers=NEW)
    site[1].faults.playing_media = True
    with fails("refused"):
        await site.ask("get_timers")


async def test_an_equal_list_is_not_written(build):
    site = await build()
    await site.act("set_timers", timers=NEW)
    site.take_writes()
    await site.act("set_timers", timers=NEW[::-1])
    await site.act("set_timers", **await site.ask("get_timers"))
    await site.act("add_timer", **on("mon_fri", "08:00"))
    assert site.take_writes() == []


async def test_two_calls_do_not_interleave(build):
    site = await build()
    await asyncio.gather(*(site.act("set_timers", timers=t) for t in (OLD, NEW)))
    assert await held(site) == unordered(NEW)


async def test_a_stopped_script_does_not_leave_half_a_list(build):
    site = await build()
    await site.act("set_timers", timers=OLD)
    call = asyncio.create_task(site.act("set_timers", timers=NEW))
    site.chain.listeners.append(lambda exchange: exchange.is_read or call.cancel())
    await asyncio.wait([call])
    assert call.cancelled()
    assert await held(site) == unordered(NEW)


@pytest.mark.parametrize(
    ("timers", "error"),
    [
        ([on("daily", f"{hour}:00") for hour in range(8)], "too_many_timers"),
        ([on("daily", "8:00"), on("daily", "08:00:00")], "duplicate_timer"),
        ([on("mon_fri", "8:00"), off("friday", "8:00")], "timers_clash"),
        ([on("daily", "8:00", "HDMI 9")], "unknown_source"),
        ([off("daily", "8:00") | {"source": "RGB"}], "source_on_off_timer"),
        ([on("daily", "8:00"), off("daily", 1050)], "time_is_number"),
        ([on("daily", "24:00")], "time_is_end_of_day"),
        ([on("daily", "8")], "bad_time"),
        ([on("daily", "8:00:30")], "time_has_seconds"),
    ],
)
async def test_the_whole_list_is_checked_first(build, timers, error):
    site = await build(settle=2)
    with fails(error):
        await site.act("set_timers", timers=timers)
    assert site.take_writes() == []


async def test_what_people_type(build):
    site = await build()
    times = ["7:30", "08:30:00", " 9.30 ", "5:30 PM", "12 am", time(22, 15)]
    timers = [{"kind": False, "repeat": "Mon–Fri", "time": at} for at in times]
    await site.act("set_timers", timers=timers)
    expected = ["00:00", "07:30", "08:30", "09:30", "17:30", "22:15"]
    assert await held(site) == unordered(off("mon_fri", at) for at in expected)
    with fails("field_not_an_option", "often", "once, daily"):
        await site.act("add_timer", **on("often", "8:00"))


async def test_full_and_empty_slots(build):
    site = await build()
    await site.act("set_timers", timers=[on("daily", f"{n}:00") for n in range(7)])
    site.take_writes()
    with fails("too_many_timers", "8 power_on", "7 slots"):
        await site.act("add_timer", **on("daily", "9:00"))
    with fails("empty_slot"):
        await site.act("delete_timer", kind="power_off", slot=1)
    assert site.take_writes() == []


async def test_a_profile_without_timers(build):
    site = await build(display(1, "tv"))
    with fails("unsupported", "TV", "timers"):
        await site.ask("get_timers")


async def test_responses_are_keyed_by_entity(build):
    site = await build(display(1), display(2))
    await site.act("add_timer", player(2), **off("once", "20:00"))
    both = await site.call("lg_rs232.get_timers", [PLAYER, player(2)], response=True)
    assert [len(both[player(n)]["timers"]) for n in (1, 2)] == [0, 1]


async def test_a_refused_timer_restores_the_earlier_list(build):
    site = await build()
    await site.act("set_timers", timers=OLD)
    site[1].faults.refuses.add("fe 03 12")
    with fails("timers_restored", "refused"):
        await site.act("set_timers", timers=NEW)
    assert await held(site) == unordered(OLD)


async def test_a_list_that_cannot_be_restored_is_reported(build):
    site = await build()
    await site.act("set_timers", timers=OLD)
    site[1].faults.refuses |= {"fd 03 08", "fd 02 06"}
    with fails("timers_partial", "now holds [power_on monday 05:00"):
        await site.act("set_timers", timers=NEW)


@pytest.mark.parametrize("cut", ["for good", "for a moment", "request", "reply"])
async def test_a_cut_at_every_step_is_never_silent(build, cut):
    """The display holds the new list, or the call fails and says what it holds."""
    site = await build(via="gateway", scan_interval=3600, settle=60)
    clockwork, outcomes = site[1].clockwork, set()
    clockwork.set(datetime(2026, 12, 21))
    site[1].values |= {"fb": 1, "fc": 1}
    old = [((2, 6, 0), 0x60), ((7, 5, 0), 0xA1)], [(2, 23, 0)]
    new = [((3, 8, 0), 0xA0), ((7, 5, 0), 0xA1)], [(3, 18, 0)]
    for step in count(1):
        clockwork.lists |= {"fd": [(2, 6, 0), (7, 5, 0)], "fe": [(2, 23, 0)]}
        clockwork.inputs = [0x60, 0xA1]
        error, was_cut = await site.cut_during(
            site.act("set_timers", timers=NEW), step, cut
        )
        if not was_cut:
            break
        key = error and error.translation_key
        outcomes.add(key)
        if key == "timers_unknown":
            assert "power_on daily 06:00 (RGB)" in str(error)
        else:
            on_timers = zip_longest(clockwork.lists["fd"], clockwork.inputs)
            now = sorted(t for t in on_timers if t[0]), clockwork.lists["fe"]
            assert now == (old if error else new), (step, key)
    assert step > 60
    assert ("timers_unknown" if cut == "for good" else None) in outcomes


async def test_a_slot_whose_reply_is_lost_is_asked_again(build):
    site = await build()
    await site.act("set_timers", timers=NEW)
    site.chain.faults.mangle = faults.lost("fd 01 f1", times=2)
    assert await held(site) == unordered(NEW)


async def test_calendar(build, half_past_five):
    site = await build()
    timers = [on("mon_fri", "22:00", "RGB"), off("daily", "02:00"), on("once", "18:00")]
    await site.act("set_timers", timers=timers)
    await site.call("turn_off")
    await site.reload()

    assert await site.on_periods("2026-12-21 03:00", "2026-12-23 12:00") == [
        ("2026-12-21T18:00:00+01:00", "2026-12-22T02:00:00+01:00"),
        ("2026-12-22T22:00:00+01:00", "2026-12-23T02:00:00+01:00"),
    ]
    assert site.state(CALENDAR) == "off"
    assert site.attribute("start_time", CALENDAR) == "2026-12-21 18:00:00"


async def test_calendar_follows_the_displays_own_menu(build, half_past_five):
    site = await build(scan_interval=30)
    await site.act("set_timers", timers=[on("daily", "8:00"), off("daily", "20:00")])
    assert site.state(CALENDAR) == "on"
    site[1].values["fb"] = 0
    await asyncio.sleep(620)
    assert await site.on_periods("2026-12-21 00:00", "2026-12-28 00:00") == []


async def test_brightness_schedule(build):
    site = await build(display(1, "signage_webos"))
    level = {"time": "8:00", "backlight": 90}
    with fails("bad_brightness_schedule"):
        await site.act("set_brightness_schedule", levels=[level, level])
    site[1].faults.refuses.add("ss 08 00")
    with fails("brightness_schedule_unfinished", "refused"):
        await site.act("set_brightness_schedule", levels=level)
    await site.act("set_brightness_schedule", levels=[])
    assert site[1].values["sm"] == 0


async def test_only_an_empty_list_or_the_switch_deletes_all(build):
    site = await build(settle=3)
    row = {"kind": "Power on", "repeat": "Every Monday", "time": "05:00"}
    await site.act("set_timers", timers=[row])
    with fails("list_missing", "timers"):
        await site.act("set_timers")
    with fails("list_and_delete_all"):
        await site.act("set_timers", timers=[row], delete_all=True)
    assert await held(site) == unordered([on("monday", "05:00", "HDMI 1")])
    await site.act("set_timers", delete_all=True)
    assert await held(site) == []


async def test_the_calendar_follows_the_switch_at_once(
    build, half_past_five, all_entities
):
    site = await build()
    await site.act("set_timers", timers=[on("daily", "8:00"), off("daily", "20:00")])
    await site.call("turn_off", "switch.lg_display_1_on_timers")
    assert site.state(CALENDAR) == "off"
    await site.call("turn_off")
    assert await site.on_periods("2026-12-21 00:00", "2026-12-28 00:00") == []
