"""The stored backups of displays: one each, for as long as the display exists."""

from datetime import time
from typing import TypedDict

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..hub.directory import async_get_directory
from ..lg.display.timetable import StoredTimetable, Timetable
from ..lg.features.backup import Backup
from ..lg.features.tiling import Tile
from ..lg.profiles.settings import Value
from ..storage import DisplayRecords


class _Stored(TypedDict):
    source: int | None
    tile: tuple[int, int] | None
    settings: dict[str, Value]
    timetable: StoredTimetable | None
    brightness_schedule: dict[str, int] | None


class Backups:
    """The backups of all displays, by subentry id."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Point at the file."""
        self.records = DisplayRecords[_Stored](hass, "backups")

    def get(self, subentry_id: str) -> Backup | None:
        """Return a display's backup."""
        stored = self.records.all.get(subentry_id)
        return _from_stored(stored) if stored else None

    async def async_put(self, subentry_id: str, backup: Backup) -> None:
        """Replace a display's backup."""
        self.records.async_put(subentry_id, _to_stored(backup))
        await self.records.async_flush()


_BACKUPS: HassKey[Backups] = HassKey(f"{DOMAIN}_backups")


@singleton(_BACKUPS, async_=True)
async def async_get_backups(hass: HomeAssistant) -> Backups:
    """Return the backups, which are loaded once."""
    backups = Backups(hass)
    await async_get_directory(hass).async_open_records(backups.records)
    return backups


def _to_stored(backup: Backup) -> _Stored:
    tile, timetable, levels = backup.tile, backup.timetable, backup.brightness_schedule
    return _Stored(
        source=backup.source,
        tile=(tile.columns, tile.rows) if tile else None,
        settings=dict(backup.settings),
        timetable=timetable.to_stored() if timetable else None,
        brightness_schedule={f"{at:%H:%M}": levels[at] for at in levels}
        if levels
        else None,
    )


def _from_stored(stored: _Stored) -> Backup:
    tile, levels = stored["tile"], stored["brightness_schedule"] or {}
    held = stored["timetable"]
    return Backup(
        source=stored["source"],
        tile=Tile(*tile) if tile else None,
        settings=stored["settings"],
        timetable=Timetable.from_stored(held) if held else None,
        brightness_schedule={time.fromisoformat(at): levels[at] for at in levels},
    )
