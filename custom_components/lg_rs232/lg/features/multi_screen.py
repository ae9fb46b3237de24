"""Showing several inputs at once on webOS signage."""

from collections.abc import Sequence

from ..display.display import Display
from ..errors import InvalidInputError
from ..frames import Request
from ..profiles.settings import Command

# Each layout's code, and its number of windows.
LAYOUTS = {
    "pip": (0x10, 2),
    "pbp_2": (0x22, 2),
    "pbp_3": (0x23, 3),
    "pbp_4": (0x24, 4),
    "pbp_1_2_1": (0x25, 3),
}
_WINDOWS = 4


def request(display: Display, layout: str, names: Sequence[str]) -> Request:
    """Build the request for a layout and its sources, the main window's first."""
    address = display.require("multi_screen", Command).address
    code, windows = LAYOUTS[layout]
    if len(names) != windows:
        raise InvalidInputError(
            "multi_screen_count", layout=layout, needed=windows, given=len(names)
        )
    sources = display.sources
    inputs = [sources.codes_for(sources.find(name))[0] for name in names]
    # The frame always names four windows. Those not in use repeat a valid input.
    unused = inputs[-1:] * (_WINDOWS - windows)
    return Request.write(display.set_id, address, code, *inputs, *unused)


async def show(display: Display, layout: Request) -> None:
    """Set the layout."""
    await display.ready_for("multi_screen")
    await display.ask(layout)
    display.read_again("source")
