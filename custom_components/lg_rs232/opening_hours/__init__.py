"""Displays that follow a Schedule helper, and calendars of closed days.

`reading` gets the hours from the helpers, and `watching` says when to read them again.
`manager` hands them to each display's `follower`, which knows the present period and
raises the repairs. While the hub runs, `timer_writer` stores the hours in the display's
timers, and `switcher` backs the timers up. `records` holds what outlasts a restart, and
`deletion` leaves a deleted display with its usual week.
"""

from .manager import (
    async_setup_opening_hours,
    follower_of,
    period_of,
    raise_if_following,
)
from .records import Period

__all__ = [
    "Period",
    "async_setup_opening_hours",
    "follower_of",
    "period_of",
    "raise_if_following",
]
