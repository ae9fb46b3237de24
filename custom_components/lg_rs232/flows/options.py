"""A display's options: which of them its form offers, and how they are stored."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_MAC
from homeassistant.helpers.selector import BooleanSelector

from ..const import (
    AUTO,
    CONF_ASSUMED_STATE,
    CONF_KEEP_CLOCK,
    CONF_MAX_TEMPERATURE,
    CONF_POLL_POWER_ONLY,
    CONF_POWER_FROM_KEY_LOCK,
    CONF_PROFILE,
    CONF_REVERSED_MUTE,
    CONF_TUNER,
    CONF_UNPADDED_DATA,
    CONF_VOICE,
    CONF_WAKE_ADDRESS,
)
from ..lg.display.wake import WAKE_PORT
from ..lg.features.channels import TUNERS
from ..lg.line.address import is_lan_port
from ..lg.profiles import PROFILES
from ..lg.profiles.profile import Profile
from ..lg.text import parse_host, parse_mac
from .fields import (
    ADVANCED,
    TEMPERATURE,
    Fields,
    FormErrors,
    collapsed,
    dropdown,
    expanded,
    field,
    optional_text,
)

WAKE_ON_LAN = "wake_on_lan"
WORKAROUNDS = "workarounds"
SECTIONS = (WAKE_ON_LAN, ADVANCED, WORKAROUNDS)

_PROFILES = dropdown((AUTO, *PROFILES), CONF_PROFILE)
_TUNERS = dropdown((AUTO, *TUNERS), CONF_TUNER)
_WORKAROUNDS = (
    CONF_ASSUMED_STATE,
    CONF_POWER_FROM_KEY_LOCK,
    CONF_POLL_POWER_ONLY,
    CONF_UNPADDED_DATA,
    CONF_REVERSED_MUTE,
)
# The options that apply to some displays only, each with the setting that such a
# display has in its profile. Only TVs and projectors have a channel.
_NEEDS_SETTING = {
    CONF_KEEP_CLOCK: "clock",
    CONF_MAX_TEMPERATURE: "temperature",
    CONF_TUNER: "channel",
    CONF_REVERSED_MUTE: "channel",
}


def known_options(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return stored options, with Automatic for a choice that a newer release added."""
    known = {CONF_PROFILE: set(PROFILES), CONF_TUNER: set(TUNERS)}
    return {
        key: AUTO if key in known and value not in known[key] else value
        for key, value in stored.items()
    }


class OptionsForm:
    """The options that apply to one display, or that it has in use.

    Until the profile is known, every option may apply.
    """

    def __init__(
        self, stored: Mapping[str, Any], profile: Profile | None, device: str
    ) -> None:
        """Take the display's options and profile, and its hub's port."""
        self._stored, self._profile, self._device = stored, profile, device
        in_use = {key for key, value in stored.items() if value and value != AUTO}
        self._hidden = {
            key
            for key, setting in _NEEDS_SETTING.items()
            if profile and setting not in profile.settings and key not in in_use
        }

    def fields(self, hours: Fields, sources: Fields) -> Fields:
        """Build the fields, around those for opening hours and sources."""
        stored = self._stored
        advanced = (
            self._switch(CONF_VOICE, default=True)
            | {vol.Optional(CONF_MAX_TEMPERATURE): TEMPERATURE}
            | field(CONF_TUNER, stored.get(CONF_TUNER, AUTO), _TUNERS)
        )
        workarounds: Fields = {}
        for key in _WORKAROUNDS:
            workarounds |= self._switch(key)
        return (
            field(CONF_PROFILE, stored.get(CONF_PROFILE, AUTO), _PROFILES)
            | hours
            | self._offered(self._switch(CONF_KEEP_CLOCK))
            | sources
            | self._wake_on_lan_section()
            | collapsed(ADVANCED, self._offered(advanced))
            | collapsed(WORKAROUNDS, self._offered(workarounds))
        )

    def parse(self, typed: Mapping[str, Any], errors: FormErrors) -> dict[str, Any]:
        """Return the stored options with the form's changes.

        An option that is not offered, or whose section is left out, keeps its value.
        """
        data = {**self._stored, **typed.get(WORKAROUNDS, {})}
        data |= {k: typed[k] for k in (CONF_PROFILE, CONF_KEEP_CLOCK) if k in typed}
        if (advanced := typed.get(ADVANCED)) is not None:
            # An empty box is not submitted. It is offered whenever it has a value.
            limit = advanced.get(CONF_MAX_TEMPERATURE)
            data.pop(CONF_MAX_TEMPERATURE, None)
            data |= advanced | ({CONF_MAX_TEMPERATURE: round(limit)} if limit else {})
        if (wake_on_lan := typed.get(WAKE_ON_LAN)) is not None:
            with errors.at("base"):  # a field inside a section cannot show an error
                data |= _parse_wake_on_lan(wake_on_lan)
        if data.get(CONF_ASSUMED_STATE) and data[CONF_PROFILE] == AUTO:
            errors.by_field[CONF_PROFILE] = "profile_needed"
        return data

    def _wake_on_lan_section(self) -> Fields:
        fields = optional_text(CONF_MAC) | optional_text(CONF_WAKE_ADDRESS)
        if is_lan_port(self._device) or any(self._stored.get(str(k)) for k in fields):
            return expanded(WAKE_ON_LAN, fields)
        # A display on a serial cable can be woken too, if it has a network socket.
        profile = self._profile
        if not profile or profile.name == "tv" or "wake_on_lan" in profile.settings:
            return collapsed(WAKE_ON_LAN, fields)
        return {}

    def _switch(self, key: str, *, default: bool = False) -> Fields:
        return field(key, self._stored.get(key, default), BooleanSelector())

    def _offered(self, fields: Fields) -> Fields:
        return {key: each for key, each in fields.items() if key not in self._hidden}


def _parse_wake_on_lan(typed: Mapping[str, Any]) -> dict[str, str | None]:
    mac = typed.get(CONF_MAC, "").strip()
    if address := typed.get(CONF_WAKE_ADDRESS, "").strip():
        parse_host(address, WAKE_PORT)  # only to check it: it is stored as typed
    return {
        CONF_MAC: parse_mac(mac) if mac else None,
        CONF_WAKE_ADDRESS: address or None,
    }
