"""A single display's problems, with and without opening hours."""

import asyncio

import pytest

from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from tests.opening_hours.conftest import expected_lingering_timers, shop
from tests.opening_hours.shop import SCHEDULE
from tests.site import ALL, PLAYER, display, fails, player, until

from .alerts import listen, problem, unplug

__all__ = ["expected_lingering_timers", "shop"]

PROBLEM = problem(1)
HOURS = {"schedule": SCHEDULE}


def device_of(hass, entity_id):
    return er.async_get(hass).async_get(entity_id).device_id


async def test_a_display_at_90_degrees(hass, build):
    site = await build()
    alerts, cleared = await listen(hass), await listen(hass, "problem_cleared")
    assert (site.state(PROBLEM), site.attribute("reasons", PROBLEM)) == ("off", [])
    site[1].readings["dn"] = "5a"
    await until(lambda: alerts, 120)
    message = "LG display 1 is too hot (90 °C)"
    assert alerts.triggers[0]["displays"] == [PLAYER]
    assert site.attribute("reasons", PROBLEM) == alerts.reasons == ["too_hot"]
    shown = hass.states.get(PROBLEM)
    assert shown.attributes["alerts"] == [{"reason": "too_hot", "message": message}]

    site[1].readings["dn"] = "58"
    await asyncio.sleep(70)
    assert hass.states.get(PROBLEM) is shown
    site[1].readings["dn"] = "28"
    await until(lambda: cleared, 120)
    assert (alerts, cleared) == ([message], ["LG display 1 is no longer too hot"])
    assert site.state(PROBLEM) == "off"


async def test_a_reading_from_before_standby_raises_no_alert(hass, build):
    site = await build()
    site[1].readings["dn"] = "5a"
    await until(lambda: site.state(PROBLEM) == "on", 120)
    site[1].switch(False)
    await until(lambda: site.state(PROBLEM) == "off", 120)
    alerts = await listen(hass)
    site[1].readings["dn"] = "28"
    await site.call("turn_on")

    async def keep_the_line_busy(command):
        for _ in range(600):
            await site.act("send_raw", command=command, data="ff")

    await asyncio.gather(*map(keep_the_line_busy, ("kf", "ke")))
    await asyncio.sleep(60)
    assert (alerts, site.state(PROBLEM)) == ([], "off")


async def test_its_own_limit_in_the_users_words_and_unit(hass, build):
    site = await build(options={"max_temperature": 45})
    site[1].readings["dn"] = "32"
    await until(lambda: site.state(PROBLEM) == "on", 120)
    name = "{temperature} {{ 1 + 1 }}"
    dr.async_get(hass).async_update_device(device_of(hass, PLAYER), name_by_user=name)
    hass.config.units = US_CUSTOMARY_SYSTEM
    await hass.config.async_update(language="de")
    await hass.async_block_till_done()
    (alert,) = site.attribute("alerts", PROBLEM)
    assert alert["message"] == f"{name} ist zu heiß (122 °F)"


async def test_each_fault_is_an_alert_though_its_sensor_is_disabled(hass, build):
    site = await build(display(1, "signage_webos"), settle=40)
    alerts = await listen(hass)
    for count, reading in enumerate(({"dw": "00"}, {"sv 07": "06"}), 1):
        site[1].readings |= reading
        await until(lambda count=count: len(alerts) == count, 120)
    assert alerts == [
        "LG display 1 reports a fault (Fan fault)",
        "LG display 1 reports a fault (Top temperature sensor fault)",
    ]
    assert site.attribute("reasons", PROBLEM) == ["fault"]


@pytest.mark.parametrize("via", ["pty", "lan"])
async def test_a_home_display_may_lack_a_signal_or_be_off_at_the_wall(hass, build, via):
    site = await build(via=via)
    alerts = await listen(hass)
    site[1].readings["sv 02"] = "00"
    await asyncio.sleep(60)
    unplug(site)
    site[1].switch(False)
    await asyncio.sleep(120)
    assert (alerts, site.state(PROBLEM)) == ([], "off")


async def test_a_disabled_display_is_forgotten(hass, build):
    site = await build(display(1), display(2))
    site[1].readings["dn"] = "5a"
    await until(lambda: site.state(PROBLEM) == "on", 120)
    alerts, cleared = await listen(hass), await listen(hass, "problem_cleared")
    dr.async_get(hass).async_update_device(
        device_of(hass, PLAYER), disabled_by=dr.DeviceEntryDisabler.USER
    )
    await asyncio.sleep(70)
    assert (alerts, cleared) == ([], [])


