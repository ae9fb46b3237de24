"""How names look in the text that Assist matches."""

from collections.abc import Iterable
from functools import lru_cache
import re

from hassil.util import normalize_text, remove_punctuation

from ..lg.text import NUMBER_WORDS
from .languages import Language


def spellings(language: Language, names: Iterable[str]) -> frozenset[str]:
    """Return names as Assist sees them: typed, or spoken without signs or digits."""
    numbers = NUMBER_WORDS.get(language.code, NUMBER_WORDS["en"]).split()
    spelled = {spelling for name in names for spelling in _spell(name)}
    return frozenset(spelled).union(
        f"{name[:-1]}{numbers[int(name[-1])]}"  # "LG display two"
        for name in spelled
        if re.search(" [0-9]$", name)
    )


@lru_cache(maxsize=8192)
def _spell(name: str) -> tuple[str, ...]:
    found = []
    for variant in (name.replace(";", " "), re.sub(r"[^\w']+|_", " ", name)):
        text = f"x {_lower(normalize_text(variant))} x"  # as within a sentence
        while (bare := remove_punctuation(text)) != text:
            text = bare
        if re.search(r"\w", words := " ".join(text[1:-1].split())):
            found.append(words)
    return tuple(found)


def _lower(text: str) -> str:
    """Keep the Turkish dotted I: its lower case is two characters that never match."""
    return "\u0130".join(part.lower() for part in text.split("\u0130"))


def names_by_area(language: Language, areas: Iterable[str]) -> frozenset[str]:
    """Return what people call the only display of each area, such as "hall tv"."""
    return frozenset(
        form.replace("{area}", area)
        for area in spellings(language, areas)
        for form in language.area_forms
    )
