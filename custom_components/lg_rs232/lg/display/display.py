"""One display: its profile, and typed reads and writes."""

import asyncio
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import override

from ..errors import (
    InvalidInputError,
    LgError,
    NoReplyError,
    RefusedError,
    TryLaterError,
)
from ..frames import Kind, Request
from ..line.address import public_name
from ..line.jobs import Answer, Priority
from ..line.line import Line
from ..profiles import PROFILES
from ..profiles.common import IN_EVERY_DIALECT
from ..profiles.profile import Profile
from ..profiles.settings import Range, Setting, Tier, Toggle, Trigger, Value, Writable
from ..profiles.sources import SourceList
from . import detection
from .options import DisplayOptions
from .pending_writes import PendingWrites
from .power import Power
from .power_command import QUICK_PATIENCE
from .reachability import Reachability
from .timetable import SWITCHES, Timetable
from .values import Values

FRESH_FOR = 3.0  # a step does not start from an older value
TRY_LATER_PAUSES = (0.5, 1.0, 2.0, 3.0)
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


class Display(Values):
    """One Set ID on a line. Until it has a profile, it has what all dialects share."""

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
        self.power = Power(line, set_id, options, self.notify)
        self.timetable: Timetable | None = None
        self.editing = asyncio.Lock()  # held through changes of several steps
        self.pending = PendingWrites()
        self.detects_profile = True  # unless the user has chosen one
        self.needs_detection = False
        self.held_back: Collection[str] = ()  # rows that wait for the detection
        self._detection: asyncio.Task[None] | None = None
        self._reachability = Reachability(line, self.power, self._on_line_change)
        self._clock = asyncio.get_running_loop().time
        self._fresh_until: dict[str, float] = {}
        self._writes: Counter[str] = Counter()
        self._use_rows({row.key: row for row in IN_EVERY_DIALECT})
        line.set_ids.add(set_id)

    @property
    def reachable(self) -> bool:
        """Whether the line is up, or the display may be turned on without it."""
        return self._reachability.reachable

    def use_profile(self, profile: Profile) -> None:
        """Take on a dialect. Values that another one has decoded are dropped."""
        before, self.profile = self.settings, profile
        self.sources = SourceList(
            profile.sources, self.options.sources, profile.other_sources.values()
        )
        self.timetable = None
        self._use_rows(dict(profile.settings))
        self.forget(key for key, row in before.items() if self.settings.get(key) != row)
        # A display that reports nothing cannot show what it has.
        rows = self.settings.values() if self.options.assumed_state else ()
        self.add_features(row.key for row in rows if isinstance(row, Writable))

    def detect_again(self) -> None:
        """Have the profile detected. What a wrong one could do harm with waits."""
        if self.detects_profile:
            self.needs_detection = True
            if self.profile:
                self.held_back = detection.HELD_BACK.get(self.profile.name, ())

    async def detect(self, priority: Priority) -> None:
        """Find the profile, if the display can be asked now."""
        name = await detection.detect(self.line, self.set_id, priority)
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
            err.details.setdefault("port", public_name(self.line.link.device))
            raise

    def require_profile(self) -> Profile:
        """Return the profile, or raise if it is not known yet."""
        if not self.profile:
            raise InvalidInputError("profile_unknown")
        return self.profile

    def require[S: Setting](self, key: str, kind: type[S]) -> S:
        """Return a row of the profile, or raise if the display lacks the feature."""
        if not isinstance(setting := self.settings.get(key), kind):
            label, feature = self.require_profile().label, key.replace("_", " ")
            raise InvalidInputError("unsupported", feature=feature, profile=label)
        return setting

    async def ask(
        self,
        request: Request,
        priority: Priority = Priority.ACTION,
        *,
        tries: int = 3,
        is_wanted: Callable[[], bool] = lambda: True,
    ) -> Answer:
        """Send a request, and raise unless the display says OK.

        If it says to try later, an action does, for as long as it `is_wanted`.
        """
        for pause in TRY_LATER_PAUSES if priority is Priority.ACTION else ():
            with suppress(TryLaterError):
                return await self._ask_once(request, priority, tries)
            await asyncio.sleep(pause)
            if not is_wanted():
                raise TryLaterError
        return await self._ask_once(request, priority, tries)

    async def send(self, request: Request) -> Answer:
        """Send one request once the display listens."""
        await self.power.listening()
        return await self.ask(request)

    async def read(
        self, key: str, priority: Priority = Priority.ACTION, *, tries: int = 3
    ) -> Value | None:
        """Read a setting. If models differ on its command, keep the one that works."""
        setting = self.require(key, Setting)
        try:
            await self._read_row(setting, priority, tries)
        except (NoReplyError, RefusedError) as err:
            if key in self.values or not (other := setting.alternative()):
                raise
            try:
                await self._read_row(other, priority, tries)
            except NoReplyError, RefusedError:
                raise err from None
            self.settings[key] = other
        return self.values.get(key)

    async def check_attentive(self, priority: Priority = Priority.ACTION) -> None:
        """Raise if the display is busy, so that other refusals can be believed."""
        try:
            await self.read("source", priority)
        except NoReplyError, RefusedError:
            if "source" in self.features:
                raise
            await self.read("screen_off", priority)  # some sets never tell the source

    async def write(self, key: str, value: object) -> None:
        """Set a value. What the display acknowledges becomes the state."""
        if self.profile:
            self.require(key, Writable).encode(value)  # no need to wait for that error
        with self.pending.making(key, value) as is_newest:
            await self.ready_for(key)
            setting = self.require(key, Writable)
            request = setting.write_request(self.set_id, value)
            try:
                answer = await self.ask(request, is_wanted=is_newest)
                if not answer.confirms_write:
                    answer = await self._check_write(setting, answer)
            except BaseException as err:
                self.read_again(key)  # whatever happened, the state may not show it
                if isinstance(err, TryLaterError) and not is_newest():
                    return
                if isinstance(err, RefusedError) and (
                    why := setting.explain_refusal(value)
                ):
                    raise why from err
                raise
        self._writes[setting.address] += 1
        self._take(setting, answer.payload)
        if key == "source":
            self.power.expect_silence()
        elif key in INFLUENTIAL:
            await self._read_refused()

    async def step(self, key: str, change: int) -> None:
        """Move a number by so much, within its range. Quick steps all count."""
        fresh = self.options.assumed_state or self._clock() < self._fresh_until.get(
            key, 0
        )
        if self.pending.get(key, self.current(key) if fresh else None) is None:
            if self.options.assumed_state:
                raise InvalidInputError("step_from_unknown")
            await self.ready_for(key)
            await self.read(key)
        if (value := self.after_step(key, change)) is None:
            raise LgError("unreadable_reply")
        await self.write(key, value)

    def after_step(self, key: str, change: int) -> int | None:
        """Return where a step would take a number, if its value is known."""
        if not isinstance(value := self.expected(key), int):
            return None
        setting = self.require(key, Range)
        return min(max(value + change, setting.low), setting.high)

    async def select_source(self, name: str) -> None:
        """Switch input. Where models differ on a socket's code, try each in turn."""
        with self.pending.making("source name", name) as is_newest:
            if not self.profile or "source" in self.held_back:
                await self.ready_for("source")
            *others, last = self.sources.codes_for(self.sources.find(name))
            for code in others:
                with suppress(RefusedError):
                    return await self.write("source", code)
                if not is_newest():
                    return None
            return await self.write("source", last)

    async def trigger(self, key: str) -> None:
        """Fire a command that has no value."""
        await self.ready_for(key)
        await self.ask(self.require(key, Trigger).request(self.set_id))
        if key == "restart":
            self.power.expect_start_up()
        self.read_settings_again()

    def distrust_values(self) -> None:
        """Take in that anything may have changed, as after a key."""
        self._fresh_until.clear()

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
        if key in SWITCHES.values():
            if self.timetable:
                self.timetable = self.timetable.with_switch(key, value)
            if not first:
                self.read_again("timers")
        if not first and key in INFLUENTIAL:
            self.read_settings_again(but=key)

    def _on_line_change(self) -> None:
        if self.line.link.outage:
            self.notify()
        else:
            self.read_settings_again()

    def _use_rows(self, rows: dict[str, Setting]) -> None:
        self.settings = rows
        if self.options.reversed_mute:
            mute = self.require("mute", Toggle)
            rows["mute"] = replace(mute, on=(mute.off,), off=mute.on[0])

    async def _detect_now(self) -> None:
        if self.needs_detection and self.power.on:
            if not self._detection or self._detection.done():
                self._detection = self.line.tasks.spawn(self.detect(Priority.ACTION))
            await self.line.tasks.join(self._detection)

    async def _ask_once(
        self, request: Request, priority: Priority, tries: int
    ) -> Answer:
        if self.options.unpadded_data:
            request = request.unpadded()
        if self.options.assumed_state:
            return await self._send_unconfirmed(request, priority)
        answer = await self.line.ask(request, priority, tries=tries)
        if answer.reply.ok:
            return answer
        code = self.profile.try_later_code if self.profile else None
        if code is not None and answer.reply.data.lstrip("0") == f"{code:x}":
            raise TryLaterError
        raise RefusedError

    async def _send_unconfirmed(self, request: Request, priority: Priority) -> Answer:
        """Send to a display that reports nothing. Anything but NG counts as done."""
        if request.kind is Kind.READ:
            raise InvalidInputError("reports_nothing")
        with suppress(NoReplyError):
            answer = await self.line.ask(
                request, priority, tries=1, silent=True, patience=QUICK_PATIENCE
            )
            if not answer.reply.ok:
                raise RefusedError
        return Answer(request, request.echo(), sure=True)

    async def _read_row(self, setting: Setting, priority: Priority, tries: int) -> None:
        writes = self._writes[setting.address]
        request = setting.read_request(self.set_id)
        answer = await self.ask(request, priority, tries=tries)
        if writes == self._writes[setting.address]:  # else a write has overtaken it
            self._take(setting, answer.payload)

    async def _check_write(self, setting: Writable, ack: Answer) -> Answer:
        """Read back after an acknowledgement that was no echo, such as a limit."""
        if not setting.tier:  # it has no safe read
            raise NoReplyError("not_confirmed")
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
            if isinstance(row := self.settings.get(key), Writable) and row.tier:
                with suppress(LgError):
                    await self.read(key, tries=1)

    def _take(self, setting: Setting, data: str) -> None:
        self._fresh_until[setting.key] = self._clock() + FRESH_FOR
        self.record(setting.key, setting.decode(data))
        for row in list(self.settings.values()):
            if row.address == setting.address and row.tier and row.key != setting.key:
                self.record(row.key, row.decode(data))
