"""Run a throw-away Home Assistant with simulated LG displays, or with your own."""

import argparse
import asyncio
from contextlib import AsyncExitStack, suppress
from pathlib import Path
import random
import signal
import sys
from tempfile import TemporaryDirectory

from simulator import Pty, SimulatedDisplay

from . import demo_site
from .client import ApiError
from .instance import PASSWORD, USERNAME, Instance, free_port


async def _warm_and_cool(displays: list[SimulatedDisplay]) -> None:
    """Let temperatures wander, and timers fire."""
    while True:
        for display in displays:
            display.run_timers()
            if "dn" in display.readings:
                degrees = int(display.readings["dn"], 16) + random.choice((-1, 0, 1))
                display.readings["dn"] = f"{min(max(degrees, 32), 48):02x}"
        await asyncio.sleep(20)


async def _run(options: argparse.Namespace, folder: Path) -> None:
    loop, task = asyncio.get_running_loop(), asyncio.current_task()
    assert task
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        loop.add_signal_handler(number, lambda: task.cancelling() or task.cancel())

    instance = Instance(
        folder, configuration=demo_site.CONFIGURATION, port=options.http_port
    )
    async with AsyncExitStack() as stack:
        device, set_ids = options.port, options.set_ids
        if not device:
            displays = demo_site.simulated_displays()
            port = Pty(demo_site.fast_chain(displays), folder / "simulator")
            await port.start()
            stack.push_async_callback(port.stop)
            stack.callback(asyncio.create_task(_warm_and_cool(displays)).cancel)
            device, set_ids = port.device, demo_site.SET_IDS

        print("Starting Home Assistant", flush=True)
        api = (await stack.enter_async_context(instance)).api
        found = (await api.add_hub(device, set_ids))["description_placeholders"]
        if options.port:
            print(
                "Set IDs on: {on}; in standby: {standby}; silent: {missing}".format(
                    **found
                )
            )
        else:
            await demo_site.furnish(api)
        await demo_site.add_dashboard(api)
        print(
            f"\nOpen {instance.url} and log in as {USERNAME}, password {PASSWORD}."
            "\nCtrl-C stops the demo. Nothing of it is kept.",
            flush=True,
        )
        await instance.process.wait()


def main() -> None:
    """Read the command line, and run until Ctrl-C."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    add = parser.add_argument
    add("--port", help="real hardware: a serial port, HOST:PORT or a URL")
    add("--set-ids", default="1-9", help="the Set IDs to search there (default: 1-9)")
    add("--http-port", type=int, default=8123, help="of the frontend (default: 8123)")
    options = parser.parse_args()
    try:
        free_port(options.http_port)
    except OSError, OverflowError:
        parser.error(
            f"port {options.http_port} is not free; choose one with --http-port"
        )
    try:
        with TemporaryDirectory() as folder, suppress(asyncio.CancelledError):
            asyncio.run(_run(options, Path(folder)))
    except ApiError as err:
        sys.exit(f"scripts/demo: {err}")


if __name__ == "__main__":
    main()
