"""The names by which people know a display's sockets."""

from collections.abc import Iterable
import re

from .names import exact_key, loose_key, plain

# From zero to nine.
NUMBER_WORDS = {
    "en": "zero one two three four five six seven eight nine",
    "de": "null eins zwei drei vier fünf sechs sieben acht neun",
    "es": "cero uno dos tres cuatro cinco seis siete ocho nueve",
    "fr": "zéro un deux trois quatre cinq six sept huit neuf",
    "it": "zero uno due tre quattro cinque sei sette otto nove",
    "nl": "nul één twee drie vier vijf zes zeven acht negen",
}
DIGITS = {
    plain(word): str(digit)
    for words in NUMBER_WORDS.values()
    for digit, word in enumerate(words.split())
}
# Each row is one socket.
_SOCKETS = (
    ("DisplayPort", "Display Port", "DP"),
    ("DVI", "DVI-D", "DVI-I"),
    ("RGB", "VGA", "D-Sub", "RGB-PC"),
    ("Component", "Comp", "Component video", "YPbPr", "YCbCr", "YUV"),
    ("AV", "Video", "Composite", "Composite video", "CVBS"),
    ("S-Video", "S-VHS", "Y/C"),
    ("USB-C", "USB Type-C", "Type-C"),
    ("USB", "USB stick", "USB drive"),
    ("SD card", "SD"),
    ("Internal memory", "Internal", "Internal storage"),
    ("HDBaseT", "HDBT"),
    ("TV", "DTV", "Digital TV", "Live TV", "Antenna", "Aerial", "Tuner"),
    ("Analog TV", "ATV"),
    ("Cable", "Cable TV", "Digital cable"),
    ("Satellite", "Sat", "Satellite TV"),
)
_SOCKET_BY_NAME = {loose_key(name): row for row in _SOCKETS for name in row}
_FILLER = re.compile(
    r"\b(?:the|input|in|source|socket|(?<!display.)port|number|no|e?arc)\b"
)


def matching_sources(name: str, names: Iterable[str]) -> list[str]:
    """Return the names that a typed or spoken one can mean: `dp`, `VGA`, `HDMI two`.

    Several come back for `HDMI` on a display with two of them.
    """
    names = list(names)
    for reduce in (exact_key, loose_key, _socket):
        if found := [other for other in names if reduce(other) == reduce(name)]:
            return found
    socket, number = _socket(name)
    # "HDMI 1" finds a lone "HDMI", and "HDMI" every numbered one.
    return [
        other
        for other in names
        if _socket(other)[0] == socket
        and (number is None or (number, _socket(other)[1]) == (1, None))
    ]


def source_spellings(name: str, language: str) -> list[str]:
    """Return the ways in which speech-to-text may write a source's name."""
    match = re.fullmatch(r"(.*?\D) ?([0-9])", name)
    stem = match[1].strip() if match else name
    stems = [stem, *_SOCKET_BY_NAME.get(loose_key(stem), ())]
    stems += [each.replace("-", " ") for each in stems]
    endings = [""]
    if match:
        words = NUMBER_WORDS.get(language, NUMBER_WORDS["en"]).split()
        endings = [f" {match[2]}", match[2], f" {words[int(match[2])]}"]
    return list(dict.fromkeys([name, *(s + end for s in stems for end in endings)]))


def _socket(name: str) -> tuple[str, int | None]:
    """Split a name into its kind of socket and its number."""
    text = _FILLER.sub(" ", plain(name).replace("_", " ").replace("#", " "))
    text = re.sub(r"(?<=\W)\w+(?=\W*$)", lambda w: DIGITS.get(w[0], w[0]), text)
    stem = loose_key(text) or loose_key(name)
    number = None
    if match := re.fullmatch(r"(.*?[^\d_])-?(\d{1,3})", stem):
        stem, number = match[1], int(match[2])
    return _SOCKET_BY_NAME.get(stem, (stem,))[0], number
