"""Saves what a page shows."""

from itertools import product
from pathlib import Path
from typing import Literal

from playwright.async_api import Locator, Page

WIDTHS = {"phone": 375, "desktop": 1440}
SCHEMES: tuple[Literal["light", "dark"], ...] = ("light", "dark")
HEIGHT = 1000
SETTLE_MS = 700  # for transitions, and for the icons and graphs that load late


class Camera:
    """Takes pictures of one page, into one folder."""

    def __init__(self, page: Page, folder: Path) -> None:
        """Make the folder."""
        self.page = page
        self._folder = folder
        folder.mkdir(parents=True, exist_ok=True)

    async def take_all(self, name: str, height: int = HEIGHT) -> None:
        """Take the page at each size, in each colour scheme."""
        for (device, width), scheme in product(WIDTHS.items(), SCHEMES):
            await self.page.set_viewport_size({"width": width, "height": height})
            await self.page.emulate_media(color_scheme=scheme)
            await self.take(f"{name}-{device}-{scheme}")

    async def take(self, name: str, part: Locator | None = None) -> None:
        """Take the page, or a part of it."""
        await self.page.wait_for_timeout(SETTLE_MS)
        path = self._folder / f"{name}.png"
        await (part or self.page).screenshot(path=path)
        print(path, flush=True)
