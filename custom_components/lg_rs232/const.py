"""Names that are stored, and so must not change."""

from typing import Final

DOMAIN: Final = "lg_rs232"
SUBENTRY_DISPLAY: Final = "display"
AUTO: Final = "auto"

# A hub, beside Home Assistant's own `device` and `scan_interval`.
CONF_BAUD_RATE: Final = "baud_rate"
CONF_ID_WIDTH: Final = "id_width"

# A display, beside Home Assistant's own `mac`.
CONF_SET_ID: Final = "set_id"
CONF_PROFILE: Final = "profile"
CONF_REVERSED_MUTE: Final = "reversed_mute"
CONF_TUNER: Final = "tuner"
CONF_KEEP_CLOCK: Final = "keep_clock"
CONF_WAKE_ADDRESS: Final = "wake_address"
CONF_RENAMED_SOURCES: Final = "renamed_sources"
CONF_HIDDEN_SOURCES: Final = "hidden_sources"
CONF_ADDED_SOURCES: Final = "added_sources"

DEFAULT_SCAN_INTERVAL: Final = 2
