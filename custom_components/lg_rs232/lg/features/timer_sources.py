"""The inputs that on-timers start on, on the wire.

They live in a list of their own, in which slot n belongs to the timer in slot n. On
signage that list can only be pushed at the top, and no command clears an entry.
"""

import asyncio
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress

from ..display.display import Display
from ..errors import NoReplyError, RefusedError
from ..frames import Kind, Request
from ..line.jobs import Priority
from ..profiles.settings import Timers
from ..profiles.signage import STORED_MEDIA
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


def all_match(
    display: Display, held: Mapping[int, int], wanted: Mapping[int, int]
) -> bool:
    """Whether each of the wanted slots holds its input."""
    return all(same_socket(display, held.get(n), code) for n, code in wanted.items())


async def read(
    display: Display, slots: Collection[int], priority: Priority = Priority.ACTION
) -> dict[int, int]:
    """Return the input code of each of these slots that has one.

    NG means that it has none. So does silence, unless the slot after it answers.
    """
    found: dict[int, int | None] = {}

    async def read_slots(some: Iterable[int]) -> None:
        some = sorted(set(some) - found.keys())
        codes = await asyncio.gather(*(_read_slot(display, n, priority) for n in some))
        found.update(zip(some, codes, strict=True))

    await read_slots(min(slot, _LAST_SAFE_SLOT) for slot in slots)
    if found.get(_LAST_SAFE_SLOT):
        await read_slots(slots)
    # A slot that does not exist may be refused by a display that is otherwise silent.
    ends = (_LAST_SAFE_SLOT, *display.require("timers", Timers).sizes)
    silent = [n for n, code in found.items() if code is None and n not in ends]
    await read_slots(n + 1 for n in silent)
    if any(found[n + 1] is not None for n in silent):
        raise NoReplyError("no_reply")
    return {slot: code for slot in slots if (code := found.get(slot))}


async def _read_slot(display: Display, slot: int, priority: Priority) -> int | None:
    """Return a slot's input code: 0 if it has none, and None after silence."""
    request = Request.read(display.set_id, _address(slot), range(2, 5, 2))
    try:
        code = bytes.fromhex((await display.ask(request, priority)).payload)[-1]
    except RefusedError:
        return 0
    except NoReplyError:
        return None
    return 0 if code == 0xFF else code


def may_be_read_only(display: Display, code: int) -> bool:
    """Whether a change could move an input that perhaps only the menu can set."""
    if display.require("timers", Timers).sources_by_slot:
        return False
    return code in STORED_MEDIA or not display.sources.source_for(code)


async def push(display: Display, code: int) -> bool:
    """Put an input at the top of the list, and say if the display took it."""
    return await _send(display, _COMMAND, code)


async def write(
    display: Display,
    held: Mapping[int, int],
    needed: Mapping[int, int],
    optional: Mapping[int, int],
) -> None:
    """Give slots their inputs. The display may refuse an optional input."""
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
        # No slot can be skipped, so a slot with no required input gets any valid input.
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
