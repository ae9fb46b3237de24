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
