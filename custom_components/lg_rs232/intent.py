"""The intent that selects a source, for language models and users' own sentences."""

from typing import override

import voluptuous as vol

from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv, intent

from .voice.languages import LANGUAGES
from .voice.players import NotDoneError, async_exposed_players


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intent."""
    intent.async_register(hass, SelectSourceHandler())


class SelectSourceHandler(intent.IntentHandler):
    """Selects a source on one exposed player."""

    intent_type = "LgSelectSource"
    description = (
        "Selects the input source of an LG display or video wall, "
        "and turns it on if it is off"
    )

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
        players = {
            player.state.entity_id: player
            for player in async_exposed_players(hass, intent_obj.assistant)
        }
        constraints = intent.MatchTargetsConstraints(
            name=slots["name"], area_name=slots.get("area"), single_target=True
        )
        preferences = intent.MatchTargetsPreferences(slots.get("preferred_area_id"))
        states = [player.state for player in players.values()]
        result = intent.async_match_targets(hass, constraints, preferences, states)
        # Given no states, Home Assistant looks among all entities.
        if not (states and result.is_match):
            raise intent.MatchFailedError(result, constraints, preferences)
        player = players[result.states[0].entity_id]
        language = LANGUAGES.get(intent_obj.language[:2], LANGUAGES["en"])
        try:
            source = player.find_source(slots["source"])
            await player.async_select_source(source, intent_obj.context)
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
