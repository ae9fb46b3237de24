"""One display, as Home Assistant sees it."""

import asyncio
from collections.abc import Callable, Collection, Mapping
from datetime import timedelta
import logging
from typing import Any, override

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_MAC
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.event import async_track_device_registry_updated_event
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
    EVERYDAY,
)
from .lg.display.display import Display
from .lg.display.learnt import Learnt
from .lg.display.options import DisplayOptions
from .lg.display.wake import Waker, wake_targets
from .lg.features import clock
from .lg.features.channels import usual_tuner
from .lg.line.line import Line
from .lg.polling.scheduler import Scheduler
from .lg.profiles import PROFILES
from .lg.profiles.settings import Value
from .lg.profiles.sources import SourceEdits
from .storage import DisplayRecords

_LOGGER = logging.getLogger(__name__)

CLOCK_CHECK_INTERVAL = timedelta(seconds=2)
RELOAD_DELAY = 1.0
SAVE_DELAY = 5
VALUES_SAVE_DELAY = 900  # operating hours change all day, and flash memory wears
# A new display is first asked for the settings whose entities are enabled by default.
FIRST_READS = EVERYDAY | {"sound_mode"}


def _options(data: Mapping[str, Any], device: str) -> DisplayOptions:
    targets = wake_targets(device, data.get(CONF_WAKE_ADDRESS))
    return DisplayOptions(
        # A profile that only a newer release knows is as good as none.
        profile=PROFILES.get(data.get(CONF_PROFILE, AUTO)),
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
    """Passes each of a display's values on to its entities, as it arrives.

    The line's scheduler decides what is read and when, from the keys that the
    listeners give as their context. So an update here reads nothing.
    """

    config_entry: ConfigEntry

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        subentry: ConfigSubentry,
        line: Line,
        scheduler: Scheduler,
        store: DisplayRecords[Learnt],
    ) -> None:
        """Build the display from its options and from what is stored about it."""
        keeps_clock = subentry.data.get(CONF_KEEP_CLOCK)
        super().__init__(
            hass,
            _LOGGER,
            config_entry=entry,
            name=subentry.title,
            update_interval=CLOCK_CHECK_INTERVAL if keeps_clock else None,
            always_update=False,
        )
        self.subentry = subentry
        self.identifier = (DOMAIN, subentry.subentry_id)
        options = _options(subentry.data, line.link.device)
        self.display = display = Display(
            line,
            subentry.data[CONF_SET_ID],
            self.name,
            options,
            store.all.get(subentry.subentry_id),
        )
        self.data = display.values
        self._store = store
        self._clock_keeper = clock.ClockKeeper(display) if keeps_clock else None
        self._wanted: set[str] | None = None
        self._key_listeners: dict[object, tuple[CALLBACK_TYPE, Collection[str]]] = {}
        self._profile, self._identity = display.profile, self.identity
        self._poller = scheduler.add(display, self._wanted_keys, FIRST_READS)
        display.add_key_listener(self._on_change)

    @property
    def identity(self) -> tuple[str | None, str | None, str | None]:
        """The model, serial number and firmware. The profile stands in for a model."""
        model, serial_number, firmware = (
            str(value) if (value := self.data.get(key)) else None
            for key in ("model", "serial_number", "firmware")
        )
        return model or self.display.profile_label, serial_number, firmware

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
        await self._poller.read_now(keys)

    @callback
    def async_follow_device_name(self) -> None:
        """Keep the display's name the same as its device's."""

        @callback
        def take_name(_event: object = None) -> None:
            device = self._device()
            name = (device and device.name_by_user) or self.subentry.title
            if name != self.display.name:
                self.display.name = name
                self.async_update_listeners()

        take_name()
        if device := self._device():
            self.config_entry.async_on_unload(
                async_track_device_registry_updated_event(
                    self.hass, device.id, take_name
                )
            )

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: Any = None
    ) -> Callable[[], None]:
        """Listen to power and to the keys in `context`, which are polled meanwhile."""
        remove = super().async_add_listener(update_callback, context)
        self._key_listeners[listener := object()] = (update_callback, context)
        self._wanted = None
        self._poller.look_again()

        @callback
        def remove_and_forget() -> None:
            remove()
            del self._key_listeners[listener]
            self._wanted = None

        return remove_and_forget

    @override
    async def _async_update_data(self) -> Mapping[str, Value | None]:
        if self._clock_keeper:
            self._clock_keeper.check()
        return self.display.values

    def _wanted_keys(self) -> set[str]:
        """Return the keys that enabled entities show."""
        if self._wanted is None:
            self._wanted = {key for keys in self.async_contexts() for key in keys}
            self._wanted.update(["clock_drift"] if self._clock_keeper else ())
        return self._wanted

    def _device(self) -> dr.DeviceEntry | None:
        return dr.async_get(self.hass).async_get_device_by_identifier(
            self.identifier, self.config_entry.entry_id
        )

    @callback
    def _on_change(self, key: str | None) -> None:
        """Store what is new, and update only the entities that show it."""
        self._save()
        if self.display.profile is not self._profile:
            self._on_new_profile()
        if self.identity != self._identity:
            self._update_device()
        # A new source code or serial number can put the profile in doubt.
        if key is None or (
            key in ("source", "serial_number") and self.display.held_back
        ):
            self.async_update_listeners()
            return
        for listener, keys in tuple(self._key_listeners.values()):
            if key in keys:
                listener()

    def _save(self) -> None:
        subentry_id, learnt = self.subentry.subentry_id, self.display.learnt
        old = self._store.all.get(subentry_id)
        only_values = old is not None and {**old, "values": learnt["values"]} == learnt
        delay = VALUES_SAVE_DELAY if only_values else SAVE_DELAY
        self._store.async_put(subentry_id, learnt, delay)

    def _on_new_profile(self) -> None:
        before, self._profile = self._profile, self.display.profile
        if before:  # its entities were made for another dialect
            self.config_entry.async_create_background_task(
                self.hass, self._async_reload_soon(), f"{DOMAIN} new profile"
            )

    async def _async_reload_soon(self) -> None:
        """Reload once the action that started the detection has ended."""
        await asyncio.sleep(RELOAD_DELAY)
        await self.display.line.tasks.changes_ended()
        self.hass.config_entries.async_schedule_reload(self.config_entry.entry_id)

    def _update_device(self) -> None:
        self._identity = model, serial_number, firmware = self.identity
        if device := self._device():
            dr.async_get(self.hass).async_update_device(
                device.id, model=model, serial_number=serial_number, sw_version=firmware
            )
