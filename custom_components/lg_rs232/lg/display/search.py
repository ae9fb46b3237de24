"""Finding out which Set IDs answer."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress

from ..errors import NoReplyError
from ..line.jobs import Priority
from ..line.line import ACTION_TIMEOUT, Line
from .power_requests import power_read, says_on

# A search of more Set IDs than this uses a shorter timeout. A late reply still counts,
# because the search goes on while the other Set IDs are asked.
FEW = 9
SEARCH_TIMEOUT = 0.6


async def search(
    line: Line,
    set_ids: Sequence[int],
    on_progress: Callable[[float], None] = lambda _share: None,
) -> dict[int, bool]:
    """Return the displays that answer, and whether each is on."""
    found: dict[int, bool] = {}
    timeout = ACTION_TIMEOUT if len(set_ids) <= FEW else SEARCH_TIMEOUT

    async def ask(set_id: int) -> None:
        with suppress(NoReplyError):
            answer = await line.ask(
                power_read(set_id), Priority.FOLLOW_UP, tries=2, timeout=timeout
            )
            found[set_id] = says_on(answer)

    sent_before = line.traffic.counters.requests
    everyone = asyncio.gather(*map(ask, set_ids))
    try:
        while not everyone.done():
            await asyncio.wait([everyone], timeout=0.25)
            steps = line.traffic.counters.requests - sent_before + len(found)
            on_progress(min(steps / (2 * len(set_ids)), 1))
        await everyone
    finally:
        if everyone.cancel():
            with suppress(asyncio.CancelledError):
                await everyone
    return dict(sorted(found.items()))
