"""How soon a set that has just been added can be used."""

from collections.abc import AsyncIterator
from time import monotonic

from .bench import new_bench
from .figures import Figure

# Whether the set ignores the reads that it lacks, and the two targets in seconds.
KINDS = {"ignores": (True, 3, 15), "refuses": (False, 2, 3)}


async def new_set() -> AsyncIterator[Figure]:
    """Add a TV, and select a source as soon as its volume shows."""
    for kind, (is_silent, volume_limit, source_limit) in KINDS.items():
        async with new_bench() as bench:
            await bench.add_ours(
                1, "tv"
            )  # which loads the platforms, as in a real home
            port = await bench.plug([1], "tv")
            port.chain[1].faults.silent_in_place_of_ng = is_silent
            start = monotonic()
            (player,) = await bench.add_new(port)
            measure = f"A new set that {kind} unknown reads"
            yield Figure(
                f"{measure}: volume shown", monotonic() - start, "s", volume_limit
            )
            await player.api.call(
                "media_player.select_source",
                entity_id=player.entity_id,
                source="HDMI 2",
            )
            took = monotonic() - start
            yield Figure(f"{measure}: first source selected", took, "s", source_limit)
