"""How long each power state may last, in seconds. No I/O and no clock."""

from .power_states import DEAF, State

SWITCH_DEADLINE = 20.0
WAKE_DEADLINE = 45.0
WARM_UP_DEADLINE = 30.0
# A display that has acknowledged may take this long to switch before it is told again.
SWITCHING_TIME = 7.0
LONGEST_USUAL_WARM_UP = 20.0  # after this, the display may have ignored the command
ASSUMED_WARM_UP = 12.0  # for a display that cannot say when it listens
SOURCE_CHANGE_TIME = 6.0  # some displays answer nothing meanwhile
RETRY_PAUSE = 1.0
PROBE_PAUSE = 0.25


def time_allowed(
    state: State, *, power_on_delay: int, by_wake_on_lan: bool, by_broadcast: bool
) -> float:
    """Return the time after which a state gets the event TIMED_OUT."""
    if state is State.WAITING_TO_TURN_ON:
        return SWITCHING_TIME
    if state in DEAF:
        return WARM_UP_DEADLINE + power_on_delay
    if state is not State.TURNING_ON:
        return SWITCH_DEADLINE
    if by_wake_on_lan:
        return WAKE_DEADLINE + power_on_delay
    # Nothing acknowledges a broadcast, so the display may be starting already.
    return (WARM_UP_DEADLINE if by_broadcast else SWITCH_DEADLINE) + power_on_delay
