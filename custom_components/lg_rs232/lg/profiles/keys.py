"""Remote control keys."""

from collections.abc import Mapping
import re

from ..errors import InvalidInputError
from ..text import fold, nearest

MAX_PRESSES = 500  # in one action
# From here up, key codes open service menus or reset the set.
FIRST_SERVICE_KEY = 0xFA

_ALIASES = {
    "enter": "ok",
    "select": "ok",
    "set": "ok",
    "settings": "menu",
    "source": "input",
    "return": "back",
    "fastforward": "forward",
}


def key_code(keys: Mapping[str, int], name: str) -> int:
    """Return the code of a key name, or of a raw key such as `code_7c`."""
    wanted = _ALIASES.get(fold(name), fold(name))
    if raw := re.fullmatch(r"code(?:0x)?([0-9a-f]{2})", wanted):
        if (code := int(raw[1], 16)) >= FIRST_SERVICE_KEY:
            raise InvalidInputError("service_key", key=name)
        return code
    for key, code in keys.items():
        if fold(key) == wanted:
            return code
    raise InvalidInputError("unknown_key", key=name, nearest=nearest(name, keys))
