"""A variant gives its clean form's bytes or an error, and never other bytes."""

from datetime import time

from hypothesis import given, settings, strategies as st

from lg_rs232 import text
from lg_rs232.errors import InvalidInputError
from lg_rs232.profiles import PROFILES
from lg_rs232.profiles.keys import key_code
from lg_rs232.profiles.settings import Choice, Range
from lg_rs232.profiles.sources import SourceEdits, SourceList

DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
RANGE_MARKS = ["-", " - ", "~", "\u02dc", "\u301c", "\u00f7", "..", " to "]


def digits_from(zero):
    return lambda typed: typed.translate({48 + n: zero + n for n in range(10)})


# What keyboards, phones and word processors do. None of these changes the meaning.
HARMLESS = [
    str.upper,
    str.lower,
    str.title,
    digits_from(0x0660),
    digits_from(0x0966),
    lambda typed: typed.translate({n: n + 0xFEE0 for n in range(0x21, 0x7F)}),
    lambda typed: typed.replace("-", "\u2013"),
    lambda typed: typed.replace(" ", "\u00a0"),
    " {} ".format,
    "\ufeff{}\u200e".format,
    "\u201c{}\u201d".format,
]
# Slips that may be refused.
DOUBTFUL = [
    *(form.format for form in ("{}.", "{}?", "({})", "{} x", "{}\r\n", "= {}")),
    lambda typed: typed.replace(" ", "  "),
    lambda typed: typed.replace("_", " "),
    lambda typed: typed.replace(":", " : "),
    lambda typed: typed.replace("-", "--"),
]


def ipv4(octets, form="{}"):
    return ".".join(map(form.format, octets))


@st.composite
def times(draw):
    at = time(draw(st.integers(0, 23)), draw(st.integers(0, 59)))
    forms = ["%H:%M", "%-Hh%M", "%H%M", "%-H.%M Uhr", "%-I:%M %p", "%I%M%p", "%T"]
    return text.parse_time, at.strftime(draw(st.sampled_from(forms))), at


@st.composite
def days(draw):
    first, more = draw(st.integers(0, 6)), draw(st.integers(0, 6))
    length = draw(st.sampled_from([2, 3, 9]))
    numbers = [(first + step) % 7 for step in range(more + 1)]
    names = [DAYS[number][:length] for number in numbers]
    forms = [", ".join(names), f"{names[0]}-{names[-1]}", f"{names[0]} to {names[-1]}"]
    return text.parse_days, draw(st.sampled_from(forms)), frozenset(numbers)


@st.composite
def set_ids(draw):
    numbers = sorted(
        draw(st.sets(st.integers(1, 12) | st.integers(1, 1000), min_size=1))
    )
    typed = text.format_set_ids(numbers)
    typed = typed.replace("-", draw(st.sampled_from(RANGE_MARKS)))
    typed = typed.replace(", ", draw(st.sampled_from([",", " ", ";", "、", " and "])))
    return text.parse_set_ids, typed, numbers


@st.composite
def hosts(draw):
    octets, port = draw(st.binary(min_size=4, max_size=4)), draw(st.integers(1, 65535))
    mark = draw(st.sampled_from([":", " ", ";", ", ", " port ", "@", " - "]))
    typed = ipv4(octets, draw(st.sampled_from(["{}", "{:03}"]))) + f"{mark}{port}"
    return lambda host: text.parse_host(host, 1), typed, (ipv4(octets), port)


@st.composite
def macs(draw):
    octets = draw(st.binary(min_size=6, max_size=6))
    forms = [octets.hex(), octets.hex("-"), octets.hex(".", 2)]
    forms += [":".join(f"{octet:x}" for octet in octets)]
    return text.parse_mac, draw(st.sampled_from(forms)), octets.hex(":")


@st.composite
def keys(draw):
    table = draw(st.sampled_from([p.keys for p in PROFILES.values() if p.keys]))
    name, code = draw(st.sampled_from(sorted(table.items())))
    forms = [name, name.replace("_", "-"), f"KEY_{name}", f"{code:#x}", f"{code:02x}h"]
    if name.startswith(("volume_", "channel_")):
        forms += [name.replace("_up", "+").replace("_down", "-")]
    return lambda key: key_code(table, key), draw(st.sampled_from(forms)), code


@st.composite
def sources(draw):
    table = draw(st.sampled_from([p.sources for p in PROFILES.values()]))
    source = draw(st.sampled_from(table))
    forms = [source.name, source.name.replace(" ", ""), source.name.replace(" ", "-")]
    forms += text.source_spellings(source.name, draw(st.sampled_from(["en", "fr"])))
    return SourceList(table, SourceEdits()).find, draw(st.sampled_from(forms)), source


@st.composite
def values(draw):
    rows = [row for profile in PROFILES.values() for row in profile.settings.values()]
    row = draw(st.sampled_from([r for r in rows if isinstance(r, Range | Choice)]))
    if isinstance(row, Choice):
        clean = draw(st.sampled_from(list(row.options.values())))
        typed = clean.replace("_", " ")
    else:
        clean = draw(st.sampled_from(range(row.low, row.high + 1, row.step)))
        unit = row.unit or ("%" if (row.low, row.high) == (0, 100) else "")
        typed = f"{clean} {unit}"
    return row.encode, typed, row.encode(clean)


KINDS = [times(), days(), set_ids(), hosts(), macs(), keys(), sources(), values()]


def changed(typed, changes):
    for change in changes:
        typed = change(typed)
    return typed


@settings(max_examples=800)
@given(st.one_of(KINDS), st.lists(st.sampled_from(HARMLESS), max_size=3))
def test_a_harmless_variant_is_understood(case, changes):
    read, typed, expected = case
    assert read(changed(typed, changes)) == expected


@settings(max_examples=800)
@given(st.one_of(KINDS), st.lists(st.sampled_from(DOUBTFUL + HARMLESS), max_size=4))
def test_no_variant_means_something_else(case, changes):
    read, typed, expected = case
    try:
        found = read(changed(typed, changes))
    except InvalidInputError:
        found = None
    assert found in (expected, None)


@settings(max_examples=400)
@given(st.one_of(KINDS), st.text() | st.text("019aefhx:.,-_/ %[]", max_size=12))
def test_any_text_is_read_or_refused_with_a_reason(case, typed):
    try:
        case[0](typed)
    except InvalidInputError as err:
        assert err.key  # noqa: PT017 - most texts are refused, but not all
