"""Every language has the keys, placeholders and markup of the English."""

import json
import re
from string import Formatter

import pytest

from devtools.instance import INTEGRATION
from homeassistant.exceptions import HomeAssistantError

from .site import display

FOLDER = INTEGRATION / "translations"
OTHERS = sorted(path.stem for path in FOLDER.glob("*.json") if path.stem != "en")
# The names of one platform's entities, or the labels of one list.
GROUP = re.compile(r"(entity\.\w+)\.\w+\.name|(.*\.(?:state|options))\.\w+")


def flatten(tree, prefix=""):
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def texts(language):
    return dict(flatten(json.loads((FOLDER / f"{language}.json").read_text())))


def shape(text):
    placeholders = {name for _, name, _, _ in Formatter().parse(text) if name}
    return placeholders, [text.count(mark) for mark in ("\n", "**", "`")]


def test_assist_speaks_the_same_languages():
    assert {"de", "es", "fr", "it", "nl"} <= set(OTHERS)
    spoken = {path.stem for path in INTEGRATION.glob("voice/sentences/*.yaml")}
    assert {"en"} < spoken <= {"en", *OTHERS}


@pytest.mark.parametrize("language", OTHERS)
def test_keys_and_placeholders(language):
    english, translated = texts("en"), texts(language)
    assert translated.keys() == english.keys()
    assert [k for k in english if shape(translated[k]) != shape(english[k])] == []


@pytest.mark.parametrize("language", OTHERS)
def test_sentences_are_translated(language):
    english, translated = texts("en"), texts(language)
    sentences = [key for key in english if len(re.findall(r" [a-z]", english[key])) > 3]
    assert [key for key in sentences if translated[key] == english[key]] == []


@pytest.mark.parametrize("language", ["en", *OTHERS])
def test_texts_are_plain(language):
    """In the frontend's message format, an apostrophe beside a brace quotes it."""
    for key, text in texts(language).items():
        assert text
        assert text == text.strip(), key
        assert not re.search(r"://|<[a-z/]|\[%|'\{|\}'", text), key


@pytest.mark.parametrize("language", OTHERS)
def test_names_that_differ_in_english_still_differ(language):
    """Entity ids come from names, and a drop-down must not offer one label twice."""
    english, seen = texts("en"), {}
    for key, text in texts(language).items():
        if match := GROUP.fullmatch(key):
            first = seen.setdefault((match[1] or match[2], text.casefold()), key)
            assert english[first] == english[key], (first, key)


async def test_the_cause_in_an_error_is_in_the_language_of_the_server(hass, build):
    hass.config.language = "de"
    site = await build(display(1), display(2))
    (both,) = (e for e in site.entities() if e.translation_key == "all_displays")
    assert both.original_name == "Alle Displays"
    site[2].faults.sound_to_arc = True
    with pytest.raises(HomeAssistantError) as caught:
        await site.call("volume_set", both.entity_id, volume_level=0.4)
    refused = texts("de")["exceptions.refused.message"]
    cause = caught.value.translation_placeholders["cause"]
    assert f"{cause}." == refused.format(display="LG display 2")
