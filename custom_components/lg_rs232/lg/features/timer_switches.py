"""The two switches that make a display's on-timers and off-timers apply.

Many models have none. Their timers always apply, once the clock is set.
"""

from collections.abc import Collection
from contextlib import suppress

from ..display.display import Display
from ..display.timetable import KINDS, SWITCHES
from ..errors import NoReplyError, RefusedError
from ..frames import ANY_SIZE, Kind, Request
from ..line.jobs import Priority
from ..profiles.settings import Timers
from . import clock

# Only a Flatron whose timers are by weekday answers this. A slot's frames would mean
# other days to it.
_WEEKDAY_MASK = ("fb", "ff ff")


async def read(display: Display, priority: Priority) -> frozenset[str]:
    """Return the kinds of timer that apply."""
    switches = display.require("timers", Timers).switches
    if switches is False:
        await _check_has_slots(display, priority)
    states: dict[str, object] = {}
    for kind in KINDS if switches is not False else ():
        try:
            states[kind] = await display.read(SWITCHES[kind], priority)
        except RefusedError:
            pass
        except NoReplyError:
            if _has_switch(display, kind):
                raise
    if len(states) < len(KINDS):
        if await clock.is_set(display, priority):
            states |= {k: True for k in KINDS if not _has_switch(display, k)}
        await display.check_attentive(priority)
    return frozenset(kind for kind in KINDS if states.get(kind))


async def write(
    display: Display,
    enabled: frozenset[str],
    wanted: frozenset[str],
    added_to: Collection[str],
) -> frozenset[str]:
    """Set the switches that the display has, and return the kinds that then apply.

    `added_to` are the kinds that have just got a timer.
    """
    on_every_model = display.require("timers", Timers).switches
    for kind in sorted(KINDS):
        switch, on = SWITCHES[kind], kind in wanted
        if _has_switch(display, kind):
            if on == (kind in enabled):
                continue
            try:
                await display.write(switch, on)
            except RefusedError:
                if on_every_model:
                    raise
            else:
                enabled ^= {kind}
        elif on_every_model and kind in added_to:
            # The manual promises no read, so the display may still take the write.
            request = Request.write(
                display.set_id, display.settings[switch].address, on
            )
            with suppress(NoReplyError, RefusedError):
                await display.ask(request)
    return enabled


def _has_switch(display: Display, kind: str) -> bool:
    return SWITCHES[kind] in display.features & display.settings.keys()


async def _check_has_slots(display: Display, priority: Priority) -> None:
    request = Request(display.set_id, *_WEEKDAY_MASK, Kind.READ, ANY_SIZE)
    if await display.ask_if_offered(request, priority):
        raise RefusedError("timers_by_weekday")
