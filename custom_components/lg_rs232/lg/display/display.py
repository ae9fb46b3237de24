"""One display: its profile, and typed reads and writes."""

import asyncio
from collections.abc import Collection, Iterable
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from typing import Protocol, override

from ..errors import (
    InvalidInputError,
    LgError,
    NoReplyError,
    RefusedError,
    TryLaterError,
    details_in_errors,
)
from ..frames import Request
from ..line.address import is_lan_port, public_name
from ..line.jobs import Answer, Priority
from ..line.line import Line
from ..profiles import PROFILES
from ..profiles.common import IN_EVERY_DIALECT
from ..profiles.profile import Profile
from ..profiles.settings import Range, Setting, Tier, Toggle, Trigger, Value, Writable
from ..profiles.sources import SourceList
from .detector import Detector
from .learnt import LASTING_VALUES, QUIRKS, Learnt, quirks_of
from .options import DisplayOptions
from .power import Power
from .power_assumed import AssumedPower
from .power_evidence import Evidence
from .power_reported import ReportedPower
from .power_requests import PowerReader
from .reachability import Reachability
from .requests import Requests, if_offered
from .timetable import SWITCHES, Timetable
from .values import Values
from .writes import Writes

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


class Watcher(Protocol):
    """Whatever keeps a display's values fresh: its poller, if it has one."""

    def read_soon(self, keys: Iterable[str]) -> None:
        """Bring forward the reads of values that may have changed."""

    def start_over(self) -> None:
        """Read everything again, after standby, an outage or a new profile."""


