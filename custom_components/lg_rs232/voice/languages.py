"""Loads what Assist understands and answers, from one file for each language."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from hassil import Intents, parse_sentence
from hassil.expression import Expression
from hassil.intents import TextSlotList
from hassil.sample import sample_expression

from homeassistant.util.yaml import load_yaml_dict

FOLDER = Path(__file__).parent / "sentences"

type Languages = Mapping[str, Language]


@dataclass(frozen=True, eq=False)
class Language:
    """One file of `FOLDER`."""

    intents: Intents
    responses: Mapping[str, str]
    # Each {area} is still to be filled in: "{area} TV", "screen in the {area}".
    area_forms: frozenset[str]
    # The option of each built-in layout, and the key of each setting, by spoken name.
    layouts: Mapping[str, str]
    settings: Mapping[str, str]

    @property
    def code(self) -> str:
        """The language's code, such as `en`."""
        return self.intents.language


@cache
def load_languages(folder: Path) -> Languages:
    """Read the files, and return the languages by code, English first. This blocks."""
    files = {path.stem: load_yaml_dict(path) for path in sorted(folder.glob("*.yaml"))}
    files = {"en": load_yaml_dict(folder / "en.yaml")} | files
    words = "|".join(file["expansion_rules"]["polite"] for file in files.values())
    # Any language's polite words will do, since people mix them: "OK, schalte...".
    return {code: _language(file, f"({words})") for code, file in files.items()}


def _language(file: dict[str, Any], polite: str) -> Language:
    intents = Intents.from_dict(file)
    rules = intents.expansion_rules
    rules["polite"] = parse_sentence(polite)
    forms = _phrases(intents, rules["only_display_in_area"].expression)
    return Language(
        intents,
        file["responses"],
        frozenset(form.lower() for form in forms),
        _values(intents, "layout"),
        _values(intents, "setting"),
    )


def _values(intents: Intents, list_name: str) -> dict[str, str]:
    values = intents.slot_lists[list_name]
    assert isinstance(values, TextSlotList)
    return {
        phrase: value.value_out
        for value in values.values
        for phrase in _phrases(intents, value.text_in)
    }


def _phrases(intents: Intents, expression: Expression) -> list[str]:
    rules = intents.expansion_rules
    phrases = sample_expression(expression, expansion_rules=rules, expand_lists=False)
    return [phrase.strip() for phrase in phrases]


def preferring[T](by_language: Mapping[str, T], code: str) -> list[T]:
    """Return all values, beginning with that for a language code such as `de-CH`."""
    codes = sorted(by_language, key=lambda each: not code.startswith(each))
    return [by_language[each] for each in codes]
