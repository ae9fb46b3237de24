"""Several displays on one line, some of them missing."""

import asyncio
from collections.abc import AsyncIterator
from time import monotonic

from .bench import act_at_random, new_bench
from .figures import Figure, percentile

UNPLUGGED = (3, 7, 11, 16)
PRESENT = (1, 2, 3, 7, 11, 12, 19, 24, 25)
WINDOW = 60


async def unplugged() -> AsyncIterator[Figure]:
    """Run a chain of 16 with 4 unplugged, beside a chain of just the other 12."""
    async with new_bench() as bench:
        sixteen, twelve = await bench.add_ours(16), await bench.add_ours(12)
        chain = sixteen[0].chain
        await asyncio.sleep(20)  # to learn the reply times at 9600 baud
        for set_id in UNPLUGGED:
            chain[set_id].faults.unplugged = True
        await asyncio.sleep(20)

        chains = (chain, twelve[0].chain)
        for each in chains:
            each.log.clear()
        await asyncio.sleep(WINDOW)
        with_dead, without = (sum(bool(e.reply) for e in c.log) for c in chains)
        measure = "Those 4 slow the polling of the rest by"
        slowed = Figure(measure, 100 * (without / with_dead - 1), "%", 25)

        live = [player for player in sixteen if player.display.set_id not in UNPLUGGED]
        timings = [returned for _, returned in await act_at_random(live, 200)]
        measure = "Action on a chain of 16, 4 unplugged: 95th percentile"
        yield Figure(measure, percentile(timings, 95), "floors", 4)
        yield slowed


async def search() -> AsyncIterator[Figure]:
    """Search Set IDs 1-25 in the config flow, with replies that take 200 ms."""
    async with new_bench() as bench:
        api, port = bench.instance.api, await bench.plug(PRESENT)
        for display in port.chain.displays.values():
            display.think_time = 0.2 - 19 * 10 / 9600
        form = await api.flow("lg_rs232", {"next_step_id": "serial"})
        start = monotonic()
        menu = await api.continue_flow(form, {"device": port.device, "set_ids": "1-25"})
        yield Figure("Searching Set IDs 1-25, 9 present", monotonic() - start, "s", 8)
        entry = await api.continue_flow(menu, {"next_step_id": "add_found"})
        missed = len(PRESENT) - entry["result"]["num_subentries"]
        yield Figure("Of those 9, not found", missed, "displays", 0)
