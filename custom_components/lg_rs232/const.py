"""Constants. The names of keys and options are stored, and so must not change."""

from collections.abc import Mapping
from typing import Any, Final

from homeassistant.config_entries import ConfigEntry

DOMAIN: Final = "lg_rs232"
SUBENTRY_DISPLAY: Final = "display"
AUTO: Final = "auto"
SELECT_SOURCE_INTENT: Final = "LgSelectSource"

# A hub's options, beside Home Assistant's own `device` and `scan_interval`.
CONF_BAUD_RATE: Final = "baud_rate"
CONF_ID_WIDTH: Final = "id_width"
CONF_BROADCAST: Final = "broadcast"  # True if it is missing

# A display's options, beside Home Assistant's own `mac`.
CONF_SET_ID: Final = "set_id"
CONF_PROFILE: Final = "profile"
CONF_REVERSED_MUTE: Final = "reversed_mute"
CONF_TUNER: Final = "tuner"
CONF_KEEP_CLOCK: Final = "keep_clock"
CONF_WAKE_ADDRESS: Final = "wake_address"
CONF_RENAMED_SOURCES: Final = "renamed_sources"
CONF_HIDDEN_SOURCES: Final = "hidden_sources"
CONF_ADDED_SOURCES: Final = "added_sources"
CONF_ASSUMED_STATE: Final = "assumed_state"
CONF_UNPADDED_DATA: Final = "unpadded_data"
CONF_POLL_POWER_ONLY: Final = "poll_power_only"
CONF_POWER_FROM_KEY_LOCK: Final = "power_from_key_lock"
CONF_SCHEDULE: Final = "schedule"
CONF_CLOSED_DAYS: Final = "closed_days"
CONF_VOICE: Final = "voice_sentences"  # True if it is missing
CONF_MAX_TEMPERATURE: Final = "max_temperature"  # also an option of a wall

# A wall's panels. Its other options are in wall/const.py.
CONF_DISPLAYS: Final = "displays"

DEFAULT_SCAN_INTERVAL: Final = 2
DEFAULT_MAX_TEMPERATURE: Final = 70

# These entities have no category, so a call on an area reaches them. Never add a
# switch: turning the area on would turn the switch on.
CONTROLS: Final = {"backlight", "picture_mode", "aspect_ratio", "timers", "remote"}
# Enabled by default. The entities of all other settings start disabled.
EVERYDAY: Final = CONTROLS | {
    "screen_off",
    "energy_saving",
    "temperature",
    "hours",
    "signal",
    "tile_layout",
    "panel_state",
    "lamp_fault",
    "fan_fault",
    "screen_fault",
}


def is_wall(entry: ConfigEntry) -> bool:
    """Whether a config entry is a wall, rather than a hub."""
    return CONF_DISPLAYS in entry.data


def unique_id_of(owner_id: str, key: str) -> str:
    """Return an entity's unique id. Its owner is a display, a hub or a wall."""
    return f"{owner_id}_{key}"


def closed_days_of(options: Mapping[str, Any]) -> tuple[str, ...]:
    """Return a display's calendars, which are stored as one entity id or a list."""
    calendars = options.get(CONF_CLOSED_DAYS) or ()
    return (calendars,) if isinstance(calendars, str) else tuple(calendars)
