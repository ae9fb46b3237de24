"""Pieces that the forms of hubs, displays and walls share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
import re
from string import punctuation
from typing import Any

import voluptuous as vol

from homeassistant.const import UnitOfTemperature
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    Selector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from ..lg.errors import InvalidInputError

ADVANCED = "advanced"

type Fields = dict[vol.Marker, Any]


def field(name: str, default: object, selector: Selector[Any]) -> Fields:
    """Build a field that always has a value."""
    return {vol.Required(name, default=default): selector}


def optional_text(name: str) -> Fields:
    """Build a field for text that may be left empty."""
    return {vol.Optional(name): TextSelector()}


def collapsed(name: str, fields: Fields) -> Fields:
    """Put fields in a section that starts closed."""
    return {vol.Optional(name): section(vol.Schema(fields), {"collapsed": True})}


def expanded(name: str, fields: Fields) -> Fields:
    """Put fields in a section that starts open."""
    return {vol.Optional(name): section(vol.Schema(fields), {"collapsed": False})}


def dropdown(
    options: Iterable[object], translation_key: str | None = None
) -> SelectSelector:
    """Build a drop-down. Its values are text."""
    config = SelectSelectorConfig(
        options=[str(option) for option in options], mode=SelectSelectorMode.DROPDOWN
    )
    if translation_key:
        config["translation_key"] = translation_key
    return SelectSelector(config)


def number_box(low: int, high: int, unit: str | None = None) -> NumberSelector:
    """Build a box for a number."""
    config = NumberSelectorConfig(min=low, max=high, mode=NumberSelectorMode.BOX)
    if unit:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


TEMPERATURE = number_box(30, 120, UnitOfTemperature.CELSIUS)


def escape_markdown(text: str) -> str:
    """Make a user's text show as typed, on one line, in the description of a step."""
    return re.sub(f"[{re.escape(punctuation)}]", r"\\\g<0>", " ".join(text.split()))


class FormErrors:
    """Collects every mistake in a form, each under its field."""

    def __init__(self) -> None:
        """Start with no errors."""
        self.by_field: dict[str, str] = {}
        self.details: dict[str, str] = {}

    @contextmanager
    def at(self, field: str) -> Iterator[None]:
        """Show an `InvalidInputError` that the block raises under this field."""
        try:
            yield
        except InvalidInputError as err:
            self.by_field[field] = err.key
            self.details |= err.details
