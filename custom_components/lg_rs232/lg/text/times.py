"""Times of day, and days of the week."""

from datetime import time
import re

from ..errors import InvalidInputError
from .names import LIST_MARKS, LIST_WORDS, RANGE_WORDS, plain

# A timer that fires once has no days of its own.
ONCE: frozenset[int] = frozenset()

_NOON = "noon|midday|mittags?|midi|mediodia|mezzogiorno"
_MIDNIGHT = "midnight|mitternacht|minuit|medianoche|mezzanotte|middernacht"
_EVENING = "in the evening|abends|du soir"
_NIGHT = "at night|nachts|de la noche|di notte|.s nachts"
# Twelve o'clock with one of these words is the midnight at the end of a day.
_END_OF_DAY = re.compile(f"{_MIDNIGHT}|{_EVENING}|{_NIGHT}")
# Each is replaced in turn, until what is left is 7:30, and perhaps am or pm.
_TIME_SPELLINGS = (
    (rf"^(?:12(?:[:.]00)? ?)?(?:{_NOON})$", "12:00"),
    (rf"^(?:12(?:[:.]00)? ?)?(?:{_MIDNIGHT})$", "0:00"),
    (r"^(?:at|um|om|a las?|a|alle|ore|klo?\.?|t) ?(?=\d)", ""),
    (rf"^(12(?!\d).*?) ?(?:{_EVENING}|{_NIGHT})$", r"\1am"),
    (r"^(12(?!\d).*?) ?vorm(?:\.|ittags)$", r"\1pm"),
    (r" ?(?:in the morning|morgens|vorm(?:\.|ittags)|du matin)$", "am"),
    (rf" ?(?:in the afternoon|nachm(?:\.|ittags)|{_EVENING})$", "pm"),
    (r"半$|(?<=시) ?반$", "30"),
    (r"^(?:am|午前|上午|오전) ?(.+)", r"\1am"),
    (r"^(?:pm|午後|下午|오후) ?(.+)", r"\1pm"),
    (r" ?([ap])\.? ?(?:m\.?)?$", r"\1m"),
    (r"(?<=\d) ?(?:min|m|分|분)(?=[ap]m$|$)", ""),
    (r" ?(?:hours|heures?|horas?|hrs?|hs?|uhr|uur|u|o.?clock|[時时点點시ч])\.?", "h"),
    (r"^(\d\d?)h(?=[ap]m|$)", r"\1:00"),
    (r"h(?=[ap]m|$)|(?<=:\d\d:\d\d)\.0+$", ""),
    (r" ?[h:;.,'\u2236-] ?| ", ":"),
    (r"^(\d\d?)(\d\d)(?=[ap]m|$)", r"\1:\2"),
    (r"^(\d\d)(\d\d)(\d\d)$", r"\1:\2:\3"),
)
_TIME = re.compile(r"(\d\d?)(?::(\d\d))?(?::(\d\d))?(?:([ap])m)?")

# English, German, French, Spanish, Italian and Dutch. Any start of a name will do.
_WEEKS = (
    "mondays tuesdays wednesdays thursdays fridays saturdays sundays",
    "montags dienstags mittwochs donnerstags freitags samstags sonntags",
    "lundis mardis mercredis jeudis vendredis samedis dimanches",
    "lunes martes miercoles jueves viernes sabados domingos",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "maandags dinsdags woensdags donderdags vrijdags zaterdags zondags",
)
_DAY_PHRASES = (
    (r"(?:week|work|working|business) ?days?|work ?week|wochentags", "mon-fri"),
    (r"en semaine|entre semana|(?:dias )?laborables|werkdagen|mtwt?h?f", "mon-fri"),
    (r"week[ -]?ends?|wochenende|fin(?:es)? de semana|fine settimana", "sat-sun"),
    (r"daily|(?:every|each|all) ?(?:days?|week)|7 days(?: a week)?", "mon-sun"),
    (r"always|taglich|jeden tag|tous les jours|chaque jour|elke dag", "mon-sun"),
    (r"todos los dias|cada dia|ogni giorno|tutti i giorni|dagelijks", "mon-sun"),
    (r"between (\w+) and", r"\1 to"),
    (r"weds", "wed"),
    (
        r"every|each|on|at|only|from|the|jeden|von|am|chaque|du|cada|de|ogni|dal?|elke",
        "",
    ),
)
_ONCE = re.compile(r"(?:only |just )?(?:once|one[ -]?(?:time|off))(?: only)?|1x")
_EXCEPT = re.compile(
    r"\b(?:except|but not|but|excluding|ausser|sauf|excepto|tranne|behalve)\b"
)
_DAY_RANGE = re.compile(rf"\s*(?:->|[-~\u2192]|\.\.+|\b(?:{RANGE_WORDS})\b)\s*")
_DAY_LIST = re.compile(rf"\b(?:{LIST_WORDS})\b|[&+/{LIST_MARKS}]")


