"""Reading, writing and copying the settings of displays."""

from collections.abc import Awaitable, Callable, Collection, Mapping, Sequence
from dataclasses import asdict
from functools import partial

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from ..coordinator import DisplayCoordinator
from ..errors import user_action
from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import snapshot
from ..lg.text import nearest
from ..targets.actions import find_display
from . import fields
from .action import Action
from .permissions import async_require_settings

# These have a field of their own in the editor.
COMMON = (
    "backlight",
    "brightness",
    "contrast",
    "color",
    "picture_mode",
    "energy_saving",
)

type _Targets = Sequence[DisplayCoordinator]
# The function that writes the settings of one display, and the call that asked for it.
type _Write = tuple[Callable[[], Awaitable[snapshot.Outcome]], ServiceCall]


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


async def _write_and_report(_display: Display, prepared: _Write) -> ServiceResponse:
    """Write settings, and return the report of what became of each."""
    write, call = prepared
    outcome = await write()
    if not call.return_response:  # a response lists the refused settings itself
        outcome.raise_if_refused()
    return asdict(outcome)


def _plan(
    display: Display, settings: Mapping[str, object], skip: Collection[str]
) -> snapshot.PendingSettings:
    with display.named_in_errors():
        return snapshot.plan(display, settings, skip)


def _value_of(key: str, value: object) -> object:
    return fields.settings({key: value})[key]


def _settings_in(call: ServiceCall) -> dict[str, object]:
    """Join the fields of the common settings with the others."""
    settings = {key: call.data[key] for key in COMMON if key in call.data}
    if not settings and "settings" not in call.data:
        raise InvalidInputError("settings_missing")
    for key, value in call.data.get("settings", {}).items():
        if key not in snapshot.KEYS:
            suggestions = nearest(key, sorted(snapshot.KEYS))
            raise InvalidInputError("unknown_setting", setting=key, nearest=suggestions)
        if settings.setdefault(key, value) != value:
            raise InvalidInputError("setting_repeated", setting=key)
    return settings


async def _prepare_apply(targets: _Targets, call: ServiceCall) -> list[_Write]:
    settings = _settings_in(call)
    writes: list[_Write] = []
    for target in targets:
        plan = _plan(target.display, settings, snapshot.IDENTITY)
        await async_require_settings(call, target, plan.values)
        writes.append((partial(snapshot.apply, target.display, plan), call))
    return writes


async def _prepare_copy(targets: _Targets, call: ServiceCall) -> list[_Write]:
    original = find_display(call.hass, call.data["from_display"])
    with user_action(original.line, original.name):
        settings = await snapshot.take(original)
    writes: list[_Write] = []
    for display in (target.display for target in targets):
        # An area or a wall often holds the original too, which is left alone.
        skip = settings if display is original else snapshot.PER_PANEL
        writes.append(
            (partial(snapshot.apply, display, _plan(display, settings, skip)), call)
        )
    return writes


ACTIONS = (
    Action("get_settings", _get_settings, response=SupportsResponse.ONLY),
    Action(
        "apply_settings",
        _write_and_report,
        {
            **{vol.Optional(key): partial(_value_of, key) for key in COMMON},
            vol.Optional("settings"): vol.All(_unwrap, fields.settings),
        },
        prepare_all=_prepare_apply,
        response=SupportsResponse.OPTIONAL,
    ),
    Action(
        "copy_settings",
        _write_and_report,
        {vol.Required("from_display"): cv.entity_id},
        prepare_all=_prepare_copy,
        response=SupportsResponse.OPTIONAL,
        admin_only=True,  # the settings include the key and remote locks
    ),
)
