"""What a wall stores beside `displays`, which are subentry ids in reading order."""

from typing import Final

CONF_COLUMNS: Final = "columns"
CONF_ROWS: Final = "rows"
CONF_NATURAL_MODE: Final = "natural_mode"
CONF_MAX_TEMPERATURE: Final = "max_temperature"

ATTR_LAYOUTS: Final = "layouts"  # on the media player

# What the layout "one picture" does to natural mode.
NATURAL_MODES: Final = {"keep": None, "on": True, "off": False}
DEFAULTS: Final = {CONF_NATURAL_MODE: "keep", CONF_MAX_TEMPERATURE: 70}
