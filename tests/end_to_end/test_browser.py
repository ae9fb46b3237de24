"""A new user's way through the newest Home Assistant, in Chromium.

Starting both is slow, so the steps are one test, and each builds on those before it.
The server's language is German, and so are the names and ids of its entities.
"""

import json
import re

from playwright.async_api import expect
import pytest

from devtools.browser import CHROMIUM, chromium, open_page
from devtools.demo_site import add_wall, fast_chain
from devtools.instance import Instance
from simulator import Gateway
from tests.site import display, until

from .conftest import button, complaints, require

ADD_HUB = "/config/integrations/dashboard/add?domain=lg_rs232"
INTEGRATION_PAGE = "/config/integrations/integration/lg_rs232"
TV = "media_player.bar_2"


@pytest.fixture
async def gateway():
    gateway = Gateway(fast_chain([display(1), display(2, "tv")]))
    await gateway.start()
    yield gateway
    await gateway.stop()


async def press(page, name):
    await button(page, name).last.click()


async def fill(page, **values):
    for name, value in values.items():
        await page.locator(f"input[name={name}]").fill(value)


async def add_a_hub(page, port):
    await page.goto(ADD_HUB)
    await press(page, "OK")
    await page.get_by_text("Network", exact=True).click()
    host = f"127.000.000.001 {port}"
    await fill(page, host=host, name="Bar")
    for set_ids, error in (
        ("one", '"one" is not a Set ID'),
        ("0", "Set ID 0 addresses all"),
    ):
        await fill(page, set_ids=set_ids)
        await press(page, "Submit")
        await expect(page.get_by_text(error)).to_be_visible()
        await expect(page.locator("input[name=host]")).to_have_value(host)
    await fill(page, set_ids="1–３")
    await press(page, "Submit")
    await expect(page.get_by_role("row", name="On 1-2")).to_be_visible()
    await page.get_by_text("Add the displays that answered").click()
    await expect(page.get_by_text("reload this page once")).to_be_visible()
    await press(page, "Skip and finish")


async def rename_the_tv(page, api):
    await page.goto(INTEGRATION_PAGE)
    row = page.locator("ha-config-sub-entry-row", has_text="Bar 2")
    await press(row, "Reconfigure display")
    await expect(page.get_by_text("Renamed sources")).to_be_visible()
    await fill(page, name="Bar TV")
    await press(page, "Submit")
    await api.until(lambda: api.attribute(TV, "friendly_name") == "Bar TV")


async def change_a_setting(page, api, chain):
    mode = "select.bar_1_bildmodus"
    await api.until(lambda: api.state(mode) not in (None, "unavailable"))
    await page.goto(INTEGRATION_PAGE)
    await page.locator("ha-config-entry-device-row", has_text="Bar 1").click()
    row = page.locator("hui-select-entity-row", has_text="Bildmodus")
    await row.locator("ha-select").click()
    await page.get_by_text("Cinema", exact=True).click()
    await api.until(lambda: api.state(mode) == "cinema")
    assert chain.writes == ["dx 01 02"]


async def sends(tv, *keys):
    await until(lambda: len(tv.keys) >= len(keys))
    assert tv.keys == list(keys)
    tv.actions.clear()


async def open_action(page, action, entity_id, **data):
    call = {
        "action": f"lg_rs232.{action}",
        "target": {"entity_id": entity_id},
        "data": data,
    }
    await page.evaluate(
        "call => localStorage.setItem('panel-dev-action-state-service-data', call)",
        json.dumps(call),
    )
    await page.goto("/config/tools/action")


async def add_a_key_to_an_action(page, tv):
    """A list from an automation shows in the editor, and can be added to."""
    await open_action(page, "send_key", TV, key=["menu", "down"])
    editor = page.locator("ha-selector-text")
    await expect(editor.get_by_role("textbox").nth(1)).to_have_value("down")
    await editor.get_by_role("button", name="Add").click()
    await editor.get_by_role("textbox").nth(2).fill("down, ok, 1, 1")
    await press(page, "Perform action")
    await sends(tv, 0x43, 0x41, 0x41, 0x44, 0x11, 0x11)


