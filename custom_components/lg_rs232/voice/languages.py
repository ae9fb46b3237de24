"""Loads what Assist understands and answers, from one file for each language."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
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

    @property
    def code(self) -> str:
        """The language's code, such as `en`."""
        return self.intents.language

    @cached_property
    def area_forms(self) -> set[str]:
        """What people call the only display of an area, such as "{area} tv"."""
        return {form.lower() for form in self.phrases("only_display_in_area")}

    @cached_property
    def layouts(self) -> dict[str, str]:
        """The option of each built-in layout, by spoken name."""
        return self._values("layout")

    @cached_property
    def settings(self) -> dict[str, str]:
        """The key of each setting, by spoken name."""
        return self._values("setting")

    def phrases(self, rule: str) -> list[str]:
        """Return all that an expansion rule can match."""
        return self._sample(self.intents.expansion_rules[rule].expression)

    def _values(self, list_name: str) -> dict[str, str]:
        values = self.intents.slot_lists[list_name]
        assert isinstance(values, TextSlotList)
        return {
            phrase: value.value_out
            for value in values.values
            for phrase in self._sample(value.text_in)
        }

    def _sample(self, expression: Expression) -> list[str]:
        rules = self.intents.expansion_rules
        phrases = sample_expression(expression, None, rules, expand_lists=False)
        return [phrase.strip() for phrase in phrases]


@cache
def load_languages(folder: Path) -> Languages:
    """Read the files, and return the languages by code, English first. This blocks."""
    paths = dict.fromkeys([folder / "en.yaml", *sorted(folder.glob("*.yaml"))])
    files = {path.stem: load_yaml_dict(path) for path in paths}
    words = "|".join(file["expansion_rules"]["polite"] for file in files.values())
    # Any language's polite words will do, since people mix them: "OK, schalte...".
    return {code: _language(file, f"({words})") for code, file in files.items()}


def _language(file: dict[str, Any], polite: str) -> Language:
    intents = Intents.from_dict(file)
    intents.expansion_rules["polite"] = parse_sentence(polite)
    return Language(intents, file["responses"])


def preferring[T](by_language: Mapping[str, T], code: str) -> list[T]:
    """Return all values, beginning with that for a language code such as `de-CH`."""
    codes = sorted(by_language, key=lambda each: not code.startswith(each))
    return [by_language[each] for each in codes]
