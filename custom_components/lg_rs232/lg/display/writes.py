"""The writes of one display: those under way, and the last that it acknowledged."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ..profiles.settings import Setting, Value
from .power_states import SOURCE_CHANGE_TIME


@dataclass
class Write:
    """An acknowledged write."""

    key: str
    before: Value | None
    written: Value | None
    # Until then, or until a read shows the new value, a read may show the old source.
    may_lag_until: float


class Writes:
    """For each setting, the newest value that is waiting, and the last write."""

    def __init__(self) -> None:
        """Start with none."""
        self._newest: dict[str, list[object]] = {}
        self._last: dict[str, Write] = {}  # by command, which settings can share
        self._clock = asyncio.get_running_loop().time

    def get(self, key: str, otherwise: object) -> object:
        """Return the value that a setting is about to get, if there is one."""
        return self._newest.get(key, [otherwise])[0]

    @contextmanager
    def making(self, key: str, value: object) -> Iterator[Callable[[], bool]]:
        """Hold a value through the block. Yields a test of whether it is the newest."""
        self._newest[key] = held = [value]  # boxed, so that equal values stay apart

        def is_newest() -> bool:
            return self._newest.get(key) is held

        try:
            yield is_newest
        finally:
            if is_newest():
                del self._newest[key]

    def record(
        self, setting: Setting, *, before: Value | None, written: Value | None
    ) -> None:
        """Record that the display has acknowledged a value."""
        until = self._clock() + SOURCE_CHANGE_TIME if setting.key == "source" else 0
        self._last[setting.address] = Write(setting.key, before, written, until)

    def end_lag(self) -> None:
        """Believe the next read, because the old value may have been chosen again."""
        for write in self._last.values():
            write.may_lag_until = 0

    def last(self, setting: Setting) -> Write | None:
        """Return the last write with a setting's command."""
        return self._last.get(setting.address)

    def is_lagging(self, setting: Setting, value: Value | None) -> bool:
        """Whether a read shows the old value of a change that may be under way."""
        write = self.last(setting)
        if not write or write.key != setting.key:
            return False
        if value == write.written:
            write.may_lag_until = 0
        return value == write.before and self._clock() < write.may_lag_until
