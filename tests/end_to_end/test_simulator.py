"""scripts/simulator, as a user runs it."""

import asyncio
import signal
import subprocess

from devtools.instance import ROOT

SCRIPT = ROOT / "scripts" / "simulator"


async def test_it_serves_and_takes_typed_changes():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    process = await asyncio.create_subprocess_exec(
        SCRIPT, "signage:2", "TV", "--tcp", "0", **pipes
    )
    try:
        port = int((await process.stdout.readline()).rpartition(b":")[2])
        assert await process.stdout.readline() == b"Set IDs: 1-3\n"
        process.stdin.write(b"1 off\n3 KF  1e\n")
        await process.stdout.readuntil(b"Done.\nDone.")
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        writer.write(b"kf 03 ff\r")
        assert await reader.readuntil(b"x") == b"f 03 OK1ex"
        writer.close()
    finally:
        process.send_signal(signal.SIGINT)
        await process.communicate()
    assert process.returncode == 0


def test_an_unknown_profile_is_explained():
    result = subprocess.run([SCRIPT, "oled"], capture_output=True, check=False)
    assert result.returncode == 2
    assert b"profiles are signage" in result.stderr


async def test_it_replays_a_diagnostics_file():
    process = await asyncio.create_subprocess_exec(
        *(SCRIPT, "tv", "55VX1D-B.json", "--tcp", "0"),
        cwd=ROOT / "tests" / "fixtures",
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    )
    try:
        port = int((await process.stdout.readline()).rpartition(b":")[2])
        assert await process.stdout.readline() == b"Set IDs: 1-2\n"
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        for request, reply in (
            (b"fz 01 ff\r", b"z 01 OK033070x"),
            (b"kf 01 10\r", b"f 01 NG10x"),
            (b"kf 02 10\r", b"f 02 OK10x"),
        ):
            writer.write(request)
            assert await reader.readuntil(b"x") == reply
        writer.close()
    finally:
        process.send_signal(signal.SIGINT)
        await process.communicate()


def test_a_file_that_is_not_ours_is_explained():
    command = [SCRIPT, ROOT / "hacs.json"]
    result = subprocess.run(command, capture_output=True, check=False)
    assert result.returncode == 2
    assert b"hacs.json: not a diagnostics file of lg_rs232" in result.stderr
