"""The two switches that make a display's on-timers and off-timers apply.

Many models have none. Their timers always apply, once the clock is set.
"""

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
            if SWITCHES[kind] in display.features:
                raise
    always = False
    if len(states) < len(KINDS):
        always = not switches and await clock.is_set(display, priority)
        await display.check_attentive(priority)
    return frozenset(kind for kind in KINDS if states.get(kind, always))


async def write(
    display: Display, enabled: frozenset[str], wanted: frozenset[str]
) -> frozenset[str]:
    """Set the switches that the display has, and return the kinds that then apply."""
    switches = display.require("timers", Timers).switches
    for kind in sorted(enabled ^ wanted):
        if switches or SWITCHES[kind] in display.features:
            try:
                await display.write(SWITCHES[kind], kind in wanted)
            except RefusedError:
                if switches:
                    raise
            else:
                enabled ^= {kind}
    return enabled


async def _check_has_slots(display: Display, priority: Priority) -> None:
    request = Request(display.set_id, *_WEEKDAY_MASK, Kind.READ, ANY_SIZE)
    with suppress(NoReplyError):
        if (await display.line.ask(request, priority)).reply.ok:
            raise RefusedError("timers_by_weekday")
