"""The kinds of setting that a profile is made of, each with its codec.

Decoding returns None for a code that the profile does not know: never a guess.
"""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from enum import Enum, auto
import re
from typing import override

from ..errors import InvalidInputError
from ..frames import ONE_BYTE, Kind, Request
from ..text import fold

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
    size: range = ONE_BYTE
    # What about this row comes from neither a manual nor a report from hardware.
    unconfirmed: str = ""

    def read_request(self, set_id: int) -> Request:
        """Build the request that reads the setting."""
        return Request.read(set_id, self.address, self.size)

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
class Status(Setting):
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
class Command(Setting):
    """A command with no safe read, whose data an action supplies."""

    _: KW_ONLY
    tier: Tier | None = None


@dataclass(frozen=True)
class Trigger(Command):
    """A command with no safe read and fixed data: a button."""

    data: tuple[int, ...]

    def request(self, set_id: int) -> Request:
        """Build the request that fires the command."""
        return Request.write(set_id, self.address, *self.data, kind=Kind.EVENT)


@dataclass(frozen=True)
class Writable(Setting):
    """A byte that can be read and written. Used as it is for source codes."""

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
    step: int = 1
    unit: str | None = None

    @override
    def decode(self, data: str) -> Value | None:
        value = self.low + (int(data, 16) - self.first_code) * self.step
        return value if self.low <= value <= self.high else None

    @override
    def encode(self, value: object) -> int:
        try:
            number = float(str(value))
        except ValueError:
            number = float("nan")
        if not self.low <= number <= self.high:
            raise self._invalid(value, f"{self.low} … {self.high}")
        return self.first_code + round((number - self.low) / self.step)


@dataclass(frozen=True)
class Choice(Writable):
    """One of several named codes."""

    options: Mapping[int, str]

    @override
    def decode(self, data: str) -> Value | None:
        return self.options.get(int(data, 16))

    @override
    def encode(self, value: object) -> int:
        name = re.sub("[:.]", "", fold(str(value)))  # as in 16:9, or gamma 2.2
        # YAML reads a bare `off` as false, and `on` as true.
        name = {"false": "off", "true": "on"}.get(name, name)
        for code, option in self.options.items():
            if fold(option) == name:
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
        word = fold(str(value))
        if word in ("true", "on", "yes", "1"):
            return self.on[0]
        if word in ("false", "off", "no", "0"):
            return self.off
        raise self._invalid(value, "on, off")
