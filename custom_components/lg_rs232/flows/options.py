"""The fields of a display's options, in the order that suits the display."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_MAC, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import (
    BooleanSelector,
    EntitySelector,
    EntitySelectorConfig,
)

from ..const import (
    AUTO,
    CONF_ASSUMED_STATE,
    CONF_CLOSED_DAYS,
    CONF_KEEP_CLOCK,
    CONF_POLL_POWER_ONLY,
    CONF_POWER_FROM_KEY_LOCK,
    CONF_PROFILE,
    CONF_REVERSED_MUTE,
    CONF_SCHEDULE,
    CONF_TUNER,
    CONF_UNPADDED_DATA,
    CONF_WAKE_ADDRESS,
    DOMAIN,
)
from ..lg.display.wake import WAKE_PORT
from ..lg.features.channels import TUNERS
from ..lg.line.address import is_lan_port
from ..lg.profiles import PROFILES
from ..lg.profiles.profile import Profile
from ..lg.text import parse_host, parse_mac
from .fields import (
    ADVANCED,
    Fields,
    FormErrors,
    collapsed,
    dropdown,
    field,
    optional_text,
)

WORKAROUNDS = "workarounds"

_PROFILES = dropdown((AUTO, *PROFILES), CONF_PROFILE)
_TUNERS = dropdown((AUTO, *TUNERS), CONF_TUNER)
_WORKAROUNDS = (
    CONF_ASSUMED_STATE,
    CONF_POWER_FROM_KEY_LOCK,
    CONF_POLL_POWER_ONLY,
    CONF_UNPADDED_DATA,
)


def opening_hours_fields(hass: HomeAssistant) -> Fields:
    """Return the two helpers. Our own calendars show timers, and no closed days."""
    ours = [
        entity.entity_id
        for entity in er.async_get(hass).entities.values()
        if (entity.platform, entity.domain) == (DOMAIN, Platform.CALENDAR)
    ]
    calendars = EntitySelectorConfig(domain=Platform.CALENDAR, exclude_entities=ours)
    schedules = EntitySelectorConfig(domain="schedule")
    return {
        vol.Optional(CONF_SCHEDULE): EntitySelector(schedules),
        vol.Optional(CONF_CLOSED_DAYS): EntitySelector(calendars),
    }


def known_options(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return stored options, with Automatic for a choice that a newer release added."""
    known = {CONF_PROFILE: set(PROFILES), CONF_TUNER: set(TUNERS)}
    return {
        key: AUTO if key in known and value not in known[key] else value
        for key, value in stored.items()
    }


def option_fields(
    now: Mapping[str, Any],
    profile: Profile | None,
    device: str,
    *,
    hours: Fields,
    sources: Fields,
) -> Fields:
    """Return the fields, with those that do not apply to this display last.

    They stay in the form, because the same form can change the profile.
    """

    def switches(*keys: str) -> Fields:
        return {
            vol.Required(key, default=now.get(key, False)): BooleanSelector()
            for key in keys
        }

    rows = profile.settings if profile else {}
    tuner = field(CONF_TUNER, now.get(CONF_TUNER, AUTO), _TUNERS)
    groups = (
        (True, field(CONF_PROFILE, now.get(CONF_PROFILE, AUTO), _PROFILES)),
        (True, hours if has_opening_hours(now, profile) else {}),
        ("clock" in rows, switches(CONF_KEEP_CLOCK)),
        (is_lan_port(device) or now.get(CONF_MAC), optional_text(CONF_MAC)),
        (True, sources),
        ("channel" in rows, switches(CONF_REVERSED_MUTE)),
        (True, collapsed(WORKAROUNDS, switches(*_WORKAROUNDS))),
        (True, collapsed(ADVANCED, tuner | optional_text(CONF_WAKE_ADDRESS))),
    )
    ordered = sorted(groups, key=lambda group: not group[0])
    return {key: value for _, fields in ordered for key, value in fields.items()}


def has_opening_hours(now: Mapping[str, Any], profile: Profile | None) -> bool:
    """Whether the display has timers that can be read, or follows a schedule anyway."""
    has_timers = profile is not None and "timers" in profile.settings
    readable = not now.get(CONF_ASSUMED_STATE)
    return (has_timers and readable) or bool(now.get(CONF_SCHEDULE))


def parse_options(typed: Mapping[str, Any], errors: FormErrors) -> dict[str, Any]:
    """Turn the form into stored options. A section that is left out changes nothing."""
    keys = (CONF_PROFILE, CONF_KEEP_CLOCK, CONF_REVERSED_MUTE)
    data = {key: typed[key] for key in keys}
    data.update(typed.get(WORKAROUNDS, {}))
    with errors.at(CONF_MAC):
        mac = typed.get(CONF_MAC, "").strip()
        data[CONF_MAC] = parse_mac(mac) if mac else None
    if advanced := typed.get(ADVANCED):
        address = advanced.get(CONF_WAKE_ADDRESS, "").strip()
        data |= {CONF_TUNER: advanced[CONF_TUNER], CONF_WAKE_ADDRESS: address or None}
        with errors.at("base"):  # a field inside a section cannot show an error
            if address:
                parse_host(address, WAKE_PORT)
    return data


def parse_opening_hours(
    typed: Mapping[str, Any], now: Mapping[str, Any]
) -> dict[str, Any]:
    """Return the helpers to follow. Clearing the schedule clears closed days too."""
    schedule, closed_days = typed.get(CONF_SCHEDULE), typed.get(CONF_CLOSED_DAYS)
    if not schedule and closed_days == now.get(CONF_CLOSED_DAYS):
        closed_days = None
    return {CONF_SCHEDULE: schedule, CONF_CLOSED_DAYS: closed_days}


def check_options(data: Mapping[str, Any], errors: FormErrors) -> None:
    """Refuse options that cannot work together."""
    if data.get(CONF_ASSUMED_STATE):
        if data[CONF_PROFILE] == AUTO:
            errors.by_field[CONF_PROFILE] = "profile_needed"
        if data.get(CONF_SCHEDULE):
            errors.by_field[CONF_SCHEDULE] = "schedule_needs_replies"
    if data.get(CONF_CLOSED_DAYS) and not data.get(CONF_SCHEDULE):
        errors.by_field[CONF_CLOSED_DAYS] = "closed_days_need_schedule"
