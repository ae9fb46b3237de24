"""What has been learnt about a display, as one value that can be saved as JSON.

This is a stored format. Add keys as `NotRequired`, and never change the others.
"""

from collections.abc import Mapping
from typing import NotRequired, TypedDict

from ..profiles.settings import Value
from .timetable import StoredTimetable

# The traits in `Evidence` that are stored.
QUIRKS = ("silent_in_standby", "answers_in_standby", "always_says_off")
# The values that stay true while a display is off.
LASTING_VALUES = (
    "model",
    "serial_number",
    "firmware",
    "hours",
    "power_on_delay",
    "tile_id",
    "tile_mode",
    "natural_mode",
)


class Learnt(TypedDict):
    """One display. The keys after `profile` hold for that profile only."""

    detected: str | None
    detected_at_set_id: int | None
    detection_version: NotRequired[int]  # 1 if it is missing; 0 for a best guess
    quirks: NotRequired[list[str]]
    profile: str | None
    features: list[str]
    values: dict[str, Value | None]
    source_codes: dict[str, int]
    # The settings for which this model has another command, such as kb for xb.
    commands: NotRequired[dict[str, str]]
    timetable: StoredTimetable | None
    assumed_on: NotRequired[bool]  # for a display that reports nothing


def quirks_of(learnt: Learnt | None) -> Mapping[str, bool]:
    """Return the stored traits, as fields of `Evidence`."""
    stored = learnt.get("quirks", ()) if learnt else ()
    return {name: name in stored for name in QUIRKS}
