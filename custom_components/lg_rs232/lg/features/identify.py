"""Blinking a display, so that an installer can tell which one it is."""

import asyncio

from ..display.display import Display
from ..errors import LgError, RefusedError, UnfinishedError
from ..profiles.settings import Value

BLINKS = 2
BLINK_TIME = 0.5
RESTORE_TRIES = 4
RESTORE_PAUSE = 2.0  # long enough, over all tries, for a dropped line to come back


async def blink(display: Display) -> None:
    """Blink the screen. It ends as it began, also if the caller is cancelled."""
    await display.ready_for("screen_off")
    await display.line.tasks.finish(_blink(display))


async def _blink(display: Display) -> None:
    # A TV has two kinds of blank screen, which only its screen mute tells apart.
    key, lit, blank = (
        ("screen_mute", "off", "all")
        if "screen_mute" in display.settings
        else ("screen_off", False, True)
    )
    async with display.editing:
        if (before := await display.read(key)) is None:
            raise LgError("unreadable_reply")
        other = blank if before == lit else lit
        for _ in range(BLINKS):
            try:
                await display.write(key, other)
                await asyncio.sleep(BLINK_TIME)
            except RefusedError:
                raise  # so nothing has changed
            except LgError:
                await _restore(display, key, before)
                raise
            await _restore(display, key, before)
            await asyncio.sleep(BLINK_TIME)


async def _restore(display: Display, key: str, value: Value) -> None:
    for tries_left in reversed(range(RESTORE_TRIES)):
        try:
            await display.write(key, value)
        except LgError as err:
            if not tries_left:
                raise UnfinishedError("identify_unfinished") from err
            await asyncio.sleep(RESTORE_PAUSE)
        else:
            return
