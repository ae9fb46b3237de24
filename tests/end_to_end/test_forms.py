"""The forms and the editor of send_key, in Chromium."""

import json

from playwright.async_api import async_playwright, expect
import pytest

from devtools.instance import Instance
from simulator import Chain, Gateway
from tests.site import display, until

from .conftest import complaints, require
from .test_browser import CHROMIUM, log_in

PLAYER = "media_player.bar"


@pytest.fixture
async def gateway():
    gateway = Gateway(Chain([display(2, "tv")]))
    await gateway.start()
    yield gateway
    await gateway.stop()


async def test_set_up_options_and_send_key(gateway, tmp_path):
    require(CHROMIUM, "chromium")
    async with Instance(tmp_path) as home, async_playwright() as playwright:
        page = await log_in(playwright, home.url)

        async def press(name):
            await page.get_by_role("button", name=name, exact=True).last.click()

        await press("OK")
        await page.get_by_text("Network", exact=True).click()
        await page.locator("input[name=host]").fill(f"127.000.000.001 {gateway.port}")
        await page.locator("input[name=name]").fill("Bar")
        await page.locator("input[name=set_ids]").fill("0")
        await press("Submit")
        await expect(page.get_by_text("Set ID 0 addresses all")).to_be_visible()
        await page.locator("input[name=set_ids]").fill("２")
        await press("Submit")
        await press("Skip and finish")
        await home.api.until(lambda: home.api.attribute(PLAYER, "source"))

        await page.goto("/config/integrations/integration/lg_rs232")
        await press("Reconfigure display")
        await expect(page.get_by_text("Renamed sources")).to_be_visible()
        await page.locator("input[name=name]").fill("Bar TV")
        await press("Submit")
        await home.api.until(
            lambda: home.api.attribute(PLAYER, "friendly_name") == "Bar TV"
        )

        # A list from an automation shows, and a key can be added to it again.
        call = {
            "action": "lg_rs232.send_key",
            "target": {"entity_id": PLAYER},
            "data": {"key": ["menu", "down"]},
        }
        await page.evaluate(
            "call => localStorage.setItem('panel-dev-action-state-service-data', call)",
            json.dumps(call),
        )
        await page.goto("/config/tools/action")
        editor = page.locator("ha-selector-text")
        await expect(editor.get_by_role("textbox").nth(1)).to_have_value("down")
        await editor.get_by_role("button", name="Add").click()
        await editor.get_by_role("textbox").nth(2).fill("down, ok, 1, 1")
        await press("Perform action")
        tv = gateway.chain[2]
        await until(lambda: len(tv.keys) == 6)
        assert tv.keys == [0x43, 0x41, 0x41, 0x44, 0x11, 0x11]
    assert complaints(home.log) == []
