"""A wall's options. Its `displays` are stored as subentry ids, in reading order."""

from typing import Final

from ..const import CONF_MAX_TEMPERATURE, DEFAULT_MAX_TEMPERATURE

CONF_COLUMNS: Final = "columns"
CONF_ROWS: Final = "rows"
CONF_NATURAL_MODE: Final = "natural_mode"

ATTR_LAYOUTS: Final = "layouts"  # on the media player

# A panel passes its picture on to the next through these inputs, whatever it shows.
DAISY_CHAIN_INPUTS: Final = frozenset({"DisplayPort", "DVI-D", "DVI"})

# What the layout "one picture" does to natural mode.
NATURAL_MODES: Final = {"keep": None, "on": True, "off": False}
DEFAULTS: Final = {
    CONF_NATURAL_MODE: "keep",
    CONF_MAX_TEMPERATURE: DEFAULT_MAX_TEMPERATURE,
}
