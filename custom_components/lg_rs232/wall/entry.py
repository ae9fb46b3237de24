"""Setting up, unloading and removing a wall's config entry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from .layout_store import LayoutStore
from .wall import Wall, wall_of

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
]


async def async_setup(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Set up a wall. Its hubs need not be running, and nothing is written."""
    wall = entry.runtime_data = Wall(hass, entry)
    dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        name=entry.title,
        model=f"{wall.grid.columns} x {wall.grid.rows} video wall",
    )
    await wall.async_start()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_unload(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Unload a wall."""
    await wall_of(entry).layouts.async_flush()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Forget a wall's layouts. Its panels stay as they are."""
    await LayoutStore(hass, entry).async_remove()
