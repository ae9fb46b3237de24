"""Making an area, a label, `all` or a scene act once on each display, in good order.

Home Assistant calls every entity that an action covers, side by side and under one
context. One display can be behind several of them: its media player, its remote, its
settings, All displays and any walls. Calls that overlap in this way form a `Batch`:

1. A call waits for those that come earlier in `_ORDER` on the same displays. A scene's
   picture mode would otherwise undo its backlight.
2. Where calls give one display different values, the entity with the fewest displays
   wins. So a display keeps its own volume in a scene that also holds All displays.
3. Where they agree, the entity with the most displays does the work, because it may
   need only one frame.

Calls that follow one another, such as the steps of a script, never affect each other.
"""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from math import inf
from typing import Final

from homeassistant.core import Context, HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..lg.display.display import INFLUENTIAL, Display

# What a call can change, beside the rows of a profile.
POWER: Final = "power"
VOLUME_STEP: Final = "volume_step"

# Switching on comes first. All other settings follow these, and switching off is last.
# The media player's own are in the order in which a scene restores them.
_ORDER = (
    POWER,
    "source",
    "sound_mode",
    *sorted(INFLUENTIAL - {"source", "sound_mode"}),
    "volume",
    "mute",
)
# The calls of one action arrive within this many turns of the event loop.
_TURNS = 8

type Work = Callable[[Sequence[Display]], Awaitable[None]]


@dataclass(eq=False)
class Call:
    """What one entity was asked to do. A scene has one `caller` task per entity."""

    entity_id: str
    caller: asyncio.Task[object] | None
    key: str
    value: object
    displays: Sequence[Display]
    share: set[Display] | None = None  # those that it acts on, once that is decided
    began: int = 0
    ended: float = inf
    done: asyncio.Event = field(default_factory=asyncio.Event)

    @property
    def switches_off(self) -> bool:
        """Whether the call turns its displays off."""
        return self.key == POWER and not self.value

    @property
    def rank(self) -> int:
        """The call's place in the order."""
        if self.switches_off:
            return len(_ORDER) + 1
        return _ORDER.index(self.key) if self.key in _ORDER else len(_ORDER)


class Batch:
    """The calls that are under way together under one context."""

    def __init__(self) -> None:
        """Start with no calls."""
        self.running = 0
        self.callers: dict[object, int] = {}  # when each made its first call
        self._calls: defaultdict[Display, list[Call]] = defaultdict(list)
        self._clock = count()

    async def run(self, call: Call, work: Work) -> None:
        """Do a call's share of the work in its turn, and wait for the other shares."""
        call.began = next(self._clock)
        self.callers.setdefault(call.caller, call.began)
        for display in call.displays:
            self._calls[display].append(call)
        self.running += 1
        try:
            await _let_others_arrive()
            while earlier := self._earlier(call):
                await earlier.done.wait()
                await _let_others_arrive()
            owners = {display: self._owner(call, display) for display in call.displays}
            call.share = {display for display in owners if owners[display] is call}
            if call.share:
                await work([d for d in call.displays if d in call.share])
            # Only for wider or older calls, so that no two wait for each other.
            for owner in set(owners.values()):
                if owner.rank == call.rank and _breadth(owner) > _breadth(call):
                    await owner.done.wait()
        finally:
            self.running -= 1
            call.ended = next(self._clock)
            call.done.set()

    def _others(self, call: Call, display: Display) -> Iterator[Call]:
        """Yield what other entities were asked about a display at the same time."""
        for other in self._calls[display]:
            if (
                other.entity_id != call.entity_id
                and other.caller is not call.caller
                and other.ended > self.callers[call.caller]
            ):
                yield other

    def _earlier(self, call: Call) -> Call | None:
        """Return a call that has to end before this one starts."""
        for display in call.displays:
            for other in self._others(call, display):
                if other.rank < call.rank and not other.done.is_set():
                    return other
        return None

    def _owner(self, call: Call, display: Display) -> Call:
        """Return the call that deals with a display."""
        others = list(self._others(call, display))
        if call.key != POWER:  # a display that is told to go off needs nothing else
            for other in others:
                if other.switches_off and len(other.displays) < len(call.displays):
                    return other
        rivals = [call, *(other for other in others if other.key == call.key)]
        narrowest = min(rivals, key=_breadth)
        agreeing = [rival for rival in rivals if rival.value == narrowest.value]
        for rival in agreeing:
            if rival.share and display in rival.share:
                return rival
        undecided = (rival for rival in agreeing if rival.share is None)
        return max(undecided, key=_breadth, default=narrowest)


_BATCHES: HassKey[dict[str, Batch]] = HassKey(f"{DOMAIN}_batches")


async def async_run_once(
    hass: HomeAssistant, context: Context, call: Call, work: Work
) -> None:
    """Run `work` on those of a call's displays that no other entity deals with."""
    batches = hass.data.setdefault(_BATCHES, {})
    batch = batches.get(context.id)
    if not batch or not (batch.running or call.caller in batch.callers):
        batch = batches[context.id] = Batch()

    def forget() -> None:
        if batches.get(context.id) is batch and not batch.running:
            del batches[context.id]

    try:
        await batch.run(call, work)
    finally:
        _after_turns(hass.loop, _TURNS, forget)  # a scene may have a next step


def _breadth(call: Call) -> tuple[int, int]:
    return len(call.displays), -call.began


async def _let_others_arrive() -> None:
    for _ in range(_TURNS):
        await asyncio.sleep(0)


def _after_turns(
    loop: asyncio.AbstractEventLoop, turns: int, action: Callable[[], None]
) -> None:
    if turns:
        loop.call_soon(_after_turns, loop, turns - 1, action)
    else:
        action()
