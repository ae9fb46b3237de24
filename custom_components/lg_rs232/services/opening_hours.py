"""Opening hours, from a Schedule helper into a display's timers."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import time
from typing import cast

import voluptuous as vol

from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv

from ..lg.display.display import Display
from ..lg.display.timetable import (
    POWER_ON,
    WEEKDAYS,
)
from ..lg.errors import InvalidInputError
from ..lg.features import timers
from ..lg.features.weekly_hours import DAY, fewest_timers
from .action import Action
from .fields import parse_time
from .timers import SOURCE, source_code


async def _copy_schedule(display: Display, call: ServiceCall) -> None:
    source = source_code(display, call.data)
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


ACTIONS = (
    Action(
        "copy_schedule",
        _copy_schedule,
        {vol.Required("schedule"): cv.entity_domain("schedule"), **SOURCE},
        needs="timers",
        check=lambda display, call: source_code(display, call.data),
    ),
)
