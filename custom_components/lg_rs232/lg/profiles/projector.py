"""Projectors that speak like TVs, such as the Minibeam, HECTO and CF3DAT."""

from dataclasses import replace

from . import common, tv
from .common import numbered
from .settings import Choice, Range
from .sources import Source

PROFILE = replace(
    tv.PROFILE,
    name="projector",
    label="Projector",
    basis=(
        "Pages from the owner's manuals of the HECTO, Minibeam, BG630, SA560 and "
        "CF3DAT. Rows that those do not mention are carried over from the TV profile."
    ),
    try_later_code=common.OLD_TRY_LATER,
    sources=(
        *(Source(f"HDMI {n + 1}", (0x90 + n,)) for n in range(3)),
        Source("TV", (0x00,)),
        Source("Cable", (0x01,)),
        Source("Analog TV", (0x10,)),
        Source("Analog cable", (0x11,)),
        Source("AV 1", (0x20,)),
        Source("Component 1", (0x40,)),
        Source("RGB", (0x60,)),
    ),
    rows=(
        *tv.PROFILE.rows,
        *common.retired(
            tv.PROFILE,
            "backlight color_temperature color_temperature_preset picture_mode "
            "sound_mode burn_in_protection",
        ),
        Choice("aspect_ratio", "kc", {**tv.ASPECT_RATIOS, 0x08: "full"}),
        Choice(
            "energy_saving",
            "np",
            numbered("minimum medium maximum"),
            unconfirmed="On the CF3DAT this is the lamp mode, with two steps.",
        ),
        Choice("black_level", "nm", numbered("low high")),
        Range("color_temperature_step", "ku", 0, 4, unconfirmed=common.NO_LABELS),
    ),
)
