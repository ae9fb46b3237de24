"""What following a schedule has to remember across restarts."""

from collections.abc import Collection
from typing import TypedDict, Unpack

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store

from ..const import DOMAIN

STORAGE_VERSION = 1
SAVE_DELAY = 1


class TakenOut(TypedDict):
    """Timers that lack a closed day, and the usual blocks to put it back from."""

    timers: list[str]
    blocks: list[list[int]]


class Record(TypedDict, total=False):
    """One display."""

    source: int | None  # the input code of its on-timers
    # When it was first seen on in its latest period. Its clock has this UTC offset.
    seen_on: str
    taken_out: TakenOut | None


class Records:
    """The records of all following displays, by subentry."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Point at the file."""
        self._records: dict[str, Record] = {}
        self._store = Store[dict[str, Record]](
            hass, STORAGE_VERSION, f"{DOMAIN}.opening_hours"
        )

    def __getitem__(self, subentry_id: str) -> Record:
        """Return a display's record, which may be empty."""
        return self._records.get(subentry_id, {})

    async def async_load(self) -> None:
        """Read the file."""
        self._records = await self._store.async_load() or {}

    @callback
    def async_update(self, subentry_id: str, **changes: Unpack[Record]) -> None:
        """Change a record."""
        if (record := self[subentry_id] | changes) != self[subentry_id]:
            self._records[subentry_id] = record
            self._save()

    @callback
    def async_forget(self, subentry_id: str) -> None:
        """Delete a record."""
        if self._records.pop(subentry_id, None) is not None:
            self._save()

    @callback
    def async_keep_only(self, subentry_ids: Collection[str]) -> None:
        """Delete the records of displays that no longer exist."""
        for subentry_id in self._records.keys() - subentry_ids:
            self.async_forget(subentry_id)

    def _save(self) -> None:
        self._store.async_delay_save(self._records.copy, SAVE_DELAY)
