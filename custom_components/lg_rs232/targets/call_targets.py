"""How an action on a setting was aimed, which Home Assistant does not tell an entity.

A scene restores power and settings side by side, and Home Assistant skips entities
that are unavailable, as settings are in standby. It announces each call just before it
looks the entities up. So a setting that a call names counts as available for that one
look-up, and can then wait for the power-on. Its state stays `unavailable`.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE_DATA,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    Platform,
)
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_DOMAINS = (Platform.NUMBER, Platform.SELECT, Platform.SWITCH)


class CallTargets:
    """The target of the newest call on a number, a select or a switch."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start listening, for as long as Home Assistant runs."""
        self.named: set[str] = set()
        self._loop = hass.loop
        self._on_all: Context | None = None
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._on_call, _is_on_a_setting)

    def is_all(self, context: Context | None) -> bool:
        """Whether the call under this context was for `entity_id: all`."""
        return context is not None and context is self._on_all

    @callback
    def _on_call(self, event: Event) -> None:
        target = event.data[ATTR_SERVICE_DATA].get(ATTR_ENTITY_ID)
        self.named = {str(each).lower() for each in cv.ensure_list(target)}
        if ENTITY_MATCH_ALL in self.named:
            self._on_all = event.context
        elif event.context is self._on_all:
            self._on_all = None
        self._loop.call_soon(self.named.clear)


@callback
def _is_on_a_setting(data: Mapping[str, Any]) -> bool:
    return data[ATTR_DOMAIN] in _DOMAINS


_KEY: HassKey[CallTargets] = HassKey(f"{DOMAIN}_call_targets")


@callback
@singleton(_KEY)
def async_get_call_targets(hass: HomeAssistant) -> CallTargets:
    """Return the one listener that all entities share."""
    return CallTargets(hass)
