"""Inputs: their codes, and the names that one display's owner has given them."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
import re

from ..errors import InvalidInputError
from ..text import fold, tidy


@dataclass(frozen=True)
class Source:
    """One socket. Signage has a second code for a socket that is labelled PC.

    Where models disagree, there are several codes; `codes` and `pc_codes` pair up.
    """

    name: str
    codes: tuple[int, ...]
    pc_codes: tuple[int, ...] = ()
    _: KW_ONLY
    # Codes that some models report for this socket; never tried unless reported.
    reported_as: tuple[int, ...] = ()
    listed: bool = True
    prefers_pc: bool = False
    unconfirmed: str = ""

    @property
    def all_codes(self) -> tuple[int, ...]:
        """Every code that means this source."""
        return self.codes + self.pc_codes + self.reported_as


@dataclass(frozen=True)
class SourceEdits:
    """How a user has changed a profile's list."""

    renamed: Mapping[str, str] = field(default_factory=dict)
    hidden: Collection[str] = ()
    added: Mapping[str, int] = field(default_factory=dict)


def parse_code(text: str) -> int:
    """Read an input code as a manual prints it. FF is the read, so it is no input."""
    match = re.fullmatch(r"(?:0x)?([0-9a-f]{1,2})h?", tidy(text).lower())
    if not match or match[1] == "ff":
        raise InvalidInputError("bad_source_code", value=text)
    return int(match[1], 16)


class SourceList:
    """The sources of one display."""

    def __init__(self, sources: Iterable[Source], edits: SourceEdits) -> None:
        """Apply the user's edits. An added source wins over one with the same code."""
        added = [Source(name, (code,)) for name, code in edits.added.items()]
        self._sources = [*sources, *added]
        self._edits = edits
        self._by_code = {c: s for s in self._sources for c in s.all_codes}
        # "HDMI 1" finds a lone "HDMI". Real names outrank that, and the user's all.
        self._by_name = {
            **{fold(f"{source.name} 1"): source for source in self._sources},
            **{fold(source.name): source for source in self._sources},
            **{fold(self.name_of(source)): source for source in self._sources},
        }
        # The code that the display last reported for each source, newest last.
        self.reported: dict[str, int] = {}

    @cached_property
    def names(self) -> list[str]:
        """The names to offer."""
        shown = (s for s in self._sources if s.name not in self._edits.hidden)
        return list(dict.fromkeys(self.name_of(s) for s in shown if s.listed))

    def name_of(self, source: Source) -> str:
        """Return the user's name for a source."""
        return self._edits.renamed.get(source.name, source.name)

    def name_for(self, code: object) -> str | None:
        """Return the name of a code, if it has one."""
        source = self._by_code.get(code) if isinstance(code, int) else None
        return self.name_of(source) if source else None

    def has(self, name: str) -> bool:
        """Whether a name means one of the sources."""
        return fold(name) in self._by_name

    def find(self, name: str) -> Source:
        """Return a source by its own name or the user's, hidden or not."""
        if not self.has(name):
            raise InvalidInputError(
                "unknown_source", source=name, sources=", ".join(self.names)
            )
        return self._by_name[fold(name)]

    def note(self, code: int) -> None:
        """Remember a code that the display has reported."""
        if source := self._by_code.get(code):
            self.reported.pop(source.name, None)
            self.reported[source.name] = code

    def codes_for(self, source: Source) -> list[int]:
        """Return the codes to try, keeping the variant that was last reported."""
        known = self.reported.get(source.name)
        if known is not None and known in source.all_codes:
            return [known]
        as_pc = source.prefers_pc
        for code in self.reported.values():
            if (other := self._by_code.get(code)) and other.pc_codes:
                as_pc = code in other.pc_codes
        return list(source.pc_codes if as_pc and source.pc_codes else source.codes)
