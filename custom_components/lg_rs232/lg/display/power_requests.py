"""The requests about power, and what a display's answers to them mean."""

from dataclasses import dataclass
from enum import Enum, auto
from itertools import cycle

from ..errors import NoReplyError
from ..frames import Request
from ..line.jobs import Answer, Priority
from ..line.line import Line

PATIENCE = 1.0
FIRST_CONTACT_PATIENCE = 1.25

_POWER = "ka"
_KEY_LOCK = "km"
# Safe in every dialect; even a panel without sound or one playing media answers one.
_PROBES = ("kd", "ke", "kg")


class Report(Enum):
    """What came of a read. In standby, power gets any but the first, by model."""

    ON = auto()
    OFF = auto()
    REFUSED = auto()
    SILENT = auto()


@dataclass
class Quirks:
    """What has been learnt about how one display reports its power."""

    silent_in_standby: bool = False
    # Some TVs read as off while on. They answer the key lock read only while on.
    always_says_off: bool = False


def power_read(set_id: int) -> Request:
    """Build the one request that every LG display knows."""
    return Request.read(set_id, _POWER)


def power_write(set_id: int, on: bool) -> Request:
    """Build the request that switches a display."""
    return Request.write(set_id, _POWER, on)


def says_on(answer: Answer) -> bool:
    """Read the answer to a power read."""
    return answer.reply.ok and int(answer.payload, 16) != 0


class PowerReader:
    """Asks one display whether it is on, and whether it listens."""

    def __init__(self, line: Line, set_id: int, *, by_key_lock: bool) -> None:
        """Prepare the reads. With `by_key_lock`, the user says that off is no proof."""
        self.quirks = Quirks()
        self.has_said_on = False
        # It has acknowledged power-on, and no power-off since.
        self.should_be_on = False
        self._line = line
        self._set_id = set_id
        self._by_key_lock = by_key_lock
        self._probes = cycle(_PROBES)

    async def power(
        self, priority: Priority, *, tries: int, silent: bool, patience: float
    ) -> Report:
        """Read the power state. `silent` says that no reply is expected."""

        async def ask(request: Request) -> Answer:
            return await self._line.ask(
                request, priority, tries=tries, silent=silent, patience=patience
            )

        try:
            answer = await ask(power_read(self._set_id))
            if says_on(answer):
                self.has_said_on, self.quirks.always_says_off = True, False
                return Report.ON
            if not answer.reply.ok:
                return Report.REFUSED
            if not self._doubts_off():
                return Report.OFF
            if not (await ask(Request.read(self._set_id, _KEY_LOCK))).reply.ok:
                return Report.OFF
        except NoReplyError:
            return Report.SILENT
        self.quirks.always_says_off = not self._by_key_lock
        return Report.ON

    async def probe(self, priority: Priority) -> bool | None:
        """Try a read that works only once a display has started. None is silence."""
        request = Request.read(self._set_id, next(self._probes))
        try:
            answer = await self._line.ask(
                request, priority, tries=1, silent=True, patience=PATIENCE
            )
        except NoReplyError:
            return None
        return answer.reply.ok

    def _doubts_off(self) -> bool:
        known = self._by_key_lock or self.quirks.always_says_off
        return known or (self.should_be_on and not self.has_said_on)
