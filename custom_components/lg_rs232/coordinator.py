"""One display, as Home Assistant sees it."""

from collections.abc import Collection, Mapping
from datetime import timedelta
import logging
from typing import Any, override

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_MAC, CONF_SCAN_INTERVAL
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util

from .const import (
    AUTO,
    CONF_ADDED_SOURCES,
    CONF_ASSUMED_STATE,
    CONF_HIDDEN_SOURCES,
    CONF_KEEP_CLOCK,
    CONF_POLL_POWER_ONLY,
    CONF_POWER_FROM_KEY_LOCK,
    CONF_PROFILE,
    CONF_RENAMED_SOURCES,
    CONF_REVERSED_MUTE,
    CONF_SET_ID,
    CONF_TUNER,
    CONF_UNPADDED_DATA,
    CONF_WAKE_ADDRESS,
    DOMAIN,
)
from .lg.display.detection import GUESSED
from .lg.display.display import Display, DisplayOptions
from .lg.display.wake import Waker, wake_targets
from .lg.features import clock
from .lg.features.channels import usual_tuner
from .lg.line.line import Line
from .lg.polling.poller import Poller
from .lg.profiles import PROFILES
from .lg.profiles.settings import Value
from .lg.profiles.sources import SourceEdits
from .storage import HubStore, restore, to_record

_LOGGER = logging.getLogger(__name__)


def _options(data: Mapping[str, Any], device: str) -> DisplayOptions:
    targets = wake_targets(device, data.get(CONF_WAKE_ADDRESS))
    return DisplayOptions(
        reversed_mute=data.get(CONF_REVERSED_MUTE, False),
        assumed_state=data.get(CONF_ASSUMED_STATE, False),
        unpadded_data=data.get(CONF_UNPADDED_DATA, False),
        poll_power_only=data.get(CONF_POLL_POWER_ONLY, False),
        power_from_key_lock=data.get(CONF_POWER_FROM_KEY_LOCK, False),
        sources=SourceEdits(
            renamed=data.get(CONF_RENAMED_SOURCES, {}),
            hidden=data.get(CONF_HIDDEN_SOURCES, ()),
            added=data.get(CONF_ADDED_SOURCES, {}),
        ),
        waker=Waker(mac, targets) if (mac := data.get(CONF_MAC)) else None,
        now=dt_util.now,
    )


class DisplayCoordinator(DataUpdateCoordinator[Mapping[str, Value | None]]):
    """Paces one display's polling, and passes on each value as it arrives.

    An update only starts a round of reads. On a long chain a round takes longer than
    the interval, and no value should wait for the rest.
    """

    config_entry: ConfigEntry

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        subentry: ConfigSubentry,
        line: Line,
        store: HubStore,
    ) -> None:
        """Build the display from its settings and from what is remembered of it."""
        # A round of power reads takes at least this long, so more ticks would be idle.
        shortest_round = len(entry.subentries) * line.shortest_exchange
        interval = max(entry.data[CONF_SCAN_INTERVAL], shortest_round)
        super().__init__(
            hass,
            _LOGGER,
            config_entry=entry,
            name=subentry.title,
            update_interval=timedelta(seconds=interval),
            always_update=False,
        )
        self.subentry = subentry
        self.identifier = (DOMAIN, subentry.subentry_id)
        options = _options(subentry.data, line.link.device)
        self.display = display = Display(
            line, subentry.data[CONF_SET_ID], self.name, options
        )
        self.poller = Poller(display, self._wanted)
        self.data = display.values
        self._store = store
        self._automatic = subentry.data.get(CONF_PROFILE, AUTO) == AUTO
        self._keeper = (
            clock.Keeper(display) if subentry.data.get(CONF_KEEP_CLOCK) else None
        )

        record = store.records.get(subentry.subentry_id)
        self._detected = record["detected"] if record else None
        self._detected_at = record["detected_at_set_id"] if record else None
        if name := self._detected if self._automatic else subentry.data[CONF_PROFILE]:
            display.use_profile(PROFILES[name])
        if record:
            restore(display, record)
        self.display.needs_detection = (
            self._automatic and self._detected_at != display.set_id
        )
        self._detecting = display.needs_detection
        self._profile = display.profile
        self._identity = self.identity
        display.add_listener(self._on_change)

    @property
    def identity(self) -> tuple[str | None, str | None, str | None]:
        """The model, serial number and firmware. The profile stands in for a model."""
        model, serial_number, firmware = (
            str(value) if (value := self.data.get(key)) else None
            for key in ("model", "serial_number", "firmware")
        )
        return model or self.profile_label, serial_number, firmware

    @property
    def profile_label(self) -> str | None:
        """The profile in words, which say so if it is only a guess."""
        if not (profile := self.display.profile):
            return None
        guessed = self._automatic and profile.name in GUESSED
        return f"{profile.label} (best guess)" if guessed else profile.label

    @property
    def tuner(self) -> str:
        """The kind of tuner that the user chose, or else the usual one."""
        chosen: str = self.subentry.data.get(CONF_TUNER, AUTO)
        profile = self.display.require_profile().name
        return (
            usual_tuner(profile, self.hass.config.country) if chosen == AUTO else chosen
        )

    async def async_read_now(self, keys: Collection[str]) -> None:
        """Read power and these settings ahead of all polls."""
        await self.poller.refresh(keys)

    @override
    async def _async_update_data(self) -> Mapping[str, Value | None]:
        self.poller.tick()
        if self._keeper:
            self._keeper.check()
        return self.display.values

    def _wanted(self) -> set[str]:
        """Return the keys that enabled entities show."""
        wanted = {key for keys in self.async_contexts() for key in keys}
        return wanted | {"clock_drift"} if self._keeper else wanted

    @callback
    def _on_detected(self) -> None:
        profile, before = self.display.require_profile(), self._profile
        self._detected, self._detected_at = profile.name, self.display.set_id
        self._detecting, self._profile = False, profile
        if before not in (None, profile):  # another kind of panel
            self.hass.config_entries.async_schedule_reload(self.config_entry.entry_id)

    @callback
    def _on_change(self) -> None:
        if self._detecting and not self.display.needs_detection:
            self._on_detected()
        if self.identity != self._identity:
            self._update_device()
        if self.display.profile:
            record = to_record(self.display, self._detected, self._detected_at)
            self._store.async_update(self.subentry.subentry_id, record)
        self.async_update_listeners()

    def _update_device(self) -> None:
        old_serial_number, self._identity = self._identity[1], self.identity
        model, serial_number, firmware = self._identity
        if self._automatic and old_serial_number not in (None, serial_number):
            self.display.needs_detection = self._detecting = (
                True  # the panel has been replaced
            )
        registry = dr.async_get(self.hass)
        entry_id = self.config_entry.entry_id
        if device := registry.async_get_device_by_identifier(self.identifier, entry_id):
            registry.async_update_device(
                device.id, model=model, serial_number=serial_number, sw_version=firmware
            )
