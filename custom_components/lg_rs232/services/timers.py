"""Timers and the brightness schedule, which run inside the display."""

from collections.abc import Mapping
from datetime import time
from typing import Any

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..lg.display.display import Display
from ..lg.display.timetable import KINDS, POWER_OFF, POWER_ON, Timer
from ..lg.errors import InvalidInputError
from ..lg.features import brightness_schedule, timers
from ..lg.features.slots import READ_CODES
from ..lg.features.timer_sources import input_code
from ..lg.text import parse_time
from ..opening_hours import raise_if_following
from . import fields
from .action import Action

# YAML reads a bare `on` as true, and `off` as false.
_KIND = fields.one_of(
    KINDS, {"on": POWER_ON, "true": POWER_ON, "off": POWER_OFF, "false": POWER_OFF}
)
SOURCE: VolDictType = {vol.Optional("source"): vol.Maybe(cv.string)}
_TIMER: VolDictType = {
    vol.Required("kind"): _KIND,
    vol.Required("repeat"): fields.repeat,
    vol.Required("time"): cv.match_all,
    **SOURCE,
}
_LEVEL = {
    vol.Required("time"): cv.match_all,
    vol.Required("backlight"): fields.whole_number(0, 100),
}
# The action editor cannot send an empty list: it leaves the field out. A forgotten
# field must not delete anything, so this switch stands for the empty list.
_DELETE_ALL: VolDictType = {vol.Optional("delete_all", default=False): fields.boolean}


def source_code(display: Display, data: Mapping[str, Any]) -> int | None:
    """Return the code of the source that an on-timer is to start on."""
    return input_code(display, data["source"]) if data.get("source") else None


def _rows(call: ServiceCall, field: str) -> list[Mapping[str, Any]]:
    rows: list[Mapping[str, Any]] | None = call.data.get(field)
    if rows and call.data["delete_all"]:
        raise InvalidInputError("list_and_delete_all", field=field)
    if rows is None and not call.data["delete_all"]:
        raise InvalidInputError("list_missing", field=field)
    return rows or []


def _timer(display: Display, data: Mapping[str, Any]) -> Timer:
    source = source_code(display, data)
    if source is not None and data["kind"] == POWER_OFF:
        raise InvalidInputError("source_on_off_timer")
    at = parse_time(data["time"], day_matters=data["repeat"] not in ("once", "daily"))
    return Timer(data["kind"], data["repeat"], at, source)


def _prepare_addition(display: Display, call: ServiceCall) -> Timer:
    raise_if_following(call.hass, display)
    timers.check_list(display, [timer := _timer(display, call.data)])
    return timer


def _prepare_list(display: Display, call: ServiceCall) -> list[Timer]:
    raise_if_following(call.hass, display)
    wanted = [_timer(display, row) for row in _rows(call, "timers")]
    timers.check_list(display, wanted)
    return wanted


async def _get_timers(display: Display, _call: ServiceCall) -> ServiceResponse:
    timetable = await timers.get(display)
    response: dict[str, Any] = {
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
    if timetable.undecoded:
        response["other_slots"] = [
            {"kind": kind, "slot": slot} for kind, slot in timetable.undecoded
        ]
    return response


def _prepare_deletion(display: Display, call: ServiceCall) -> tuple[str, int]:
    raise_if_following(call.hass, display)
    return call.data["kind"], call.data["slot"]


async def _delete_timer(display: Display, place: tuple[str, int]) -> None:
    await timers.delete(display, *place)


async def _get_brightness_schedule(
    display: Display, _call: ServiceCall
) -> ServiceResponse:
    levels = await brightness_schedule.get(display)
    return {
        "levels": [{"time": f"{at:%H:%M}", "backlight": n} for at, n in levels.items()]
    }


def _prepare_levels(_display: Display, call: ServiceCall) -> dict[time, int]:
    rows, slots = _rows(call, "levels"), brightness_schedule.SLOTS
    levels = {parse_time(row["time"]): row["backlight"] for row in rows}
    if len(levels) != len(rows) or len(levels) > slots:
        raise InvalidInputError("bad_brightness_schedule", slots=slots)
    return levels


ACTIONS = (
    Action("get_timers", _get_timers, needs="timers", response=SupportsResponse.ONLY),
    Action("add_timer", timers.add, _TIMER, needs="timers", prepare=_prepare_addition),
    Action(
        "delete_timer",
        _delete_timer,
        {
            vol.Required("kind"): _KIND,
            vol.Required("slot"): fields.whole_number(1, len(READ_CODES)),
        },
        needs="timers",
        prepare=_prepare_deletion,
    ),
    Action(
        "set_timers",
        timers.replace_all,
        {
            # Slots are ignored, so that the response of `get_timers` fits as it is.
            vol.Optional("timers"): vol.All(
                cv.ensure_list, [{**_TIMER, vol.Remove("slot"): object}]
            ),
            vol.Remove("other_slots"): object,
            **_DELETE_ALL,
        },
        needs="timers",
        prepare=_prepare_list,
    ),
    Action(
        "get_brightness_schedule",
        _get_brightness_schedule,
        needs="brightness_schedule",
        response=SupportsResponse.ONLY,
    ),
    Action(
        "set_brightness_schedule",
        brightness_schedule.replace_all,
        {vol.Optional("levels"): vol.All(cv.ensure_list, [_LEVEL]), **_DELETE_ALL},
        needs="brightness_schedule",
        prepare=_prepare_levels,
    ),
)