def parse_time(value: object, *, day_matters: bool = False) -> time:
    """Read `7:30`, `07h30`, `0730`, `5:30 pm` or `noon`.

    A number is refused: 1050 is what YAML makes of an unquoted 17:30, but it is also
    how some people write 10:50. So is 24:00, which is on another day than 00:00.
    Where the day matters, so is `midnight`: Friday's midnight is Saturday 00:00.
    """
    if isinstance(value, int | float):
        raise InvalidInputError("time_is_number", value=value)
    text = plain(value)
    for spelling, replacement in _TIME_SPELLINGS:
        text = re.sub(spelling, replacement, text)
    match = _TIME.fullmatch(text)
    if not match or not (match[2] or match[4]):
        raise InvalidInputError("bad_time", value=value)
    hour, minute, second = (int(part or 0) for part in match.groups()[:3])
    if (hour, minute) == (24, 0):
        raise InvalidInputError("time_is_end_of_day", value=value)
    if hour > (12 if match[4] == "a" else 23) or minute > 59:
        raise InvalidInputError("bad_time", value=value)
    if second:
        raise InvalidInputError("time_has_seconds", value=value)
    if match[4]:
        hour = hour % 12 + (12 if match[4] == "p" else 0)
    if day_matters and hour == 0 and _END_OF_DAY.search(plain(value)):
        raise InvalidInputError("time_is_end_of_day", value=value)
    return time(hour, minute)


def parse_days(value: object) -> frozenset[int] | None:
    """Read `Mon.`, `M-F`, `Sat & Sun` or `weekends` as days from 0, which is Monday.

    Return `ONCE` for `once`, and None for what names no days.
    """
    text = plain(value).replace("_", "-")
    if _ONCE.fullmatch(text):
        return ONCE
    if len(sides := _EXCEPT.split(text)) == 2:  # every day except Sunday
        days, left_out = map(parse_days, sides)
        return (days - left_out or None) if days and left_out else None
    for phrase, replacement in _DAY_PHRASES:
        text = re.sub(rf"\b(?:{phrase})\b", replacement, text)
    text = _DAY_LIST.sub(" ", _DAY_RANGE.sub("-", text))
    parts = text.replace(".", "").split()
    english, *others = (_days(parts, week.split()) for week in _WEEKS)
    # "do" is Thursday in German and Sunday in Spanish, and "s" is too short in English.
    readings = set(filter(None, others)) if len("".join(parts)) > 1 else set()
    return english or (readings.pop() if len(readings) == 1 else None)


def _days(parts: list[str], week: list[str]) -> frozenset[int] | None:
    """Read days and ranges of days in one language."""
    days: set[int] = set()
    for part in parts:
        first, dash, last = part.partition("-")
        start, end = _day(first, week), _day(last if dash else first, week)
        if start is None or end is None:
            return None
        days.update((start + step) % 7 for step in range((end - start) % 7 + 1))
    return frozenset(days)


def _day(word: str, week: list[str]) -> int | None:
    days = [day for day, name in enumerate(week) if name.startswith(word)]
    return days[0] if len(days) == 1 else None
