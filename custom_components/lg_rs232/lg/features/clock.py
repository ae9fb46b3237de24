"""A display's clock, which shows local time and knows no time zone."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
import logging

from ..display.display import Display
from ..display.power_states import Status
from ..display.timetable import WEEKDAYS
from ..errors import InvalidInputError, LgError, NoReplyError, RefusedError
from ..frames import Kind, Request
from ..line.jobs import Priority
from ..profiles.settings import Clock, Command
from .change import change

_LOGGER = logging.getLogger(__name__)

TOLERATED_DRIFT = 30
SYNC_PAUSE = 600.0  # every write draws a banner on some screens
EPOCH = 2010
YEARS = range(2014, 2038)
DAYLIGHT_SAVING_DAYS = (WEEKDAYS[6], *WEEKDAYS[:6])  # in the order of their codes

_DATE, _TIME = "fa", "fx"
_THREE_BYTES = range(6, 7)
_MINUTE, _WEEK = timedelta(minutes=1), timedelta(weeks=1)


@dataclass(frozen=True)
class Changeover:
    """When daylight saving starts or ends, such as month 3, week 2, Sunday, hour 2."""

    month: int
    week: int
    weekday: str
    hour: int


async def read_drift(display: Display, priority: Priority = Priority.ACTION) -> int:
    """Return by how many seconds the clock is ahead. An unset clock is refused."""
    has_date = display.require("clock", Clock).has_date
    ahead = await (_read_date if has_date else _read_weekday)(display, priority)
    display.record("clock_drift", drift := round(ahead.total_seconds()))
    return drift


async def _read_date(display: Display, priority: Priority) -> timedelta:
    async def read(address: str) -> bytes:
        request = Request.read(display.set_id, address, _THREE_BYTES)
        return bytes.fromhex((await display.ask(request, priority)).payload)

    date = await read(_DATE)
    hour, minute, second = await read(_TIME)
    now = display.options.now().replace(tzinfo=None, microsecond=0)
    if (hour, minute) == (0, 0):  # the date may have changed between the two reads
        date = await read(_DATE)
    try:
        shown = datetime(EPOCH + date[0], date[1], date[2], hour, minute, second)
    except ValueError as err:
        raise RefusedError from err
    if shown.year not in YEARS:
        raise RefusedError
    return shown - now


async def _read_weekday(display: Display, priority: Priority) -> timedelta:
    """Read a clock without date or seconds. One minute's difference is no drift."""
    request = Request(display.set_id, _DATE, "ff ff ff", Kind.READ, _THREE_BYTES)
    try:
        answer = await display.ask(request, priority)
    except RefusedError:  # no manual page shows whether the read is one byte or three
        answer = await display.ask(replace(request, data="ff"), priority)
    day, hour, minute = bytes.fromhex(answer.payload)
    if day > 6 or hour > 23 or minute > 59:
        raise RefusedError
    now = display.options.now()
    ahead = timedelta(
        days=day - now.weekday(), hours=hour - now.hour, minutes=minute - now.minute
    )
    ahead = (ahead + _WEEK / 2) % _WEEK - _WEEK / 2
    return ahead if abs(ahead) > _MINUTE else timedelta()


async def sync(display: Display) -> None:
    """Set the clock to the local time."""
    await change([display], lambda: _sync(display), needs="clock")


async def _sync(display: Display) -> None:
    if display.require("clock", Clock).has_date:
        await _write_date(display)
    else:
        now = display.options.now()
        await display.ask(
            Request.write(display.set_id, _DATE, now.weekday(), now.hour, now.minute)
        )
    await read_drift(display)


async def _write_date(display: Display) -> None:
    date = None
    while (today := display.options.now().date()) != date:  # again, if midnight passed
        date = today
        if date.year not in YEARS:
            raise InvalidInputError("year_out_of_range", year=date.year)
        year = date.year - EPOCH
        await display.ask(
            Request.write(display.set_id, _DATE, year, date.month, date.day)
        )
        now = display.options.now()
        await display.ask(
            Request.write(display.set_id, _TIME, now.hour, now.minute, now.second)
        )


async def is_set(display: Display, priority: Priority = Priority.ACTION) -> bool:
    """Whether the clock shows a time."""
    try:
        await read_drift(display, priority)
    except NoReplyError, RefusedError:
        return False
    return True


async def ensure_set(display: Display) -> bool:
    """Set the clock if it is unset, as timers need. Return whether it was unset."""
    if unset := not await is_set(display):
        await sync(display)
    return unset


async def correct(display: Display) -> None:
    """Read the clock, and set it if it is unset or wrong."""
    with suppress(RefusedError):
        if abs(await read_drift(display)) <= TOLERATED_DRIFT:
            return
    await sync(display)


class ClockKeeper:
    """Sets a clock whenever it is found unset or wrong."""

    def __init__(self, display: Display) -> None:
        """Keep one display's clock."""
        self._display = display
        self._utc_offset = display.options.now().utcoffset()
        self._next_try = 0.0

    def check(self) -> None:
        """Act on the last reading of the clock. Cheap enough for every poll."""
        display, now = self._display, asyncio.get_running_loop().time()
        if (offset := display.options.now().utcoffset()) != self._utc_offset:
            self._utc_offset, self._next_try = offset, 0.0
            display.read_again("clock_drift")
        drift = display.values.get("clock_drift")
        wrong = isinstance(drift, int) and abs(drift) > TOLERATED_DRIFT
        unset = "clock_drift" in display.refused
        can_answer = (
            display.power.status is Status.ON and "source" not in display.refused
        )
        if (wrong or unset) and can_answer and now >= self._next_try:
            self._next_try = now + SYNC_PAUSE
            display.line.tasks.spawn(self._correct())

    async def _correct(self) -> None:
        try:
            await correct(self._display)  # the last reading may be from before standby
        except LgError as err:
            _LOGGER.debug("Could not set the clock of %s: %s", self._display.name, err)


async def set_daylight_saving(
    display: Display, rules: tuple[Changeover, Changeover] | None
) -> None:
    """Give the display its start and end of daylight saving, or switch that off."""
    await change(
        [display], lambda: _write_rules(display, rules), needs="daylight_saving"
    )


async def _write_rules(
    display: Display, rules: tuple[Changeover, Changeover] | None
) -> None:
    address = display.require("daylight_saving", Command).address
    await ensure_set(display)
    if not rules:
        await display.ask(Request.write(display.set_id, f"{address} 00", *[0xFF] * 4))
    for part, rule in enumerate(rules or (), 1):
        day = DAYLIGHT_SAVING_DAYS.index(rule.weekday)
        data = (rule.month, rule.week, day, rule.hour)
        await display.ask(Request.write(display.set_id, f"{address} {part:02x}", *data))
    display.read_again("clock_drift")
