"""What someone has asked of a display through Home Assistant, which is no problem.

A display forgets its last requests when its hub reloads, so they are kept here.
"""

from collections.abc import Mapping
from typing import TypedDict

from homeassistant.util import dt as dt_util

from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.profiles.settings import Value

POWER = "power"
SCREEN_OFF = "screen_off"
SOURCE = "source"


class UserRequest(TypedDict):
    """A value that was asked for, and the timestamp of the request. This is stored."""

    value: Value | None
    at: float


class UserRequests:
    """The last request for each of power, Screen off and source, while it counts."""

    def __init__(self, stored: Mapping[str, UserRequest]) -> None:
        """Start from the stored requests."""
        self.by_key = dict(stored)
        self._seen: dict[str, object] = {}
        self._switching = False

    def value(self, key: str) -> Value | None:
        """Return what was asked for, or None if nothing was."""
        return request["value"] if (request := self.by_key.get(key)) else None

    def drop_older_than(self, timestamp: float) -> None:
        """Drop the requests of earlier periods of the opening hours."""
        self.by_key = {k: r for k, r in self.by_key.items() if r["at"] >= timestamp}

    def drop(self, key: str) -> None:
        """Drop one request."""
        self.by_key.pop(key, None)

    def follow(self, display: Display) -> bool:
        """Record new requests, and drop those that have failed or been undone.

        Return whether a display that was switched off has come on by other means.
        """
        for key in (SCREEN_OFF, SOURCE):
            row = display.settings.get(key)
            if row and (write := display.writes.last(row)):
                self._record_if_new(key, write, write.written)
        if display.current(SCREEN_OFF) is False:
            self.drop(SCREEN_OFF)

        power = display.power
        if switched := power.last_switched:
            self._switching |= self._record_if_new(POWER, switched, switched.on)
        if power.on is None or power.status in (Status.STARTING, Status.STOPPING):
            return False
        just_switched, self._switching = self._switching, False
        if self.value(POWER) in (None, power.on):
            return False
        # Silence alone undoes nothing: the cable may be out, with the display still on.
        if just_switched or power.evidence.responding:
            self.drop(POWER)
        return power.on and not just_switched

    def _record_if_new(self, key: str, event: object, value: Value | None) -> bool:
        if self._seen.get(key) is event:
            return False
        self._seen[key] = event
        self.by_key[key] = UserRequest(value=value, at=dt_util.utcnow().timestamp())
        return True
