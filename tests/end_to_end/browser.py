"""Chromium, logged in to a Home Assistant."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
import shutil

from playwright.async_api import Page, async_playwright

from devtools.instance import PASSWORD, USERNAME

CHROMIUM = shutil.which("chromium")


@asynccontextmanager
async def logged_in(url: str, height: int = 900) -> AsyncIterator[Page]:
    """Open the frontend as the user that `Instance` makes."""
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=CHROMIUM)
        page = await browser.new_page(
            base_url=url, locale="en-GB", viewport={"width": 1400, "height": height}
        )
        await page.goto("/")
        await page.locator("input[name=username]").fill(USERNAME)
        await page.locator("input[name=password]").fill(PASSWORD)
        await page.keyboard.press("Enter")
        await page.locator("ha-sidebar").wait_for(state="attached")
        yield page
        await browser.close()
