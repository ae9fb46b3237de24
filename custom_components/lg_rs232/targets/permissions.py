"""Which entities the user behind a call may control."""

from collections.abc import Iterable

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized, UnknownUser


async def async_limited_user(call: ServiceCall) -> User | None:
    """Return the caller, if that is a user who is no administrator."""
    if not call.context.user_id:
        return None
    if not (user := await call.hass.auth.async_get_user(call.context.user_id)):
        raise UnknownUser(call.context)
    return None if user.is_admin else user


async def async_require_control(call: ServiceCall, entity_ids: Iterable[str]) -> None:
    """Refuse a user who may not control all of these entities."""
    user = await async_limited_user(call)
    for entity_id in entity_ids:
        if user and not user.permissions.check_entity(entity_id, POLICY_CONTROL):
            raise Unauthorized(
                call.context, entity_id=entity_id, permission=POLICY_CONTROL
            )
