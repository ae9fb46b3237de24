"""Consumer and hotel TVs from about 2008 on."""

from . import common
from .common import numbered
from .profile import Profile
from .settings import Choice, Command, Range, Tier, Toggle, Writable
from .sources import Source

_NOT_LISTED = "In no TV manual that was found; the values are those of signage."
ASPECT_RATIOS = {
    **common.ASPECT_RATIOS,
    0x05: "zoom_2",
    0x07: "14_9",
    0x0B: "full_wide",
    0x0C: "21_9",
}

PROFILE = Profile(
    name="tv",
    label="TV",
    basis="Pages from the owner's manuals of about twenty TVs, from the LG40 to OLEDs.",
    sources=(
        *(
            Source(
                f"HDMI {n + 1}", (0x90 + n,), other_codes=(0x70 + n, 0x80 + n, 0xA0 + n)
            )
            for n in range(4)
        ),
        Source("TV", (0x00,)),
        Source("Cable", (0x01,)),
        Source("Satellite", (0x02,)),
        Source("ISDB-CS1", (0x03,), listed=False),
        Source("ISDB-CS2", (0x04,), listed=False),
        Source("Analog TV", (0x10,)),
        Source("Analog cable", (0x11,)),
        Source("AV 1", (0x20,)),
        Source("AV 2", (0x21,)),
        Source("Component 1", (0x40,)),
        Source("Component 2", (0x41,)),
        Source("RGB", (0x60,)),
    ),
    rows=(
        Writable("source", "xb", tier=Tier.STATE),
        *common.SOUND,
        Toggle("screen_off", "kd", on=(0x01, 0x10), tier=Tier.HEALTH),
        common.BACKLIGHT,
        common.ENERGY_SAVING,
        Choice(
            "aspect_ratio",
            "kc",
            ASPECT_RATIOS,
            unconfirmed="14:9, Full wide and 21:9 come from a second-hand summary.",
        ),
        Choice("picture_mode", "dx", common.PICTURE_MODES, unconfirmed=_NOT_LISTED),
        Choice("sound_mode", "dy", common.SOUND_MODES, unconfirmed=_NOT_LISTED),
        *common.PICTURE,
        Range("sharpness", "kk", high_on_some=50),
        Range("color_temperature", "xu", -50, 50),
        Choice("color_temperature_preset", "ku", numbered("medium cool warm")),
        *common.TONE,
        common.BALANCE,
        common.OSD,
        common.KEY_LOCK,
        Choice("screen_mute", "kd", {0x00: "off", 0x01: "all", 0x10: "video_only"}),
        Choice(
            "burn_in_protection",
            "jp",
            {0x08: "off", 0x02: "orbiter", 0x04: "white_wash", 0x20: "color_wash"},
        ),
        common.REMOTE,
        common.AUTO_ADJUST,
        *common.CHANNEL_LIST,
        Command("channel", "ma"),
        Command("equalizer", "jv"),
        Command("3d", "xt"),
    ),
    keys={
        **common.BASIC_KEYS,
        **common.DISCRETE_POWER_KEYS,
        **common.NAVIGATION_KEYS,
        **common.TUNER_KEYS,
        **common.SMART_KEYS,
        "quick_menu": 0x45,
        "my_apps": 0x42,
        "recent": 0xB5,
        "live_menu": 0x9E,
        "app": 0x9F,
        "user_guide": 0x7A,
        "teletext": 0x20,
        "text_option": 0x21,
        "av_mode": 0x30,
        "list": 0x53,
        "pip": 0x60,
        "audio_description": 0x91,
        "info": 0xAA,
        "guide": 0xAB,
        "tv_pc": 0x9B,
        "soccer": 0xBB,
        "record": 0xBD,
        "hdmi_1": 0xCE,
        "hdmi_2": 0xCC,
        "hdmi_3": 0xE9,
        "hdmi_4": 0xDA,
        "av_1": 0x5A,
        "av_2": 0xD0,
        "component_1": 0xBF,
        "component_2": 0xD4,
        "component_3": 0xD9,
        "rgb": 0xD5,
        "aspect_4_3": 0x76,
        "aspect_16_9": 0x77,
        "aspect_zoom": 0xAF,
    },
    unconfirmed_keys=(
        "The codes come from second-hand copies of an LG list; those that pick a power "
        "state, an input or an aspect ratio directly come from third-party code."
    ),
)
