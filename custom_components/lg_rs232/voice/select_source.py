"""The intent that selects a source, for language models and users' own sentences."""

from typing import override

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.helpers import config_validation as cv, intent

from ..const import SELECT_SOURCE_INTENT
from .home import other_entities, refuse_if_another_is_here
from .languages import Languages, preferring
from .players import Controls, NotDoneError, Player, async_exposed_players


class SelectSourceHandler(intent.IntentHandler):
    """Selects a source on one exposed player."""

    intent_type = SELECT_SOURCE_INTENT
    description = (
        "Selects the input source of an LG display or video wall, "
        "and turns it on if it is off"
    )

    def __init__(self, languages: Languages) -> None:
        """Keep the languages, for their responses."""
        self._languages = languages

    @property
    @override
    def slot_schema(self) -> dict[vol.Marker, object]:
        return {
            vol.Required("name", description="The display"): intent.non_empty_string,
            vol.Required("source", description="One of its sources"): cv.string,
            vol.Optional("area"): cv.string,
            vol.Optional("preferred_area_id"): cv.string,
        }

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        hass, validated = intent_obj.hass, self.async_validate_slots(intent_obj.slots)
        slots = {key: slot["value"] for key, slot in validated.items()}
        player = _match(intent_obj, slots)
        language = preferring(self._languages, intent_obj.language)[0]
        try:
            here = slots.get("preferred_area_id")
            if "area" not in slots and player.area_id != here:
                states = hass.states.async_all(Platform.MEDIA_PLAYER)
                others = other_entities(hass, states, intent_obj.assistant)
                refuse_if_another_is_here(others, language, slots["name"], here)
            source = player.find_source(language, slots["source"])
            controls = Controls(hass, player, intent_obj.context)
            await controls.async_select_source(language, source)
        except NotDoneError as err:
            message = language.responses[err.key]
            raise intent.IntentHandleError(
                message.format(name=player.state.name, **err.details)
            ) from err
        response = intent_obj.create_response()
        target = intent.IntentResponseTarget(
            type=intent.IntentResponseTargetType.ENTITY,
            name=player.state.name,
            id=player.state.entity_id,
        )
        response.async_set_results([target])
        response.async_set_speech(language.responses["source"].format(source=source))
        return response


def _match(intent_obj: intent.Intent, slots: dict[str, str]) -> Player:
    players = {
        player.state.entity_id: player
        for player in async_exposed_players(intent_obj.hass, intent_obj.assistant)
    }
    constraints = intent.MatchTargetsConstraints(
        name=slots["name"], area_name=slots.get("area"), single_target=True
    )
    preferences = intent.MatchTargetsPreferences(slots.get("preferred_area_id"))
    states = [player.state for player in players.values()]
    result = intent.async_match_targets(
        intent_obj.hass, constraints, preferences, states
    )
    # Given no states, Home Assistant looks among all entities.
    if not (states and result.is_match):
        raise intent.MatchFailedError(result, constraints, preferences)
    return players[result.states[0].entity_id]
