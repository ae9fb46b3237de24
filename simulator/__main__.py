"""Run simulated displays, to try Home Assistant automations without hardware."""

import argparse
import asyncio
from collections.abc import Collection
from contextlib import suppress
import os
from pathlib import Path
import re
import signal
import sys

from . import DIALECTS, Chain, Exchange, Gateway, Pty, SimulatedDisplay
from .capture import Capture, read_capture
from .replay import ReplayedDisplay

_USAGE = """While it runs, type a line to act as the display's own remote:
  2 off      switch display 2 off (or on)
  2 kf 1e    set its volume to hex 1e
  2 dn 50    make its temperature read hex 50
"""


def parse_displays(specs: list[str]) -> tuple[list[Capture], list[str]]:
    """Return the files, and a profile for each display of specs such as `signage:4`."""
    captures: list[Capture] = []
    profiles: list[str] = []
    for spec in specs:
        match = re.fullmatch(r"(\w+)(?::([1-9][0-9]{0,3}))?", spec.strip().lower())
        if match and match[1] in DIALECTS:
            profiles += [match[1]] * int(match[2] or 1)
        elif re.search(r"[./]", spec) or Path(spec).is_file():
            captures.append(read_capture(Path(spec)))
        else:
            raise ValueError(f"{spec!r} is not a file, PROFILE or PROFILE:COUNT; "
                             f"profiles are {', '.join(DIALECTS)}")  # fmt: skip
    return captures, profiles


def _make_displays(
    captures: list[Capture], profiles: list[str]
) -> list[SimulatedDisplay]:
    """Give a file's displays their own Set IDs, and the others the first free ones."""
    displays: dict[int, SimulatedDisplay] = {}
    for captured in (display for capture in captures for display in capture.displays):
        if captured.set_id in displays:
            raise ValueError(f"two files have a display with Set ID {captured.set_id}")
        displays[captured.set_id] = ReplayedDisplay(captured)
    free = [set_id for set_id in range(1, 1001) if set_id not in displays]
    if len(profiles) > len(free):
        raise ValueError("a line holds at most 1000 displays")
    return [*displays.values(), *map(SimulatedDisplay, free, profiles, strict=False)]


def _apply_flags(display: SimulatedDisplay, options: argparse.Namespace) -> None:
    display.on &= not options.off
    display.think_time = options.think / 1000
    display.faults.warm_up = options.warm_up
    display.faults.standby_reply = options.standby or display.faults.standby_reply


def _ranges(set_ids: Collection[int]) -> str:
    """Write Set IDs as the set-up form takes them, such as `1-4, 7`."""
    firsts = sorted(n for n in set_ids if n - 1 not in set_ids)
    lasts = sorted(n for n in set_ids if n + 1 not in set_ids)
    return ", ".join(
        f"{first}-{last}" if last > first else str(first)
        for first, last in zip(firsts, lasts, strict=True)
    )


def obey(chain: Chain, line: str) -> str:
    """Carry out a typed line, and return what to say about it."""
    match = re.fullmatch(
        r"(\d+) (?:(on|off)|(.+) ([0-9a-f]+))", " ".join(line.lower().split())
    )
    if not match:
        return _USAGE
    if not (display := chain.displays.get(int(match[1]))):
        return f"There is no display {match[1]}."
    name, value = match[3], match[4]
    if match[2]:
        display.switch(match[2] == "on")
    elif name in display.readings:
        display.readings[name] = value
    elif int(value, 16) in display.dialect.allowed.get(name, ()):
        display.values[name] = int(value, 16)
    else:
        return f"A {display.profile} display does not take {name} {value}."
    return "Done."


async def _serve(options: argparse.Namespace) -> None:
    captures, profiles = parse_displays(options.displays)
    displays = _make_displays(captures, profiles)
    for display in displays:
        _apply_flags(display, options)
    loop, stop = asyncio.get_running_loop(), asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        loop.add_signal_handler(number, stop.set)
    chain = Chain(
        displays, options.baud or (captures[0].baud_rate if captures else 9600)
    )
    port = (
        Pty(chain, options.link) if options.tcp is None else Gateway(chain, options.tcp)
    )
    await port.start()

    def show(exchange: Exchange) -> None:
        if options.verbose or not exchange.is_read:
            print(f"{exchange.request} -> {exchange.reply or 'no reply'}", flush=True)

    def read_lines() -> None:
        if not (typed := os.read(sys.stdin.fileno(), 65536)):
            loop.remove_reader(sys.stdin)
        for line in typed.decode(errors="replace").splitlines():
            print(obey(chain, line), flush=True)

    chain.listeners.append(show)
    with suppress(PermissionError):  # standard input is a file or /dev/null
        loop.add_reader(sys.stdin, read_lines)
    print(f"Port: {port.device}\nSet IDs: {_ranges(chain.displays)}")
    for display in displays:
        if isinstance(display, ReplayedDisplay):
            print(display.summary)
    print(_USAGE, flush=True)
    while not stop.is_set():
        for display in displays:
            display.run_timers()
        with suppress(TimeoutError):
            await asyncio.wait_for(stop.wait(), 1)
    await port.stop()


def main() -> None:
    """Read the command line, and serve until Ctrl-C."""
    parser = argparse.ArgumentParser(prog="scripts/simulator", description=__doc__)
    add = parser.add_argument
    add("displays", nargs="*", default=["signage"], metavar="PROFILE[:COUNT] or FILE",
        help=f"any of {', '.join(DIALECTS)}, with Set IDs from 1; "
        "or a diagnostics file to replay")  # fmt: skip
    add("--tcp", type=int, metavar="PORT", help="serve on 127.0.0.1, not on a pty")
    add("--link", type=Path, metavar="PATH", help="a fixed path for the pty")
    add(
        "--baud",
        type=int,
        help="default: a replayed file's, or else 9600",
        choices=(2400, 4800, 9600, 19200, 38400, 57600, 115200),
    )
    add("--think", type=float, default=20, metavar="MS", help="time before each reply")
    add(
        "--warm-up", type=float, default=0, metavar="S", help="deaf time after power-on"
    )
    add(
        "--standby",
        choices=("ok", "ng", "silent"),
        help="reply in standby; default: a replayed file's, or else ok",
    )
    add("--off", action="store_true", help="start in standby")
    add("--verbose", action="store_true", help="show reads as well as writes")
    options = parser.parse_args()
    try:
        asyncio.run(_serve(options))
    except (OSError, OverflowError, ValueError) as err:
        parser.error(str(err))


if __name__ == "__main__":
    main()
