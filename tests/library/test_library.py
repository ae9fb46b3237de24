"""What `import lg_rs232` offers."""

import asyncio
from importlib.util import find_spec
import subprocess
import sys

import pytest

import lg_rs232
from lg_rs232 import LgError, connect
from simulator import DIALECTS, Gateway, Pty

from .conftest import display


def test_it_is_installed_without_home_assistant():
    assert "site-packages" in lg_rs232.__file__
    assert find_spec("homeassistant") is None
    assert lg_rs232.__all__ == ["LgError", "connect"]


def test_no_module_needs_what_windows_lacks():
    """Serialx picks its own backend, so it is imported before the rest is barred."""
    code = """if True:
        import importlib, pkgutil, sys, asyncio, serialx
        sys.modules.update(dict.fromkeys("termios tty fcntl pty pwd grp".split()))
        import lg_rs232
        for module in pkgutil.walk_packages(lg_rs232.__path__, "lg_rs232."):
            importlib.import_module(module.name)
    """
    subprocess.run([sys.executable, "-P", "-c", code], check=True)


@pytest.mark.parametrize("via", [Pty, Gateway])
async def test_a_chain(plug, via):
    port = await plug(display(1), display(3, "tv", on=False, warm_up=8), via=via)
    async with connect(port.device) as line:
        assert await line.scan(range(4, 0, -1)) == [1, 3]
        tv = await line.display(3)
        assert (tv.profile, await tv.get("power")) == (None, False)
        await tv.turn_on()
        await tv.select_source("hdmi 2")
        await tv.set("volume", 20)
        await tv.send_key("menu")
        assert (tv.profile, await tv.get("source")) == ("tv", "HDMI 2")
        await tv.turn_off()
    assert port.chain.writes == [
        "ka 03 01",
        "xb 03 91",
        "kf 03 14",
        "mc 03 43",
        "ka 03 00",
    ]


@pytest.mark.parametrize("profile", DIALECTS)
@pytest.mark.parametrize("standby_reply", ["ok", "ng", "silent"])
async def test_every_profile_from_standby(plug, profile, standby_reply):
    port = await plug(
        display(1, profile, on=False, standby_reply=standby_reply, warm_up=6)
    )
    async with connect(port.device) as line:
        panel = await line.display(1)
        await panel.set("power", "on")
        assert await panel.get("source")
        assert panel.profile == profile
        await panel.set("power", False)
        await panel.turn_off()
        assert await panel.get("power") is False


async def test_values(plug):
    port = await plug()
    async with connect(port.device) as line:
        panel = await line.display(1, "Signage")
        await asyncio.gather(panel.set("Picture mode", "game"), panel.set("mute", True))
        keys = ("picture_mode", "mute", "backlight", "timers")
        assert [await panel.get(key) for key in keys] == ["game", True, 66, []]
        port.chain[1].values["kf"] = 7
        assert await panel.get("volume") == 7
        assert await line.display(1) is panel


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda d: d.get("volme"), "Similar names: volume"),
        (lambda d: d.get("zzz\x1b[2J"), 'no setting "zzz\\x1b[2J"'),
        (lambda d: d.get("remote"), "no safe way to report remote"),
        (lambda d: d.get("channel"), 'the profile "Signage", which lacks'),
        (lambda d: d.set("temperature", 1), "not a value that can be set"),
        (lambda d: d.set("volume", 101), "It takes: 0 … 100"),
        (lambda d: d.set("volume", "1\rka 01 00"), "is not a value of volume"),
        (lambda d: d.set("source", 0x90), "It has: "),
        (lambda d: d.send_key("0xff"), "service menu"),
    ],
)
async def test_bad_input_is_an_english_error_and_writes_nothing(plug, call, message):
    port = await plug()
    async with connect(port.device) as line:
        with pytest.raises(LgError) as caught:
            await call(await line.display(1))
    assert message in str(caught.value)
    assert port.chain.writes == []


async def test_errors_of_the_line_and_the_display(plug, tmp_path):
    async def message(work):
        with pytest.raises(LgError) as caught:
            await work
        return str(caught.value)

    port = await plug(display(on=False))
    missing = connect(tmp_path / "gone").__aenter__()
    assert (await message(missing)).startswith(
        f"The port {tmp_path}/gone does not exist."
    )
    assert "baud rate" in await message(connect(port.device, 0).__aenter__())
    async with connect(port.device) as line:
        assert "in use" in await message(connect(port.device).__aenter__())
        assert "Set ID 0" in await message(line.display(0))
        assert "signage_webos" in await message(line.display(1, "webos"))
        off, silent = await line.display(1), await line.display(2)
        assert await message(off.get("volume")) == "Display 1 is off. Turn it on first."
        assert "Display 2 did not answer" in await message(silent.turn_off())
    assert "closed" in await message(off.turn_on())


async def test_power_is_read_again_after_a_power_on(plug):
    port = await plug(display(on=False))
    async with connect(port.device) as line:
        panel = await line.display(1)
        await panel.turn_on()
        port.chain[1].switch(False)
        assert await panel.get("power") is False
