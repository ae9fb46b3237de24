"""The one reader of what people type or say, for forms, actions and voice.

A variant gives what its clean form gives. What could mean two things is refused.
"""

from .addresses import parse_host, parse_ipv4, parse_mac, parse_netmask
from .keys import find_key, parse_key_code
from .names import QUOTES, exact_key, loose_key, nearest, plain, split_list, tidy
from .numbers import parse_hex_byte, parse_hex_groups, parse_number
from .options import find_option, parse_switch
from .set_ids import format_set_ids, parse_set_ids
from .sources import DIGITS, NUMBER_WORDS, matching_sources, source_spellings
from .times import ONCE, parse_days, parse_time

__all__ = [
    "DIGITS",
    "NUMBER_WORDS",
    "ONCE",
    "QUOTES",
    "exact_key",
    "find_key",
    "find_option",
    "format_set_ids",
    "loose_key",
    "matching_sources",
    "nearest",
    "parse_days",
    "parse_hex_byte",
    "parse_hex_groups",
    "parse_host",
    "parse_ipv4",
    "parse_key_code",
    "parse_mac",
    "parse_netmask",
    "parse_number",
    "parse_set_ids",
    "parse_switch",
    "parse_time",
    "plain",
    "source_spellings",
    "split_list",
    "tidy",
]
