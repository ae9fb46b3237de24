"""A display's clock."""

import voluptuous as vol

from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv

from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import clock
from .action import Action
from .fields import one_of, whole_number

_RULE = vol.Schema(
    {
        vol.Required("month"): whole_number(1, 12),
        vol.Required("week"): whole_number(1, 6),
        vol.Required("weekday"): one_of(clock.DAYLIGHT_SAVING_DAYS),
        vol.Required("hour"): whole_number(0, 23),
    }
)


async def _sync_clock(display: Display, _call: ServiceCall) -> None:
    await clock.sync(display)


async def _set_daylight_saving(display: Display, call: ServiceCall) -> None:
    rules = None
    if call.data["enabled"]:
        if "start" not in call.data or "end" not in call.data:
            raise InvalidInputError("daylight_saving_rules")
        rules = (
            clock.Changeover(**call.data["start"]),
            clock.Changeover(**call.data["end"]),
        )
    await clock.set_daylight_saving(display, rules)


ACTIONS = (
    Action("sync_clock", _sync_clock, needs="clock"),
    Action(
        "set_daylight_saving",
        _set_daylight_saving,
        {
            vol.Required("enabled"): cv.boolean,
            vol.Optional("start"): _RULE,
            vol.Optional("end"): _RULE,
        },
        needs="daylight_saving",
    ),
)
