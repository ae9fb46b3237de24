"""One config entry: a line, and the displays on it."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import Any

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import (
    CONF_DEVICE,
    CONF_MAC,
    CONF_SCAN_INTERVAL,
    EVENT_HOMEASSISTANT_STOP,
)
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryNotReady
from homeassistant.helpers import device_registry as dr

from ..const import (
    CONF_BAUD_RATE,
    CONF_BROADCAST,
    CONF_CLOSED_DAYS,
    CONF_ID_WIDTH,
    CONF_SCHEDULE,
    CONF_SET_ID,
    DOMAIN,
)
from ..coordinator import DisplayCoordinator
from ..lg.display.display import Display
from ..lg.display.learnt import Learnt
from ..lg.errors import LineDownError
from ..lg.line.address import is_lan_port, is_local, public_name
from ..lg.line.line import Line
from ..lg.polling.scheduler import Scheduler
from ..storage import DisplayRecords
from .devices import (
    async_disabled_displays,
    async_register_devices,
    async_rename_display,
)
from .directory import async_get_directory
from .lan import async_find_mac
from .outage_log import OutageLog
from .repairs import async_report_port, async_watch_for_issues
from .serial_port import async_check_for_twin, async_reload_when_port_opens

type LgConfigEntry = ConfigEntry[Hub]
type DeviceEvent = Event[dr.EventDeviceRegistryUpdatedData]


def create_line(data: Mapping[str, Any]) -> Line:
    """Build the line that a hub's data describes."""
    return Line(
        data[CONF_DEVICE],
        data[CONF_BAUD_RATE],
        data[CONF_ID_WIDTH],
        allow_broadcast=data.get(CONF_BROADCAST, True),
    )


def _settings(hass: HomeAssistant, entry: ConfigEntry) -> object:
    """Return the settings whose change needs a reload. Opening hours need none."""
    ignored = dict.fromkeys((CONF_SCHEDULE, CONF_CLOSED_DAYS))
    displays = {
        key: (s.title, {**s.data, **ignored}) for key, s in entry.subentries.items()
    }
    disabled = async_disabled_displays(hass, entry)
    return entry.title, entry.data, entry.pref_disable_polling, displays, disabled


@callback
def _is_disabling(event: dr.EventDeviceRegistryUpdatedData) -> bool:
    return event["action"] == "update" and "disabled_by" in event["changes"]


class Hub:
    """Owns the line and one coordinator per display whose device is enabled."""

    def __init__(self, hass: HomeAssistant, entry: LgConfigEntry) -> None:
        """Prepare the hub. `async_open` starts it."""
        self.line = create_line(entry.data)
        self.coordinators: dict[str, DisplayCoordinator] = {}
        self._hass = hass
        self._entry = entry
        self._store = DisplayRecords[Learnt](hass, entry.entry_id)
        self._built_from = _settings(hass, entry)
        interval = inf if entry.pref_disable_polling else entry.data[CONF_SCAN_INTERVAL]
        self._scheduler = Scheduler(self.line, interval)
        self._reloading = False

    @property
    def displays(self) -> Sequence[Display]:
        """The displays, in the order in which they were added."""
        return [coordinator.display for coordinator in self.coordinators.values()]

    async def async_open(self) -> None:
        """Start connecting, and create the devices."""
        hass, entry = self._hass, self._entry
        entry.async_on_unload(self.async_close)
        entry.async_on_unload(entry.add_update_listener(self._async_on_update))
        entry.async_on_unload(
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.async_close)
        )
        await self._store.async_load()
        self._store.async_keep_only(entry.subentries)
        await async_check_for_twin(hass, entry)
        self.line.start()
        if is_local(entry.data[CONF_DEVICE]):
            await self._async_check_port()
            entry.async_on_unload(
                usb.async_register_port_event_callback(hass, self._on_plug)
            )
        disabled = async_disabled_displays(hass, entry)
        # Disabled displays count too, because a broadcast would reach them.
        self.line.set_ids.update(s.data[CONF_SET_ID] for s in entry.subentries.values())
        self.coordinators = {
            subentry_id: DisplayCoordinator(
                hass, entry, subentry, self.line, self._scheduler, self._store
            )
            for subentry_id, subentry in entry.subentries.items()
            if subentry_id not in disabled
        }
        async_register_devices(hass, entry, self.coordinators.values())
        entry.async_on_unload(
            hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED, self._async_on_disable, _is_disabling
            )
        )

    @callback
    def async_start_polling(self) -> None:
        """Start reading, now that the entities have said what they need."""
        for coordinator in self.coordinators.values():
            coordinator.async_follow_device_name()
        self._scheduler.start()

    @callback
    def async_start_watching(self) -> None:
        """Start the outage log, the repairs, and the search for the MAC address."""
        hass, entry = self._hass, self._entry
        displays = {key: each.display for key, each in self.coordinators.items()}
        OutageLog(self.line, self.displays)
        entry.async_on_unload(async_watch_for_issues(hass, entry, self.line, displays))
        # In a chain behind a LAN port, we cannot tell which display has the port.
        if is_lan_port(self.line.link.device) and len(entry.subentries) == 1:
            for coordinator in self.coordinators.values():
                if not coordinator.display.options.waker:
                    entry.async_create_background_task(
                        hass, async_find_mac(hass, coordinator), f"{DOMAIN} MAC address"
                    )

    async def async_close(self, _event: Event | None = None) -> None:
        """Close the port, and save what has been learnt."""
        await self.line.close()
        await self._store.async_flush()

    async def _async_check_port(self) -> None:
        """Fail set-up for a local port that does not open.

        Set-up goes on if a display has Wake-on-LAN, which works without the port. A
        network port is never checked, because it may close while its display is off.
        """
        if any(
            subentry.data.get(CONF_MAC) for subentry in self._entry.subentries.values()
        ):
            return
        try:
            await self.line.opened()
        except LineDownError as err:
            async_report_port(self._hass, self._entry, err.key)
            async_reload_when_port_opens(self._hass, self._entry)
            raise ConfigEntryNotReady(
                translation_domain=DOMAIN,
                translation_key=err.key,
                translation_placeholders={"port": public_name(self.line.link.device)},
            ) from err

    async def _async_on_update(self, hass: HomeAssistant, entry: LgConfigEntry) -> None:
        async_get_directory(hass).async_changed()
        for coordinator in self.coordinators.values():
            if coordinator.subentry.title != coordinator.name:
                async_rename_display(hass, entry, coordinator.subentry)
        self._reload_if_changed()

    def _reload_if_changed(self) -> None:
        """Reload once, however many displays were added in one go."""
        hass, entry = self._hass, self._entry
        if not self._reloading and _settings(hass, entry) != self._built_from:
            self._reloading = True
            hass.config_entries.async_schedule_reload(entry.entry_id)

    async def _async_on_disable(self, _event: DeviceEvent) -> None:
        if not self._entry.disabled_by:
            self._reload_if_changed()

    @callback
    def _on_plug(self, _added: object, _removed: object) -> None:
        hass, entry = self._hass, self._entry
        self.line.link.hurry()
        entry.async_create_task(hass, async_check_for_twin(hass, entry))
