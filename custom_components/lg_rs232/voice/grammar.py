"""Fills in the sentences with a home's words, and reads a sentence that was said.

A sentence trigger cannot decline, and each of its lists takes any words. So we spell
the lists out in the trigger's sentence. The trigger then does not say which words were
heard, so `understand` matches the text once more. All of this blocks.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
import re

from hassil import Intents, parse_sentence, recognize_all
from hassil.expression import (
    Alternative,
    Expression,
    Group,
    ListReference,
    Permutation,
    RuleReference,
    TextChunk,
)
from hassil.intents import SlotList, TextSlotList, TextSlotValue, WildcardSlotList
from hassil.sample import sample_expression

from .languages import Language, preferring
from .names import spellings
from .templates import Parts, any_of, any_phrase, escape
from .vocabulary import LEVEL, SOURCE, Vocabulary

_POLITE = "[<polite> [<polite>]]"
_LIGHT_SETTINGS = ("brightness", "color")
_NOTHING = "_"  # stands for an empty list, as a word that nobody says


@dataclass(frozen=True)
class Reading:
    """One way to read a sentence. The fields after `intent` are its slots."""

    language: Language
    intent: str
    name: str
    area: str | None = None
    source: str = ""
    number: float | None = None  # of the source: the 2 of "HDMI 2"
    channel: str = ""
    setting: str = "backlight"
    direction: int = 0  # 1 for up, -1 for down
    level: str | float = ""  # beside a source, it is the volume
    change: str = ""
    rest: str = ""  # another command, which followed "and"

    @property
    def full_source(self) -> str:
        """The source with its number."""
        number = "" if self.number is None else f" {self.number:g}"
        return f"{self.source}{number}".strip()


def build(vocabularies: Collection[Vocabulary]) -> str | None:
    """Return one template for all sentences in all languages, if there are any."""
    if not (rows := [row for each in vocabularies for row in _all_rows(each)]):
        return None
    language = next(iter(vocabularies)).language  # all have the same polite words
    polite = _text(parse_sentence(_POLITE).expression, language, {})
    return f"{polite} {any_of(rows)} {polite}"


def _all_rows(vocabulary: Vocabulary) -> Iterator[Parts]:
    language = vocabulary.language
    lists = {
        "area": any_phrase(vocabulary.areas) or _NOTHING,
        "source": any_phrase(text for text, _ in vocabulary.sources),
    }

    def rows(intent: str, names: frozenset[str], **more: str) -> Iterator[Parts]:
        filled = lists | more | {"name": _any_name(names, vocabulary)}
        for data in language.intents.intents[intent].data if names else ():
            for sentence in data.sentences:
                yield tuple(_parts(sentence.expression, language, filled))

    for intent, names in vocabulary.names.items():
        yield from rows(intent, names)
    # With the name of a floor, only sentences that cannot be about its lights are ours.
    settings = language.settings.items()
    words = any_phrase(word for word, key in settings if key not in _LIGHT_SETTINGS)
    for row in rows(LEVEL, vocabulary.floor_names, setting=words):
        if words in "".join(row):
            yield row


def _any_name(names: frozenset[str], vocabulary: Vocabulary) -> str:
    """Return a template for names, with one list of areas for those like "hall tv"."""
    rows: list[Parts] = []
    rest = set(names)
    for form in vocabulary.language.area_forms:
        before, _, after = form.partition("{area}")
        if areas := [a for a in vocabulary.areas if before + a + after in names]:
            rows.append(tuple(filter(None, (before, any_phrase(areas), after))))
            rest -= {before + area + after for area in areas}
    return any_of([*rows, (any_phrase(rest),)] if rest else rows)


def _parts(
    expression: Expression, language: Language, lists: Mapping[str, str]
) -> Iterator[str]:
    """Write an expression as a row of templates, with rules and lists spelled out."""
    match expression:
        case TextChunk():
            yield escape(expression.text)
        case RuleReference():
            rule = language.intents.expansion_rules[expression.rule_name]
            yield from _parts(rule.expression, language, lists)
        case ListReference():
            name = expression.list_name
            yield lists.get(name) or _own_list(language, name)
        case Alternative() | Permutation():
            items = [_text(item, language, lists) for item in expression.items]
            mark = "|" if isinstance(expression, Alternative) else ";"
            brackets = "({})" if all(items) else "[{}]"
            yield brackets.format(mark.join(filter(None, items)))
        case Group():
            for item in expression.items:
                yield from _parts(item, language, lists)


def _text(expression: Expression, language: Language, lists: Mapping[str, str]) -> str:
    return "".join(_parts(expression, language, lists))


@cache
def _own_list(language: Language, name: str) -> str:
    """Spell out a list of the language's file. Only a wildcard stays as it is."""
    lists = language.intents.slot_lists
    if isinstance(lists[name], WildcardSlotList):
        return f"{{{name}}}"
    phrases = sample_expression(ListReference(name), lists, language=language.code)
    return any_phrase(spellings(language, (p.replace("\u00ad", "") for p in phrases)))


def understand(
    text: str, code: str, vocabularies: Mapping[str, Vocabulary]
) -> list[Reading]:
    """Return each way to read a sentence, the likeliest first.

    There can be several, since a name may hold words that sentences have too.
    """
    text = re.sub(r"(?<=[^\W\d])[-_](?=\d)", " ", text)  # or "HDMI-2" is minus two
    for each in preferring(vocabularies, code):
        language = each.language
        lists: dict[str, SlotList] = {
            "name": _slot_list((name, name) for name in each.names[SOURCE]),
            "area": _slot_list((area, area) for area in each.areas),
            "source": _slot_list(each.sources),
        }
        readings = {
            Reading(
                language,
                result.intent.name,
                **{key: slot.value for key, slot in result.entities.items()},
            )
            for result in recognize_all(text, _with_polite_words(language), lists)
        }
        if readings:
            return sorted(readings, key=_unlikeliness)
    return []


def _unlikeliness(reading: Reading) -> tuple[int, ...]:
    """Prefer the longest name, the least left to wildcards, and the longest source."""
    # Prefer whole words: hassil also reads "menu" as "me" and the polite "nu".
    rest = len(reading.rest.split()), -len(reading.rest)
    wild = f"{reading.channel}{reading.level}{reading.change}"
    return -len(reading.name), *rest, len(wild), -len(reading.full_source)


@cache
def _with_polite_words(language: Language) -> Intents:
    intents = {
        name: replace(
            intent,
            data=[
                replace(
                    data,
                    sentence_texts=[
                        f"{_POLITE} {text} {_POLITE}" for text in data.sentence_texts
                    ],
                )
                for data in intent.data
            ],
        )
        for name, intent in language.intents.intents.items()
    }
    return replace(language.intents, intents=intents)


def _slot_list(pairs: Iterable[tuple[str, str]]) -> TextSlotList:
    values = [TextSlotValue(TextChunk(text), value) for text, value in pairs]
    return TextSlotList(None, values)
