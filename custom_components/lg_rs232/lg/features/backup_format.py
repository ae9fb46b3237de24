"""A backup as JSON, and the checks that it must pass: people may edit the file."""

from collections import Counter
from collections.abc import Callable
from datetime import datetime
import re
from typing import NotRequired, TypedDict, TypeGuard, cast

from ..display.timetable import KINDS, POWER_ON, REPEATS, StoredTimetable
from ..errors import InvalidInputError
from ..profiles import PROFILES
from ..profiles.settings import Tier, Value, Writable
from . import brightness_schedule, slots, snapshot

# What a backup holds beside the settings, named as in the report of a restore.
PARTS = ("source", "tile_layout", "timers", "brightness_schedule")
MAX_SOURCE_CODE = 0xFE  # FF would be a read

_MAX_SIDE = max(profile.max_tiles for profile in PROFILES.values())
_MAX_TEXT_LENGTH = 64
_WHOLE_MINUTE = re.compile(r"([01][0-9]|2[0-3]):[0-5][0-9](:00)?")


class StoredBackup(TypedDict):
    """A stored format. A key that is missing or null stands for a part not read."""

    made: NotRequired[str | None]
    serial_number: NotRequired[str | None]
    source: NotRequired[int | None]
    tile: NotRequired[list[int] | None]
    settings: dict[str, Value]
    timetable: NotRequired[StoredTimetable | None]
    brightness_schedule: NotRequired[dict[str, int] | None]
    carried_over: NotRequired[list[str] | None]


def checked(stored: object) -> StoredBackup:
    """Return parsed JSON as a backup, or raise an error that names the damaged part."""
    if not isinstance(stored, dict) or not isinstance(stored.get("settings"), dict):
        raise _damaged("settings")
    for key, value in stored["settings"].items():
        if not _is_setting(key, value):
            raise _damaged(f"settings.{key}")
    for key in [key for key in stored if key != "settings"]:
        is_valid = _CHECKS.get(key)
        if not is_valid or not (stored[key] is None or is_valid(stored[key])):
            raise _damaged(str(key))
    return cast("StoredBackup", stored)


def _damaged(part: str) -> InvalidInputError:
    printable = "".join(c if c.isprintable() else "?" for c in part[:_MAX_TEXT_LENGTH])
    return InvalidInputError("backup_damaged", part=printable)


def _is_number(value: object, low: int, high: int) -> bool:
    return type(value) is int and low <= value <= high


def _is_text(value: object) -> TypeGuard[str]:
    return (
        isinstance(value, str)
        and len(value) <= _MAX_TEXT_LENGTH
        and value.isprintable()
    )


def _is_date(value: object) -> bool:
    try:
        return _is_text(value) and datetime.fromisoformat(value).tzinfo is not None
    except ValueError:
        return False


def _is_time_of_day(value: object) -> bool:
    return _is_text(value) and bool(_WHOLE_MINUTE.fullmatch(value))


def _is_source(value: object) -> bool:
    return _is_number(value, 0, MAX_SOURCE_CODE)


def _is_tile(value: object) -> bool:
    match value:
        case [columns, rows]:
            return _is_number(columns, 1, _MAX_SIDE) and _is_number(rows, 1, _MAX_SIDE)
    return False


def _is_setting(key: str, value: object) -> bool:
    """Whether a backup of any model could hold this value."""
    is_plain = isinstance(value, bool) or _is_number(value, -0xFFFF, 0xFFFF)
    rows = (profile.settings.get(key) for profile in PROFILES.values())
    return (
        (is_plain or _is_text(value))
        and (key == "tile_id" or key not in snapshot.IDENTITY)
        and any(
            isinstance(row, Writable)
            and row.tier is Tier.SETTINGS
            and row.allows(value)
            for row in rows
        )
    )


def _is_timer(value: object) -> bool:
    match value:
        case [kind, repeat, at, source, *slot] if len(slot) <= 1:
            return (
                kind in KINDS
                and repeat in REPEATS
                and _is_time_of_day(at)
                and (source is None or (kind == POWER_ON and _is_source(source)))
                and all(_is_number(n, 0, len(slots.READ_CODES)) for n in slot)
            )
    return False


def _is_timetable(value: object) -> bool:
    match value:
        case {"timers": [*timers], "enabled": [*enabled], **rest} if not rest:
            return (
                all(kind in KINDS for kind in enabled)
                and all(map(_is_timer, timers))
                and max(Counter(timer[0] for timer in timers).values(), default=0)
                <= len(slots.READ_CODES)
            )
    return False


def _is_brightness_schedule(value: object) -> bool:
    return (
        isinstance(value, dict)
        and len(value) <= brightness_schedule.SLOTS
        and all(_is_time_of_day(at) and _is_number(value[at], 0, 100) for at in value)
    )


def _is_list_of_parts(value: object) -> bool:
    known = (*PARTS, *snapshot.KEYS)
    return isinstance(value, list) and all(part in known for part in value)


_CHECKS: dict[str, Callable[[object], bool]] = {
    "made": _is_date,
    "serial_number": _is_text,
    "source": _is_source,
    "tile": _is_tile,
    "timetable": _is_timetable,
    "brightness_schedule": _is_brightness_schedule,
    "carried_over": _is_list_of_parts,
}
