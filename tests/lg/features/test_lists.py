"""No list in a display is changed before it was read, and nothing unnamed is lost."""

import asyncio
from collections import Counter
from datetime import datetime
from functools import partial
import random

import pytest

from simulator import DIALECTS, DisplayFaults, SimulatedDisplay, faults
from tests.site import display, fails

from .test_timers import ORDERS, held, off, on, unordered

WEBOS = DIALECTS["signage_webos"]
WEBOS_4 = WEBOS.variant(without="fb fc", timer_inputs=b"")
DAILY = 2
UNDECODED = (0x2A, 9, 15)  # as a set of weekdays from the menu might read
SLOT_CODES = "123456789abcdef"
READS = [f"f{n}" for n in SLOT_CODES] + [f"a{n}" for n in "123456"]
DELETES = [f"e{n}" for n in SLOT_CODES] + [f"b{n}" for n in "123456"]
INPUTS = {"RGB": 0x60, "HDMI 1": 0xA0, "HDMI 2": 0xA1, "DisplayPort": 0xD0}


@pytest.fixture
def build(build):
    """Poll rarely: these tests are about whole lists, which take long to read."""
    return partial(build, scan_interval=3600, settle=3)


def panel(profile="signage_webos", dialect=None, *, off_timers=0, **flaws):
    """A display whose clock is set, with a daily off-timer at 0:00, 1:00 and so on."""
    made = SimulatedDisplay(1, profile, faults=DisplayFaults(**flaws), dialect=dialect)
    made.clockwork.set(datetime(2026, 12, 21, 17, 30))
    made.clockwork.lists["fe"] = [(DAILY, hour, 0) for hour in range(off_timers)]
    return made


def hours(site):
    return sorted(entry[1] for entry in site[1].clockwork.lists["fe"] if entry)


def daily(hours):
    return [off("daily", f"{hour:02}:00") for hour in hours]


@pytest.mark.parametrize(("slots", "count"), [(16, 12), (21, 21)])
async def test_every_slot_is_listed_and_can_be_deleted(build, slots, count):
    site = await build(panel(timer_slots=slots, off_timers=count))
    assert await held(site) == unordered(daily(range(count)))
    await site.act("delete_timer", kind="power_off", slot=count)
    await site.act("delete_timer", kind="power_off", slot=5)
    assert hours(site) == [hour for hour in range(count - 1) if hour != 4]
    assert site.take_writes() == [f"fe 01 {DELETES[count - 1]} ff ff", "fe 01 e5 ff ff"]


@pytest.mark.parametrize(
    "flaws",
    [
        {"empty_slot_reply": "silent"},
        {"empty_slot_reply": "silent", "missing_slot_reply": "silent"},
        {"empty_slot_reply": "silent", "new_timer_goes": "first_gap"},
        {"empty_slot_reply": "zeros", "missing_slot_reply": "silent"},
        {"empty_slot_reply": "ones", "timer_slots": 16},
        {"missing_slot_reply": "silent"},
    ],
    ids=lambda flaws: "-".join(map(str, flaws.values())),
)
async def test_replies_that_do_not_name_their_slot(build, flaws):
    dialect = WEBOS.variant(error_code="00")
    made = panel(dialect=dialect, off_timers=3, leaves_out_slot=True, **flaws)
    site = await build(made)
    await site.act("delete_timer", kind="power_off", slot=1)
    await site.act("add_timer", **off("daily", "20:00"))
    assert site.take_writes() == ["fe 01 e1 ff ff", "fe 01 02 14 00", "fc 01 01"]
    assert await held(site) == unordered(daily([1, 2, 20]))


async def test_such_replies_behind_a_silent_first_slot(build):
    made = panel("signage", leaves_out_slot=True, empty_slot_reply="silent")
    made.clockwork.lists["fe"] = [None, (DAILY, 1, 0), None, (DAILY, 2, 0)]
    assert await held(await build(made)) == unordered(daily([1, 2]))


async def test_doubled_replies_do_not_make_silent_slots_slow(hass, build):
    site = await build(panel("signage", empty_slot_reply="silent"), scan_interval=2)
    site.chain.faults.mangle, start = faults.doubled(), hass.loop.time()
    assert await held(site) == []
    assert hass.loop.time() - start < 45


