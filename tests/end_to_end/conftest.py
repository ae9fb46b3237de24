import os
import re

from playwright.async_api import expect
import pytest

from devtools.browser import TIMEOUT_MS
from devtools.demo_site import fast_chain
from devtools.instance import NEWEST_PYTHON
from simulator import Pty

CUSTOM_WARNING = "We found a custom integration lg_rs232 which has not been tested"

expect.set_options(timeout=TIMEOUT_MS)


def require(found, name):
    """Skip a test whose program is missing. CI skips none."""
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is missing")


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


def complaints(log):
    """Return the warnings and errors about us, but for the standard one."""
    records = re.split(r"\n(?=\d{4}-\d\d-\d\d )", log)
    assert any(CUSTOM_WARNING in record for record in records)
    return [
        record
        for record in records
        if "lg_rs232" in record and CUSTOM_WARNING not in record
        if not re.match(r"\S+ \S+ (INFO|DEBUG) ", record)
    ]


@pytest.fixture(autouse=True)
def virtual_time(socket_enabled):
    """Other processes take part, so time is real."""
    require(NEWEST_PYTHON.exists(), "The environment that scripts/test builds")


@pytest.fixture
async def pty():
    ports = []

    async def pty(displays, chain=fast_chain):
        ports.append(Pty(chain(displays)))
        await ports[-1].start()
        return ports[-1]

    yield pty
    for port in ports:
        await port.stop()
