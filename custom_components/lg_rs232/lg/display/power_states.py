"""The power state of a display: named states and their tables. No I/O and no clock.

Three things make power harder than on and off:

- After power-on a display is deaf for some seconds. Commands have to wait, and that
  includes power-off, which would be lost.
- An acknowledgement does not prove that a display has switched. Some stay on, and some
  say "on" for a few more seconds. So a command ends only with a read-back, even if
  that gets only silence.
- Many displays are silent both in standby and while they start.

A command, whether it comes from an entity, a power key, a broadcast or Wake-on-LAN, is
the event TURN_ON or TURN_OFF. What the display then says or fails to say is an event
too. An event that a state does not list changes nothing. The usual way round is:

    OFF -> TURNING_ON -> STARTING -> WARMING_UP -> ON -> TURNING_OFF -> OFF

`DUTIES` gives each state its step and its time limit. `power_reported.py` takes the
steps, and feeds the results back in as events. Callers see only a `Status`.
"""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

# All times are in seconds.
PROBE_PAUSE = 0.25
RETRY_PAUSE = 1.0
SWITCH_TIME_LIMIT = 20.0
START_UP_TIME_LIMIT = 30.0
SHUTDOWN_TIME_LIMIT = 7.0
WAKE_ON_LAN_TIME = 45.0
ASSUMED_START_UP = 12.0  # for a display that cannot say when it listens
SOURCE_CHANGE_TIME = 6.0  # some displays are silent meanwhile, or report the old source


class Status(Enum):
    """What a caller can expect of a display."""

    UNKNOWN = auto()  # not read yet
    OFF = auto()  # in standby
    MISSING = auto()  # silent, and not known to be silent in standby
    STARTING = auto()  # being switched on, or not listening yet: commands wait
    ON = auto()
    STOPPING = auto()  # being switched off, and still shown as on


# A command can reach the display, now or after its start-up.
AWAKE = frozenset({Status.STARTING, Status.ON, Status.STOPPING})


class State(Enum):
    """Where a display is between off and on."""

    UNKNOWN = auto()  # the next power read decides
    OFF = auto()
    TURNING_ON = auto()  # the command has gone out, and is repeated until it works
    STARTING = auto()  # it took the command, and has said nothing since
    WARMING_UP = auto()  # it says that it is on, but answers nothing else yet
    ON = auto()
    TURNING_OFF = auto()  # the command has gone out, and is repeated until it works
    WAITING_TO_TURN_OFF = auto()  # for the end of a start-up
    WAITING_TO_TURN_ON = auto()  # for the end of a shutdown


class Event(Enum):
    """A command, or something that was learnt about the display."""

    TURN_ON = auto()
    TURN_OFF = auto()
    RESTART = auto()  # another command has made it start again
    SAYS_ON = auto()
    SAYS_OFF = auto()
    SILENT = auto()  # several power reads got nothing, or its own port has closed
    LISTENS = auto()  # it answered a read other than power
    SILENT_AFTER_ON = auto()  # it took the command and went silent, as many do
    SILENT_AFTER_OFF = auto()
    TIMED_OUT = auto()


TRANSITIONS: dict[State, dict[Event, State]] = {
    State.UNKNOWN: {
        Event.TURN_ON: State.TURNING_ON,
        Event.TURN_OFF: State.TURNING_OFF,
        Event.RESTART: State.STARTING,
        Event.SAYS_ON: State.ON,
        Event.SAYS_OFF: State.OFF,
        Event.SILENT: State.OFF,
    },
    State.OFF: {
        Event.TURN_ON: State.TURNING_ON,
        Event.TURN_OFF: State.TURNING_OFF,
        Event.SAYS_ON: State.WARMING_UP,
    },
    State.TURNING_ON: {
        Event.TURN_OFF: State.WAITING_TO_TURN_OFF,
        Event.SAYS_ON: State.WARMING_UP,
        Event.SILENT_AFTER_ON: State.STARTING,
        Event.TIMED_OUT: State.UNKNOWN,
    },
    State.STARTING: {
        Event.TURN_ON: State.TURNING_ON,
        Event.TURN_OFF: State.WAITING_TO_TURN_OFF,
        Event.SAYS_ON: State.WARMING_UP,
        Event.LISTENS: State.ON,
        Event.TIMED_OUT: State.UNKNOWN,
    },
    State.WARMING_UP: {
        Event.TURN_ON: State.TURNING_ON,
        Event.TURN_OFF: State.WAITING_TO_TURN_OFF,
        Event.SAYS_OFF: State.OFF,
        Event.LISTENS: State.ON,
        Event.TIMED_OUT: State.UNKNOWN,
    },
    State.ON: {
        Event.TURN_ON: State.TURNING_ON,
        Event.TURN_OFF: State.TURNING_OFF,
        Event.RESTART: State.STARTING,
        Event.SAYS_OFF: State.OFF,
        Event.SILENT: State.OFF,
    },
    State.TURNING_OFF: {
        Event.TURN_ON: State.WAITING_TO_TURN_ON,
        Event.SAYS_OFF: State.OFF,
        Event.SILENT_AFTER_OFF: State.OFF,
        Event.TIMED_OUT: State.UNKNOWN,
    },
    State.WAITING_TO_TURN_OFF: {
        Event.TURN_ON: State.TURNING_ON,
        Event.SAYS_OFF: State.TURNING_OFF,
        Event.LISTENS: State.TURNING_OFF,
        Event.TIMED_OUT: State.TURNING_OFF,
    },
    State.WAITING_TO_TURN_ON: {
        Event.TURN_OFF: State.TURNING_OFF,
        Event.SAYS_OFF: State.TURNING_ON,
        Event.SILENT: State.TURNING_ON,
        Event.SILENT_AFTER_OFF: State.TURNING_ON,
        Event.TIMED_OUT: State.TURNING_ON,
    },
}

