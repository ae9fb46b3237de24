"""Filling in the sentences with the user's names, and reading one that was said.

A sentence trigger cannot decline, and each of its slots takes any words. So the names
are spelled out in the sentences. The trigger then does not say which were heard, so
`understand` matches the words once more.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
import re

from hassil import Intents, recognize_all
from hassil.expression import TextChunk
from hassil.intents import SlotList, TextSlotList, TextSlotValue, WildcardSlotList
from hassil.util import normalize_text, remove_punctuation

from ..lg.text import DIGITS, number_spellings, plain, source_spellings
from .languages import LANGUAGES

SOURCE = "source"
LEVEL = "level"  # of a setting. Assist would change the volume instead
KEYS = ("pause", "next", "previous")
# Assist would take the 7 of "HDMI 7" for a volume, so these are heard with any number,
# also on a display that lacks them.
_SOCKETS = (
    "HDMI",
    "H D M I",
    "HDBaseT",
    "OPS",
    "DisplayPort",
    "DVI",
    "RGB",
    "AV",
    "Component",
    "USB",
    "Input",
    "Source",
    "PC",
    "PlayStation",
    "PS",
    "Xbox",
)
_NUMBERS = range(21)
_POLITE = f"({'|'.join(word for each in LANGUAGES.values() for word in each.polite)})"
_BEFORE, _AFTER = f"[{_POLITE} [{_POLITE}]] ", f" [{_POLITE} [{_POLITE}]]"


@dataclass(frozen=True)
class Vocabulary:
    """The words that the sentences spell out, as `spellings` gives them."""

    names: frozenset[str] = frozenset()
    shared_names: frozenset[str] = frozenset()  # also something else's
    names_by_key: tuple[frozenset[str], ...] = (frozenset(),) * len(KEYS)  # none shared
    areas: frozenset[str] = frozenset()
    sources: frozenset[str] = frozenset()
    level_names: frozenset[str] = frozenset()  # none that another device may have


@dataclass(frozen=True)
class Request:
    """What was said."""

    language: str
    action: str  # SOURCE, LEVEL, or one of KEYS
    name: str
    area: str | None = None
    source: str = ""
    setting: str | None = None
    direction: int = 0  # 1 for up, -1 for down
    level: str = ""
    change: str = ""

    @property
    def channel(self) -> str | None:
        """The number, if the source was given as "channel 5" or "channel five"."""
        words = LANGUAGES[self.language].channel
        pattern = rf"(?:{words}) \D*?(\d.*|\w+)"
        match = re.fullmatch(pattern, self.source.strip(), re.IGNORECASE)
        return DIGITS.get(plain(match[1]), match[1]) if match else None


def spellings(names: Iterable[str]) -> frozenset[str]:
    """Return names as Assist sees them when typed, and when spoken without signs."""
    return frozenset(spelling for name in names for spelling in _spell(name))


def _spell(name: str) -> Iterator[str]:
    for variant in (name.replace(";", " "), re.sub(r"[^\w']+|_", " ", name)):
        text = f"x {_lower(normalize_text(variant))} x"  # as within a sentence
        while (bare := remove_punctuation(text)) != text:
            text = bare
        if re.search(r"\w", words := " ".join(text[1:-1].split())):
            yield words
            start, _, last_word = words.rpartition(" ")
            if start:  # "LG display two"
                yield from (f"{start} {word}" for word in number_spellings(last_word))


def _lower(text: str) -> str:
    """Keep the Turkish dotted I: its lower case is two characters that never match."""
    return "\u0130".join(part.lower() for part in text.split("\u0130"))


def _one_of(names: Iterable[str]) -> str:
    """Return a template for any of the names, as in `(lg display (1|2|3))`."""
    endings: defaultdict[str, list[str]] = defaultdict(list)
    for name in sorted(names):
        escaped = re.sub(r"([\\()\[\]{}<>|])", r"\\\1", name)
        start, space, last_word = escaped.rpartition(" ")
        endings[start + space].append(last_word)
    groups = (f"{start}({'|'.join(words)})" for start, words in endings.items())
    return f"({'|'.join(groups)})"


def _sources_in(language: str, sources: Collection[str]) -> str:
    """Return a template for any channel, or a source with or without any number."""
    stems = {*_SOCKETS, *(re.sub(r"(?<=\D) ?\d$", "", name) for name in sources)}
    said = (each for stem in stems for each in source_spellings(stem, language))
    numbers = {
        spelling.removeprefix("HDMI").strip()
        for number in _NUMBERS
        for spelling in source_spellings(f"HDMI {number}", language)
    }
    number = f"[[ ][(port|number|input|in) ]{_one_of(numbers)}]"
    channel = f"({LANGUAGES[language].channel}) {{source}}"
    return f"({_one_of(spellings(said))}{number}|{channel})"


def _filled(vocabulary: Vocabulary) -> Iterator[tuple[frozenset[str], str]]:
    """Yield each sentence with all but `{name}` filled in, and the names it is for."""
    shared = vocabulary.shared_names
    # With no areas this is a word that nobody says.
    areas = _one_of(vocabulary.areas or ["_"])
    for code, language in LANGUAGES.items():
        sources = _sources_in(code, vocabulary.sources)
        settings = f"({'|'.join(language.settings.values())})"
        directions = f"({language.up}|{language.down})"
        for templates, names, source in (
            (language.known_source, vocabulary.names, sources),
            (language.any_source, vocabulary.names & shared, sources),
            (language.any_source, vocabulary.names - shared, "{source}"),
            *(
                (getattr(language, key), able, "")
                for key, able in zip(KEYS, vocabulary.names_by_key, strict=True)
            ),
            (language.level, vocabulary.level_names, ""),
        ):
            for template in templates if names else ():
                text = template.replace("{area}", areas).replace("{setting}", settings)
                text = text.replace("{direction}", directions)
                yield names, text.replace("{source}", source)


def build(vocabulary: Vocabulary) -> list[str]:
    """Return the trigger's sentences, joined so that long lists are seldom repeated.

    Assist compiles them in the event loop, and a wall has many names.
    """
    starts: defaultdict[tuple[frozenset[str], str], list[str]] = defaultdict(list)
    for names, sentence in _filled(vocabulary):
        start, _, end = sentence.partition("{name}")
        starts[names, end].append(start)
    ending_in: defaultdict[str, list[str]] = defaultdict(list)
    for (names, end), each in starts.items():
        after = "" if end.endswith("{source}") else _AFTER
        ending_in[after].append(f"({'|'.join(each)}){_one_of(names)}{end}")
    return [f"{_BEFORE}({'|'.join(each)}){after}" for after, each in ending_in.items()]


@cache
def _intents(code: str) -> Intents:
    language = LANGUAGES[code]
    sentences = {key: getattr(language, key) for key in (*KEYS, LEVEL)}
    sentences[SOURCE] = (*language.any_source, *language.known_source)
    intents = {}
    for action, templates in sentences.items():
        polite = [f"{_BEFORE}{template}{_AFTER}" for template in templates]
        intents[action] = {"data": [{"sentences": polite}]}
    lists = {
        "setting": _word_list(language.settings),
        "direction": _word_list({1: language.up, -1: language.down}),
        "level": {"wildcard": True},
        "change": {"wildcard": True},
    }
    return Intents.from_dict({"language": code, "intents": intents, "lists": lists})


def _word_list[T](words: Mapping[T, str]) -> dict[str, object]:
    return {"values": [{"in": f"({words[value]})", "out": value} for value in words]}


def understand(text: str, language: str, vocabulary: Vocabulary) -> list[Request]:
    """Return each way to read a sentence, the likeliest first.

    A source's name may hold words that sentences have too, as in "Input 1".
    """
    lists: dict[str, SlotList] = {
        "name": _slot_list(vocabulary.names),
        "area": _slot_list(vocabulary.areas),
        "source": WildcardSlotList("source"),
    }
    for code in sorted(LANGUAGES, key=lambda code: not language.startswith(code)):
        requests = {
            Request(
                code,
                result.intent.name,
                **{key: slot.value for key, slot in result.entities.items()},
            )
            for result in recognize_all(text, _intents(code), lists)
        }
        if requests:
            return sorted(
                requests,
                key=lambda r: (-len(r.name), len(r.source + r.level + r.change)),
            )
    return []


def _slot_list(words: Iterable[str]) -> TextSlotList:
    return TextSlotList(None, [TextSlotValue(TextChunk(each), each) for each in words])
