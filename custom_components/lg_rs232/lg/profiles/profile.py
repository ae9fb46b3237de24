"""A profile: one dialect of the protocol, as data."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from .settings import Setting
from .sources import Source


@dataclass(frozen=True, kw_only=True, eq=False)
class Profile:
    """The commands, inputs and keys of one family of displays."""

    name: str
    label: str
    # Where the tables come from, for the reference.
    basis: str
    # Read in this order when a display is first seen, so everyday ones come first.
    # A later row replaces an earlier one with the same key.
    rows: Iterable[Setting]
    sources: tuple[Source, ...]
    # By model: the tables of those that number their sockets differently.
    other_sources: Mapping[str, tuple[Source, ...]] = field(default_factory=dict)
    keys: Mapping[str, int] = field(default_factory=dict)
    unconfirmed_keys: str = ""
    max_tiles: int = 0
    # The data of an NG that means "try later". Newer sets echo the request instead.
    try_later_code: int | None = None

    @cached_property
    def settings(self) -> Mapping[str, Setting]:
        """The rows by key."""
        return {row.key: row for row in self.rows}
