"""What following a Schedule helper has to remember across restarts."""

from datetime import datetime, timedelta
from typing import Any, Literal, NamedTuple, TypedDict, Unpack, cast

from homeassistant.core import HomeAssistant, callback

from ..storage import DisplayRecords

# How a display stands in the present period. See `switcher.py`.
type Progress = Literal["pending", "seen", "overridden"]


class Period(NamedTuple):
    """A time for which a display is to stay on, or to stay off."""

    open: bool
    since: datetime
    until: datetime | None  # None if that is more than a week away


class StoredPeriod(TypedDict):
    """A period as JSON."""

    open: bool
    since: str
    until: str | None


class TakenOut(TypedDict):
    """Timers that lack a closed day, and the usual blocks to put it back from."""

    timers: list[str]
    blocks: list[list[int]]


class Fields(TypedDict, total=False):
    """All that is stored about one display."""

    period: StoredPeriod
    progress: Progress
    watched_until: str | None  # when its hub stopped, if the display was in sight
    clock_checked: str  # the display's clock has the UTC offset of this time
    source: int | None  # the input code that someone chose for the on-timers
    shown_source: int | None  # the input that was showing at the last write
    taken_out: TakenOut | None


def create_records(hass: HomeAssistant) -> DisplayRecords[Fields]:
    """Point at the file that all hubs share."""
    return DisplayRecords(hass, "opening_hours", 2, _from_version_1)


def _from_version_1(_version: int, old: dict[str, Any]) -> Fields:
    """Turn `seen_on`, the time of the last opening seen, into a settled period.

    Version 1 did not record whether anyone chose its source, so the source is kept.
    """
    fields = cast("Fields", {key: old[key] for key in old.keys() - {"seen_on"}})
    if seen_on := old.get("seen_on"):
        until = datetime.fromisoformat(seen_on) + timedelta(seconds=1)
        period = StoredPeriod(open=True, since=seen_on, until=until.isoformat())
        fields |= Fields(period=period, progress="overridden", clock_checked=seen_on)
    return fields


class Record:
    """One display's part of the file."""

    def __init__(self, records: DisplayRecords[Fields], subentry_id: str) -> None:
        """Point at a record, which need not exist yet."""
        self._records = records
        self._subentry_id = subentry_id

    @property
    def fields(self) -> Fields:
        """What is stored."""
        return self._records.all.get(self._subentry_id, {})

    @property
    def period(self) -> Period | None:
        """The period that the display was last known to be in."""
        if not (stored := self.fields.get("period")):
            return None
        until = datetime.fromisoformat(stored["until"]) if stored["until"] else None
        return Period(stored["open"], datetime.fromisoformat(stored["since"]), until)

    @callback
    def async_set_period(self, period: Period) -> None:
        """Store the present period."""
        since, until = period.since.isoformat(), period.until
        self.async_update(
            period=StoredPeriod(
                open=period.open,
                since=since,
                until=until.isoformat() if until else None,
            )
        )

    @callback
    def async_update(self, **changes: Unpack[Fields]) -> None:
        """Change some of the fields."""
        self._records.async_put(self._subentry_id, self.fields | changes)

    @callback
    def async_forget(self) -> None:
        """Forget all but a closed day that has yet to be put back."""
        if taken_out := self.fields.get("taken_out"):
            self._records.async_put(self._subentry_id, Fields(taken_out=taken_out))
        else:
            self._records.async_delete(self._subentry_id)
