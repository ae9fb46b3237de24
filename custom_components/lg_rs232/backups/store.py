"""The stored backups of displays: one each, for as long as the display exists."""

from datetime import time
from typing import TypedDict

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..lg.display.timetable import Timer, Timetable
from ..lg.features.backup import Backup
from ..lg.features.tiling import Tile
from ..lg.profiles.settings import Value

STORAGE_VERSION = 1


class _StoredTimers(TypedDict):
    timers: list[tuple[str, str, str, int | None]]
    enabled: list[str]


class _Stored(TypedDict):
    source: int | None
    tile: tuple[int, int] | None
    settings: dict[str, Value]
    timetable: _StoredTimers | None
    brightness_schedule: dict[str, int] | None


class Backups:
    """The backups of all displays, by subentry id."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Point at the file."""
        self._store = Store[dict[str, _Stored]](
            hass, STORAGE_VERSION, f"{DOMAIN}.backups", atomic_writes=True
        )
        self._stored: dict[str, _Stored] = {}

    async def async_load(self) -> None:
        """Load the file."""
        self._stored = await self._store.async_load() or {}

    def get(self, subentry_id: str) -> Backup | None:
        """Return a display's backup."""
        stored = self._stored.get(subentry_id)
        return _from_stored(stored) if stored else None

    async def async_put(self, subentry_id: str, backup: Backup) -> None:
        """Replace a display's backup."""
        self._stored = self._stored | {subentry_id: _to_stored(backup)}
        await self._store.async_save(self._stored)

    async def async_keep_only(self, subentry_ids: set[str]) -> None:
        """Delete the backups of all other displays."""
        if self._stored.keys() - subentry_ids:
            self._stored = {k: v for k, v in self._stored.items() if k in subentry_ids}
            await self._store.async_save(self._stored)


_BACKUPS: HassKey[Backups] = HassKey(f"{DOMAIN}_backups")


@singleton(_BACKUPS, async_=True)
async def async_get_backups(hass: HomeAssistant) -> Backups:
    """Return the backups, which are loaded once."""
    backups = Backups(hass)
    await backups.async_load()
    return backups


async def async_forget_deleted_displays(hass: HomeAssistant) -> None:
    """Delete the backups of displays that no longer exist."""
    backups = await async_get_backups(hass)
    entries = hass.config_entries.async_entries(DOMAIN)
    await backups.async_keep_only(
        {key for entry in entries for key in entry.subentries}
    )


def _to_stored(backup: Backup) -> _Stored:
    tile, timetable, levels = backup.tile, backup.timetable, backup.brightness_schedule
    timers = None
    if timetable:
        timers = _StoredTimers(
            timers=[(*timer.when, timer.source) for timer in timetable.timers],
            enabled=sorted(timetable.enabled),
        )
    return _Stored(
        source=backup.source,
        tile=(tile.columns, tile.rows) if tile else None,
        settings=dict(backup.settings),
        timetable=timers,
        brightness_schedule={f"{at:%H:%M}": levels[at] for at in levels}
        if levels
        else None,
    )


def _from_stored(stored: _Stored) -> Backup:
    tile, levels = stored["tile"], stored["brightness_schedule"] or {}
    timetable = None
    if held := stored["timetable"]:
        timers = tuple(
            Timer(kind, repeat, time.fromisoformat(at), source)
            for kind, repeat, at, source in held["timers"]
        )
        timetable = Timetable(timers, frozenset(held["enabled"]))
    return Backup(
        source=stored["source"],
        tile=Tile(*tile) if tile else None,
        settings=stored["settings"],
        timetable=timetable,
        brightness_schedule={time.fromisoformat(at): levels[at] for at in levels},
    )
