"""The reads of one display outside the rotation, and which of them comes next.

Detection goes first, then what an entity shows. The search for settings that no entity
shows yet takes the time that is left.
"""

import asyncio
from collections.abc import Callable, Collection, Coroutine, Iterable
from functools import partial
from typing import Any

from ..display.display import Display
from ..line.jobs import Priority
from ..profiles.settings import Setting, Tier
from .deadlines import Read
from .line_load import LineLoad
from .periods import ROTATION
from .reads import SEVERAL_READS, Reads

OTHER_READ = "other"  # they all go by this name, so that one is under way at a time
DETECTION_PAUSES = (3.0, 3.0, 6.0, 15.0)  # after each try that could not conclude
LONGEST_DETECTION_PAUSE = 60.0  # whatever the poll interval


class OtherReads:
    """Picks among detection, settings, health and the search for settings."""

    def __init__(
        self,
        display: Display,
        load: LineLoad,
        reads: Reads,
        on_change: Callable[[], None],
    ) -> None:
        """Call `on_change` when work of several reads has ended."""
        self._display = display
        self._load = load
        self._reads = reads
        self._on_change = on_change
        self._clock = asyncio.get_running_loop().time
        self._several: asyncio.Task[None] | None = None
        self._detections = 0
        self._detect_at = 0.0

    def stop(self) -> None:
        """Drop the work under way, because the display is no longer on."""
        self._detections, self._detect_at = 0, 0.0
        if self._several:
            self._several.cancel()

    def first_read(self, now: float, everyday: Collection[str]) -> Read | None:
        """Return the next read in getting to know a new display, if one is left."""
        display, reads = self._display, self._reads
        undetected = display.needs_detection and not display.profile
        if undetected and (self._several or not self._detections):
            return self._queued(now) or Read(OTHER_READ, now, self._start_detection)
        unasked = (
            row
            for key, row in display.settings.items()
            if key in everyday or row.tier is Tier.STATE
            if key not in reads.due and key not in SEVERAL_READS
        )
        return self._most_overdue(filter(reads.is_readable, unasked), now)

    def next_read(self, now: float) -> Read | None:
        """Return the most useful read that is due, or else the next to fall due."""
        display, reads = self._display, self._reads
        rows = [
            row
            for key, row in display.settings.items()
            if key not in ROTATION and reads.is_polled(row)
            if not (self._several and key in SEVERAL_READS)
        ]
        detecting = display.needs_detection and not self._several
        candidates = (
            Read(OTHER_READ, self._detect_at, self._start_detection)
            if detecting
            else None,
            self._most_overdue(filter(reads.is_shown, rows), now),
            self._queued(now),
            self._most_overdue((row for row in rows if not reads.is_shown(row)), now),
        )
        return min(
            filter(None, candidates), key=lambda r: max(r.due_at, now), default=None
        )

    def _most_overdue(self, rows: Iterable[Setting], now: float) -> Read | None:
        """Pick a row, passing over any whose answer could be mistaken just now."""
        reads, best = self._reads, None
        for row in sorted(rows, key=lambda row: reads.due.get(row.key, 0.0)):
            due_at, several = reads.due.get(row.key, 0.0), row.key in SEVERAL_READS
            if best and best.due_at <= max(due_at, now):
                break
            if due_at <= now and not several:
                due_at = now + reads.delay(row)
            if not best or due_at < best.due_at:
                make = self._start_several if several else reads.read
                best = Read(OTHER_READ, due_at, partial(make, row))
        return best

    def _queued(self, now: float) -> Read | None:
        """Return the next read of the work that takes several."""
        if not self._several:
            return None
        delay = self._display.line.background_delay(self._display.set_id)
        return Read(OTHER_READ, now + delay, self._send_queued)

    async def _start_several(self, row: Setting) -> None:
        await self._start(self._reads.read(row, Priority.BACKGROUND))

    async def _start_detection(self) -> None:
        await self._start(self._detect())

    async def _start(self, work: Coroutine[Any, Any, None]) -> None:
        """Start work that queues its reads, and use this turn for the first."""
        self._several = self._display.line.tasks.spawn(work, eager=True)
        self._several.add_done_callback(self._end_several)
        await self._send_queued()

    def _end_several(self, _task: object) -> None:
        self._several = None
        self._on_change()

    async def _send_queued(self) -> None:
        display = self._display
        # A first detection expects refusals, and ends by itself if all is refused.
        first_detection = not display.profile and not self._detections
        answer = await display.line.send_background(display.set_id)
        if answer and answer.reply.ok:
            self._reads.note_answer()
        elif not (answer and first_detection):
            await self._reads.check_power(surprised=False)

    async def _detect(self) -> None:
        load = self._load
        await self._display.detect(Priority.BACKGROUND)
        pause = DETECTION_PAUSES[min(self._detections, len(DETECTION_PAUSES) - 1)]
        pause = max(pause * load.stretch, min(load.interval, LONGEST_DETECTION_PAUSE))
        self._detections += 1
        self._detect_at = self._clock() + self._reads.unless_power_only(pause)
