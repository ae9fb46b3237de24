"""The real frontend in Chromium: add a hub, change a setting, add our dashboard."""

from playwright.async_api import async_playwright, expect
import pytest

from devtools.browser import CHROMIUM
from devtools.instance import PASSWORD, USERNAME, Instance
from simulator import Chain, Gateway
from tests.site import display, until

from .conftest import complaints, require


@pytest.fixture
async def gateway():
    gateway = Gateway(Chain([display(1), display(2, "tv")]))
    await gateway.start()
    yield gateway
    await gateway.stop()


async def log_in(playwright, url):
    browser = await playwright.chromium.launch(executable_path=CHROMIUM)
    page = await browser.new_page(base_url=url, locale="en-GB")
    page.set_default_timeout(60_000)
    await page.goto("/config/integrations/dashboard/add?domain=lg_rs232")
    await page.locator("input[name=username]").fill(USERNAME)
    await page.locator("input[name=password]").fill(PASSWORD)
    await page.keyboard.press("Enter")
    return page


async def test_add_a_hub_and_change_a_setting(gateway, tmp_path):
    require(CHROMIUM, "chromium")
    async with Instance(tmp_path) as home, async_playwright() as playwright:
        page = await log_in(playwright, home.url)

        async def press(name):
            await page.get_by_role("button", name=name, exact=True).click()

        await press("OK")
        await page.get_by_text("Network", exact=True).click()
        host = page.locator("input[name=host]")
        await host.fill(f"127.0.0.1:{gateway.port}")
        await page.locator("input[name=set_ids]").fill("one")
        await press("Submit")
        await expect(page.get_by_text('"one" is not a Set ID')).to_be_visible()
        await expect(host).to_have_value(f"127.0.0.1:{gateway.port}")
        await page.locator("input[name=set_ids]").fill("1–3")
        await press("Submit")
        await page.get_by_text("Add the displays that answered").click()
        await expect(page.get_by_text("reload this page once")).to_be_visible()
        await press("Skip and finish")

        await page.goto("/config/integrations/integration/lg_rs232")
        await page.locator(
            "ha-config-entry-device-row", has_text="LG display 1"
        ).click()
        await (
            page.locator("hui-select-entity-row", has_text="Picture mode")
            .locator("ha-select")
            .click()
        )
        await page.get_by_text("Cinema", exact=True).click()
        mode = "select.lg_display_1_picture_mode"
        await home.api.until(lambda: home.api.state(mode) == "cinema")
        assert gateway.chain.writes == ["dx 01 02"]

        await page.goto("/config/lovelace/dashboards")
        await press("Add dashboard")
        await page.locator("dashboard-card", has_text="LG displays").click()
        await press("Create")
        await page.locator("ha-sidebar").get_by_role("link", name="LG displays").click()
        remote = page.locator("lg-rs232-remote", has_text="LG display 2")
        await remote.get_by_role("button", name="OK", exact=True).click()
        await until(lambda: gateway.chain.writes == ["dx 01 02", "mc 02 44"])
    assert complaints(home.log) == []
