"""A wall's Problem sensor: on when the picture is not whole, and otherwise quiet."""

import asyncio

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
from simulator.faults import late
from tests.health.alerts import listen, problem, unplug
from tests.site import display, player, until

from .site import IDENTIFY, PROBLEM, WALL, add_wall, choose, put

FAULTS = {
    "silent": lambda panel: setattr(panel.faults, "unplugged", True),
    "dark, off": lambda panel: panel.switch(False),
    "dark, blanked": lambda panel: panel.values.update(kd=1),
    "dark, asleep": lambda panel: panel.readings.update({"sv 03": "01"}),
    "no_signal": lambda panel: panel.readings.update({"sv 02": "00"}),
    "wrong_layout, single": lambda panel: put(panel, None),
    "wrong_layout, tile": lambda panel: put(panel, (2, 2, 1)),
    "wrong_layout, source": lambda panel: panel.values.update(xb=0x91),
    "fault": lambda panel: panel.readings.update(dw="00"),
    "too_hot": lambda panel: panel.readings.update(dn="47"),
}


@pytest.fixture
async def site(hass, build):
    """A wall that shows one picture. `site.seen` lists each change of Problem."""
    site = await build(display(1), display(2), display(3, "signage_webos"), display(4))
    await add_wall(hass, [1, 2, 3, 4], 2, 2, settle=0)
    await choose(site, "one_picture")
    site.seen = []

    async def note(event):
        site.seen.append(event.data["new_state"].state)

    async_track_state_change_event(hass, PROBLEM, note)
    return site


@pytest.mark.parametrize("fault", FAULTS)
async def test_each_reason_even_with_the_panels_entities_disabled(hass, site, fault):
    for entity in site.entities():
        if entity.domain != "media_player" and not entity.disabled:
            er.async_get(hass).async_update_entity(
                entity.entity_id, disabled_by=er.RegistryEntryDisabler.USER
            )
    await asyncio.sleep(45)
    panel = site[3]
    values, readings = dict(panel.values), dict(panel.readings)
    FAULTS[fault](panel)
    await until(lambda: site.state(PROBLEM) == "on", 150)
    assert site.attribute("panels", PROBLEM) == ["LG display 3"]
    assert site.attribute("problems", PROBLEM) == {player(3): [fault.split(",")[0]]}

    panel.values, panel.readings, panel.tiled = values, readings, True
    panel.faults.unplugged = False
    panel.switch(True)
    await until(lambda: site.state(PROBLEM) == "off", 150)
    assert site.seen.count("on") == 1


async def test_everyday_use_is_no_problem(site):
    site[2].faults.warm_up = 12
    await site.call("press", IDENTIFY)
    await choose(site, "separate")
    await site.call("select_source", player(1), source="HDMI 2")
    await asyncio.sleep(30)
    await choose(site, "one_picture")
    await site.call("select_source", WALL, source="HDMI 2")
    await site.call("turn_off", WALL)
    await asyncio.sleep(30)
    await site.call("turn_on", WALL)
    await asyncio.sleep(80)
    await site.act("apply_settings", player(4), settings={"power_on_delay": 50})
    for on in (False, True):  # by their own timers, whose clocks differ
        for panel in site.chain.displays.values():
            panel.switch(on)
            await asyncio.sleep(3)
        await asyncio.sleep(80)
    assert site.seen == []


async def test_what_is_meant_is_no_problem(site):
    for set_id in (2, 3, 4):  # a daisy chain
        site[set_id].values["xb"] = 0xC0
    await asyncio.sleep(40)
    put(site[4], (2, 2, 1))
    await site.act("save_layout", WALL, name="Twice")
    await asyncio.sleep(40)
    for panel in site.chain.displays.values():
        panel.values["kd"] = 1
    await asyncio.sleep(70)
    assert site.seen == []


async def test_it_does_not_flap_and_ends_when_the_wall_goes_off(site):
    site[1].readings["sv 02"] = "00"
    await asyncio.sleep(7)
    site[1].readings["sv 02"] = "01"
    await asyncio.sleep(60)
    assert site.seen == []
    for degrees in (71, 71, 69, 71, 68, 70):
        site[1].readings["dn"] = f"{degrees:02x}"
        await asyncio.sleep(35)
    await site.reload()
    await asyncio.sleep(5)
    assert "off" not in site.seen
    assert site.state(PROBLEM) == "on"
    await site.call("turn_off", WALL)
    assert site.state(PROBLEM) == "off"


async def test_a_panel_that_leaves_the_layouts_natural_mode(site):
    await site.act("save_layout", WALL, name="Plain")
    site[2].values["dj"] ^= 1
    await until(lambda: site.state(PROBLEM) == "on", 170)
    assert site.attribute("problems", PROBLEM) == {player(2): ["wrong_layout"]}
    await choose(site, "Plain")
    await until(lambda: site.state(PROBLEM) == "off")


