"""Blinking a display, so that an installer can tell which one it is."""

import asyncio
from contextlib import suppress

from ..display.display import Display
from ..errors import LgError, RefusedError, UnfinishedError
from .change import change, or_undo

BLINKS = 2
BLINK_TIME = 0.5
RESTORE_TRIES = 4


async def blink(display: Display) -> None:
    """Blink the screen. It ends as it began, also if the caller is cancelled."""
    await change([display], lambda: _blink(display), needs="screen_off")


async def _blink(display: Display) -> None:
    # A TV has two kinds of blank screen, which only its screen mute tells apart.
    key, lit, blank = (
        ("screen_mute", "off", "all")
        if "screen_mute" in display.settings
        else ("screen_off", False, True)
    )
    if (before := await display.read(key)) is None:
        raise LgError("unreadable_reply")

    async def flash() -> None:
        for value in (blank if before == lit else lit, before) * BLINKS:
            await display.write(key, value)
            await asyncio.sleep(BLINK_TIME)

    async def undo(error: LgError) -> LgError | None:
        if isinstance(error, RefusedError) and display.values[key] == before:
            return None
        for _ in range(RESTORE_TRIES):
            with suppress(LgError):
                await display.write(key, before)
                return None
            await asyncio.sleep(BLINK_TIME)
        return UnfinishedError("identify_unfinished")

    await or_undo(display, flash(), undo)
