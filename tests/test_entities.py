"""Which entities exist, and when they are read."""

import asyncio
from collections import Counter

import pytest

from homeassistant.helpers import device_registry as dr, entity_registry as er
from simulator import DIALECTS

from .site import DOMAIN, PLAYER, display, fails, until

BACKLIGHT = "number.lg_display_1_backlight"
CONTRAST = "number.lg_display_1_contrast"
HOURS = "sensor.lg_display_1_operating_hours"
RESPONDING = "binary_sensor.lg_display_1_responding"
TEMPERATURE = "sensor.lg_display_1_temperature"


def device(site):
    return dr.async_get(site.hass).async_get_device_by_identifier(
        (DOMAIN, site.subentry_id()), site.entry.entry_id
    )


@pytest.mark.parametrize("profile", DIALECTS)
async def test_a_new_device_page_is_calm(build, profile):
    site = await build(display(1, profile), settle=30)
    assert 4 <= sum(not entity.disabled for entity in site.entities()) <= 18


async def test_device_and_sensors_from_published_replies(build):
    panel = display(1, "signage_webos")
    panel.readings["fy"] = "904KCQWRT357"
    site = await build(panel)

    found = device(site)
    assert (found.model, found.sw_version) == ("75UH5F-HJ", "04.13.50")
    assert found.serial_number == "904KCQWRT357"
    assert (site.state(TEMPERATURE), site.state(HOURS)) == ("37", "7210")
    assert site.attribute("device_class", TEMPERATURE) == "temperature"
    assert site.attribute("state_class", HOURS) == "total_increasing"


async def test_hours_stay_while_off(build):
    site = await build()
    await site.call("turn_off")
    await site.reload()
    await asyncio.sleep(5)
    assert (site.state(HOURS), site.state(TEMPERATURE)) == ("7210", "unavailable")


async def test_responding_tells_standby_from_silence(build):
    site = await build(display(on=False))
    assert (site.state(), site.state(RESPONDING)) == ("off", "on")
    site[1].faults.unplugged = True
    await asyncio.sleep(10)
    assert (site.state(), site.state(RESPONDING)) == ("off", "off")


async def test_an_entity_appears_once_answered_and_then_stays(build):
    site = await build(display(refuses={"mg"}))
    assert site.state(BACKLIGHT) is None

    site[1].faults.refuses.clear()
    await until(lambda: site.state(BACKLIGHT) == "70")
    site[1].faults.refuses.add("mg")
    await site.reload()
    await asyncio.sleep(10)
    assert site.state(BACKLIGHT) == "unavailable"
    assert not site.attribute("restored", BACKLIGHT)


async def test_polling_has_tiers_and_skips_disabled_entities(build):
    site = await build(settle=30)
    site.chain.log.clear()
    await asyncio.sleep(1200)
    reads = Counter(site.chain.requests)

    assert reads["ka 01 ff"] == reads["kf 01 ff"] == 600
    assert reads["dn 01 ff"] == pytest.approx(40, abs=3)
    assert reads["mg 01 ff"] == pytest.approx(10, abs=1)
    assert reads["dl 01 ff"] == pytest.approx(2, abs=1)
    assert reads["kg 01 ff"] == reads["jm 01 ff"] == reads["fy 01 ff"] == 0
    assert reads["fi 01 ff"] == 0
    assert site.chain.writes == []


async def test_enabling_an_entity_has_it_read(hass, build):
    site = await build()
    er.async_get(hass).async_update_entity(CONTRAST, disabled_by=None)
    await until(lambda: site.state(CONTRAST) == "85")


@pytest.mark.usefixtures("all_entities")
async def test_a_new_picture_mode_has_its_values_read_again(build):
    site = await build()
    await site.call("select_option", "select.lg_display_1_picture_mode", option="game")
    await until(lambda: site.state(CONTRAST) == "81", within=10)


async def test_polling_can_be_turned_off_and_done_by_hand(hass, build):
    site = await build()
    hass.config_entries.async_update_entry(site.entry, pref_disable_polling=True)
    await asyncio.sleep(30)
    site.chain.log.clear()
    site[1].values["kf"] = 99
    await asyncio.sleep(600)
    assert site.chain.requests == []

    await site.call("homeassistant.update_entity", PLAYER)
    assert site.attribute("volume_level") == 0.99


async def test_an_unknown_code_is_unknown(build):
    panel = display()
    panel.values |= {"dx": 0x42, "kd": 0x07, "mg": 0x70}
    site = await build(panel)
    assert site.state("select.lg_display_1_picture_mode") == "unknown"
    assert site.state("switch.lg_display_1_screen_off") == "unknown"
    assert site.state(BACKLIGHT) == "unknown"


async def test_a_refused_write_changes_no_state(build):
    site = await build(display(1, "signage_webos"))
    select = "select.lg_display_1_aspect_ratio"
    with fails("refused", "LG display 1"):
        await site.call("select_option", select, option="4_3")
    assert site.state(select) == "full"


async def test_a_replaced_panel_is_detected_again(build):
    site = await build()
    site[1].switch(False)
    await asyncio.sleep(15)
    site.chain.displays[1] = display(1, "signage_webos")
    site[1].readings["fy"] = "111NEWPANEL1"
    await until(lambda: device(site).model == "75UH5F-HJ")
    assert site.state() == "on"


@pytest.mark.usefixtures("all_entities")
async def test_line_health_sensors(build):
    site = await build(settle=65)
    assert site.state("sensor.lg_line_reply_time") == "40"
    assert int(site.state("sensor.lg_line_requests")) > 100
    assert site.state("sensor.lg_line_unanswered_requests") == "0"
    assert site.state("sensor.lg_line_stray_replies") == "0"
    assert site.state("sensor.lg_line_connections") == "1"


async def test_line_health_sensors_are_disabled_by_default(build):
    site = await build(settle=1)
    of_hub = [entity for entity in site.entities() if not entity.config_subentry_id]
    assert [entity.disabled for entity in of_hub] == [True] * 5


async def test_a_panel_that_its_pm_mode_has_darkened_shows_it(build):
    site = await build(display(1, "signage_webos"))
    state = "sensor.lg_display_1_panel_state"
    assert site.state(state) == "on"
    site[1].readings["sv 03"] = "01"
    await until(lambda: site.state(state) != "on")
    assert (site.state(), site.state(state)) == ("on", "off")
