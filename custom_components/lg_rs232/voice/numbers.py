"""Reads spoken numbers. Loading a language's number words blocks."""

from functools import cache
import re

from hassil.numbers import get_rbnf_engine

from ..lg.text import DIGITS, loose_key, plain
from .languages import Language

_IN_WORDS = range(-100, 1000)
_SPOKEN_DIGITS = DIGITS | {"oh": "0"}


def read_level(language: Language, words: str) -> int | None:
    """Read "40", "40%" or "forty percent"."""
    text = re.sub(f" ?(%|{_pattern(language, 'percent')})$", "", plain(words))
    return _whole_number(language, text)


def read_channel(language: Language, words: str) -> str | None:
    """Read "31", "thirty one", "three one", "number 31", "5.1" or "five point one"."""
    before = f"^(#|number |({_pattern(language, 'before_channel')}) )+"
    text = re.sub(before, "", plain(words)).strip()
    if re.fullmatch(r"\d[-\d. ]*", text):
        return text
    parts = re.split(f" (?:{_pattern(language, 'point')}) ", text)
    numbers = [_digits(language, part) for part in parts]
    return "-".join(numbers) if all(numbers) else None


def _digits(language: Language, text: str) -> str:
    if (number := _whole_number(language, text)) is not None:
        return str(number)
    one_by_one = [_SPOKEN_DIGITS.get(word, "") for word in text.split()]
    return "".join(one_by_one) if all(one_by_one) else ""


def _whole_number(language: Language, text: str) -> int | None:
    if re.fullmatch(r"-?\d{1,4}", text):
        return int(text)
    # The tables have "one hundred five", but not "a hundred and five".
    text = re.sub(r"(\ba )?hundred( and\b)?", "hundred", text)
    return _numbers(language.code).get(loose_key(text))


@cache
def _numbers(code: str) -> dict[str, int]:
    """Return numbers by the loose key of their words, in each gender."""
    engine = get_rbnf_engine(code)
    numbers = {
        loose_key(words): number
        for number in _IN_WORDS
        for words in engine.format_number(number).text_by_ruleset.values()
    }
    # People drop the "one" of "one hundred", and the "ein" of "einhundert".
    ones = [words for words, number in numbers.items() if number == 1]
    return {
        words.removeprefix(one): number
        for words, number in numbers.items()
        for one in (ones if 100 <= number < 200 else ())
    } | numbers


def _pattern(language: Language, rule: str) -> str:
    return "|".join(re.escape(plain(phrase)) for phrase in language.phrases(rule))
