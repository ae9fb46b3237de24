"""Restoring displays, for the action and for the repair of a replaced panel."""

from collections.abc import Sequence
from dataclasses import dataclass

from homeassistant.core import HomeAssistant

from ..const import CONF_SCHEDULE
from ..coordinator import DisplayCoordinator
from ..hub.directory import async_get_directory
from ..lg.errors import InvalidInputError
from ..lg.features import backup
from ..lg.features.backup import Backup, serial_number_of
from ..lg.features.snapshot import Outcome
from ..lg.features.tiling import Tile
from ..wall.rejoin import tiles_to_rejoin
from ..wall.wall import async_running_walls
from .store import Backups, async_get_backups


@dataclass(frozen=True)
class Restore:
    """The backup and the tile that will be written to one display."""

    backups: Backups
    target: DisplayCoordinator
    backup: Backup
    tile: Tile | None  # its part in what its wall shows now

    async def async_run(self) -> Outcome:
        """Restore the panel. For a new panel, this also clears the repair."""
        display, subentry = self.target.display, self.target.subentry
        # A display that follows a Schedule helper gets its timers from there.
        follows = bool(subentry.data.get(CONF_SCHEDULE))
        outcome = await backup.restore(
            display, self.backup, skip_timers=follows, tile=self.tile
        )
        self.backups.async_assign(subentry.subentry_id, serial_number_of(display))
        await self.backups.records.async_flush()
        return outcome


async def async_prepare_restore(
    hass: HomeAssistant, targets: Sequence[DisplayCoordinator], *, earlier: bool = False
) -> list[Restore]:
    """Prepare each display's restore. Raise if a backup is missing or damaged."""
    backups = await async_get_backups(hass)
    found: dict[DisplayCoordinator, Backup] = {}
    for target in targets:
        with target.display.named_in_errors():
            if stored := backups.get(target.subentry.subentry_id, earlier=earlier):
                found[target] = stored
    if missing := ", ".join(t.display.name for t in targets if t not in found):
        key = "no_earlier_backup" if earlier else "no_backup"
        raise InvalidInputError(key, displays=missing)
    # A new panel that still waits for its backup says nothing about the wall's layout.
    new_panels = {
        subentry_id
        for subentry_id, member in async_get_directory(hass).members.items()
        if member.display
        and backups.is_new_panel(subentry_id, serial_number_of(member.display))
    }
    own_sources = {t.subentry.subentry_id: found[t].source for t in targets}
    tiles: dict[str, Tile] = {}
    for wall in async_running_walls(hass):
        tiles |= tiles_to_rejoin(wall, dict.fromkeys(new_panels) | own_sources)
    return [
        Restore(backups, target, found[target], tiles.get(target.subentry.subentry_id))
        for target in targets
    ]
