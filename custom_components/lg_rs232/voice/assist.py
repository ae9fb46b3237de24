"""Keeps our sentences attached to Assist, and carries out those that are said."""

from collections.abc import Sequence
import logging
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.components.media_player import ATTR_INPUT_SOURCE_LIST
from homeassistant.const import (
    ATTR_FRIENDLY_NAME,
    ATTR_SUPPORTED_FEATURES,
    CONF_COMMAND,
    CONF_PLATFORM,
    EVENT_HOMEASSISTANT_STOP,
    EVENT_STATE_CHANGED,
    Platform,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    trigger,
)
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from ..errors import async_describe
from ..hub.directory import async_get_directory
from ..wall.const import ATTR_LAYOUTS
from .languages import LANGUAGES
from .levels import async_change_level
from .names import ASSIST, KEY_ACTIONS, collect_vocabulary, find_player
from .players import NotDoneError
from .sentences import LEVEL, SOURCE, Request, Vocabulary, build, understand

_LOGGER = logging.getLogger(__name__)

REFRESH_COOLDOWN = 1.0
MANY_NAMES = 200  # from here on, compiling the sentences takes too long to do it often
_SPOKEN_FIELDS = {"aliases", "area_id", "name"}
_SPOKEN_ATTRIBUTES = (
    ATTR_FRIENDLY_NAME,
    ATTR_INPUT_SOURCE_LIST,
    ATTR_LAYOUTS,
    ATTR_SUPPORTED_FEATURES,
)


@callback
def async_setup_assist(hass: HomeAssistant) -> None:
    """Start once Assist is there."""

    async def start(hass: HomeAssistant, _component: str) -> None:
        await _Sentences(hass).async_start()

    async_when_setup(hass, ASSIST, start)


class _Sentences:
    """One sentence trigger for all exposed players, replaced when a name changes."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._vocabulary = Vocabulary()
        self._detach: CALLBACK_TYPE | None = None
        self._refresh = Debouncer(
            hass,
            _LOGGER,
            cooldown=REFRESH_COOLDOWN,
            immediate=True,
            function=self._async_refresh,
        )

    async def async_start(self) -> None:
        hass, listen = self._hass, self._hass.bus.async_listen
        listen(EVENT_STATE_CHANGED, self._refresh_soon, _changes_a_player)
        listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._on_entity_change)
        listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._refresh_now, _moves_device)
        listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._refresh_now)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._stop)
        async_listen_entity_updates(hass, ASSIST, self._refresh_now)
        async_get_directory(hass).async_add_listener(self._refresh_now)
        await self._refresh.async_call()

    @callback
    def _refresh_soon(self, _event: object = None) -> None:
        self._refresh.async_schedule_call()

    @callback
    def _refresh_now(self, _event: object = None) -> None:
        """Until we know a new name, Assist takes the 2 of "HDMI 2" for a volume."""
        if len(self._vocabulary.names) < MANY_NAMES:
            self._refresh.async_cancel()
        self._refresh_soon()

    @callback
    def _stop(self, _event: object) -> None:
        self._refresh.async_shutdown()

    @callback
    def _on_entity_change(
        self, event: Event[er.EventEntityRegistryUpdatedData]
    ) -> None:
        """Skip our own settings, of which a new wall adds thousands."""
        data = event.data
        entry = er.async_get(self._hass).async_get(data["entity_id"])
        changes = data["changes"].keys() if data["action"] == "update" else set()
        if not entry or entry.platform != DOMAIN:
            self._refresh_soon()
        elif entry.domain == Platform.MEDIA_PLAYER and changes & _SPOKEN_FIELDS:
            self._refresh_now()

    async def _async_refresh(self) -> None:
        hass = self._hass
        if (vocabulary := collect_vocabulary(hass)) == self._vocabulary:
            return
        config = []
        if sentences := build(vocabulary):
            config = await trigger.async_validate_trigger_config(
                hass, [{CONF_PLATFORM: ASSIST, CONF_COMMAND: sentences}]
            )
        if self._detach:
            self._detach()
        self._vocabulary = vocabulary
        count = len(vocabulary.names)  # a new wall gains features for minutes
        self._refresh.cooldown = REFRESH_COOLDOWN if count < MANY_NAMES else count / 20
        self._detach = await trigger.async_initialize_triggers(
            hass, config, self._async_heard, DOMAIN, "sentences", _LOGGER.log
        )

    async def _async_heard(
        self, variables: dict[str, Any], context: Context | None = None
    ) -> ScriptRunResult:
        heard, hass = variables["trigger"], self._hass
        user_input = heard["user_input"]
        readings = await hass.async_add_executor_job(
            understand, heard["sentence"], user_input["language"], self._vocabulary
        )
        response = await _async_respond(
            hass, readings, heard["device_id"], Context(**user_input["context"])
        )
        return ScriptRunResult(response, None, {})


@callback
def _changes_a_player(event: EventStateChangedData) -> bool:
    if not event["entity_id"].startswith(f"{Platform.MEDIA_PLAYER}."):
        return False
    old, new = event["old_state"], event["new_state"]
    return not (old and new) or any(
        old.attributes.get(key) != new.attributes.get(key) for key in _SPOKEN_ATTRIBUTES
    )


@callback
def _moves_device(event: dr.EventDeviceRegistryUpdatedData) -> bool:
    return event["action"] == "update" and not event["changes"].keys().isdisjoint(
        ("area_id", "name", "name_by_user")
    )


async def _async_respond(
    hass: HomeAssistant,
    readings: Sequence[Request],
    device_id: str | None,
    context: Context,
) -> str:
    """Carry out a request, and return what to say."""
    request = readings[0]
    responses, name = LANGUAGES[request.language].responses, request.name
    try:
        player, source = find_player(hass, request, device_id), ""
        name = player.state.name
        if request.action == LEVEL:
            done = await async_change_level(player, request, context)
            return responses[LEVEL].format(**done)
        if request.channel and player.can_tune(request.source):
            source = request.source.strip()
            await player.async_tune(request.channel, context)
        elif request.action == SOURCE:
            source = player.find_source(*(reading.source for reading in readings))
            await player.async_select_source(source, context)
        else:
            await player.async_call(KEY_ACTIONS[request.action][0], context)
    except NotDoneError as err:
        return responses[err.key].format(name=name, **err.details)
    except HomeAssistantError as err:
        if err.translation_domain != DOMAIN:
            return responses["failed"].format(name=name)
        await async_get_translations(hass, request.language, "exceptions", [DOMAIN])
        return f"{async_describe(hass, err, request.language)}."
    return responses[request.action].format(source=source)
