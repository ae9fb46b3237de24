"""The fields Opening hours and Closed days, in the forms of a display and of a wall."""

from collections.abc import Mapping, Sequence
from typing import Any, override

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.selector import EntitySelector, EntitySelectorConfig

from ..const import CONF_CLOSED_DAYS, CONF_SCHEDULE, DOMAIN, closed_days_of
from ..lg.errors import InvalidInputError
from .fields import Fields


class _CalendarsSelector(EntitySelector):
    """Picks several calendars, and also takes one entity id that is not in a list."""

    @override
    def __call__(self, data: Any) -> str | list[str]:
        return super().__call__(cv.ensure_list(data))


def hours_fields(hass: HomeAssistant) -> Fields:
    """Build the two fields. Our own calendars are left out: they show open hours."""
    ours = [
        entity.entity_id
        for entity in er.async_get(hass).entities.values()
        if (entity.platform, entity.domain) == (DOMAIN, Platform.CALENDAR)
    ]
    calendars = EntitySelectorConfig(
        domain=Platform.CALENDAR, exclude_entities=ours, multiple=True
    )
    schedules = EntitySelectorConfig(domain="schedule")
    return {
        vol.Optional(CONF_SCHEDULE): EntitySelector(schedules),
        vol.Optional(CONF_CLOSED_DAYS): _CalendarsSelector(calendars),
    }


def hours_of(options: Mapping[str, Any]) -> dict[str, Any]:
    """Return the two options as they are stored, so that they can be compared.

    An empty option is None. A single calendar is stored without a list, as it was
    before there could be several.
    """
    calendars = sorted(set(closed_days_of(options)))
    return {
        CONF_SCHEDULE: options.get(CONF_SCHEDULE),
        CONF_CLOSED_DAYS: calendars[0] if len(calendars) == 1 else calendars or None,
    }


def shared_hours(displays: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """Return the fields' values: the options that are set alike on all displays."""
    hours = [hours_of(options) for options in displays]
    return {
        key: cv.ensure_list(value) if key == CONF_CLOSED_DAYS else value
        for key, value in (hours[0] if hours else {}).items()
        if value and all(other[key] == value for other in hours)
    }


def edited_hours(
    options: Mapping[str, Any], shown: Mapping[str, Any], typed: Mapping[str, Any]
) -> dict[str, Any]:
    """Return a display's two options after a form that showed `shown` is submitted.

    A display keeps its own value for a field that was not changed. If it has no opening
    hours, as a panel that is new to its wall, it takes both fields as they stand.
    """
    shown, typed = hours_of(shown), hours_of(typed)
    changed = {key: value for key, value in typed.items() if value != shown[key]}
    hours = hours_of(options) | changed if options.get(CONF_SCHEDULE) else typed
    if hours[CONF_SCHEDULE]:
        return hours
    if changed.get(CONF_CLOSED_DAYS):
        raise InvalidInputError("closed_days_need_schedule")
    return hours_of({})