@pytest.mark.parametrize("data", ["ffffffff", "00000000", "{}00ffff", "{}ffff"])
async def test_other_ways_to_say_that_a_slot_is_empty(build, data):
    def mangle(request, reply):
        if request[:2] in ("fd", "fe") and b"NG" in reply:
            reply = f"{request[1]} 01 OK{data.format(request[6:8])}x".encode()
        return [(0, reply)]

    site = await build(panel(timer_slots=16, off_timers=9))
    site.chain.faults.mangle = mangle
    await site.act("add_timer", **off("daily", "20:00"))
    assert hours(site) == [*range(9), 20]
    assert "other_slots" not in await site.ask("get_timers")


@pytest.mark.parametrize("entry", [(0x2A,), (DAILY, 9), (0x0D, *range(1, 10))])
async def test_a_slot_of_another_length_is_in_use(build, entry):
    site = await build(panel(off_timers=2))
    site[1].clockwork.lists["fe"].insert(1, entry)
    listed = await site.ask("get_timers")
    assert listed["other_slots"] == [{"kind": "power_off", "slot": 2}]
    await site.act("set_timers", delete_all=True)
    assert site[1].clockwork.lists["fe"] == [entry]


async def test_a_timer_that_comes_into_view_is_left_alone(build):
    site = await build(panel("signage", timer_slots=16, off_timers=10))
    await site.act("delete_timer", kind="power_off", slot=5)
    assert hours(site) == [0, 1, 2, 3, 5, 6, 7, 8, 9]
    with fails("timers_appeared", "power_off daily 09:00"):
        await site.act("set_timers", timers=[])
    assert hours(site) == [8, 9]


@pytest.mark.parametrize("delay", [0, 1, 2.5])
async def test_deletes_at_the_same_time_mean_the_same_list(build, delay):
    site = await build(panel(off_timers=5))
    first = asyncio.create_task(site.act("delete_timer", kind="power_off", slot=1))
    await asyncio.sleep(delay)
    assert not first.done()
    await asyncio.gather(first, site.act("delete_timer", kind="power_off", slot=3))
    assert hours(site) == [1, 3, 4]


async def test_a_slot_that_changes_meanwhile_is_not_deleted(build):
    site = await build(panel(off_timers=3))
    timers = site[1].clockwork.lists["fe"]

    def use_the_menu(exchange):
        if exchange.request == "fe 01 a6 ff ff" and timers[0][1] == 0:
            timers.insert(0, (DAILY, 20, 0))

    site.chain.listeners.append(use_the_menu)
    await site.act("delete_timer", kind="power_off", slot=2)
    assert hours(site) == [0, 2, 20]


@pytest.mark.parametrize("full_list", ["ng", "ignores", "drops_first"])
async def test_a_full_list_keeps_its_timers(build, full_list):
    site = await build(panel(off_timers=7, full_list=full_list))
    with fails("too_many_timers", "8 power_off", "7 slots"):
        await site.act("add_timer", **off("daily", "20:00"))
    assert hours(site) == list(range(7))


async def test_a_list_grows_as_far_as_the_display_has_slots(build):
    site = await build(panel(timer_slots=16))
    await site.act("set_timers", timers=daily(range(16)))
    with fails("too_many_timers", "17 power_off", "16 slots"):
        await site.act("set_timers", timers=daily(range(17)))
    assert hours(site) == list(range(16))


async def test_an_undecoded_timer_is_named_and_left_alone(build):
    site = await build(panel(off_timers=6, full_list="drops_first"))
    site[1].clockwork.lists["fe"].insert(0, UNDECODED)
    listed = await site.ask("get_timers")
    assert listed["other_slots"] == [{"kind": "power_off", "slot": 1}]
    with fails("undecoded_timer"):
        await site.act("delete_timer", kind="power_off", slot=1)
    with fails("too_many_timers"):
        await site.act("add_timer", **off("daily", "20:00"))
    assert site.take_writes() == []
    await site.act("set_timers", **listed)
    await site.act("set_timers", delete_all=True)
    assert site[1].clockwork.lists["fe"] == [UNDECODED]


