"""Which call an entity is being called for.

Home Assistant tells an entity only the context of a call, and the steps of a script
share one context. But it announces every call, with its target, in an event. So each
announcement is kept until the entities that it covers have been called.
"""

import asyncio
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import voluptuous as vol

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_OPTION,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    SERVICE_TOGGLE,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    SERVICE_VOLUME_DOWN,
    SERVICE_VOLUME_UP,
    Platform,
)
from homeassistant.core import (
    DOMAIN as HOMEASSISTANT,
    Event,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.helpers import config_validation as cv, entity_registry as er

from .scenes import Scene, states_of_scenes, states_to_apply
from .steps import (
    ANNOUNCEMENT_LIFETIME,
    PLAYER_FIELDS,
    POWER,
    VOLUME_STEP,
    Call,
    Step,
)
from .target import Target, in_group_helpers, our_entities

_DOMAINS = (
    Platform.BUTTON,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.REMOTE,
    Platform.SELECT,
    Platform.SWITCH,
)
_TARGET = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.REMOVE_EXTRA)

# A key and a value. None stands for what only the entity knows.
type Change = tuple[str | None, object]

_CHANGE_BY_SERVICE: Mapping[str, Change] = {
    SERVICE_TURN_ON: (POWER, True),
    SERVICE_TURN_OFF: (POWER, False),
    SERVICE_TOGGLE: (POWER, None),
    SERVICE_VOLUME_UP: (VOLUME_STEP, 1),
    SERVICE_VOLUME_DOWN: (VOLUME_STEP, -1),
}


def _change_in(service: str, data: Mapping[str, Any]) -> Change:
    for name, (key, parse) in PLAYER_FIELDS.items():
        if name in data:
            return key, parse(data[name])
    value = round(float(data["value"])) if "value" in data else data.get(ATTR_OPTION)
    return _CHANGE_BY_SERVICE.get(service, (None, value))


@dataclass(eq=False)
class Announcement:
    """A call that covers entities of ours, directly or through a group helper."""

    call: Call
    target: Target
    change: Change
    expires: float
    entities: Mapping[str, er.RegistryEntry]  # ours, by entity id
    awaited: set[str]  # those that have yet to be called
    in_helpers: set[str]
    # For the call of a group helper: what the user's call excludes, or reaches itself.
    spared: set[str]
    # For `homeassistant.turn_off` and the like: the domains that it has yet to call.
    unforwarded: set[str] = field(default_factory=set)

    def displays_of(self, entity_id: str) -> list[str]:
        """Return the displays that the call means by one of its entities."""
        entity = self.entities[entity_id]
        return [m for m in self.target.displays_of(entity) if m not in self.spared]

    def spared_in_helpers(self) -> set[str]:
        """Return the displays that the call's group helpers are not to reach."""
        reached = map(self.displays_of, self.entities)
        return self.spared.union(self.target.excluded_displays(), *reached)


