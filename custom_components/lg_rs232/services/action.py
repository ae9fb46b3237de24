"""An action that is aimed at the media players of displays."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import KW_ONLY, dataclass, field
from typing import cast

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import (
    EntityServiceResponse,
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
)
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.service import batched_entity_service_call
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..entity import DisplayEntity
from ..errors import failure, invalid_input
from ..lg.display.display import Display
from ..lg.profiles.settings import Setting
from .targets import players, targeted_displays


@dataclass(frozen=True)
class Action:
    """A name, what it does to one display, and its fields.

    It runs on no display unless every target has the profile row that it `needs`, and
    passes its `check`.
    """

    name: str
    run: Callable[[Display, ServiceCall], Awaitable[ServiceResponse]]
    fields: VolDictType = field(default_factory=dict)
    _: KW_ONLY
    needs: str | None = None
    check: Callable[[Display, ServiceCall], object] | None = None
    response: SupportsResponse = SupportsResponse.NONE
    admin_only: bool = False

    def register(self, hass: HomeAssistant) -> None:
        """Offer the action in Home Assistant."""
        schema = cv.make_entity_service_schema(self.fields)
        hass.services.async_register(
            DOMAIN, self.name, self._async_handle, schema, self.response
        )

    async def _async_handle(self, call: ServiceCall) -> ServiceResponse:
        """Run the action, and report the displays that Home Assistant passes over."""
        if self.admin_only:
            await _require_admin(call)
        targets = targeted_displays(call)
        down = [state.name for state in targets if state.state == STATE_UNAVAILABLE]
        response = None
        if not down or len(down) < len(targets):
            response = await batched_entity_service_call(
                call.hass, players(call.hass), self._async_run_all, call
            )
        if down:
            raise failure("unavailable", displays=", ".join(down))
        return cast("ServiceResponse", response)

    async def _async_run_all(
        self, entities: list[Entity], call: ServiceCall
    ) -> EntityServiceResponse:
        # "All displays" is passed over, because it often shares an area or a label.
        if not (targets := [e for e in entities if isinstance(e, DisplayEntity)]):
            raise invalid_input("not_a_display", entity_id=entities[0].entity_id)
        for target in targets:
            self._check(target, call)

        responses: EntityServiceResponse = {}
        errors: dict[str, HomeAssistantError] = {}

        async def run(target: DisplayEntity) -> None:
            target.async_set_context(call.context)
            try:
                with target.acting():
                    responses[target.entity_id] = await self.run(target.display, call)
            except HomeAssistantError as err:
                errors[target.entity_id] = err

        await asyncio.gather(*map(run, targets))
        if failed := [target for target in targets if target.entity_id in errors]:
            cause = errors[failed[0].entity_id]
            if len(targets) == 1:
                raise cause
            names = ", ".join(target.display.name for target in failed)
            raise failure("group_incomplete", displays=names, cause=str(cause))
        return responses

    def _check(self, target: DisplayEntity, call: ServiceCall) -> None:
        with target.acting():
            if self.needs:
                target.display.require(self.needs, Setting)
            if self.check:
                self.check(target.display, call)


async def _require_admin(call: ServiceCall) -> None:
    """Do what `admin_only` does for an action that is not batched."""
    if call.context.user_id:
        user = await call.hass.auth.async_get_user(call.context.user_id)
        if not user or not user.is_admin:
            raise Unauthorized(call.context)
