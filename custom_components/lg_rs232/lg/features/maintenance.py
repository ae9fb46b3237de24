"""Commands for installers: factory reset, asking for the Set ID, and raw requests."""

from collections.abc import Sequence
import re

from ..display.display import Display
from ..errors import InvalidInputError, LgError, NoReplyError
from ..frames import ANY_SIZE, Kind, Reply, Request
from ..profiles.common import REMOTE
from ..profiles.keys import FIRST_SERVICE_KEY
from ..profiles.settings import Command, Reset
from ..text import parse_hex_groups, tidy

RAW_TIMEOUT = 3.0  # some commands take long, and none is sent twice
_MOST_GROUPS = 16
_LONGEST_GROUP = 12
# These act whatever their data is: they overwrite the picture settings of other inputs,
# change the channel, reboot, change the password, or pass the data on to RS-232 out.
_NOT_READS = frozenset(f"sn {code} ff" for code in ("52", "76", "9c", "a7", "cb"))


async def factory_reset(display: Display) -> None:
    """Reset every setting."""
    await display.ready_for("factory_reset")
    row = display.require("factory_reset", Reset)
    await display.ask(
        Request.write(display.set_id, row.address, row.code, kind=Kind.EVENT)
    )
    display.read_again(*display.settings)
    display.power.expect_start_up()


async def read_set_id(display: Display) -> int:
    """Ask signage for its Set ID. Every display that hears this answers at once."""
    if len(display.line.set_ids) > 1:
        raise InvalidInputError("set_id_needs_one_display")
    await display.ready_for("set_id")
    address = display.require("set_id", Command).address
    answer = await display.ask(Request.read(display.set_id, address, range(2, 9, 2)))
    if not (digits := bytes.fromhex(answer.payload)).isdigit():
        raise LgError("unreadable_reply")
    return int(digits)


def raw_request(display: Display, command: str, data: str, *, force: bool) -> Request:
    """Build a request of two letters and hex groups, or raise if it may do harm."""
    letters = tidy(command).lower()
    if not re.fullmatch("[a-z]{2}", letters):
        raise InvalidInputError("bad_raw_command", value=command)
    groups = parse_hex_groups(data) or []
    if not 0 < len(groups) <= _MOST_GROUPS or max(map(len, groups)) > _LONGEST_GROUP:
        raise InvalidInputError("bad_raw_data", value=data)
    frame = " ".join([letters, *groups])
    if not force and _is_dangerous(letters, groups):
        raise InvalidInputError("dangerous_command", command=frame)
    if not force and " ".join(frame.split()[:3]) in _NOT_READS:
        raise InvalidInputError("not_a_read", command=frame)
    return Request(display.set_id, letters, " ".join(groups), Kind.RAW, ANY_SIZE)


async def send_raw(display: Display, request: Request) -> Reply | None:
    """Send a raw request, and return the reply, OK or NG.

    A display that reports nothing may give none.
    """
    options, request = display.options, display.options.adapt(request)
    await display.power.wait_for_start_up()
    try:
        return (await display.line.ask(request, timeout=RAW_TIMEOUT)).reply
    except NoReplyError:
        if not options.assumed_state:
            raise
        return None
    finally:
        if request.data != "ff":
            display.read_settings_again()


def _is_dangerous(letters: str, groups: Sequence[str]) -> bool:
    """Commands that start with `a` change factory calibration beyond any reset."""
    if letters == REMOTE.address:
        return any(int(group, 16) >= FIRST_SERVICE_KEY for group in groups)
    return letters.startswith("a")
