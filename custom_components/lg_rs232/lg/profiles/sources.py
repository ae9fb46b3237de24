"""Inputs: their codes, and the names that one display's owner has given them."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from itertools import product

from ..errors import InvalidInputError
from ..text import exact_key, loose_key, matching_sources, parse_hex_byte


@dataclass(frozen=True)
class Source:
    """One socket. Signage has a second code for a socket that is labelled PC.

    Where models disagree, there are several codes; `codes` and `pc_codes` pair up.
    """

    name: str
    codes: tuple[int, ...]
    pc_codes: tuple[int, ...] = ()
    _: KW_ONLY
    # Codes that only a few models use for this socket. They are tried last.
    other_codes: tuple[int, ...] = ()
    # What the socket was called while the set was taken for one of another profile.
    other_names: tuple[str, ...] = ()
    listed: bool = True
    prefers_pc: bool = False
    unconfirmed: str = ""

    @property
    def all_codes(self) -> tuple[int, ...]:
        """Every code that means this source."""
        return self.codes + self.pc_codes + self.other_codes

    def variant(self, code: int, *, pc: bool) -> int:
        """Return the PC code of the pair that a code is in, or else the other one."""
        for pair in zip(self.codes, self.pc_codes, strict=False):
            if code in pair:
                return pair[pc]
        return code


@dataclass(frozen=True)
class SourceEdits:
    """How a user has changed a profile's list."""

    renamed: Mapping[str, str] = field(default_factory=dict)
    hidden: Collection[str] = ()
    added: Mapping[str, int] = field(default_factory=dict)


def parse_code(text: str) -> int:
    """Read an input code as a manual prints it. FF is the read, so it is no input."""
    if (code := parse_hex_byte(text)) is None or code == 0xFF:
        raise InvalidInputError("bad_source_code", value=text)
    return code


class _Table:
    """One model's sockets, with the user's edits."""

    def __init__(self, sources: Iterable[Source], edits: SourceEdits) -> None:
        added = [Source(name, (code,)) for name, code in edits.added.items()]
        self.sources = [*sources, *added]
        # Of two entries, the later wins: an added source, and the user's name.
        self.by_code = {c: s for s in self.sources for c in s.all_codes}
        self.by_own_name = {
            name: s for s in self.sources for name in (*s.other_names, s.name)
        }
        # A name that the user gave under another profile stays with the socket.
        self.renamed = {
            s.name: edits.renamed[name]
            for s in self.sources
            for name in (*s.other_names, s.name)
            if name in edits.renamed
        }
        self.by_users_name = {
            self.renamed[s.name]: s for s in self.sources if s.name in self.renamed
        }
        self.names = list(
            dict.fromkeys(
                self.renamed.get(s.name, s.name)
                for s in self.sources
                if s.listed and s.name not in edits.hidden
            )
        )

    def matching(self, name: str) -> list[Source]:
        both = (self.by_users_name, self.by_own_name)
        for key, by_name in product((exact_key, loose_key), both):
            if same := [s for known, s in by_name.items() if key(known) == key(name)]:
                return same[-1:]
        for by_name in both:
            if found := matching_sources(name, by_name):
                return list(dict.fromkeys(by_name[known] for known in found))
        return []


class SourceList:
    """The sources of one display.

    Some profiles cover models that number their sockets differently. The display gets
    such a model's table once it has reported a code that the usual table lacks.
    """

    def __init__(
        self,
        sources: Collection[Source],
        edits: SourceEdits,
        other_models: Iterable[Collection[Source]] = (),
    ) -> None:
        """Apply the user's edits. An added source wins over one with the same code."""
        self._usual = _Table(sources, edits)
        self._others = {
            code: table
            for table in (_Table(other, edits) for other in other_models)
            for code in table.by_code.keys() - self._usual.by_code.keys()
        }
        # The code that the display last reported for each source, newest last.
        self.reported: dict[str, int] = {}

    @property
    def _table(self) -> _Table:
        if self._others:
            for code in self.reported.values():
                if table := self._others.get(code):
                    return table
        return self._usual

    @property
    def names(self) -> list[str]:
        """The names to offer."""
        return self._table.names

    def name_of(self, source: Source) -> str:
        """Return the user's name for a source."""
        return self._table.renamed.get(source.name, source.name)

    def source_for(self, code: object) -> Source | None:
        """Return the source that a code means, if any."""
        return self._table.by_code.get(code) if isinstance(code, int) else None

    def name_for(self, code: object) -> str | None:
        """Return the name of a code, if it has one."""
        source = self.source_for(code)
        return self.name_of(source) if source else None

    def has(self, name: str) -> bool:
        """Whether a name means one of the sources."""
        return len(self._table.matching(name)) == 1

    def find(self, name: str) -> Source:
        """Return a source by its own name or the user's, hidden or not."""
        if not (found := self._table.matching(name)):
            raise InvalidInputError(
                "unknown_source", source=name, sources=", ".join(self.names)
            )
        if len(found) > 1:
            names = ", ".join(map(self.name_of, found))
            raise InvalidInputError("ambiguous_source", source=name, sources=names)
        return found[0]

    def note(self, code: int) -> None:
        """Remember a code that the display has reported."""
        table = self._others.get(code, self._table)
        if table is not self._table:
            self.reported.clear()
        if source := table.by_code.get(code):
            self.reported.pop(source.name, None)
            self.reported[source.name] = code

    def codes_for(self, source: Source) -> list[int]:
        """Return all of a socket's codes, best first.

        Best is the one that it last reported, and then the variant, PC or not, that the
        display last reported for any socket. Last come its codes on the other models
        that the display could still be, where they cannot mean another socket.
        """
        as_pc = source.prefers_pc
        for code in self.reported.values():
            if (other := self.source_for(code)) and other.pc_codes:
                as_pc = code in other.pc_codes
        known = self.reported.get(source.name)
        own = sorted(
            source.all_codes,
            key=lambda code: (code != known, not (as_pc and code in source.pc_codes)),
        )
        return own + [
            code
            for code, table in self._others.items()
            if table.by_code[code].name == source.name and code not in own
            if table.by_code.keys() >= set(self.reported.values())
        ]
