"""Pressing remote control keys."""

import voluptuous as vol

from homeassistant.components.remote import DEFAULT_DELAY_SECS
from homeassistant.core import ServiceCall
from homeassistant.helpers.typing import VolDictType

from ..lg.display.display import Display
from ..lg.features.keys import key_codes, press
from .action import Action
from .fields import keys, seconds, whole_number

FIELDS: VolDictType = {
    vol.Required("key"): keys,
    vol.Optional("repeat", default=1): whole_number(1, 100),
    vol.Optional("delay", default=DEFAULT_DELAY_SECS): seconds(60),
}


def _check_keys(display: Display, call: ServiceCall) -> ServiceCall:
    key_codes(display, call.data["key"], call.data["repeat"])
    return call


async def _send_key(display: Display, call: ServiceCall) -> None:
    await press(display, call.data["key"], call.data["repeat"], call.data["delay"])


ACTIONS = (Action("send_key", _send_key, FIELDS, prepare=_check_keys),)
