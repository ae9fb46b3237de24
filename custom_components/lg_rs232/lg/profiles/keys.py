"""Remote control keys."""

from collections.abc import Mapping

from ..errors import InvalidInputError
from ..text import find_key, nearest, parse_key_code, tidy

MAX_PRESSES = 500  # in one action
# From here up, key codes open service menus or reset the set.
FIRST_SERVICE_KEY = 0xFA


def key_code(keys: Mapping[str, int], name: str) -> int:
    """Return the code of a key name, or of a raw key such as `code_7c`."""
    if (code := parse_key_code(name)) is not None:
        if code >= FIRST_SERVICE_KEY:
            raise InvalidInputError("service_key", key=name)
        return code
    if key := find_key(name, keys):
        return keys[key]
    if tidy(name).isdecimal():
        raise InvalidInputError("key_is_number", key=name)
    if similar := nearest(name, keys):
        raise InvalidInputError("mistyped_key", key=name, nearest=similar)
    raise InvalidInputError("unknown_key", key=name)
