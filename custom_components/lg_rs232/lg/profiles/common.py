"""Rows and tables that several dialects share."""

from dataclasses import replace

from .profile import Profile
from .settings import Choice, Command, Range, Reading, Setting, Tier, Toggle, Trigger

NO_LABELS = "The manuals give the range, but not what its steps are called."
OLD_TRY_LATER = 0x03
WEEKDAYS = (
    "monday",
    "tuesday",
    "wednesday",
    "thursday",
    "friday",
    "saturday",
    "sunday",
)


def numbered(names: str, first: int = 0) -> dict[int, str]:
    """Give consecutive codes to names separated by spaces."""
    return dict(enumerate(names.split(), first))


def cinema_zooms(first: int) -> dict[int, str]:
    """Return the sixteen steps of cinema zoom."""
    return {first + step: f"cinema_zoom_{step + 1}" for step in range(16)}


def retired(profile: Profile, keys: str) -> list[Setting]:
    """Return rows of another profile, for the displays that have answered them."""
    return [replace(profile.settings[key], discover=False) for key in keys.split()]


SOUND = (
    Range("volume", "kf", tier=Tier.STATE),
    Toggle("mute", "ke", on=(0,), off=1, tier=Tier.STATE),
)
SCREEN_OFF = Toggle("screen_off", "kd", tier=Tier.HEALTH)
PICTURE = (
    Range("contrast", "kg"),
    Range("brightness", "kh"),
    Range("color", "ki"),
    Range("tint", "kj", -50, 50),
    Range("sharpness", "kk"),
)
BALANCE = Range("balance", "kt", -50, 50)
TONE = (Range("treble", "kr"), Range("bass", "ks"))
OSD = Toggle("osd", "kl")
KEY_LOCK = Toggle("key_lock", "km")
BACKLIGHT = Range("backlight", "mg")
REMOTE = Command("remote", "mc")
AUTO_ADJUST = Trigger("auto_adjust", "ju", (1,))
CHANNEL_LIST = (
    Trigger("channel_add", "mb", (1,)),
    Trigger("channel_delete", "mb", (0,)),
)
TEMPERATURE = Reading("temperature", "dn", tier=Tier.HEALTH)
HOURS = Reading("hours", "dl", size=range(1, 9), tier=Tier.SLOW)
# What a display whose profile is not known yet may be asked.
IN_EVERY_DIALECT = (*SOUND, SCREEN_OFF, TEMPERATURE, HOURS, *PICTURE[:3])
ENERGY_SAVING = Choice(
    "energy_saving", "jq", numbered("off minimum medium maximum auto screen_off")
)
PIP_POSITIONS = numbered("bottom_right bottom_left top_left top_right")
ASPECT_RATIOS = {
    0x01: "4_3",
    0x02: "16_9",
    0x04: "zoom",
    0x06: "by_program",
    0x09: "just_scan",
    **cinema_zooms(0x10),
}
PICTURE_MODES = {
    **numbered("vivid standard cinema sports game expert_1 expert_2"),
    0x08: "aps",
    0x09: "photos",
    0x11: "calibration",
}
SOUND_MODES = {**numbered("standard music cinema sports game", 1), 0x07: "news"}

BASIC_KEYS = {
    "power": 0x08,
    "volume_up": 0x02,
    "volume_down": 0x03,
    "mute": 0x09,
    "menu": 0x43,
    "ok": 0x44,
    **{str(digit): 0x10 + digit for digit in range(10)},
}
DISCRETE_POWER_KEYS = {"power_on": 0xC4, "power_off": 0xC5}
NAVIGATION_KEYS = {
    "up": 0x40,
    "down": 0x41,
    "left": 0x07,
    "right": 0x06,
    "exit": 0x5B,
    "input": 0x0B,
    "picture_mode": 0x4D,
}
TUNER_KEYS = {
    "channel_up": 0x00,
    "channel_down": 0x01,
    "previous_channel": 0x1A,
    "favorite": 0x1E,
    "dash": 0x4C,
    "tv": 0x0F,
    "sleep": 0x0E,
    "subtitles": 0x39,
    "sound_mode": 0x52,
}
SMART_KEYS = {
    "back": 0x28,
    "home": 0x7C,
    "red": 0x72,
    "green": 0x71,
    "yellow": 0x63,
    "blue": 0x61,
    "play": 0xB0,
    "pause": 0xBA,
    "stop": 0xB1,
    "rewind": 0x8F,
    "forward": 0x8E,
    "aspect_ratio": 0x79,
    "auto_config": 0x99,
    "simplink": 0x7E,
    "3d": 0xDC,
}
