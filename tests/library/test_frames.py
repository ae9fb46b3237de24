"""The reply parser, on any bytes."""

from itertools import pairwise

from hypothesis import example, given, strategies as st
import pytest

from lg_rs232 import frames
from lg_rs232.frames import MAX_FRAME, Reply, ReplyParser

PUBLISHED = {
    b"b 01 OKa0x": Reply("b", 1, True, "a0"),
    b"x 01 OK01x": Reply("x", 1, True, "01"),
    b"l 01 OK1c2ax": Reply("l", 1, True, "1c2a"),
    b"y 01 OK904KCQWRT357x": Reply("y", 1, True, "904KCQWRT357"),
    b"v 01 OK3735554835462d484ax": Reply("v", 1, True, "3735554835462d484a"),
    b"i 01 NGffx": Reply("i", 1, False, "ff"),
    b"n 01 OK0c05x": Reply("n", 1, True, "0c05"),
    b"n 01 OK 16 01x": Reply("n", 1, True, "1601"),
    b"t OK01000000x": Reply("t", 0, True, "01000000"),
    b"a 3e8 OK01x": Reply("a", 1000, True, "01"),
}


def parse(stream, cuts=()):
    parser, edges = ReplyParser(), [0, *sorted(cuts), len(stream)]
    replies = []
    for start, end in pairwise(edges):
        replies += parser.feed(stream[start:end])
        assert len(parser.unfinished) <= MAX_FRAME
    return replies


@st.composite
def written_replies(draw):
    """Draw a reply, and one of the ways in which a display may write it."""
    set_id, ok = draw(st.integers(1, 1000)), draw(st.booleans())
    if ok and draw(st.integers(0, 5)) == 0:
        serial = draw(st.from_regex(r"[0-9]{3}[G-Z][0-9A-Z]{8}", fullmatch=True))
        return Reply("y", set_id, True, serial), f"y {set_id:02x} OK{serial}x".encode()
    letter = draw(st.sampled_from("abcdefghijklmnopqrstuvwxyz"))
    data = draw(st.binary(min_size=1, max_size=1 if letter == "y" else 26)).hex()
    width = draw(st.integers(1, 3))
    text = f"{letter} {set_id:0{width}x} {'OK' if ok else 'NG'}{data}x".encode()
    case = draw(st.sampled_from([bytes, bytes.upper, bytes.lower]))
    return Reply(letter, set_id, ok, data), case(text)


# Junk that held OK or NG could spell a reply, which no parser can tell from a real one.
junk = st.one_of(
    st.binary(max_size=300),
    st.text("abfxyX 01\r\n", max_size=30).map(str.encode),
    st.sampled_from([b"ka 01 ff\r", b"\xff\xfb\x01", b"y 01 ", b"x"]),
).filter(lambda noise: b"ok" not in noise.lower() and b"ng" not in noise.lower())
near_replies = st.lists(
    st.sampled_from([*b"y Y x X a F 0 01 OK ok NG 904KC -".split(), b" ", b" 01 OK"]),
    max_size=120,
).map(b"".join)


@pytest.mark.parametrize(("stream", "reply"), PUBLISHED.items())
def test_published_replies_cut_anywhere(stream, reply):
    for cut in range(len(stream)):
        assert parse(stream * 2, [cut]) == [reply, reply]


@given(st.lists(st.tuples(junk, written_replies()), max_size=8), junk, st.data())
def test_any_replies_amid_any_junk_cut_anywhere(pairs, tail, data):
    stream = b"".join(noise + written for noise, (_, written) in pairs) + tail
    cuts = data.draw(st.lists(st.integers(0, len(stream))))
    assert parse(stream, cuts) == [reply for _, (reply, _) in pairs]


@given(near_replies)
@example(b"v 00y 01 OK OK0X8010203x")  # these four were found by atheris
@example(b"y A OKX05Xx")
@example(b"y 0 OK AOK0X8x")
@example(b"y 01 OKXXXXx")
def test_where_a_stream_is_cut_never_matters(stream):
    assert parse(stream, range(len(stream))) == parse(stream)


@pytest.mark.parametrize("noise", [b"x", b" ", b"a 01 OK", b"y 01 OKX", b"\xff"])
def test_work_grows_with_the_input_and_no_faster(monkeypatch, noise):
    """Count the bytes searched. The pattern looks a bounded way ahead from each."""
    searched, pattern = [], frames._REPLY

    class Counting:
        def finditer(self, data):
            searched.append(len(data))
            return pattern.finditer(data)

    monkeypatch.setattr(frames, "_REPLY", Counting())
    stream = noise * 5000 + b"\rf 01 OK14x"
    assert parse(stream, range(0, len(stream), 16))[-1] == Reply("f", 1, True, "14")
    assert sum(searched) <= len(stream) * (MAX_FRAME + 32) / 16


def test_a_reply_that_starts_with_x_survives_one_cut_short():
    assert parse(b"f 01 OKx 01 OK02x")[-1] == Reply("x", 1, True, "02")


def test_text_never_passes_for_a_byte():
    """Found by atheris: the read of a sound mode took this, and failed to decode it."""
    assert parse(b"y 01 OKr42x") == []


def test_every_repeat_in_the_pattern_is_bounded():
    pattern = frames._REPLY.pattern.replace(b"}+", b"}")
    assert not any(repeat in pattern for repeat in (b"*", b"+", b",}"))
