"""When a display's profile is detected, and what has to wait for the result.

A profile that the user has chosen is never detected. Any other is detected again if:

- the stored result is a best guess, or is from an older version of the detection;
- the display's Set ID or serial number has changed;
- the display reports an input code that belongs to another profile.
"""

import asyncio
from collections.abc import Callable, Collection
from typing import NamedTuple

from ..line.jobs import Priority
from . import detection
from .learnt import Learnt
from .requests import Requests

_BEST_GUESS = 0  # in place of a version


class Detected(NamedTuple):
    """The result of a detection, and what has to stay the same for it to hold."""

    profile: str | None = None
    set_id: int | None = None
    version: int = 1


class Detector:
    """Runs the detection of one display, never more than one at a time."""

    def __init__(
        self,
        requests: Requests,
        learnt: Learnt | None,
        on_result: Callable[[str], None],
    ) -> None:
        """Start from the stored result. `on_result` gets each detected profile."""
        self.enabled = requests.options.profile is None
        self.result = Detected()
        if learnt:
            version = learnt.get("detection_version", 1)
            self.result = Detected(
                learnt["detected"], learnt["detected_at_set_id"], version
            )
        up_to_date = (requests.set_id, detection.VERSION)
        self.needed = self.enabled and self.result[1:] != up_to_date
        self._requests = requests
        self._on_result = on_result
        self._checked_codes: set[int] = set()
        self._running: tuple[asyncio.Task[None], Priority] | None = None

    @property
    def is_guess(self) -> bool:
        """Whether the profile was detected, but not for certain."""
        profile, _, version = self.result
        return self.enabled and (version == _BEST_GUESS or profile in detection.GUESSED)

    @property
    def is_running(self) -> bool:
        """Whether a detection is under way."""
        return self._running is not None and not self._running[0].done()

    @property
    def held_back(self) -> Collection[str]:
        """The settings that wait for detection, being unsafe under a wrong profile."""
        if not self.needed:
            return ()
        return detection.HELD_BACK.get(self.result.profile or "", ())

    def schedule(self) -> None:
        """Schedule detection. Until it ends, block the settings in `held_back`."""
        self.needed = self.enabled

    def check_source(self, code: int) -> None:
        """Schedule detection, once, for an input code of another profile."""
        if self.result.profile and code not in self._checked_codes:
            self._checked_codes.add(code)
            if detection.doubts(self.result.profile, code):
                self.schedule()

    def start(self, priority: Priority) -> asyncio.Task[None]:
        """Return the detection under way, or start one.

        An action replaces a background detection, which may be waiting for turns.
        """
        if self._running and self.is_running:
            task, running_priority = self._running
            if priority in (running_priority, Priority.BACKGROUND):
                return task
            task.cancel()
        task = self._requests.line.tasks.spawn(self._detect(priority), eager=True)
        self._running = (task, priority)
        return task

    def stop_background(self) -> None:
        """Cancel a background detection, because the display is no longer on."""
        if self._running and self._running[1] is Priority.BACKGROUND:
            self._running[0].cancel()

    async def _detect(self, priority: Priority) -> None:
        found = await detection.detect(self._requests, priority)
        # A guess does not replace a result that was certain.
        if not found or (not found.certain and self.result.profile):
            return
        version = detection.VERSION if found.certain else _BEST_GUESS
        self.result = Detected(found.profile, self._requests.set_id, version)
        self.needed = not found.certain
        self._on_result(found.profile)
