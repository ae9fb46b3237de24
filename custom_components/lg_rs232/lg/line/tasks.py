"""Background work that ends with its line."""

import asyncio
from collections.abc import Coroutine, Iterable
import logging
from typing import Any

from ..errors import LgError, LineDownError

_LOGGER = logging.getLogger(__name__)

CLOSING_TIME_LIMIT = 60.0  # how long closing a line waits for a change of several steps


class Tasks:
    """Owns tasks, so that closing a line leaves none behind."""

    def __init__(self) -> None:
        """Start with no tasks."""
        self._running: set[asyncio.Task[Any]] = set()
        self._changes: set[asyncio.Task[Any]] = set()
        self._closed = False

    def spawn[T](
        self, work: Coroutine[Any, Any, T], *, eager: bool = False
    ) -> asyncio.Task[T]:
        """Run `work` in the background. If `eager`, it starts before this returns."""
        task = asyncio.create_task(work, name="lg_rs232", eager_start=eager)
        self._running.add(task)
        task.add_done_callback(self._reap)
        if self._closed:
            task.cancel()
        return task

    async def join[T](self, task: asyncio.Task[T], if_closed: str = "line_closed") -> T:
        """Wait for a task, which carries on even if the caller is cancelled."""
        try:
            await asyncio.wait([task])
        except asyncio.CancelledError:
            task.add_done_callback(_log_failure)
            raise
        if task.cancelled():
            raise LineDownError(if_closed)
        return task.result()

    async def finish[T](
        self, work: Coroutine[Any, Any, T], also_holding: Iterable[Tasks] = ()
    ) -> T:
        """Run work to its end, and keep this line and the others open until then."""
        task = self.spawn(work)
        for tasks in (self, *also_holding):
            tasks.hold_open_for(task)
        return await self.join(task, if_closed="interrupted")

    def hold_open_for(self, task: asyncio.Task[Any]) -> None:
        """Make closing wait for a change of several steps."""
        self._changes.add(task)
        task.add_done_callback(self._changes.discard)

    async def changes_ended(self) -> None:
        """Wait until no change of several steps is under way."""
        while self._changes:
            await asyncio.wait(self._changes)

    async def let_finish(self) -> None:
        """Wait for the changes that are under way, up to a time limit."""
        if self._changes:
            await asyncio.wait(self._changes, timeout=CLOSING_TIME_LIMIT)

    async def close(self) -> None:
        """Cancel everything, and wait until it has ended."""
        self._closed = True
        for task in self._running:
            task.cancel()
        if self._running:
            await asyncio.wait(self._running)

    def _reap(self, task: asyncio.Task[Any]) -> None:
        self._running.discard(task)
        error = None if task.cancelled() else task.exception()
        if error and not isinstance(error, LgError):
            _LOGGER.error("Unexpected error in background work", exc_info=error)


def _log_failure(task: asyncio.Task[Any]) -> None:
    if not task.cancelled() and isinstance(error := task.exception(), LgError):
        _LOGGER.warning("An action failed after its caller had stopped: %s", error)
