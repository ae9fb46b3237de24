"""Adding and reconfiguring a hub."""

import asyncio
import errno
import os
import socket
from unittest.mock import patch

import pytest
import serialx

from homeassistant.config_entries import ConfigEntryState
from simulator import faults
from tests.site import DOMAIN, PLAYER, display, hub_entry, player

from .driver import add_display, add_hub, reconfigure_hub


def set_ids(entry):
    return [subentry.data["set_id"] for subentry in entry.subentries.values()]


def closed_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


async def test_serial_port(hass, plug):
    port = await plug(display(1), display(2, "tv", on=False))
    flow = await add_hub(hass, device=port.device, set_ids="1-2")

    assert flow.showed_progress
    assert flow["title"] == "LG tty0"
    assert flow["data"] == {
        "device": port.device,
        "baud_rate": 9600,
        "id_width": 2,
        "scan_interval": 2,
    }
    assert flow["description_placeholders"] == {
        "on": "1",
        "standby": "2",
        "missing": "-",
    }
    await asyncio.sleep(5)
    assert hass.states.get(player(1)).state == "on"
    assert hass.states.get(player(2)).state == "off"
    assert port.chain.writes == []


async def test_a_second_hub_repeats_no_name(hass, plug):
    first = await plug(display(1), display(3))
    second = await plug(display(1), display(2), display(3))
    await add_hub(hass, device=first.device, set_ids="1, 3")
    flow = await add_hub(hass, device=second.device, set_ids="1, 2")
    await (await add_display(hass, flow["result"])).submit(set_ids="3")
    await asyncio.sleep(5)

    assert {state.name for state in hass.states.async_all("media_player")} == {
        "LG tty0 All displays",
        "LG display 1",
        "LG display 3",
        "LG hub 2 All displays",
        "LG hub 2 display 1",
        "LG hub 2 display 2",
        "LG hub 2 display 3",
    }


@pytest.mark.parametrize(
    ("form", "typed"),
    [
        ("network", {"host": "127.0.0.1", "port": "{}"}),
        ("network", {"host": " 127.0.0.1:{} "}),
        ("network", {"host": "TCP://127.0.0.1:{}/"}),
        ("network", {"host": "127.000.000.001", "port": "{}"}),
        ("network", {"host": "http://127.0.0.1:{}/index.html"}),
        ("network", {"host": "127.0.0.1 {}"}),
        ("network", {"host": "127.0.0.1;{}"}),
        ("network", {"host": "127,0,0,1, port {}"}),
        ("network", {"host": "“１２７。０。０。１：{}”"}),
        ("serial", {"device": "127.000.000.001 {}"}),
        ("serial", {"device": "socket://127.0.0.1:{}"}),
        ("serial", {"device": "127.0.0.1:{}"}),
        ("serial", {"device": ' "tcp://127.0.0.1:{}" '}),
    ],
)
async def test_gateway(hass, plug, form, typed):
    port = await plug(display(), via="gateway")
    typed = {field: text.format(port.port) for field, text in typed.items()}
    flow = await add_hub(hass, form, **typed)

    assert flow["data"]["device"] == f"socket://127.0.0.1:{port.port}"
    await asyncio.sleep(5)
    assert hass.states.get(PLAYER).state == "on"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("1–4", [1, 2, 3, 4]),
        (" 1, 3 ;4 ", [1, 3, 4]),
        ("4 - 2", [2, 3, 4]),
        ("1 to 2, 2,", [1, 2]),
        ("０１", [1]),
        ("1~3", [1, 2, 3]),
        ("１～２、４", [1, 2, 4]),
        ("1 bis 2 und 4", [1, 2, 4]),
        ("Set ID ١،٣", [1, 3]),
        ("10 1000", [10, 1000]),
    ],
)
async def test_set_ids_as_people_type_them(hass, plug, typed, expected):
    port = await plug(*map(display, (1, 2, 3, 4, 10, 1000)))
    flow = await add_hub(hass, device=port.device, set_ids=typed)
    assert set_ids(flow["result"]) == expected


async def test_set_ids_are_hex_on_the_wire(hass, plug):
    port = await plug(display(10), display(1000))
    await add_hub(hass, device=port.device, set_ids="10, 1000")
    assert port.chain.requests[:2] == ["ka 0a ff", "ka 3e8 ff"]


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ("0", "set_id_zero"),
        ("1-1001", "set_id_out_of_range"),
        ("00-3", "set_id_zero"),
        ("1a3", "set_id_invalid"),
        ("0a", "set_id_invalid"),
        ("1-", "set_id_invalid"),
        ("1\rka 01 00", "set_id_invalid"),
        (" , ", "set_id_missing"),
    ],
)
async def test_bad_set_id_keeps_what_was_typed(hass, plug, typed, error):
    port = await plug(display())
    flow = await add_hub(hass, device=port.device, set_ids=typed)

    assert flow["errors"] == {"set_ids": error}
    assert flow.shown()["set_ids"] == typed
    assert flow.shown()["device"] == port.device
    assert port.chain.requests == []
    await flow.submit(device=port.device, set_ids="1")
    assert flow["type"] == "create_entry"


