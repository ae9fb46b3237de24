"""A real serial-to-TCP gateway, on loopback."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
import os
import shutil

from .instance import free_port

SER2NET = shutil.which("ser2net", path=f"{os.defpath}:/usr/sbin:{os.environ['PATH']}")


@asynccontextmanager
async def ser2net(device: str) -> AsyncIterator[str]:
    """Serve a serial port, and yield its address as `host:port`."""
    if not SER2NET:
        raise FileNotFoundError("ser2net is not installed")
    port = free_port()
    lines = (
        "connection: &lg",
        f"  accepter: tcp,127.0.0.1,{port}",
        f"  connector: serialdev,{device},9600n81,local",
        "  options: {kickolduser: true, chardelay: false}",
    )
    arguments = [word for line in lines for word in ("-Y", line)]
    process = await asyncio.create_subprocess_exec(SER2NET, "-n", "-u", *arguments)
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
