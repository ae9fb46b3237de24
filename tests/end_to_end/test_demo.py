"""scripts/demo, as a new user runs it."""

import asyncio
from contextlib import asynccontextmanager
import os
import re
import signal

import pytest

from devtools.client import Client
from devtools.instance import ROOT, free_port
from tests.site import PLAYER, display, player


async def start(*arguments, http_port=None):
    return await asyncio.create_subprocess_exec(
        *(ROOT / "scripts" / "demo", "--http-port", str(http_port or free_port())),
        *arguments,
        stdout=asyncio.subprocess.PIPE,
        stderr=asyncio.subprocess.STDOUT,
        start_new_session=True,
    )


@asynccontextmanager
async def demo(*arguments):
    """Log in as the demo says, and end it as Ctrl-C does."""
    process = await start(*arguments)
    try:
        said = (await process.stdout.readuntil(b"Ctrl-C")).decode()
        url, *login = re.search(r"(http\S+) .* as (\w+), password (\w+)", said).groups()
        assert url.startswith("http://127.0.0.1:")
        api = Client(url)
        try:
            await api.log_in(*login)
            yield api
        finally:
            await api.close()
    finally:
        os.killpg(process.pid, signal.SIGINT)
        said, _ = await process.communicate()
    assert process.returncode == 0
    assert b"Traceback" not in said
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)


async def test_simulated_displays():
    async with demo() as api:
        assert [api.state(player(n)) for n in range(1, 8)] == ["on"] * 7
        assert api.state("sensor.lg_display_4_tile_layout") == "2x2"
        dashboard = await api.send("lovelace/config", url_path="lg-displays")
        assert dashboard == {"strategy": {"type": "custom:lg-rs232"}}
        core = await api.send("frontend/get_system_data", key="core")
        assert core["value"]["default_panel"] == "lg-displays"
        assert "Menu boards" in api.attribute("select.video_wall_layout", "options")
        assert api.attribute("calendar.lg_display_4_timers", "start_time")
        assert (await api.send("repairs/list_issues"))["issues"] == []
        await api.call("media_player.turn_off", entity_id=player(6))
        assert api.state(player(6)) == "off"
        scene = {"name": "Film", "entities": {player(6): "on"}}
        await api.rest("POST", "/api/config/scene/config/1", json=scene)
        await api.until(lambda: api.state("scene.film"))


async def test_own_port(pty):
    port = await pty([display(1, "tv")])
    async with demo("--port", port.device, "--set-ids", "1-2") as api:
        await api.until(lambda: api.state(PLAYER) == "on")
        assert api.state(player(2)) is None
    assert port.chain.writes == []


async def test_http_port_in_use():
    async with await asyncio.start_server(lambda *_: None, "127.0.0.1") as server:
        process = await start(http_port=server.sockets[0].getsockname()[1])
        said, _ = await process.communicate()
    assert process.returncode == 2
    assert b"is not free; choose one with --http-port" in said
