"""What an action needs beyond control of its target: an admin, or a setting."""

from collections.abc import Iterable

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import Platform
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN, unique_id_of
from ..coordinator import DisplayCoordinator
from ..targets.permissions import async_limited_user

SETTING_PLATFORMS = (Platform.NUMBER, Platform.SELECT, Platform.SWITCH)
_ON_THE_PLAYER = ("volume", "mute", "sound_mode")


async def async_require_admin(call: ServiceCall) -> None:
    """Refuse a user who is no administrator."""
    if await async_limited_user(call):
        raise Unauthorized(call.context)


class NotAllowedError(Unauthorized):
    """Home Assistant's own error for this, with a message that names the cause."""

    def __init__(self, call: ServiceCall, key: str, **placeholders: str) -> None:
        """Name the message and its details."""
        super().__init__(call.context, permission=POLICY_CONTROL)
        self.generate_message = True
        self.translation_domain = DOMAIN
        self.translation_key = key
        self.translation_placeholders = placeholders


async def async_require_settings(
    call: ServiceCall, coordinator: DisplayCoordinator, keys: Iterable[str]
) -> None:
    """Refuse the settings that the caller could not change through an entity."""
    if not (user := await async_limited_user(call)):
        return
    registry = er.async_get(call.hass)

    def can_reach(key: str) -> bool:
        unique_id = unique_id_of(coordinator.subentry.subentry_id, key)
        for platform in SETTING_PLATFORMS:
            entity_id = registry.async_get_entity_id(platform, DOMAIN, unique_id)
            if entity_id and not registry.entities[entity_id].disabled:
                return user.permissions.check_entity(entity_id, POLICY_CONTROL)
        return False

    if denied := [k for k in keys if k not in _ON_THE_PLAYER and not can_reach(k)]:
        raise NotAllowedError(
            call,
            "settings_not_allowed",
            display=coordinator.display.name,
            settings=", ".join(denied),
        )
