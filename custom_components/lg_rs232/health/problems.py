"""A display's problems, from what it should be and what it is. No I/O and no clock."""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto

from ..lg.profiles import PROFILES

COOLING = 3  # degrees below the limit at which a display is no longer too hot
FAULTS = frozenset(
    key for each in PROFILES.values() for key in each.settings if key.endswith("_fault")
)
# The readings that tell whether a display that is on shows a picture.
SCREEN_KEYS = frozenset({"screen_off", "panel_state", "signal"})


class Reason(StrEnum):
    """What is wrong with a display, as sensors and triggers name it."""

    NO_CONNECTION = "no_connection"
    SILENT = "silent"
    DARK = "dark"
    OFF_IN_OPENING_HOURS = "off_in_opening_hours"
    ON_AFTER_HOURS = "on_after_hours"
    NO_SIGNAL = "no_signal"
    WRONG_LAYOUT = "wrong_layout"
    FAULT = "fault"
    TOO_HOT = "too_hot"


# A reason, or one of FAULTS: a second fault of one display is a new problem.
type Problem = str
type Problems = frozenset[Problem]

# These lie within one display. Any other problem may have a cause that many share.
HARDWARE_PROBLEMS: Problems = FAULTS | {Reason.TOO_HOT}


def reason_of(problem: Problem) -> Reason:
    """Return the reason under which a problem is listed."""
    return Reason.FAULT if problem in FAULTS else Reason(problem)


class Condition(Enum):
    """How far a display can be seen."""

    UNKNOWN = auto()  # not read yet, or starting up
    ASSUMED = auto()  # its line is up, and it never reports anything
    DISCONNECTED = auto()  # its line is down, or its hub is not running
    MISSING = auto()  # silent, and not known to be silent in standby
    STANDBY = auto()
    ON = auto()


@dataclass(frozen=True, slots=True)
class Actual:
    """What a display is. The readings are given only while it is on."""

    condition: Condition
    responding: bool = False
    answers_in_standby: bool = False
    blanked: bool = False  # by Screen off
    asleep: bool = False  # its panel is off, as DPM does when the signal is lost
    signal: bool | None = None
    temperature: int | None = None
    faults: Problems = frozenset()
    unread: frozenset[str] = frozenset()  # readings that it has, and has not given yet

    @property
    def lit(self) -> bool | None:
        """Whether the screen is lit, or None if that is not known yet."""
        if self.condition is Condition.UNKNOWN or self.unread & SCREEN_KEYS:
            return None
        return self.condition is Condition.ON and not (self.blanked or self.asleep)


@dataclass(frozen=True, slots=True)
class Expected:
    """What a display should be."""

    max_temperature: float
    open: bool | None = None  # None without opening hours
    in_wall: bool = False
    # These two are None while too little is known of the wall's panels.
    wall_is_lit: bool | None = False
    fits_layout: bool | None = True
    # What someone has asked for through Home Assistant.
    asked_power: bool | None = None
    asked_blank: bool = False

    @property
    def unattended(self) -> bool:
        """Whether it has a picture to show. A TV's viewer may do as they like."""
        return self.in_wall or self.open is not None

    @property
    def may_be_on(self) -> bool:
        """Whether it is right for the display to be on."""
        return self.open is not False or self.asked_power is True


def find_problems(expected: Expected, actual: Actual, reported: Problems) -> Problems:
    """Return a display's problems. Those that cannot be checked stay as `reported`."""
    if not expected.open:
        reported -= {Reason.OFF_IN_OPENING_HOURS}
    if expected.open is not False:
        reported -= {Reason.ON_AFTER_HOURS}
    match actual.condition:
        case Condition.UNKNOWN:
            return reported
        case Condition.ASSUMED:
            return frozenset()
        case Condition.DISCONNECTED:
            return reported | {Reason.NO_CONNECTION}
        case Condition.MISSING if _should_answer(expected, actual, reported):
            return reported - {Reason.NO_CONNECTION} | {Reason.SILENT}
        case Condition.MISSING | Condition.STANDBY:
            return _while_off(expected, actual, reported)
        case Condition.ON:
            return (
                _of_the_hardware(expected, actual, reported)
                | _of_the_screen(expected, actual, reported)
                | _of_the_layout(expected, reported)
            )


def _should_answer(expected: Expected, actual: Actual, reported: Problems) -> bool:
    """After hours, silence may be standby unless the display is known to answer."""
    return expected.unattended and bool(
        expected.open is not False
        or expected.wall_is_lit
        or actual.answers_in_standby
        or Reason.SILENT in reported
    )


def _while_off(expected: Expected, actual: Actual, reported: Problems) -> Problems:
    if expected.asked_power is False:
        return frozenset()
    as_a_panel = Reason.DARK if actual.responding else Reason.SILENT
    if expected.open or expected.wall_is_lit is not False:
        # The other panels may change, but this is still the problem that was reported.
        if same := reported & {as_a_panel, Reason.OFF_IN_OPENING_HOURS}:
            return same
        if expected.wall_is_lit:
            return frozenset({as_a_panel})
    return frozenset({Reason.OFF_IN_OPENING_HOURS} if expected.open else ())


def _of_the_hardware(
    expected: Expected, actual: Actual, reported: Problems
) -> Problems:
    was_hot = Reason.TOO_HOT in reported
    if actual.temperature is None:
        is_hot = was_hot and "temperature" in actual.unread
    else:
        is_hot = actual.temperature > expected.max_temperature - COOLING * was_hot
    faults = actual.faults | (reported & actual.unread)
    return faults | {Reason.TOO_HOT} if is_hot else faults


def _of_the_screen(expected: Expected, actual: Actual, reported: Problems) -> Problems:
    if not expected.unattended:
        return frozenset()
    if actual.lit is None:
        return reported & {Reason.DARK, Reason.NO_SIGNAL, Reason.ON_AFTER_HOURS}
    if not expected.may_be_on:
        return frozenset({Reason.ON_AFTER_HOURS} if actual.lit else ())
    lost_signal = actual.signal is False or (actual.asleep and actual.signal is None)
    if lost_signal and not actual.blanked:
        return frozenset({Reason.NO_SIGNAL})
    if actual.lit or (actual.blanked and expected.asked_blank):
        return frozenset()
    if expected.open or expected.wall_is_lit:
        return frozenset({Reason.DARK})
    return reported & {Reason.DARK} if expected.wall_is_lit is None else frozenset()


def _of_the_layout(expected: Expected, reported: Problems) -> Problems:
    if expected.fits_layout is None:
        return reported & {Reason.WRONG_LAYOUT}
    return frozenset(() if expected.fits_layout else {Reason.WRONG_LAYOUT})
