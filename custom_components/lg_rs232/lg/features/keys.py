"""Pressing the keys of a display's remote control."""

import asyncio
from collections.abc import Sequence

from ..display.display import Display
from ..errors import InvalidInputError, RefusedError
from ..frames import Kind, Request
from ..profiles.keys import MAX_PRESSES, key_code
from ..profiles.settings import Command


def key_codes(display: Display, names: Sequence[str], repeat: int) -> list[int]:
    """Return the code of every press, or raise if any key is unknown."""
    display.require("remote", Command)
    codes = [key_code(display.require_profile().keys, name) for name in names]
    if len(codes) * repeat > MAX_PRESSES:
        raise InvalidInputError("too_many_keys", limit=MAX_PRESSES)
    return codes * repeat


async def press(
    display: Display, names: Sequence[str], repeat: int = 1, delay: float = 0
) -> None:
    """Press keys, after checking them all. Works in standby, for the power keys."""
    if not display.profile:
        await display.identified()
    key_codes(display, names, repeat)
    for position, name in enumerate([*names] * repeat):
        if position and delay:
            await asyncio.sleep(delay)
        await _press(display, name)
        display.distrust_values()


async def _press(display: Display, name: str) -> None:
    power, keys = display.power, display.require_profile().keys
    address, code = display.require("remote", Command).address, key_code(keys, name)
    request = Request.write(display.set_id, address, code, kind=Kind.EVENT)
    in_doubt = "remote" in display.held_back
    # A power key is a power command whose first try is the key.
    if code == keys.get("power"):
        return await power.toggle(None if in_doubt else request)
    if code in (keys.get("power_on"), keys.get("power_off")):
        return await power.switch(
            code == keys["power_on"], None if in_doubt else request
        )
    if in_doubt:
        await display.ready_for("remote")
        return await _press(display, name)  # the key may now have another code
    await power.wait_for_start_up()
    try:
        await display.ask(request)
    except RefusedError as err:
        if power.on is False:
            raise InvalidInputError("display_off") from err
        raise
    return None
