"""Telling the dialects apart, with reads that are safe in all of them.

An OK proves that a display has a command. NG and silence are weak evidence: standby and
media playback cause both, and a reply can be lost. So a conclusion that rests on them
needs an ordinary read to work both before and after, and each silence to come twice.
"""

from ..errors import NoReplyError
from ..frames import ONE_BYTE, Request
from ..line.jobs import Priority
from ..line.line import Line
from ..profiles.common import OLD_TRY_LATER

# Raise this when detection learns to tell apart sets that it used to confuse. Displays
# that were detected before are then detected again.
VERSION = 2
# By the profile that an older version chose: the rows that mean something else on a set
# which it may have mistaken for that profile. They wait for the new detection.
HELD_BACK: dict[str, frozenset[str]] = {
    # It may be a monitor.
    "tv": frozenset(
        {
            "remote",
            "channel",
            "channel_add",
            "channel_delete",
            "backlight",
            "picture_mode",
            "color_temperature_preset",
        }
    ),
    # It may be a later Flatron.
    "signage": frozenset(
        {
            "remote",
            "timers",
            "on_timers",
            "off_timers",
            "clock",
            "clock_drift",
            "auto_time",
            "daylight_saving",
            "language",
        }
    ),
    # It may be a medical monitor.
    "plasma_monitor": frozenset({"source"}),
}
# Reads cannot tell these apart for certain.
GUESSED = frozenset({"tv_2004", "plasma_monitor"})

_ORDINARY_READS = ("kd", "kg", "kc")
_TV_READS = ("kc", "kl", "ki")  # in no monitor's list
_SIZES = {"fz": range(1, 13), "dl": range(1, 9), "fv": range(6, 81)}
_FIRST_KELVIN_CODE = 0x70
# Input codes that only one kind of set reports.
_MONITOR_INPUTS = frozenset({0xC0, 0xE0})
_TV_2007_INPUTS = frozenset({*range(0x30, 0x34), *range(0x51, 0x54)})
_LATER_FLATRON_INPUT = 0x09
_MEDICAL_INPUTS = range(4)


class _InconclusiveError(Exception):
    """The display cannot be asked now, or its answers fit no profile."""


class _Questions:
    def __init__(self, line: Line, set_id: int, priority: Priority) -> None:
        self._line = line
        self._set_id = set_id
        self._priority = priority
        self._unanswered: list[str] = []
        self._last_was_ok = False

    async def value(self, address: str) -> int | None:
        request = Request.read(self._set_id, address, _SIZES.get(address, ONE_BYTE))
        self._last_was_ok = False
        try:
            answer = await self._line.ask(request, self._priority)
        except NoReplyError:
            self._unanswered.append(address)
            return None
        code = int(answer.payload or "0", 16)
        if not answer.reply.ok and code == OLD_TRY_LATER:
            raise _InconclusiveError
        self._last_was_ok = answer.reply.ok
        return code if answer.reply.ok else None

    async def answers_any(self, *addresses: str) -> bool:
        for address in addresses:
            if await self.value(address) is not None:
                return True
        return False

    async def require_any(self, *addresses: str) -> str:
        for address in addresses:
            if await self.value(address) is not None:
                return address
        raise _InconclusiveError

    async def confirm_failures(self, ordinary_read: str) -> None:
        """Raise unless the reads that failed did so because the display lacks them."""
        if await self.answers_any(*dict.fromkeys(self._unanswered)):
            raise _InconclusiveError
        if not self._last_was_ok:
            await self.require_any(ordinary_read)


async def detect(line: Line, set_id: int, priority: Priority) -> str | None:
    """Return the name of a display's profile, or None if it must be asked again."""
    display = _Questions(line, set_id, priority)
    try:
        ordinary_read = await display.require_any(*_ORDINARY_READS)
        name = await _identify(display)
        await display.confirm_failures(ordinary_read)
    except _InconclusiveError:
        return None
    return name


def doubts(profile: str, source: int) -> bool:
    """Whether an input code shows that a detected profile may be the wrong one."""
    if profile == "flatron":
        return source == _LATER_FLATRON_INPUT
    return profile == "tv" and source in _MONITOR_INPUTS | _TV_2007_INPUTS


async def _identify(display: _Questions) -> str:
    source = await display.value("xb")
    if source is None and (old_source := await display.value("kb")) is not None:
        return await _identify_without_xb(display, old_source)
    # Two reads each show signage and a monitor. They are asked apart from one another,
    # so that a display that is busy for a moment is not taken for a TV.
    for address, name in (
        ("fz", "signage"),
        ("mh", "monitor"),
        ("np", "projector"),
        ("dl", "signage"),
        ("mf", "monitor"),
    ):
        if await display.answers_any(address):
            return (
                await _identify_signage(display, source) if name == "signage" else name
            )
    if source is None:
        await display.require_any("xu")
        return "tv"
    if source in _MONITOR_INPUTS or await display.answers_any("xf"):
        return "monitor"
    await display.require_any(*_TV_READS)
    return "tv_2007" if source in _TV_2007_INPUTS else "tv"


async def _identify_signage(display: _Questions, source: int | None) -> str:
    color_temperature = await display.value("xu")
    if color_temperature is not None and color_temperature >= _FIRST_KELVIN_CODE:
        return "signage_webos"
    if source is not None and await _is_later_flatron(
        display, await display.value("kb")
    ):
        return "flatron_2008"
    if color_temperature is None:
        if await display.answers_any("fv"):
            return "signage_webos"
        if source is None:  # it may as well be a Flatron that refuses to name its input
            raise _InconclusiveError
    return "signage"


async def _identify_without_xb(display: _Questions, source: int) -> str:
    if await display.answers_any("dl", "de"):
        return "flatron_2008" if await _is_later_flatron(display, source) else "flatron"
    if await display.answers_any("kr", "jr") and not await display.answers_any("kz"):
        return "tv_2004"
    if source in _MEDICAL_INPUTS and await display.answers_any("mh", "mf"):
        return "monitor"
    return "plasma_monitor"


async def _is_later_flatron(display: _Questions, old_source: int | None) -> bool:
    if old_source is None:
        return False
    return old_source == _LATER_FLATRON_INPUT or await display.answers_any("kz")
