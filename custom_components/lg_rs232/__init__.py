"""LG signage, video walls, monitors and TVs over RS-232."""

from functools import partial

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .backups.new_panel import async_watch_for_new_panels
from .backups.store import async_get_backups
from .const import DOMAIN, is_wall
from .extras import async_start_extras
from .health.monitor import async_setup_health
from .hub.directory import async_get_directory
from .hub.entity_upgrades import async_upgrade_entities
from .hub.hub import Hub, LgConfigEntry
from .hub.issues import async_drop_orphaned_issues
from .opening_hours import async_setup_opening_hours
from .services import async_setup_services
from .storage import DisplayRecords
from .wall import entry as wall_entry

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CALENDAR,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.REMOTE,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all hubs and walls share."""
    directory = async_get_directory(hass)
    directory.async_add_listener(partial(async_drop_orphaned_issues, hass))
    await async_get_backups(hass)
    async_setup_services(hass)
    await async_setup_opening_hours(hass)
    await async_setup_health(hass)
    await async_start_extras(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: LgConfigEntry) -> bool:
    """Set up a line or a wall. No display has to answer for this to succeed."""
    async_get_directory(hass).async_watch(entry)
    if is_wall(entry):
        return await wall_entry.async_setup(hass, entry)
    hub = entry.runtime_data = Hub(hass, entry)
    await hub.async_open()
    async_upgrade_entities(hass, entry)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    hub.async_start_watching()
    await async_watch_for_new_panels(hass, entry)
    hub.async_start_polling()
    return True


async def async_unload_entry(hass: HomeAssistant, entry: LgConfigEntry) -> bool:
    """Close the line first, so that nothing adds an entity during the unload."""
    if is_wall(entry):
        return await wall_entry.async_unload(hass, entry)
    await entry.runtime_data.async_close()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: LgConfigEntry) -> None:
    """Forget what was learnt about the displays."""
    await async_get_directory(hass).async_entry_removed()
    if is_wall(entry):
        await wall_entry.async_remove(hass, entry)
    else:
        await DisplayRecords(hass, entry.entry_id).async_remove()
