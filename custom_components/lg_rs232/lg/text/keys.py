"""The names by which people know the keys of a remote control."""

from collections.abc import Iterable
import re

from .names import loose_key, plain
from .numbers import parse_hex_byte
from .sources import DIGITS, matching_sources

# What is printed on LG's remotes, and what other programs call the keys.
_OTHER_NAMES = {
    "ok": "enter select set okay center ok/enter ⏎ ↵",
    "menu": "settings setup ⚙",
    "input": "source inputs src inputselect tv/av tv/video",
    "back": "return ret ↩",
    "exit": "esc escape",
    "home": "smart smarthome ⌂",
    "up": "▲ △ ↑ ⬆ ^ ∧",
    "down": "▼ ▽ ↓ ⬇ \u2228",
    "left": "◀ ◄ ◁ ← ⬅ <",
    "right": "► ▷ → ➡ >",
    "pause": "⏸ ❚❚ ||",
    "stop": "⏹ ■",
    "rewind": "rew rwd rw ⏪ ◀◀ <<",
    "forward": "fastforward ff fwd ffwd ⏩ ▶▶ >>",
    "record": "rec ⏺",
    "mute": "volumemute muting 🔇",
    "power": "pwr onoff powertoggle ⏻",
    "power_on": "on pwron monitoron",
    "power_off": "off pwroff monitoroff",
    "aspect_ratio": "ratio aspect arc",
    "aspect_4_3": "4:3",
    "aspect_16_9": "16:9",
    "auto_config": "auto autoconfiguration",
    "picture_mode": "psm picture",
    "sound_mode": "ssm sound",
    "energy_saving": "energy eco",
    "text_mode": "1/a/a textmode(1/a/a)",
    "white_balance": "wbal wb",
    "supersign_menu": "smenu supersign",
    "quick_menu": "qmenu",
    "previous_channel": "qview flashbk flashback prevch prech lastchannel",
    "favorite": "fav favorites",
    "guide": "epg tvguide",
    "info": "information",
    "subtitles": "subtitle subt sub cc caption captions",
    "teletext": "text txt ttx",
    "text_option": "topt",
    "audio_description": "ad",
    "clear": "clr",
    "dash": "- hyphen",
}
_BY_OTHER_NAME = {
    loose_key(name): key
    for key, names in _OTHER_NAMES.items()
    for name in names.split()
}
_ROCKERS = {
    "volume": "volume|vol|v",
    "channel": "channel|chan|ch|programme|program|prog|pr|p",
    "brightness": "brightness|bright",
}
_DIRECTIONS = {"up": r"up|plus|[+▲△↑^∧]", "down": r"down|dn|minus|[-▼▽↓\u2228]"}
_FILLER = re.compile(r"^(?:key|btn|button|arrow|cursor|dpad|digit|number|num)")
_FILLER_AFTER = re.compile(r"(?:key|button|arrow)$")
# Bare hex is no code: 10 may be a channel, and 3d is a key.
_CODE = re.compile(r"code[ _:-]*(\S{2,})|((?:0x|\\x|&h|\$)\S+|0?\w\wh)")


def find_key(name: str, keys: Iterable[str]) -> str | None:
    """Return the key that a name such as `Volume up`, `vol+` or `Q.MENU` means."""
    by_name = {loose_key(key).replace("_", ""): key for key in keys}
    word = loose_key(name)
    bare = _FILLER_AFTER.sub("", _FILLER.sub("", word))
    for candidate in (word, _usual_name(word), bare, _usual_name(bare)):
        if key := by_name.get(loose_key(candidate).replace("_", "")):
            return key
    # Some keys select a socket, and go by its names.
    sockets = matching_sources(name, by_name.values())
    return sockets[0] if len(sockets) == 1 else None


def parse_key_code(name: str) -> int | None:
    """Read a raw key: `code_7c`, `0x7c` or `7Ch`. Return None for anything else."""
    match = _CODE.fullmatch(plain(name))
    return parse_hex_byte(match[1] or match[2]) if match else None


def _usual_name(word: str) -> str:
    for rocker, names in _ROCKERS.items():
        for direction, marks in _DIRECTIONS.items():
            if re.fullmatch(f"(?:{names})(?:{marks})|(?:{marks})(?:{names})", word):
                return f"{rocker}_{direction}"
    return _BY_OTHER_NAME.get(word) or DIGITS.get(word, word)
