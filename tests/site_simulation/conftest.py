import asyncio
from collections import Counter
from contextlib import ExitStack
import logging
import random
from unittest.mock import patch

import pytest

from homeassistant.components import usb

from .clock import Clock
from .server import Server
from .simulation import Simulation, start_of

LONG_RUN = 26  # weeks


def pytest_terminal_summary(terminalreporter):
    """After a long run, print the totals of all seeds."""
    totals = Counter()
    for outcome in ("passed", "failed"):
        for report in terminalreporter.getreports(outcome):
            totals.update(dict(report.user_properties).get("site", {}))
    if totals["weeks"] >= LONG_RUN:
        terminalreporter.section("simulated site")
        for name, total in sorted(totals.items()):
            terminalreporter.line(f"{total:8} {name}")


@pytest.fixture(autouse=True)
async def virtual_time(configure_event_loop):
    random.seed(0)  # Home Assistant staggers its polls at random
    clock = Clock(asyncio.get_running_loop())
    yield clock
    clock.stop()


@pytest.fixture
def usb_ports(tmp_path):
    """Show Home Assistant the simulated adapter in place of this computer's ports."""

    def scan():
        names = dict.fromkeys(("serial_number", "manufacturer", "description"))
        return [
            usb.USBDevice(device=str(path), vid="F0F0", pid="0001", **names)
            for path in tmp_path.glob("ttyUSB*")
        ]

    with (
        patch("homeassistant.components.usb.scan_serial_ports", scan),
        patch("homeassistant.components.usb.AIOUSBWatcher"),
    ):
        yield


@pytest.fixture
async def simulate(
    virtual_time, hass_storage, socket_enabled, usb_ports, tmp_path, caplog
):
    """Set up the site of a seed, at a date that suits a run of so many weeks."""
    caplog.set_level(logging.WARNING)
    (tmp_path / ".storage").mkdir()  # a local calendar is a file
    simulations = []

    async def simulate(seed, weeks=1):
        stack.enter_context(virtual_time.as_wall_clock(start_of(seed, weeks)))
        server = Server(tmp_path, hass_storage)
        simulations.append(Simulation(seed, virtual_time, server, tmp_path))
        await simulations[0].site.set_up()
        return simulations[0]

    with ExitStack() as stack:
        yield simulate
        for simulation in simulations:
            await simulation.close()
    records = caplog.get_records("call")
    crashes = [logging.Formatter().format(r) for r in records if r.exc_info]
    assert not crashes, crashes[0]
