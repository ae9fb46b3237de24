"""Saves what a page shows."""

from io import BytesIO
from itertools import product
from pathlib import Path
from typing import Literal

from PIL import Image
from playwright.async_api import FloatRect, Locator, Page

WIDTHS = {"phone": 375, "desktop": 1440}
SCHEMES: tuple[Literal["light", "dark"], ...] = ("light", "dark")
HEIGHT = 1000
MARGIN = 16
SETTLE_MS = 700  # for transitions, and for the icons and graphs that load late


class Camera:
    """Takes pictures of one page, into one folder."""

    def __init__(self, page: Page, folder: Path, *, small_files: bool) -> None:
        """Make the folder. Small files have 256 colours."""
        self.page = page
        self._folder = folder
        self._small_files = small_files
        folder.mkdir(parents=True, exist_ok=True)

    async def take_all(
        self, name: str, height: int = HEIGHT, part: Locator | None = None
    ) -> None:
        """Take the page or a part of it at each size, in each colour scheme."""
        for (device, width), scheme in product(WIDTHS.items(), SCHEMES):
            await self.page.set_viewport_size({"width": width, "height": height})
            await self.page.emulate_media(color_scheme=scheme)
            await self.take(f"{name}-{device}-{scheme}", part)

    async def take(self, name: str, part: Locator | None = None) -> None:
        """Take the page, or a part of it."""
        await self.page.wait_for_timeout(SETTLE_MS)
        self._save(name, await (part or self.page).screenshot())

    async def take_down_to(self, name: str, last: Locator) -> None:
        """Take the page from its top to just below one of its parts."""
        await self.page.wait_for_timeout(SETTLE_MS)
        size, box = self.page.viewport_size, await last.bounding_box()
        assert size
        assert box
        height = box["y"] + box["height"] + MARGIN
        clip = FloatRect(x=0, y=0, width=size["width"], height=height)
        self._save(name, await self.page.screenshot(clip=clip))

    def _save(self, name: str, png: bytes) -> None:
        path = self._folder / f"{name}.png"
        if self._small_files:
            picture = Image.open(BytesIO(png)).convert("RGB")
            reduced = picture.quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=1)
            reduced.save(path, optimize=True)
        else:
            path.write_bytes(png)
        print(path, flush=True)
