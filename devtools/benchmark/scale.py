"""Hundreds of displays on one line."""

import asyncio
from collections.abc import AsyncIterator
import os
from pathlib import Path
import random
from time import monotonic

from .bench import Bench, Player, new_bench
from .figures import FLOOR, Figure

WALL = 225
WINDOW = 60


def _memory(bench: Bench) -> float:
    """Return Home Assistant's resident memory in MB."""
    pages = Path(f"/proc/{bench.instance.process.pid}/statm").read_text().split()[1]
    return int(pages) * os.sysconf("SC_PAGE_SIZE") / 1e6


def _cpu_seconds(bench: Bench) -> float:
    fields = Path(f"/proc/{bench.instance.process.pid}/stat").read_text().split()
    return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")


async def cpu_percent(bench: Bench) -> float:
    """Return the share of a core that Home Assistant takes in the next minute."""
    before = _cpu_seconds(bench)
    await asyncio.sleep(WINDOW)
    return 100 * (_cpu_seconds(bench) - before) / WINDOW


async def restart(bench: Bench, players: list[Player]) -> tuple[float, float]:
    """Restart, and return the seconds that our set-up took and the memory in use."""
    await bench.instance.restart()
    for player in players:
        player.api = bench.instance.api
    await asyncio.sleep(30)
    timings = await bench.instance.api.send("integration/setup_info")
    (seconds,) = (t["seconds"] for t in timings if t["domain"] == "lg_rs232")
    return seconds, _memory(bench)


async def _footprint(count: int) -> tuple[float, float]:
    async with new_bench() as bench:
        return await restart(bench, await bench.add_ours(count))


async def _switch_off_and_wait(player: Player) -> float:
    await asyncio.sleep(random.uniform(0, 30))
    player.display.switch(False)
    start = monotonic()
    await player.api.until(lambda: player.api.state(player.entity_id) == "off")
    return (monotonic() - start) / FLOOR


async def wall() -> AsyncIterator[Figure]:
    """Restart with a wall of 225 that is on, so that the line is never idle."""
    _, base = await _footprint(1)
    async with new_bench() as bench:
        players = await bench.add_ours(WALL)
        await restart(bench, players)
        load = await cpu_percent(bench)
        memory = (_memory(bench) - base) / (WALL - 1)

        waits = await asyncio.gather(*map(_switch_off_and_wait, players[::3]))
        measure = "225 displays, a power change is seen: worst"
        yield Figure(measure, max(waits) / WALL, "x 225 floors", 1.5)
        yield Figure("225 displays, CPU", load, "% of a core", 5)
        yield Figure("225 displays, memory per display", memory, "MB", 1)


async def growth() -> AsyncIterator[Figure]:
    """Restart with 1 display, with 25 and with 250."""
    _, base = await _footprint(1)
    few_seconds, few = await _footprint(25)
    many_seconds, many = await _footprint(250)
    yield Figure("Set-up time with 25 displays", few_seconds, "s")
    yield Figure("Set-up time with 250 displays", many_seconds, "s", 10 * few_seconds)
    yield Figure("Memory per display from 1 to 25", (few - base) / 24, "MB", 1)
    yield Figure("Memory per display from 25 to 250", (many - few) / 225, "MB", 1)
