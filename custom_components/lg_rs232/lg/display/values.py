"""What a display has said, and who is told about it. No I/O."""

import asyncio
from collections.abc import Callable, Iterable, Mapping, Set as AbstractSet
from contextlib import ExitStack
from functools import partial

from ..profiles.settings import Value

type Listener = Callable[[], None]


class Values:
    """The last answer to each read of one display."""

    def __init__(self) -> None:
        """Start with nothing known."""
        self._values: dict[str, Value | None] = {}
        self._features: set[str] = set()
        self._refused: set[str] = set()
        self._outdated: set[str] = set()
        self._listeners: list[Listener] = []
        self._feature_listeners: list[Listener] = []

    @property
    def values(self) -> Mapping[str, Value | None]:
        """What the display last said. None is a code that its profile lacks."""
        return self._values

    @property
    def features(self) -> AbstractSet[str]:
        """The settings that the display has answered at least once."""
        return self._features

    @property
    def refused(self) -> AbstractSet[str]:
        """The settings that the display does not give just now."""
        return self._refused

    def current(self, key: str) -> Value | None:
        """Return what the display last said, unless it has refused to say since."""
        return None if key in self._refused else self._values.get(key)

    def add_listener(self, listener: Listener) -> Listener:
        """Report every change. Returns a function that ends this."""
        self._listeners.append(listener)
        return partial(self._listeners.remove, listener)

    def add_feature_listener(self, listener: Listener) -> Listener:
        """Report each new feature or profile. Returns a function that ends this."""
        self._feature_listeners.append(listener)
        return partial(self._feature_listeners.remove, listener)

    def notify(self) -> None:
        """Tell the listeners that something has changed."""
        for listener in tuple(self._listeners):
            listener()

    def add_features(self, keys: Iterable[str]) -> None:
        """Take in that the display has these settings."""
        self._features.update(keys)
        for listener in tuple(self._feature_listeners):
            listener()

    def record(self, key: str, value: Value | None) -> None:
        """Take in a value that the display has given."""
        known = key in self._values
        if known and self._values[key] == value and key not in self._refused:
            return
        first = not known and key not in self._refused
        self._values[key] = value
        self._refused.discard(key)
        self._on_new_value(key, value, first=first)
        if key not in self._features:
            self.add_features([key])
        self.notify()

    def record_refusal(self, key: str) -> None:
        """Take in that a setting cannot be read just now."""
        if key not in self._refused:
            self._refused.add(key)
            self.notify()

    def forget(self, keys: Iterable[str]) -> None:
        """Drop what the display has said about these settings."""
        for key in keys:
            self._values.pop(key, None)
            self._refused.discard(key)

    def forget_refusals(self) -> None:
        """Take in that the display is off, so that its refusals no longer hold."""
        self._refused.clear()

    def read_again(self, *keys: str) -> None:
        """Have these settings read soon, because they may have changed."""
        self._outdated.update(keys)
        self.notify()

    def take_outdated(self) -> set[str]:
        """Return the settings that were to be read again, and start a new list."""
        outdated, self._outdated = self._outdated, set()
        return outdated

    def _on_new_value(self, key: str, value: Value | None, *, first: bool) -> None:
        """Act on a value that differs from the last, before the listeners hear."""


async def wait_until(displays: Iterable[Values], condition: Callable[[], bool]) -> None:
    """Wait for a condition, which is checked whenever one of the displays changes."""
    changed = asyncio.Event()
    with ExitStack() as stack:
        for display in displays:
            stack.callback(display.add_listener(changed.set))
        while not condition():
            await changed.wait()
            changed.clear()