class Display(Values):
    """One Set ID on a line. Until it has a profile, it has what all dialects share."""

    def __init__(
        self,
        line: Line,
        set_id: int,
        name: str,
        options: DisplayOptions,
        learnt: Learnt | None = None,
    ) -> None:
        """Start from the options, and from what was `learnt` before, if anything."""
        super().__init__()
        self.line = line
        self.set_id = set_id
        self.name = name
        self.options = options
        self.profile: Profile | None = None
        self.settings: dict[str, Setting] = {}
        self.sources = SourceList((), options.sources)
        self.timetable: Timetable | None = None
        self.editing = asyncio.Lock()  # held through changes of several steps
        self.writes = Writes()
        self.watcher: Watcher | None = None
        self.requests = Requests(line, set_id, options)
        self.detector = Detector(self.requests, learnt, self._on_detected)
        self.power = self._create_power(learnt)
        self._reachability = Reachability(line, self.power, self._on_line_change)
        self._clock = asyncio.get_running_loop().time
        self._fresh_until: dict[str, float] = {}
        self._use_rows({row.key: row for row in IN_EVERY_DIALECT})
        line.set_ids.add(set_id)
        # A profile that only a newer release knows is as good as none.
        if profile := options.profile or PROFILES.get(
            self.detector.result.profile or ""
        ):
            self._use_profile(profile)
        else:
            self.detector.schedule()
        if learnt and learnt["profile"] == (profile.name if profile else None):
            self._restore(learnt)

    @property
    def reachable(self) -> bool:
        """Whether the line is up, or the display may be turned on without it."""
        return self._reachability.reachable

    @property
    def outage(self) -> str | None:
        """Why the line is down, unless standby may have closed the display's port."""
        may_be_standby = self.power.evidence.port_closes_in_standby
        return None if may_be_standby else self.line.link.outage

    @property
    def held_back(self) -> Collection[str]:
        """The settings that are blocked until the profile has been detected again."""
        return self.detector.held_back

    @property
    def profile_label(self) -> str | None:
        """The profile in words, which say so if it is only a guess."""
        if not self.profile:
            return None
        return self.profile.label + " (best guess)" * self.detector.is_guess

    @property
    def learnt(self) -> Learnt:
        """All that is worth knowing about the display at the next start."""
        assumed, profile = self.options.assumed_state, self.profile
        detected, set_id, version = self.detector.result
        kept = self.values if assumed else LASTING_VALUES
        learnt = Learnt(
            detected=detected,
            detected_at_set_id=set_id,
            detection_version=version,
            quirks=[name for name in QUIRKS if getattr(self.power.evidence, name)],
            profile=profile.name if profile else None,
            # What is merely assumed must not outlast that option.
            features=[] if assumed else sorted(self.features),
            values={key: self.values[key] for key in kept if key in self.values},
            source_codes=dict(self.sources.reported),
            commands={
                key: row.address
                for key, row in self.settings.items()
                if row.other_address and profile and row != profile.settings[key]
            },
            timetable=self.timetable.to_stored() if self.timetable else None,
        )
        if assumed and self.power.on is not None:
            learnt["assumed_on"] = self.power.on
        return learnt

    async def detect_if_needed(self) -> None:
        """Detect the profile now, if it is due and the display is on."""
        if self.detector.needed and self.power.on:
            await self.line.tasks.join(self.detector.start(Priority.ACTION))

    async def identified(self) -> Profile:
        """Wait for any start-up, detect the profile if need be, and return it."""
        await self.power.wait_until_listening()
        if not self.profile:
            await self.detect_if_needed()
        return self.require_profile()

    async def ready_for(self, key: str) -> None:
        """Wait until a row of the profile can be used, or raise if it cannot."""
        if self.profile and key not in self.held_back:
            self.require(key, Setting)  # fail before waiting
        await self.power.wait_until_listening()
        if key in self.held_back or not (self.profile or key in self.features):
            await self.detect_if_needed()
        if key in self.held_back:
            raise InvalidInputError("profile_in_doubt")
        self.require(key, Setting)

    def expected(self, key: str) -> object:
        """Return the value that a setting will have after the calls under way."""
        return self.writes.get(key, self.current(key))

    def named_in_errors(self) -> AbstractContextManager[None]:
        """Say which display and port an error from the block is about."""
        port = public_name(self.line.link.device)
        return details_in_errors(display=self.name, port=port)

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
        self, request: Request, priority: Priority = Priority.ACTION, *, tries: int = 3
    ) -> Answer:
        """Send a request, and raise unless the display says OK."""
        return await self.requests.ask(request, priority, tries=tries)

    async def send(self, request: Request) -> Answer:
        """Send one request once the display listens."""
        await self.power.wait_until_listening()
        return await self.ask(request)

    async def read(
        self, key: str, priority: Priority = Priority.ACTION, *, tries: int = 3
    ) -> Value | None:
        """Read a setting. If models differ on its command, keep the one that works."""
        setting = self.require(key, Setting)
        try:
            return await self._read_row(setting, priority, tries)
        except (NoReplyError, RefusedError) as err:
            if key in self.values or not (other := setting.alternative()):
                raise
            try:
                return await self._read_row(other, priority, tries)
            except NoReplyError, RefusedError:
                raise err from None

    async def ask_if_offered(
        self, request: Request, priority: Priority = Priority.ACTION
    ) -> Answer | None:
        """Make a read that the display may lack. Return None if it refuses."""
        return await if_offered(
            lambda: self.ask(request, priority, tries=2),
            lambda: self.check_attentive(priority),
        )

    async def read_if_offered(
        self, key: str, priority: Priority = Priority.ACTION
    ) -> Value | None:
        """Read a setting that the display may lack. Return None if it refuses."""
        known_to_lack = key in self.refused and key not in self.features

        async def read() -> tuple[Value | None]:
            return (await self.read(key, priority, tries=1 if known_to_lack else 2),)

        if answered := await if_offered(read, lambda: self.check_attentive(priority)):
            return answered[0]
        self.line.give_up_on(self.require(key, Setting).read_request(self.set_id))
        self.record_refusal(key)
        return None

    async def check_attentive(self, priority: Priority = Priority.ACTION) -> None:
        """Raise unless an ordinary read works. A busy display refuses everything."""
        try:
            await self.read("source", priority)
        except NoReplyError, RefusedError:
            if "source" in self.features:
                raise
            await self.read("screen_off", priority)  # some sets never tell the source

    async def write(self, key: str, value: object) -> None:
        """Set a value. What the display acknowledges becomes the state."""
        if self.profile:
            self.require(key, Writable).encode(value)  # fail before waiting
        with self.writes.making(key, value) as is_newest:
            await self.ready_for(key)
            setting = self.require(key, Writable)
            request = setting.write_request(self.set_id, value)
            try:
                answer = await self.requests.ask(
                    request, Priority.ACTION, is_wanted=is_newest
                )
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
        written = setting.decode(answer.payload)
        self.writes.record(setting, before=self.values.get(key), written=written)
        self._record_reply(setting, answer.payload)
        if key == "source":
            self.power.expect_silence()
        elif key in INFLUENTIAL:
            await self._read_refused()

    async def step(self, key: str, change: int) -> None:
        """Change a number by a step, within its range. Quick steps add up."""
        fresh = self.options.assumed_state or self._clock() < self._fresh_until.get(
            key, 0
        )
        if self.writes.get(key, self.current(key) if fresh else None) is None:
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
        with self.writes.making("source name", name) as is_newest:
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
        """Record that any value may have changed, as after a key press."""
        self._fresh_until.clear()
        self.writes.end_lag()

    def read_again(self, *keys: str) -> None:
        """Have these settings read soon, because they may have changed."""
        if self.watcher:
            self.watcher.read_soon(keys)

    def read_settings_again(self, but: str | None = None) -> None:
        """Have the settings read again, and whatever was refused."""
        keys = {key for key, row in self.settings.items() if row.tier is Tier.SETTINGS}
        self.read_again(*(keys | self.refused) - {but})

    @override
    def _on_new_value(
        self, key: str, before: Value | None, value: Value | None, *, first: bool
    ) -> None:
        if key == "source" and isinstance(value, int):
            self.sources.note(value)
            self.detector.check_source(value)
        if key == "serial_number" and value and before not in (None, value):
            self.detector.schedule()  # the panel has been replaced
        if key == "power_on_delay" and isinstance(value, int):
            self.power.delay = value
        if key in SWITCHES.values():
            if self.timetable:
                self.timetable = self.timetable.with_switch(key, value)
                self.notify("timers")
            if not first:
                self.read_again("timers")
        if not first and key in INFLUENTIAL:
            self.read_settings_again(but=key)

    def _on_line_change(self) -> None:
        if self.watcher and not self.line.link.outage:
            self.watcher.start_over()  # even the panel may have been replaced meanwhile
        self.notify()

    def _on_standby(self) -> None:
        self.record_standby()
        self.distrust_values()
        self.detector.stop_background()
        if self.watcher:
            self.watcher.start_over()

    def _on_detected(self, name: str) -> None:
        if self.profile is not PROFILES[name]:
            self._use_profile(PROFILES[name])
            if self.watcher:
                self.watcher.start_over()
        self.notify()

    def _create_power(self, learnt: Learnt | None) -> Power:
        options = self.options
        own_port = options.waker is not None or is_lan_port(self.line.link.device)
        evidence = Evidence(port_closes_in_standby=own_port, **quirks_of(learnt))
        if options.assumed_state:
            on = learnt.get("assumed_on") if learnt else None
            return AssumedPower(self.requests, evidence, self.notify, on=on)
        reader = PowerReader(
            self.line, self.set_id, evidence, by_key_lock=options.power_from_key_lock
        )
        return ReportedPower(reader, options, self.notify, self._on_standby)

    def _use_profile(self, profile: Profile) -> None:
        """Switch to a dialect, and drop the values that another one has decoded."""
        before, self.profile = self.settings, profile
        self.requests.try_later_code = profile.try_later_code
        self.sources = SourceList(
            profile.sources, self.options.sources, profile.other_sources.values()
        )
        self.timetable = None
        self._use_rows(dict(profile.settings))
        self.forget(key for key, row in before.items() if self.settings.get(key) != row)
        # A display that reports nothing cannot show what it has.
        rows = self.settings.values() if self.options.assumed_state else ()
        self.add_features(row.key for row in rows if isinstance(row, Writable))

    def _restore(self, learnt: Learnt) -> None:
        self.add_features(learnt["features"])
        self.sources.reported.update(learnt["source_codes"])
        for key, address in learnt.get("commands", {}).items():
            other = self.settings[key].alternative() if key in self.settings else None
            if other and other.address == address:
                self.settings[key] = other
        for key, value in learnt["values"].items():
            if self.options.assumed_state or key in LASTING_VALUES:
                self.record(key, value)
        if stored := learnt["timetable"]:
            self.timetable = Timetable.from_stored(stored)

    def _use_rows(self, rows: dict[str, Setting]) -> None:
        self.settings = rows
        if self.options.reversed_mute:
            mute = self.require("mute", Toggle)
            rows["mute"] = replace(mute, on=(mute.off,), off=mute.on[0])

    async def _read_row(
        self, setting: Setting, priority: Priority, tries: int
    ) -> Value | None:
        """Return what the display says, and record it unless that is outdated."""
        key, last_write = setting.key, self.writes.last(setting)
        answer = await self.ask(
            setting.read_request(self.set_id), priority, tries=tries
        )
        if (
            self.writes.last(setting) is not last_write
        ):  # a write has overtaken the read
            return self.values.get(key)
        value = setting.decode(answer.payload)
        if setting.other_address:
            self.settings[key] = setting  # this model's command is now known
        if self.writes.is_lagging(setting, value):
            self.read_again(key)
        else:
            self._record_reply(setting, answer.payload)
        return value

    async def _check_write(self, setting: Writable, ack: Answer) -> Answer:
        """Read back after an acknowledgement with another value, such as a limit."""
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
        """Read the refused settings now, since the change may have unlocked them."""
        for key in sorted(self.refused & self.features):
            if isinstance(row := self.settings.get(key), Writable) and row.tier:
                with suppress(LgError):
                    await self.read(key, tries=1)

    def _record_reply(self, setting: Setting, data: str) -> None:
        self._fresh_until[setting.key] = self._clock() + FRESH_FOR
        self.record(setting.key, setting.decode(data))
        for row in list(self.settings.values()):
            if row.address == setting.address and row.tier and row.key != setting.key:
                self.record(row.key, row.decode(data))
