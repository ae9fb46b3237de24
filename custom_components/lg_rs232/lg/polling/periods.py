"""How often each kind of value is read. No I/O and no clock.

A line has time for one read of each display per *round*: 1 s for 25 displays, and 9 s
for 225. So each period is given twice. The seconds hold while the line has room, and
the rounds take over when they are the longer.
"""

from dataclasses import dataclass
from math import inf

from ..profiles.settings import Setting, Tier


@dataclass(frozen=True)
class Period:
    """A value is not read again before `seconds`, and should be within `rounds`."""

    seconds: float
    rounds: float


# No period is shorter than the hub's poll interval, so 0 seconds means that interval.
# Some sets answer other reads in standby, so power is asked in any case.
POWER = Period(0, 4)
# With power, these take 4 of every 5 turns of a display on a full line.
ROTATION = {
    "source": Period(0, 8),
    "volume": Period(0, 8),
    "signal": Period(4.7, 8),
    "temperature": Period(29, 8),
    "mute": Period(0, 20),
}
CHANGED_MOST = ("source", "volume")
# All other reads have periods of their own, and share the turns that are left. After
# this many poll intervals, one of them goes ahead of a rotation that can wait.
OTHER_READS_PAUSE = 3
_TIERS = {
    Tier.STATE: Period(0, 20),
    Tier.HEALTH: Period(30, 50),
    Tier.SETTINGS: Period(120, 300),
    Tier.SLOW: Period(600, 3000),
    Tier.IDENTITY: Period(inf, inf),  # after each power-on
}

FIRST_BACK_OFF = 3.0
BACK_OFF_FACTOR = 3
_LONGEST_BACK_OFF = {Tier.STATE: 15.0, Tier.HEALTH: 60.0}
_LONGEST_BACK_OFF_OTHERWISE = 300.0
NEVER_ANSWERED_FACTOR = 8  # a read that has never worked backs off this much further
SECONDS_PER_ROUND = 0.4  # a line with a longer round stretches each back-off


def period_of(row: Setting) -> Period:
    """Return how often a row is read."""
    assert row.tier
    return ROTATION.get(row.key) or _TIERS[row.tier]


def back_off(
    row: Setting, failures: int, *, refused: bool, ever_answered: bool
) -> float:
    """Return the seconds to wait after a read has failed so many times in a row."""
    assert row.tier
    longest = _LONGEST_BACK_OFF.get(row.tier, _LONGEST_BACK_OFF_OTHERWISE)
    if not ever_answered:
        longest *= NEVER_ANSWERED_FACTOR
    # NG is a clear answer, so it starts one step further along than silence.
    steps = min(failures, 10) - 1 + (refused and row.tier is not Tier.STATE)
    return float(min(FIRST_BACK_OFF * BACK_OFF_FACTOR**steps, longest))