async def test_a_reload_of_a_slow_line_does_not_alert_again(site):
    site[1].readings["sv 02"] = "00"
    await until(lambda: site.state(PROBLEM) == "on")
    site.chain.faults.mangle = late("ka", 0.8)
    await site.reload()
    await asyncio.sleep(30)
    assert "off" not in site.seen


def panels(site):
    return site.chain.displays.values()


async def test_every_panel_sleeps_when_the_media_player_dies(hass, site):
    alerts, cleared = await listen(hass), await listen(hass, "problem_cleared")
    for reading in ({"sv 02": "00"}, {"sv 03": "01"}):
        for panel in panels(site):
            panel.readings |= reading
        await asyncio.sleep(10)
    await asyncio.sleep(130)
    assert alerts == ["There is no signal on Video wall"]
    assert site.attribute("alerts", problem(2)) == site.attribute("alerts", PROBLEM)
    assert site.seen == ["on"]
    for panel in panels(site):
        panel.readings |= {"sv 02": "01", "sv 03": "00"}
    await asyncio.sleep(90)
    assert (len(alerts), cleared.reasons) == (1, ["no_signal"])
    assert site.seen == ["on", "off"]


@pytest.mark.parametrize(
    ("failure", "reason"),
    [("cable", "silent"), ("gateway", "no_connection"), ("hub", "no_connection")],
)
async def test_a_wall_that_fails_whole_is_one_alert(hass, build, failure, reason):
    site = await build(*map(display, range(1, 10)), via="gateway")
    await add_wall(hass, range(1, 10), 3, 3)
    alerts, of_last = await listen(hass), await listen(hass, entity_id=player(9))
    if failure == "cable":
        unplug(site)
    elif failure == "gateway":
        await site.port.stop()
    else:
        await hass.config_entries.async_unload(site.entry.entry_id)
    await asyncio.sleep(120)
    assert alerts.reasons == of_last.reasons == [reason]
    assert alerts[0].endswith(" Video wall")
    assert site.attribute("problems", PROBLEM) == {
        player(n): [reason] for n in range(1, 10)
    }
    assert site.state(problem(9)) == ("unavailable" if failure == "hub" else "on")


async def test_panels_that_are_found_over_minutes_are_one_alert(hass, build):
    site = await build(*map(display, range(1, 11)))
    await add_wall(hass, range(1, 11), 5, 2)
    alerts, of_last = await listen(hass), await listen(hass, entity_id=player(10))
    for panel in panels(site):
        panel.readings["sv 02"] = "00"
        await asyncio.sleep(13)
    assert len(alerts) == 1
    await asyncio.sleep(30)
    (message,) = alerts
    assert "on LG display 1, LG display 2, LG display 3 and " in message
    assert of_last == ["There is no signal on LG display 10"]
    assert [a["message"] for a in site.attribute("alerts", PROBLEM)] == [
        "There is no signal on Video wall"
    ]


@pytest.mark.parametrize(
    ("fault", "message"),
    [("too_hot", "{} is too hot (71 °C)"), ("silent", "There is no response from {}")],
)
async def test_a_second_panel_fails(hass, site, fault, message):
    alerts = await listen(hass, entity_id=WALL)
    for count in (1, 2):
        FAULTS[fault](site[count])
        await until(lambda count=count: len(alerts) == count, 120)
    assert alerts == [message.format(f"LG display {n}") for n in (1, 2)]


async def test_clocks_that_are_12_seconds_apart(site):
    for on in (False, True):
        for panel in panels(site):
            panel.faults.warm_up = 15
            panel.switch(on)
            await asyncio.sleep(12)
        await asyncio.sleep(70)
    assert site.seen == []


async def test_what_was_asked_of_one_panel_is_no_problem(site):
    await site.call("turn_off", player(1))
    await site.call("select_source", player(4), source="HDMI 2")
    await asyncio.sleep(70)
    await site.call("turn_on", player(1))
    await site.call("turn_on", "switch.lg_display_2_screen_off")
    await site.reload()
    await asyncio.sleep(70)
    assert site.seen == []


async def test_a_request_to_the_whole_wall_excuses_no_single_panel(hass, site):
    alerts = await listen(hass)
    await site.call("select_source", WALL, source="HDMI 2")
    await site.call("turn_off", WALL)
    await asyncio.sleep(10)
    for set_id in (1, 2, 3):  # by their timers
        site[set_id].switch(True)
    site[1].values["xb"] = site[2].values["xb"] = 0x90
    await asyncio.sleep(90)
    assert sorted(alerts) == [
        "The picture on LG display 3 does not fit the wall",
        "There is no picture on LG display 4",
    ]


async def test_the_walls_temperature_limit_and_the_update_action(hass, build):
    site = await build(display(1), display(2))
    await add_wall(hass, [1, 2], 2, 1, advanced={"max_temperature": 50})
    site[2].readings["dn"] = "37"
    await site.call("homeassistant.update_entity", PROBLEM)
    assert site.state("sensor.lg_display_2_temperature") == "55"
    await until(lambda: site.state(problem(2)) == "on")
