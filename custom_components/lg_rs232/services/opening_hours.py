"""Opening hours, from a Schedule helper into a display's timers."""

from collections.abc import Sequence
from typing import NamedTuple

import voluptuous as vol

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..const import CONF_CLOSED_DAYS, CONF_SCHEDULE
from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..lg.features import timers
from ..lg.features.weekly_hours import OpeningHours
from ..opening_hours import follower_of, raise_if_following
from ..opening_hours.follower import Follower
from ..opening_hours.reading import Helpers, async_read_hours
from ..opening_hours.timer_writer import has_timers, with_source
from . import fields
from .action import Action
from .permissions import async_require_admin
from .timers import SOURCE, source_code


class _Copy(NamedTuple):
    helpers: Helpers
    hours: OpeningHours
    source: int | None
    follower: Follower | None  # if it is to follow


async def _prepare(
    coordinators: Sequence[DisplayCoordinator], call: ServiceCall
) -> list[_Copy]:
    hass, follow = call.hass, call.data["follow"]
    helpers = Helpers.from_options(call.data)
    assert helpers
    if follow:  # it changes the display's options
        await async_require_admin(call)
    if helpers.closed_days and not follow:
        raise InvalidInputError("closed_days_need_follow")
    hours = await async_read_hours(hass, helpers, call.context)
    copies = []
    for coordinator in coordinators:
        display, subentry_id = coordinator.display, coordinator.subentry.subentry_id
        with display.named_in_errors():
            if not follow:
                raise_if_following(hass, display)
            if has_timers(display) or not follow:
                timers.check_list(display, hours.timers(dt_util.now()))
            follower = follower_of(hass, subentry_id) if follow else None
            source = source_code(display, call.data)
            copies.append(_Copy(helpers, hours, source, follower))
    return copies


async def _copy_schedule(display: Display, copy: _Copy) -> ServiceResponse:
    helpers, hours, source, follower = copy
    if follower:
        return {"written": await follower.async_follow(helpers, hours, source)}
    await timers.replace_all(display, with_source(hours.timers(dt_util.now()), source))
    return {"written": True}


ACTIONS = (
    Action(
        "copy_schedule",
        _copy_schedule,
        {
            vol.Required(CONF_SCHEDULE): cv.entity_domain("schedule"),
            **SOURCE,
            vol.Optional("follow", default=False): fields.boolean,
            vol.Optional(CONF_CLOSED_DAYS): vol.Maybe(cv.entities_domain("calendar")),
        },
        prepare_all=_prepare,
        response=SupportsResponse.OPTIONAL,
    ),
)
