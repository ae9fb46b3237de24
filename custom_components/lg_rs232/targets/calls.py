"""Carrying out the calls on our entities, which may overlap."""

import asyncio
from collections.abc import Collection, Mapping, Sequence

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..lg.display.display import Display
from .announcements import Announcements
from .scenes import Scene
from .steps import VOLUME_STEP, Call, Step, Work


class Calls:
    """Has each display that a call means written to once, and the later call win."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start following the calls."""
        self.announcements = Announcements(hass)
        self._under_way: dict[Step, Call] = {}
        # The last step to start, by display and key.
        self._newest: dict[tuple[str, str], tuple[Call, Step]] = {}

    async def async_run(
        self,
        context_id: str,
        entity_id: str,
        displays: Mapping[str, Display],
        change: tuple[str, object],
        work: Work,
    ) -> None:
        """Run `work` on those of an entity's displays that its call leaves to it."""
        call, step = await self.announcements.async_step_for(
            context_id, entity_id, list(displays), change
        )
        try:
            if not isinstance(call, Scene):
                await self._async_line_up(call, step)
            share = await call.async_take_share(step)
            share, repeated = self._give_way(call, step, share)
            if mine := {m: displays[m] for m in share if m in displays}:
                await call.async_write(step, mine, work)
        finally:
            step.finish()
            self._under_way.pop(step, None)
            if isinstance(call, Scene):
                call.keep_open()
        for other in repeated:
            await other.done.wait()

    async def async_wait_for_earlier(
        self, context_id: str, members: Collection[str]
    ) -> None:
        """Wait until a script's earlier steps on some displays are done.

        This is for work that is no `Step`, such as a key or one of our own actions.
        """
        number = Call(context_id).number
        if self.announcements.expects_steps(context_id):
            await asyncio.sleep(0)  # for the entities that a group helper is calling
        for step, call in list(self._under_way.items()):
            if (
                call.context_id == context_id
                and call.number < number
                and not set(step.members).isdisjoint(members)
            ):
                await step.done.wait()

    async def _async_line_up(self, call: Call, step: Step) -> None:
        """Start after the steps beside this one that come earlier on its displays.

        A group helper and a parallel branch do not wait for their calls, so a script's
        power-on and its change of source can arrive together, in either order.
        """
        self._under_way[step] = call
        await asyncio.sleep(0)  # for the entities that are called side by side
        for other, other_call in list(self._under_way.items()):
            if (
                other_call is not call
                and other_call.context_id == call.context_id
                and (other.rank, other_call.number) < (step.rank, call.number)
                and not set(other.members).isdisjoint(step.members)
            ):
                await other.started.wait()

    def _give_way(
        self, call: Call, step: Step, members: Sequence[str]
    ) -> tuple[list[str], set[Step]]:
        """Return the displays to write to, and the steps that are writing the same.

        A later call wins, whichever reaches its entity first. An intent makes one call
        for each entity, so those are merged while they overlap. Volume steps all count.
        """
        if step.key == VOLUME_STEP:
            return list(members), set()
        share, repeated = [], set()
        for member in members:
            other_call, other = self._newest.get((member, step.key), (call, step))
            if other_call.number > call.number:
                continue
            is_beside = other is not step and other_call.context_id == call.context_id
            if is_beside and other.value == step.value and not other.done.is_set():
                repeated.add(other)
                self._newest[member, step.key] = call, other
            else:
                share.append(member)
                self._newest[member, step.key] = call, step
        return share, repeated


_CALLS: HassKey[Calls] = HassKey(f"{DOMAIN}_calls")


@callback
@singleton(_CALLS)
def async_get_calls(hass: HomeAssistant) -> Calls:
    """Return the calls, which all entities share."""
    return Calls(hass)
