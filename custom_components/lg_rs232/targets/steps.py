"""Which entity writes to a display that several entities of one call cover.

A display can be behind its media player, its remote, All displays and any walls. What
a call asks of one entity is a `Step`. For each display:

- Where steps disagree, as those of a toggle may, the entity with the fewest displays
  decides. So a display keeps its own volume in a scene that also holds its wall.
- Of the steps that agree with that entity, the one with the most displays writes,
  because it may need only one frame.
"""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Final

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_MEDIA_VOLUME_LEVEL,
    ATTR_MEDIA_VOLUME_MUTED,
    ATTR_SOUND_MODE,
)
from homeassistant.helpers import config_validation as cv

from ..lg.display.display import INFLUENTIAL, Display

# What a step can change, beside the settings of a profile.
POWER: Final = "power"
VOLUME_STEP: Final = "volume_step"

# Switching on comes first. All other settings follow these, and switching off is last.
# The source and the sound mode are in the order in which Home Assistant restores them.
_ORDER = (
    POWER,
    "source",
    "sound_mode",
    "layout",
    *sorted(INFLUENTIAL - {"source", "sound_mode"}),
)

# A media player's setting and its value, by the name of the field or the attribute.
PLAYER_FIELDS: Mapping[str, tuple[str, Callable[[Any], object]]] = {
    ATTR_INPUT_SOURCE: ("source", str),
    ATTR_SOUND_MODE: ("sound_mode", str),
    ATTR_MEDIA_VOLUME_LEVEL: ("volume", lambda level: round(float(level) * 100)),
    ATTR_MEDIA_VOLUME_MUTED: ("mute", cv.boolean),
}

# Home Assistant calls the entities soon after it announces a call, or never if it skips
# or refuses them. The time is generous, so that a stalled loop loses no target.
ANNOUNCEMENT_LIFETIME: Final = 30.0

type Work = Callable[[Sequence[Display]], Awaitable[None]]

_numbers = count()


@dataclass(eq=False)
class Step:
    """What a call asks of one entity."""

    entity_id: str
    key: str
    value: object
    members: Sequence[str]  # the displays that are meant, as subentry ids
    size: int  # how many displays the entity has in all
    started: asyncio.Event = field(default_factory=asyncio.Event)
    done: asyncio.Event = field(default_factory=asyncio.Event)

    @property
    def rank(self) -> int:
        """The place of the step among those for other settings."""
        if self.key == POWER and not self.value:
            return len(_ORDER) + 1
        return _ORDER.index(self.key) if self.key in _ORDER else len(_ORDER)

    def finish(self) -> None:
        """Release the steps that wait for this one."""
        self.started.set()
        self.done.set()


class Call:
    """One thing that a user asked for, with the calls that Home Assistant forwards."""

    def __init__(self, context_id: str) -> None:
        """Give the call a number, so that a later one can win over it."""
        self.context_id = context_id
        self.number = next(_numbers)
        self.steps_by_member: defaultdict[str, list[Step]] = defaultdict(list)
        self._taken: set[tuple[str, str]] = set()

    def add(self, step: Step) -> None:
        """Make a step known to the others on its displays."""
        for member in step.members:
            self.steps_by_member[member].append(step)

    async def async_take_share(self, step: Step) -> list[str]:
        """Wait for a step's turn, and return the displays that it is to write to."""
        await self._async_wait_for_turn(step)
        share = [m for m in self._wanted(step) if (m, step.key) not in self._taken]
        self._taken.update((member, step.key) for member in share)
        step.started.set()
        return share

    async def async_write(
        self, step: Step, displays: Mapping[str, Display], work: Work
    ) -> None:
        """Carry a step out on its share of the displays."""
        await work(list(displays.values()))

    async def _async_wait_for_turn(self, step: Step) -> None:
        for event in set(self._awaited_by(step)):
            await event.wait()

    def _awaited_by(self, step: Step) -> Iterator[asyncio.Event]:
        """Let larger groups that agree with a step take their displays first."""
        for member in self._wanted(step):
            for other in self.steps_by_member[member]:
                agrees = (other.key, other.value) == (step.key, step.value)
                if agrees and other.size > step.size:
                    yield other.started

    def _wanted(self, step: Step) -> list[str]:
        """Return the displays for which no smaller entity asks something else."""
        return [
            member
            for member in step.members
            if self._deciding(member, step.key).value == step.value
        ]

    def _deciding(self, member: str, key: str) -> Step:
        steps = (step for step in self.steps_by_member[member] if step.key == key)
        return min(steps, key=lambda step: step.size)
