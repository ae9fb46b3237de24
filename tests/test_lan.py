"""A display's own LAN port. Every address here is on loopback."""

import asyncio
import errno
import logging
import socket
from unittest.mock import Mock, patch

import pytest

from homeassistant.components.dhcp.models import DATA_DHCP
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo

from .site import DOMAIN, MAC, display, fails, until
from .test_hub import device_of
from .test_issues import raised

LG = "custom_components.lg_rs232"
OTHER_MAC = "02:00:00:00:00:99"
HERE = "127000000001"


@pytest.fixture(autouse=True)
def loopback_only():
    """Have the only network card, and the broadcast to everyone, on loopback."""
    ips = [Mock(is_IPv6=False, ip="127.0.0.1", network_prefix=8)]
    with (
        patch(
            "ifaddr.get_adapters", return_value=[Mock(ips=ips, nice_name="lo", index=1)]
        ),
        patch(f"{LG}.lg.display.wake._EVERYONE", "127.0.0.1"),
    ):
        yield


@pytest.fixture
def arp(tmp_path):
    table = tmp_path / "arp"

    def arp(*rows):
        lines = [f"{ip}  0x1  {flags}  {mac}  *  eth0" for ip, flags, mac in rows]
        table.write_text("\n".join(["IP address  HW type  Flags ...", *lines]))

    with patch(f"{LG}.hub.lan.ARP_TABLE", table):
        yield arp


@pytest.fixture
async def on_lan(build, plug):
    """Set up a hub on the port number of displays, with no MAC address unless given."""
    patchers = []

    async def on_lan(*displays, via="lan", says=HERE, **options):
        port = await plug(*displays or [display()], via=via)
        patchers.append(patch(f"{LG}.lg.line.address.LAN_PORT", port.port))
        patchers[-1].start()
        for each in port.chain.displays.values():
            each.network.address = [says, "255000000000", HERE]
        return await build(port=port, options={"mac": None, **options}, settle=30)

    yield on_lan
    for patcher in patchers:
        patcher.stop()


def stored_mac(site):
    return site.entry.subentries[site.subentry_id()].data["mac"]


async def test_the_packet_is_broadcast_on_the_network_of_the_display(on_lan):
    with socket.socket(type=socket.SOCK_DGRAM) as listener:
        listener.bind(("127.255.255.255", 0))
        listener.setblocking(False)
        site = await on_lan(display(on=False), mac=MAC, wake_address=None)
        with patch(f"{LG}.lg.display.wake.WAKE_PORT", listener.getsockname()[1]):
            call = asyncio.create_task(site.call("turn_on"))
            await asyncio.sleep(2)
            assert listener.recv(200) == b"\xff" * 6 + b"\x02\0\0\0\0\x01" * 16
            site[1].switch(True)
            await call


async def test_a_packet_that_cannot_be_sent_is_named(hass, on_lan, caplog):
    site = await on_lan(display(on=False), mac=MAC)
    error = OSError(errno.ENETUNREACH, "Network is unreachable")
    with (
        patch.object(socket.socket, "sendto", side_effect=error),
        fails("wake_not_sent", "127.0.0.1", "Network is unreachable"),
    ):
        await site.call("turn_on")
    await until(lambda: raised(hass) == ["wake_not_sent"], within=15)
    warnings = [r for r in caplog.records if r.levelno == logging.WARNING]
    assert sum("Wake-on-LAN" in record.getMessage() for record in warnings) == 1


async def test_a_mistyped_address_from_an_older_release_is_named(on_lan):
    site = await on_lan(display(on=False), mac=MAC, wake_address="127.0.0.1:99999")
    with fails("wake_not_sent", "127.0.0.1:99999"):
        await site.call("turn_on")


async def test_the_mac_address_is_found_and_wakes_the_display(hass, on_lan, arp):
    arp(("127.0.0.1", "0x0", "00:00:00:00:00:00"), ("127.0.0.9", "0x2", OTHER_MAC))
    site = await on_lan()
    assert stored_mac(site) is None
    arp(("127.0.0.1", "0x2", MAC), ("127.0.0.9", "0x2", OTHER_MAC))
    await asyncio.sleep(300)
    assert stored_mac(site) == MAC
    assert device_of(hass).connections == {("mac", MAC)}
    assert site.take_writes() == []

    await site.call("turn_off")
    await asyncio.sleep(20)
    await site.call("turn_on")
    assert site[1].on


