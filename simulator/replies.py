"""The two answers other than OK."""


class NotGoodError(Exception):
    """The display answers NG."""


class SilenceError(Exception):
    """The display does not answer."""
