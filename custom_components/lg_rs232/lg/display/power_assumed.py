"""The power of a display that obeys but reports nothing: what it was last told."""

import asyncio
from collections.abc import Callable
from typing import override

from ..errors import LineDownError
from ..frames import Request
from ..line.jobs import Priority
from .power import Power, Switched
from .power_evidence import Evidence
from .power_requests import power_write
from .power_states import ASSUMED_START_UP, WAKE_ON_LAN_TIME, Status
from .requests import Requests
from .shared_frame import SharedFrame


class AssumedPower(Power):
    """Sends each command once, and takes a fixed time for a start-up."""

    def __init__(
        self,
        requests: Requests,
        evidence: Evidence,
        on_change: Callable[[], None],
        *,
        on: bool | None,
    ) -> None:
        """Start from the last known state."""
        self._requests = requests
        self._evidence = evidence
        self._on_change = on_change
        self._on = on
        self._start_up: asyncio.Task[None] | None = None

    @property
    @override
    def on(self) -> bool | None:
        return self._on

    @property
    @override
    def status(self) -> Status:
        if self._start_up:
            return Status.STARTING
        return {True: Status.ON, False: Status.OFF, None: Status.UNKNOWN}[self._on]

    @property
    @override
    def evidence(self) -> Evidence:
        return self._evidence

    @override
    async def switch(
        self, on: bool, first_frame: SharedFrame | Request | None = None
    ) -> None:
        was_on = self._on and (not self.last_switched or self.last_switched.on)
        self.last_switched = asked = Switched(on, asyncio.get_running_loop().time())
        sending = self._send(on, first_frame, lambda: self.last_switched is asked)
        tasks = self._requests.line.tasks
        if on and not was_on:
            task = tasks.spawn(sending)
            self._begin_start_up(task)
        else:
            task = tasks.spawn(sending, eager=True)
        await tasks.join(task)

    @override
    async def toggle(self, key: Request | None) -> None:
        steady = self.status in (Status.ON, Status.OFF)
        await self.switch(not (self._on or self._start_up), key if steady else None)

    @override
    async def wait_for_start_up(self) -> bool:
        waited = False
        while self._start_up:
            waited = True
            await self._requests.line.tasks.join(self._start_up)
        return waited

    @override
    def expect_start_up(self) -> None:
        self._begin_start_up(None)

    async def _send(
        self,
        on: bool,
        first_frame: SharedFrame | Request | None,
        is_newest: Callable[[], bool],
    ) -> None:
        requests, waker = self._requests, self._requests.options.waker
        if (
            not on and await self.wait_for_start_up()
        ):  # or the display would lose the command
            await asyncio.sleep(0)  # for the commands that have waited too
            if not is_newest():
                return
        if isinstance(first_frame, SharedFrame):
            await first_frame.join(requests.set_id)
            first_frame = None  # a broadcast may be missed, and no read would show it
        if waker and on:
            await waker.wake()
            await requests.line.link.wait_until_open(WAKE_ON_LAN_TIME)
        try:
            request = first_frame or power_write(requests.set_id, on)
            await requests.ask(request, Priority.ACTION)
        except LineDownError:
            if on or not self._evidence.port_closes_in_standby:
                raise
        self._on = on
        self._on_change()

    def _begin_start_up(self, sending: asyncio.Task[None] | None) -> None:
        async def wait() -> None:
            try:
                if sending:
                    await asyncio.wait([sending])
                if self._on is not False:
                    await asyncio.sleep(ASSUMED_START_UP)
            finally:
                self._start_up = None
                self._on_change()

        self._start_up = self._start_up or self._requests.line.tasks.spawn(wait())
        self._on_change()
