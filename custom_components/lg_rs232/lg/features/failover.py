"""The order of the inputs that a display falls back on when it loses its signal.

The list is as long as the model has inputs, and on some models it ends with stored
media. So it is read, put in the new order, and written back whole.
"""

from collections.abc import Sequence
from contextlib import suppress

from ..display.display import Display
from ..errors import InvalidInputError, LgError, NoReplyError, RefusedError
from ..frames import Request
from ..profiles.settings import Failover
from ..profiles.sources import Source
from .change import change, or_undo

_MODE, _MANUAL = "failover", "manual"
_REPLY_SIZES = range(2, 33, 2)


def find_sources(display: Display, names: Sequence[str]) -> list[Source]:
    """Return the named sources, or raise if no display could take that order."""
    row = display.require("failover_order", Failover)
    sources = [display.sources.find(name) for name in names]
    for position, (name, source) in enumerate(zip(names, sources, strict=True)):
        if source in sources[:position]:
            raise InvalidInputError("source_repeated", source=name)
        if source.codes[0] in row.storage and position < len(names) - 1:
            raise InvalidInputError("storage_not_last", source=name)
    return sources


async def set_order(display: Display, sources: Sequence[Source]) -> None:
    """Put these inputs first, and switch failover to manual."""

    async def work() -> None:
        if (mode := await display.read(_MODE)) != _MANUAL:
            await display.write(_MODE, _MANUAL)  # the list can be reached only then

        async def undo(_error: LgError) -> None:
            if mode not in (_MANUAL, None):
                with suppress(LgError):
                    await display.write(_MODE, mode)

        await or_undo(display, _write(display, sources), undo)

    await change([display], work, needs="failover_order")


async def _write(display: Display, sources: Sequence[Source]) -> None:
    row = display.require("failover_order", Failover)
    held = await _read(display, row)
    wanted = _reordered(display, row, sources, held)
    if wanted == held:
        return
    try:
        await display.ask(Request.write(display.set_id, row.address, *wanted))
    except RefusedError as err:
        if held and len(wanted) > len(held):
            raise _lacks_source(display, sources, held) from err
        raise
    if held and await _read(display, row) != wanted:
        with suppress(LgError):
            await display.ask(Request.write(display.set_id, row.address, *held))
        raise LgError("read_back_differs")


async def _read(display: Display, row: Failover) -> list[int]:
    """Return the order, or nothing if the display has no such read."""
    request = Request.read(display.set_id, row.address, _REPLY_SIZES)
    try:
        return list(bytes.fromhex((await display.ask(request)).payload).strip(b"\xff"))
    except RefusedError:
        pass
    except NoReplyError:  # as with any list, silence must not pass for an empty one
        if not row.ends_with_storage:  # the manuals of those models give no read
            raise
    await display.check_attentive()
    return []


def _reordered(
    display: Display, row: Failover, sources: Sequence[Source], held: list[int]
) -> list[int]:
    named = [_code(display, source, held) for source in sources]
    inputs = [code for code in dict.fromkeys(named + held) if code not in row.storage]
    held_storage = [code for code in held if code in row.storage]
    named_storage = [code for code in named if code in row.storage]
    if not held and not named_storage:
        if not row.ends_with_storage:
            raise LgError("failover_unreadable")
        return [*inputs, row.storage[0]]
    if held and named_storage and not held_storage:
        name = display.sources.name_of(sources[-1])
        raise InvalidInputError("failover_has_no_storage", source=name)
    return inputs + (named_storage or held_storage)


def _lacks_source(
    display: Display, sources: Sequence[Source], held: Sequence[int]
) -> InvalidInputError:
    lacking = next(s for s in sources if _code(display, s, held) not in held)
    return InvalidInputError(
        "failover_lacks_source",
        source=display.sources.name_of(lacking),
        sources=", ".join(display.sources.name_for(c) or f"{c:02x}" for c in held),
    )


def _code(display: Display, source: Source, held: Sequence[int]) -> int:
    """Return a socket's code in the display's list, or else the one in the manual."""
    usual = source.variant(display.sources.codes_for(source)[0], pc=source.prefers_pc)
    return next((code for code in (usual, *source.all_codes) if code in held), usual)
