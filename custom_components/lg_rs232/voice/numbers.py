"""Reads spoken numbers. Loading a language's number words blocks."""

from functools import cache
import re

from hassil import Intents, recognize

from ..lg.text import DIGITS, plain
from .languages import Language

_LEVEL = "{level:number}[[ ]%| <percent>]"
_CHANNEL = "[<number_word> ]{channel:number}[ <point> {channel:minor}]"
_RANGES = {"level": {"from": -100, "to": 100}, "channel": {"from": 0, "to": 999}}
_SPOKEN_DIGITS = DIGITS | {"oh": "0"}


def read_level(language: Language, words: str) -> int | None:
    """Read "40", "40%" or "forty percent"."""
    numbers = _read(language, _LEVEL, words)
    return numbers[0] if numbers else None


def read_channel(language: Language, words: str) -> str | None:
    """Read "31", "thirty one", "three one", "number 31", "5.1" or "five point one"."""
    if digits := re.fullmatch(r"(?:number |# ?)?(\d[-\d. ]*)", plain(words)):
        return digits[1]
    if numbers := _read(language, _CHANNEL, words):
        return "-".join(map(str, numbers))
    one_by_one = [_SPOKEN_DIGITS.get(word, "") for word in plain(words).split()]
    return "".join(one_by_one) if all(one_by_one) else None


def _read(language: Language, template: str, words: str) -> list[int]:
    # hassil knows "one hundred five", but not the British form.
    words = re.sub("(?i)hundred and ", "hundred ", words)
    result = recognize(words, _intents(language, template))
    return [int(slot.value) for slot in result.entities_list] if result else []


@cache
def _intents(language: Language, template: str) -> Intents:
    intents = Intents.from_dict(
        {
            "language": language.code,
            "intents": {"number": {"data": [{"sentences": [template]}]}},
            "lists": {name: {"range": limits} for name, limits in _RANGES.items()},
        }
    )
    intents.expansion_rules.update(language.intents.expansion_rules)
    return intents
