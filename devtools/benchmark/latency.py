"""How soon an action or a change gets through, beside the built-in integration."""

import asyncio
from collections.abc import AsyncIterator
import random
from statistics import median
from time import monotonic

from simulator import Chain

from .bench import Player, act_at_random, every_setting_read, new_bench
from .figures import FLOOR, Figure, percentile

ACTIONS = 200
DRAGS = 10
REMOTE_CHANGES = 25
NOISE = 0.05  # floors: two ticks of the event loop's timer


async def one_display() -> AsyncIterator[Figure]:
    """Give each integration a TV on a pty of its own, in one Home Assistant."""
    async with new_bench() as bench:
        both = [(await bench.add_ours(1, "tv"))[0], await bench.add_built_in()]
        ours, theirs = await asyncio.gather(
            *(act_at_random([p], ACTIONS) for p in both)
        )
        for name, which, limit in (("median", 50, 1.3), ("95th percentile", 95, 2.5)):
            mine, other = (
                percentile([t for _, t in ts], which) for ts in (ours, theirs)
            )
            yield Figure(
                f"Action returns, confirmed: {name}", mine, "floors", limit, other
            )
        mine, other = (median(t for t, _ in timings) for timings in (ours, theirs))
        measure = "The write reaches the display: median"
        yield Figure(measure, mine, "floors", other + NOISE, other)

        mine, other = [max([await _drag(p) for _ in range(DRAGS)]) for p in both]
        yield Figure("Last of 50 slider moves lands: worst", mine, "floors", 3, other)

        mine, other = await asyncio.gather(*map(_use_remote, both))
        yield Figure("A change by the IR remote is seen: worst", mine, "s", 2.2, other)


async def nine_displays() -> AsyncIterator[Figure]:
    """Use each display's remote on a new chain, while its settings are being found."""
    for name, gateway in (("on a pty", False), ("behind ser2net", True)):
        async with new_bench() as bench:
            port, start = await bench.plug(range(1, 10)), monotonic()
            players = await bench.add_new(port, gateway=gateway)

            async def search(chain: Chain = port.chain, start: float = start) -> float:
                await every_setting_read(chain)
                return monotonic() - start

            searching = asyncio.create_task(search())
            waits = await asyncio.gather(*map(_use_remote, players))
            measure = f"9 new displays {name}"
            yield Figure(f"{measure}, a change is seen: worst", max(waits), "s", 3)
            yield Figure(f"{measure}, every setting found", await searching, "s", 150)


async def many_hubs() -> AsyncIterator[Figure]:
    """Act on one of 50 hubs, while all of them poll."""
    async with new_bench() as bench:
        hubs = await asyncio.gather(*(bench.add_ours(1, "tv") for _ in range(50)))
        timings = [t for _, t in await act_at_random([p for (p,) in hubs], ACTIONS)]
        for name, which, limit in (("median", 50, 1.3), ("95th percentile", 95, 2.5)):
            measure = f"50 hubs of one display, action: {name}"
            yield Figure(measure, percentile(timings, which), "floors", limit)


async def _drag(player: Player) -> float:
    """Return the floors from the last move until the display has its value."""
    await player.set_volume(0)
    await asyncio.sleep(random.uniform(0.2, 1))
    moves = []
    for volume in range(51, 101):
        await asyncio.sleep(0.01)
        moves.append(asyncio.create_task(player.set_volume(volume)))
    *_, (arrived, _) = await asyncio.gather(*moves)
    assert player.display.values["kf"] == 100
    return arrived


async def _use_remote(player: Player) -> float:
    """Change the volume just after a poll has read it, which is the worst moment."""
    waits = []
    for _ in range(REMOTE_CHANGES):
        await asyncio.sleep(random.uniform(0, FLOOR))
        player.display.values["kf"], start = player.another_volume(), monotonic()
        await player.shows_volume()
        waits.append(monotonic() - start)
    return max(waits)
