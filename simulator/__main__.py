"""Run simulated displays, to try Home Assistant automations without hardware."""

import argparse
import asyncio
from contextlib import suppress
import os
from pathlib import Path
import re
import signal
import sys

from . import DIALECTS, Chain, Exchange, Gateway, Pty, SimulatedDisplay

_USAGE = """While it runs, type a line to act as the display's own remote:
  2 off      switch display 2 off (or on)
  2 kf 1e    set its volume to hex 1e
  2 dn 50    make its temperature read hex 50
"""


def parse_displays(specs: list[str]) -> list[SimulatedDisplay]:
    """Make displays with Set IDs from 1, from specs such as `tv` or `signage:4`."""
    profiles: list[str] = []
    for spec in specs:
        match = re.fullmatch(r"(\w+)(?::([1-9][0-9]{0,3}))?", spec.strip().lower())
        if not match or match[1] not in DIALECTS:
            raise ValueError(f"{spec!r} is not PROFILE or PROFILE:COUNT; profiles are "
                             + ", ".join(DIALECTS))  # fmt: skip
        profiles += [match[1]] * int(match[2] or 1)
    if len(profiles) > 1000:
        raise ValueError("a line holds at most 1000 displays")
    return [SimulatedDisplay(n, profile) for n, profile in enumerate(profiles, 1)]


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


async def _serve(displays: list[SimulatedDisplay], options: argparse.Namespace) -> None:
    loop, stop = asyncio.get_running_loop(), asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        loop.add_signal_handler(number, stop.set)
    chain = Chain(displays, options.baud)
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
    print(f"Port: {port.device}\nSet IDs: 1-{len(displays)}\n{_USAGE}", flush=True)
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
    add("displays", nargs="*", default=["signage"], metavar="PROFILE[:COUNT]",
        help=f"any of {', '.join(DIALECTS)}; Set IDs count from 1")  # fmt: skip
    add("--tcp", type=int, metavar="PORT", help="serve on 127.0.0.1, not on a pty")
    add("--link", type=Path, metavar="PATH", help="a fixed path for the pty")
    add(
        "--baud",
        type=int,
        default=9600,
        choices=(2400, 4800, 9600, 19200, 38400, 57600, 115200),
    )
    add("--think", type=float, default=20, metavar="MS", help="time before each reply")
    add(
        "--warm-up", type=float, default=0, metavar="S", help="deaf time after power-on"
    )
    add(
        "--standby",
        choices=("ok", "ng", "silent"),
        default="ok",
        help="reply in standby",
    )
    add("--off", action="store_true", help="start in standby")
    add("--verbose", action="store_true", help="show reads as well as writes")
    options = parser.parse_args()
    try:
        displays = parse_displays(options.displays)
        for display in displays:
            display.on, display.think_time = not options.off, options.think / 1000
            display.faults.warm_up = options.warm_up
            display.faults.standby_reply = options.standby
        asyncio.run(_serve(displays, options))
    except (OSError, OverflowError, ValueError) as err:
        parser.error(str(err))


if __name__ == "__main__":
    main()
