"""The repair for a panel whose serial number is not the one in its backup."""

from homeassistant.core import HomeAssistant, callback

from ..coordinator import DisplayCoordinator
from ..hub.hub import LgConfigEntry
from ..hub.issues import Issue
from ..lg.features.backup import serial_number_of
from .store import Backups, async_get_backups

NEW_PANEL = "new_panel"


async def async_watch_for_new_panels(hass: HomeAssistant, entry: LgConfigEntry) -> None:
    """Keep the repairs of a hub's displays up to date, until the hub is unloaded.

    Both serial numbers are stored, so a repair is back at once after a restart.
    """
    backups = await async_get_backups(hass)
    for coordinator in entry.runtime_data.coordinators.values():
        _watch(backups, coordinator)


def _watch(backups: Backups, coordinator: DisplayCoordinator) -> None:
    entry, display = coordinator.config_entry, coordinator.display
    subentry_id = coordinator.subentry.subentry_id
    issue = Issue(
        coordinator.hass, NEW_PANEL, entry.entry_id, subentry_id, fixable=True
    )

    @callback
    def check() -> None:
        last, serial_number = backups.stored(subentry_id), serial_number_of(display)
        if not last or serial_number is None:
            return
        if (backed_up := last.get("serial_number")) is None:  # a backup of version 1
            backups.async_assign(subentry_id, serial_number)
            return
        details = {
            "display": display.name,
            "old": backed_up or "-",
            "new": serial_number or "-",
        }
        issue.async_report(backups.is_new_panel(subentry_id, serial_number), details)

    entry.async_on_unload(coordinator.async_add_listener(check, ("serial_number",)))
    entry.async_on_unload(backups.async_add_listener(subentry_id, check))
    check()
