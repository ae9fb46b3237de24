"""Plasma monitors of about 2004, such as the MW-71PY10."""

from . import common
from .profile import Profile
from .settings import Choice, Tier, Writable
from .sources import Source

PROFILE = Profile(
    name="plasma_monitor",
    label="Plasma monitor",
    basis="One page of the MW-71PY10 owner's manual, which holds six commands.",
    try_later_code=common.OLD_TRY_LATER,
    sources=(
        Source("HDMI", (9,)),
        Source("DVI", (6,)),
        Source("RGB", (5,)),
        Source("Component 1", (3,)),
        Source("Component 2", (4,)),
        Source("Video 1", (1,)),
        Source("Video 2", (2,)),
        Source("Video 3", (7,)),
        Source("Video 4", (8,)),
    ),
    rows=(
        Writable("source", "kb", tier=Tier.STATE),
        *common.SOUND,
        common.SCREEN_OFF,
        Choice("aspect_ratio", "kc", common.numbered("4_3 16_9 horizon zoom")),
    ),
)
