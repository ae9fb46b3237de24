"""Validators for the fields of actions, and translated errors for what they refuse."""

from collections.abc import Callable, Iterable, Mapping
import re
from typing import Any

from probatio import ExtraKeysInvalid
import voluptuous as vol

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv

from ..errors import invalid_input
from ..lg.display.timetable import DAYS, REPEATS, WEEKDAYS
from ..lg.features import snapshot
from ..lg.profiles import PROFILES
from ..lg.text import (
    ONCE,
    exact_key,
    find_key,
    find_option,
    nearest,
    parse_days,
    parse_number,
    parse_switch,
    split_list,
    tidy,
)
from .labels import option_labels, setting_labels, value_labels

_KEYS = {key for profile in PROFILES.values() for key in profile.keys}
_REPEAT_BY_DAYS = {ONCE: "once"} | {days: name for name, days in DAYS.items()}


class FieldInvalid(vol.Invalid):
    """A refused value, with the key of its message. The schema adds the field."""

    def __init__(self, key: str, /, **details: object) -> None:
        """Name the message and its details."""
        super().__init__(key)
        self.key = key
        self.details = {name: str(value) for name, value in details.items()}


def explained(schema: Callable[[Any], Any]) -> vol.Schema:
    """Wrap an action's schema, so that whatever it refuses gets a translated error."""

    def validate(data: Any) -> Any:
        try:
            return schema(data)
        except vol.Invalid as err:
            raise _explain(err, data) from err

    return vol.Schema(validate)


def _explain(error: vol.Invalid, data: Any) -> ServiceValidationError:
    errors = error.errors if isinstance(error, vol.MultipleInvalid) else [error]
    # A misspelt field causes two errors. Report the unknown field, not the missing one.
    error = min(errors, key=lambda each: isinstance(each, vol.RequiredFieldInvalid))
    # Rows are counted from 1, as people do.
    field = " > ".join(
        str(step + 1 if isinstance(step, int) else step) for step in error.path
    )
    if isinstance(error, FieldInvalid):
        return invalid_input(error.key, field=field, **error.details)
    if not error.path:
        return invalid_input("target_missing")
    if isinstance(error, vol.RequiredFieldInvalid):
        return invalid_input("field_missing", field=field)
    if isinstance(error, ExtraKeysInvalid):
        return invalid_input("field_unknown", field=field)
    return invalid_input("field_invalid", field=field, value=_at(data, error.path))


def _at(data: Any, path: Iterable[Any]) -> str:
    """Return the input at a path. A single row may be given in place of a list."""
    for step in path:
        if isinstance(data, list) or (isinstance(data, Mapping) and step in data):
            data = data[step]
    return str(data)


def one_of(
    options: Iterable[str], aliases: Mapping[str, str] | None = None
) -> Callable[[Any], str]:
    """Accept an option, an alias or the UI's label, in any letter case and spacing."""
    options = list(options)

    def validate(value: Any) -> str:
        names = {**option_labels(options), **(aliases or {})}
        if option := find_option(value, options, names):
            return option
        raise FieldInvalid(
            "field_not_an_option", value=value, options=", ".join(options)
        )

    return validate


def repeat(value: Any) -> str:
    """Accept the days of a timer: `mon_fri`, `Mon.`, `weekends` or a list of days."""
    if (name := re.sub("[ -]", "_", exact_key(str(value)))) in REPEATS:
        return name  # "mon fri" is this name, and not two days
    days = parse_days(", ".join(map(str, cv.ensure_list(value))))
    if days and days not in _REPEAT_BY_DAYS:
        raise FieldInvalid("days_need_several_timers", value=value)
    return one_of(REPEATS)(value) if days is None else _REPEAT_BY_DAYS[days]


def weekday(value: Any) -> str:
    """Accept one day of the week."""
    match list(parse_days(value) or ()):
        case [day]:
            return WEEKDAYS[day]
    return one_of(WEEKDAYS)(value)


def whole_number(low: int, high: int) -> Callable[[Any], int]:
    """Accept 3, 3.0 or "3", but not 3.5. From 0 to 100, "60%" will do too."""

    def validate(value: Any) -> int:
        number = parse_number(value, "%" if (low, high) == (0, 100) else None)
        if number is None or not number.is_integer() or not low <= number <= high:
            raise FieldInvalid("field_not_whole", value=value, low=low, high=high)
        return int(number)

    return validate


def seconds(high: int) -> Callable[[Any], float]:
    """Accept 0.5, "0,5 s" or "500 ms"."""

    def validate(value: Any) -> float:
        number = parse_number(value, "s")
        if number is None or not 0 <= number <= high:
            raise FieldInvalid("field_not_seconds", value=value, high=high)
        return number

    return validate


def names(value: Any) -> list[str]:
    """Accept one name, a list, or names separated by commas."""
    items = split_list(value) if isinstance(value, str) else cv.ensure_list(value)
    if found := [name for item in items if (name := cv.string(item).strip())]:
        return found
    raise FieldInvalid("field_missing")


def keys(value: Any) -> list[str]:
    """Accept a sequence of keys, also by their labels, or digits such as `1 1`."""
    found, labels = [], option_labels(["ok", "volume_up"])
    for name in (name for item in names(value) for name in names(item)):
        if re.fullmatch(r"\d(?: +\d)+", tidy(name)):
            found += name.split()
        elif find_key(name, _KEYS):
            found.append(name)
        else:
            found.append(find_option(name, _KEYS, labels) or name)
    return found


def settings(value: Any) -> dict[str, Any]:
    """Accept settings and their values by key, or by the labels of their entities."""
    found: dict[str, Any] = {}
    labels = setting_labels()
    for name, given in vol.Schema({cv.string: cv.match_all})(value).items():
        key = find_option(name, snapshot.KEYS, labels) or name
        if key not in snapshot.KEYS and not nearest(key, snapshot.KEYS):
            raise FieldInvalid("not_a_setting", setting=key)
        values = value_labels(key)
        chosen = given
        # Keep a value such as 6500 K: one profile has it as an option, one as a number.
        if not find_option(given, values.values()):
            chosen = find_option(given, values.values(), values) or given
        if found.setdefault(key, chosen) != chosen:
            raise FieldInvalid("setting_repeated", setting=key)
    return found


def boolean(value: Any) -> bool:
    """Accept what Home Assistant takes for on and off, and other words for them."""
    word = parse_switch(value)
    return cv.boolean(value) if word is None else word
