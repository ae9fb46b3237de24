"""Timers that follow a Schedule helper."""

import asyncio
from datetime import timedelta
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from homeassistant.components.local_calendar.calendar import LocalCalendarEntity
from homeassistant.const import EVENT_CALL_SERVICE
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.helpers.translation import async_get_translations
from tests.site import PLAYER, display, fails, hub_entry, player, until
from tests.wall.site import WALL, add_wall

from .shop import CLOSED, DAYS, SCHEDULE, USUAL, held, on_days, set_options

LATE = dict.fromkeys(DAYS[:6], (("10:00", "20:00"),))
BUSY = {"monday": [(f"{hour:02}:00", f"{hour:02}:30") for hour in range(9)]}
FOLLOW = {"schedule": SCHEDULE, "follow": True}
STORE = "lg_rs232.opening_hours"


def options(site, set_id=1):
    return site.entry.subentries[site.subentry_id(set_id)].data


async def sources(site):
    timers = (await site.ask("get_timers"))["timers"]
    return {timer["source"] for timer in timers if timer["kind"] == "power_on"}


@pytest.mark.parametrize("profile", ["signage", "signage_webos"])
async def test_an_edit_arrives_within_15_seconds(build, shop, profile):
    site = await build(display(1, profile))
    assert await site.ask("copy_schedule", **FOLLOW) == {"written": True}
    assert options(site)["schedule"] == SCHEDULE
    assert held(site[1]) == ([(3, 9, 0)], [(3, 18, 0)])
    await shop.edit(LATE)
    await until(lambda: held(site[1]) == ([(4, 10, 0)], [(4, 20, 0)]), within=15)
    # This edit leaves the helper's state and its next event as they were.
    await shop.edit(LATE | {"sunday": [("10:00", "20:00")]})
    await until(lambda: held(site[1]) == ([(2, 10, 0)], [(2, 20, 0)]), within=15)


async def test_unchanged_hours_write_nothing(build, shop):
    site = await build(options={"schedule": SCHEDULE}, settle=30)
    assert held(site[1]) == ([(3, 9, 0)], [(3, 18, 0)])
    site.take_writes()
    await shop.edit(USUAL | {"monday": [("09:00", "12:00"), ("12:00", "18:00")]})
    await site.reload()
    await asyncio.sleep(30)
    await site.act("copy_schedule", **FOLLOW)
    await asyncio.sleep(30)
    assert site.take_writes() == []


async def test_a_display_in_standby_gets_its_hours_when_next_on(build, shop):
    site = await build()
    await site.call("turn_off")
    site.take_writes()
    response = await site.ask("copy_schedule", **FOLLOW, source="RGB")
    assert response == {"written": False}
    await shop.edit(LATE)
    await site.reload()
    await asyncio.sleep(60)
    assert (site.take_writes(), shop.issues) == ([], {})
    site[1].switch(True)
    await asyncio.sleep(15)
    assert held(site[1]) == ([(4, 10, 0)], [(4, 20, 0)])
    assert await sources(site) == {"RGB"}


@pytest.mark.parametrize("given", ["to the action", "to earlier timers"])
async def test_the_source_is_kept(build, shop, given):
    site = await build()
    if given == "to the action":
        await site.act("copy_schedule", **FOLLOW, source="HDMI 2")
    else:
        await site.act("copy_schedule", schedule=SCHEDULE, source="HDMI 2")
        await site.act("copy_schedule", **FOLLOW)
    await shop.edit({})
    await asyncio.sleep(15)
    assert held(site[1]) == ([], [])
    await site.reload()
    await shop.edit(USUAL | {"sunday": [("11:00", "13:00")]})
    await asyncio.sleep(20)
    assert await sources(site) == {"HDMI 2"}


