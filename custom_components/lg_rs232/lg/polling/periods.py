"""When each kind of value is due. No I/O and no clock.

A line has time for one read of each display per *round*: 1 s for 25 displays, and 9 s
for 225. A read is due after its period's seconds, or after the hub's poll interval if
that is longer. It is overdue once its period's rounds have passed too.
"""

from math import inf
from typing import NamedTuple

from ..profiles.settings import Setting, Tier


class ReadPeriod(NamedTuple):
    """The time until a read is due again, and until it is overdue."""

    seconds: float
    rounds: float = 0


# These have a place in the cycle, so they are never overdue.
IN_CYCLE = {
    "source": ReadPeriod(0),
    "volume": ReadPeriod(0),
    "signal": ReadPeriod(4.7),
    "temperature": ReadPeriod(29),
}
BY_TIER = {
    Tier.STATE: ReadPeriod(0, 20),
    Tier.HEALTH: ReadPeriod(30, 50),
    Tier.SETTINGS: ReadPeriod(120, 300),
    Tier.SLOW: ReadPeriod(600, 3000),
    Tier.IDENTITY: ReadPeriod(inf),  # read again only after a power-on
}
SETTLE_TIME = 1.0  # after a change, before the settings that it affects are read

# After a failure, the pause triples each time, up to a limit for the kind of value.
FIRST_BACK_OFF = 3.0
LONGEST_BACK_OFF = {Tier.STATE: 15.0, Tier.HEALTH: 60.0}
LONGEST_BACK_OFF_OTHERWISE = 300.0
NEVER_ANSWERED_FACTOR = 8  # a read that has never worked has a limit this much higher
SHORT_ROUND = 0.4  # about ten displays. A longer round stretches each back-off


def period_of(row: Setting) -> ReadPeriod:
    """Return how often a row is read."""
    assert row.tier
    return IN_CYCLE.get(row.key) or BY_TIER[row.tier]


def on_the_beat(due_at: float, now: float) -> float:
    """Return when a period starts, so that a short wait does not lengthen it."""
    return due_at if 0 <= now - due_at < SETTLE_TIME / 2 else now


def back_off(
    tier: Tier, failures: int, *, ever_answered: bool, a_round: float
) -> float:
    """Return the seconds to wait after a read has failed so many times in a row."""
    longest = LONGEST_BACK_OFF.get(tier, LONGEST_BACK_OFF_OTHERWISE)
    if not ever_answered:
        longest *= NEVER_ANSWERED_FACTOR
    pause: float = min(FIRST_BACK_OFF * 3 ** min(failures - 1, 10), longest)
    return pause * max(1, a_round / SHORT_ROUND) if failures > 1 else pause