@pytest.mark.parametrize(
    ("device", "errors"),
    [
        ("{tmp}/none", {"base": "port_missing"}),
        ("{tmp}", {"base": "not_a_port"}),
        ("{tmp}/file", {"base": "not_a_port"}),
        ("socket://127.0.0.1:{closed}", {"base": "connection_refused"}),
        ("gopher://127.0.0.1:{closed}", {"base": "bad_url"}),
        ("socket://127.0.0.1", {"device": "bad_url"}),
        ("socket://127.0.0.1:99999", {"device": "bad_url"}),
        ("esphome://127.0.0.1:port", {"device": "bad_url"}),
        (" ", {"device": "bad_url"}),
    ],
)
async def test_port_errors(hass, plug, tmp_path, device, errors):
    (tmp_path / "file").touch()
    device = device.format(tmp=tmp_path, closed=closed_port())
    flow = await add_hub(hass, device=device, set_ids="1")

    assert flow["errors"] == errors
    assert flow.shown()["device"] == device
    port = await plug(display())
    await flow.submit(device=port.device, set_ids="1")
    assert flow["type"] == "create_entry"


@pytest.mark.parametrize(
    "host",
    [
        *("a b", "host:port", "h:0", "http://h", "h/x", "a..b"),
        *("127.1", "0x7f.0.0.1", "127.0.0.2555", "127.0.0.1/24", "127.0.0.1o"),
    ],
)
async def test_bad_host(hass, plug, host):
    flow = await add_hub(hass, "network", host=host)
    assert flow["errors"] == {"host": "bad_host"}
    assert flow.shown()["host"] == host


async def test_a_padded_address_is_decimal(hass, plug):
    """Read as octal, it would be 127.0.0.8."""
    hub_entry("socket://127.0.0.10:4001", [1]).add_to_hass(hass)
    flow = await add_hub(hass, "network", host="127.000.000.010", port=4001)
    assert flow["reason"] == "already_configured"


async def test_forbidden_port(hass, plug):
    """Root may open anything, so the operating system's refusal is put in."""
    port, real_open = await plug(display()), os.open

    def refuse(path, *args, **kwargs):
        if str(path) == port.device:
            raise PermissionError(errno.EACCES, "Permission denied")
        return real_open(path, *args, **kwargs)

    with patch("os.open", refuse):
        flow = await add_hub(hass, device=port.device)
    assert flow["errors"] == {"base": "port_forbidden"}


async def test_busy_port(hass, plug):
    port = await plug(display())
    _, other = await serialx.open_serial_connection(url=port.device, baudrate=9600)
    flow = await add_hub(hass, device=port.device)
    other.close()
    await other.wait_closed()
    assert flow["errors"] == {"base": "port_busy"}


async def test_search_adds_those_that_answer(hass, plug):
    present = [1, 2, 3, 7, 11, 12, 19, 24, 25]
    port = await plug(*map(display, present))
    for each in port.chain.displays.values():
        each.think_time = 0.18
    flow = await add_hub(hass, device=port.device, set_ids="1-25")

    assert flow["step_id"] == "partial"
    assert flow["description_placeholders"]["on"] == "1-3, 7, 11-12, 19, 24-25"
    await flow.choose("add_found")
    assert set_ids(flow["result"]) == present


async def test_sleeping_display_is_added_anyway(hass, plug):
    port = await plug(display(on=False, standby_reply="silent"))
    flow = await add_hub(hass, device=port.device)

    assert flow["step_id"] == "silence"
    await flow.choose("add_anyway")
    await asyncio.sleep(5)
    assert hass.states.get(PLAYER).state == "off"


async def test_try_again_and_change(hass, plug):
    port = await plug(display(2, on=False, standby_reply="silent"))
    flow = await add_hub(hass, device=port.device, set_ids="3")
    await flow.choose("change")
    assert flow.shown()["set_ids"] == "3"
    await flow.submit(device=port.device, set_ids="2")
    port.chain[2].switch(True)
    await flow.choose("search")
    assert set_ids(flow["result"]) == [2]


@pytest.mark.parametrize(
    ("fault", "step"),
    [("wrong_baud_rate", "junk"), ("encrypted", "junk"), ("echoes_requests", "echo")],
)
async def test_junk_and_echo_are_told_apart(hass, plug, fault, step):
    port = await plug(display(unplugged=True))
    setattr(port.chain.faults, fault, True)
    flow = await add_hub(hass, device=port.device)
    assert flow["step_id"] == step
    assert "add_anyway" in flow["menu_options"]


async def test_a_greeting_is_not_junk(hass, plug):
    port = await plug(display(unplugged=True), via="gateway")
    port.greeting = b"\xff\xfb\x01ser2net port 4001\r\na 01 OK01x"
    flow = await add_hub(hass, device=port.device)
    assert flow["step_id"] == "silence"


async def test_one_lost_reply_does_not_hide_a_display(hass, plug):
    port = await plug(display())
    port.chain.faults.mangle = faults.lost("ka")
    assert (await add_hub(hass, device=port.device))["type"] == "create_entry"


