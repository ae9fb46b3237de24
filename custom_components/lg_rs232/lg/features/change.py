"""A change of several steps, which must never be left half done."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from contextlib import AsyncExitStack

from ..display.display import Display
from ..errors import LgError

RECONNECT_WAIT = 6.0

# The displays that each running change holds.
_LOCKED: dict[object, set[Display]] = {}


async def change[T](
    displays: Collection[Display],
    work: Callable[[], Awaitable[T]],
    *,
    needs: str | None = None,
) -> T:
    """Wait until the displays can take the row that the work `needs`, and do the work.

    Other changes to these displays wait meanwhile. The work goes on to its end even if
    the caller is cancelled, and none of the displays' lines closes before then.
    """
    if needs:
        for display in displays:
            await display.ready_for(needs)
    if _LOCKED.get(asyncio.current_task(), set()).issuperset(displays):
        return await work()  # it is one step of a larger change

    async def locked() -> T:
        async with AsyncExitStack() as stack:
            for display in sorted(displays, key=id):  # one order prevents deadlock
                await stack.enter_async_context(display.editing)
            _LOCKED[asyncio.current_task()] = set(displays)
            try:
                return await work()
            finally:
                del _LOCKED[asyncio.current_task()]

    first, *others = dict.fromkeys(display.line.tasks for display in displays)
    return await first.finish(locked(), also_holding=others)


async def or_undo[T](
    display: Display,
    work: Awaitable[T],
    undo: Callable[[LgError], Awaitable[LgError | None]],
) -> T:
    """Do the steps of a change. If one fails, undo them once the line is back.

    `undo` gets the error, and may return one that says what the display holds now.
    """
    try:
        return await work
    except LgError as err:
        await display.line.link.wait_until_open(RECONNECT_WAIT)
        if (outcome := await undo(err)) and outcome is not err:
            raise outcome from err
        raise
