"""Running the followers of all hubs, so that each pair of helpers is read once."""

import asyncio
from datetime import timedelta

from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_CLOSED_DAYS, CONF_SCHEDULE, DOMAIN, is_wall
from ..hub.directory import async_get_directory
from ..lg.display.display import Display
from ..lg.errors import InvalidInputError, LineDownError
from .follower import Follower
from .reading import Helpers, WatchedHours
from .records import Records

# Edits, power, the date and the UTC offset all matter, so they are simply looked at.
CHECK_INTERVAL = timedelta(seconds=2)
WRITERS_PER_LINE = 4  # more would only queue up ahead of people's actions

_MANAGER: HassKey[_Manager] = HassKey(f"{DOMAIN}_opening_hours")


async def async_setup_opening_hours(hass: HomeAssistant) -> None:
    """Have every display follow the helpers in its options, whenever its hub runs."""
    records, directory = Records(hass, "opening_hours"), async_get_directory(hass)
    await directory.async_open_records(records)
    manager = hass.data[_MANAGER] = _Manager(hass, records)
    directory.async_add_listener(manager.async_on_directory_change)
    hass.bus.async_listen(
        er.EVENT_ENTITY_REGISTRY_UPDATED, manager.async_on_rename, _is_rename
    )


def follower_of(hass: HomeAssistant, display: Display) -> Follower:
    """Return the follower of a display, or raise if its hub has stopped."""
    if not (follower := hass.data[_MANAGER].followers.get(display)):
        raise LineDownError("line_closed")
    return follower


def raise_if_following(hass: HomeAssistant, display: Display) -> None:
    """Refuse a change to timers that following a helper would undo."""
    follower = hass.data[_MANAGER].followers.get(display)
    if follower and (helpers := follower.helpers):
        raise InvalidInputError(
            "follows_schedule", display=display.name, schedule=helpers.schedule
        )


@callback
def _is_rename(data: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in data


class _Manager:
    def __init__(self, hass: HomeAssistant, records: Records) -> None:
        self.followers: dict[Display, Follower] = {}
        self._hass = hass
        self._records = records
        self._watched: dict[Helpers, WatchedHours] = {}
        self._reading: set[Helpers] = set()
        self._stop_checks: CALLBACK_TYPE | None = None

    @callback
    def async_on_directory_change(self) -> None:
        """Follow the hubs that have started, and the options that have changed."""
        self._update_followers()
        self._update_watches()

    @callback
    def async_on_rename(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        """Put a helper's new entity id in the options, also of a hub that is down."""
        assert event.data["action"] == "update"
        old, new = event.data["old_entity_id"], event.data["entity_id"]
        config_entries = self._hass.config_entries
        for entry in config_entries.async_entries(DOMAIN):
            for subentry in entry.subentries.values():
                for key in (CONF_SCHEDULE, CONF_CLOSED_DAYS):
                    if subentry.data.get(key) == old:
                        data = {**subentry.data, key: new}
                        config_entries.async_update_subentry(entry, subentry, data=data)

    def _update_followers(self) -> None:
        known, self.followers = self.followers, {}
        for entry in self._hass.config_entries.async_loaded_entries(DOMAIN):
            if is_wall(entry):
                continue
            turn = asyncio.Semaphore(WRITERS_PER_LINE)
            for coordinator in entry.runtime_data.coordinators.values():
                self.followers[coordinator.display] = known.get(
                    coordinator.display
                ) or Follower(coordinator, self._records, turn)

    def _update_watches(self) -> None:
        """Watch the helpers that are followed, and check only while there is work."""
        followed = set()
        for follower in self.followers.values():
            if helpers := follower.helpers:
                followed.add(helpers)
            else:
                follower.async_stop_following()
        for helpers in self._watched.keys() - followed:
            self._watched.pop(helpers).async_stop()
        for helpers in followed - self._watched.keys():
            self._watched[helpers] = WatchedHours(self._hass, helpers, self._reading)
        has_work = any(follower.has_work for follower in self.followers.values())
        if has_work and not self._stop_checks:
            self._stop_checks = async_track_time_interval(
                self._hass, self._check, CHECK_INTERVAL, cancel_on_shutdown=True
            )
        elif self._stop_checks and not has_work:
            self._stop_checks()
            self._stop_checks = None

    @callback
    def _check(self, _now: object) -> None:
        if self._hass.state is not CoreState.running:
            return  # the helpers may not be loaded
        self._update_watches()
        for helpers in self._watched.keys() - self._reading:
            self._hass.async_create_background_task(
                self._async_check(helpers), f"opening hours of {helpers.schedule}"
            )

    async def _async_check(self, helpers: Helpers) -> None:
        self._reading.add(helpers)
        try:
            hours = await self._watched[helpers].async_get()
        finally:
            self._reading.remove(helpers)
        for follower in self.followers.values():
            if follower.helpers == helpers:
                follower.async_check(hours)
