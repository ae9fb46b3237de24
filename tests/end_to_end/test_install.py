"""Both ways to install, each into a Home Assistant that cannot see the checkout."""

import asyncio
import re
import shutil
import sys
from zipfile import ZipFile

from custom_components.lg_rs232.extras.cards import BUNDLE
from devtools.instance import INTEGRATION, ROOT, Instance
from tests.site import PLAYER, display

from .conftest import complaints


async def run(*command, cwd=None):
    process = await asyncio.create_subprocess_exec(*command, cwd=cwd)
    assert await process.wait() == 0


async def check_works(home, port):
    async with home:
        api = home.api
        await api.add_hub(port.device, "1")
        await api.until(lambda: api.attribute(PLAYER, "source") == "HDMI 1")
        await api.call("media_player.turn_off", entity_id=PLAYER)
        assert port.chain.writes == ["ka 01 00"]
        # The name comes from the translations, so they were installed too.
        assert api.state("binary_sensor.lg_display_1_responding")
        assert (await api.send("get_services"))["lg_rs232"]["send_key"]["fields"]
        url = re.search(r"/lg_rs232/cards.js\?v=\w+", await api.text("/"))[0]
        assert await api.text(url) == BUNDLE.read_text()
    assert complaints(home.log) == []


async def test_zip(pty, tmp_path):
    await run(ROOT / "scripts" / "package", tmp_path / "dist")
    assert len(list(tmp_path.glob("dist/lg_rs232-*-py3-none-any.whl"))) == 1
    home = Instance(tmp_path / "config", link_checkout=False)
    with ZipFile(tmp_path / "dist" / "lg_rs232.zip") as archive:
        assert {name for name in archive.namelist() if not name.endswith("/")} == {
            str(path.relative_to(INTEGRATION))
            for path in INTEGRATION.rglob("*.*")
            if "__pycache__" not in path.parts
        }
        archive.extractall(home.folder / "custom_components" / "lg_rs232")
    await check_works(home, await pty([display()]))


async def test_pip_from_git(pty, tmp_path):
    origin, packages = tmp_path / "origin", tmp_path / "packages"
    generated = shutil.ignore_patterns(".*", "__pycache__", "node_modules")
    shutil.copytree(ROOT, origin, ignore=generated)
    git = ("git", "-c", "user.name=test", "-c", "user.email=test@localhost")
    for step in (
        ["init", "-q"],
        ["add", "."],
        ["commit", "-q", "--no-gpg-sign", "-m", "All"],
    ):
        await run(*git, *step, cwd=origin)
    offline = ("--no-index", "--no-build-isolation", "--no-deps")
    install = (sys.executable, "-m", "pip", "install", "-q", *offline)
    await run(*install, "--target", packages, f"git+{origin.as_uri()}")
    shutil.rmtree(origin)
    assert (packages / "bin" / "lg-rs232").exists()
    assert (packages / "lg_rs232" / "client.py").exists()
    home = Instance(tmp_path / "config", link_checkout=False, python_path=packages)
    await check_works(home, await pty([display()]))
