"""TVs of about 2004, such as the DU-37LZ30."""

from . import common
from .common import numbered
from .profile import Profile
from .settings import Choice, Command, Range, Tier, Toggle, Writable
from .sources import Source

_FROM_FLATRON = "The manual gives only the range; the names are the Flatron's."

PROFILE = Profile(
    name="tv_2004",
    label="TV of 2004",
    basis=(
        "Commands and ranges from the DU-37LZ30 owner's manual. Its pages of values "
        "were not found, so every value's name comes from the manual of a sibling "
        "model and is unconfirmed for this one."
    ),
    try_later_code=common.OLD_TRY_LATER,
    sources=(
        Source("TV", (0,)),
        Source("Analog TV", (1,)),
        Source("Video 1", (2,)),
        Source("Video 2", (3,)),
        Source("Component 1", (4,)),
        Source("Component 2", (5,)),
        Source("RGB", (6,), (7,), prefers_pc=True),
        Source("DVI", (8,), (9,), unconfirmed="Known only from third-party code."),
    ),
    rows=(
        Writable("source", "kb", tier=Tier.STATE),
        *common.SOUND,
        Toggle(
            "mute",
            "ke",
            tier=Tier.STATE,
            unconfirmed="Siblings differ on which code mutes; see Reversed mute.",
        ),
        common.SCREEN_OFF,
        Choice(
            "aspect_ratio",
            "kc",
            {
                **numbered("by_program 4_3 16_9 horizon zoom_1 zoom_2"),
                **common.cinema_zooms(0x06),
            },
        ),
        *common.PICTURE,
        Choice(
            "color_temperature",
            "ku",
            numbered("warm medium cool"),
            unconfirmed="Siblings differ on the order.",
        ),
        *common.TONE,
        common.BALANCE,
        common.OSD,
        common.KEY_LOCK,
        Choice(
            "pip_mode",
            "kn",
            numbered("off pip twin_1 twin_2"),
            unconfirmed="The manual gives only the range.",
        ),
        Choice("pip_position", "kq", common.PIP_POSITIONS, unconfirmed=_FROM_FLATRON),
        Choice("pip_source", "ky", numbered("tv analog_tv video_1 video_2")),
        Choice("burn_in_protection", "jp", numbered("off orbiter inversion")),
        Toggle("white_wash", "jq"),
        Range("orbiter_interval", "jr", 1, 100, first_code=1),
        Range("orbiter_pixels", "js", 0, 10),
        common.REMOTE,
        *common.CHANNEL_LIST,
        Command(
            "channel",
            "ma",
            unconfirmed="The meaning of the fourth byte, the band, is inferred.",
        ),
    ),
    keys={
        **common.BASIC_KEYS,
        **common.NAVIGATION_KEYS,
        **common.TUNER_KEYS,
        "sap": 0x0A,
        "adjust": 0xCB,
    },
    unconfirmed_keys="No key table was found for these sets; this is the 20LS7DC's.",
)
