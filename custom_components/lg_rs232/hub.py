"""One config entry: a line, and the displays on it."""

from collections.abc import Mapping, Sequence
import logging
from typing import Any

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_MAC, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryNotReady
from homeassistant.helpers import device_registry as dr

from .const import CONF_BAUD_RATE, CONF_ID_WIDTH, DOMAIN
from .coordinator import DisplayCoordinator
from .hub_issues import async_report_missing_port
from .lg.display.display import Display
from .lg.errors import LineDownError
from .lg.line.address import is_local, is_proxy, public_name
from .lg.line.line import Line
from .storage import HubStore

_LOGGER = logging.getLogger(__name__)

type LgConfigEntry = ConfigEntry[Hub]


def create_line(data: Mapping[str, Any]) -> Line:
    """Build the line that a hub's data describes."""
    return Line(data[CONF_DEVICE], data[CONF_BAUD_RATE], data[CONF_ID_WIDTH])


class Hub:
    """Owns the line and one coordinator per display."""

    def __init__(self, hass: HomeAssistant, entry: LgConfigEntry) -> None:
        """Prepare the hub. `async_open` starts it."""
        self.line = create_line(entry.data)
        self.coordinators: dict[str, DisplayCoordinator] = {}
        self._hass = hass
        self._entry = entry
        self._store = HubStore(hass, entry.entry_id)
        self._port = public_name(entry.data[CONF_DEVICE])
        self._down = False
        self._reloading = False

    @property
    def displays(self) -> Sequence[Display]:
        """The displays, in the order in which they were added."""
        return [coordinator.display for coordinator in self.coordinators.values()]

    async def async_open(self) -> None:
        """Start connecting, and create the devices."""
        hass, entry = self._hass, self._entry
        entry.async_on_unload(self.async_close)
        entry.async_on_unload(entry.add_update_listener(self._async_reload))
        entry.async_on_unload(
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.async_close)
        )
        await self._store.async_load(entry.subentries)
        self.line.start()
        if is_local(entry.data[CONF_DEVICE]):
            await self._async_check_port()
            entry.async_on_unload(
                usb.async_register_port_event_callback(hass, self._on_plug)
            )
        self.coordinators = {
            subentry_id: DisplayCoordinator(
                hass, entry, subentry, self.line, self._store
            )
            for subentry_id, subentry in entry.subentries.items()
        }
        self._create_devices()

    @callback
    def async_start_polling(self) -> None:
        """Start reading, now that the entities have said what they need."""
        self.line.listeners.append(self._on_line_change)
        self._on_line_change()

    async def async_close(self, _event: Event | None = None) -> None:
        """Close the port, and save what has been learnt."""
        await self.line.close()
        await self._store.async_flush()

    async def _async_check_port(self) -> None:
        """Fail set-up for a local port that does not open.

        A network port is not waited for: it may be closed only because its display is
        off. Nor is any port whose display can be woken without it.
        """
        if any(
            subentry.data.get(CONF_MAC) for subentry in self._entry.subentries.values()
        ):
            return
        try:
            await self.line.opened()
        except LineDownError as err:
            if err.key == "port_missing":
                async_report_missing_port(self._hass, self._entry)
            raise ConfigEntryNotReady(
                translation_domain=DOMAIN,
                translation_key=err.key,
                translation_placeholders={"port": self._port},
            ) from err

    def _create_devices(self) -> None:
        registry, entry = dr.async_get(self._hass), self._entry
        hub = registry.async_get_or_create(
            config_entry_id=entry.entry_id,
            identifiers={(DOMAIN, entry.entry_id)},
            name=entry.title,
            model="RS-232 line",
        )
        for subentry_id, coordinator in self.coordinators.items():
            model, serial_number, firmware = coordinator.identity
            registry.async_get_or_create(
                config_entry_id=entry.entry_id,
                config_subentry_id=subentry_id,
                identifiers={coordinator.identifier},
                name=coordinator.name,
                manufacturer="LG",
                model=model,
                serial_number=serial_number,
                sw_version=firmware,
                via_device_id=hub.id,
            )

    async def _async_reload(self, hass: HomeAssistant, entry: LgConfigEntry) -> None:
        """Reload once, however many displays were added in one go."""
        if not self._reloading:
            self._reloading = True
            hass.config_entries.async_schedule_reload(entry.entry_id)

    @callback
    def _on_plug(self, _added: object, _removed: object) -> None:
        self.line.link.hurry()

    @callback
    def _on_line_change(self) -> None:
        link = self.line.link
        if bool(link.outage) != self._down:
            self._down = not self._down
            self._log_change(link.outage)
            for display in self.displays:
                if self._down:
                    display.power.line_lost()
                else:
                    display.read_settings_again()
                display.notify()
        if link.is_open:
            for coordinator in self.coordinators.values():
                coordinator.poller.tick()

    def _log_change(self, outage: str | None) -> None:
        if not outage:
            _LOGGER.info("The line to %s is back", self._port)
            return
        # A display with a MAC address closes its port in standby. ESPHome may start
        # after us, and warns of its own outages.
        wakeable = any(display.power.waker for display in self.displays)
        expected = wakeable or is_proxy(self.line.link.device)
        level = logging.INFO if expected else logging.WARNING
        _LOGGER.log(
            level, "The line to %s is down: %s", self._port, outage.replace("_", " ")
        )
