"""One display that may follow a helper: its options, its retries and its repairs."""

import asyncio
from collections.abc import Sequence

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.util import dt as dt_util

from ..const import CONF_CLOSED_DAYS, CONF_SCHEDULE
from ..coordinator import DisplayCoordinator
from ..errors import async_describe, translated
from ..lg.display.power_states import AWAKE, Status
from ..lg.display.timetable import Timer
from ..lg.errors import InvalidInputError, LgError
from ..lg.features import timers
from ..lg.features.weekly_hours import OpeningHours
from ..lg.line.address import public_name
from .keeper import Keeper
from .reading import Helpers
from .records import Records
from .repairs import TROUBLE_BY_ERROR, Repairs, Trouble

FIRST_RETRY = 30.0
LONGEST_RETRY = 3600.0  # every write draws a banner on some screens


class Follower:
    """A display of a running hub. It does one thing at a time."""

    def __init__(
        self, coordinator: DisplayCoordinator, records: Records, turn: asyncio.Semaphore
    ) -> None:
        """Start with nothing tried."""
        self._display = coordinator.display
        self._coordinator = coordinator
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._subentry = coordinator.subentry
        subentry_id = self._subentry.subentry_id
        self._keeper = Keeper(self._display, records, subentry_id, turn)
        self._repairs = Repairs(self._hass, self._entry.entry_id, subentry_id)
        self._port = public_name(self._display.line.link.device)
        self._busy = asyncio.Lock()
        self._stop_reading: CALLBACK_TYPE | None = None
        self._was_off = True
        self._wanted: Sequence[Timer] | None = None
        self._retry_at = 0.0
        self._retry_pause = FIRST_RETRY

    @property
    def helpers(self) -> Helpers | None:
        """What the display's options name."""
        data = self._subentry.data
        if schedule := data.get(CONF_SCHEDULE):
            return Helpers(schedule, data.get(CONF_CLOSED_DAYS) or None)
        return None

    @property
    def has_work(self) -> bool:
        """Whether it follows a helper, or may still have a closed day to put back."""
        return bool(self.helpers or self._keeper.record)

    async def async_follow(
        self, helpers: Helpers, hours: OpeningHours, source: int | None
    ) -> bool:
        """Write the hours, then set the options. Return False if it is off.

        A stopped script must not leave a closed day out with nothing to put it back.
        """
        tasks = self._display.line.tasks
        return await tasks.finish(self._async_follow(helpers, hours, source))

    async def _async_follow(
        self, helpers: Helpers, hours: OpeningHours, source: int | None
    ) -> bool:
        async with self._busy:
            power = self._display.power
            if power.status not in AWAKE:
                await power.poll_now()
            if written := power.status in AWAKE:
                await self._keeper.async_write(hours, source, verify=True)
                self._was_off = False
            elif source:
                self._keeper.keep_source(source)
            data = {**self._subentry.data, CONF_SCHEDULE: helpers.schedule}
            data.pop(CONF_CLOSED_DAYS, None)
            if helpers.closed_days:
                data[CONF_CLOSED_DAYS] = helpers.closed_days
            self._hass.config_entries.async_update_subentry(
                self._entry, self._subentry, data=data
            )
        return written

    @callback
    def async_check(self, hours: OpeningHours | InvalidInputError) -> None:
        """Start whatever the hours ask for now. Cheap if that is nothing."""
        if not self._stop_reading:  # a new panel must be noticed, calendar or not
            self._stop_reading = self._coordinator.async_add_listener(
                lambda: None, ("timers",)
            )
        if not self._busy.locked():
            self._entry.async_create_background_task(
                self._hass, self._async_check(hours), "opening hours"
            )

    @callback
    def async_stop_following(self) -> None:
        """Put any closed day back, and then forget the hours."""
        if self._busy.locked():
            return
        if hours := self._keeper.to_put_back:
            if not self._display.editing.locked():  # or a timer action is changing them
                self.async_check(hours)
            return
        self._keeper.forget()
        self._repairs.async_clear(*Trouble)
        if self._stop_reading:
            self._stop_reading()
            self._stop_reading = None

    async def _async_check(self, hours: OpeningHours | InvalidInputError) -> None:
        async with self._busy:
            try:
                with translated(display=self._display.name, port=self._port):
                    if isinstance(hours, InvalidInputError):
                        raise hours.with_traceback(None)
                    self._repairs.async_clear(Trouble.SCHEDULE, Trouble.CALENDAR)
                    await self._async_try(hours)
            except HomeAssistantError as err:
                if self._entry.state is ConfigEntryState.LOADED:
                    self._report(err)

    async def _async_try(self, hours: OpeningHours) -> None:
        """Keep the hours. After a failure, pause until something changes."""
        display, loop = self._display, self._hass.loop
        off, wanted = display.power.on is False, hours.timers(dt_util.now())
        if not (
            display.profile
            and display.reachable
            and (off or display.power.status is Status.ON)
        ):
            return
        if changed := wanted != self._wanted:
            self._repairs.async_withdraw(Trouble.FIT)
        if changed or off != self._was_off:
            self._retry_at, self._retry_pause = 0.0, FIRST_RETRY
        came_on, self._wanted, self._was_off = self._was_off, wanted, off
        if loop.time() < self._retry_at:
            return
        try:
            if off:
                await self._keeper.async_wake_if_due(hours)
            else:
                await self._keeper.async_keep(hours, came_on=came_on)
                self._repairs.async_clear(*Trouble)
        except LgError as err:
            # Hours that do not fit will not fit a minute later either.
            hopeless = isinstance(err, InvalidInputError)
            pause = LONGEST_RETRY if hopeless else self._retry_pause
            self._retry_at = loop.time() + pause
            self._retry_pause = min(2 * pause, LONGEST_RETRY)
            raise
        if off and changed:  # say so now, rather than at opening time
            timers.check_list(display, wanted)

    def _report(self, error: HomeAssistantError) -> None:
        if error.translation_key == "display_off":  # it went off just now
            self._retry_at = 0.0
            return
        invalid = isinstance(error, ServiceValidationError)
        otherwise = Trouble.FIT if invalid else Trouble.WRITE
        helpers = self.helpers
        self._repairs.async_raise(
            TROUBLE_BY_ERROR.get(error.translation_key or "", otherwise),
            display=self._display.name,
            schedule=helpers.schedule if helpers else "",
            cause=async_describe(self._hass, error),
        )