def contents(site):
    """Return the entries of both lists, those of on-timers with their input."""
    clockwork = site[1].clockwork
    inputs = dict(enumerate(clockwork.inputs))
    return Counter(
        (command, entry, inputs.get(index) if command == "fd" else None)
        for command in ("fd", "fe")
        for index, entry in enumerate(clockwork.lists[command])
        if entry
    )


def fill(site, rng, slots):
    """Give a display random lists, as its own menu might."""
    clockwork = site[1].clockwork
    for command, minute in (("fd", 0), ("fe", 30)):
        count = rng.choice([slots, rng.randint(1, slots)])
        entries = [(DAILY, hour, minute) for hour in rng.sample(range(23), count)]
        if count > 1 and rng.random() < 0.6:
            entries[rng.randrange(count)] = UNDECODED
        if count > 2 and site[1].faults.new_timer_goes == "first_gap":
            entries[rng.randrange(count - 1)] = None
        clockwork.lists[command] = entries
    clockwork.inputs = [rng.choice([*INPUTS.values()]) for _ in clockwork.lists["fd"]]
    site[1].values |= {"fb": 1, "fc": 1}


def random_change(site, rng, slots):
    """Return an action, its data, and what the display is to hold after it."""
    before, lists = contents(site), site[1].clockwork.lists
    timers = [item for item in before if item[1] != UNDECODED]
    new = ("fd", (DAILY, 23, 0), INPUTS["RGB"])
    fits = sum(item[0] == "fd" for item in before) < 7 or any(lists["fd"][7:slots])
    fits = fits and sum(item[0] == "fd" for item in before) not in (16, slots)

    def row(command, entry, code):
        name = next((name for name in INPUTS if INPUTS[name] == code), None)
        at = f"{entry[1]}:{entry[2]:02}"
        return on("daily", at, name) if command == "fd" else off("daily", at)

    if (
        action := rng.choice(["add_timer", "delete_timer", "set_timers"])
    ) == "set_timers":
        gone = rng.sample(timers, rng.choice([min(2, len(timers)), len(timers)]))
        added = [new] if fits else []
        rows = [row(*item) for item in timers + added if item not in gone]
        return action, {"timers": rows}, before - Counter(gone) + Counter(added)
    if action == "add_timer" and fits:
        return action, row(*new), before + Counter([new])
    gone = rng.choice(timers)
    data = {"kind": row(*gone)["kind"], "slot": lists[gone[0]].index(gone[1]) + 1}
    return "delete_timer", data, before - Counter([gone])


def check_reads_came_first(requests):
    frames = [request.split() for request in requests if request[:2] in ("fd", "fe")]
    for index, (command, _, code, *_) in enumerate(frames):
        earlier = [frame[2] for frame in frames[:index] if frame[0] == command]
        assert code != "e0"
        if code not in READS:
            assert set(READS) <= set(earlier)
        if code in DELETES:
            assert earlier[-1] == READS[DELETES.index(code)]


@pytest.mark.parametrize("slots", [7, 16, 21])
@pytest.mark.parametrize("moves", [True, False])
async def test_any_change_with_the_line_cut_at_any_step(build, slots, moves):
    rng = random.Random(f"{slots} {moves}")
    site = await build(panel(timer_slots=slots), via="gateway")
    await asyncio.sleep(60)
    outcomes = set()
    for cut in ["for good", "for a moment", "request", "reply"] * 3:
        site[1].faults.new_timer_goes = rng.choice(ORDERS[:3]) if moves else "first_gap"
        site[1].faults.deletes_input_with_timer = rng.random() < 0.5
        fill(site, rng, slots)
        before = contents(site)
        action, data, wanted = random_change(site, rng, slots)
        site.chain.log.clear()
        # Most cuts fall after the first reading, which takes about 50 requests.
        step = rng.randint(1, 50) if rng.random() < 0.1 else rng.randint(55, 90 + slots)
        error, _ = await site.cut_during(site.act(action, **data), step, cut)

        now, key = contents(site), error and error.translation_key
        outcomes.add(key)
        check_reads_came_first(site.chain.requests)
        if key in ("timers_unknown", "timers_partial"):
            kept = {item[:2] for item in before & wanted}
            assert kept <= {item[:2] for item in now}
        else:
            assert now == (before if error else wanted), (action, step, cut, key)
    assert None in outcomes
    assert outcomes & {"timers_unknown", "timers_restored"}


