"""Timers and the brightness schedule, which run inside the display."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import time
from typing import Any, cast

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..lg.display.display import Display
from ..lg.display.timetable import (
    DAY,
    KINDS,
    POWER_OFF,
    POWER_ON,
    REPEATS,
    WEEKDAYS,
    Timer,
    fewest_timers,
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
_SOURCE: VolDictType = {vol.Optional("source"): vol.Maybe(cv.string)}
_TIMER: VolDictType = {
    vol.Required("kind"): _KIND,
    vol.Required("repeat"): one_of(
        REPEATS, {"weekdays": "mon_fri", "weekend": "sat_sun"}
    ),
    vol.Required("time"): cv.match_all,
    **_SOURCE,
}
_LEVEL = {
    vol.Required("time"): cv.match_all,
    vol.Required("backlight"): whole_number(0, 100),
}


def _source_code(display: Display, data: Mapping[str, Any]) -> int | None:
    return input_code(display, data["source"]) if data.get("source") else None


def _timer(display: Display, data: Mapping[str, Any]) -> Timer:
    source = _source_code(display, data)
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


async def _copy_schedule(display: Display, call: ServiceCall) -> None:
    source = _source_code(display, call.data)
    week = await _read_schedule(call)
    blocks = [
        (day * DAY + _minutes(block["from"]), day * DAY + _minutes(block["to"]))
        for day, name in enumerate(WEEKDAYS)
        for block in week[name]
    ]
    wanted = [
        replace(timer, source=source) if timer.kind == POWER_ON else timer
        for timer in fewest_timers(blocks)
    ]
    await timers.replace_all(display, wanted)


async def _read_schedule(call: ServiceCall) -> Mapping[str, list[dict[str, time]]]:
    entity_id, hass = call.data["schedule"], call.hass
    state = hass.states.get(entity_id)
    if not state or state.state == "unavailable":
        raise InvalidInputError("unknown_schedule", entity_id=entity_id)
    response = await hass.services.async_call(
        "schedule",
        "get_schedule",
        {"entity_id": entity_id},
        blocking=True,
        context=call.context,
        return_response=True,
    )
    return cast("dict[str, dict[str, list[dict[str, time]]]]", response)[entity_id]


def _minutes(moment: time) -> int:
    if moment >= time(23, 59, 59):  # the editor's 24:00
        return DAY
    moment = parse_time(moment)
    return moment.hour * 60 + moment.minute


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
        "copy_schedule",
        _copy_schedule,
        {vol.Required("schedule"): cv.entity_domain("schedule"), **_SOURCE},
        needs="timers",
        check=lambda display, call: _source_code(display, call.data),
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
