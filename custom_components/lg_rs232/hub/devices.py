"""A hub and its displays in the device registry."""

from collections.abc import Iterable

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import CONF_BAUD_RATE, DOMAIN
from ..coordinator import DisplayCoordinator
from ..lg.line.address import public_name
from .lan import mac_of_port


@callback
def async_disabled_displays(hass: HomeAssistant, entry: ConfigEntry) -> set[str]:
    """Return the subentries whose device is disabled."""
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    disabled = {device.config_subentry_id for device in devices if device.disabled}
    return entry.subentries.keys() & disabled


@callback
def async_register_devices(
    hass: HomeAssistant, entry: ConfigEntry, coordinators: Iterable[DisplayCoordinator]
) -> None:
    """Create or update the devices. Their pages show `model_id` beside the model."""
    registry = dr.async_get(hass)
    names = [subentry.title for subentry in entry.subentries.values()]
    hub = registry.async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        name=f"{entry.title} hub" if entry.title in names else entry.title,
        model="RS-232 line",
        model_id=_describe_port(entry),
    )
    for coordinator in coordinators:
        model, serial_number, firmware = coordinator.identity
        device = registry.async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=coordinator.subentry.subentry_id,
            identifiers={coordinator.identifier},
            name=coordinator.subentry.title,
            manufacturer="LG",
            model=model,
            model_id=f"Set ID {coordinator.display.set_id}",
            serial_number=serial_number,
            sw_version=firmware,
            via_device_id=hub.id,
        )
        # DHCP discovery reports a new IP address only for a MAC that a device lists.
        mac = coordinator.display.options.waker and mac_of_port(entry)
        registry.async_update_device(
            device.id,
            new_connections={(dr.CONNECTION_NETWORK_MAC, mac)} if mac else set(),
        )


@callback
def async_device_of(
    hass: HomeAssistant, entry: ConfigEntry, subentry: ConfigSubentry | None = None
) -> dr.DeviceEntry | None:
    """Return the device of the subentry, or of the entry if no subentry is given."""
    key = subentry.subentry_id if subentry else entry.entry_id
    return dr.async_get(hass).async_get_device_by_identifier(
        (DOMAIN, key), entry.entry_id
    )


@callback
def async_name_of(hass: HomeAssistant, entry: ConfigEntry) -> str:
    """Return the name that the user last gave a hub or a wall."""
    device = async_device_of(hass, entry)
    return (device and device.name_by_user) or entry.title


@callback
def async_rename_display(
    hass: HomeAssistant, entry: ConfigEntry, subentry: ConfigSubentry
) -> None:
    """Let a subentry's new title replace a name given on the device's page."""
    if device := async_device_of(hass, entry, subentry):
        dr.async_get(hass).async_update_device(
            device.id, name=subentry.title, name_by_user=None
        )


def _describe_port(entry: ConfigEntry) -> str:
    device = entry.data[CONF_DEVICE]
    if device.startswith("socket://"):  # the baud rate is set at the other end
        return public_name(device)
    return f"{public_name(device)}, {entry.data[CONF_BAUD_RATE]} baud"
