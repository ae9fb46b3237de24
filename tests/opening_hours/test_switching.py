"""The rule that backs the timers up. Each test starts on a Monday at 17:30."""

import asyncio
from contextlib import asynccontextmanager
from datetime import datetime, timedelta

import pytest

from homeassistant.util import dt as dt_util
from simulator import DIALECTS, SimulatedDisplay
from tests.site import display, hub_entry, until

from .shop import DAYS, SCHEDULE, USUAL, held, on_days, set_options

FOLLOWS = {"schedule": SCHEDULE}
CLOSING, NIGHT, OPENING = "2026-12-21 18:00", "2026-12-21 22:00", "2026-12-22 09:00"
STORE = "lg_rs232.opening_hours"


def weekdays(start, end):
    return dict.fromkeys(DAYS[:5], ((start, end),))


def switches(site):
    return [write for write in site.take_writes() if write.startswith("ka")]


def clock_is_right(panel):
    if panel.clockwork.offset is None:
        return False
    error = panel.clockwork.now() - dt_util.now().replace(tzinfo=None)
    return abs(error) < timedelta(seconds=30)


@asynccontextmanager
async def mains_cut(panel, *, returns_on=False, keeps_clock=False, lasts=45):
    offset = panel.clockwork.offset
    panel.faults.unplugged, panel.on, panel.clockwork.offset = True, False, None
    await asyncio.sleep(lasts)
    yield
    panel.clockwork.offset = offset if keeps_clock else None
    panel.faults.unplugged = False
    panel.switch(returns_on)


async def stays(site, on):
    await asyncio.sleep(30)
    assert site[1].on == on


@pytest.mark.parametrize("keeps_clock", [True, False])
@pytest.mark.parametrize("standby_reply", ["ok", "silent"])
async def test_a_mains_cut_over_opening(build, shop, keeps_clock, standby_reply):
    site = await build(display(standby_reply=standby_reply), options=FOLLOWS)
    await shop.move_to(site, CLOSING)
    async with mains_cut(site[1], keeps_clock=keeps_clock):
        await shop.move_to(site, OPENING, settle=100)
    await until(lambda: site[1].on and clock_is_right(site[1]), within=30)


@pytest.mark.parametrize("standby_reply", ["ok", "silent"])
async def test_silence_at_closing_time_is_no_proof_of_off(build, shop, standby_reply):
    site = await build(display(standby_reply=standby_reply), options=FOLLOWS)
    await site.call("turn_off")  # which shows how it behaves in standby
    await site.call("turn_on")
    async with mains_cut(site[1], returns_on=True, keeps_clock=True):
        await shop.move_to(site, CLOSING)
    await until(lambda: not site[1].on, within=30)


@pytest.mark.parametrize(
    ("also_cut", "keeps_clock"),
    [(None, False), (None, True), ("gateway", True), ("Home Assistant", False)],
)
@pytest.mark.parametrize("is_open", [True, False])
async def test_a_mains_cut_within_a_period(build, shop, is_open, also_cut, keeps_clock):
    site = await build(via="gateway", options=FOLLOWS)
    if not is_open:
        await shop.move_to(site, CLOSING)
    if also_cut == "gateway":
        site.port.cut()
    elif also_cut:
        await site.hass.config_entries.async_unload(site.entry.entry_id)
    async with mains_cut(site[1], returns_on=not is_open, keeps_clock=keeps_clock):
        shop.freezer.tick(600)
    await site.port.start()
    if also_cut == "Home Assistant":
        await site.reload()
    await until(lambda: site[1].on == is_open and clock_is_right(site[1]), within=30)


async def test_an_unset_clock_shows_a_cut_that_standby_hid(build, shop):
    site = await build(display(standby_reply="silent"), options=FOLLOWS)
    await site.call("turn_off")
    await site.call("turn_on")
    await shop.move_to(site, CLOSING)
    async with mains_cut(site[1], returns_on=True):
        pass
    await until(lambda: not site[1].on, within=30)
    await asyncio.sleep(10)
    site[1].switch(True)  # now the clock is set, so this is a person
    await stays(site, True)


async def test_a_person_may_switch_on_after_a_cut_in_the_night(build, shop):
    site = await build(display(warm_up=10), options=FOLLOWS)
    await shop.move_to(site, CLOSING)
    async with mains_cut(site[1]):
        pass
    await shop.move_to(site, NIGHT)
    site[1].switch(True)
    await stays(site, True)
    assert clock_is_right(site[1])


