"""The options and commands, and reading what was typed for them."""

from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path
import re
from typing import NoReturn, override

from ..errors import InvalidInputError, printable
from ..line.line import DEFAULT_BAUD_RATE, DEFAULT_ID_WIDTH
from ..text import parse_set_ids, plain, split_list

_DEFAULTS = {
    "port": None,
    "id": None,
    "json": False,
    "profile": None,
    "baud_rate": DEFAULT_BAUD_RATE,
    "id_width": DEFAULT_ID_WIDTH,
}


class _Parser(ArgumentParser):
    @override
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {printable(message)}. See {self.prog} --help.\n")


def _options() -> _Parser:
    """Return the options, which may stand before the command or after it."""
    options = _Parser(add_help=False, argument_default=SUPPRESS)
    add = options.add_argument
    add("--port", help="such as /dev/ttyUSB0, COM3 or 192.0.2.10:4001")
    add("--id", metavar="IDS", help="Set IDs, such as 1, 1-4 or 1,3 (default: 1)")
    add("--json", action="store_true", help="print the result as JSON")
    add("--profile", help="use this profile instead of detecting it")
    add("--baud-rate", type=int, help=f"default: {DEFAULT_BAUD_RATE}")
    add("--id-width", type=int, choices=(2, 3), help="digits of a Set ID on the wire")
    return options


def _parser() -> ArgumentParser:
    parser = _Parser(
        prog="lg-rs232",
        description="Control LG displays over RS-232, a TCP gateway or their LAN port.",
        parents=[_options()],
    )
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, summary: str) -> ArgumentParser:
        return commands.add_parser(
            name, help=summary, description=summary, parents=[_options()]
        )

    command("scan", "list the Set IDs that answer (default: of 1-25)")
    command("status", "show power, source, volume and more")
    command("on", "turn the displays on")
    command("off", "turn the displays off")
    command("get", "read a setting").add_argument("key", metavar="KEY")
    setter = command("set", "change a setting")
    setter.add_argument("key", metavar="KEY", help="such as volume or source")
    setter.add_argument(
        "value", metavar="VALUE", nargs="+", help="such as 20 or HDMI 2"
    )
    key = command("key", "press a key of the remote control")
    key.add_argument("name", metavar="NAME", nargs="+", help="such as menu")
    raw = command("raw", "send a command from LG's manual, without its Set ID")
    raw.add_argument("frame", metavar="COMMAND DATA", nargs="+", help="such as kf ff")
    raw.add_argument("--force", action="store_true", help="send a dangerous command")
    tile = command("tile", "make a video wall of the displays, in reading order")
    tile.add_argument("size", metavar="SIZE", nargs="+", help="such as 3x3, or off")
    for name, summary in (
        ("backup", "save the displays' settings and timers"),
        ("restore", "put a backup on the displays (default: on all that it holds)"),
        ("report", "describe a model for the maintainers; this only reads"),
    ):
        command(name, summary).add_argument("file", metavar="FILE", type=Path)
    return parser


def parse_arguments(words: Sequence[str]) -> Namespace:
    """Read a command line. `set_ids` is empty if --id was not given."""
    parser = _parser()
    arguments = Namespace(**_DEFAULTS | vars(parser.parse_args(words)))
    if arguments.port is None:
        parser.error("the option --port is required")
    arguments.set_ids = [] if arguments.id is None else _in_order(arguments.id)
    return arguments


def _in_order(text: str) -> list[int]:
    """Read Set IDs and keep their order, so that `1-3,6-4` describes a snake."""
    set_ids: list[int] = []
    for part in split_list(text) or [text]:
        found, numbers = parse_set_ids(part), re.findall(r"\d+", plain(part))
        is_descending = len(numbers) == 2 and int(numbers[0]) > int(numbers[1])
        set_ids += reversed(found) if is_descending else found
    return list(dict.fromkeys(set_ids))


def parse_size(text: str) -> tuple[int, int]:
    """Read the columns and rows of a wall, such as `3x3`, `4 x 2` or `off`."""
    if plain(text) == "off":
        return 1, 1
    if match := re.fullmatch(r"([1-9]\d?) ?(?:[x\u00d7*]|by) ?([1-9]\d?)", plain(text)):
        return int(match[1]), int(match[2])
    raise InvalidInputError("bad_wall_size", value=text)
