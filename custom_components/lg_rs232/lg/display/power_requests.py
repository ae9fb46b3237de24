"""The requests about power, and what a display's answers to them mean."""

from enum import Enum, auto
from itertools import cycle

from ..errors import NoReplyError
from ..frames import Request
from ..line.jobs import Answer, Priority
from ..line.line import Line
from .power_evidence import Evidence, Observation

READ_TIMEOUT = 1.0
FIRST_READ_TIMEOUT = 1.25  # the display's reply time is not known yet

_POWER = "ka"
_KEY_LOCK = "km"
# Safe in every dialect. Even a panel without sound, or playing media, answers one.
_PROBES = ("kd", "ke", "kg")


class Report(Enum):
    """The result of a power read. Standby gives any but the first, by model."""

    ON = auto()
    OFF = auto()
    REFUSED = auto()
    SILENT = auto()


def power_read(set_id: int) -> Request:
    """Build the one request that every LG display knows."""
    return Request.read(set_id, _POWER)


def power_write(set_id: int, on: bool) -> Request:
    """Build the request that switches a display."""
    return Request.write(set_id, _POWER, on)


def says_on(answer: Answer) -> bool:
    """Whether the answer to a power read is "on"."""
    return answer.reply.ok and int(answer.payload, 16) != 0


class PowerReader:
    """Asks one display whether it is on or listens, and keeps the evidence."""

    def __init__(
        self, line: Line, set_id: int, evidence: Evidence, *, by_key_lock: bool
    ) -> None:
        """With `by_key_lock`, the user has said that the answer "off" is no proof."""
        self.line = line
        self.set_id = set_id
        self.evidence = evidence
        self._by_key_lock = by_key_lock
        self._probes = cycle(_PROBES)

    def observe(self, observation: Observation) -> None:
        """Add to the evidence."""
        self.evidence = self.evidence.after(observation)

    async def read_for_certain(
        self, priority: Priority, *, after_failure: bool, is_on: bool
    ) -> Report:
        """Read power so that one lost or damaged frame cannot change the state.

        `after_failure` says that another read has just failed, which counts as a try.
        """
        if self.evidence.responding is None:
            return await self.read(
                priority, tries=2, expect_silence=False, timeout=FIRST_READ_TIMEOUT
            )
        if not self.evidence.responding:
            return await self.read(priority)
        report = await self.read(
            priority, tries=1 if after_failure else 2, expect_silence=after_failure
        )
        if report is Report.SILENT:  # the connection may be dead, not the display
            self.line.reconnect_if_quiet(READ_TIMEOUT)
            return await self.read(priority)
        if report is Report.REFUSED and is_on and not after_failure:
            return await self.read(priority, tries=2)  # the request may be damaged
        return report

    async def read(
        self,
        priority: Priority,
        *,
        tries: int = 1,
        expect_silence: bool = True,
        timeout: float = READ_TIMEOUT,
    ) -> Report:
        """Read the power state once."""

        async def ask(request: Request) -> Answer:
            return await self.line.ask(
                request,
                priority,
                tries=tries,
                expect_silence=expect_silence,
                timeout=timeout,
            )

        try:
            answer = await ask(power_read(self.set_id))
            if says_on(answer):
                self.observe(Observation.SAID_ON)
                return Report.ON
            if not answer.reply.ok:
                return Report.REFUSED
            if not (self._by_key_lock or self.evidence.off_is_in_doubt):
                return Report.OFF
            # A TV that always says off answers the key lock read only while it is on.
            if not (await ask(Request.read(self.set_id, _KEY_LOCK))).reply.ok:
                return Report.OFF
        except NoReplyError:
            return Report.SILENT
        if not self._by_key_lock:
            self.observe(Observation.SAID_OFF_WHILE_ON)
        return Report.ON

    async def probe(self, priority: Priority) -> bool | None:
        """Try a read that works only once a display has started. None is silence."""
        request = Request.read(self.set_id, next(self._probes))
        try:
            answer = await self.line.ask(
                request, priority, tries=1, expect_silence=True, timeout=READ_TIMEOUT
            )
        except NoReplyError:
            return None
        return answer.reply.ok