async def delete_the_last_timer(page, signage):
    timer = {"kind": "Power off", "repeat": "Monday to Friday", "time": "18:30"}
    await open_action(page, "set_timers", "media_player.bar_1", timers=[timer])
    await expect(page.get_by_text("Power off · Monday to Friday")).to_be_visible()
    await press(page, "Perform action")
    await until(lambda: signage.clockwork.lists["fe"])
    await press(page.locator("ha-selector-object"), "Delete")
    await press(page, "Perform action")
    await expect(page.locator("ha-alert")).to_contain_text("Delete all")
    assert signage.clockwork.lists["fe"]
    delete_all = page.locator("ha-settings-row", has_text="Delete all")
    await delete_all.locator("ha-checkbox").click()
    await press(page, "Perform action")
    await until(lambda: not signage.clockwork.lists["fe"])


async def add_our_dashboard(page, tv):
    await page.goto("/config/lovelace/dashboards")
    await press(page, "Add dashboard")
    await page.locator("dashboard-card", has_text="LG displays").click()
    await press(page, "Create")
    await page.locator("ha-sidebar").get_by_role("link", name="LG displays").click()
    await press(page.locator("lg-rs232-remote", has_text="Bar TV"), "OK")
    await sends(tv, 0x44)


async def use_the_players_dialog(page, api, tv):
    await page.locator("lg-rs232-remote").get_by_role("button", name="Bar TV").click()
    for name in ("Pause", "Play", "Stop", "Next track", "Previous track"):
        await press(page.locator("more-info-media_player"), name)
    await sends(tv, 0xBA, 0xB0, 0xB1, 0x00, 0x01)
    assert api.state(TV) == "on"


async def run_a_wall_in_german(page, api, port, dashboard):
    hub = {"device": port.device, "set_ids": "1-2", "name": "Foyer"}
    await api.flow("lg_rs232", {"next_step_id": "serial"}, hub)
    panels = ["media_player.foyer_1", "media_player.foyer_2"]
    await add_wall(api, "Wand", panels, 2)
    await api.until(lambda: api.state("number.wand_hintergrundlicht") == "70")

    await page.goto(dashboard)
    card = page.locator("lg-rs232-wall")
    panel = button(card, "Foyer 2")
    await expect(panel).to_contain_text(re.compile(r"Ein · 37\s°C"))
    await card.get_by_role("combobox", name="Layout").select_option("Gesamtbild")
    await expect(panel).to_have_accessible_description(re.compile("Bildes aus 2 × 1"))
    await card.get_by_role("slider", name="Hintergrundlicht").fill("35")
    await until(lambda: port.chain[1].values["mg"] == port.chain[2].values["mg"] == 35)
    await expect(page.get_by_text("Temperaturen")).to_be_visible()
    await panel.click()
    await card.get_by_role("region").get_by_role("slider").nth(1).fill("254")
    await until(lambda: port.chain[2].values["jm"] == 254)


async def edit_the_opening_hours(page, api):
    week = {"name": "Hours", "monday": [{"from": "08:00", "to": "20:00"}]}
    await api.send("schedule/create", **week)
    follow = {"schedule": "schedule.hours", "follow": True}
    await api.call("lg_rs232.copy_schedule", entity_id="media_player.foyer_1", **follow)
    hours = page.locator("lg-rs232-hours")
    await expect(hours).to_contain_text(re.compile(r"Wand\s+(An|Aus) bis"))
    await hours.get_by_role("link", name="Zeiten ändern").click()
    await expect(page.locator("ha-schedule-form")).to_contain_text("20:00")


async def test_from_set_up_to_a_wall(gateway, pty, tmp_path):
    require(CHROMIUM, "chromium")
    tv = gateway.chain[2]
    home = Instance(tmp_path, configuration="schedule:")
    async with home, chromium() as browser:
        api = home.api
        await api.send("config/core/update", language="de")
        page = await open_page(browser, api)
        await add_a_hub(page, gateway.port)
        await api.until(lambda: api.attribute(TV, "source"))
        await rename_the_tv(page, api)
        await change_a_setting(page, api, gateway.chain)
        await add_a_key_to_an_action(page, tv)
        await delete_the_last_timer(page, gateway.chain[1])
        await add_our_dashboard(page, tv)
        dashboard = page.url
        await use_the_players_dialog(page, api, tv)
        await page.close()

        page = await open_page(browser, api, locale="de")
        port = await pty([display(1), display(2)])
        await run_a_wall_in_german(page, api, port, dashboard)
        await edit_the_opening_hours(page, api)
    assert complaints(home.log) == []