@pytest.mark.parametrize(
    ("count", "read"), [(4, "f2"), (4, "f4"), (8, "f8"), (17, "a2")]
)
async def test_a_list_with_a_slot_that_was_not_read_is_not_changed(build, count, read):
    site = await build(panel(timer_slots=21, off_timers=count))
    site.chain.faults.mangle = faults.lost(f"fe 01 {read}", times=99)
    with fails("no_reply"):
        await site.act("set_timers", timers=daily([23]))
    assert site.take_writes() == []


def with_on_timers(*inputs, **flaws):
    made = panel("signage", **flaws)
    made.clockwork.lists["fd"] = [(DAILY, hour, 0) for hour in range(len(inputs))]
    made.clockwork.inputs = [*inputs]
    return made


@pytest.mark.parametrize("inputs", [[0x60], [0x60, 0xD0, 0xA1]])
@pytest.mark.parametrize("which", [min, max])
async def test_a_source_that_was_not_read_is_not_overwritten(build, inputs, which):
    site = await build(with_on_timers(*inputs))
    site.chain.faults.mangle = faults.lost(f"fu 01 f{which(1, len(inputs))}", times=3)
    with fails("no_reply"):
        await site.act("add_timer", **on("daily", "20:00", "RGB"))
    assert site.take_writes() == []


@pytest.mark.parametrize("code", [0x5F, 0xE0])
async def test_a_source_that_could_not_be_put_back_is_left_alone(build, code):
    site = await build(with_on_timers(0x60, code, 0xD0))
    before = contents(site)
    with fails("timer_source_not_writable", "daily 01:00"):
        await site.act("add_timer", **on("daily", "20:00"))
    with fails("timer_source_not_writable"):
        await site.act("delete_timer", kind="power_on", slot=1)
    assert contents(site) == before

    await site.act("delete_timer", kind="power_on", slot=2)
    assert site[1].clockwork.inputs[:2] == [0x60, 0xD0]


async def test_an_unknown_source_moves_with_its_timer(build):
    dialect = DIALECTS["signage"].variant(timer_inputs=bytes.fromhex("5f 60 d0"))
    site = await build(with_on_timers(0x60, 0x5F, 0xD0, dialect=dialect))
    await site.act("delete_timer", kind="power_on", slot=1)
    assert site[1].clockwork.inputs[:2] == [0x5F, 0xD0]


async def test_no_restore_is_claimed_that_did_not_happen(build):
    """An acknowledged timer is dropped, and so is the one that is put back."""
    site = await build(panel(off_timers=2))
    timers = site[1].clockwork.lists["fe"]

    def forget(exchange):
        if exchange.request.startswith("fe 01 02"):
            timers.pop()

    site.chain.listeners.append(forget)
    with fails("timers_partial", "now holds [power_off daily 00:00]"):
        await site.act("set_timers", timers=daily([0, 5]))


async def test_timers_that_an_unset_clock_hides_are_read_once_it_is_set(build):
    site = await build(panel("signage", off_timers=7, full_list="drops_first"))
    site[1].clockwork.offset = None
    with fails("too_many_timers"):
        await site.act("add_timer", **off("daily", "20:00"))
    assert hours(site) == list(range(7))


@pytest.mark.parametrize("silent", [False, True])
async def test_timers_without_switches_or_sources(build, half_past_five, silent):
    made = panel(dialect=WEBOS_4)
    made.faults.ignores = {"fb", "fc", "fu"} if silent else set()
    site, timers = await build(made), [on("daily", "08:00"), off("daily", "20:00")]
    for timer in timers:
        await site.act("add_timer", **timer)
    assert site.state("calendar.lg_display_1_timers") == "on"
    site.take_writes()
    await site.act("set_timers", timers=timers)
    assert site.take_writes() == []

    with fails("timers_restored"):
        await site.act("add_timer", **on("sunday", "09:00", "HDMI 2"))
    assert await held(site) == unordered(timers)


async def test_older_signage_without_switches_keeps_its_timers(build):
    site = await build(panel("signage", refuses={"fb", "fc"}))
    await site.act("add_timer", **off("daily", "20:00"))
    assert hours(site) == [20]


