"""Every display on a line, with one Set ID 00 frame so that they switch together.

Nothing confirms a broadcast, so each display is read back, and any that missed it is
addressed alone. Where the displays need different bytes, each is addressed alone. One
that is on but has no profile yet is reported, not passed over. One that has been given
a newer value meanwhile keeps it.
"""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import ExitStack, suppress

from ..display.display import Display
from ..display.power import power_write
from ..display.shared_frame import SharedFrame
from ..errors import (
    InvalidInputError,
    LgError,
    NoReplyError,
    RefusedError,
    UnfinishedError,
)
from ..frames import BROADCAST, Request
from ..line.line import Line
from ..profiles.settings import Writable


class Group:
    """The displays of one line."""

    def __init__(self, displays: Sequence[Display]) -> None:
        """Group displays, which may be on any lines."""
        self.displays = displays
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
        frames = {
            line: SharedFrame(line, power_write(BROADCAST, on), len(displays))
            for line, displays in self._lines.items()
            if _covers(line, displays)
        }
        await for_each(self.displays, lambda d: d.power.switch(on, frames.get(d.line)))

    async def write(self, key: str, value: object) -> None:
        """Set volume or mute on every display that is on and has it."""
        await self._write(
            key,
            self._having(key),
            lambda _: value,
            lambda display: display.write(key, value),
        )

    async def step_volume(self, change: int) -> None:
        """Move each volume by so much, in one frame if they are all the same."""
        targets = [d for d in self._having("volume") if d.power.on_or_starting]
        if not targets:
            raise InvalidInputError("all_off")
        volumes = {display.expected("volume") for display in targets}
        if len(volumes) == 1 and isinstance(volume := volumes.pop(), int):
            await self.write("volume", min(max(volume + change, 0), 100))
        else:
            await for_each(targets, lambda d: d.step("volume", change))

    async def select_source(self, name: str) -> None:
        """Select a source on every display that is on and has one of that name."""

        def code(display: Display) -> object:
            if not (sources := display.sources).has(name):
                return None
            return sources.codes_for(sources.find(name))[0]

        if not (able := [d for d in self.displays if d.sources.has(name)]):
            raise InvalidInputError(
                "unknown_source", source=name, sources=", ".join(self.source_names)
            )
        able += [display for display in self.displays if not display.profile]
        await self._write("source", able, code, lambda d: d.select_source(name))

    async def _write(
        self,
        key: str,
        able: Sequence[Display],
        value_for: Callable[[Display], object],
        write_alone: Callable[[Display], Awaitable[None]],
    ) -> None:
        async def follow_up(display: Display) -> None:
            if display.line in sent and is_newest[display]():
                with suppress(NoReplyError, RefusedError):
                    if await display.read(key) == value_for(display):
                        return
            if is_newest[display]():
                await write_alone(display)

        with ExitStack() as stack:
            is_newest = {
                d: stack.enter_context(d.pending.making(key, value_for(d)))
                for d in able
            }
            for display in able:
                await display.power.started()
            if not (targets := [display for display in able if display.power.on]):
                raise InvalidInputError("all_off")
            sent = {}
            for line, displays in self._lines.items():
                frames = {_broadcast_for(d, key, value_for(d)) for d in displays}
                agreed = len(frames) == 1 and all(test() for test in is_newest.values())
                if agreed and _covers(line, displays) and (frame := frames.pop()):
                    sent[line] = frame
            await asyncio.gather(*(line.broadcast(sent[line]) for line in sent))
            await for_each(targets, follow_up)

    def _having(self, key: str) -> list[Display]:
        return [d for d in self.displays if key in d.features or not d.profile]


def _covers(line: Line, displays: Sequence[Display]) -> bool:
    """Whether a broadcast on the line would reach these displays and no others."""
    return len(displays) == len(line.set_ids) > 1


def _broadcast_for(display: Display, key: str, value: object) -> Request | None:
    """Return the frame that one display would need, if it can take the value."""
    setting = display.settings.get(key)
    if isinstance(setting, Writable) and value is not None:
        return setting.write_request(BROADCAST, value)
    return None


async def for_each(
    displays: Sequence[Display], work: Callable[[Display], Awaitable[None]]
) -> None:
    """Let every display have its turn, then report those that failed."""
    failures: dict[Display, LgError] = {}

    async def attempt(display: Display) -> None:
        try:
            with display.named_in_errors():
                await work(display)
        except LgError as err:
            failures[display] = err

    await asyncio.gather(*map(attempt, displays))
    if failed := [display for display in displays if display in failures]:
        names = ", ".join(display.name for display in failed)
        cause = failures[failed[0]]
        raise UnfinishedError("group_incomplete", displays=names) from cause
