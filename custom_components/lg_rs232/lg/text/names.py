"""Cleaning up text for the parsers, and the two keys by which names are compared."""

from collections.abc import Iterable
from difflib import get_close_matches
import re
import unicodedata

QUOTES = "\"'`\u00ab\u00bb\u2018\u2019\u201a\u201c\u201d\u201e\u300c\u300d"
# Commas and semicolons, also the Japanese, Chinese and Arabic ones.
LIST_MARKS = ",;\u3001\u060c\u061b"
# The words between the ends of a range, and between the items of a list.
RANGE_WORDS = "to|through|thru|until|till|bis|au|al|a|tot en met|tot|t/m"
LIST_WORDS = "and|und|et|en|y|e"

_INVISIBLE = re.compile(r"[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe0f\ufeff]")
_DASHES = re.compile(r"[\u05be\u2010-\u2015\u2212]")
_TILDES = re.compile(r"[\u02dc\u2053\u223c\u301c]")
_ACCENTS = re.compile(r"[\u0300-\u036f]")
_NEAR = 0.7  # on difflib's scale from 0 to 1
_SPELLINGS = {"colour": "color", "favourite": "favorite", "analogue": "analog"}


def tidy(text: str) -> str:
    """Undo what word processors and other keyboards do to digits, spaces and dashes."""
    text = unicodedata.normalize("NFKC", _TILDES.sub("~", text))
    text = _DASHES.sub("-", _INVISIBLE.sub("", text))
    return re.sub(r"\d", lambda digit: str(int(digit[0])), text).strip()


def plain(value: object) -> str:
    """Tidy a value, in lower case and without accents or quotes around it."""
    letters = unicodedata.normalize("NFD", tidy(str(value)).casefold())
    return unicodedata.normalize("NFC", _ACCENTS.sub("", letters)).strip(QUOTES + " ")


def exact_key(name: str) -> str:
    """Return the key under which two names are the same name: only case may differ."""
    return " ".join(tidy(name).casefold().split())


def loose_key(name: object) -> str:
    """Return the key under which a typed name finds one: `Volume-Up` is `volume up`.

    Case, accents, spaces and punctuation do not count. What changes the meaning does: a
    sign (`vol+`, `vol-`, `-90`), and a gap between two digits, so that `16:9` is `16_9`
    but `1.5 s` is not `15 s`.
    """
    text = plain(name)
    for british, american in _SPELLINGS.items():
        text = text.replace(british, american)
    text = re.sub(r"(?<=\w)-(?=\w)|(?<=\w )-(?= \w)", " ", text)
    words = re.sub(rf"[\s_.,:;!?/()\[\]°{QUOTES}]+", " ", text)
    return re.sub(r"(?<=\d) (?=\d)", "_", words).replace(" ", "")


def split_list(text: str) -> list[str]:
    """Return the items of a list such as `menu, down; ok`."""
    items = re.split(f"[{LIST_MARKS}\uff0c\uff1b\n]", text)
    return [item.strip() for item in items if item.strip()]


def nearest(name: str, valid: Iterable[str]) -> str:
    """List the valid names that are close to a mistyped one. There may be none."""
    wanted = loose_key(name)
    names = {loose_key(candidate): candidate for candidate in valid}
    close = get_close_matches(wanted, names, cutoff=_NEAR)
    if len(wanted) >= 3:
        close += [other for other in names if other.startswith(wanted)]
    return ", ".join(names[match] for match in list(dict.fromkeys(close))[:4])
