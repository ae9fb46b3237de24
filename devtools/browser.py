"""Chromium, logged in to a running Home Assistant."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
import json
import shutil
import time
from typing import Any

from playwright.async_api import Browser, Page, async_playwright

from .client import Client

CHROMIUM = shutil.which("chromium")
TIMEOUT_MS = 60_000


@asynccontextmanager
async def chromium() -> AsyncIterator[Browser]:
    """Run the machine's own Chromium, without a window."""
    async with (
        async_playwright() as playwright,
        await playwright.chromium.launch(executable_path=CHROMIUM) as browser,
    ):
        yield browser


async def open_page(browser: Browser, api: Client, **options: Any) -> Page:
    """Return a blank page that shares the client's login. Options are Playwright's."""
    tokens = api.tokens | {
        "hassUrl": api.url,
        "clientId": f"{api.url}/",
        "expires": time.time() * 1000,  # so the page gets a token of its own
    }
    options = {"locale": "en-GB", "service_workers": "block", **options}
    page = await browser.new_page(base_url=api.url, **options)
    page.set_default_timeout(TIMEOUT_MS)
    await page.add_init_script(
        f"localStorage.hassTokens ??= JSON.stringify({json.dumps(tokens)})"
    )
    return page
