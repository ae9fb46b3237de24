"""A display's clock."""

import voluptuous as vol

from homeassistant.core import ServiceCall

from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import clock
from .action import Action
from .fields import boolean, weekday, whole_number

_RULE = vol.Schema(
    {
        vol.Required("month"): whole_number(1, 12),
        vol.Required("week"): whole_number(1, 6),
        vol.Required("weekday"): weekday,
        vol.Required("hour"): whole_number(0, 23),
    }
)


async def _sync_clock(display: Display, _call: ServiceCall) -> None:
    await clock.sync(display)


def _rules(
    _display: Display, call: ServiceCall
) -> tuple[clock.Changeover, clock.Changeover] | None:
    if not call.data["enabled"]:
        return None
    if "start" not in call.data or "end" not in call.data:
        raise InvalidInputError("daylight_saving_rules")
    return clock.Changeover(**call.data["start"]), clock.Changeover(**call.data["end"])


ACTIONS = (
    Action("sync_clock", _sync_clock, needs="clock"),
    Action(
        "set_daylight_saving",
        clock.set_daylight_saving,
        {
            vol.Required("enabled"): boolean,
            vol.Optional("start"): _RULE,
            vol.Optional("end"): _RULE,
        },
        needs="daylight_saving",
        prepare=_rules,
    ),
)
