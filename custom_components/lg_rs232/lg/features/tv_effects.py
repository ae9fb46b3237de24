"""A TV's equalizer and 3D mode: packed values that have no safe read."""

from collections.abc import Mapping

from ..display.display import Display
from ..frames import Kind, Request
from ..profiles.settings import Command
from .change import change

# Each in the order of its codes.
MODES_3D = ("on", "off", "3d_to_2d", "2d_to_3d")
PATTERNS_3D = ("top_bottom", "side_by_side", "checkerboard", "frame_sequential")
EYE_ORDERS = ("right_left", "left_right")

_ADJUST_3D = "xv"
_ADJUSTMENTS = {"viewpoint": 0x02, "optimization": 0x05}


async def set_equalizer(display: Display, band: int, level: int) -> None:
    """Set band 1 to 5 to a level from -10 to 10."""
    await display.ready_for("equalizer")
    address = display.require("equalizer", Command).address
    code = (band - 1) * 32 + level + 10
    await display.ask(Request.write(display.set_id, address, code, kind=Kind.EVENT))


async def set_3d(
    display: Display,
    mode: str,
    pattern: str,
    eye_order: str,
    depth: int,
    adjustments: Mapping[str, int],
) -> None:
    """Set the 3D mode, and then any of its viewpoint and optimization."""
    await display.ready_for("3d")
    address = display.require("3d", Command).address
    data = (
        MODES_3D.index(mode),
        PATTERNS_3D.index(pattern),
        EYE_ORDERS.index(eye_order),
    )
    steps: list[tuple[str, tuple[int, ...]]] = [(address, (*data, depth))]
    steps += ((_ADJUST_3D, (_ADJUSTMENTS[name], n)) for name, n in adjustments.items())

    async def work() -> None:
        for command, values in steps:
            await display.ask(
                Request.write(display.set_id, command, *values, kind=Kind.EVENT)
            )

    await change([display], work)
