"""The CPU that a full line takes, beside an earlier release in the same run."""

import asyncio
from collections.abc import AsyncIterator
from io import BytesIO
from pathlib import Path
import subprocess
import tarfile
from tempfile import TemporaryDirectory

from ..instance import INTEGRATION, ROOT
from .bench import new_bench
from .figures import Figure
from .scale import cpu_percent, restart

RELEASE = "6c11c32"
TARGET = 0.7


def _unpack_release(folder: Path) -> Path:
    path = INTEGRATION.relative_to(ROOT)
    archive = subprocess.check_output(["git", "archive", RELEASE, path], cwd=ROOT)
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder / path


async def _measure(integration: Path, count: int, together: asyncio.Barrier) -> float:
    async with new_bench(integration) as bench:
        players = await bench.add_ours(count)
        await together.wait()
        await restart(bench, players)
        return await cpu_percent(bench)


async def cpu() -> AsyncIterator[Figure]:
    """Run both versions side by side, each in a Home Assistant of its own."""
    with TemporaryDirectory() as folder:
        release = _unpack_release(Path(folder))
        for count in (100, 225):
            together = asyncio.Barrier(2)
            ours, theirs = await asyncio.gather(
                *(_measure(each, count, together) for each in (INTEGRATION, release))
            )
            measure = f"{count} displays, CPU: {ours:.2f}% beside {theirs:.2f}%"
            yield Figure(measure, ours / theirs, f"x {RELEASE}", TARGET)
