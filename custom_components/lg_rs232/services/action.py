"""An action that is aimed at the media players of displays."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field

from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
)
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.service import async_register_platform_entity_service
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..entity import DisplayEntity
from ..errors import invalid_input
from ..lg.display import Display


@dataclass(frozen=True)
class Action:
    """A name, what it does to one display, and its fields."""

    name: str
    run: Callable[[Display, ServiceCall], Awaitable[ServiceResponse]]
    fields: VolDictType = field(default_factory=dict)
    response: SupportsResponse = SupportsResponse.NONE
    admin_only: bool = False

    def register(self, hass: HomeAssistant) -> None:
        """Offer the action in Home Assistant."""
        async_register_platform_entity_service(
            hass,
            DOMAIN,
            self.name,
            entity_domain=Platform.MEDIA_PLAYER,
            func=self._async_run,
            schema=self.fields,
            supports_response=self.response,
            admin_only=self.admin_only,
        )

    async def _async_run(self, entity: Entity, call: ServiceCall) -> ServiceResponse:
        if isinstance(entity, DisplayEntity):
            with entity.acting():
                return await self.run(entity.display, call)
        # "All displays" is passed over when it merely shares an area or a label.
        if entity.entity_id in call.data.get(ATTR_ENTITY_ID, ()):
            raise invalid_input("not_a_display", entity_id=entity.entity_id)
        return {}
