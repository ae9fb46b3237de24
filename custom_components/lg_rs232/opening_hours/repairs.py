"""The repair issues of one following display."""

from enum import StrEnum

from homeassistant.core import HomeAssistant, callback

from ..hub.issues import Issue


class Trouble(StrEnum):
    """What can keep hours from a display, in the order in which it is found."""

    SCHEDULE = "schedule_missing"
    CALENDAR = "closed_days_unreadable"
    FIT = "hours_do_not_fit"
    WRITE = "hours_not_written"


TROUBLE_BY_ERROR = {
    "unknown_schedule": Trouble.SCHEDULE,
    "calendar_unreadable": Trouble.CALENDAR,
    "calendar_of_timers": Trouble.CALENDAR,
}


class Repairs:
    """Shows at most one trouble at a time."""

    def __init__(self, hass: HomeAssistant, entry_id: str, subentry_id: str) -> None:
        """Leave alone what an earlier run has raised."""
        self._issues = {
            trouble: Issue(hass, trouble.value, entry_id, subentry_id)
            for trouble in Trouble
        }
        self._maybe_raised = set(Trouble)

    @callback
    def async_raise(self, trouble: Trouble, **placeholders: str) -> None:
        """Show a trouble. Any other may only be hidden behind it."""
        for other in Trouble:
            if other is not trouble:
                self.async_withdraw(other)
        self._maybe_raised.add(trouble)
        self._issues[trouble].async_report(True, placeholders)

    @callback
    def async_withdraw(self, trouble: Trouble) -> None:
        """Stop showing a trouble that is not known to be solved."""
        self._issues[trouble].async_report(None)

    @callback
    def async_clear(self, *troubles: Trouble) -> None:
        """Delete the issues of troubles that are solved."""
        for trouble in self._maybe_raised.intersection(troubles):
            self._maybe_raised.remove(trouble)
            self._issues[trouble].async_report(False)