@pytest.mark.parametrize("by", ["remote", "action", "remote during a reload"])
@pytest.mark.parametrize("on", [True, False])
async def test_a_persons_choice_lasts_for_the_period(hass, build, shop, by, on):
    site = await build(display(warm_up=10), options=FOLLOWS)
    if on:
        await shop.move_to(site, CLOSING)
    if by == "action":
        await site.call("turn_on" if on else "turn_off")
    else:
        if by != "remote":
            await hass.config_entries.async_unload(site.entry.entry_id)
        site[1].switch(on)
        await asyncio.sleep(15)
    await site.reload()
    await stays(site, on)
    await shop.edit(weekdays("10:00", "17:45"))  # the present moment is as it was
    await stays(site, on)
    site[1].clockwork.lists.update(fd=[], fe=[])
    await hass.config_entries.async_unload(site.entry.entry_id)
    await shop.move_to(site, "2026-12-22 22:00" if on else "2026-12-22 12:00")
    await site.reload()
    await until(lambda: site[1].on != on, within=30)


async def test_an_action_just_after_opening_time_stands(build, shop):
    site = await build(options=FOLLOWS)
    await shop.move_to(site, CLOSING)
    await shop.move_to(site, OPENING, settle=0)
    await site.call("turn_off")
    await stays(site, False)


@pytest.mark.parametrize(
    "week", [weekdays("09:00", "17:00"), {"tuesday": USUAL["tuesday"]}, {}]
)
async def test_an_edit_that_closes_now(build, shop, week):
    site = await build(options=FOLLOWS)
    await site.call("turn_on")
    await shop.edit(week)
    await until(lambda: not site[1].on, within=15)
    assert held(site[1]) != ([(3, 9, 0)], [(3, 18, 0)])
    await shop.edit(USUAL)
    await until(lambda: site[1].on, within=15)


async def test_hours_that_are_first_set_after_closing(build, shop):
    site = await build(display(on=False))
    await shop.move_to(site, NIGHT)
    await site.call("turn_on")
    set_options(site, **FOLLOWS)
    await until(lambda: not site[1].on, within=30)
    assert held(site[1]) == ([(3, 9, 0)], [(3, 18, 0)])


async def test_an_opening_that_is_moved_during_standby(build, shop):
    site = await build(options=FOLLOWS)
    await shop.move_to(site, CLOSING)
    await shop.edit(weekdays("10:00", "18:00"))
    await shop.move_to(site, OPENING, settle=20)
    assert (site[1].on, held(site[1])[0]) == (False, [(3, 10, 0)])
    await shop.move_to(site, "2026-12-22 09:55")
    site[1].switch(True)  # staff are early, which no timer explains
    await stays(site, True)


async def test_an_edit_that_closes_before_the_on_timer_is_noticed(build, shop):
    site = await build(options=FOLLOWS, scan_interval=10)
    await shop.move_to(site, CLOSING)
    polls = len(site.chain.log)
    await until(lambda: len(site.chain.log) > polls)
    await shop.move_to(site, OPENING, settle=0)
    await asyncio.sleep(2.1)  # the open period begins
    assert (site[1].on, site.state()) == (True, "off")
    await shop.edit(weekdays("11:00", "18:00"))
    await until(lambda: not site[1].on, within=30)


async def test_off_between_deleting_and_adding_timers(build, shop):
    site = await build(options=FOLLOWS)

    def goes_off(_request):
        site[1].on &= bool(on_days(site[1]))
        return False

    site.chain.faults.loses = goes_off
    await shop.edit(weekdays("08:00", "18:00"))
    await stays(site, False)
    site.chain.faults.loses = None
    assert (on_days(site[1]), shop.issues) == ([], {})
    await shop.move_to(site, "2026-12-22 08:00", settle=25)
    assert (site[1].on, held(site[1])[0]) == (True, [(3, 8, 0)])


async def test_the_timers_act_first_also_with_a_power_on_delay(build, shop):
    site = await build(options=FOLLOWS)
    site[1].values["fh"] = 40
    await shop.move_to(site, CLOSING, settle=45)
    await shop.move_to(site, OPENING, settle=60)
    assert (site.state(), switches(site)) == ("on", [])


