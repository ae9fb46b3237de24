"""The commands that read and control displays."""

import asyncio

import pytest

from simulator import Gateway

from .conftest import display


async def test_scan_and_status(plug, cli):
    port = await plug(display(1), display(2, "tv"), display(4, on=False))
    result = await cli(port, "scan")
    assert result.out.split() == [
        "Set",
        "ID",
        "Power",
        "1",
        "on",
        "2",
        "on",
        "4",
        "off",
    ]
    assert "Asking Set ID 1-25" in result.err
    assert (await cli(port, "--id", "3-9", "--json", "scan")).json == [
        {"set_id": 4, "power": "off"}
    ]

    table = (await cli(port, "--id", "1,2,4", "status")).out.splitlines()
    assert table[0].startswith("Set ID  Profile  Power  Source  Volume  Mute")
    assert table[1].startswith("1       signage  on     HDMI 1  20      off")
    assert table[3].startswith("4       -        off    -")
    first, asleep = (await cli(port, "status", "--json", "--id", "1,4")).json
    assert (
        first.items()
        >= {"profile": "signage", "power": "on", "source": "HDMI 1"}.items()
    )
    assert asleep.items() >= {"set_id": 4, "power": "off", "source": None}.items()

    partial = await cli(port, "--id", "1,3", "status")
    partial.failed("Display 3 did not answer")
    assert "signage" in partial.out
    assert port.chain.writes == []


async def test_control(plug, cli):
    port = await plug(display(1, on=False), display(2, on=False), via=Gateway)
    address = port.device.removeprefix("socket://")
    for words in ("on", "set volume 30%", "set source HDMI 2", "key volume up"):
        result = await cli(address, "--id", "1-2", *words.split())
        assert (result.status, result.err) == (0, "")
    assert (await cli(port, "get", "source")).out == "HDMI 2\n"
    assert (await cli(port, "--id", "1-2", "get", "volume")).out == "1: 31\n2: 31\n"
    assert (await cli(port, "--json", "get", "mute")).json == [
        {"set_id": 1, "value": False}
    ]
    assert (await cli(port, "set", "balance", "-10")).status == 0
    assert (await cli(port, "--id", "2", "off")).status == 0
    assert (port.chain[1].on, port.chain[2].on) == (True, False)
    assert not [write for write in port.chain.writes if write[3:5] == "00"]


@pytest.mark.parametrize("silent_in_place_of_ng", [False, True])
async def test_a_set_takes_little_time_on_the_wire(plug, cli, silent_in_place_of_ng):
    port = await plug(display(1, "tv", silent_in_place_of_ng=silent_in_place_of_ng))
    await cli(port, "set", "volume", "5")
    assert port.chain.requests == ["ka 01 ff", "kf 01 ff", "kf 01 05"]


@pytest.mark.parametrize(
    ("words", "tile_ids"),
    [
        (["tile", "3x2"], [1, 2, 3, 4, 5, 6]),
        (["--id", "1-3, 6-4", "tile", "3", "\u00d7", "2"], [1, 2, 3, 6, 5, 4]),
    ],
)
async def test_tile(plug, cli, words, tile_ids):
    port = await plug(*map(display, range(1, 7)))
    panels = port.chain.displays.values()
    assert (await cli(port, *words)).status == 0
    assert [(p.wall, p.values["di"]) for p in panels] == [((3, 2), n) for n in tile_ids]
    assert (await cli(port, "--id", "1-6", "tile", "off")).status == 0
    assert not any(panel.tiled for panel in panels)


async def test_raw(plug, cli):
    port = await plug()
    assert (await cli(port, "raw", "kf", "ff")).out == "f 01 OK14x\n"
    assert (await cli(port, "--json", "raw", "SN 0c FF")).json[0][
        "reply"
    ] == "n 01 OK0c00x"
    (await cli(port, "raw", "zz", "ff")).failed("refused")
    assert (await cli(port, "raw", "--force", "mc", "fb")).status == 0
    assert port.chain[1].damaged


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["get", "volme"], "Similar names: volume"),
        (["set", "volume", "loud"], "It takes: 0"),
        (["key", "mneu"], "menu"),
        (["key", "\x1b]0;x\x07"], "\\x1b]0;x\\x07"),
        (["raw", "ac", "00"], "add --force"),
        (["raw", "mc", "ff"], "add --force"),
        (["raw", "sn", "9c", "ff"], "add --force"),
        (["raw", "kf", "01\rka 01 00"], "not valid data"),
        (["raw", "kf"], "not valid data"),
        (["tile", "big"], "such as 3x3"),
        (["tile", "2x1"], "Display 2 did not answer"),
        (["--id", "1", "tile", "2x2"], "needs 4"),
        (["--id", "0", "on"], "Set ID 0"),
        (["--id", "x", "on"], "not a Set ID"),
        (["--id", "2-3", "get", "volume"], "2, 3"),
        (["--id", "2", "scan"], "No display answered"),
        (["--profile", "x", "status"], "Choose from"),
        (["--baud-rate", "fast", "status"], "--help"),
        (["stauts"], "--help"),
    ],
)
async def test_a_mistake_gives_one_line_and_writes_nothing(plug, cli, words, expected):
    port = await plug()
    (await cli(port, *words)).failed(expected)
    assert port.chain.writes == []


@pytest.mark.parametrize(
    ("fault", "value", "expected"),
    [
        ("wrong_baud_rate", True, "another baud rate"),
        ("echoes_requests", True, "looped back"),
        ("text_reply", b"\x1b[1mUnknown command\r\n", '"Unknown command"'),
    ],
)
async def test_a_scan_says_what_came_back(plug, cli, fault, value, expected):
    port = await plug(display(unplugged=True))
    setattr(port.chain.faults, fault, value)
    (await cli(port, "--id", "1-2", "scan")).failed(expected)


async def test_ports_that_do_not_open(plug, cli, tmp_path):
    (await cli(str(tmp_path / "gone"), "status")).failed("does not exist")
    (await cli(str(tmp_path), "status")).failed("not a serial port")
    (await cli("//[x", "status")).failed("not a port")
    (await cli("a b c", "status")).failed("not a port")
    port = await plug(via=Gateway)
    _, other = await asyncio.open_connection("127.0.0.1", port.port)
    (await cli(port, "status")).failed("one client at a time")
    other.close()
