"""Reading what people type."""

from collections.abc import Iterable
from difflib import get_close_matches
from itertools import groupby
import re
import unicodedata

from .errors import InvalidInputError
from .frames import MAX_SET_ID


def tidy(text: str) -> str:
    """Undo what word processors and phones do to digits, spaces and dashes."""
    text = unicodedata.normalize("NFKC", text)
    text = re.sub(r"[\u200b-\u200f\ufeff]", "", text)
    return re.sub(r"[\u2010-\u2015\u2212]", "-", text).strip()


def fold(name: str) -> str:
    """Reduce a name so that `Volume Up`, `volume-up` and `volume_up` are equal."""
    return re.sub(r"[\s_]|(?<=\w)-(?=\w)", "", tidy(name).casefold())


def nearest(name: str, valid: Iterable[str]) -> str:
    """List the valid names most like a mistyped one."""
    folded = {fold(candidate): candidate for candidate in valid}
    close = get_close_matches(fold(name), folded, n=4, cutoff=0)
    return ", ".join(folded[match] for match in close)


def parse_set_ids(text: str) -> list[int]:
    """Read Set IDs such as `1`, `1-9` or `1, 3, 5-8`."""
    ranges = re.sub(r"\s*(?:-|\.\.|\bto\b)\s*", "-", tidy(text).lower())
    set_ids: set[int] = set()
    for part in re.findall(r"[^\s,;]+", ranges):
        if not (match := re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", part)):
            raise InvalidInputError("set_id_invalid", value=part)
        low, high = sorted((int(match[1]), int(match[2] or match[1])))
        if low < 1 or high > MAX_SET_ID:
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
