"""An action that is aimed at the media players of displays or walls."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from typing import cast

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..coordinator import DisplayCoordinator
from ..errors import failure, group_action, invalid_input, user_action
from ..lg.display.display import Display
from ..lg.display.power_states import AWAKE
from ..lg.errors import LgError
from ..lg.features.group import for_each
from ..lg.profiles.settings import Setting
from ..targets.actions import async_targeted_displays
from .fields import explained
from .permissions import async_require_admin


@dataclass(frozen=True)
class Action[P = ServiceCall]:
    """An action's name, the function that runs it on one display, and its fields.

    Nothing runs unless every targeted display has the profile row that the action
    `needs`, and the input is valid for them all. `run` gets the result of `prepare` for
    its display, or else the call itself. Use `prepare_all` instead if preparing needs
    I/O or all the displays: it returns one result for each display, in their order.
    """

    name: str
    run: Callable[[Display, P], Awaitable[ServiceResponse]]
    fields: VolDictType = field(default_factory=dict)
    _: KW_ONLY
    needs: str | None = None
    prepare: Callable[[Display, ServiceCall], P] | None = None
    prepare_all: (
        Callable[[Sequence[DisplayCoordinator], ServiceCall], Awaitable[Sequence[P]]]
        | None
    ) = None
    response: SupportsResponse = SupportsResponse.NONE
    admin_only: bool = False

    def register(self, hass: HomeAssistant) -> None:
        """Offer the action in Home Assistant."""
        schema = explained(cv.make_entity_service_schema(self.fields))
        hass.services.async_register(
            DOMAIN, self.name, self._async_handle, schema, self.response
        )

    async def _async_handle(self, call: ServiceCall) -> ServiceResponse:
        """Run the action on the displays that can be reached, and name the others."""
        if self.admin_only:
            await async_require_admin(call)
        targets = await async_targeted_displays(call)
        responses = {}
        if coordinators := list(targets.reachable.values()):
            results = await self._async_run_all(coordinators, call)
            responses = dict(zip(targets.reachable, results, strict=True))
        if targets.unavailable:
            raise failure("unavailable", displays=", ".join(targets.unavailable))
        if not call.return_response:
            return None
        if not responses:
            raise invalid_input("target_missing")
        return cast("ServiceResponse", responses)

    async def _async_run_all(
        self, coordinators: Sequence[DisplayCoordinator], call: ServiceCall
    ) -> list[ServiceResponse]:
        displays = [coordinator.display for coordinator in coordinators]
        await asyncio.gather(*(_wait_for_profile(d) for d in displays if not d.profile))
        prepared = {display: self._prepare(display, call) for display in displays}
        responses: dict[Display, ServiceResponse] = {}

        async def run(display: Display) -> None:
            responses[display] = await self.run(display, prepared[display])

        with group_action(displays, displays[0].name):
            if self.prepare_all:
                results = await self.prepare_all(coordinators, call)
                prepared.update(zip(displays, results, strict=True))
            if len(displays) == 1:
                await run(displays[0])
            else:
                await for_each(displays, run)
        return [responses[display] for display in displays]

    def _prepare(self, display: Display, call: ServiceCall) -> P:
        with user_action(display.line, display.name):
            if self.needs:
                display.require(self.needs, Setting)
            return self.prepare(display, call) if self.prepare else cast("P", call)


async def _wait_for_profile(display: Display) -> None:
    """Wait for a new display to be detected. The action reports a failure itself."""
    if display.power.status in AWAKE:
        with suppress(LgError):
            await display.identified()
