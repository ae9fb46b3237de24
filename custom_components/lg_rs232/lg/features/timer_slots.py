"""The timer slots of a display, on the wire.

Displays differ on where a new timer lands and on what moves when one is deleted, and an
on-timer's input lives in a list of its own that can only be pushed at the top. So
nothing here assumes an order: each step starts from what the display reports.
"""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import time

from ..display.display import Display
from ..display.timetable import POWER_OFF, POWER_ON, REPEATS, Timer
from ..errors import LgError, NoReplyError, RefusedError
from ..frames import Kind, Request
from ..line.jobs import Priority

_COMMANDS = {POWER_ON: "fd", POWER_OFF: "fe"}
_INPUTS = "fu"
_READ_SLOT = 0xF0
_DELETE_SLOT = 0xE0  # slot 0 is all of them
_PASSES = 3  # a lost request or acknowledgement is made good in the next pass


async def read(display: Display, kind: str, priority: Priority) -> list[Timer]:
    """Return the timers of one kind. NG and silence mean an empty slot."""
    slots = range(1, display.require_profile().timer_slots + 1)
    await display.check_attentive(priority)
    contents = await read_slots(display, _COMMANDS[kind], slots, 3, priority)
    timers = [
        Timer(kind, REPEATS[data[0] - 1], time(data[1], data[2]), slot=slot)
        for slot, data in contents.items()
        if 1 <= data[0] <= len(REPEATS) and data[1] < 24 and data[2] < 60
    ]
    if kind == POWER_ON:
        inputs = await _read_inputs(display, [timer.slot for timer in timers], priority)
        timers = [replace(timer, source=inputs.get(timer.slot)) for timer in timers]
    await display.check_attentive(priority)
    return timers


def matches(held: Sequence[Timer], wanted: Sequence[Timer]) -> bool:
    """Whether the lists are equal. A wanted timer with no source takes any."""
    sources = {timer.when: timer.source for timer in wanted}
    return sorted(t.when for t in held) == sorted(t.when for t in wanted) and all(
        sources[timer.when] in (None, timer.source) for timer in held
    )


async def write(
    display: Display, kind: str, held: list[Timer], wanted: Sequence[Timer]
) -> list[Timer]:
    """Change one kind's list from `held` to `wanted`, and return it as read back."""
    before = held
    for _ in range(_PASSES):
        if await _write_times(display, kind, held, wanted):
            held = await read(display, kind, Priority.ACTION)
        wanted = _without_leftovers(display, wanted, before, held)
        if matches(held, wanted):
            break
        untimed = [replace(timer, source=None) for timer in wanted]
        if matches(held, untimed) and not matches(held, wanted):
            await _write_inputs(display, held, wanted)
            held = await read(display, kind, Priority.ACTION)
    if not matches(held, wanted):
        raise LgError("read_back_differs")
    return held


def _without_leftovers(
    display: Display, wanted: Sequence[Timer], before: list[Timer], held: list[Timer]
) -> Sequence[Timer]:
    """Name the missing sources, if a timer with none has got another timer's input.

    No command clears an input, so the present one is the nearest thing to none.
    """
    present = _present_input(display)
    earlier = {timer.when: timer.source for timer in before}
    fair = {t.when: earlier.get(t.when) or present for t in wanted if not t.source}
    if any(t.source not in (None, fair[t.when]) for t in held if t.when in fair):
        return [replace(t, source=fair.get(t.when, t.source)) for t in wanted]
    return wanted


async def _write_times(
    display: Display, kind: str, held: list[Timer], wanted: Sequence[Timer]
) -> bool:
    """Delete and add timers, and return whether there was anything to do."""
    missing, surplus = list(wanted), []
    for timer in held:
        if twin := next((t for t in missing if t.when == timer.when), None):
            missing.remove(twin)
        else:
            surplus.append(timer.slot)
    if len(surplus) == len(held) > 1:
        surplus = [0]
    command = _COMMANDS[kind]
    for slot in reversed(surplus):  # from the bottom, so that the others stay put
        await _edit(display, f"{command} {_DELETE_SLOT + slot:02x}", 0xFF, 0xFF)
    for timer in missing:
        repeat = REPEATS.index(timer.repeat) + 1
        await _edit(display, command, repeat, timer.time.hour, timer.time.minute)
    return bool(surplus or missing)


async def _write_inputs(
    display: Display, held: list[Timer], wanted: Sequence[Timer]
) -> None:
    """Push the fewest inputs that bring each one level with its timer."""
    sources = {timer.when: timer.source for timer in wanted}
    needed = {t.slot: code for t in held if (code := sources[t.when]) is not None}
    slots = range(1, max(needed) + 1)
    present = await _read_inputs(display, slots, Priority.ACTION)
    pushes = next(
        count
        for count in range(len(slots) + 1)
        if all(
            slot <= count or present.get(slot - count) == needed[slot]
            for slot in needed
        )
    )
    for slot in range(pushes, 0, -1):
        # A timer with no source cannot be skipped: it gets the present input.
        code = needed.get(slot) or _present_input(display) or needed[slots[-1]]
        await _edit(display, _INPUTS, code)


def _present_input(display: Display) -> int | None:
    name = display.sources.name_for(display.values.get("source"))
    return input_code(display, name) if name in display.sources.names else None


def input_code(display: Display, name: str) -> int:
    """Return a source's code for an on-timer, which the manual gives as the PC one."""
    source = display.sources.find(name)
    code = display.sources.codes_for(source)[0]
    if source.pc_codes and code in source.codes:
        return source.pc_codes[source.codes.index(code)]
    return code


async def _edit(display: Display, address: str, *data: int) -> None:
    request = Request.write(display.set_id, address, *data, kind=Kind.EVENT)
    with suppress(NoReplyError):  # reading back shows whether it arrived
        await display.ask(request)


async def _read_inputs(
    display: Display, slots: Sequence[int], priority: Priority
) -> dict[int, int]:
    contents = await read_slots(display, _INPUTS, slots, 1, priority)
    return {slot: data[0] for slot, data in contents.items() if 0 < data[0] < 0xFF}


async def read_slots(
    display: Display,
    command: str,
    slots: Sequence[int],
    length: int,
    priority: Priority,
) -> dict[int, bytes]:
    """Read slots side by side, because an empty one may answer with silence."""

    async def read_slot(slot: int) -> bytes:
        request = Request(
            display.set_id,
            f"{command} {_READ_SLOT + slot:02x}",
            "ff ff" if length > 1 else "ff",
            Kind.READ,
            range(2 * length, 2 * length + 3, 2),
            slot=length > 1,
        )
        with suppress(NoReplyError, RefusedError):
            answer = await display.ask(request, priority)
            return bytes.fromhex(answer.payload)[-length:]
        return b""

    contents = await asyncio.gather(*map(read_slot, slots))
    return {slot: data for slot, data in zip(slots, contents, strict=True) if data}
