"""The brightness schedule of webOS signage: backlight levels by time of day."""

from collections.abc import Mapping
from datetime import time

from ..display.display import Display
from ..errors import LgError, UnfinishedError
from ..frames import Kind, Request
from ..line.jobs import Priority
from ..profiles.settings import Command
from . import clock, timer_slots

SLOTS = 6


async def get(display: Display) -> dict[time, int]:
    """Return the backlight level that starts at each time."""
    command = display.require("brightness_schedule", Command).address
    await display.power.listening()
    await display.check_attentive()
    slots = range(1, SLOTS + 1)
    contents = await timer_slots.read_slots(display, command, slots, 3, Priority.ACTION)
    return {
        time(hour, minute): level
        for hour, minute, level in sorted(contents.values())
        if hour < 24 and minute < 60 and level <= 100
    }


async def replace_all(display: Display, levels: Mapping[time, int]) -> None:
    """Make the display hold exactly this schedule, and follow it unless it is empty."""
    await display.line.tasks.finish(_write(display, levels))


async def _write(display: Display, levels: Mapping[time, int]) -> None:
    command = display.require("brightness_schedule", Command).address
    async with display.editing:
        await display.power.listening()
        await clock.ensure_set(display)
        await display.write("brightness_scheduling", True)  # the list needs it on
        steps = [(f"{command} e0", (0xFF, 0xFF))]
        entries = [
            (command, (at.hour, at.minute, level)) for at, level in levels.items()
        ]
        try:
            for address, data in (*steps, *entries):
                await display.ask(
                    Request.write(display.set_id, address, *data, kind=Kind.EVENT)
                )
            if await get(display) != levels:
                raise LgError("read_back_differs")
        except LgError as err:
            raise UnfinishedError("brightness_schedule_unfinished") from err
        if not levels:
            await display.write("brightness_scheduling", False)
