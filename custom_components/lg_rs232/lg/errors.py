"""Errors. Each carries the key of its message and the details that fill it in."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

from .messages import MESSAGES


def printable(text: str) -> str:
    """Spell out control characters, so that quoted text stays text in a terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


class LgError(Exception):
    """Something that the user should be told about. It prints as English."""

    def __init__(self, key: str, /, **details: object) -> None:
        """Name the message and its details."""
        self.key = key
        self.details = {name: str(value) for name, value in details.items()}
        super().__init__(key)

    def __str__(self) -> str:
        """Return the message in English."""
        return printable(self._message({"display": "The display"}))

    def _message(self, context: dict[str, str]) -> str:
        details = context | self.details
        if isinstance(cause := self.__cause__, LgError):
            details["cause"] = cause._message(details).rstrip(".")  # noqa: SLF001
        if self.key not in MESSAGES:  # the caller has its own text for the key
            return f"{self.key} {self.details}"
        return MESSAGES[self.key].format_map(defaultdict(str, details))


class InvalidInputError(LgError):
    """The caller asked for something impossible, and nothing was written."""


class LineDownError(LgError):
    """The port is not open. The key says why."""


class RefusedError(LgError):
    """The display answered NG."""

    def __init__(self, key: str = "refused", /, **details: object) -> None:
        """Use a general message unless the cause is known: displays do not say why."""
        super().__init__(key, **details)


class TryLaterError(LgError):
    """An older display answered with the NG code that means "try later"."""

    def __init__(self) -> None:
        """Use the fixed message for this code."""
        super().__init__("try_later")


class NoReplyError(LgError):
    """The request went out and nothing answered it."""


class UnfinishedError(LgError):
    """A change of several steps stopped midway. Its `__cause__` says why."""


@contextmanager
def details_in_errors(**details: str) -> Iterator[None]:
    """Give an error from the block the details that it lacks."""
    try:
        yield
    except LgError as err:
        err.details = details | err.details
        raise
