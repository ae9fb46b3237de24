"""Writes many alternatives as one short template in hassil's syntax.

Assist parses a trigger's sentences in the event loop, in a time that grows with their
length. So what the alternatives have in common is written once.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
import re

type Parts = tuple[str, ...]

# A word or a digit. A word with a sign in it, such as "1.2", stays whole, because
# Home Assistant refuses a sentence that has punctuation beside a bracket.
_PIECE = re.compile(r" ?\S*[^\w\s]\S*|\d| ?[^\d ]+| ")


def escape(text: str) -> str:
    """Return a template for exactly this text."""
    return re.sub(r"([\\()\[\]{}<>|;])", r"\\\1", text)


def any_phrase(phrases: Iterable[str]) -> str:
    """Return a template for some phrases, such as `lg display (1[0|1|2]|2|3)`."""
    return _factor({tuple(map(escape, _PIECE.findall(each))) for each in phrases}, 1)


def any_of(alternatives: Iterable[Parts]) -> str:
    """Return a template for some rows of templates, with each ending written once."""
    return _factor({parts[::-1] for parts in alternatives}, -1)


def _factor(rows: Collection[Parts], step: int) -> str:
    """Group rows by their first part. With a step of -1, the rows are reversed."""
    rests: defaultdict[str, set[Parts]] = defaultdict(set)
    for row in filter(None, rows):
        rests[row[0]].add(row[1:])
    firsts: defaultdict[str, list[str]] = defaultdict(list)
    for first in sorted(rests):
        firsts[_factor(rests[first], step)].append(first)
    branches = firsts.pop("", [])
    branches += ["".join((_group(each), rest)[::step]) for rest, each in firsts.items()]
    return f"[{'|'.join(branches)}]" if branches and () in rows else _group(branches)


def _group(branches: list[str]) -> str:
    return f"({'|'.join(branches)})" if len(branches) > 1 else "".join(branches)
