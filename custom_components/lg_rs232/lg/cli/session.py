"""One run of the command line: its displays, and working on all of them."""

from argparse import Namespace
import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AbstractAsyncContextManager
from dataclasses import dataclass

from ..client import DisplayClient, LineClient
from ..errors import LgError, UnfinishedError
from .output import progress


@dataclass
class Results[T]:
    """What became of the work on each display, by Set ID."""

    done: dict[int, T]
    failed: dict[int, LgError]

    def raise_if_failed(self) -> None:
        """Raise one error that names every display that failed."""
        errors = list(self.failed.values())
        if len(errors) == 1:
            raise errors[0]
        if errors:
            names = ", ".join(map(str, self.failed))
            raise UnfinishedError("group_incomplete", displays=names) from errors[0]


class Session:
    """An open line, and what was typed."""

    def __init__(self, line: LineClient, arguments: Namespace) -> None:
        """Start with nothing done."""
        self.line = line
        self.arguments = arguments
        self._done = self._total = 0

    async def displays(self, default: Sequence[int] = (1,)) -> list[DisplayClient]:
        """Return the displays that --id names, or else the default ones."""
        set_ids, profile = self.arguments.set_ids or default, self.arguments.profile
        return [await self.line.display(set_id, profile) for set_id in set_ids]

    async def for_each[T](
        self,
        displays: Sequence[DisplayClient],
        work: Callable[[DisplayClient], Awaitable[T]],
    ) -> Results[T]:
        """Work on all displays side by side. A failure does not stop the others."""
        self._done, self._total = 0, len(displays)

        async def attempt(display: DisplayClient) -> T | LgError:
            try:
                with display.core.named_in_errors():
                    return await work(display)
            except LgError as err:
                return err
            finally:
                self._done += 1

        results = Results[T]({}, {})
        outcomes = await asyncio.gather(*map(attempt, displays))
        for display, outcome in zip(displays, outcomes, strict=True):
            if isinstance(outcome, LgError):
                results.failed[display.set_id] = outcome
            else:
                results.done[display.set_id] = outcome
        return results

    def progress(self, doing: str) -> AbstractAsyncContextManager[None]:
        """Show how many displays are done, and that the line is alive."""
        counters = self.line.core.traffic.counters
        return progress(
            lambda: (
                f"{doing}: {self._done} of {self._total or '?'} displays done, "
                f"{counters.replies} replies"
            )
        )
