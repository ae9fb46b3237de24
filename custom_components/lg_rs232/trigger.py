"""The triggers: a change of source, and a problem that is detected or cleared."""

from collections import deque
from collections.abc import Mapping
from typing import Any, ClassVar, override

import voluptuous as vol

from homeassistant.components.media_player import (
    ATTR_INPUT_SOURCE,
    ATTR_INPUT_SOURCE_LIST,
)
from homeassistant.const import (
    ATTR_ENTITY_ID,
    CONF_OPTIONS,
    CONF_SOURCE,
    CONF_TARGET,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, State, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.target import (
    TargetStateChangedData,
    async_track_target_selector_state_change_event,
)
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType

from .const import CONF_RENAMED_SOURCES
from .health.messages import async_describe_problem
from .health.monitor import SIGNAL_PROBLEM, ProblemEvent
from .health.problems import reason_of
from .health.targets import async_targeted_displays
from .hub.directory import async_get_directory
from .lg.text import matching_sources
from .targets.target import our_entities

# An alert may arrive in parts under one id. A trigger fires only for the first part.
REMEMBERED_ALERTS = 100


class _LgTrigger(Trigger):
    """A trigger with a schema, a target and options."""

    schema: ClassVar[vol.Schema]

    @classmethod
    @override
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        validated: ConfigType = cls.schema(config)
        return validated

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Keep the configuration."""
        super().__init__(hass, config)
        self.hass = hass
        self.target: dict[str, Any] = config.target or {}
        self.options: Mapping[str, Any] = config.options or {}


class SourceChangedTrigger(_LgTrigger):
    """Fires when a player's source changes, including a change across standby."""

    schema = vol.Schema(
        {
            vol.Required(CONF_TARGET): cv.TARGET_FIELDS,
            vol.Required(CONF_OPTIONS, default={}): {
                vol.Optional(CONF_SOURCE): vol.All(cv.ensure_list, [cv.string])
            },
        }
    )

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        """Start with no source seen."""
        super().__init__(hass, config)
        self._last_source: dict[str, str] = {}

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        @callback
        def on_state_change(data: TargetStateChangedData) -> None:
            event = data.state_change_event
            old, new = event.data["old_state"], event.data["new_state"]
            if not old or not new or new.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
                return
            if self._has_changed(old, new) and self._is_wanted(new):
                variables = {
                    ATTR_ENTITY_ID: new.entity_id,
                    "from_state": old,
                    "to_state": new,
                    "for": None,
                }
                run_action(variables, f"state of {new.entity_id}", event.context)

        return await async_track_target_selector_state_change_event(
            self.hass, self.target, on_state_change, self._our_players
        )

    def _our_players(self, entity_ids: set[str]) -> set[str]:
        """Leave out the other entities of an area or a label."""
        return {
            entity.entity_id
            for entity in our_entities(self.hass, entity_ids)
            if entity.domain == Platform.MEDIA_PLAYER
        }

    def _has_changed(self, old: State, new: State) -> bool:
        before = old.attributes.get(ATTR_INPUT_SOURCE)
        # A last source that is no longer listed has been renamed, which is no change.
        last = self._last_source.get(new.entity_id)
        if not before and last in new.attributes.get(ATTR_INPUT_SOURCE_LIST, ()):
            before = last
        source = new.attributes.get(ATTR_INPUT_SOURCE)
        if last := source or before:
            self._last_source[new.entity_id] = last
        return bool(before and source and source != before)

    def _is_wanted(self, state: State) -> bool:
        """Whether the option names the source, by its socket or by the user's name."""
        if not (wanted := self.options.get(CONF_SOURCE)):
            return True
        source = state.attributes[ATTR_INPUT_SOURCE]  # a hidden source is not listed
        known = [*state.attributes.get(ATTR_INPUT_SOURCE_LIST, ()), source]
        member = async_get_directory(self.hass).by_player(state.entity_id)
        renamed = member.options.get(CONF_RENAMED_SOURCES, {}) if member else {}
        # The user's name wins where it is also that of another socket.
        names = {**renamed, **{name: name for name in known}}
        return any(
            names[name] == source
            for words in wanted
            for name in matching_sources(words, names)
        )


class ProblemDetectedTrigger(_LgTrigger):
    """Fires once for each new problem of the targeted displays."""

    schema = vol.Schema(
        {vol.Optional(CONF_TARGET): cv.TARGET_FIELDS, vol.Optional(CONF_OPTIONS): {}}
    )
    present: ClassVar[bool] = True

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        fired_for = deque[str](maxlen=REMEMBERED_ALERTS)

        @callback
        def on_problem(event: ProblemEvent) -> None:
            if event.present != self.present or event.alert_id in fired_for:
                return
            targeted = async_targeted_displays(self.hass, self.target)
            displays = [d for d in event.displays if d.member.subentry_id in targeted]
            if not displays:
                return
            fired_for.append(event.alert_id)
            message = async_describe_problem(
                self.hass, event.problem, displays, present=event.present
            )
            variables = {
                "reason": reason_of(event.problem).value,
                "displays": [
                    d.member.entity_id for d in displays if d.member.entity_id
                ],
                "message": message,
            }
            run_action(variables, message)

        return async_dispatcher_connect(self.hass, SIGNAL_PROBLEM, on_problem)


class ProblemClearedTrigger(ProblemDetectedTrigger):
    """Fires once for each problem of the targeted displays that has ended."""

    present = False


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return {
        "source_changed": SourceChangedTrigger,
        "problem_detected": ProblemDetectedTrigger,
        "problem_cleared": ProblemClearedTrigger,
    }