async def test_targets(hass, build):
    site = await build(display(1), display(2), display(3), via="gateway")
    lobby = ar.async_get(hass).async_create("Lobby").id
    bar = ar.async_get(hass).async_create("Bar").id
    areas = {ALL: lobby, player(1): bar, player(2): lobby, player(3): bar}
    for entity_id, area_id in areas.items():
        device_id = device_of(hass, entity_id)
        dr.async_get(hass).async_update_device(device_id, area_id=area_id)
    hidden = er.RegistryEntryHider.USER
    er.async_get(hass).async_update_entity(player(3), hidden_by=hidden)
    targets = [
        ({"entity_id": ALL}, [1, 2, 3]),
        ({"device_id": device_of(hass, ALL)}, [1, 2, 3]),
        ({"entity_id": [player(1), problem(3), "media_player.other"]}, [1, 3]),
        ({"device_id": device_of(hass, player(3))}, [3]),
        ({"area_id": lobby}, [2]),
        ({"area_id": bar}, [1, 3]),
    ]
    heard = [await listen(hass, **target) for target, _ in targets]
    others = await listen(hass, entity_id="sensor.lg_display_1_temperature")
    await site.port.stop()
    await asyncio.sleep(120)
    for alerts, (_, set_ids) in zip(heard, targets, strict=True):
        names = ", ".join(f"LG display {n}" for n in set_ids)
        assert alerts == [f"There is no connection to {names}"]
        assert alerts.triggers[0]["displays"] == [player(n) for n in set_ids]
    assert others == []


async def test_off_in_opening_hours_and_on_after_them(hass, build, shop):
    site = await build(options=HOURS, settle=30)
    alerts, cleared = await listen(hass), await listen(hass, "problem_cleared")
    site[1].switch(False)  # with its remote
    await until(lambda: alerts, 120)
    assert site.attribute("reasons", PROBLEM) == ["off_in_opening_hours"]
    await shop.move_to(site, "2026-12-21 18:00+01:00", settle=60)
    assert site.state(PROBLEM) == "off"
    site[1].switch(True)
    await until(lambda: site.state(PROBLEM) == "on", 120)
    assert alerts == [
        "Off during opening hours: LG display 1",
        "On outside opening hours: LG display 1",
    ]
    assert cleared.reasons == ["off_in_opening_hours"]


async def test_what_was_asked_for_counts_until_the_period_ends(hass, build, shop):
    site = await build(options=HOURS, settle=30)
    alerts = await listen(hass)
    await site.call("turn_on", "switch.lg_display_1_screen_off")
    await asyncio.sleep(80)
    await site.call("turn_off")
    await site.reload()
    await asyncio.sleep(90)
    assert (alerts, site[1].on) == ([], False)
    site[1].faults.ignores_power = 1000
    shop.freezer.move_to("2026-12-22 09:30+01:00")
    await until(lambda: alerts, 120)
    assert alerts.reasons == ["off_in_opening_hours"]


async def test_a_switch_that_failed_is_no_excuse(hass, build, shop):
    site = await build(options=HOURS, settle=30)
    alerts = await listen(hass)
    site[1].faults.ignores_power = 1000
    with fails("still_on"):
        await site.call("turn_off")
    site[1].switch(False)
    await until(lambda: alerts, 120)
    assert alerts.reasons == ["off_in_opening_hours"]


@pytest.mark.parametrize(("standby", "reasons"), [("ok", ["silent"]), ("silent", [])])
async def test_silence_after_hours(hass, build, shop, standby, reasons):
    site = await build(display(standby_reply=standby), options=HOURS, settle=30)
    alerts = await listen(hass)
    await shop.move_to(site, "2026-12-21 18:00+01:00", settle=90)
    assert (alerts, site[1].on) == ([], False)
    unplug(site)
    await asyncio.sleep(120)
    assert alerts.reasons == reasons


@pytest.mark.parametrize(("via", "state"), [("gateway", "on"), ("pty", "unavailable")])
async def test_a_hub_that_starts_with_its_line_down(hass, build, via, state):
    """A hub whose adapter is missing fails its set-up, and so has no entities."""
    site = await build(via=via)
    alerts = await listen(hass)
    await site.port.stop()
    await hass.config_entries.async_reload(site.entry.entry_id)
    await asyncio.sleep(120)
    assert (alerts.reasons, site.state(PROBLEM)) == (["no_connection"], state)
    await site.port.start()
    await until(lambda: site.state(PROBLEM) == "off", 120)
    assert len(alerts) == 1
