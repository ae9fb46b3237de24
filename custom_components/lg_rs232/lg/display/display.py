"""One display: typed reads and writes, and what it last said."""

import asyncio
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import override

from ..errors import InvalidInputError, LgError, NoReplyError, RefusedError
from ..frames import Kind, Request
from ..line.jobs import Answer, Priority
from ..line.line import Line
from ..profiles import PROFILES
from ..profiles.keys import MAX_PRESSES, key_code
from ..profiles.profile import Profile
from ..profiles.settings import (
    Command,
    Range,
    Setting,
    Tier,
    Toggle,
    Trigger,
    Value,
    Writable,
)
from ..profiles.sources import SourceEdits, SourceList
from .detection import detect
from .pending_writes import PendingWrites
from .power import Power
from .timetable import Timetable
from .values import Values
from .wake import Waker

FRESH_FOR = 3.0  # a step does not start from an older value
# A change to one of these changes other settings, or whether they are allowed.
INFLUENTIAL = frozenset(
    {
        "source",
        "picture_mode",
        "energy_saving",
        "sound_mode",
        "speakers",
        "audio_output",
        "tile_layout",
        "pip_mode",
        "screen_check",
        "brightness_scheduling",
    }
)


@dataclass(frozen=True, kw_only=True)
class DisplayOptions:
    """What no read can reveal."""

    reversed_mute: bool = False
    assumed_state: bool = False  # it obeys, but reports nothing
    unpadded_data: bool = False
    poll_power_only: bool = False
    power_from_key_lock: bool = False  # its power read always says off
    sources: SourceEdits = field(default_factory=SourceEdits)
    waker: Waker | None = None
    now: Callable[[], datetime] = datetime.now


