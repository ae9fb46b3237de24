"""Running the followers of all hubs, so that each set of helpers is read once."""

import asyncio
from collections import defaultdict
from datetime import timedelta
from functools import partial

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_CLOSED_DAYS, CONF_SCHEDULE, DOMAIN
from ..hub.directory import async_get_directory
from ..lg.display.display import Display
from ..lg.errors import InvalidInputError
from ..storage import DisplayRecords
from .deletion import async_put_back_usual_weeks
from .follower import Follower
from .reading import Helpers
from .records import Fields, Period, Record, create_records
from .watching import WatchedHours

# Edits, power, the date and the UTC offset all matter, so one timer checks them all.
CHECK_INTERVAL = timedelta(seconds=2)
WRITERS_PER_LINE = 4  # more would only queue up ahead of people's actions

_MANAGER: HassKey[_Manager] = HassKey(f"{DOMAIN}_opening_hours")


async def async_setup_opening_hours(hass: HomeAssistant) -> None:
    """Have every display follow the helpers in its options."""
    records = create_records(hass)
    await records.async_load()
    manager = hass.data[_MANAGER] = _Manager(hass, records)
    async_get_directory(hass).async_add_listener(manager.async_on_directory_change)
    hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, manager.async_on_stop)
    hass.bus.async_listen(
        er.EVENT_ENTITY_REGISTRY_UPDATED, partial(_follow_rename, hass), _is_rename
    )


def follower_of(hass: HomeAssistant, subentry_id: str) -> Follower:
    """Return the follower of a display that exists."""
    manager = hass.data[_MANAGER]
    if subentry_id not in manager.followers:  # its hub is being set up
        async_get_directory(hass).async_changed()
    return manager.followers[subentry_id]


def period_of(hass: HomeAssistant, subentry_id: str) -> Period | None:
    """Return a display's present period, or None if it has no readable hours."""
    follower = hass.data[_MANAGER].followers.get(subentry_id)
    return follower.period if follower else None


def raise_if_following(hass: HomeAssistant, display: Display) -> None:
    """Refuse a change to timers that following a helper would undo."""
    for follower in hass.data[_MANAGER].followers.values():
        if follower.last_display is display and (helpers := follower.helpers):
            raise InvalidInputError(
                "follows_schedule", display=display.name, schedule=helpers.schedule
            )


@callback
def _is_rename(data: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in data


@callback
def _follow_rename(
    hass: HomeAssistant, event: Event[er.EventEntityRegistryUpdatedData]
) -> None:
    """Put a helper's new entity id in the options, also of a hub that is down."""
    assert event.data["action"] == "update"
    old, new = event.data["old_entity_id"], event.data["entity_id"]
    for entry in hass.config_entries.async_entries(DOMAIN):
        for subentry in entry.subentries.values():
            data = dict(subentry.data)
            for key in (CONF_SCHEDULE, CONF_CLOSED_DAYS):
                if data.get(key) == old:
                    data[key] = new
                elif isinstance(data.get(key), list):
                    data[key] = [new if each == old else each for each in data[key]]
            if data != subentry.data:
                hass.config_entries.async_update_subentry(entry, subentry, data=data)
                async_get_directory(hass).async_changed()


class _Manager:
    def __init__(self, hass: HomeAssistant, records: DisplayRecords[Fields]) -> None:
        self.followers: dict[str, Follower] = {}
        self._hass = hass
        self._records = records
        self._turns = defaultdict[str, asyncio.Semaphore](
            lambda: asyncio.Semaphore(WRITERS_PER_LINE)
        )
        self._watched: dict[Helpers, WatchedHours] = {}
        self._groups: dict[Helpers | None, list[Follower]] = {}
        self._reading: set[Helpers] = set()
        self._stop_checks: CALLBACK_TYPE | None = None

    @callback
    def async_on_directory_change(self) -> None:
        """Follow the displays that have come or gone, and their hubs and options."""
        if not self._hass.is_stopping:
            self._update_followers()
            self._update_watches()
            self._check_unfollowed()

    @callback
    def async_on_stop(self, _event: Event) -> None:
        """Let go of the displays before their lines close."""
        for follower in self.followers.values():
            follower.async_stop()

    def _update_followers(self) -> None:
        members = async_get_directory(self._hass).members
        deleted = [self.followers.pop(key) for key in self.followers.keys() - members]
        for follower in deleted:
            follower.async_stop()
        async_put_back_usual_weeks(self._hass, deleted)
        self._records.async_keep_only(members)  # only now: the step above reads them
        self._groups = {}
        for key, member in members.items():
            assert member.hub
            if key not in self.followers:
                record = Record(self._records, key)
                self.followers[key] = Follower(self._hass, member.hub, member, record)
            follower = self.followers[key]
            follower.async_set_member(member, self._turns[member.hub.entry_id])
            if member.coordinator or member.stopped:  # so it is not disabled
                self._groups.setdefault(follower.helpers, []).append(follower)

    def _update_watches(self) -> None:
        followed = {helpers for helpers in self._groups if helpers}
        for helpers in self._watched.keys() - followed:
            self._watched.pop(helpers).async_stop()
        for helpers in followed - self._watched.keys():
            self._watched[helpers] = WatchedHours(self._hass, helpers, self._reading)

    def _check_unfollowed(self) -> None:
        """Tidy up after following, and keep the checks going while there is work."""
        for follower in self._groups.get(None, ()):
            follower.async_check_unfollowed()
        has_work = self._watched or self._records.all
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
        self._check_unfollowed()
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
        for follower in self._groups.get(helpers, ()):
            follower.async_check(hours)
