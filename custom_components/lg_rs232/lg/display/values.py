"""What a display has said, and who is told about it. No I/O."""

import asyncio
from collections.abc import Callable, Iterable, Mapping, Set as AbstractSet
from contextlib import ExitStack
from functools import partial

from ..profiles.settings import Value

type Listener = Callable[[], None]
# Gets the setting that has changed, or None if anything may have, such as power.
type KeyListener = Callable[[str | None], None]


class Values:
    """The last answer to each read of one display."""

    def __init__(self) -> None:
        """Start with nothing known."""
        self._values: dict[str, Value | None] = {}
        self._features: set[str] = set()
        self._refused: set[str] = set()
        self._outdated: set[str] = set()
        self._listeners: list[KeyListener] = []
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
        """The settings that the display refuses to report just now."""
        return self._refused

    @property
    def outdated(self) -> AbstractSet[str]:
        """The settings whose values date from before the last standby."""
        return self._outdated

    def current(self, key: str) -> Value | None:
        """Return what the display last said, unless it has refused to say since."""
        return None if key in self._refused else self._values.get(key)

    def add_listener(self, listener: Listener) -> Listener:
        """Report every change. Returns a function that removes the listener."""
        return self.add_key_listener(lambda _key: listener())

    def add_key_listener(self, listener: KeyListener) -> Listener:
        """Report every change, with the setting that it is about."""
        self._listeners.append(listener)
        return partial(self._listeners.remove, listener)

    def add_feature_listener(self, listener: Listener) -> Listener:
        """Report each new feature, and each new profile."""
        self._feature_listeners.append(listener)
        return partial(self._feature_listeners.remove, listener)

    def notify(self, key: str | None = None) -> None:
        """Tell the listeners that a setting has changed, or else anything."""
        for listener in tuple(self._listeners):
            listener(key)

    def add_features(self, keys: Iterable[str]) -> None:
        """Record that the display has these settings."""
        self._features.update(keys)
        for listener in tuple(self._feature_listeners):
            listener()

    def record(self, key: str, value: Value | None) -> None:
        """Record a value that the display has given."""
        self._outdated.discard(key)
        known = key in self._values
        if known and self._values[key] == value and key not in self._refused:
            return
        first = not known and key not in self._refused
        before, self._values[key] = self._values.get(key), value
        self._refused.discard(key)
        self._on_new_value(key, before, value, first=first)
        if key not in self._features:
            self.add_features([key])
        self.notify(key)

    def record_refusal(self, key: str) -> None:
        """Record that a setting cannot be read just now."""
        self._outdated.discard(key)
        if key not in self._refused:
            self._refused.add(key)
            self.notify(key)

    def forget(self, keys: Iterable[str]) -> None:
        """Drop what the display has said about these settings."""
        for key in keys:
            self._values.pop(key, None)
            self._refused.discard(key)

    def record_standby(self) -> None:
        """Drop the refusals, and mark each value as outdated until it is read again."""
        self._refused.clear()
        self._outdated = set(self._values)

    def _on_new_value(
        self, key: str, before: Value | None, value: Value | None, *, first: bool
    ) -> None:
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
