"""The kinds of setting that a profile is made of, each with its codec.

Decoding returns None for a code that the profile does not know: never a guess.
"""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum, auto
from typing import Self, override

from ..errors import InvalidInputError, RefusedError
from ..frames import ONE_BYTE, Kind, Request
from ..text import find_option, parse_number, parse_switch

type Value = bool | int | str


class Tier(Enum):
    """How often a setting is read."""

    STATE = auto()
    HEALTH = auto()
    SETTINGS = auto()
    SLOW = auto()
    IDENTITY = auto()


@dataclass(frozen=True)
class Setting:
    """One row of a profile. `address` is its command and any sub-command."""

    key: str
    address: str
    _: KW_ONLY
    # None for a command that has no safe read.
    tier: Tier | None = Tier.SETTINGS
    # False for a row that this dialect does not list. It is never searched for, and
    # stays only for displays that have answered it before.
    discover: bool = True
    # The command that some models have in place of `address`.
    other_address: str = ""
    size: range = ONE_BYTE
    # What about this row comes from neither a manual nor a report from hardware.
    unconfirmed: str = ""

    def read_request(self, set_id: int) -> Request:
        """Build the request that reads the setting."""
        return Request.read(set_id, self.address, self.size)

    def alternative(self) -> Self | None:
        """Return the row for the models that have the other command, if any do."""
        if not self.other_address:
            return None
        return replace(self, address=self.other_address, other_address=self.address)

    def decode(self, data: str) -> Value | None:
        """Turn the data of a reply into a value."""
        return int(data, 16)


@dataclass(frozen=True)
class Reading(Setting):
    """A value that can only be read."""

    parse: Callable[[str], Value | None] = lambda data: int(data, 16)

    @override
    def decode(self, data: str) -> Value | None:
        return self.parse(data)


@dataclass(frozen=True)
class NamedReading(Setting):
    """A reading with named codes."""

    options: Mapping[int, str]

    @override
    def decode(self, data: str) -> Value | None:
        return self.options.get(int(data, 16))


@dataclass(frozen=True)
class Flag(Setting):
    """A reading that is true or false."""

    codes: Mapping[int, bool]

    @override
    def decode(self, data: str) -> Value | None:
        return self.codes.get(int(data, 16))


@dataclass(frozen=True)
class Compound(Setting):
    """A value that takes several reads. The poller knows how to gather it."""


@dataclass(frozen=True)
class Timers(Compound):
    """The lists of on-timers and off-timers. `repeats` names the codes for days."""

    repeats: Mapping[int, str]
    _: KW_ONLY
    tier: Tier | None = Tier.SLOW
    # How many timers of each kind the models hold. No read tells which applies.
    sizes: tuple[int, ...]
    # Repeats that are understood in a reply, but that the manuals do not offer.
    unlisted: tuple[str, ...] = ()
    # Whether an on-timer's source is written to its slot, or pushed in at the top.
    sources_by_slot: bool = False
    # Whether the two lists have a switch each. None if only some models have them.
    switches: bool | None = True


@dataclass(frozen=True)
class Command(Setting):
    """A command with no safe read, whose data an action supplies."""

    _: KW_ONLY
    tier: Tier | None = None


@dataclass(frozen=True)
class Clock(Command):
    """The clock. One without a date holds the day of the week, and no seconds."""

    has_date: bool = True


@dataclass(frozen=True)
class Failover(Command):
    """The order of inputs to fall back on. `storage` are the codes of stored media."""

    storage: tuple[int, ...]
    _: KW_ONLY
    # Whether the manual ends the list with stored media, and gives no read for it.
    ends_with_storage: bool


@dataclass(frozen=True)
class Reset(Command):
    """The factory reset, whose code differs by dialect."""

    code: int


@dataclass(frozen=True)
class Trigger(Command):
    """A command with no safe read and fixed data: a button."""

    data: tuple[int, ...]

    def request(self, set_id: int) -> Request:
        """Build the request that fires the command."""
        return Request.write(set_id, self.address, *self.data, kind=Kind.EVENT)


@dataclass(frozen=True)
class Writable(Setting):
    """A byte that can be written. Used as it is for source codes."""

    def encode(self, value: object) -> int:
        """Turn a value into its code, or raise if it has none."""
        assert isinstance(value, int)
        return value

    def allows(self, value: object) -> bool:
        """Whether the value has a code."""
        try:
            self.encode(value)
        except InvalidInputError:
            return False
        return True

    def write_request(self, set_id: int, value: object) -> Request:
        """Build the request that sets the value."""
        return Request.write(set_id, self.address, self.encode(value))

    def explain_refusal(self, value: object) -> RefusedError | None:
        """Return the likely reason for an NG to this value, if the manuals give one."""
        return None

    def _invalid(self, value: object, allowed: str) -> InvalidInputError:
        return InvalidInputError(
            "invalid_value", setting=self.key, value=value, allowed=allowed
        )


@dataclass(frozen=True)
class Range(Writable):
    """A number as the display's menu shows it. `first_code` stands for `low`."""

    low: int = 0
    high: int = 100
    _: KW_ONLY
    first_code: int = 0
    # One step on the scale, and how far it moves the code.
    step: int = 1
    code_step: int = 1
    unit: str | None = None
    # Where the scale ends on some models. No read tells them from the others.
    high_on_some: int | None = None

    @override
    def decode(self, data: str) -> Value | None:
        steps = (int(data, 16) - self.first_code) // self.code_step
        value = self.low + steps * self.step
        return value if self.low <= value <= self.high else None

    @override
    def encode(self, value: object) -> int:
        number = self._number(value)
        steps = round((number - self.low) / self.step)
        return self.first_code + steps * self.code_step

    @override
    def explain_refusal(self, value: object) -> RefusedError | None:
        if self.high_on_some is None or self._number(value) <= self.high_on_some:
            return None
        return RefusedError(
            "refused_above_limit", setting=self.key, limit=self.high_on_some
        )

    def _number(self, value: object) -> float:
        is_percentage = (self.low, self.high) == (0, 100)
        number = parse_number(value, self.unit or ("%" if is_percentage else None))
        if number is None or not self.low <= number <= self.high:
            raise self._invalid(value, f"{self.low} … {self.high}")
        return number


@dataclass(frozen=True)
class Choice(Writable):
    """One of several named codes."""

    options: Mapping[int, str]

    @override
    def decode(self, data: str) -> Value | None:
        return self.options.get(int(data, 16))

    @override
    def encode(self, value: object) -> int:
        name = find_option(value, self.options.values())
        for code, option in self.options.items():
            if option == name:
                return code
        raise self._invalid(value, ", ".join(self.options.values()))


@dataclass(frozen=True)
class Toggle(Writable):
    """On or off. Every code in `on` reads as on; the first is written."""

    _: KW_ONLY
    on: tuple[int, ...] = (1,)
    off: int = 0

    @override
    def decode(self, data: str) -> Value | None:
        code = int(data, 16)
        return code in self.on if code in (*self.on, self.off) else None

    @override
    def encode(self, value: object) -> int:
        if (on := parse_switch(value)) is None:
            raise self._invalid(value, "on, off")
        return self.on[0] if on else self.off
