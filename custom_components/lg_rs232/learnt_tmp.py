"""What has been learnt about a hub's displays, so that a restart loses no entity."""

from dataclasses import dataclass, fields
from datetime import time
from typing import NotRequired, Self, TypedDict

from .lg.display.display import Display
from .lg.display.power_requests import Quirks
from .lg.display.timetable import Timer, Timetable
from .lg.profiles.settings import Value

SAVE_DELAY = 5
VALUES_SAVE_DELAY = 900  # operating hours change all day, and flash memory wears
_KEPT_VALUES = (
    "model",
    "serial_number",
    "firmware",
    "hours",
    "power_on_delay",
    "tile_id",
    "tile_mode",
    "natural_mode",
)


class _StoredTimetable(TypedDict):
    timers: list[tuple[str, str, str, int | None, int]]
    enabled: list[str]


class Record(TypedDict):
    """One display. All after `profile` holds for that profile only."""

    detected: str | None
    detected_at_set_id: int | None
    detection_version: NotRequired[int]  # 1 if it is missing
    quirks: NotRequired[list[str]]
    profile: str | None
    features: list[str]
    values: dict[str, Value | None]
    source_codes: dict[str, int]
    timetable: _StoredTimetable | None
    assumed_on: NotRequired[bool]  # for a display that reports nothing


@dataclass(frozen=True)
class Detected:
    """The result of a detection, and what has to stay the same for it to hold."""

    profile: str | None = None
    set_id: int | None = None
    version: int = 1

    @classmethod
    def from_record(cls, record: Record) -> Self:
        """Read the result that is stored."""
        version = record.get("detection_version", 1)
        return cls(record["detected"], record["detected_at_set_id"], version)


def to_record(display: Display, detected: Detected) -> Record:
    """Describe a display."""
    assumed, quirks = display.options.assumed_state, vars(display.power.reader.quirks)
    kept = display.values if assumed else _KEPT_VALUES
    record = Record(
        detected=detected.profile,
        detected_at_set_id=detected.set_id,
        detection_version=detected.version,
        quirks=[name for name, seen in quirks.items() if seen],
        profile=display.profile.name if display.profile else None,
        # What is merely assumed must not outlast that option.
        features=[] if assumed else sorted(display.features),
        values={key: display.values[key] for key in kept if key in display.values},
        source_codes=dict(display.sources.reported),
        timetable=_store_timetable(display.timetable) if display.timetable else None,
    )
    if assumed and display.power.on is not None:
        record["assumed_on"] = display.power.on
    return record


def _store_timetable(timetable: Timetable) -> _StoredTimetable:
    timers = [
        (timer.kind, timer.repeat, timer.time.isoformat(), timer.source, timer.slot)
        for timer in timetable.timers
    ]
    return _StoredTimetable(timers=timers, enabled=sorted(timetable.enabled))


def restore(display: Display, record: Record) -> None:
    """Give a display back what it showed before, if its profile is still the same."""
    quirks, assumed = record.get("quirks", ()), display.options.assumed_state
    display.power.reader.quirks = Quirks(*(f.name in quirks for f in fields(Quirks)))
    if (display.profile and display.profile.name) != record["profile"]:
        return
    if assumed and "assumed_on" in record:
        display.power.assume(record["assumed_on"])
    display.add_features(record["features"])
    display.sources.reported.update(record["source_codes"])
    for key, value in record["values"].items():
        if assumed or key in _KEPT_VALUES:
            display.record(key, value)
    if stored := record["timetable"]:
        timers = tuple(
            Timer(kind, repeat, time.fromisoformat(at), source, slot)
            for kind, repeat, at, source, slot in stored["timers"]
        )
        display.timetable = Timetable(timers, frozenset(stored["enabled"]))