async def test_many_displays_and_one_that_fails(build, shop):
    panels = [display(n) for n in range(1, 7)]
    site = await build(*panels, scan_interval=30, settle=40)
    panels[2].faults.refuses.add("fe 03 12")
    with pytest.raises(HomeAssistantError, match="LG display 3"):
        await site.act("copy_schedule", [player(n) for n in range(1, 7)], **FOLLOW)
    await site.call("volume_set", volume_level=0.3)  # the hub is still running
    for n, panel in enumerate(panels, 1):
        assert ("schedule" in options(site, n)) == (n != 3)
        assert on_days(panel) == ([] if n == 3 else [0, 1, 2, 3, 4])


async def test_a_stopped_script_still_follows(hass, build, shop):
    site = await build()
    call = hass.async_create_task(site.act("copy_schedule", **FOLLOW))
    await until(lambda: site.chain.writes)
    call.cancel()
    await asyncio.sleep(10)
    assert options(site)["schedule"] == SCHEDULE


async def test_timer_actions_say_that_it_follows(build, shop):
    site = await build()
    await site.act("copy_schedule", **FOLLOW)
    site.take_writes()
    timer = {"kind": "power_on", "repeat": "sunday", "time": "11:00"}
    for action, data in (
        ("copy_schedule", {"schedule": SCHEDULE}),
        ("add_timer", timer),
        ("delete_timer", {"kind": "power_on", "slot": 1}),
        ("set_timers", {"timers": [timer]}),
    ):
        with fails("follows_schedule", "LG display 1", SCHEDULE):
            await site.act(action, **data)
    assert site.take_writes() == []
    set_options(site)
    await site.act("add_timer", **timer)
    await asyncio.sleep(30)
    assert on_days(site[1]) == [0, 1, 2, 3, 4, 6]


async def test_a_new_panel_gets_the_hours(hass, build, shop):
    site = await build()
    er.async_get(hass).async_update_entity(
        "calendar.lg_display_1_timers", disabled_by=er.RegistryEntryDisabler.USER
    )
    await asyncio.sleep(45)
    await site.act("copy_schedule", **FOLLOW)
    site[1].switch(False)
    await asyncio.sleep(15)
    site.chain.displays[1] = display()
    await until(lambda: on_days(site[1]) == [0, 1, 2, 3, 4], within=90)


async def test_what_the_action_refuses(hass, build, shop, hass_read_only_user):
    site = await build()
    with fails("closed_days_need_follow"):
        await site.act("copy_schedule", schedule=SCHEDULE, closed_days=CLOSED)
    with fails("calendar_unreadable", CLOSED):
        await site.act("copy_schedule", **FOLLOW, closed_days=CLOSED)
    with fails("calendar_of_timers"):
        own = "calendar.lg_display_1_timers"
        await site.act("copy_schedule", **FOLLOW, closed_days=own)
    hass_read_only_user.mock_policy({"entities": True})
    with pytest.raises(Unauthorized):
        await hass.services.async_call(
            "lg_rs232",
            "copy_schedule",
            {"entity_id": PLAYER, **FOLLOW},
            blocking=True,
            context=Context(user_id=hass_read_only_user.id),
        )
    await shop.edit(BUSY)
    with fails("too_many_timers"):
        await site.act("copy_schedule", **FOLLOW)
    assert site.take_writes() == []
    await site.call("turn_off")
    with fails("too_many_timers"):
        await site.act("copy_schedule", **FOLLOW)
    assert "schedule" not in options(site)


