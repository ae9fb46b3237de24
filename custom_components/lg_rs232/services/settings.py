"""Copying settings between displays."""

from dataclasses import asdict

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..lg.display.display import Display
from ..lg.errors import LgError
from ..lg.features import snapshot
from .action import Action


def _unwrap(settings: object) -> object:
    """Also take the whole response of `get_settings` about one display."""
    while isinstance(settings, dict) and len(settings) == 1:
        ((key, inner),) = settings.items()
        if key != "settings" and not str(key).startswith("media_player."):
            break
        settings = inner
    return settings


async def _get_settings(display: Display, _call: ServiceCall) -> ServiceResponse:
    return {"settings": dict(await snapshot.take(display))}


async def _apply_settings(display: Display, call: ServiceCall) -> ServiceResponse:
    outcome = await snapshot.apply(display, call.data["settings"])
    if outcome.refused and not call.return_response:  # or nobody would hear of it
        raise LgError("settings_refused", refused=", ".join(outcome.refused))
    return asdict(outcome)


ACTIONS = (
    Action("get_settings", _get_settings, response=SupportsResponse.ONLY),
    Action(
        "apply_settings",
        _apply_settings,
        {vol.Required("settings"): vol.All(_unwrap, {cv.string: cv.match_all})},
        check=lambda display, call: snapshot.plan(display, call.data["settings"]),
        response=SupportsResponse.OPTIONAL,
    ),
)