@pytest.mark.parametrize("has_reported_it", [False, True])
async def test_a_switch_that_is_not_reported_is_still_set(build, plug, has_reported_it):
    def refuse_the_read(request, reply):
        return [(0, b"c 01 NGffx" if request == "fc 01 ff" else reply)]

    port = await plug(made := panel("signage"))
    port.chain.faults.mangle = None if has_reported_it else refuse_the_read
    site = await build(port=port)
    await site.ask("get_timers")
    port.chain.faults.mangle = refuse_the_read
    await site.act("add_timer", **off("daily", "20:00"))
    assert made.values["fc"] == 1


async def test_a_switch_that_reads_but_cannot_be_set_keeps_the_timer(build):
    site = await build(panel(dialect=WEBOS.variant("fc = 00 : 00")))
    await site.act("add_timer", **off("daily", "20:00"))
    assert hours(site) == [20]


async def test_an_on_timer_gets_a_code_that_the_model_takes(build):
    older = DIALECTS["signage"].variant(timer_inputs=bytes.fromhex("60 70 90 91 c0"))
    site = await build(panel("signage", older))
    await site.act("add_timer", **on("daily", "08:00", "DisplayPort"))
    await site.act("add_timer", **on("daily", "09:00"))
    assert site[1].clockwork.inputs[:2] == [0xC0, 0x90]


async def test_once_is_not_offered_on_webos(build):
    site = await build(panel())
    with fails("repeat_unsupported", "once"):
        await site.act("add_timer", **off("once", "20:00"))
    assert site.take_writes() == []


async def test_the_calendar_is_kept_with_few_reads(build, half_past_five):
    made = panel(timer_slots=21, new_timer_goes="first_gap")
    made.clockwork.lists["fd"] = [*[None] * 17, (DAILY, 8, 0)]
    made.clockwork.lists["fe"] = [(DAILY, 20, 0)]
    made.values |= {"fb": 1, "fc": 1}
    site = await build(made, scan_interval=30, settle=60)
    day = ("2026-12-22 00:00", "2026-12-23 00:00")
    assert (await site.on_periods(*day))[0][1] == "2026-12-22T20:00:00+01:00"

    site.chain.log.clear()
    await asyncio.sleep(700)
    assert {r[6:8] for r in site.chain.requests if r[:2] == "fe"} == {"f1", "f2"}
    made.clockwork.lists["fe"].append((DAILY, 19, 0))
    await asyncio.sleep(700)
    assert (await site.on_periods(*day))[0][1] == "2026-12-22T19:00:00+01:00"


async def test_a_flatron_with_timers_by_weekday_is_sent_none(build):
    by_weekday = DIALECTS["flatron_2008"].variant(weekly_timers="weekdays")
    site = await build(panel("flatron_2008", by_weekday))
    with fails("timers_by_weekday"):
        await site.act("add_timer", **off("daily", "20:00"))
    assert site.take_writes() == []
    assert site.state("calendar.lg_display_1_timers") == "unavailable"


async def test_a_flatrons_timers_fire(build, half_past_five):
    site = await build(display(1, "flatron_2008"))
    site[1].clockwork.lists["fd"] = [(0x05, 6, 0)]  # Monday and Wednesday
    await site.act("set_timers", timers=[on("tuesday", "07:30", "RGB")])
    assert site[1].clockwork.lists["fd"] == [(0x05, 6, 0), (0x02, 7, 30)]
    await site.call("turn_off")
    half_past_five.move_to("2026-12-22 07:30:50+01:00")
    site[1].run_timers()
    assert (site[1].on, site[1].values["kb"]) == (True, 0x07)


async def test_a_brightness_schedule_that_is_off_does_not_seem_empty(build):
    site = await build(panel())
    site[1].clockwork.lists["ss"] = [(8, 0, 90), (25, 0, 0), (20, 0, 40)]
    with fails("brightness_schedule_hidden"):
        await site.ask("get_brightness_schedule")
    assert site.take_writes() == []

    levels = [{"time": "00:00", "backlight": 0}, {"time": "08:00", "backlight": 90}]
    await site.act("set_brightness_schedule", levels=levels)
    assert site.take_writes() == ["sm 01 01", "ss 01 e3 ff ff", "ss 01 00 00 00"]
    assert await site.ask("get_brightness_schedule") == {"levels": levels}
    await site.act("set_brightness_schedule", delete_all=True)
    assert (site[1].clockwork.lists["ss"], site[1].values["sm"]) == ([(25, 0, 0)], 0)