@pytest.mark.parametrize(
    "key",
    [
        "schedule_missing",
        "closed_days_unreadable",
        "hours_do_not_fit",
        "hours_not_written",
    ],
)
async def test_a_repair_goes_with_its_cause_and_stays_ignored(hass, build, shop, key):
    calendar = await shop.add_calendar()
    await shop.close("2026-12-25", "2026-12-26")
    site = await build()
    await site.act("copy_schedule", **FOLLOW, closed_days=CLOSED)
    before = repr(held(site[1]))
    if key == "schedule_missing":
        await shop.delete()
    elif key == "closed_days_unreadable":
        await hass.config_entries.async_unload(calendar.entry_id)
    elif key == "hours_do_not_fit":
        await shop.edit(BUSY)
    else:
        site[1].faults.refuses.add("fe 04 14")
        await shop.edit(LATE)
    await asyncio.sleep(25)
    assert list(shop.issues) == [key]
    assert sorted(before) == sorted(repr(held(site[1])))

    ir.async_ignore_issue(hass, "lg_rs232", shop.issues[key].issue_id, True)
    await site.call("turn_off")
    await site.reload()
    await asyncio.sleep(15)
    await site.call("turn_on")
    await asyncio.sleep(25)
    assert shop.issues[key].dismissed_version

    site[1].faults.refuses.clear()
    await hass.config_entries.async_reload(calendar.entry_id)
    await (shop.create if key == "schedule_missing" else shop.edit)(LATE)
    await asyncio.sleep(75)
    assert shop.issues == {}
    assert on_days(site[1]) == [0, 1, 2, 3, 5]


@pytest.mark.parametrize("how", ["raises", "hangs"])
async def test_a_calendar_that_fails_is_not_an_empty_one(build, shop, how):
    async def get_events(*_):
        await asyncio.sleep(3600 if how == "hangs" else 0)
        raise OSError

    await shop.add_calendar()
    await shop.close("2026-12-25", "2026-12-26")
    site = await build(options={"schedule": SCHEDULE, "closed_days": CLOSED})
    site.take_writes()
    with patch.object(LocalCalendarEntity, "async_get_events", get_events):
        await shop.edit(LATE)
        await until(lambda: "closed_days_unreadable" in shop.issues)
        assert site.take_writes() == []
    await shop.move_to(site, "2026-12-21 17:33", settle=45)
    assert (on_days(site[1]), shop.issues) == ([0, 1, 2, 3, 5], {})


async def test_hours_that_do_not_fit_are_reported_in_standby(build, shop):
    site = await build(options={"schedule": SCHEDULE})
    await site.call("turn_off")
    await shop.edit(BUSY)
    await until(lambda: "hours_do_not_fit" in shop.issues, within=15)
    await shop.edit(LATE)
    await until(lambda: not shop.issues, within=15)


async def test_a_repair_goes_when_following_ends(build, shop, hass_storage):
    site = await build(options={"schedule": SCHEDULE})
    await shop.delete()
    await until(lambda: shop.issues)
    set_options(site)
    await asyncio.sleep(5)
    assert (shop.issues, hass_storage[STORE]["data"]) == ({}, {})


async def test_renamed_helpers_are_followed(hass, build, shop):
    await shop.add_calendar()
    await shop.close("2026-12-25", "2026-12-26")
    site = await build(options={"schedule": SCHEDULE, "closed_days": CLOSED})
    registry = er.async_get(hass)
    registry.async_update_entity(SCHEDULE, new_entity_id="schedule.store")
    await hass.config_entries.async_unload(site.entry.entry_id)
    registry.async_update_entity(CLOSED, new_entity_id="calendar.shut")
    await site.reload()
    await shop.edit(LATE)
    await asyncio.sleep(20)
    assert options(site)["closed_days"] == "calendar.shut"
    assert (on_days(site[1]), shop.issues) == ([0, 1, 2, 3, 5], {})


@pytest.mark.parametrize("domain", ["holiday", "workday"])
async def test_public_holidays(hass, build, shop, domain):
    entry = await shop.add_calendar(domain)
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    (calendar,) = (e.entity_id for e in entities if e.domain == "calendar")
    site = await build()
    await site.act("copy_schedule", **FOLLOW, closed_days=calendar)
    assert on_days(site[1]) == [0, 1, 2, 3]
    await shop.move_to(site, "2027-01-04 10:00")
    assert on_days(site[1]) == [0, 1, 2, 3, 4]


