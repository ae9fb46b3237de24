"""What has been learnt about how one display reports its power. No I/O and no clock."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Self


class Observation(Enum):
    """Something that a display did, or failed to do."""

    ANSWERED = auto()
    STAYED_SILENT = auto()
    SAID_ON = auto()
    SHOWED_STANDBY = auto()  # by saying off, by refusing, or by silence
    KEPT_ANSWERING_IN_STANDBY = auto()  # for longer than a start-up or shutdown takes
    SAID_OFF_WHILE_ON = auto()
    ACKNOWLEDGED_ON = auto()
    WAS_TOLD_OFF = auto()
    ACKNOWLEDGED_OFF = auto()
    SWITCHED_IN_SILENCE = auto()  # power-off made it silent, or power-on ended silence
    IGNORED_POWER_ON = auto()
    IGNORED_WAKE_ON_LAN = auto()


_LESSONS: dict[Observation, dict[str, bool]] = {
    Observation.ANSWERED: {
        "responding": True,
        "has_answered": True,
        "wake_failed": False,
    },
    Observation.STAYED_SILENT: {"responding": False},
    Observation.SAID_ON: {"has_said_on": True, "always_says_off": False},
    Observation.SHOWED_STANDBY: {"shutting_down": False},
    Observation.SAID_OFF_WHILE_ON: {"always_says_off": True},
    Observation.ACKNOWLEDGED_ON: {"should_be_on": True, "shutting_down": False},
    Observation.WAS_TOLD_OFF: {"should_be_on": False},
    Observation.ACKNOWLEDGED_OFF: {"shutting_down": True},
    Observation.SWITCHED_IN_SILENCE: {
        "silent_in_standby": True,
        "answers_in_standby": False,
    },
    Observation.KEPT_ANSWERING_IN_STANDBY: {
        "silent_in_standby": False,
        "answers_in_standby": True,
    },
    Observation.IGNORED_POWER_ON: {"silent_in_standby": False},
    Observation.IGNORED_WAKE_ON_LAN: {"wake_failed": True},
}


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """The facts that decide what an answer, or silence, means for one display."""

    # The line is the display's own network port. This follows from its options.
    port_closes_in_standby: bool = False
    # Whether the last power read got any reply. None before the first.
    responding: bool | None = None
    has_answered: bool = False
    has_said_on: bool = False
    # It acknowledged power-on, and has not been sent power-off since.
    should_be_on: bool = False
    # It acknowledged power-off, and has not shown standby yet.
    shutting_down: bool = False
    wake_failed: bool = False
    # These three are traits of the model, and are stored.
    silent_in_standby: bool = False
    answers_in_standby: bool = False
    always_says_off: bool = False

    def after(self, observation: Observation) -> Self:
        """Return the evidence with one more observation."""
        lessons = _LESSONS[observation]
        if lessons.items() <= vars(self).items():
            return self
        return replace(self, **lessons)

    @property
    def missing(self) -> bool:
        """Whether the display is silent, and standby does not explain the silence."""
        explained = self.silent_in_standby or self.port_closes_in_standby
        return self.responding is False and not explained

    @property
    def off_is_in_doubt(self) -> bool:
        """Whether the answer "off" may come from a TV that says so while it is on."""
        return self.always_says_off or (self.should_be_on and not self.has_said_on)
