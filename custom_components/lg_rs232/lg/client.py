"""The library's public interface: a line and its displays, with nothing polled."""

from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager, suppress
import os

from .display.display import Display
from .display.options import DisplayOptions
from .display.power_states import Status
from .display.search import search
from .errors import InvalidInputError, NoReplyError, RefusedError, details_in_errors
from .features import clock, keys, timers
from .line.address import parse_device, public_name
from .line.jobs import Priority
from .line.line import DEFAULT_BAUD_RATE, DEFAULT_ID_WIDTH, Line
from .profiles import PROFILES
from .profiles.profile import Profile
from .profiles.settings import Setting, Toggle, Value, Writable
from .text import find_option, nearest, parse_set_ids

_POWER = Toggle("power", "ka")
_KEYS = sorted({_POWER.key}.union(*(profile.settings for profile in PROFILES.values())))


@asynccontextmanager
async def connect(
    port: str | os.PathLike[str],
    baud_rate: int = DEFAULT_BAUD_RATE,
    *,
    id_width: int = DEFAULT_ID_WIDTH,
) -> AsyncIterator[LineClient]:
    """Open a serial port, `host:port` or a serialx URL for the length of the block.

    A change of several steps that is under way is finished before the port closes.
    """
    with details_in_errors(port=os.fspath(port).partition("?")[0].rpartition("@")[2]):
        device = parse_device(os.fspath(port))
    if baud_rate <= 0:
        raise InvalidInputError("bad_baud_rate", value=baud_rate)
    # The line may have displays that the caller does not know of.
    line = Line(device, baud_rate, id_width, allow_broadcast=False)
    line.start()
    try:
        with details_in_errors(port=public_name(device)):
            await line.opened()
        yield LineClient(line)
    finally:
        await line.tasks.changes_ended()
        await line.close()


class LineClient:
    """An open line. Calls may run side by side, and take turns on the wire."""

    def __init__(self, line: Line) -> None:
        """Wrap a line. Use `connect` to get one."""
        self.core = line  # for the command line; not public
        self._displays: dict[int, DisplayClient] = {}

    async def scan(self, set_ids: Iterable[int] | str) -> list[int]:
        """Return the Set IDs that answer, in order. Text such as `1-9` will do too."""
        with details_in_errors(port=public_name(self.core.link.device)):
            return list(await search(self.core, _checked(set_ids)))

    async def display(self, set_id: int, profile: str | None = None) -> DisplayClient:
        """Return a display. Without a `profile`, it is detected when first needed."""
        (set_id,) = _checked([set_id])
        chosen, known = _find_profile(profile), self._displays.get(set_id)
        if not known or chosen not in (None, known.core.options.profile):
            options = DisplayOptions(profile=chosen)
            display = Display(self.core, set_id, f"Display {set_id}", options)
            self._displays[set_id] = DisplayClient(display)
        return self._displays[set_id]


class DisplayClient:
    """One display. A call returns once the display has confirmed it, or raises."""

    def __init__(self, display: Display) -> None:
        """Wrap a display. Use `LineClient.display` to get one."""
        self.core = display  # for the command line; not public

    @property
    def set_id(self) -> int:
        """The display's Set ID."""
        return self.core.set_id

    @property
    def profile(self) -> str | None:
        """The name of the display's profile, once it has been needed."""
        return self.core.profile.name if self.core.profile else None

    async def turn_on(self) -> None:
        """Turn the display on. It may still be starting: later calls wait for that."""
        with self.core.named_in_errors():
            await self.core.power.switch(True)

    async def turn_off(self) -> None:
        """Turn the display off."""
        async with checked_present(self.core):
            await self.core.power.switch(False)

    async def select_source(self, name: str) -> None:
        """Select a source, such as `HDMI 2`."""
        async with checked_present(self.core):
            await self.core.select_source(name)

    async def send_key(self, name: str) -> None:
        """Press a key of the remote control, such as `menu`."""
        async with checked_present(self.core):
            await keys.press(self.core, [name])

    async def get(self, key: str) -> Value | list[str] | None:
        """Read a setting. The result is None for a code that the profile lacks."""
        display, key = self.core, _find_key(key)
        async with checked_present(display):
            if key == _POWER.key:
                return display.power.on
            await self._ready_for(key)
            if key == "timers":
                return [str(timer) for timer in (await timers.get(display)).timers]
            if key == "clock_drift":
                return await clock.read_drift(display)
            if not display.require(key, Setting).tier:
                raise InvalidInputError("not_readable", setting=key)
            value = await display.read(key)
            return display.sources.name_for(value) if key == "source" else value

    async def set(self, key: str, value: object) -> None:
        """Change a setting."""
        display, key = self.core, _find_key(key)
        if key == _POWER.key:
            with display.named_in_errors():
                on = _POWER.encode(value)
            await (self.turn_on() if on else self.turn_off())
        elif key == "source":
            await self.select_source(str(value))
        else:
            async with checked_present(display):
                await self._ready_for(key)
                if not isinstance(display.settings[key], Writable):
                    raise InvalidInputError("not_writable", setting=key)
                await display.write(key, value)

    async def _ready_for(self, key: str) -> None:
        """Skip detection, which can be slow, for a setting that all profiles share."""
        display = self.core
        if not display.profile and key in display.settings.keys() - display.features:
            await display.power.wait_until_listening()
            with suppress(NoReplyError, RefusedError):
                await display.read(key, tries=1)
        await display.ready_for(key)


@asynccontextmanager
async def checked_present(display: Display) -> AsyncIterator[None]:
    """Read the display's power, since nothing polls it, and raise if it is missing."""
    with display.named_in_errors():
        await display.power.poll(Priority.ACTION)
        if display.power.status is Status.MISSING:
            raise NoReplyError("no_reply")
        yield


def _checked(set_ids: Iterable[int] | str) -> list[int]:
    text = set_ids if isinstance(set_ids, str) else ",".join(map(str, set_ids))
    return parse_set_ids(text) if text else []


def _find_profile(name: str | None) -> Profile | None:
    if name is None:
        return None
    if not (found := find_option(name, PROFILES)):
        names = ", ".join(PROFILES)
        raise InvalidInputError("unknown_profile", profile=name, profiles=names)
    return PROFILES[found]


def _find_key(name: str) -> str:
    if key := find_option(name, _KEYS):
        return key
    if similar := nearest(name, _KEYS):
        raise InvalidInputError("mistyped_setting", setting=name, nearest=similar)
    raise InvalidInputError("no_such_setting", setting=name)
