"""Storing opening hours in one display's timers.

Timers are weekly, and can be written only while the display is on. So whenever it is
on, they are made right for the next seven days: the on-timer of a closed Friday is
taken out once the Friday before has begun, and put back after the closed one.
"""

import asyncio
from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import inf

from homeassistant.util import dt as dt_util

from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.display.timetable import POWER_ON, Timer, Timetable
from ..lg.errors import InvalidInputError, LgError, LineDownError, NoReplyError
from ..lg.features import timers
from ..lg.features.timer_sources import present_input
from ..lg.features.weekly_hours import OpeningHours
from .records import Record, TakenOut

FIRST_RETRY = 30.0
LONGEST_RETRY = 3600.0  # every write draws a banner on some screens
SOURCE_DEBOUNCE = 10.0


def with_source(wanted: Iterable[Timer], source: int | None) -> list[Timer]:
    """Give each on-timer a source."""
    return [replace(t, source=source) if t.kind == POWER_ON else t for t in wanted]


def usual_hours(taken_out: TakenOut, held: Timetable | None) -> OpeningHours | None:
    """Return the hours to put back, unless someone has changed the timers since."""
    if held and _times(held.timers) != taken_out["timers"]:
        return None
    return OpeningHours(tuple((start, end) for start, end in taken_out["blocks"]))


def has_timers(display: Display) -> bool:
    """Whether a display has timers that can be read and written."""
    return "timers" in display.settings and not display.options.assumed_state


class TimerWriter:
    """Keeps the timers of one display of a running hub up to date."""

    def __init__(
        self, display: Display, record: Record, turn: asyncio.Semaphore
    ) -> None:
        """Write only with a `turn`, which the displays of a line share."""
        self.error: LgError | None = None  # why the timers are out of date
        self._display = display
        self._record = record
        self._turn = turn
        self._time = asyncio.get_running_loop().time
        self._wanted: Sequence[Timer] | None = None
        self._was_on = False
        self._write_at = 0.0
        self._retry_pause = FIRST_RETRY
        self._shown: int | None = None
        self._shown_since = 0.0
        # What was last asked for, and what the display then held.
        self._written: object = None

    @property
    def is_up_to_date(self) -> bool:
        """Whether the display has been found to hold the hours of the last check."""
        source = self._record.fields.get("source") or self._new_shown_source()
        return self._written == (self._wanted, source, self._display.timetable)

    def check(self, hours: OpeningHours) -> bool:
        """Compare the timers with the hours, and return whether to write now."""
        display, wanted = self._display, hours.timers(dt_util.now())
        outage, status = display.line.link.outage, display.power.status
        on = status is Status.ON and not outage
        if (shown := present_input(display)) != self._shown:
            self._shown, self._shown_since = shown, self._time()
        if wanted != self._wanted or on != self._was_on:
            self._wanted, self._was_on = wanted, on
            self._write_at, self._retry_pause, self.error = 0.0, FIRST_RETRY, None
            try:  # also in standby, so that the repair does not wait for opening time
                timers.check_list(display, wanted)
            except InvalidInputError as err:
                self._write_at, self.error = inf, err
        if self.is_up_to_date:
            self.error = None
            return False
        if not on and self._write_at < inf:
            self.error = None if self._holds(wanted) else self._connection_error()
        return on and self._time() >= self._write_at

    async def async_write_when_free(self, hours: OpeningHours) -> None:
        """Write in turn. After a failure, keep the error and pause."""
        try:
            async with self._turn:
                if self._display.power.status is Status.ON:
                    await self._write_or_drop_source(hours)
        except LgError as err:
            # Hours that do not fit will not fit a minute later either.
            hopeless = isinstance(err, InvalidInputError)
            pause = LONGEST_RETRY if hopeless else self._retry_pause
            self._write_at, self.error = self._time() + pause, err
            self._retry_pause = min(2 * pause, LONGEST_RETRY)

    async def async_write_now(self, hours: OpeningHours, source: int | None) -> None:
        """Write for an action, without trusting what is known of the timers."""
        async with self._turn:
            source = source or await self._chosen_source()
            wanted = hours.timers(dt_util.now())
            await timers.replace_all(self._display, with_source(wanted, source))
        self._record_write(hours, wanted, chosen=source, asked=source)

    async def _write_or_drop_source(self, hours: OpeningHours) -> None:
        """Write the timers. A display that refuses their source still gets them."""
        display, chosen = self._display, await self._chosen_source()
        wanted = hours.timers(dt_util.now())
        source = chosen or self._new_shown_source()
        try:
            if not self._holds(with_source(wanted, source)):
                await timers.replace_all(display, with_source(wanted, source))
        except LgError:
            if not source:
                raise
            if not self._holds(wanted):
                await timers.replace_all(display, wanted)
            if chosen:
                raise
        self._record_write(hours, wanted, chosen=chosen, asked=source)

    def _record_write(
        self,
        hours: OpeningHours,
        wanted: Sequence[Timer],
        *,
        chosen: int | None,
        asked: int | None,
    ) -> None:
        taken_out = None
        if wanted != hours.usual.timers(dt_util.now()):
            blocks = [list(block) for block in hours.blocks]
            taken_out = TakenOut(timers=_times(wanted), blocks=blocks)
        self._record.async_update(source=chosen, taken_out=taken_out)
        shown = self._record.fields.get("shown_source")
        if not shown or self._new_shown_source():
            self._record.async_update(shown_source=present_input(self._display))
        self._written, self.error = (wanted, asked, self._display.timetable), None

    async def _chosen_source(self) -> int | None:
        """Return the chosen source: at first, that of the timers that were there."""
        if "source" in self._record.fields:
            return self._record.fields["source"]
        held = self._display.timetable or await timers.get(self._display)
        sources = {timer.source for timer in held.timers if timer.source}
        source = sources.pop() if len(sources) == 1 else None
        if self._record.period:  # or a failed write could leave a source to be found
            self._record.async_update(source=source)
        return source

    def _new_shown_source(self) -> int | None:
        """Return the source that the display has changed to, if the timers need it.

        No command clears an on-timer's source. So where nobody chose a source, the
        timers follow what is showing, or each morning would undo a change of source.
        Their sources differ if a write broke off, and left a slot's old one in place.
        """
        held, before = self._display.timetable, self._record.fields.get("shown_source")
        name = self._display.sources.name_for
        sources = {name(t.source) for t in held.timers if t.source} if held else set()
        changed = before and (self._shown != before or len(sources) > 1)
        steady = self._time() - self._shown_since >= SOURCE_DEBOUNCE
        return self._shown if changed and steady and sources else None

    def _connection_error(self) -> LgError | None:
        """Return why the display is out of reach, unless standby explains it."""
        display = self._display
        if display.outage:
            return LineDownError(display.outage)
        return NoReplyError("no_reply") if display.power.evidence.missing else None

    def _holds(self, wanted: Sequence[Timer]) -> bool:
        held, name = self._display.timetable, self._display.sources.name_for
        if not held or _times(held.timers) != _times(wanted):
            return False
        sources = {timer.when: name(timer.source) for timer in held.timers}
        return all(
            timer.kind in held.enabled
            and name(timer.source) in (None, sources[timer.when])
            for timer in wanted
        )


def _times(listed: Iterable[Timer]) -> list[str]:
    return sorted(map(str, listed))