async def test_only_events_that_cover_the_hours_close_a_day(build, shop):
    await shop.add_calendar()
    site = await build(options={"schedule": SCHEDULE, "closed_days": CLOSED})
    await shop.close("2026-12-22 10:00", "2026-12-22 11:00")
    await shop.close("2026-12-23 12:00", "2026-12-25 18:00")
    await shop.close("2026-12-29", "2026-12-30")  # more than a week away
    await until(lambda: on_days(site[1]) == [0, 1, 2], within=15)


async def test_events_close_a_day_between_them_and_until_23_59(build, shop):
    await shop.add_calendar()
    await shop.edit(dict.fromkeys(DAYS[:5], (("09:00", "24:00"),)))
    await shop.close("2026-12-22 09:00", "2026-12-22 13:00")
    await shop.close("2026-12-22 13:00", "2026-12-23 06:00")
    await shop.close("2026-12-23 09:01", "2026-12-23 23:59")
    await shop.close("2026-12-24 00:00", "2026-12-24 23:59")
    site = await build(options={"schedule": SCHEDULE, "closed_days": CLOSED})
    assert on_days(site[1]) == [0, 2, 4]


async def test_a_calendar_is_read_when_it_changes(hass, build, shop):
    await shop.add_calendar()
    options = {"schedule": SCHEDULE, "closed_days": CLOSED}
    site = await build(options=options, scan_interval=30, settle=130)
    calls = async_capture_events(hass, EVENT_CALL_SERVICE)
    for _ in range(10):
        shop.freezer.tick(60)
        await asyncio.sleep(60)
    assert [call.data["service"] for call in calls].count("get_events") <= 1
    # The second event leaves the calendar's state as it was.
    for day, left in ((22, [0, 2, 3, 4]), (23, [0, 3, 4]), (24, [0, 4])):
        await shop.close(f"2026-12-{day}", f"2026-12-{day + 1}")
        waited = await until(lambda left=left: on_days(site[1]) == left, within=15)
        await asyncio.sleep(60 - waited)


@pytest.mark.parametrize("way", ["option", "action"])
async def test_several_calendars(hass, build, shop, way):
    await shop.add_calendar()
    await shop.add_calendar("holiday", "Germany")
    await shop.close("2026-12-22", "2026-12-23")
    site, both = await build(), [CLOSED, "calendar.germany"]
    if way == "action":
        await site.act("copy_schedule", **FOLLOW, closed_days=both)
    else:
        set_options(site, schedule=SCHEDULE, closed_days=both)
    await until(lambda: on_days(site[1]) == [0, 2, 3], within=15)
    er.async_get(hass).async_update_entity(both[1], new_entity_id="calendar.public")
    await asyncio.sleep(15)
    assert options(site)["closed_days"] == [CLOSED, "calendar.public"]
    assert (on_days(site[1]), shop.issues) == ([0, 2, 3], {})


@pytest.mark.parametrize("chosen", [None, "RGB"])
async def test_only_a_chosen_source_comes_back_each_morning(build, shop, chosen):
    site = await build()
    await site.act("copy_schedule", **FOLLOW, **{"source": chosen} if chosen else {})
    await site.reload()
    await asyncio.sleep(15)
    await site.call("select_source", source="HDMI 2")
    await asyncio.sleep(20)
    await shop.move_to(site, "2026-12-21 18:00")
    await shop.move_to(site, "2026-12-22 09:00")
    assert (site.state(), site.attribute("source")) == ("on", chosen or "HDMI 2")
    assert shop.issues == {}


async def test_a_write_that_breaks_off_leaves_no_old_source_behind(build, shop):
    site = await build()
    await site.call("select_source", source="HDMI 2")
    await site.act("copy_schedule", **FOLLOW)
    site[1].clockwork.inputs += [0x90] * 6  # free slots still hold HDMI 1
    await shop.edit(USUAL | {"sunday": [("11:00", "13:00")]})
    await until(lambda: len(held(site[1])[0]) == 2)
    site[1].faults.unplugged = True
    await asyncio.sleep(60)
    site[1].faults.unplugged = False
    await asyncio.sleep(120)
    assert await sources(site) == {"HDMI 2"}


