"""Applying a scene in an order that works.

Home Assistant restores a scene with one call for each entity and value, side by side.
But a display takes settings only while it is on, and a new source or picture mode
resets other settings. So the steps are read from the scene before its first call
arrives, and each step waits for those that come earlier on the same displays.
"""

import asyncio
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
import logging
from statistics import fmean
from typing import Any, Final, override

import voluptuous as vol

from homeassistant.components.select import ATTR_OPTIONS
from homeassistant.const import (
    ATTR_STATE,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import DOMAIN as HOMEASSISTANT, HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import async_get_platforms

from ..hub.directory import async_get_directory
from ..lg.display.display import INFLUENTIAL, Display
from ..lg.errors import NoReplyError, RefusedError
from ..lg.features.group import for_each
from .steps import ANNOUNCEMENT_LIFETIME, PLAYER_FIELDS, POWER, Call, Step, Work
from .target import members_of, our_entities

_LOGGER = logging.getLogger(__name__)

# How long a step is waited for that Home Assistant does not call, as after an error.
ARRIVAL_TIMEOUT = 3.0

# A group's media player shows one value for all. While its members differ, it has their
# own values in this attribute, by setting and entity id, and a snapshot keeps those.
ATTR_OWN_VALUES: Final = "own_values"


def summary_of(key: str, values: Mapping[Any, Any]) -> int:
    """Return the volume or the mute that a group shows for those of its members."""
    return all(values.values()) if key == "mute" else round(fmean(values.values()))


def states_of_scenes(
    hass: HomeAssistant, entity_ids: set[str]
) -> Iterator[list[State]]:
    """Yield what each scene holds. Home Assistant has no public way to ask for that."""
    for platform in async_get_platforms(hass, HOMEASSISTANT):
        for entity_id in platform.entities.keys() & entity_ids:
            scene: Any = platform.entities[entity_id]
            try:
                yield list(scene.scene_config.states.values())
            except AttributeError:
                _warn_of_unreadable_scenes()


@cache
def _warn_of_unreadable_scenes() -> None:
    _LOGGER.warning("Cannot read scenes, so their settings are applied in any order")


def states_to_apply(entities: Mapping[str, Any]) -> list[State]:
    """Return the states in the data of `scene.apply`."""
    states = []
    for entity_id, given in entities.items():
        attributes = given if isinstance(given, Mapping) else {ATTR_STATE: given}
        if isinstance(state := attributes.get(ATTR_STATE), bool):
            state = STATE_ON if state else STATE_OFF
        states.append(State(entity_id, str(state), attributes))
    return states


@dataclass(eq=False)
class SceneStep(Step):
    """A step that is known before Home Assistant calls its entity."""

    # Home Assistant does not call a setting that has the scene's value already.
    skipped: bool = False
    arrived: bool = False
    own_values: Mapping[str, object] = field(default_factory=dict)


class Scene(Call):
    """One application of a scene."""

    def __init__(
        self, hass: HomeAssistant, context_id: str, states: list[State]
    ) -> None:
        """Work out the steps for our entities."""
        super().__init__(context_id)
        self._hass = hass
        wanted = {state.entity_id: state for state in states}
        self.steps = [
            step
            for entity in our_entities(hass, wanted)
            for step in _steps_for(hass, entity, wanted[entity.entity_id])
        ]
        for step in self.steps:
            self.add(step)
            if step.skipped:
                step.finish()
        self._expires = hass.loop.time() + ANNOUNCEMENT_LIFETIME

    @property
    def is_over(self) -> bool:
        """Whether no more steps are to be expected."""
        return self._hass.loop.time() > self._expires and not self._busy_entities()

    def arrive(self, entity_id: str, key: str, value: object) -> Step | None:
        """Return the step that an entity is being called for, if it is the scene's."""
        is_player = entity_id.startswith(Platform.MEDIA_PLAYER)
        for step in self.steps:
            if (
                (step.entity_id, step.value) == (entity_id, value)
                and (step.key == key or not is_player)
                and not (step.arrived or step.skipped)
            ):
                step.arrived = True
                return step
        return None

    def keep_open(self) -> None:
        """Record that a step has ended, so that its entity's next one may follow."""
        self._expires = self._hass.loop.time() + ARRIVAL_TIMEOUT

    @override
    async def async_write(
        self, step: Step, displays: Mapping[str, Display], work: Work
    ) -> None:
        if isinstance(step, SceneStep) and step.own_values:
            await self._async_write_own_values(step, displays)
            return
        before = {member: d.current(step.key) for member, d in displays.items()}
        await super().async_write(step, displays, work)
        if step.key in INFLUENTIAL:
            changed = {
                display: member
                for member, display in displays.items()
                if display.current(step.key) != before[member]
            }
            await for_each(
                list(changed),
                lambda d: self._async_restore_skipped(step, changed[d], d),
            )

    async def _async_write_own_values(
        self, step: SceneStep, displays: Mapping[str, Display]
    ) -> None:
        directory = async_get_directory(self._hass)
        values = {
            display: step.own_values[entity_id]
            for member, display in displays.items()
            if (entity_id := directory[member].entity_id) in step.own_values
            and entity_id
        }
        await for_each(list(values), lambda d: d.write(step.key, values[d]))

    async def _async_restore_skipped(
        self, after: Step, member: str, display: Display
    ) -> None:
        """Put back the skipped settings that a new source or mode has reset."""
        for step in sorted(self.steps_by_member[member], key=lambda step: step.rank):
            if (
                isinstance(step, SceneStep)
                and step.skipped
                and step.rank > after.rank
                and step is self._deciding(member, step.key)
                and step.key in display.settings
            ):
                try:
                    if not await _still_holds(display, step):
                        await display.write(step.key, step.value)
                except RefusedError:  # the new mode has locked the setting
                    continue
                except NoReplyError:  # as some do after a new source; the scene goes on
                    _LOGGER.warning("%s did not confirm its settings", display.name)
                    return

    @override
    async def _async_wait_for_turn(self, step: Step) -> None:
        for event in set(self._awaited_by(step)):
            while not event.is_set():
                try:
                    await asyncio.wait_for(event.wait(), ARRIVAL_TIMEOUT)
                except TimeoutError:
                    self._give_up_on_absent_steps()

    @override
    def _awaited_by(self, step: Step) -> Iterator[asyncio.Event]:
        yield from super()._awaited_by(step)
        for member in self._wanted(step):
            for other in self.steps_by_member[member]:
                if other.rank < step.rank:
                    yield other.done

    @override
    def _wanted(self, step: Step) -> list[str]:
        """Also leave out a group's members that the scene turns off."""
        return [
            member
            for member in super()._wanted(step)
            if not any(
                other.key == POWER != step.key
                and not other.value
                and other.size < step.size
                for other in self.steps_by_member[member]
            )
        ]

    def _busy_entities(self) -> set[str]:
        return {s.entity_id for s in self.steps if s.arrived and not s.done.is_set()}

    def _give_up_on_absent_steps(self) -> None:
        """Stop waiting, but for a media player that is busy with an earlier step."""
        busy = self._busy_entities()
        for step in self.steps:
            if step.entity_id not in busy:
                step.finish()


async def _still_holds(display: Display, step: Step) -> bool:
    can_be_read = display.settings[step.key].tier and not display.options.assumed_state
    return bool(can_be_read) and await display.read(step.key) == step.value


def _steps_for(
    hass: HomeAssistant, entity: er.RegistryEntry, wanted: State
) -> Iterator[SceneStep]:
    """Yield the steps that Home Assistant makes of the state of one entity."""
    if not (now := hass.states.get(entity.entity_id)):
        return
    members = members_of(hass, entity)
    is_player = entity.domain == Platform.MEDIA_PLAYER
    with suppress(TypeError, ValueError, vol.Invalid):  # Home Assistant reports these
        for key, value in _values_in(entity, wanted, now):
            yield SceneStep(
                entity.entity_id,
                key,
                value,
                members,
                len(members),
                skipped=not is_player and now.state == wanted.state,
                own_values=_own_values(wanted, key, value),
            )


def _values_in(
    entity: er.RegistryEntry, wanted: State, now: State
) -> Iterator[tuple[str, object]]:
    key, state = entity.translation_key or "", wanted.state
    match entity.domain:
        case Platform.MEDIA_PLAYER if now.state != STATE_UNAVAILABLE:
            if state not in (STATE_UNAVAILABLE, STATE_UNKNOWN):
                yield POWER, state != STATE_OFF
            for name, (key, parse) in PLAYER_FIELDS.items():
                if state != STATE_OFF and name in wanted.attributes:
                    yield key, parse(wanted.attributes[name])
        case Platform.REMOTE if {state, now.state} == {STATE_ON, STATE_OFF}:
            yield POWER, state == STATE_ON
        case Platform.SWITCH if state in (STATE_ON, STATE_OFF):
            yield key, state == STATE_ON
        case Platform.SELECT if state in now.attributes.get(ATTR_OPTIONS, ()):
            yield key, state
        case Platform.NUMBER:
            yield key, float(state)


def _own_values(wanted: State, key: str, value: object) -> Mapping[str, object]:
    """Return the members' own values, unless the group's has been edited since."""
    match wanted.attributes.get(ATTR_OWN_VALUES):
        case {**by_key} if isinstance(own := by_key.get(key), Mapping) and own:
            return own if summary_of(key, own) == value else {}
    return {}
