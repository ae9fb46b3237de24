"""Telling the dialects apart, with reads that are safe in all of them.

An OK proves that a display has a command. NG and silence are weak evidence: standby and
media playback cause both, and a reply can be lost. So a conclusion that rests on them
needs an ordinary read to work both before and after, and each silence to come twice.
"""

from contextlib import suppress
from functools import partial
from typing import NamedTuple

from ..errors import NoReplyError, RefusedError
from ..frames import ONE_BYTE, Request
from ..line.jobs import Priority
from ..profiles.common import OLD_TRY_LATER
from .requests import Requests, if_offered

QUESTION_TIMEOUT = 0.5  # the line waits longer for a display that is known to be slow
# Raise this when detection learns to tell apart sets that it used to confuse. Displays
# that were detected before are then detected again.
VERSION = 2
# For a profile that is in doubt: the settings whose commands mean something else on the
# sets that can be mistaken for it. They are blocked until detection is certain.
HELD_BACK: dict[str, frozenset[str]] = {
    # The display may be a monitor.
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
    # The display may be a later Flatron.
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
    # The display may be a medical monitor.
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


class Finding(NamedTuple):
    """The name of a profile, and whether the display's answers prove it."""

    profile: str
    certain: bool = True


class _InconclusiveError(Exception):
    """The display cannot be asked now, or its answers fit no profile."""


class _Questions:
    """The reads of one detection."""

    def __init__(self, requests: Requests, priority: Priority) -> None:
        self._requests = requests
        self._priority = priority
        self._ordinary_read = _ORDINARY_READS[0]
        self._ignored: list[str] = []
        self._has_refused = False
        self._last_was_ok = False

    async def begin(self) -> None:
        """Find a read that the display answers."""
        for address in _ORDINARY_READS:
            self._ordinary_read = address
            with suppress(_InconclusiveError):
                return await self._check_attentive()
        raise _InconclusiveError

    async def value(self, address: str) -> int | None:
        """Return the answer to a read, or None if the display lacks it."""
        code = await if_offered(partial(self._read, address), self._check_attentive)
        if code is None and address in self._ignored:
            # Waiting for a late reply would block other reads with the same letter.
            self._requests.line.give_up_on(self._request(address))
        return code

    async def answers_any(self, *addresses: str) -> bool:
        for address in addresses:
            if await self.value(address) is not None:
                return True
        return False

    async def confirm_failures(self) -> None:
        """Raise unless the reads that failed did so because the display lacks them."""
        # On a display that refuses with NG, silence may as well be two lost replies.
        if self._has_refused and await self.answers_any(*dict.fromkeys(self._ignored)):
            raise _InconclusiveError
        if not self._last_was_ok:
            await self._check_attentive()

    async def _check_attentive(self) -> None:
        try:
            await self._read(self._ordinary_read, tries=2)
        except (NoReplyError, RefusedError) as err:
            raise _InconclusiveError from err

    def _request(self, address: str) -> Request:
        return Request.read(
            self._requests.set_id, address, _SIZES.get(address, ONE_BYTE)
        )

    async def _read(self, address: str, tries: int = 1) -> int:
        self._last_was_ok = False
        self._ignored.append(address)
        answer = await self._requests.exchange(
            self._request(address),
            self._priority,
            tries=tries,
            timeout=QUESTION_TIMEOUT,
        )
        self._ignored = [other for other in self._ignored if other != address]
        code = int(answer.payload or "0", 16)
        if answer.reply.ok:
            self._last_was_ok = True
            return code
        self._has_refused = True
        raise _InconclusiveError if code == OLD_TRY_LATER else RefusedError


async def detect(requests: Requests, priority: Priority) -> Finding | None:
    """Return a display's profile, or None if the display must be asked again."""
    display = _Questions(requests, priority)
    try:
        await display.begin()
        finding = await _identify(display)
        await display.confirm_failures()
    except _InconclusiveError:
        return None
    return finding


def doubts(profile: str, source: int) -> bool:
    """Whether an input code shows that a detected profile may be the wrong one."""
    if profile == "flatron":
        return source == _LATER_FLATRON_INPUT
    return profile == "tv" and source in _MONITOR_INPUTS | _TV_2007_INPUTS


async def _identify(display: _Questions) -> Finding:
    source = await display.value("xb")
    if source is None and (old_source := await display.value("kb")) is not None:
        return Finding(await _identify_without_xb(display, old_source))
    # Two reads each show signage and a monitor. They are asked apart from one another,
    # so that a display that is busy for a moment is not taken for a TV.
    for address, name in (
        ("fz", "signage"),
        ("mf", "monitor"),
        ("np", "projector"),
        ("dl", "signage"),
        ("mh", "monitor"),
    ):
        if await display.answers_any(address):
            is_signage = name == "signage"
            return Finding(
                await _identify_signage(display, source) if is_signage else name
            )
    if source is None:
        if not await display.answers_any("xu"):
            raise _InconclusiveError
        return Finding("tv")
    if source in _MONITOR_INPUTS or await display.answers_any("xf"):
        return Finding("monitor")
    if source in _TV_2007_INPUTS:
        return Finding("tv_2007")
    # A set that answers none of these may be a monitor, which has the same HDMI codes.
    return Finding("tv", certain=await display.answers_any(*_TV_READS))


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
        if source is None:  # a Flatron that refuses to give its input looks the same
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
