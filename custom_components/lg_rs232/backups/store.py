"""The stored backups of displays: one each, for as long as the display exists."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..hub.directory import async_get_directory
from ..lg.features.backup import Backup
from ..lg.features.backup_format import StoredBackup
from ..storage import DisplayRecords


class Backups:
    """The backups of all displays, by subentry id."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Point at the file."""
        self.records = DisplayRecords[StoredBackup](hass, "backups")

    def get(self, subentry_id: str) -> Backup | None:
        """Return a display's backup."""
        stored = self.records.all.get(subentry_id)
        return Backup.from_stored(stored) if stored else None

    async def async_put(self, subentry_id: str, backup: Backup) -> None:
        """Replace a display's backup."""
        self.records.async_put(subentry_id, backup.to_stored())
        await self.records.async_flush()


_BACKUPS: HassKey[Backups] = HassKey(f"{DOMAIN}_backups")


@singleton(_BACKUPS, async_=True)
async def async_get_backups(hass: HomeAssistant) -> Backups:
    """Return the backups, which are loaded once."""
    backups = Backups(hass)
    await async_get_directory(hass).async_open_records(backups.records)
    return backups