# What users see. Every other state goes on showing what was shown before it, so a
# command changes the shown state once at most, and only when it has worked.
SHOWN = {
    State.OFF: False,
    State.STARTING: True,
    State.WARMING_UP: True,
    State.ON: True,
}
# The states in which a command is under way, and whether it is to turn on.
GOALS = {
    State.TURNING_ON: True,
    State.WAITING_TO_TURN_ON: True,
    State.TURNING_OFF: False,
    State.WAITING_TO_TURN_OFF: False,
}
# The states that end when the display listens.
DEAF = frozenset({State.STARTING, State.WARMING_UP, State.WAITING_TO_TURN_OFF})

# After any of these, the display may have started afresh.
SIGNS_OF_STANDBY = frozenset(
    {
        Event.RESTART,
        Event.SAYS_OFF,
        Event.SILENT,
        Event.SILENT_AFTER_ON,
        Event.SILENT_AFTER_OFF,
    }
)


class PowerStep(Enum):
    """What is done, again and again, for as long as a state lasts."""

    SEND_COMMAND = auto()  # and read back: see `power_command.py`
    PROBE = auto()  # with a read that works only once the display listens
    WATCH_SHUTDOWN = auto()  # with the power read


class Duty(NamedTuple):
    """A state's step, the pause between steps, and the time until TIMED_OUT."""

    step: PowerStep
    pause: float
    time_limit: float
    adds_power_on_delay: bool


_WAIT_UNTIL_IT_LISTENS = Duty(PowerStep.PROBE, PROBE_PAUSE, START_UP_TIME_LIMIT, True)
DUTIES = {
    State.TURNING_ON: Duty(
        PowerStep.SEND_COMMAND, RETRY_PAUSE, SWITCH_TIME_LIMIT, True
    ),
    State.STARTING: _WAIT_UNTIL_IT_LISTENS,
    State.WARMING_UP: _WAIT_UNTIL_IT_LISTENS,
    State.WAITING_TO_TURN_OFF: _WAIT_UNTIL_IT_LISTENS,
    State.TURNING_OFF: Duty(
        PowerStep.SEND_COMMAND, RETRY_PAUSE, SWITCH_TIME_LIMIT, False
    ),
    State.WAITING_TO_TURN_ON: Duty(
        PowerStep.WATCH_SHUTDOWN, PROBE_PAUSE, SHUTDOWN_TIME_LIMIT, False
    ),
}


@dataclass(frozen=True)
class PowerState:
    """A state, when it began, and whether the display is shown as on."""

    state: State = State.UNKNOWN
    on: bool | None = None
    since: float = 0.0

    def after(self, *events: Event, now: float = 0.0) -> PowerState:
        """Return the state that events lead to, or this one if they change nothing."""
        state, on = self.state, self.on
        for event in events:
            state = TRANSITIONS[state].get(event, state)
            on = SHOWN.get(state, on)
        return (
            self if (state, on) == (self.state, self.on) else PowerState(state, on, now)
        )

    def status(self, *, missing: bool) -> Status:
        """Sum the state up for callers."""
        if self.state is State.ON:
            return Status.ON
        if GOALS.get(self.state, self.state in DEAF):
            return Status.STARTING
        if self.state is State.UNKNOWN or self.on is None:
            return Status.UNKNOWN
        if self.on:
            return Status.STOPPING
        return Status.MISSING if missing else Status.OFF

    def time_limit(
        self, *, power_on_delay: int, by_wake_on_lan: bool, by_broadcast: bool
    ) -> float:
        """Return how long the state may last."""
        duty = DUTIES.get(self.state, _WAIT_UNTIL_IT_LISTENS)
        limit = duty.time_limit
        if self.state is State.TURNING_ON and by_wake_on_lan:
            limit = WAKE_ON_LAN_TIME
        elif self.state is State.TURNING_ON and by_broadcast:
            # Nothing acknowledges a broadcast, so the display may be starting already.
            limit = START_UP_TIME_LIMIT
        return limit + power_on_delay * duty.adds_power_on_delay
