"""What following a schedule has to remember across restarts."""

from typing import TypedDict, Unpack

from homeassistant.core import callback

from ..storage import DisplayRecords


class TakenOut(TypedDict):
    """Timers that lack a closed day, and the usual blocks to put it back from."""

    timers: list[str]
    blocks: list[list[int]]


class Record(TypedDict, total=False):
    """One display."""

    source: int | None  # the input code of its on-timers
    # When it was first seen on in its latest period. Its clock has this UTC offset.
    seen_on: str
    taken_out: TakenOut | None


class Records(DisplayRecords[Record]):
    """The records of all following displays, by subentry."""

    def __getitem__(self, subentry_id: str) -> Record:
        """Return a display's record, which may be empty."""
        return self.all.get(subentry_id, {})

    @callback
    def async_update(self, subentry_id: str, **changes: Unpack[Record]) -> None:
        """Change part of a record."""
        self.async_put(subentry_id, self[subentry_id] | changes)