@pytest.mark.parametrize("kind", ["answers", "silent", "lan", "reports nothing"])
async def test_a_tv_follows_by_the_rule_alone(build, shop, kind):
    tv = display(1, "tv", standby_reply="silent" if kind == "silent" else "ok")
    tv.faults.never_replies = kind == "reports nothing"
    options = {"profile": "tv", "assumed_state": tv.faults.never_replies}
    site = await build(tv, via="lan" if kind == "lan" else "pty", options=options)
    response = await site.ask("copy_schedule", **FOLLOWS, follow=True, source="HDMI 2")
    assert response == {"written": False}
    await shop.move_to(site, CLOSING, settle=20)
    assert not tv.on
    await shop.move_to(site, OPENING, settle=30)
    assert (tv.on, site.attribute("source")) == (True, "HDMI 2")
    tv.switch(False)
    await asyncio.sleep(15)
    await site.reload()
    await stays(site, False)
    assert shop.issues == {}


async def test_a_flatron_with_timers_that_cannot_be_written(build, shop):
    dialect = DIALECTS["flatron_2008"].variant(weekly_timers="weekdays")
    flatron = SimulatedDisplay(1, "flatron_2008", dialect=dialect)
    site = await build(flatron, options=FOLLOWS | {"profile": "flatron_2008"})
    await stays(site, True)
    assert shop.issues == {}
    await shop.move_to(site, CLOSING)
    assert not flatron.on


async def test_a_display_that_has_become_silent_in_standby(build, shop):
    site = await build(display(1, "tv"), options=FOLLOWS)
    await shop.move_to(site, CLOSING, settle=45)
    site[1].faults.standby_reply = "silent"
    await asyncio.sleep(10)
    await shop.move_to(site, OPENING)
    await until(lambda: site[1].on, within=300)


@pytest.mark.parametrize("is_open", [True, False])
async def test_a_helper_that_never_changes_is_one_period(build, shop, is_open):
    await shop.edit(dict.fromkeys(DAYS, (("00:00", "24:00"),)) if is_open else {})
    site = await build(display(1, "tv", on=not is_open), options=FOLLOWS, settle=25)
    assert site[1].on == is_open
    site[1].switch(not is_open)
    await asyncio.sleep(10)
    for moment in ("2026-12-22 00:00", "2027-01-20 12:00"):
        await shop.move_to(site, moment)
        assert site[1].on != is_open


@pytest.mark.parametrize(
    ("hours", "states"),
    [
        (("00:00", "02:30"), {"10-31 00:10": 1, "10-31 00:30": 0, "10-31 01:10": 0}),
        (("02:30", "06:00"), {"10-31 00:10": 0, "10-31 00:30": 1, "10-31 01:10": 1}),
        (("00:00", "02:30"), {"03-28 00:59": 1, "03-28 01:00": 0}),
        (("02:30", "06:00"), {"03-28 00:59": 0, "03-28 01:00": 1}),
    ],
)
async def test_an_edge_in_the_hour_when_the_clocks_change(build, shop, hours, states):
    await shop.edit({"sunday": [hours]})
    site = await build(display(1, "tv"), options=FOLLOWS)
    for utc, on in states.items():
        await shop.move_to(site, datetime.fromisoformat(f"2027-{utc}Z"))
        assert site[1].on == on, utc


VERSION_2 = {
    "period": {
        "open": True,
        "since": "2026-12-21T08:00:00+00:00",
        "until": "2026-12-21T17:00:00+00:00",
    },
    "progress": "overridden",
    "watched_until": None,
    "clock_checked": "2026-12-01T09:00:04+01:00",
    "source": None,
    "shown_source": 160,
    "taken_out": None,
}


@pytest.mark.parametrize(
    ("version", "record", "woken"),
    [
        (1, {"source": None, "seen_on": "2026-12-21T09:00:04+01:00"}, False),
        (1, {"source": None, "seen_on": "2026-12-18T09:00:04+01:00"}, True),
        (2, VERSION_2, False),
        (2, VERSION_2 | {"progress": "seen"}, True),  # Home Assistant lost power too
    ],
)
async def test_a_restart(hass, plug, shop, hass_storage, version, record, woken):
    port = await plug(display(on=False))
    entry = hub_entry(port.device, [1], FOLLOWS)
    data = dict.fromkeys(entry.subentries, record)
    hass_storage[STORE] = {"version": version, "key": STORE, "data": data}
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await asyncio.sleep(25)
    assert port.chain[1].on == woken
    (stored,) = hass_storage[STORE]["data"].values()
    assert stored.keys() <= VERSION_2.keys()
