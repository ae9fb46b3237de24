"""The power state of a display: named states and one table. No I/O and no clock.

Three things make power harder than on and off:

- After power-on a display is deaf for some seconds. Commands have to wait, and that
  includes power-off, which would be lost.
- An acknowledgement does not prove that a display has switched. Some stay on, and some
  say "on" for a few more seconds. So a command ends only with a read-back.
- Many displays are silent both in standby and while they start.

A command, whether it comes from an entity, a power key, a broadcast or Wake-on-LAN, is
the event TURN_ON or TURN_OFF. What the display then says or fails to say is an event
too. An event that a state does not list changes nothing. The usual way round is:

    OFF -> TURNING_ON -> STARTING -> WARMING_UP -> ON -> TURNING_OFF -> OFF

`power.py` sends what each state calls for, and feeds the results back in.
"""

from dataclasses import dataclass
from enum import Enum, auto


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


@dataclass(frozen=True)
class PowerState:
    """A state, and whether the display is shown as on. None is not known yet."""

    state: State = State.UNKNOWN
    on: bool | None = None

    def after(self, event: Event) -> PowerState:
        """Return the state that an event leads to."""
        state = TRANSITIONS[self.state].get(event, self.state)
        return PowerState(state, SHOWN.get(state, self.on))