async def test_baud_rate_and_id_width(hass, plug):
    port = await plug(display(id_digits=3), baud_rate=115200)
    flow = await add_hub(hass, device=port.device)
    await flow.choose("change")
    advanced = {"baud_rate": "115200", "id_width": "3"}
    await flow.submit(device=port.device, advanced=advanced)

    assert (flow["data"]["baud_rate"], flow["data"]["id_width"]) == (115200, 3)
    assert port.chain.requests[-1].startswith(("ka 001", "kg 001"))


async def test_closing_the_dialog_frees_the_port(hass, plug):
    port = await plug(display(), via="gateway")
    manager = hass.config_entries.flow
    result = await manager.async_init(DOMAIN, context={"source": "user"})
    await manager.async_configure(result["flow_id"], {"next_step_id": "serial"})
    typed = {"device": port.device, "set_ids": "1-1000"}
    await manager.async_configure(result["flow_id"], typed)
    await asyncio.sleep(2)
    assert port.client
    manager.async_abort(result["flow_id"])
    await asyncio.sleep(1)
    assert not port.client


async def test_same_port_under_another_spelling(hass, build):
    site = await build()
    flow = await add_hub(hass, device=os.path.realpath(site.port.device), set_ids="2")
    assert flow["reason"] == "already_configured"


@pytest.mark.parametrize(
    "spelling", ["tcp://127.0.0.1:{}", "LOCALHOST:{}", "rfc2217://127.0.0.1:{}/"]
)
async def test_same_gateway_under_another_spelling(hass, build, spelling):
    site = await build(via="gateway")
    flow = await add_hub(hass, device=spelling.format(site.port.port))
    assert flow["reason"] == "already_configured"
    assert site.port.connections == 1


async def test_same_esphome_proxy_with_another_key(hass, plug):
    hub_entry("esphome://127.0.0.1/?port_name=tv&key=a", [1]).add_to_hass(hass)
    flow = await add_hub(hass, device="ESPHome://127.0.0.1:6053?key=b&port_name=tv")
    assert flow["reason"] == "already_configured"


async def test_reconfigure_moves_the_hub_and_keeps_its_entities(hass, build, plug):
    site = await build(title="LG tty0")
    before = {(e.entity_id, e.id) for e in site.entities()}
    gateway = await plug(display(), via="gateway")
    gateway.chain[1].values["kf"] = 77

    flow = await reconfigure_hub(hass, site.entry)
    await flow.submit(device=f"127.0.0.1:{gateway.port}", scan_interval=10)
    assert flow["reason"] == "reconfigure_successful"
    await asyncio.sleep(30)

    assert site.entry.title == f"LG 127.0.0.1:{gateway.port}"
    assert {(e.entity_id, e.id) for e in site.entities()} == before
    assert site.attribute("volume_level") == 0.77
    gateway.chain.log.clear()
    await asyncio.sleep(100)
    assert gateway.chain.requests.count("ka 01 ff") == 10


async def test_reconfigure_on_the_same_line_opens_no_second_connection(hass, build):
    site = await build(display(id_digits=3), via="gateway")
    site.port.second_client = "evicts"
    flow = await reconfigure_hub(hass, site.entry)
    await flow.submit(id_width="3")
    await asyncio.sleep(5)
    assert (site.state(), site.entry.title) == ("on", "LG line")
    assert site.port.connections == 2  # before and after the reload


async def test_reconfigure_errors(hass, build, tmp_path):
    site, other = await build(), await build(display(2))
    flow = await reconfigure_hub(hass, site.entry)
    for device, error in [
        (f"{tmp_path}/none", "port_missing"),
        ("socket://", "bad_url"),
        (other.port.device, "already_configured"),
    ]:
        await flow.submit(device=device)
        assert flow["errors"] == {"device": error}
        assert flow.shown()["device"] == device
    assert site.entry.data["device"] == site.port.device


async def test_reconfigure_revives_a_hub_whose_port_has_gone(hass, plug, tmp_path):
    entry = hub_entry(f"{tmp_path}/gone", [1])
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_RETRY
    assert "does not exist" in entry.reason

    port = await plug(display())
    await (await reconfigure_hub(hass, entry)).submit(device=port.device)
    await asyncio.sleep(3)
    assert hass.states.get(PLAYER).state == "on"


async def test_a_client_that_polls_as_the_search_ends_adds_one_hub(hass, plug):
    port, flows = await plug(display()), hass.config_entries.flow
    replied = asyncio.Event()
    port.chain.faults.mangle = lambda _, reply: replied.set() or [(0, reply)]
    flow_id = (await flows.async_init(DOMAIN, context={"source": "user"}))["flow_id"]
    await flows.async_configure(flow_id, {"next_step_id": "serial"})
    result = await flows.async_configure(flow_id, {"device": port.device})
    await replied.wait()
    while result["type"] == "progress":
        await asyncio.sleep(0)
        result = await flows.async_configure(flow_id)
    await asyncio.sleep(5)
    assert result["type"] == "create_entry"
    assert len(hass.config_entries.async_entries(DOMAIN)) == 1