@pytest.mark.parametrize("chosen", [None, "RGB"])
async def test_a_panel_that_stores_no_source_gets_its_hours(build, shop, chosen):
    site = await build()
    await site.act("copy_schedule", **FOLLOW, **{"source": chosen} if chosen else {})
    await site.reload()
    site[1].faults.unplugged = True
    await asyncio.sleep(15)
    site.chain.displays[1] = display(refuses={"fu"})
    await asyncio.sleep(90)
    assert held(site[1]) == ([(3, 9, 0)], [(3, 18, 0)])
    assert list(shop.issues) == (["hours_not_written"] if chosen else [])


@pytest.mark.parametrize("cable", ["serial", "network"])
async def test_a_cable_is_out_while_the_hours_are_edited(build, shop, cable):
    site = await build(via="gateway", options={"schedule": SCHEDULE})
    if cable == "serial":
        site[1].faults.unplugged = True
    else:
        site.port.cut()
    await asyncio.sleep(25)
    assert "hours_not_written" not in shop.issues
    await shop.edit(LATE)
    await until(lambda: "hours_not_written" in shop.issues, within=20)
    site[1].faults.unplugged = False
    await site.port.start()
    await until(lambda: not shop.issues)
    await until(lambda: held(site[1]) == ([(4, 10, 0)], [(4, 20, 0)]), within=15)


@pytest.mark.parametrize("on", [True, False])
@pytest.mark.parametrize("deleted", ["hub", "display"])
async def test_deleting_in_the_week_before_a_holiday(hass, build, shop, deleted, on):
    await shop.add_calendar("holiday")
    options = {"schedule": SCHEDULE, "closed_days": CLOSED}
    site = await build(display(1), display(2), options=options, settle=25)
    assert on_days(site[1]) == [0, 1, 2, 3]
    site[1].switch(on)
    if deleted == "hub":
        await hass.config_entries.async_remove(site.entry.entry_id)
    else:
        hass.config_entries.async_remove_subentry(site.entry, site.subentry_id())
    await asyncio.sleep(30)
    assert on_days(site[1]) == [0, 1, 2, 3, 4][: 4 + on]
    assert on_days(site[2]) == [0, 1, 2, 3, 4][: 4 + (deleted == "hub")]
    notices = hass.data.get("persistent_notification", {}).values()
    assert ["LG display 1." in n["message"] for n in notices] == ([] if on else [True])


async def test_an_edit_takes_two_and_a_half_seconds_for_each_display(build, shop):
    panels = [display(n) for n in range(1, 11)]
    site = await build(*panels, options={"profile": "signage"}, settle=5)
    await site.act("copy_schedule", [player(n) for n in range(1, 11)], **FOLLOW)
    await shop.edit(LATE)
    late = ([(4, 10, 0)], [(4, 20, 0)])
    await until(lambda: all(held(panel) == late for panel in panels), within=2 + 25)
    # Switching off does not wait for the queue of writes.
    await shop.edit(dict.fromkeys(DAYS[:5], (("09:00", "17:00"),)))
    await until(lambda: not any(panel.on for panel in panels), within=22)


async def test_a_closed_day_in_a_week_of_24_hour_days(build, shop):
    """Its off-timer must not fire a week early, also on a clock that is a bit slow."""
    await shop.add_calendar()
    await shop.edit(dict.fromkeys(DAYS, (("00:00", "24:00"),)))
    await shop.close("2026-12-29", "2026-12-30")
    site = await build(options={"schedule": SCHEDULE, "closed_days": CLOSED})
    site[1].clockwork.offset -= timedelta(seconds=20)
    for day in range(22, 32):
        for at in ("00:00", "00:01", "00:03"):
            await shop.move_to(site, f"2026-12-{day} {at}", settle=8)
        assert site[1].on == (day != 29), day
    assert held(site[1]) == ([(2, 0, 0)], [])
    assert not [write for write in site.take_writes() if write.startswith("ka")]


