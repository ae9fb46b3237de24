"""Keeping one display to its opening hours.

Timers are weekly, and can be written only while the display is on. So whenever it is
on, they are made right for the next seven days: a closed Friday goes out once the
Friday before has begun, and comes back when the display is first on after it.

The timers do the switching. We switch only where standby kept them from being put right
in time: around closed days, and after the clocks have changed.
"""

import asyncio
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta

from homeassistant.util import dt as dt_util

from ..lg.display.display import Display
from ..lg.display.timetable import POWER_ON, Timer, Timetable
from ..lg.errors import RefusedError
from ..lg.features import clock, timers
from ..lg.features.on_periods import CLOCK_ERROR, starts_near
from ..lg.features.weekly_hours import SLOW_CLOCK, OpeningHours
from .records import Record, Records, TakenOut


def with_source(wanted: Iterable[Timer], source: int | None) -> list[Timer]:
    """Give each on-timer a source."""
    return [replace(t, source=source) if t.kind == POWER_ON else t for t in wanted]


class Keeper:
    """Writes one display's timers, and switches it where they are out of date."""

    def __init__(
        self, display: Display, records: Records, key: str, turn: asyncio.Semaphore
    ) -> None:
        """Write only with a `turn`, which the displays of a line share."""
        self._display = display
        self._records = records
        self._key = key
        self._turn = turn
        # What was last asked for, and what the display then held.
        self._done: tuple[Sequence[Timer], int | None, Timetable | None] | None = None

    @property
    def record(self) -> Record:
        """What is remembered of the display."""
        return self._records[self._key]

    @property
    def to_put_back(self) -> OpeningHours | None:
        """The usual hours, if the timers are still ours, and lack a closed day."""
        taken_out, held = self.record.get("taken_out"), self._display.timetable
        if not taken_out or (held and _times(held.timers) != taken_out["timers"]):
            return None
        return OpeningHours(tuple((start, end) for start, end in taken_out["blocks"]))

    def keep_source(self, source: int) -> None:
        """Use this source from now on."""
        self._records.async_update(self._key, source=source)

    def forget(self) -> None:
        """Stop keeping the hours."""
        self._records.async_delete(self._key)

    async def async_wake_if_due(self, hours: OpeningHours) -> None:
        """Switch on a display in standby if its timers will miss this opening."""
        display, now = self._display, dt_util.now()
        if not (start := self._unseen_start(hours, now)):
            return
        held = display.timetable
        lacks_timer = not (held and starts_near(held, start, timedelta()))
        if self._clock_lag(now) or (self.record.get("taken_out") and lacks_timer):
            await display.power.switch(True)
            if source := display.sources.name_for(self.record.get("source")):
                await display.select_source(source)

    async def async_keep(self, hours: OpeningHours, *, came_on: bool) -> None:
        """Put right the clock and the timers of a display that is on."""
        unwanted = self._is_on_by_mistake(hours, dt_util.now(), came_on=came_on)
        try:
            await self.async_write(hours)
        finally:
            if unwanted:
                await self._display.power.switch(False)

    async def async_write(
        self, hours: OpeningHours, source: int | None = None, *, verify: bool = False
    ) -> None:
        """Write the timers, unless the display is known to hold them.

        With `verify`, what is known counts for nothing: they are read first.
        """
        display = self._display
        await self._keep_clock(hours)
        source = source or self.record.get("source")
        wanted = hours.timers(dt_util.now())
        if not verify and self._done == (wanted, source, display.timetable):
            return
        async with self._turn:
            if not source and not display.timetable:
                await timers.get(display)
            source = source or self._held_source()
            now = dt_util.now()
            wanted = hours.timers(now)
            taken_out = None
            if wanted != hours.usual.timers(now):
                blocks = [list(block) for block in hours.blocks]
                taken_out = TakenOut(timers=_times(wanted), blocks=blocks)
            if verify or not self._holds(with_source(wanted, source)):
                await timers.replace_all(display, with_source(wanted, source))
        self._records.async_update(self._key, source=source, taken_out=taken_out)
        self._done = (wanted, source, display.timetable)

    async def _keep_clock(self, hours: OpeningHours) -> None:
        """Set the clock after a change of UTC offset, unless it has set itself."""
        now = dt_util.now()
        if lag := self._clock_lag(now):
            drift = None
            with suppress(RefusedError):  # the clock is unset
                drift = await clock.read_drift(self._display)
            if drift is None or abs(drift) > clock.TOLERATED_DRIFT:
                await clock.sync(self._display)
        if lag or not self._seen_on or self._unseen_start(hours, now):
            self._records.async_update(self._key, seen_on=now.isoformat())

    def _is_on_by_mistake(
        self, hours: OpeningHours, now: datetime, *, came_on: bool
    ) -> bool:
        """Whether an outdated timer or clock has it on outside its hours."""
        if hours.is_open(now):
            return False
        shown, held = now - self._clock_lag(now), self._display.timetable
        if shown != now and (hours.is_open(shown) or hours.is_open(shown - SLOW_CLOCK)):
            return True
        return bool(
            came_on
            and now.date() in hours.closed
            and held
            and starts_near(held, shown, CLOCK_ERROR)
            and not hours.is_open(now + CLOCK_ERROR)
        )

    @property
    def _seen_on(self) -> datetime | None:
        seen_on = self.record.get("seen_on")
        return datetime.fromisoformat(seen_on) if seen_on else None

    def _clock_lag(self, now: datetime) -> timedelta:
        """Return by how much the clocks have gone forward since it was last on."""
        then = self._seen_on or now
        return (now.utcoffset() or timedelta()) - (then.utcoffset() or timedelta())

    def _unseen_start(self, hours: OpeningHours, now: datetime) -> datetime | None:
        """Return the start of the present period, unless it has been on in it."""
        start, seen_on = hours.open_since(now), self._seen_on
        unseen = start and seen_on and seen_on.replace(tzinfo=None) < start
        return start if unseen else None

    def _held_source(self) -> int | None:
        """Return the source of the display's on-timers, if they agree on one."""
        held = self._display.timetable
        sources = {t.source for t in held.timers if t.source} if held else set()
        return sources.pop() if len(sources) == 1 else None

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
