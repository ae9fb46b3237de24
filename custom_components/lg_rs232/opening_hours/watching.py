"""Knowing when the helpers have to be read again.

An edit often leaves a helper's state as it was, and only reports that state again. So
does each poll of a calendar, and each of our own reads of it, and those are no edits.
"""

from collections.abc import Collection
from datetime import datetime, timedelta
from math import inf
from typing import Any

from homeassistant.core import Event, EventStateReportedData, HomeAssistant, callback
from homeassistant.helpers.event import (
    async_track_state_change_event,
    async_track_state_report_event,
)
from homeassistant.util import dt as dt_util

from ..lg.errors import InvalidInputError
from ..lg.features.weekly_hours import OpeningHours
from .reading import Helpers, async_read_hours

READ_AGAIN_AFTER = timedelta(hours=1)  # a remote calendar can change without a sign
# After a failure, and after a change: another edit may have come during the read.
CONFIRM_AFTER = timedelta(minutes=1)
CALENDAR_POLL_INTERVAL = 60.0  # Home Assistant's
POLL_JITTER = 1.0


class WatchedHours:
    """The hours of one set of helpers."""

    def __init__(
        self, hass: HomeAssistant, helpers: Helpers, being_read: Collection[Helpers]
    ) -> None:
        """Watch the helpers. Those in `being_read` may share a calendar with them."""
        self._hass = hass
        self._helpers = helpers
        self._being_read = being_read
        self._result: OpeningHours | InvalidInputError | None = None
        self._read_at: datetime | None = None
        self._good_for = CONFIRM_AFTER
        self._polled_at = dict.fromkeys(helpers.closed_days, -inf)
        entity_ids = [helpers.schedule, *helpers.closed_days]
        self._removers = (
            async_track_state_change_event(hass, entity_ids, self._outdate),
            async_track_state_report_event(hass, entity_ids, self._on_report),
        )

    @callback
    def async_stop(self) -> None:
        """Stop watching."""
        for remove in self._removers:
            remove()

    async def async_get(self) -> OpeningHours | InvalidInputError:
        """Return the hours, or why they cannot be read."""
        now, before = dt_util.utcnow(), self._result
        if before and self._read_at and abs(now - self._read_at) <= self._good_for:
            return before
        self._read_at = now
        try:
            self._result = await async_read_hours(self._hass, self._helpers)
        except InvalidInputError as err:
            self._result = err
        self._good_for = READ_AGAIN_AFTER if self._result == before else CONFIRM_AFTER
        return self._result

    @callback
    def _outdate(self, _event: Event[Any]) -> None:
        self._read_at = None

    @callback
    def _on_report(self, event: Event[EventStateReportedData]) -> None:
        entity_id = event.data["entity_id"]
        if any(entity_id in helpers.closed_days for helpers in self._being_read):
            return
        if entity_id == self._helpers.schedule or not self._is_poll(entity_id):
            self._outdate(event)

    def _is_poll(self, calendar: str) -> bool:
        """Whether a report comes one poll interval after the last poll.

        If a poll has been missed, the next report is taken as the start of the rhythm.
        """
        now = self._hass.loop.time()
        late_by = now - self._polled_at[calendar] - CALENDAR_POLL_INTERVAL
        if late_by > -POLL_JITTER:
            self._polled_at[calendar] = now
        return abs(late_by) < POLL_JITTER
