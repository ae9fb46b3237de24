"""Keeps our sentences attached to Assist, as one sentence trigger."""

import asyncio
from functools import partial
import logging
from typing import Any

from homeassistant.components.conversation import async_converse
from homeassistant.components.conversation.trigger import TRIGGER_SCHEMA
from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.components.media_player import ATTR_INPUT_SOURCE_LIST
from homeassistant.const import (
    ATTR_FRIENDLY_NAME,
    ATTR_SUPPORTED_FEATURES,
    CONF_COMMAND,
    CONF_PLATFORM,
    EVENT_CORE_CONFIG_UPDATE,
    EVENT_STATE_CHANGED,
    Platform,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    intent,
    trigger,
)
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.typing import ConfigType
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from ..extras import Extra
from ..hub.directory import async_get_directory
from ..wall.const import ATTR_LAYOUTS
from .answers import async_answer
from .grammar import build, understand
from .home import async_read_home
from .languages import FOLDER, Languages, load_languages, preferring
from .players import ASSIST
from .select_source import SelectSourceHandler
from .vocabulary import Vocabulary, vocabularies_of

_LOGGER = logging.getLogger(__name__)

# Seconds from a change until the names are read, so that a burst is read once. Keep it
# short: until we know a new name, Assist takes the 2 of "HDMI 2" for a volume.
REFRESH_DELAY = 1.0
_CHANGE_EVENTS = (
    er.EVENT_ENTITY_REGISTRY_UPDATED,
    dr.EVENT_DEVICE_REGISTRY_UPDATED,
    ar.EVENT_AREA_REGISTRY_UPDATED,
    fr.EVENT_FLOOR_REGISTRY_UPDATED,
    EVENT_CORE_CONFIG_UPDATE,  # the labels of layouts follow the language
)
_PLAYER_ATTRIBUTES = (
    ATTR_FRIENDLY_NAME,
    ATTR_INPUT_SOURCE_LIST,
    ATTR_LAYOUTS,
    ATTR_SUPPORTED_FEATURES,
    "panels",
)


async def async_setup(hass: HomeAssistant, extra: Extra) -> None:
    """Register the intent now, and the sentences once Assist is there."""
    languages = await hass.async_add_executor_job(load_languages, FOLDER)
    intent.async_register(hass, SelectSourceHandler(languages))
    async_when_setup(hass, ASSIST, _SentenceTrigger(hass, extra, languages).async_start)


class _SentenceTrigger:
    """The trigger for all players, which is replaced when its words have changed."""

    def __init__(self, hass: HomeAssistant, extra: Extra, languages: Languages) -> None:
        self._hass = hass
        self._extra = extra
        self._languages = languages
        self._changed = asyncio.Event()
        self._vocabularies: dict[str, Vocabulary] | None = None
        self._detach: CALLBACK_TYPE | None = None

    async def async_start(self, hass: HomeAssistant, _component: str) -> None:
        with self._extra.failing_alone():
            for event in _CHANGE_EVENTS:
                hass.bus.async_listen(str(event), self._note_change)
            hass.bus.async_listen(EVENT_STATE_CHANGED, self._note_change, _alters_words)
            async_listen_entity_updates(hass, ASSIST, self._note_change)
            async_get_directory(hass).async_add_listener(self._note_change)
            await self._async_refresh()
            hass.async_create_background_task(self._async_follow(), f"{DOMAIN} voice")

    @callback
    def _note_change(self, _event: object = None) -> None:
        """Do no work here: one click in the UI can call this hundreds of times."""
        self._changed.set()

    async def _async_follow(self) -> None:
        """Refresh after changes. A `Debouncer` drops a change during a slow refresh."""
        while await self._changed.wait():
            await asyncio.sleep(REFRESH_DELAY)
            await self._async_refresh()

    async def _async_refresh(self) -> None:
        self._changed.clear()
        in_executor = self._hass.async_add_executor_job
        with self._extra.failing_alone(self._withdraw):
            home = await async_read_home(self._hass)
            vocabularies = await in_executor(vocabularies_of, home, self._languages)
            if vocabularies != self._vocabularies:
                config = await in_executor(_config, vocabularies)
                self._withdraw()
                await self._async_attach(config, vocabularies)

    async def _async_attach(
        self, config: ConfigType, vocabularies: dict[str, Vocabulary]
    ) -> None:
        if config:
            errors: list[str] = []
            self._detach = await trigger.async_initialize_triggers(
                self._hass,
                [config],
                partial(self._async_heard, vocabularies),
                DOMAIN,
                "sentences",
                lambda _level, message, **_: errors.append(message),
            )
            if not self._detach:
                raise HomeAssistantError(*errors)
        self._vocabularies = vocabularies

    @callback
    def _withdraw(self) -> None:
        """Leave all sentences to Assist, until the next refresh."""
        detach, self._detach, self._vocabularies = self._detach, None, None
        if detach:
            detach()

    async def _async_heard(
        self,
        vocabularies: dict[str, Vocabulary],
        variables: dict[str, Any],
        _context: Context | None = None,
    ) -> ScriptRunResult:
        hass, languages = self._hass, self._languages
        code, readings = hass.config.language, []
        # Sentences that we can no longer read must not stay claimed.
        with self._extra.failing_alone(self._withdraw):
            heard = variables["trigger"]
            code = heard["user_input"]["language"] or code
            readings = await hass.async_add_executor_job(
                understand, heard["sentence"], code, vocabularies
            )
        answer = preferring(languages, code)[0].responses["not_understood"]
        if readings:
            with self._extra.failing_alone():
                context = Context(**heard["user_input"]["context"])
                answer = await async_answer(hass, readings, heard["device_id"], context)
                if rest := readings[0].rest:
                    answer += await _async_pass_on(hass, rest, heard["user_input"])
        return ScriptRunResult(answer, None, {})


async def _async_pass_on(hass: HomeAssistant, text: str, said: dict[str, Any]) -> str:
    """Give a command to the agent that was spoken to, and return its answer."""
    where = {key: said[key] for key in ("agent_id", "device_id", "satellite_id")}
    context = Context(**said["context"])
    result = await async_converse(hass, text, None, context, said["language"], **where)
    return f" {result.response.speech.get('plain', {}).get('speech', '')}".rstrip()


def _config(vocabularies: dict[str, Vocabulary]) -> ConfigType:
    """Return the trigger's validated configuration, which is empty without sentences.

    One invalid sentence would break all of Assist. `async_validate_trigger_config` is
    the public check, but it parses the sentence in the event loop.
    """
    if not (sentence := build(vocabularies.values())):
        return {}
    config: ConfigType = TRIGGER_SCHEMA({CONF_PLATFORM: ASSIST, CONF_COMMAND: sentence})
    return config


@callback
def _alters_words(event: EventStateChangedData) -> bool:
    old, new = event["old_state"], event["new_state"]
    if not (old and new):
        return True
    is_player = new.domain == Platform.MEDIA_PLAYER
    keys = _PLAYER_ATTRIBUTES if is_player else (ATTR_FRIENDLY_NAME,)
    return any(old.attributes.get(key) != new.attributes.get(key) for key in keys)
