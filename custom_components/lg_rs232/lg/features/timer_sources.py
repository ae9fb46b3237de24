"""The inputs that on-timers start on, on the wire.

They live in a list of their own, in which slot n belongs to the timer in slot n. On
signage that list can only be pushed at the top, and no command clears an entry.
"""

import asyncio
from collections.abc import Collection, Mapping
from contextlib import suppress

from ..display.display import Display
from ..errors import NoReplyError, RefusedError
from ..frames import Kind, Request
from ..line.jobs import Priority
from ..profiles.settings import Timers
from .slots import READ_CODES

_COMMAND = "fu"
# The codes of later slots are also input codes, so a display whose list is shorter
# might take their read for a write.
_LAST_SAFE_SLOT = 15


def input_code(display: Display, name: str) -> int:
    """Return a source's code for an on-timer, which the manual gives as the PC one."""
    source = display.sources.find(name)
    return source.variant(display.sources.codes_for(source)[0], pc=True)


def present_input(display: Display) -> int | None:
    """Return the on-timer code of the source that the display shows."""
    name = display.sources.name_for(display.values.get("source"))
    return input_code(display, name) if name in display.sources.names else None


def same_socket(display: Display, first: int | None, second: int | None) -> bool:
    """Whether two input codes mean the same source."""
    name = display.sources.name_for
    return (name(first) or first) == (name(second) or second)


async def read(
    display: Display, slots: Collection[int], priority: Priority = Priority.ACTION
) -> dict[int, int]:
    """Return the input code of each of these slots that has one."""
    codes: dict[int, int] = {}

    async def read_slot(slot: int) -> None:
        request = Request.read(display.set_id, _address(slot), range(2, 5, 2))
        with suppress(NoReplyError, RefusedError):
            code = bytes.fromhex((await display.ask(request, priority)).payload)[-1]
            if 0 < code < 0xFF:
                codes[slot] = code

    later = [slot for slot in slots if slot > _LAST_SAFE_SLOT]
    first = {min(slot, _LAST_SAFE_SLOT) for slot in slots}
    await asyncio.gather(*map(read_slot, sorted(first)))
    if _LAST_SAFE_SLOT in codes:
        await asyncio.gather(*map(read_slot, later))
    return {slot: codes[slot] for slot in slots if slot in codes}


async def write(
    display: Display,
    held: Mapping[int, int],
    needed: Mapping[int, int],
    optional: Mapping[int, int],
) -> None:
    """Give slots their inputs. One that is optional and refused is no error."""
    wanted = {**optional, **needed}
    if display.require("timers", Timers).sources_by_slot:
        for slot, code in wanted.items():
            if not same_socket(display, held.get(slot), code):
                taken = await _send(display, _address(slot), code)
                if not taken and slot in needed:
                    raise RefusedError
        return

    def fits_after(pushes: int) -> bool:
        return all(
            slot <= pushes or same_socket(display, held.get(slot - pushes), code)
            for slot, code in wanted.items()
        )

    fewest = next(filter(fits_after, range(max(wanted) + 1)))
    for slot in range(fewest, 0, -1):
        # No slot can be skipped, so one that may hold anything gets another's input.
        spare = [] if slot in needed else list((needed or optional).values())[:1]
        own = [wanted[slot]] if slot in wanted else []
        if not await _send(display, _COMMAND, *own, *spare):
            if needed:
                raise RefusedError
            return


def _address(slot: int) -> str:
    return f"{_COMMAND} {READ_CODES[slot - 1]:02x}"


async def _send(display: Display, address: str, *codes: int) -> bool:
    """Send the first input that the display takes, and say if it took one.

    Models differ on which of a socket's codes a timer takes, so each is tried.
    """
    variants = []
    for code in codes:
        source = display.sources.source_for(code)
        variants += [code, *(display.sources.codes_for(source) if source else ())]
    for each in dict.fromkeys(variants):
        request = Request.write(display.set_id, address, each, kind=Kind.EVENT)
        try:
            with suppress(NoReplyError):  # reading back shows whether it arrived
                await display.ask(request)
        except RefusedError:
            continue
        return True
    return False
