"""What to read from one display, and when.

Three lanes run side by side, each with one read under way, so that a slow or refused
setting never holds up power or volume. The line decides how they share its time.
"""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Collection, Coroutine
from contextlib import suppress
from math import inf
from typing import Any

from ..display.display import Display
from ..errors import LineDownError, NoReplyError, RefusedError
from ..features import clock, timers
from ..line.jobs import Priority
from ..profiles.settings import Setting, Tier

PERIODS = {
    Tier.STATE: 0.0,  # at every tick
    Tier.HEALTH: 30.0,
    Tier.SETTINGS: 120.0,
    Tier.SLOW: 600.0,
    Tier.IDENTITY: inf,  # after each power-on
}
FIRST_BACK_OFF = 3.0
BACK_OFF_FACTOR = 3
LONGEST_BACK_OFF = {Tier.STATE: 15.0, Tier.HEALTH: 60.0}
LONGEST_BACK_OFF_OTHERWISE = 300.0
NEVER_ANSWERED_FACTOR = 8  # a read that has never worked backs off this much further
DETECTION_PAUSE = 3.0
SETTLE_TIME = 1.0  # after a change, before the settings that it affects are read

_COMPOUNDS: dict[str, Callable[[Display, Priority], Awaitable[object]]] = {
    "timers": timers.watch,
    "clock_drift": clock.read_drift,
}


class _Lane:
    """Runs one piece of work at a time; a start meanwhile makes it run once more."""

    def __init__(
        self, display: Display, work: Callable[[], Coroutine[Any, Any, None]]
    ) -> None:
        self._tasks = display.line.tasks
        self._work = work
        self._wanted = False
        self._task: asyncio.Task[None] | None = None

    @property
    def will_run(self) -> bool:
        return self._wanted and self._task is not None and not self._task.done()

    def start(self) -> None:
        self._wanted = True
        if not self._task or self._task.done():
            self._task = self._tasks.spawn(self._run())

    async def _run(self) -> None:
        with suppress(LineDownError):
            while self._wanted:
                self._wanted = False
                await self._work()


class Poller:
    """Keeps one display's values fresh. It only ever reads."""

    def __init__(
        self,
        display: Display,
        wanted: Callable[[], Collection[str]],
    ) -> None:
        """Poll the keys that `wanted` returns, and those that have never answered."""
        self._stale: set[str] = set()
        self._display = display
        self._wanted = wanted
        self._clock = asyncio.get_running_loop().time
        self._due: dict[str, float] = {}
        self._failures: Counter[str] = Counter()
        self._detect_at = 0.0
        self._was_ready = False
        self._was_off = False
        self._power = _Lane(display, self._poll_power)
        self._state = _Lane(display, self._poll_state)
        self._background = _Lane(display, self._poll_background)
        display.add_listener(self._on_change)

    def tick(self) -> None:
        """Start a round of reads, without waiting for it."""
        self._power.start()
        if self._display.power.ready and self._display.profile:
            self._state.start()

    async def refresh(self, keys: Collection[str]) -> None:
        """Read power and some settings now, and wait for them."""
        display = self._display
        with suppress(LineDownError):
            await display.power.poll(Priority.ACTION)
            for key in keys:
                row = display.settings.get(key)
                if display.power.ready and row and row.tier:
                    await self._read(row, Priority.ACTION)
        self._start_background()

    def _on_change(self) -> None:
        display = self._display
        self._stale |= display.take_outdated()
        ready, self._was_ready = self._was_ready, display.power.ready
        if display.power.ready and not ready:
            self._due.clear()
            self._failures.clear()
            self._state.start()
            self._background.start()
        elif display.power.on is False:
            self._was_off = True
            display.forget_refusals()
        elif self._stale:
            self._start_background()

    async def _poll_power(self) -> None:
        await self._display.power.poll()
        self._start_background()

    def _start_background(self) -> None:
        display = self._display
        if self._background.will_run or not display.power.ready:
            return
        if self._stale or display.needs_detection or self._due_settings(state=False):
            self._background.start()

    async def _poll_state(self) -> None:
        for setting in self._due_settings(state=True):
            if self._display.power.ready and self._delay(setting) < SETTLE_TIME:
                await self._read(setting, Priority.STATE)

    async def _poll_background(self) -> None:
        display = self._display
        if display.needs_detection and self._clock() >= self._detect_at:
            await self._detect()
        while display.power.ready:
            if self._stale:
                await asyncio.sleep(SETTLE_TIME)
                for key in self._stale:
                    self._due.pop(key, None)
                self._stale.clear()
            if not display.power.ready or not (due := self._due_settings(state=False)):
                return
            await self._read(self._first_clear(due), Priority.BACKGROUND)

    async def _detect(self) -> None:
        display = self._display
        if not display.power.ready:
            return
        await display.detect(Priority.STATE)
        self._detect_at = self._clock() + DETECTION_PAUSE
        if not display.needs_detection:
            self._state.start()

    def _due_settings(self, *, state: bool) -> list[Setting]:
        """Return what should be read now, the longest overdue first."""
        display, now, wanted = self._display, self._clock(), set(self._wanted())
        if self._was_off:
            wanted.add("power_on_delay")  # the next warm-up needs it
        due = [
            setting
            for key, setting in display.settings.items()
            if setting.tier
            and (setting.tier is Tier.STATE) == state
            and self._due.get(key, 0) <= now
            and (
                key in wanted
                or key not in display.features
                or setting.tier is Tier.IDENTITY
            )
        ]
        return sorted(due, key=lambda setting: self._due.get(setting.key, 0))

    def _first_clear(self, due: list[Setting]) -> Setting:
        """Prefer a read that need not wait for a reply with the same letter to fade."""
        clear = (setting for setting in due if not self._delay(setting))
        return next(clear, None) or min(due, key=self._delay)

    def _delay(self, setting: Setting) -> float:
        display = self._display
        return display.line.delay_for(setting.read_request(display.set_id))

    async def _read(self, setting: Setting, priority: Priority) -> None:
        display, key = self._display, setting.key
        assert setting.tier
        worked_before = key in display.features
        try:
            if gather := _COMPOUNDS.get(key):
                await gather(display, priority)
            else:
                retry = worked_before or setting.tier is Tier.STATE
                await display.read(key, priority, tries=2 if retry else 1)
        except (NoReplyError, RefusedError) as err:
            self._back_off(setting, refused=isinstance(err, RefusedError))
        else:
            del self._failures[key]
            self._due[key] = self._clock() + PERIODS[setting.tier]
            self._was_off &= key != "power_on_delay"

    def _back_off(self, setting: Setting, *, refused: bool) -> None:
        display, key = self._display, setting.key
        assert setting.tier
        self._failures[key] = failures = min(self._failures[key] + 1, 10)
        if display.power.ready and (refused or failures > 1):
            display.record_refusal(key)
        longest = LONGEST_BACK_OFF.get(setting.tier, LONGEST_BACK_OFF_OTHERWISE)
        if key not in display.features:
            longest *= NEVER_ANSWERED_FACTOR
        # NG is a clear answer, so it starts one step further along than silence.
        steps = failures - 1 + (refused and setting.tier is not Tier.STATE)
        pause = min(FIRST_BACK_OFF * BACK_OFF_FACTOR**steps, longest)
        self._due[key] = self._clock() + pause
