"""The stored backups: two for each display, for as long as the display exists."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypedDict

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..hub.directory import async_get_directory
from ..lg.errors import InvalidInputError
from ..lg.features.backup import Backup
from ..lg.features.backup_format import StoredBackup
from ..storage import DisplayRecords

STORAGE_VERSION = 2


class _Record(TypedDict):
    last: StoredBackup
    earlier: StoredBackup | None
    # The serial number of a new panel that the user chose not to restore.
    kept_panel: str | None


def _migrate(_version: int, backup: Any) -> _Record:
    """Version 1 held one backup, with no date and no serial number.

    An unset clock hides the timers, and version 1 then stored an empty list. So an
    empty list of timers counts as not read.
    """
    if backup["timetable"] and not backup["timetable"]["timers"]:
        backup = backup | {"timetable": None}
    return _Record(last=backup, earlier=None, kept_panel=None)


class Backups:
    """The backups of all displays, by subentry id."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Point at the file."""
        self.records = DisplayRecords(hass, "backups", STORAGE_VERSION, _migrate)
        self._listeners: dict[str, list[CALLBACK_TYPE]] = {}

    def get(self, subentry_id: str, *, earlier: bool = False) -> Backup | None:
        """Return a display's last backup, or the one before it. Raise if damaged."""
        stored = self.stored(subentry_id, earlier=earlier)
        return Backup.from_stored(stored) if stored else None

    def stored(self, subentry_id: str, *, earlier: bool = False) -> StoredBackup | None:
        """Return a backup unchecked, which is enough for its date or serial number."""
        if not (record := self.records.all.get(subentry_id)):
            return None
        return record["earlier"] if earlier else record["last"]

    def is_new_panel(self, subentry_id: str, serial_number: str | None) -> bool:
        """Whether the panel has been replaced, and neither restored nor kept since."""
        if not (record := self.records.all.get(subentry_id)):
            return False
        backed_up = record["last"].get("serial_number")
        settled = (None, backed_up, record["kept_panel"])
        return backed_up is not None and serial_number not in settled

    def check_panel(self, subentry_id: str, serial_number: str | None) -> None:
        """Raise if a backup of this panel would replace that of its predecessor."""
        if self.is_new_panel(subentry_id, serial_number):
            raise InvalidInputError("backup_of_new_panel")

    @callback
    def async_add_listener(
        self, subentry_id: str, listener: CALLBACK_TYPE
    ) -> Callable[[], None]:
        """Report each change to a display's backups."""
        listeners = self._listeners.setdefault(subentry_id, [])
        listeners.append(listener)
        return partial(listeners.remove, listener)

    @callback
    def async_add(self, subentry_id: str, backup: Backup) -> None:
        """Store a new backup, or raise if that would lose something.

        A backup that repeats the last one only renews its date, so that a weekly
        automation does not push out the earlier backup.
        """
        self.check_panel(subentry_id, backup.serial_number)
        try:
            last = self.get(subentry_id)
        except InvalidInputError:  # a damaged backup must not block all later ones
            last = None
        if last and not last.is_of_another_panel(backup.serial_number):
            backup = backup.replacing(last)
        earlier = self.stored(subentry_id, earlier=True)
        if last and (backup != last or not earlier):
            earlier = last.to_stored()
        record = _Record(last=backup.to_stored(), earlier=earlier, kept_panel=None)
        self._put(subentry_id, record)

    @callback
    def async_assign(self, subentry_id: str, serial_number: str | None) -> None:
        """Record that the last backup now stands for the panel with this number."""
        if record := self.records.all.get(subentry_id):
            last = record["last"].copy()
            last["serial_number"] = serial_number
            self._put(subentry_id, {**record, "last": last, "kept_panel": None})

    @callback
    def async_keep_panel(self, subentry_id: str, serial_number: str | None) -> None:
        """Record that a new panel stays as it is, and may be backed up."""
        if record := self.records.all.get(subentry_id):
            self._put(subentry_id, {**record, "kept_panel": serial_number})

    def _put(self, subentry_id: str, record: _Record) -> None:
        self.records.async_put(subentry_id, record)
        for listener in tuple(self._listeners.get(subentry_id, ())):
            listener()


_BACKUPS: HassKey[Backups] = HassKey(f"{DOMAIN}_backups")


@singleton(_BACKUPS, async_=True)
async def async_get_backups(hass: HomeAssistant) -> Backups:
    """Return the backups, which are loaded once."""
    backups = Backups(hass)
    await async_get_directory(hass).async_open_records(backups.records)
    return backups