@pytest.mark.parametrize(
    ("empty", "first_hour", "count"), [("zeros", 1, 5), ("ng", 0, 6), ("ones", 0, 1)]
)
async def test_zeros_as_a_level_and_as_an_empty_slot(build, empty, first_hour, count):
    site = await build(panel(empty_slot_reply=empty))
    times = range(first_hour, first_hour + count)
    levels = [{"time": f"{hour:02}:00", "backlight": hour} for hour in times]
    await site.act("set_brightness_schedule", levels=levels[::-1])
    assert await site.ask("get_brightness_schedule") == {"levels": levels}


async def test_a_refused_level_leaves_the_brightness_schedule_as_it_was(build):
    site = await build(panel(refuses={"ss 09 00"}))
    site[1].clockwork.lists["ss"] = [(8, 0, 90)]
    with fails("brightness_schedule_unfinished", "[08:00 90]"):
        await site.act(
            "set_brightness_schedule", levels={"time": "9:00", "backlight": 5}
        )
    assert (site[1].clockwork.lists["ss"], site[1].values["sm"]) == ([(8, 0, 90)], 0)


@pytest.mark.parametrize(
    ("before", "sources", "after"),
    [
        ("90 91 c0 70", "dp, HDMI 2", "c0 91 90 70"),
        ("90 5f 96 c1", "HDMI 3, DisplayPort", "96 c1 90 5f"),
        ("90 91 c0 e1", "HDMI 2", "91 90 c0 e1"),
        ("90 91 c0 e1", "HDMI 2, Built-in player", "91 90 c0 e0"),
    ],
)
async def test_the_failover_order_is_read_and_reordered(build, before, sources, after):
    dialect = WEBOS.variant(failover=bytes.fromhex(before))
    site = await build(panel(dialect=dialect))
    for _ in range(2):
        await site.act("set_failover_order", sources=sources)
    assert site.take_writes() == ["mi 01 02", f"mj 01 {after}"]


@pytest.mark.parametrize(
    ("held", "silent", "written"),
    [
        ("60 90 91 c0", False, "91 60 90 c0"),
        ("60 90 91 e1", False, "91 60 90 e1"),
        ("", False, "91 e0"),
        ("", True, "91 e0"),
    ],
)
async def test_the_failover_order_of_older_signage(build, held, silent, written):
    dialect = DIALECTS["signage"].variant(failover=bytes.fromhex(held))
    site = await build(panel("signage", dialect))
    if silent:
        site.chain.faults.mangle = faults.lost("mj 01 ff", times=3)
    await site.act("set_failover_order", sources="HDMI 2")
    assert site.take_writes() == ["mi 01 02", f"mj 01 {written}"]


async def test_a_source_that_the_failover_order_lacks(build):
    site = await build(made := panel())
    with fails("failover_lacks_source", '"OPS"', "HDMI 1, HDMI 2, DisplayPort, DVI-D"):
        await site.act("set_failover_order", sources="HDMI 2, OPS")
    assert (bytes(made.failover), made.values["mi"]) == (WEBOS.failover, 0)


async def test_a_failover_order_that_is_cut_short_is_put_back(build):
    site = await build(made := panel())

    def cut_short(exchange):
        if exchange.request.startswith("mj 01 91"):
            made.failover[-1] = 0x91

    site.chain.listeners.append(cut_short)
    with fails("read_back_differs"):
        await site.act("set_failover_order", sources="HDMI 2")
    assert site.take_writes()[-2:] == ["mj 01 90 91 c0 70", "mi 01 00"]


async def test_a_failover_order_that_was_not_read_is_not_written(build):
    site = await build(panel())
    with fails("failover_has_no_storage"):
        await site.act("set_failover_order", sources="HDMI 2, Built-in player")
    site.chain.faults.mangle = faults.lost("mj", times=3)
    with fails("no_reply"):
        await site.act("set_failover_order", sources="HDMI 2")
    site[1].faults.refuses.add("mj")
    with fails("failover_unreadable"):
        await site.act("set_failover_order", sources="HDMI 2")
    assert site.take_writes() == ["mi 01 02", "mi 01 00"] * 3
