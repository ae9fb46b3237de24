"""A file in Home Assistant's storage with one record for each display."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, override

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store

from .const import DOMAIN

SAVE_DELAY = 1.0

# Takes the version of an older file and one of its records, and returns today's record.
type Migration[T] = Callable[[int, Any], T]


class _MigratingStore[T](Store[dict[str, T]]):
    migrate: Migration[T]

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: dict[str, Any]
    ) -> dict[str, T]:
        return {
            key: self.migrate(old_major_version, record)
            for key, record in old_data.items()
        }


class DisplayRecords[T]:
    """The records of one file, by subentry id. Treat each record as read-only."""

    def __init__(
        self,
        hass: HomeAssistant,
        name: str,
        version: int = 1,
        migrate: Migration[T] = lambda _version, record: record,
    ) -> None:
        """Point at the file `lg_rs232.<name>`."""
        key = f"{DOMAIN}.{name}"
        self._store = _MigratingStore[T](hass, version, key, atomic_writes=True)
        self._store.migrate = migrate
        self._records: dict[str, T] = {}
        self._pending_delay: float | None = None

    @property
    def all(self) -> Mapping[str, T]:
        """Every record."""
        return self._records

    async def async_load(self) -> None:
        """Read the file."""
        self._records = await self._store.async_load() or {}

    @callback
    def async_put(self, subentry_id: str, record: T, delay: float = SAVE_DELAY) -> None:
        """Replace a record. If that changes it, save the file after the delay."""
        if self._records.get(subentry_id) != record:
            self._records[subentry_id] = record
            self._save_after(delay)

    @callback
    def async_delete(self, subentry_id: str) -> None:
        """Delete a record, if there is one."""
        if self._records.pop(subentry_id, None) is not None:
            self._save_after(0)

    @callback
    def async_keep_only(self, subentry_ids: Collection[str]) -> None:
        """Delete the records of all other displays."""
        for subentry_id in [key for key in self._records if key not in subentry_ids]:
            self.async_delete(subentry_id)

    async def async_flush(self) -> None:
        """Save now whatever is waiting to be saved."""
        if self._pending_delay is not None:
            await self._store.async_save(self._take_for_saving())

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _save_after(self, delay: float) -> None:
        if self._pending_delay is None or delay < self._pending_delay:
            self._pending_delay = delay
            self._store.async_delay_save(self._take_for_saving, delay)

    @callback
    def _take_for_saving(self) -> dict[str, T]:
        self._pending_delay = None
        return dict(self._records)
