"""The installed command, run from outside the checkout."""

import asyncio
from asyncio.subprocess import PIPE
from pathlib import Path
import signal
import sys

import pytest

from .test_files import VERSION_1, is_set_up

COMMAND = Path(sys.executable).with_name("lg-rs232")


@pytest.fixture(autouse=True)
def virtual_time():
    """Another process takes part, so time is real."""


@pytest.fixture
def start(tmp_path):
    def start(*words):
        return asyncio.create_subprocess_exec(
            COMMAND, *words, cwd=tmp_path, env={"LANG": "C"}, stdout=PIPE, stderr=PIPE
        )

    return start


async def test_a_set_and_a_mistake(plug, start):
    port = await plug()
    process = await start("--port", port.device, "set", "volume", "12")
    assert await process.communicate() == (b"", b"")
    assert (process.returncode, port.chain.writes) == (0, ["kf 01 0c"])

    process = await start("status")
    _, error = await process.communicate()
    assert (process.returncode, error.count(b"\n")) == (2, 1)


async def test_ctrl_c_leaves_no_change_half_done(plug, start):
    port = await plug()
    port.chain.baud_rate, port.chain[1].think_time = 1_000_000, 0.002
    process = await start("--port", port.device, "restore", VERSION_1)

    def interrupt_twice(_exchange):
        if len(port.chain.writes) in (2, 12):
            process.send_signal(signal.SIGINT)

    port.chain.listeners.append(interrupt_twice)
    _, error = await process.communicate()
    assert process.returncode == 130
    assert error.endswith(b"any change that had begun run to its end.\n")
    assert is_set_up(port.chain[1])