async def test_a_wall_follows_with_all_its_panels(hass, build, shop):
    site = await build(display(1), display(2, "signage_webos"), settle=5)
    await add_wall(hass, [1, 2], 2, 1, settle=0)
    await site.act("copy_schedule", WALL, **FOLLOW)
    await shop.edit(LATE)
    late = ([(4, 10, 0)], [(4, 20, 0)])
    await until(lambda: held(site[1]) == held(site[2]) == late, within=15)


async def test_a_repair_gives_its_cause_in_the_servers_language(hass, build, shop):
    hass.config.language = "de"
    await build(options={"schedule": SCHEDULE, "closed_days": CLOSED}, settle=5)
    texts = await async_get_translations(hass, "de", "exceptions", ["lg_rs232"])
    message = texts["component.lg_rs232.exceptions.calendar_unreadable.message"]
    cause = shop.issues["closed_days_unreadable"].translation_placeholders["cause"]
    assert f"{cause}." == message.format(entity_id=CLOSED)


async def test_a_day_closed_during_standby(build, shop):
    await shop.add_calendar()
    site = await build(options={"schedule": SCHEDULE, "closed_days": CLOSED})
    await shop.move_to(site, "2026-12-21 18:00")
    await shop.close("2026-12-22", "2026-12-23")
    await shop.move_to(site, "2026-12-22 09:00", settle=25)
    assert not site[1].on
    await shop.move_to(site, "2026-12-22 11:00")
    await site.call("turn_on")  # staff may still use it
    await asyncio.sleep(30)
    assert site[1].on


async def test_it_is_woken_once_after_a_long_closure(hass, build, shop):
    await shop.add_calendar()
    await shop.close("2026-12-22", "2027-01-04")
    await shop.close("2027-01-11", "2027-01-12")
    site = await build()
    await site.act("copy_schedule", **FOLLOW, closed_days=CLOSED, source="RGB")
    assert on_days(site[1]) == []
    await shop.move_to(site, "2026-12-21 18:00")
    await hass.config_entries.async_unload(site.entry.entry_id)
    await shop.move_to(site, "2027-01-04 10:30")
    await site.reload()
    await asyncio.sleep(25)
    assert (site.state(), site.attribute("source")) == ("on", "RGB")
    assert on_days(site[1]) == [1, 2, 3, 4]
    await site.call("turn_off")
    await site.reload()
    await asyncio.sleep(30)
    assert not site[1].on


async def test_a_closed_day_comes_back_when_following_ends(build, shop):
    await shop.add_calendar("holiday")
    site = await build(options={"schedule": SCHEDULE, "closed_days": CLOSED})
    await site.call("turn_off")
    assert on_days(site[1]) == [0, 1, 2, 3]
    set_options(site)
    await shop.delete()
    await site.call("turn_on")
    await asyncio.sleep(20)
    assert (on_days(site[1]), shop.issues) == ([0, 1, 2, 3, 4], {})


async def test_a_stored_record_opens(hass, plug, shop, hass_storage):
    """After a real restart, the record alone says that the display must be woken."""
    port = await plug(display(on=False))
    entry = hub_entry(port.device, [1], {"schedule": SCHEDULE, "profile": "signage"})
    record = {
        "source": 96,
        "seen_on": "2026-12-04T09:00:04+01:00",
        "taken_out": {"timers": ["power_off mon_fri 18:00"], "blocks": [[540, 1080]]},
    }
    data = {"gone": record} | dict.fromkeys(entry.subentries, record)
    hass_storage[STORE] = {"version": 1, "key": STORE, "data": data}
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await asyncio.sleep(30)
    assert (port.chain[1].on, port.chain[1].values["xb"]) == (True, 0x60)
    assert list(hass_storage[STORE]["data"]) == list(entry.subentries)
