"""Turning the library's errors into translated ones."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager

from homeassistant.core import HomeAssistant, async_get_hass, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN
from .lg.display.display import Display
from .lg.errors import InvalidInputError, LgError, UnfinishedError
from .lg.line.address import public_name
from .lg.line.line import Line


@contextmanager
def user_action(line: Line, name: str) -> Iterator[None]:
    """Count an action towards the line's queue limit, and translate its errors."""
    with translated(display=name, port=public_name(line.link.device)), line.admit():
        yield


@contextmanager
def group_action(displays: Iterable[Display], name: str) -> Iterator[None]:
    """Like `user_action`, for displays that may be on several lines."""
    lines = dict.fromkeys(display.line for display in displays)
    ports = ", ".join(public_name(line.link.device) for line in lines)
    with translated(display=name, port=ports), ExitStack() as stack:
        for line in lines:
            stack.enter_context(line.admit())
        yield


@contextmanager
def translated(**placeholders: str) -> Iterator[None]:
    """Translate the library's errors. The placeholders fill in missing details."""
    try:
        yield
    except LgError as err:
        raise _translate(err, placeholders) from err


def invalid_input(key: str, /, **placeholders: str) -> ServiceValidationError:
    """Build an error about an action's input."""
    return ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders=placeholders,
    )


def failure(key: str, /, **placeholders: str) -> HomeAssistantError:
    """Build the error of an action that could not be carried out."""
    return HomeAssistantError(
        translation_domain=DOMAIN,
        translation_key=key,
        translation_placeholders=placeholders,
    )


@callback
def async_describe(
    hass: HomeAssistant, error: HomeAssistantError, language: str | None = None
) -> str:
    """Return an error's message, without its full stop, for use inside another text.

    It is in the server's language, or in another whose translations are loaded.
    """
    messages = async_get_cached_translations(
        hass, language or hass.config.language, "exceptions", DOMAIN
    )
    key = f"component.{error.translation_domain}.exceptions.{error.translation_key}"
    if not (message := messages.get(f"{key}.message")):
        return str(error)
    return message.rstrip(".").format_map(error.translation_placeholders or {})


def _translate(error: LgError, context: dict[str, str]) -> HomeAssistantError:
    placeholders = context | error.details
    if isinstance(error, InvalidInputError):
        return invalid_input(error.key, **placeholders)
    if isinstance(error, UnfinishedError) and isinstance(error.__cause__, LgError):
        cause = _translate(error.__cause__, placeholders)
        placeholders["cause"] = async_describe(async_get_hass(), cause)
    return failure(error.key, **placeholders)
