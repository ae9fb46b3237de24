"""Lists and ranges of Set IDs."""

from collections.abc import Iterable
from itertools import groupby
import re

from ..errors import InvalidInputError
from ..frames import MAX_SET_ID
from .names import LIST_MARKS, LIST_WORDS, RANGE_WORDS, plain

# A word of one letter needs spaces around it, or hex such as 1a3 would be a range.
_RANGE = re.compile(
    r"\s*(?:-+>?|\.{2,}|[~\u00f7\u30fc\u2192至到]|から|부터|to|bis)\s*"
    rf"|\s+(?:{RANGE_WORDS})\s+"
)
_LIST = re.compile(rf"\s+(?:{LIST_WORDS})\s+|[\s&+/|\u00b7\u30fb{LIST_MARKS}]+?")
_LABEL = re.compile(
    r"^(?:from|von|van|de) |\b(?:set ?)?ids?(?![a-z]):?|\bn[or]\.|[#()\[\]]"
)


def parse_set_ids(text: str) -> list[int]:
    """Read Set IDs such as `1`, `1-9` or `1, 3, 5-8`."""
    ranges = _RANGE.sub("-", _LABEL.sub(" ", plain(text)))
    set_ids: set[int] = set()
    for part in filter(None, _LIST.split(ranges)):
        if not (match := re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?[.\u3002]?", part)):
            raise InvalidInputError("set_id_invalid", value=part)
        low, high = sorted((int(match[1]), int(match[2] or match[1])))
        if low == 0:
            raise InvalidInputError("set_id_zero")
        if high > MAX_SET_ID:
            raise InvalidInputError("set_id_out_of_range", value=part)
        set_ids.update(range(low, high + 1))
    if not set_ids:
        raise InvalidInputError("set_id_missing")
    return sorted(set_ids)


def format_set_ids(set_ids: Iterable[int]) -> str:
    """Write Set IDs in the shortest form that `parse_set_ids` reads."""
    parts = []
    for _, group in groupby(enumerate(sorted(set_ids)), lambda pair: pair[1] - pair[0]):
        first, *rest = (set_id for _, set_id in group)
        parts.append(f"{first}-{rest[-1]}" if rest else str(first))
    return ", ".join(parts)
