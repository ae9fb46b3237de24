"""What callers see of a display's power, whether or not the display reports it."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from ..errors import InvalidInputError, NoReplyError
from ..frames import Request
from ..line.jobs import Priority
from .power_evidence import Evidence
from .power_states import Status
from .shared_frame import SharedFrame


class Switched(NamedTuple):
    """A caller's request to switch a display, timed by the event loop's clock."""

    on: bool
    at: float


class Power(ABC):
    """Switches one display, and holds other commands back until it listens."""

    delay = 0  # the display's power-on delay setting, in seconds
    last_switched: Switched | None = None

    @property
    @abstractmethod
    def on(self) -> bool | None:
        """Whether to show the display as on. A command changes this once it works."""

    @property
    @abstractmethod
    def status(self) -> Status:
        """Where the display is between off and on."""

    @property
    @abstractmethod
    def evidence(self) -> Evidence:
        """What has been learnt about how the display reports its power."""

    @abstractmethod
    async def switch(
        self, on: bool, first_frame: SharedFrame | Request | None = None
    ) -> None:
        """Switch the display. A newer, opposite command ends this call without error.

        A broadcast or a key in `first_frame` is sent in place of the first try.
        """

    @abstractmethod
    async def toggle(self, key: Request | None) -> None:
        """Switch to the other state, with the power key if its effect is certain."""

    @abstractmethod
    async def wait_for_start_up(self) -> bool:
        """Wait for a start-up that is under way. Return whether there was one."""

    @abstractmethod
    def expect_start_up(self) -> None:
        """Hold commands back until a display that has been restarted listens."""

    async def poll(self, priority: Priority, *, after_failure: bool = False) -> None:  # noqa: B027
        """Read the state. `after_failure` says that another read has just failed."""

    def expect_silence(self) -> None:  # noqa: B027
        """Do not take silence for standby while the display changes its source."""

    def line_lost(self) -> None:  # noqa: B027
        """Record that the line is down, as a display's own port is in standby."""

    async def poll_now(self) -> None:
        """Read the state ahead of other polls, and wait for any start-up."""
        await self.poll(Priority.ACTION)
        await self.wait_for_start_up()

    async def wait_until_listening(self) -> None:
        """Wait for any start-up, and raise if the display says that it is off."""
        can_tell = self.evidence.responding or self.evidence.silent_in_standby
        if self.status is Status.OFF and can_tell:
            await self.poll(Priority.ACTION)  # someone may just have switched it on
        if await self.wait_for_start_up() and not self.on:
            raise NoReplyError("not_ready")
        if self.on is False and self.evidence.responding:
            raise InvalidInputError("display_off")
