import asyncio
from dataclasses import dataclass
import json

import pytest

from lg_rs232.cli import run
from simulator import Chain, DisplayFaults, Gateway, Pty, SimulatedDisplay
from tests.seeded import use_seeded_examples
from tests.virtual_time import VirtualTime

use_seeded_examples()


def display(set_id=1, profile="signage", *, on=True, **faults):
    return SimulatedDisplay(set_id, profile, on=on, faults=DisplayFaults(**faults))


@pytest.fixture(autouse=True)
async def virtual_time():
    clock = VirtualTime(asyncio.get_running_loop())
    yield
    clock.stop()


@pytest.fixture
async def plug():
    ports = []

    async def plug(*displays, via=Pty):
        ports.append(via(Chain(displays or [display()])))
        await ports[-1].start()
        return ports[-1]

    yield plug
    for port in ports:
        await port.stop()


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    def failed(self, *words):
        """Expect a non-zero exit, with these words in the last line of errors."""
        assert self.status
        last = self.err.splitlines()[-1]
        assert all(word in last for word in words), last
        assert "{" not in last
        assert last.isprintable()


@pytest.fixture
def cli(capsys):
    """Run the command line in this process, on the simulated clock."""

    async def cli(port: Pty | Gateway | str, *words):
        status = await run(["--port", getattr(port, "device", port), *map(str, words)])
        return Result(status, *capsys.readouterr())

    return cli
