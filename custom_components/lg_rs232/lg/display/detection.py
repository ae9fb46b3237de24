"""Telling the dialects apart, with reads that are safe in all of them.

NG and silence are weak evidence: standby and media playback cause both. So nothing is
concluded unless the display answers an ordinary read both before and after.
"""

from ..errors import NoReplyError
from ..frames import ONE_BYTE, Request
from ..line.jobs import Priority
from ..line.line import Line

# Raise this when detection learns to tell apart sets that it used to confuse. Displays
# that were detected before are then detected again.
VERSION = 1
# By the profile that an older version chose: the rows that mean something else on a set
# which it may have mistaken for that profile. They wait for the new detection.
HELD_BACK: dict[str, frozenset[str]] = {}
# Reads cannot tell these apart for certain.
GUESSED = frozenset({"tv_2004", "plasma_monitor"})

_ORDINARY_READS = ("kg", "kd", "kc")
_SIZES = {"fz": range(1, 13), "dl": range(1, 9), "fv": range(6, 81)}
_FIRST_KELVIN_CODE = 0x70
_NOT_YET = 3  # the data of an old set's NG that means "wait"


class _InconclusiveError(Exception):
    """The display cannot be asked now."""


class _Questions:
    def __init__(self, line: Line, set_id: int, priority: Priority) -> None:
        self._priority = priority
        self._line = line
        self._set_id = set_id

    async def value(self, address: str) -> int | None:
        request = Request.read(self._set_id, address, _SIZES.get(address, ONE_BYTE))
        try:
            answer = await self._line.ask(request, self._priority)
        except NoReplyError:
            return None
        code = int(answer.payload or "0", 16)
        if not answer.reply.ok and code == _NOT_YET:
            raise _InconclusiveError
        return code if answer.reply.ok else None

    async def answers_any(self, *addresses: str) -> bool:
        for address in addresses:
            if await self.value(address) is not None:
                return True
        return False

    async def check_attentive(self) -> None:
        if not await self.answers_any(*_ORDINARY_READS):
            raise _InconclusiveError


async def detect(line: Line, set_id: int, priority: Priority) -> str | None:
    """Return the name of a display's profile, or None if it must be asked again."""
    display = _Questions(line, set_id, priority)
    try:
        await display.check_attentive()
        name = await _identify(display)
        await display.check_attentive()
    except _InconclusiveError:
        return None
    return name


async def _identify(display: _Questions) -> str:
    if await display.answers_any("xb"):
        if not await display.answers_any("fz", "dl"):
            return "tv"
        if (color_temperature := await display.value("xu")) is not None:
            webos = color_temperature >= _FIRST_KELVIN_CODE
        else:
            webos = await display.answers_any("fv")
        return "signage_webos" if webos else "signage"
    if not await display.answers_any("kb"):
        raise _InconclusiveError
    if await display.answers_any("dl", "de", "fz"):
        return "flatron"
    if await display.answers_any("kz"):
        return "plasma_monitor"
    return "tv_2004" if await display.answers_any("jr", "kr") else "plasma_monitor"
