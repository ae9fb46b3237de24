"""Control LG signage, video walls, monitors and TVs over LG's RS-232 protocol.

    from lg_rs232 import connect

    async with connect("/dev/ttyUSB0") as line:
        display = await line.display(1)
        await display.turn_on()
        await display.set("volume", 20)

The two names here, and the methods of what `connect` yields, are the whole public
interface. The other modules may move. None of them imports Home Assistant.
"""

from .client import connect
from .errors import LgError

__all__ = ["LgError", "connect"]
