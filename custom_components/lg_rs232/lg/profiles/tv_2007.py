"""TVs of about 2007: the TV dialect, with three other sets of input codes."""

from dataclasses import replace

from . import tv
from .settings import Choice, Tier, Writable
from .sources import Source

_TUNER = (Source("TV", (0x00,)), Source("Analog TV", (0x10,)))
_AV = tuple(Source(f"AV {n + 1}", (0x20 + n,)) for n in range(4))

PROFILE = replace(
    tv.PROFILE,
    name="tv_2007",
    label="TV of 2007",
    basis=(
        "The inputs of the 60PF95, 26LH1DC4 and 26LC7D, from their owner's manuals. "
        "The other rows are carried over from the TV profile."
    ),
    sources=(
        *(Source(f"HDMI {n + 1}", (0x50 + n,)) for n in range(4)),
        *_TUNER,
        *_AV,
        *(Source(f"Component {n + 1}", (0x30 + n,)) for n in range(4)),
        Source("RGB", (0x40,)),
    ),
    other_sources={
        "26LC7D (DVB)": (
            Source("HDMI 1", (0x60,)),
            Source("HDMI 2", (0x90,)),
            *_TUNER,
            *_AV[:2],
            Source("Component 1", (0x40,)),
            Source("Component 2", (0x41,)),
            Source("RGB", (0x50,)),
        ),
        "26LC7D (US), with `kb`": (
            Source("HDMI 1", (0x08,)),
            Source("HDMI 2", (0x09,)),
            Source("TV", (0x00,)),
            Source("Analog TV", (0x01,)),
            Source("AV 1", (0x02,)),
            Source("AV 2", (0x03,)),
            Source("Component 1", (0x04,)),
            Source("Component 2", (0x05,)),
            Source("RGB", (0x07,)),
        ),
    },
    rows=(
        *tv.PROFILE.rows,
        Writable("source", "xb", tier=Tier.STATE, other_address="kb"),
        Choice(
            "burn_in_protection",
            "jp",
            {0x08: "off", 0x01: "inversion", 0x02: "orbiter", 0x04: "white_wash"},
        ),
    ),
)