async def test_the_mac_address_is_found_by_dhcp_discovery(hass, on_lan, arp):
    hass.config.components.add("dhcp")
    seen = {MAC.replace(":", ""): {"ip": "127.0.0.1", "hostname": ""}}
    hass.data[DATA_DHCP] = Mock(address_data=seen)
    assert stored_mac(await on_lan()) == MAC


@pytest.mark.parametrize(
    ("profiles", "says", "also_at"),
    [
        pytest.param(["signage"], "127000000007", [], id="gateway"),
        pytest.param(["tv"], HERE, [], id="a set that cannot tell its address"),
        pytest.param(["signage"], HERE, ["127.0.0.9"], id="proxy ARP"),
        pytest.param(["signage", "signage"], HERE, [], id="chain"),
    ],
)
async def test_a_doubtful_mac_is_not_taken(on_lan, arp, profiles, says, also_at):
    arp(*((ip, "0x2", OTHER_MAC) for ip in ("127.0.0.1", *also_at)))
    displays = [display(n, profile) for n, profile in enumerate(profiles, 1)]
    site = await on_lan(*displays, via="gateway", says=says)
    await site.call("turn_off")
    await asyncio.sleep(70)
    await site.port.stop()
    await asyncio.sleep(10)
    assert stored_mac(site) is None


async def test_a_set_that_cannot_tell_its_address_shows_it_in_standby(on_lan, arp):
    arp(("127.0.0.1", "0x2", MAC))
    site = await on_lan(display(1, "tv"))
    site.port.cut()  # which a gateway may do too
    await asyncio.sleep(20)
    await site.port.start()
    await asyncio.sleep(20)
    assert stored_mac(site) is None

    await site.call("turn_off")
    await asyncio.sleep(20)
    assert stored_mac(site) == MAC
    await site.call("turn_on")
    assert site[1].on


async def seen_at(hass, address, mac=MAC):
    info = DhcpServiceInfo(ip=address, hostname="", macaddress=mac.replace(":", ""))
    result = await hass.config_entries.flow.async_init(
        DOMAIN, context={"source": "dhcp"}, data=info
    )
    assert result["type"] == "abort"
    await hass.async_block_till_done()


async def test_a_new_ip_address_is_followed(hass, on_lan, arp):
    site = await on_lan(mac=MAC)
    await seen_at(hass, "127.0.0.3", OTHER_MAC)
    await seen_at(hass, "127.0.0.1")
    assert site.port.connections == 1

    old = f"127.0.0.2:{site.port.port}"
    with patch("serialx.create_serial_connection", side_effect=TimeoutError):
        data = {**site.entry.data, "device": f"socket://{old}"}
        hass.config_entries.async_update_entry(site.entry, title=f"LG {old}", data=data)
        await asyncio.sleep(20)
    await seen_at(hass, "127.0.0.1")
    assert site.entry.data["device"] == site.port.device
    assert site.entry.title == f"LG 127.0.0.1:{site.port.port}"
    await asyncio.sleep(10)
    await site.call("volume_set", volume_level=0.3)
    assert site[1].values["kf"] == 30


async def test_a_gateway_does_not_follow_its_display(hass, build, on_lan, arp):
    wake = {"mac": MAC, "wake_address": "127.0.0.1"}
    arp(("127.0.0.1", "0x2", OTHER_MAC))
    sites = [
        await build(display(2), via="gateway", options=wake),
        await on_lan(via="gateway", **wake),
    ]
    await seen_at(hass, "127.0.0.2")
    for site in sites:
        assert site.entry.data["device"] == site.port.device


async def test_a_stale_report_does_not_move_a_hub_that_works(hass, on_lan, arp):
    site = await on_lan(mac=MAC)
    for rows in ([], [("127.0.0.1", "0x2", MAC)]):
        arp(*rows)
        await seen_at(hass, "127.0.0.2")
        assert site.entry.data["device"] == site.port.device

    site[1].faults.unplugged = True  # the connection still seems open
    with patch("serialx.create_serial_connection", side_effect=TimeoutError):
        await seen_at(hass, "127.0.0.2")
        await asyncio.sleep(1)
    assert site.entry.data["device"] == f"socket://127.0.0.2:{site.port.port}"
