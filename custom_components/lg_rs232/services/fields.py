"""Validators for the fields of actions."""

from collections.abc import Callable, Iterable, Mapping
from datetime import time
import re
from typing import Any

import voluptuous as vol

from homeassistant.helpers import config_validation as cv

from ..lg.errors import InvalidInputError
from ..lg.text import fold, tidy

_TIME = re.compile(
    r"([0-9]{1,2})(?:[:.]([0-9]{2}))?(?::([0-9]{2}))? ?(?:([ap])\.?m\.?)?"
)


def one_of(
    options: Iterable[str], aliases: Mapping[str, str] | None = None
) -> Callable[[Any], str]:
    """Accept an option in any letter case, with spaces or dashes for underscores."""
    by_name = {fold(option): option for option in options}

    def validate(value: Any) -> str:
        name = fold(str(value))
        if option := by_name.get(name) or (aliases or {}).get(name):
            return option
        raise vol.Invalid(f"{value!r} is not one of {', '.join(by_name.values())}")

    return validate


def whole_number(low: int, high: int) -> Callable[[Any], int]:
    """Accept 3, 3.0 or "3", but not 3.5."""

    def validate(value: Any) -> int:
        match = re.fullmatch(r"([-+]?[0-9]{1,9})(\.0*)?", tidy(str(value)))
        if not match or not low <= int(match[1]) <= high:
            raise vol.Invalid(f"{value!r} is not a whole number from {low} to {high}")
        return int(match[1])

    return validate


def names(value: Any) -> list[str]:
    """Accept one name, a list, or names separated by commas."""
    items = value.split(",") if isinstance(value, str) else cv.ensure_list(value)
    if found := [name for item in items if (name := cv.string(item).strip())]:
        return found
    raise vol.Invalid("at least one name is needed")


def parse_time(value: object) -> time:
    """Read `7:30`, `07:30:00` or `5:30 pm`.

    A number is refused: 1050 is what YAML makes of an unquoted 17:30, but it is also
    how some people write 10:50.
    """
    if isinstance(value, int | float):
        raise InvalidInputError("time_is_number", value=value)
    match = _TIME.fullmatch(tidy(str(value)).lower())
    if not match or not (match[2] or match[4]):
        raise InvalidInputError("bad_time", value=value)
    hour, minute, second = (int(part or 0) for part in match.groups()[:3])
    if hour > (12 if match[4] else 23) or minute > 59:
        raise InvalidInputError("bad_time", value=value)
    if second:
        raise InvalidInputError("time_has_seconds", value=value)
    if match[4]:
        hour = hour % 12 + (12 if match[4] == "p" else 0)
    return time(hour, minute)
