"""Timers and the brightness schedule, which run inside the display."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..lg.display.display import Display
from ..lg.display.timetable import (
    KINDS,
    POWER_OFF,
    POWER_ON,
    REPEATS,
    Timer,
)
from ..lg.errors import InvalidInputError
from ..lg.features import brightness_schedule, timers
from ..lg.features.timer_slots import input_code
from .action import Action
from .fields import one_of, parse_time, whole_number

# YAML reads a bare `on` as true, and `off` as false.
_KIND = one_of(
    KINDS, {"on": POWER_ON, "true": POWER_ON, "off": POWER_OFF, "false": POWER_OFF}
)
SOURCE: VolDictType = {vol.Optional("source"): vol.Maybe(cv.string)}
_TIMER: VolDictType = {
    vol.Required("kind"): _KIND,
    vol.Required("repeat"): one_of(
        REPEATS, {"weekdays": "mon_fri", "weekend": "sat_sun"}
    ),
    vol.Required("time"): cv.match_all,
    **SOURCE,
}
_LEVEL = {
    vol.Required("time"): cv.match_all,
    vol.Required("backlight"): whole_number(0, 100),
}


def source_code(display: Display, data: Mapping[str, Any]) -> int | None:
    """Return the code of the source that an on-timer is to start on."""
    return input_code(display, data["source"]) if data.get("source") else None


def _timer(display: Display, data: Mapping[str, Any]) -> Timer:
    source = source_code(display, data)
    if source is not None and data["kind"] == POWER_OFF:
        raise InvalidInputError("source_on_off_timer")
    return Timer(data["kind"], data["repeat"], parse_time(data["time"]), source)


def _timers(display: Display, call: ServiceCall) -> list[Timer]:
    return [_timer(display, row) for row in call.data["timers"]]


async def _get_timers(display: Display, _call: ServiceCall) -> ServiceResponse:
    timetable = await timers.get(display)
    return {
        "timers": [
            {
                "kind": timer.kind,
                "slot": timer.slot,
                "repeat": timer.repeat,
                "time": f"{timer.time:%H:%M}",
                "source": display.sources.name_for(timer.source),
            }
            for timer in timetable.timers
        ]
    }


async def _add_timer(display: Display, call: ServiceCall) -> None:
    await timers.add(display, _timer(display, call.data))


async def _delete_timer(display: Display, call: ServiceCall) -> None:
    await timers.delete(display, call.data["kind"], call.data["slot"])


async def _set_timers(display: Display, call: ServiceCall) -> None:
    await timers.replace_all(display, _timers(display, call))


async def _get_brightness_schedule(
    display: Display, _call: ServiceCall
) -> ServiceResponse:
    levels = await brightness_schedule.get(display)
    return {
        "levels": [{"time": f"{at:%H:%M}", "backlight": n} for at, n in levels.items()]
    }


async def _set_brightness_schedule(display: Display, call: ServiceCall) -> None:
    levels = {parse_time(row["time"]): row["backlight"] for row in call.data["levels"]}
    if (
        len(levels) != len(call.data["levels"])
        or len(levels) > brightness_schedule.SLOTS
    ):
        raise InvalidInputError(
            "bad_brightness_schedule", slots=brightness_schedule.SLOTS
        )
    await brightness_schedule.replace_all(display, levels)


ACTIONS = (
    Action("get_timers", _get_timers, needs="timers", response=SupportsResponse.ONLY),
    Action(
        "add_timer",
        _add_timer,
        _TIMER,
        needs="timers",
        check=lambda display, call: _timer(display, call.data),
    ),
    Action(
        "delete_timer",
        _delete_timer,
        {vol.Required("kind"): _KIND, vol.Required("slot"): whole_number(1, 7)},
        needs="timers",
    ),
    Action(
        "set_timers",
        _set_timers,
        # A slot is ignored, so that the response of `get_timers` fits as it is.
        {
            vol.Required("timers"): vol.All(
                cv.ensure_list, [{**_TIMER, vol.Remove("slot"): object}]
            )
        },
        needs="timers",
        check=_timers,
    ),
    Action(
        "get_brightness_schedule",
        _get_brightness_schedule,
        needs="brightness_schedule",
        response=SupportsResponse.ONLY,
    ),
    Action(
        "set_brightness_schedule",
        _set_brightness_schedule,
        {vol.Required("levels"): vol.All(cv.ensure_list, [_LEVEL])},
        needs="brightness_schedule",
    ),
)
