"""The commands backup, restore and report."""

import asyncio
import json
from pathlib import Path

import pytest

from simulator import DIALECTS
from simulator.capture import read_capture
from simulator.replay import ReplayedDisplay

from .conftest import display

# A sample of the format, which every later release has to restore.
VERSION_1 = Path(__file__).with_name("backup_version_1.json")


@pytest.fixture
def file(tmp_path):
    return tmp_path / "lobby.json"


async def set_up(cli, port):
    """Give display 1 settings, a clock and a timer of its own."""
    port.chain[1].values |= {"mg": 33, "jm": 200}
    for frame in ("fa 10 0c 15", "fx 08 00 00", "fd 02 07 1e", "fb 01"):
        assert (await cli(port, "raw", frame)).status == 0


def is_set_up(panel):
    held = (
        panel.values["mg"],
        panel.values["jm"],
        panel.handle("fd", ["f1", "ff", "ff"]),
    )
    return held == (33, 200, "OKf102071e")


async def test_a_backup_restores_a_new_panel(plug, cli, file):
    port = await plug(display(1), display(2, "tv"))
    await set_up(cli, port)
    port.chain.log.clear()
    result = await cli(port, "--id", "1-2", "backup", file)
    assert (result.status, port.chain.writes) == (0, [])
    assert "Backing up: 0 of" in result.err

    new = await plug(display(1), display(2, "tv"))
    first, second = (await cli(new, "--json", "restore", file)).json
    assert is_set_up(new.chain[1])
    assert ("timers" in first["applied"], second["set_id"]) == (True, 2)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
async def test_a_file_that_an_editor_saved_again(plug, cli, file, encoding):
    file.write_bytes(VERSION_1.read_text().replace("\n", "\r\n").encode(encoding))
    port = await plug(display(7))
    result = await cli(port, "--id", "7", "restore", file)
    assert "settings restored" in result.out
    assert is_set_up(port.chain[7])


@pytest.mark.parametrize(
    ("damage", "expected"),
    [
        (lambda text: text[:300], "damaged at line"),
        (lambda text: "", "is no backup"),
        (lambda text: "[" * 200_000, "not a backup"),
        (lambda text: text + " " * 10_000_000, "too large"),
        (lambda text: '{"hub": {}, "displays": []}', "not a backup"),
        (lambda text: text.replace('"version": 1', '"version": 2'), "version 2"),
        (lambda text: text.replace('"1": {', '"one": {'), "displays"),
        (lambda text: text.replace('"backlight": 33', '"backlight": 333'), "backlight"),
        (
            lambda text: text.replace('"backlight"', '"backlight": 1, "backlight"'),
            "backlight",
        ),
        (lambda text: text.replace("07:30", "27:30"), "timetable"),
    ],
)
async def test_a_bad_file_is_refused_before_any_request(
    plug, cli, file, damage, expected
):
    file.write_text(damage(VERSION_1.read_text()))
    port = await plug()
    (await cli(port, "restore", file)).failed(expected)
    assert port.chain.requests == []


async def test_a_restore_writes_nothing_unless_every_display_is_ready(plug, cli, file):
    port = await plug(display(1), display(2))
    await cli(port, "--id", "1-2", "backup", file)
    (await cli(port, "--id", "1-3", "restore", file)).failed("no backup of Set ID 3")
    (await cli(port, "restore", file.with_name("none"))).failed("cannot be read")
    port.chain[2].on = False
    (await cli(port, "restore", file)).failed("Display 2 is off")
    assert port.chain.writes == []


async def test_a_backup_is_never_replaced_by_a_worse_one(plug, cli, file):
    port = await plug(display(1), display(2))
    await set_up(cli, port)
    await cli(port, "--id", "1-2", "backup", file)
    good = file.read_bytes()
    (await cli(port, "backup", file)).failed("also holds the backup of Set ID 2")
    (await cli(port, "--id", "1-3", "backup", file)).failed("Display 3 did not answer")
    unset = await plug(display(1), display(2))
    (await cli(unset, "--id", "1-2", "backup", file)).failed("clock")
    port.chain[1].readings["fy"] = "904KCXW99999"
    (await cli(port, "--id", "1-2", "backup", file)).failed("another panel")
    assert (file.read_bytes(), [*file.parent.iterdir()]) == (good, [file])
    file.write_bytes(good.decode()[:-9].encode("utf-16"))
    (await cli(port, "backup", file)).failed("damaged or newer")
    (await cli(port, "backup", file.parent / "gone" / "x")).failed("cannot be written")


async def test_a_cancelled_restore_is_finished(plug, cli):
    port = await plug()
    call = asyncio.create_task(cli(port, "restore", VERSION_1))
    port.chain.listeners.append(
        lambda e: e.is_read or call.cancelling() or call.cancel()
    )
    await asyncio.wait([call])
    assert call.cancelled()
    assert is_set_up(port.chain[1])


@pytest.mark.parametrize("profile", DIALECTS)
async def test_a_report_only_reads_and_can_be_replayed(plug, cli, file, profile):
    port = await plug(display(3, profile, silent_in_place_of_ng=profile == "tv"))
    port.chain[3].values["kf"] = 42
    assert (await cli(port, "--id", "3", "report", file)).status == 0
    assert port.chain.writes == []
    text = file.read_text()
    assert "904KCXW" not in text
    assert port.device not in text
    assert json.loads(text)["displays"][0]["profile"] == profile

    replayed = await plug(*map(ReplayedDisplay, read_capture(file).displays))
    status = ("--id", "3", "--json", "status")
    assert (await cli(replayed, *status)).json == (await cli(port, *status)).json
