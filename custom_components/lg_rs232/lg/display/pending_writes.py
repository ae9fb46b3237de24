"""The values that calls under way are about to write. No I/O."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager


class PendingWrites:
    """The newest value that is waiting to be written, for each setting."""

    def __init__(self) -> None:
        """Start with none."""
        self._newest: dict[str, list[object]] = {}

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
