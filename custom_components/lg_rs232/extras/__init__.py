"""Starts the optional parts: voice, the cards and the blueprints.

These lean on parts of Home Assistant that change often. So each is imported only when
it starts, and its failure costs that one extra and one line in the log.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import resolve_name
import logging

from homeassistant.core import HomeAssistant
from homeassistant.helpers.importlib import async_import_module

_LOGGER = logging.getLogger(__name__)

# Each module has `async_setup(hass, extra)`.
_MODULES = {
    "the dashboard cards": ".cards",
    "the blueprints": ".blueprints",
    "voice control": "..voice.assist",
}


class Extra:
    """Keeps one extra's errors to itself."""

    def __init__(self, name: str) -> None:
        """Take the name by which the log knows the extra."""
        self._name = name
        self._has_failed = False

    @contextmanager
    def failing_alone(
        self, clean_up: Callable[[], None] | None = None
    ) -> Iterator[None]:
        """Catch every error, and log only the first. Use it after set-up too."""
        try:
            yield
        except Exception as err:
            if not self._has_failed:
                message = "Error in %s; the displays are not affected: %r"
                _LOGGER.error(message, self._name, err)
            self._has_failed = True
            _LOGGER.debug("Details of the error in %s", self._name, exc_info=True)
            if clean_up:
                clean_up()


async def async_start_extras(hass: HomeAssistant) -> None:
    """Import each extra in the executor, and set it up."""
    for name, path in _MODULES.items():
        extra = Extra(name)
        with extra.failing_alone():
            module = await async_import_module(hass, resolve_name(path, __name__))
            await module.async_setup(hass, extra)
