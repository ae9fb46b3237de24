"""Choosing among named options, and between on and off."""

from collections.abc import Iterable, Mapping
import re

from .names import loose_key
from .numbers import parse_number

_SWITCH_WORDS = {
    True: "1 true on yes enable enabled an ein ja aan oui si acceso encendido",
    False: "0 false off no disable disabled aus nein nee uit non spento apagado",
}


def parse_switch(value: object) -> bool | None:
    """Read on or off. Return None for anything else."""
    word = loose_key(value)
    found = (on for on, words in _SWITCH_WORDS.items() if word in words.split())
    return next(found, None)


def find_option(
    value: object, options: Iterable[str], aliases: Mapping[str, str] | None = None
) -> str | None:
    """Return the option that a value names, itself or by an alias such as a label."""
    options = list(options)
    names = {loose_key(alias): to for alias, to in (aliases or {}).items()}
    for option in options:
        names |= dict.fromkeys(_as_yaml_reads_it(option), option)
    names |= {loose_key(option): option for option in options}
    if (found := names.get(loose_key(value))) in options:
        return found
    return next((option for option in options if _same_time(value, option)), None)


def _as_yaml_reads_it(option: str) -> list[str]:
    """Without quotes, 16_9 arrives as 169, 16:9 as 16 * 60 + 9, and off as false."""
    forms = [loose_key(option).replace("_", "")]
    if ratio := re.fullmatch(r"(\d+)_(\d)", option):
        forms.append(str(int(ratio[1]) * 60 + int(ratio[2])))
    return forms + {"on": ["true"], "off": ["false"]}.get(option, [])


def _same_time(value: object, option: str) -> bool:
    """Whether `60 sec` is `1_min`. With no unit, 5 could be seconds or minutes."""
    given, offered = (
        parse_number(value, "s"),
        parse_number(option.replace("_", " "), "s"),
    )
    has_units = parse_number(value) is None and parse_number(option) is None
    return has_units and given is not None and given == offered
