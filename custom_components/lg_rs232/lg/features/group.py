"""Several displays at once, with one Set ID 00 frame so that they switch together.

A line gets a broadcast only if all its displays are in the group and need the same
bytes. Nothing confirms a broadcast, so each display is read back, and is addressed
alone if it missed the frame. A display that got a newer value meanwhile keeps it.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Sequence
from contextlib import ExitStack, suppress

from ..display.display import Display
from ..display.power_requests import power_write
from ..display.power_states import ASSUMED_START_UP, AWAKE, Status
from ..display.shared_frame import LONGEST_WAIT, SharedFrame
from ..errors import (
    InvalidInputError,
    LgError,
    LineDownError,
    NoReplyError,
    RefusedError,
    UnfinishedError,
)
from ..frames import BROADCAST, Request
from ..line.jobs import Priority
from ..line.line import Line
from ..profiles.settings import Writable

# How long a display that was silent is waited for once the others are done.
WAIT_FOR_MISSING = 2.5
_SOUND = ("volume", "mute")  # which a panel without speakers refuses for good

type DisplayWork = Callable[[Display], Awaitable[object]]


class Group:
    """Displays on any lines. Each line works side by side with the others."""

    def __init__(self, displays: Sequence[Display], *, needs_all: bool = False) -> None:
        """Group displays. With `needs_all`, a missing display is an error."""
        self.displays = displays
        self._needs_all = needs_all
        self._lines: dict[Line, list[Display]] = {}
        for display in displays:
            self._lines.setdefault(display.line, []).append(display)

    @property
    def source_names(self) -> list[str]:
        """The sources that any of the displays offers."""
        names = (name for display in self.displays for name in display.sources.names)
        return list(dict.fromkeys(names))

    async def switch(self, on: bool) -> None:
        """Switch every display on or off."""
        if self._needs_all and not on:
            await asyncio.gather(*map(_check_cable, self._lines.values()))
        frames = {
            line: SharedFrame(
                line,
                power_write(BROADCAST, on),
                (d.set_id for d in displays if not d.power.evidence.missing),
            )
            for line, displays in self._lines.items()
            if _covers(line, displays)
        }

        async def switch(display: Display) -> None:
            await display.power.switch(on, frames.get(display.line))
            if self._needs_all and display.power.evidence.missing:
                raise NoReplyError("no_reply")

        # If most displays are silent, that is their standby, and they need time.
        missing = sum(display.power.evidence.missing for display in self.displays)
        asleep = on and 2 * missing > len(self.displays)
        wait = ASSUMED_START_UP if asleep else WAIT_FOR_MISSING
        await for_each(self.displays, switch, wait)

    async def write(self, key: str, value: object) -> None:
        """Set a value on every display that is on and has the setting."""
        if self._needs_all and key not in _SOUND:
            able = [d for d in self.displays if key in d.settings or not d.profile]
            await self._write(key, able, lambda _: value, lambda d: d.write(key, value))
            return

        async def write_alone(display: Display) -> None:
            try:
                await display.write(key, value)
            except RefusedError:  # no error if this display merely lacks the setting
                if key in display.features or not self._any_has(key):
                    raise

        await self._write(key, self._having(key), lambda _: value, write_alone)

    async def step_volume(self, change: int) -> None:
        """Step each volume, with one broadcast if all volumes are the same."""
        targets = self._lit(self._having("volume"))
        volumes = {display.after_step("volume", change) for display in targets}
        if len(volumes) == 1 and (volume := volumes.pop()) is not None:
            await self.write("volume", volume)
        else:
            await self._for_lit(targets, lambda d: d.step("volume", change))

    async def select_source(self, name: str) -> None:
        """Select a source on every display that is on and has one of that name."""

        def code(display: Display) -> object:
            if not (sources := display.sources).has(name):
                return None
            return sources.codes_for(sources.find(name))[0]

        able = [d for d in self.displays if d.sources.has(name) or not d.profile]
        if self.source_names and not any(display.profile for display in able):
            raise InvalidInputError(
                "unknown_source", source=name, sources=", ".join(self.source_names)
            )
        await self._write("source", able, code, lambda d: d.select_source(name))

    async def _write(
        self,
        key: str,
        able: Sequence[Display],
        value_for: Callable[[Display], object],
        write_alone: DisplayWork,
    ) -> None:
        targets = self._lit(able)
        tries = 3 if key == "source" else 1  # it may be deaf after a change of source

        async def broadcast(line: Line) -> bool:
            displays = self._lines[line]
            if not _covers(line, displays) or not await _start_together(displays):
                return False
            frames = {_broadcast_for(d, key, value_for(d)) for d in displays}
            newest = all(is_newest[d]() for d in displays if d in is_newest)
            if len(frames) > 1 or not newest or not (frame := frames.pop()):
                return False
            await line.broadcast(frame)
            for display in displays if key == "source" else ():
                display.power.expect_silence()
            return True

        async def follow_up(display: Display) -> None:
            if await asyncio.shield(sent[display.line]) and is_newest[display]():
                with suppress(NoReplyError, RefusedError):
                    held = await display.read(key, Priority.FOLLOW_UP, tries=tries)
                    if held == value_for(display):
                        return
            if is_newest[display]():
                await write_alone(display)

        with ExitStack() as stack:
            is_newest = {
                d: stack.enter_context(d.writes.making(key, value_for(d))) for d in able
            }
            sent = {
                line: asyncio.create_task(broadcast(line))
                for line in {display.line for display in targets}
            }
            for task in sent.values():
                stack.callback(task.cancel)
            await self._for_lit(targets, follow_up)

    def _having(self, key: str) -> list[Display]:
        """Return the displays that have a setting, or have not been asked yet."""
        return [
            display
            for display in self.displays
            if key in display.features
            or (key not in display.refused and key in display.settings)
            or not display.profile
        ]

    def _any_has(self, key: str) -> bool:
        return any(key in display.features for display in self.displays)

    def _lit(self, displays: Iterable[Display]) -> list[Display]:
        """Return the displays that are on or starting, or raise if there are none."""
        lit = [
            display
            for display in displays
            if display.power.status in AWAKE
            or (display.options.assumed_state and display.power.on is None)
        ]
        if not lit:
            raise InvalidInputError("all_off")
        return [display for display in lit if not display.power.evidence.missing] or lit

    def _silent(self) -> set[Display]:
        """Return the displays whose silence is an error, since others do answer."""
        if not self._needs_all or not any(
            d.power.evidence.responding for d in self.displays
        ):
            return set()
        return {d for d in self.displays if d.power.evidence.responding is False}

    async def _for_lit(self, lit: Sequence[Display], work: DisplayWork) -> None:
        dead = self._silent().difference(lit)

        async def work_or_fail(display: Display) -> None:
            if display in dead:
                raise NoReplyError("no_reply")
            await work(display)

        named = dead.union(lit)
        await for_each([d for d in self.displays if d in named], work_or_fail)


def _covers(line: Line, displays: Sequence[Display]) -> bool:
    return line.may_broadcast_to(display.set_id for display in displays)


async def _check_cable(displays: Sequence[Display]) -> None:
    """Find panels that are cut off, whose silence would pass for a power-off.

    A pulled cable silences the end of a chain, so the last panel is asked first.
    """
    *others, last = sorted(displays, key=lambda display: display.set_id)
    with suppress(LineDownError):  # the command itself reports that
        if last.power.status is Status.ON:
            await last.power.poll(Priority.ACTION)
        if last.power.status is Status.MISSING:
            lit = (d for d in others if d.power.status is Status.ON)
            await asyncio.gather(*(d.power.poll(Priority.ACTION) for d in lit))


async def _start_together(displays: Sequence[Display]) -> bool:
    """Wait for start-ups. Return False if some take much longer than the first."""
    starting = [
        d
        for d in displays
        if d.power.status is Status.STARTING and not d.power.evidence.missing
    ]
    if not (waits := [asyncio.create_task(_started(d)) for d in starting]):
        return True
    try:
        if len(starting) == sum(display.power.status in AWAKE for display in displays):
            await asyncio.wait(waits, return_when=asyncio.FIRST_COMPLETED)
        _, late = await asyncio.wait(waits, timeout=LONGEST_WAIT)
        return not late
    finally:
        for wait in waits:
            wait.cancel()


async def _started(display: Display) -> None:
    with suppress(LgError):  # the display's own write reports it
        await display.power.wait_for_start_up()


def _broadcast_for(display: Display, key: str, value: object) -> Request | None:
    """Return the frame that one display would need, if it can take the value."""
    setting = display.settings.get(key)
    known = display.profile and key not in display.held_back
    if not known or display.options.assumed_state:  # no read could confirm it
        return None
    if not isinstance(setting, Writable) or value is None:
        return None
    request = setting.write_request(BROADCAST, value)
    return display.options.adapt(request)


async def for_each(
    displays: Sequence[Display],
    work: DisplayWork,
    wait_for_missing: float = WAIT_FOR_MISSING,
) -> None:
    """Work on all displays side by side, then report those that failed.

    A display that is silent, or whose line is down, gets only a short extra wait.
    """
    failures: dict[Display, LgError] = {}

    async def attempt(display: Display) -> None:
        try:
            with display.named_in_errors():
                await work(display)
        except LgError as err:
            failures[display] = err

    # The tasks start at once, so that a later call finds the work under way.
    running = {asyncio.create_task(attempt(d), eager_start=True): d for d in displays}
    try:
        while running:
            timeout = None
            if len(running) < len(displays) and all(map(_is_missing, running.values())):
                delays = (
                    d.power.delay
                    for d in running.values()
                    if d.power.status is Status.STARTING
                )
                timeout = wait_for_missing + max(delays, default=0)
            done, _ = await asyncio.wait(
                running, timeout=timeout, return_when=asyncio.FIRST_COMPLETED
            )
            for task in done:
                del running[task]
                task.result()
            if not done and all(map(_is_missing, running.values())):
                break
    finally:
        for task in running:
            task.cancel()
    for display in running.values():
        failures[display] = NoReplyError("no_reply", display=display.name)
    if failed := [display for display in displays if display in failures]:
        names = ", ".join(display.name for display in failed)
        cause = failures[failed[0]]
        raise UnfinishedError("group_incomplete", displays=names) from cause


def _is_missing(display: Display) -> bool:
    power = display.power
    silent = display.options.assumed_state or power.evidence.silent_in_standby
    unheard = power.evidence.responding is None and not silent
    return unheard or power.evidence.missing or not display.reachable