class Announcements:
    """The calls and scenes that have been announced, and not yet carried out."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start listening, for as long as Home Assistant runs."""
        self._hass = hass
        self._announced: list[Announcement] = []
        self._scenes: list[Scene] = []
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._on_call, _may_reach_us)

    def is_awaited_by_name(self, entity_id: str) -> bool:
        """Whether Home Assistant is looking up a call that gives this entity id."""
        return any(
            entity_id in each.awaited
            and entity_id in each.target.included.found.referenced
            and each.expires > self._hass.loop.time()
            for each in self._announced
        )

    def expects_steps(self, context_id: str) -> bool:
        """Whether a change of power, source or sound has yet to reach its entities."""
        return any(each.awaited and each.change[0] for each in self._under(context_id))

    async def async_meant(
        self, context_id: str, entity_id: str, change: Change
    ) -> list[str] | None:
        """Return the displays that the call on an entity means, if it was announced."""
        announcement = await self._async_find(context_id, entity_id, change)
        return announcement.displays_of(entity_id) if announcement else None

    async def async_step_for(
        self,
        context_id: str,
        entity_id: str,
        members: Sequence[str],
        change: tuple[str, object],
    ) -> tuple[Call, Step]:
        """Return the call that an entity is being called for, and its step in it."""
        size = len(members)
        if announcement := await self._async_find(context_id, entity_id, change):
            announcement.awaited.remove(entity_id)
            call, members = announcement.call, announcement.displays_of(entity_id)
        else:  # as when an intent calls the entity's method itself
            call = Call(context_id)
        for scene in reversed(self._scenes):
            if scene.context_id == context_id and (
                step := scene.arrive(entity_id, *change)
            ):
                return scene, step
        call.add(step := Step(entity_id, *change, members, size))
        return call, step

    async def _async_find(
        self, context_id: str, entity_id: str, change: Change
    ) -> Announcement | None:
        """Return the newest announcement for an entity that asks for this change."""

        def candidates() -> list[Announcement]:
            return [
                each
                for each in reversed(self._under(context_id))
                if entity_id in each.awaited
            ]

        if not candidates():
            # Home Assistant holds back an event that is fired within another, as by an
            # automation. That event has been delivered once the loop is running again.
            await asyncio.sleep(0)
        return _best_match(candidates(), change)

    def _under(self, context_id: str) -> list[Announcement]:
        now = self._hass.loop.time()
        self._announced = [
            each
            for each in self._announced
            if each.expires > now and (each.awaited or each.in_helpers)
        ]
        self._scenes = [scene for scene in self._scenes if not scene.is_over]
        return [each for each in self._announced if each.call.context_id == context_id]

    @callback
    def _on_call(self, event: Event) -> None:
        hass, context_id = self._hass, event.context.id
        domain, service = event.data[ATTR_DOMAIN], event.data[ATTR_SERVICE]
        data = event.data[ATTR_SERVICE_DATA]
        if domain == Platform.SCENE:
            self._on_scene(context_id, service, data)
            return
        try:
            fields, change = _TARGET(data), _change_in(service, data)
        except OverflowError, TypeError, ValueError, vol.Invalid:
            return  # another integration's action, with fields of its own
        domains = _DOMAINS if domain == HOMEASSISTANT else [domain]
        target, earlier = Target(hass, fields, domains), self._under(context_id)
        if _is_forwarded_power(earlier, domain, target, change):
            return
        entities = {e.entity_id: e for e in our_entities(hass, target.entity_ids)}
        in_helpers = in_group_helpers(hass, target.entity_ids)
        if not entities and not our_entities(hass, in_helpers):
            return
        call, spared = Call(context_id), set()
        # Only a media player group gives its members as a set.
        if isinstance(data.get(ATTR_ENTITY_ID), set):
            origins = [
                e for e in reversed(earlier) if target.entity_ids <= e.in_helpers
            ]
            if origin := _best_match(origins, change):
                call, spared = origin.call, origin.spared_in_helpers()
        self._announced.append(
            Announcement(
                call,
                target,
                change,
                hass.loop.time() + ANNOUNCEMENT_LIFETIME,
                entities,
                set(entities),
                in_helpers,
                spared,
                unforwarded=set(domains) - {domain},
            )
        )

    def _on_scene(self, context_id: str, service: str, data: Mapping[str, Any]) -> None:
        hass = self._hass
        if service == SERVICE_TURN_ON:
            target = Target(hass, _TARGET(data), [Platform.SCENE])
            contents = list(states_of_scenes(hass, target.entity_ids))
        else:
            contents = [states_to_apply(data[CONF_ENTITIES])]
        scenes = (Scene(hass, context_id, states) for states in contents)
        self._scenes += [scene for scene in scenes if scene.steps]


def _best_match(
    announced: Sequence[Announcement], change: Change
) -> Announcement | None:
    """Tell calls under one context apart, such as those of parallel branches."""
    key, value = change
    return max(
        announced,
        key=lambda each: (each.change[1] in (value, None), each.change[0] == key),
        default=None,
    )


def _is_forwarded_power(
    earlier: Sequence[Announcement], domain: str, target: Target, change: Change
) -> bool:
    """Recognise, once, the call that `homeassistant.turn_off` makes for a domain.

    That call gives every entity by id, also a group that the user's area swept up.
    """
    for each in reversed(earlier):
        covered = {e for e in each.target.entity_ids if split_entity_id(e)[0] == domain}
        if (
            domain in each.unforwarded
            and each.change == change
            and covered == target.entity_ids
        ):
            each.unforwarded.remove(domain)
            return True
    return False


@callback
def _may_reach_us(data: Mapping[str, Any]) -> bool:
    domain, service = data[ATTR_DOMAIN], data[ATTR_SERVICE]
    if domain == Platform.SCENE:
        return service in (SERVICE_TURN_ON, "apply")
    return domain in _DOMAINS or (
        domain == HOMEASSISTANT and service in _CHANGE_BY_SERVICE
    )
