"""Flatron public displays: M3200C, M3700C, M4200C and M4600C."""

from . import common
from .common import numbered
from .profile import Profile
from .settings import Choice, Command, Flag, Range, Reading, Tier, Toggle, Writable
from .sources import Source

PROFILE = Profile(
    name="flatron",
    label="Flatron",
    basis="The RS-232C guide of the M3200C to M4600C.",
    max_tiles=4,
    try_later_code=common.OLD_TRY_LATER,
    sources=(
        Source("DVI", (8,)),
        Source("RGB 1", (6,)),
        Source("RGB 2", (7,)),
        Source("Component 1", (4,)),
        Source("Component 2", (5,)),
        Source("AV", (2,)),
        Source("S-Video", (3,)),
    ),
    rows=(
        Writable("source", "kb", tier=Tier.STATE),
        *common.SOUND,
        common.TEMPERATURE,
        common.HOURS,
        common.SCREEN_OFF,
        Choice(
            "aspect_ratio", "kc", numbered("4_3 full spectacle zoom_1 zoom_2 1_1", 1)
        ),
        Flag(
            "lamp_fault",
            "dp",
            {0: True, 1: False},
            tier=Tier.HEALTH,
            unconfirmed="The codes come from the manual of the later M3701C.",
        ),
        *common.PICTURE,
        Choice("color_temperature", "ku", numbered("9300_k cool 6500_k user 3600_k")),
        common.BALANCE,
        common.OSD,
        common.KEY_LOCK,
        Choice("pip_mode", "kn", numbered("off pip pbp pop")),
        Choice("pip_position", "kq", common.PIP_POSITIONS),
        Choice(
            "pip_source",
            "ky",
            numbered("av s_video component_1 component_2 rgb_1 rgb_2 dvi", 2),
        ),
        Range("tile_id", "di", 0, 99),
        Range("tile_horizontal_position", "de", -50, 50),
        Range("tile_vertical_position", "df", -50, 50),
        Range("tile_horizontal_size", "dg"),
        Range("tile_vertical_size", "dh"),
        Reading("light_level", "dm", size=range(1, 5), tier=Tier.HEALTH),
        Toggle("fan", "do"),
        common.REMOTE,
        common.AUTO_ADJUST,
        Command("tile_mode", "dd"),
    ),
    keys={
        **common.BASIC_KEYS,
        **common.DISCRETE_POWER_KEYS,
        "up": 0x00,
        "down": 0x01,
        "input": 0x98,
        "av": 0x5A,
        "s_video": 0xD8,
        "component_1": 0xBF,
        "component_2": 0xD4,
        "dvi": 0xC6,
        "rgb": 0xD5,
        "sleep": 0x0E,
        "pip": 0x60,
        "swap": 0x63,
        "aspect_ratio": 0x79,
        "aspect_4_3": 0x76,
        "aspect_full": 0x77,
        "aspect_zoom": 0xAF,
        "auto_config": 0x99,
    },
)
