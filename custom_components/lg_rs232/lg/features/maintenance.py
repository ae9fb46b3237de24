"""Commands for installers: failover order, factory reset, and raw requests."""

from collections.abc import Sequence
import re

from ..display.display import Display
from ..errors import InvalidInputError
from ..frames import ANY_SIZE, Kind, Reply, Request
from ..profiles.common import REMOTE
from ..profiles.keys import FIRST_SERVICE_KEY
from ..profiles.settings import Command
from ..profiles.sources import Source
from ..text import tidy

_STORAGE_CODES = (0xE0, 0xE1, 0xE2)
_FACTORY_RESET = 0x02
_MOST_GROUPS = 16


def failover_request(display: Display, names: Sequence[str]) -> Request:
    """Build the request that lists the inputs to fall back on, best first.

    The list has to end with stored media, so the internal memory is the default.
    """
    address = display.require("failover_order", Command).address
    codes = [_failover_code(display, display.sources.find(name)) for name in names]
    for position, code in enumerate(codes):
        if code in codes[:position]:
            raise InvalidInputError("source_repeated", source=names[position])
        if code in _STORAGE_CODES and position < len(codes) - 1:
            raise InvalidInputError("storage_not_last", source=names[position])
    if codes[-1] not in _STORAGE_CODES:
        codes.append(_STORAGE_CODES[0])
    return Request.write(display.set_id, address, *codes)


async def set_failover_order(display: Display, names: Sequence[str]) -> None:
    """Set the inputs to fall back on, and switch failover to manual."""
    request = failover_request(display, names)
    await display.power.listening()
    if await display.read("failover") != "manual":
        await display.write("failover", "manual")
    await display.ask(request)


def _failover_code(display: Display, source: Source) -> int:
    """Return the one code per socket that the manual lists for failover."""
    code = display.sources.codes_for(source)[0]
    if not source.pc_codes or code in source.reported_as:
        return code
    index = (source.codes if code in source.codes else source.pc_codes).index(code)
    return (source.pc_codes if source.prefers_pc else source.codes)[index]


async def factory_reset(display: Display) -> None:
    """Reset every setting."""
    address = display.require("factory_reset", Command).address
    await display.send(
        Request.write(display.set_id, address, _FACTORY_RESET, kind=Kind.EVENT)
    )
    display.read_again(*display.settings)
    display.power.expect_start_up()


async def send_raw(display: Display, command: str, data: str, *, force: bool) -> Reply:
    """Send two letters and hex groups, and return the reply, OK or NG."""
    letters = tidy(command).lower()
    if not re.fullmatch("[a-z]{2}", letters):
        raise InvalidInputError("bad_raw_command", value=command)
    groups = [group for group in tidy(data).lower().split(" ") if group]
    valid = all(re.fullmatch("[0-9a-f]{1,12}", group) for group in groups)
    if not valid or not 0 < len(groups) <= _MOST_GROUPS:
        raise InvalidInputError("bad_raw_data", value=data)
    groups = [group.zfill(2) for group in groups]
    if not force and _is_dangerous(letters, groups):
        raise InvalidInputError(
            "dangerous_command", command=" ".join([letters, *groups])
        )
    await display.power.started()
    request = Request(display.set_id, letters, " ".join(groups), Kind.RAW, ANY_SIZE)
    try:
        return (await display.line.ask(request, patience=3)).reply
    finally:
        if groups != ["ff"]:
            display.read_settings_again()


def _is_dangerous(letters: str, groups: Sequence[str]) -> bool:
    """Commands that start with `a` change factory calibration beyond any reset."""
    if letters == REMOTE.address:
        return any(int(group, 16) >= FIRST_SERVICE_KEY for group in groups)
    return letters.startswith("a")
