"""Take pictures of every card and form: on a phone and a desktop, light and dark."""

import argparse
import asyncio
from contextlib import AsyncExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from simulator import Pty

from .. import demo_site
from ..browser import CHROMIUM, chromium, open_page
from ..client import Client
from ..instance import Instance
from . import scenes
from .camera import Camera

# In this order: the last group leaves two walls without a connection.
GROUPS = {
    "cards": scenes.cards,
    "editors": scenes.editors,
    "forms": scenes.forms,
    "walls": scenes.walls,
}


async def _set_language(api: Client, language: str) -> None:
    """Entity names follow the server's language, from when their entry is loaded."""
    await api.send("config/core/update", language=language)
    for entry in await api.send("config_entries/get", domain="lg_rs232"):
        path = f"/api/config/config_entries/entry/{entry['entry_id']}/reload"
        await api.rest("POST", path)
    await api.until(lambda: api.state(demo_site.LAYOUT) == "one_picture")


async def _run(options: argparse.Namespace, folder: Path) -> None:
    async with AsyncExitStack() as stack:
        port = Pty(demo_site.fast_chain(demo_site.simulated_displays()))
        await port.start()
        stack.push_async_callback(port.stop)
        instance = Instance(folder, configuration=demo_site.CONFIGURATION)
        api = (await stack.enter_async_context(instance)).api
        await api.add_hub(port.device, demo_site.SET_IDS)
        await demo_site.furnish(api)
        await demo_site.add_dashboard(api)
        if options.language != "en":
            await _set_language(api, options.language)

        browser = await stack.enter_async_context(chromium())
        page = await open_page(browser, api, locale=options.language, timezone_id="UTC")
        camera = Camera(page, options.folder, small_files=options.manual)
        if options.manual:
            await scenes.manual(camera, api)
            return
        for name, take in GROUPS.items():
            if name in options.only:
                await take(camera, api, port.chain)


def main() -> None:
    """Read the command line, and take the pictures."""
    parser = argparse.ArgumentParser(prog="scripts/screenshots", description=__doc__)
    add = parser.add_argument
    add("folder", type=Path, help="where the pictures go")
    add("--language", default="en", help="such as de (default: en)")
    add(
        "--only", nargs="+", choices=GROUPS, default=GROUPS, help="some of the pictures"
    )
    add("--manual", action="store_true", help="the pictures of docs/images instead")
    options = parser.parse_args()
    if not CHROMIUM:
        parser.error("chromium is not installed")
    with TemporaryDirectory() as folder:
        asyncio.run(_run(options, Path(folder)))


if __name__ == "__main__":
    main()
