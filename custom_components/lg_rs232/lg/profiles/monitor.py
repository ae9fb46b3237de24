"""Desk and medical monitors, such as the 43UD79, 43UN700 and 32HL714S.

They have no keys and no tuner. The commands that a TV uses for those, and for its
backlight, change the picture here.
"""

from . import common
from .common import NO_LABELS, numbered
from .profile import Profile
from .settings import Choice, Range, Reset, Tier, Toggle, Trigger, Writable
from .sources import Source

_CODE = "Known only from third-party code."
# On a TV, reading these two would press a service key or edit the channel list.
_NEVER_READ = f"{_CODE} It is not read, in case the profile was chosen for a TV."
_DESK_INPUTS = {
    **numbered("hdmi_1 hdmi_2 hdmi_3 hdmi_4", 0x90),
    0xC0: "displayport",
    0xE0: "usb_c",
}
_MEDICAL_INPUTS = numbered("sdi dvi hdmi displayport")

PROFILE = Profile(
    name="monitor",
    label="Monitor",
    basis=(
        "Pages from the manuals of the medical 27HJ710S, 27HQ710S and 32HL714S, and an "
        "owner's published report on the 43UD79-B. No manual of a desk model was found."
    ),
    sources=(
        *(Source(f"HDMI {n + 1}", (0x90 + n,)) for n in range(4)),
        Source("DisplayPort", (0xC0,)),
        Source("USB-C", (0xE0,)),
    ),
    other_sources={
        "27HJ710S, with `kb`": (
            Source("SDI", (0,)),
            Source("DVI", (1,)),
            Source("HDMI", (2,)),
            Source("DisplayPort", (3,)),
        )
    },
    rows=(
        Writable("source", "xb", tier=Tier.STATE, other_address="kb"),
        *common.SOUND,
        common.SCREEN_OFF,
        Choice(
            "picture_mode",
            "dx",
            {
                **numbered("custom vivid reader"),
                **numbered("photos cinema", 0x04),
                **numbered("color_weakness game fps_1 fps_2 rts custom_game", 0x07),
                **numbered("dark_room_1 dark_room_2", 0x13),
            },
            unconfirmed=f"{_CODE} The 43UN700 numbers its modes from `03` differently.",
        ),
        Choice(
            "aspect_ratio",
            "xf",
            numbered("full original 1_1 cinema_1 cinema_2"),
            unconfirmed=_CODE,
        ),
        Range("contrast", "kg", unconfirmed=_CODE),
        Range("brightness", "kh", unconfirmed=_CODE),
        Range("sharpness", "kk", unconfirmed=_CODE),
        Choice(
            "pip_mode",
            "kn",
            numbered(
                "off side_by_side stacked top_left top_right bottom_left bottom_right "
                "three_windows_1 three_windows_2 four_windows"
            ),
            unconfirmed="Those from `03` on are known only from third-party code.",
        ),
        Choice("pip_size", "kp", numbered("small medium large"), unconfirmed=_CODE),
        Choice("window_2_source", "xc", _DESK_INPUTS),
        Choice("window_3_source", "xd", _DESK_INPUTS, unconfirmed=_CODE),
        Choice("window_4_source", "xe", _DESK_INPUTS, unconfirmed=_CODE),
        Choice("pip_source", "ky", _MEDICAL_INPUTS),
        Toggle("dynamic_contrast", "mf"),
        Range("response_time", "mg", 0, 3, unconfirmed=NO_LABELS),
        Range("black_stabilizer", "mh"),
        Toggle("uniformity", "mi"),
        Range("gamma_step", "mj", 4, 9, first_code=4, unconfirmed=NO_LABELS),
        Range("color_temperature_step", "ku", 0, 4, unconfirmed=NO_LABELS),
        Range("red_gain", "jw"),
        Range("green_gain", "jy"),
        Range("blue_gain", "jz"),
        common.KEY_LOCK,
        Range("energy_saving_step", "mk", 0, 2, unconfirmed=NO_LABELS),
        Toggle("auto_screen_off", "mn"),
        Toggle("displayport_1_2", "mo"),
        Toggle("brightness_stabilization", "mb", tier=None, unconfirmed=_NEVER_READ),
        Choice(
            "super_resolution",
            "mc",
            numbered("high middle low off"),
            tier=None,
            unconfirmed=_NEVER_READ,
        ),
        Trigger("swap_windows", "ma", (1,), unconfirmed=_CODE),
        Trigger("picture_reset", "fk", (0,), unconfirmed=_CODE),
        Reset("factory_reset", "fk", 0x01, unconfirmed=_CODE),
    ),
)
