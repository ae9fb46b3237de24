"""Keeping the timers of displays in step with their Schedule helpers.

`reading` gets the hours from a helper and a calendar, and `manager` hands them to the
`follower` of each display. That has its `keeper` write the timers, and raises `repairs`
when it cannot. `records` holds what has to outlast a restart.
"""

from .manager import async_setup_opening_hours, follower_of, raise_if_following

__all__ = ["async_setup_opening_hours", "follower_of", "raise_if_following"]
