"""Walls of 25 and of 225 that have just been added, on a line at its real speed."""

from collections.abc import AsyncIterator, Mapping
from time import monotonic
from typing import Any

from .bench import new_bench
from .figures import Figure
from .freshness import Wall


async def _measure(count: int) -> AsyncIterator[Figure]:
    async with new_bench() as bench:
        api, port = bench.instance.api, await bench.plug(range(1, count + 1))

        def states(entity_id: str) -> tuple[str, Mapping[str, Any]] | None:
            state = api.states.get(entity_id)
            return (state["state"], state["attributes"]) if state else None

        await api.add_hub(port.device, f"1-{count}")
        async for figure in Wall(port.chain, states, monotonic()).figures():
            yield figure


def fresh_25() -> AsyncIterator[Figure]:
    """Measure how fresh a wall of 25 is."""
    return _measure(25)


def fresh_225() -> AsyncIterator[Figure]:
    """Measure how fresh a wall of 225 is."""
    return _measure(225)
