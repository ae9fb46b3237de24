"""Errors. Each carries the key of its message and the details that fill it in."""


class LgError(Exception):
    """Something that the user should be told about."""

    def __init__(self, key: str, /, **details: object) -> None:
        """Name the message and its details."""
        self.key = key
        self.details = {name: str(value) for name, value in details.items()}
        super().__init__(f"{key} {self.details}" if details else key)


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
    """An older display answered with the NG that means "not now, but soon"."""

    def __init__(self) -> None:
        """Use the one message that this code allows."""
        super().__init__("try_later")


class NoReplyError(LgError):
    """The request went out and nothing answered it."""


class UnfinishedError(LgError):
    """A change of several steps stopped midway. Its `__cause__` says why."""
