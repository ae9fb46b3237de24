"""A real serial-to-TCP gateway on loopback, set up as the docs advise."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
import os
import re
import shutil

from .instance import ROOT, free_port

SER2NET = shutil.which("ser2net", path=f"{os.defpath}:/usr/sbin:{os.environ['PATH']}")


@asynccontextmanager
async def ser2net(device: str) -> AsyncIterator[str]:
    """Serve a serial port, and yield its address as `host:port`."""
    if not SER2NET:
        raise FileNotFoundError("ser2net is not installed")
    port = free_port()
    config = (ROOT / "docs" / "ser2net.yaml").read_text()
    config = config.replace("/dev/ttyUSB0", device)
    config = config.replace("tcp,4001", f"tcp,127.0.0.1,{port}")
    assert "127.0.0.1" in config
    # In the foreground, with no lock file. On the command line, # starts a new line.
    arguments = ("-n", "-u", "-Y", re.sub("#.*", "", config))
    process = await asyncio.create_subprocess_exec(
        SER2NET, *arguments, stderr=asyncio.subprocess.DEVNULL
    )
    try:
        async with asyncio.timeout(30):
            while not await _accepts(port):  # noqa: ASYNC110
                await asyncio.sleep(0.05)
        yield f"127.0.0.1:{port}"
    finally:
        with suppress(ProcessLookupError):
            process.kill()
        await process.wait()


async def _accepts(port: int) -> bool:
    try:
        _, writer = await asyncio.open_connection("127.0.0.1", port)
    except ConnectionRefusedError:
        return False
    writer.close()
    return True
