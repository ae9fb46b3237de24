"""What has been learnt about a hub's displays, so that a restart loses no entity."""

from collections.abc import Collection
from datetime import time
from typing import NotRequired, TypedDict

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store

from .const import DOMAIN
from .lg.display.display import Display
from .lg.display.timetable import Timer, Timetable
from .lg.profiles.settings import Value

STORAGE_VERSION = 1
SAVE_DELAY = 5
VALUES_SAVE_DELAY = 900  # operating hours change all day, and flash memory wears
_KEPT_VALUES = ("model", "serial_number", "firmware", "hours", "power_on_delay")


class _StoredTimetable(TypedDict):
    timers: list[tuple[str, str, str, int | None, int]]
    enabled: list[str]


class Record(TypedDict):
    """One display. All after `profile` holds for that profile only."""

    detected: str | None
    detected_at_set_id: int | None
    detection_version: NotRequired[int]  # 1 if it is missing
    profile: str
    features: list[str]
    values: dict[str, Value | None]
    source_codes: dict[str, int]
    timetable: _StoredTimetable | None


def to_record(display: Display, detected: str | None, at_set_id: int | None) -> Record:
    """Describe a display that has a profile."""
    return Record(
        detected=detected,
        detected_at_set_id=at_set_id,
        profile=display.require_profile().name,
        features=sorted(display.features),
        values={
            key: display.values[key] for key in _KEPT_VALUES if key in display.values
        },
        source_codes=dict(display.sources.reported),
        timetable=_store_timetable(display.timetable) if display.timetable else None,
    )


def _store_timetable(timetable: Timetable) -> _StoredTimetable:
    timers = [
        (timer.kind, timer.repeat, timer.time.isoformat(), timer.source, timer.slot)
        for timer in timetable.timers
    ]
    return _StoredTimetable(timers=timers, enabled=sorted(timetable.enabled))


def restore(display: Display, record: Record) -> None:
    """Give a display back what it showed before, if its profile is still the same."""
    if not display.profile or display.profile.name != record["profile"]:
        return
    display.add_features(record["features"])
    display.sources.reported.update(record["source_codes"])
    for key, value in record["values"].items():
        display.record(key, value)
    if stored := record["timetable"]:
        timers = tuple(
            Timer(kind, repeat, time.fromisoformat(at), source, slot)
            for kind, repeat, at, source, slot in stored["timers"]
        )
        display.timetable = Timetable(timers, frozenset(stored["enabled"]))


class HubStore:
    """One hub's records, by subentry."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        """Point at the hub's file."""
        self.records: dict[str, Record] = {}
        self._store = Store[dict[str, Record]](
            hass, STORAGE_VERSION, f"{DOMAIN}.{entry_id}"
        )
        self._pending_delay: int | None = None

    async def async_load(self, subentry_ids: Collection[str]) -> None:
        """Load the records of the displays that still exist."""
        stored = await self._store.async_load() or {}
        self.records = {key: stored[key] for key in stored if key in subentry_ids}

    @callback
    def async_update(self, subentry_id: str, record: Record) -> None:
        """Save a record soon, if it has changed."""
        if (old := self.records.get(subentry_id)) == record:
            return
        self.records[subentry_id] = record
        only_values = old is not None and {**old, "values": record["values"]} == record
        delay = VALUES_SAVE_DELAY if only_values else SAVE_DELAY
        if self._pending_delay is None or delay < self._pending_delay:
            self._pending_delay = delay
            self._store.async_delay_save(self._take, delay)

    async def async_flush(self) -> None:
        """Save now whatever is waiting to be saved."""
        if self._pending_delay is not None:
            await self._store.async_save(self._take())

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _take(self) -> dict[str, Record]:
        self._pending_delay = None
        return dict(self.records)
