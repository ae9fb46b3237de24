"""Numbers with their units, and hex."""

import math
import re

from .names import LIST_MARKS, plain

_SECONDS = ("s", "sec", "secs", "second", "seconds", "sek", "sekunden", "secondes")
# For each unit, what people write for it and what that is worth.
_UNITS: dict[str | None, dict[str, float]] = {
    "%": dict.fromkeys(("%", "\u066a", "percent", "per cent", "pct", "prozent"), 1),
    "K": dict.fromkeys(("k", "°k", "kelvin"), 1),
    "s": dict.fromkeys(_SECONDS, 1)
    | dict.fromkeys(("min", "mins", "minute", "minutes"), 60)
    | {"ms": 0.001},
}
_NUMBER = re.compile(r"([-+]?) ?(\d+\.?\d*(?:e[-+]?\d+)?|\.\d+) ?(\D*?)\.?")
_HEX = re.compile(r"(?:0x|\\?x|&h|[$#])?([0-9a-f]+)|0?((?:[0-9a-f]{2})+|[0-9a-f])h")


def parse_number(value: object, unit: str | None = None) -> float | None:
    """Read `60`, `0,5` or, given its unit, `60 %`. Return None for anything else."""
    text = plain(value)
    if unit == "K":  # always in the thousands, so 6,500 and 6.500 are the same
        text = re.sub(r"^(\d{1,2})[ ,.'](\d{3})(?!\d)", r"\1\2", text)
    if unit == "%":  # in front, in Turkish
        text = re.sub(r"^% ?(?=[\d.,]+$)", "", text)
    # A comma before three digits may as well set off thousands.
    text = re.sub(r"(?<=\d)[,\u066b](?=\d{1,2}(?!\d))", ".", text)
    if not (match := _NUMBER.fullmatch(text)):
        return None
    worth = _UNITS.get(unit, {}).get(match[3]) if match[3] else 1
    number = float(match[1] + match[2]) * (worth or math.nan)
    return number if math.isfinite(number) else None


def parse_hex_groups(text: str) -> list[str] | None:
    """Read `0c ff`, `0x0c, 0xff` or `0Ch FFh` as bare hex of at least two digits."""
    groups = []
    spaced = plain(text).strip("[]{}").replace("\\x", " \\x")
    for group in re.findall(f"[^ \t:{LIST_MARKS}]+", spaced):
        if not (match := _HEX.fullmatch(group)):
            return None
        groups.append((match[1] or match[2]).zfill(2))
    return groups or None


def parse_hex_byte(text: str) -> int | None:
    """Read one byte of hex. Return None for anything else."""
    match parse_hex_groups(text):
        case [digits] if int(digits, 16) <= 0xFF:
            return int(digits, 16)
    return None