class Display(Values):
    """One Set ID on a line. Until it has a profile, it offers power only."""

    def __init__(
        self, line: Line, set_id: int, name: str, options: DisplayOptions
    ) -> None:
        """Start with nothing known."""
        super().__init__()
        self.line = line
        self.set_id = set_id
        self.name = name
        self.options = options
        self.profile: Profile | None = None
        self.settings: dict[str, Setting] = {}
        self.sources = SourceList((), options.sources)
        self.power = Power(line, set_id, options.waker, self.notify)
        self.timetable: Timetable | None = None
        self.editing = asyncio.Lock()  # held through changes of several steps
        self.pending = PendingWrites()
        self.needs_detection = False
        self.held_back: Collection[str] = ()  # rows that wait for the detection
        self._detection: asyncio.Task[None] | None = None
        line.set_ids.add(set_id)
        self._clock = asyncio.get_running_loop().time
        self._fresh_until: dict[str, float] = {}
        self._writes: Counter[str] = Counter()

    @property
    def reachable(self) -> bool:
        """Whether the line is up, or the display can be woken without it."""
        return not self.line.link.outage or self.power.waker is not None

    def use_profile(self, profile: Profile) -> None:
        """Take on a dialect."""
        self.profile = profile
        self.settings = dict(profile.settings)
        self.sources = SourceList(profile.sources, self.options.sources)
        if self.options.reversed_mute:
            mute = self.require("mute", Toggle)
            self.settings["mute"] = replace(mute, on=(mute.off,), off=mute.on[0])
        self.add_features(())

    async def detect(self, priority: Priority) -> None:
        """Find the profile, if the display can be asked now."""
        name = await detect(self.line, self.set_id, priority)
        if name and self.needs_detection:
            self.needs_detection, self.held_back = False, ()
            if self.profile is not PROFILES[name]:
                self.use_profile(PROFILES[name])
            self.notify()

    async def identified(self) -> Profile:
        """Wait out any start-up, detect the profile if need be, and return it."""
        await self.power.listening()
        if not self.profile:
            await self._detect_now()
        return self.require_profile()

    async def ready_for(self, key: str) -> None:
        """Wait until a row of the profile can be used, or raise if it cannot."""
        if self.profile and key not in self.held_back:
            self.require(key, Setting)  # no need to wait for that error
        await self.power.listening()
        if key in self.held_back or not (self.profile or key in self.features):
            await self._detect_now()
        if key in self.held_back:
            raise InvalidInputError("profile_in_doubt")
        self.require(key, Setting)

    async def _detect_now(self) -> None:
        if self.needs_detection and self.power.on:
            if not self._detection or self._detection.done():
                self._detection = self.line.tasks.spawn(self.detect(Priority.ACTION))
            await self.line.tasks.join(self._detection)

    def expected(self, key: str) -> object:
        """Return what a setting will be once the calls under way have ended."""
        return self.pending.get(key, self.current(key))

    @contextmanager
    def named_in_errors(self) -> Iterator[None]:
        """Say which display an error is about, in an action on several."""
        try:
            yield
        except LgError as err:
            err.details.setdefault("display", self.name)
            raise

    def require_profile(self) -> Profile:
        """Return the profile, or raise if it is not known yet."""
        if not self.profile:
            raise InvalidInputError("profile_unknown")
        return self.profile

    def require[S: Setting](self, key: str, kind: type[S]) -> S:
        """Return a row of the profile, or raise if the display lacks the feature."""
        profile = self.require_profile()
        if not isinstance(setting := self.settings.get(key), kind):
            feature = key.replace("_", " ")
            raise InvalidInputError(
                "unsupported", feature=feature, profile=profile.label
            )
        return setting

    async def ask(
        self, request: Request, priority: Priority = Priority.ACTION, *, tries: int = 3
    ) -> Answer:
        """Send a request, and raise unless the display says OK."""
        answer = await self.line.ask(request, priority, tries=tries)
        if not answer.reply.ok:
            raise RefusedError
        return answer

    async def read(
        self, key: str, priority: Priority = Priority.ACTION, *, tries: int = 3
    ) -> Value | None:
        """Read a setting."""
        setting = self.require(key, Setting)
        writes = self._writes[setting.address]
        request = setting.read_request(self.set_id)
        answer = await self.ask(request, priority, tries=tries)
        if writes == self._writes[setting.address]:  # else a write has overtaken it
            self._take(setting, answer.payload)
        return self.values.get(key)

    async def check_attentive(self, priority: Priority = Priority.ACTION) -> None:
        """Raise if the display is busy, so that other refusals can be believed."""
        await self.read("source", priority)

    async def write(self, key: str, value: object) -> None:
        """Set a value. What the display acknowledges becomes the state."""
        setting = self.require(key, Writable)
        request = setting.write_request(self.set_id, value)
        with self.pending.making(key, value):
            await self.power.listening()
            try:
                answer = await self.ask(request)
                if not answer.confirms_write:
                    answer = await self._check_write(setting, answer)
            except BaseException:
                self.read_again(key)  # whatever happened, the state may not show it
                raise
        self._writes[setting.address] += 1
        self._take(setting, answer.payload)
        # A change of source may leave the display deaf for a while.
        if key in INFLUENTIAL and key != "source":
            await self._read_refused()

    async def step(self, key: str, change: int) -> None:
        """Move a number by so much, within its range. Quick steps all count."""
        setting = self.require(key, Range)
        fresh = self._clock() < self._fresh_until.get(key, 0)
        if self.pending.get(key, self.current(key) if fresh else None) is None:
            await self.power.listening()
            await self.read(key)
        if not isinstance(value := self.expected(key), int):
            raise LgError("unreadable_reply")
        await self.write(key, min(max(value + change, setting.low), setting.high))

    async def select_source(self, name: str) -> None:
        """Switch input. Where models differ on a socket's code, try each in turn."""
        self.require_profile()
        *others, last = self.sources.codes_for(self.sources.find(name))
        for code in others:
            try:
                return await self.write("source", code)
            except RefusedError:
                continue
        return await self.write("source", last)

    async def trigger(self, key: str) -> None:
        """Fire a command that has no value."""
        await self.send(self.require(key, Trigger).request(self.set_id))
        if key == "restart":
            self.power.expect_start_up()
        self.read_settings_again()

    async def send(self, request: Request) -> Answer:
        """Send one request once the display listens."""
        await self.power.listening()
        return await self.ask(request)

    def key_codes(self, names: Sequence[str], repeat: int) -> list[int]:
        """Return the code of every press, or raise if any key is unknown."""
        self.require("remote", Command)
        codes = [key_code(self.require_profile().keys, name) for name in names]
        if len(codes) * repeat > MAX_PRESSES:
            raise InvalidInputError("too_many_keys", limit=MAX_PRESSES)
        return codes * repeat

    async def press(
        self, names: Sequence[str], repeat: int = 1, delay: float = 0
    ) -> None:
        """Press keys, after checking them all. Works in standby, for the power keys."""
        for position, code in enumerate(self.key_codes(names, repeat)):
            if position and delay:
                await asyncio.sleep(delay)
            await self._press(code)

    def read_settings_again(self, but: str | None = None) -> None:
        """Have the settings read again, and whatever was refused."""
        keys = {key for key, row in self.settings.items() if row.tier is Tier.SETTINGS}
        self.read_again(*(keys | self.refused) - {but})

    @override
    def _on_new_value(self, key: str, value: Value | None, *, first: bool) -> None:
        if key == "source" and isinstance(value, int):
            self.sources.note(value)
        if key == "power_on_delay" and isinstance(value, int):
            self.power.delay = value
        if not first and key in ("on_timers", "off_timers"):
            self.read_again("timers")
        if not first and key in INFLUENTIAL:
            self.read_settings_again(but=key)

    async def _press(self, code: int) -> None:
        address = self.require("remote", Command).address
        await self.power.started()
        keys, off = self.require_profile().keys, self.power.on is False
        wakes = code == keys.get("power_on") or (off and code == keys.get("power"))
        try:
            await self.ask(Request.write(self.set_id, address, code, kind=Kind.EVENT))
        except RefusedError as err:
            if off:
                raise InvalidInputError("display_off") from err
            raise
        self._fresh_until.clear()  # a key can change anything
        if wakes:
            self.power.expect_start_up()

    async def _check_write(self, setting: Writable, ack: Answer) -> Answer:
        """Read back after an acknowledgement that was no echo, such as a limit."""
        try:
            answer = await self.ask(setting.read_request(self.set_id))
        except (NoReplyError, RefusedError) as err:
            raise NoReplyError("not_confirmed") from err
        expected = (int(ack.payload, 16), int(ack.request.data, 16))
        if int(answer.payload, 16) not in expected:
            raise NoReplyError("not_confirmed")
        return answer

    async def _read_refused(self) -> None:
        """Find what a change has unlocked, before a script's next step needs it."""
        for key in sorted(self.refused & self.features):
            if isinstance(self.settings[key], Writable):
                with suppress(LgError):
                    await self.read(key, tries=1)

    def _take(self, setting: Setting, data: str) -> None:
        self._fresh_until[setting.key] = self._clock() + FRESH_FOR
        for row in self.settings.values():
            if row.address == setting.address and row.tier:
                self.record(row.key, row.decode(data))
