"""What the checks share: the demo's shop, and a 3 x 3 wall on a gateway of its own."""

from dataclasses import dataclass
from pathlib import Path

from playwright.async_api import Page

from devtools.client import Client
from simulator import Chain, Gateway

MADE_UP_SITE = (Path(__file__).parent.parent / "made_up_site.js").read_text()
OK, UP, DOWN = 0x44, 0x40, 0x41
TV = 6
ATRIUM = "media_player.atrium_wall"
DESKTOP, PHONE = {"width": 1280, "height": 720}, {"width": 375, "height": 740}
CUT_OFF = """all => all
    .filter((each) => each.scrollWidth > each.clientWidth)
    .map((each) => each.textContent)"""


@dataclass
class Shop:
    page: Page
    api: Client
    chain: Chain
    gateway: Gateway

    @property
    def wall(self):
        return self.page.locator("lg-rs232-wall", has_text="Video wall")

    @property
    def atrium(self):
        return self.page.locator("lg-rs232-wall", has_text="Atrium wall")

    def remote(self, set_id):
        return self.page.locator("lg-rs232-remote", has_text=f"LG display {set_id}")

    async def open_cards(self, path, *cards):
        """Open a new dashboard with these cards, for editing."""
        config = {"views": [{"type": "sections", "sections": [{"cards": cards}]}]}
        await self.api.send("lovelace/dashboards/create", url_path=path, title="Own")
        await self.api.send("lovelace/config/save", url_path=path, config=config)
        await self.page.goto(f"/{path}/0?edit=1")
