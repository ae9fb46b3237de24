"""The media player's dialog in Chromium: every button sends its own key."""

import shutil

from playwright.async_api import async_playwright

from devtools.instance import PASSWORD, USERNAME, Instance
from tests.site import PLAYER, display, until

from .conftest import complaints, require

CHROMIUM = shutil.which("chromium")
KEYS = {
    "Pause": 0xBA,
    "Play": 0xB0,
    "Stop": 0xB1,
    "Next track": 0x00,
    "Previous track": 0x01,
}


async def test_every_button_can_be_clicked(pty, tmp_path):
    require(CHROMIUM, "chromium")
    tv = display(1, "tv")
    port = await pty([tv])
    async with Instance(tmp_path) as home, async_playwright() as playwright:
        await home.api.add_hub(port.device, "1")
        await home.api.until(lambda: home.api.state(PLAYER) == "on")
        await home.api.until(lambda: home.api.attribute(PLAYER, "keys"))
        browser = await playwright.chromium.launch(executable_path=CHROMIUM)
        page = await browser.new_page(base_url=home.url, locale="en-GB")
        page.set_default_timeout(60_000)
        await page.goto(f"/home/overview?more-info-entity-id={PLAYER}")
        await page.locator("input[name=username]").fill(USERNAME)
        await page.locator("input[name=password]").fill(PASSWORD)
        await page.keyboard.press("Enter")

        dialog = page.locator("more-info-media_player")
        for name in KEYS:
            await dialog.get_by_role("button", name=name, exact=True).click()
        await until(lambda: len(tv.keys) == len(KEYS))
        assert tv.keys == list(KEYS.values())
        assert home.api.state(PLAYER) == "on"
    assert complaints(home.log) == []
