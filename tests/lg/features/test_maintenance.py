"""Failover, network, factory reset and raw commands."""

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from tests.site import DOMAIN, PLAYER, display, fails, until

MANUAL = {
    "mode": "manual",
    "address": "192.168.001.010",
    "netmask": "255.255.255.0",
    "gateway": "192.168.1.1",
}


@pytest.mark.parametrize(
    ("action", "data"),
    [
        ("get_network", {}),
        ("set_network", {"mode": "auto"}),
        ("factory_reset", {"confirm": True}),
        ("send_raw", {"command": "kf", "data": "01"}),
    ],
)
async def test_admins_only(hass, build, hass_admin_user, action, data):
    site = await build()
    user = await hass.auth.async_create_user("Staff", group_ids=["system-users"])

    async def call(caller):
        await hass.services.async_call(
            DOMAIN,
            action,
            {"entity_id": PLAYER, **data},
            blocking=True,
            context=Context(user_id=caller.id),
            return_response=action == "get_network",
        )

    with pytest.raises(Unauthorized):
        await call(user)
    assert site.take_writes() == []
    await call(hass_admin_user)


async def test_failover_order_switches_failover_to_manual(build):
    site = await build()
    await site.act("set_failover_order", sources="displayport, hdmi 1")
    assert site.take_writes() == ["mi 01 02", "mj 01 c0 90 e0"]


async def test_network(build):
    site = await build()
    assert (await site.ask("get_network"))["mode"] == "auto"
    await site.act("set_network", **MANUAL)
    assert (await site.ask("get_network"))["address"] == "192.168.1.10"


@pytest.mark.parametrize(
    ("action", "data", "error"),
    [
        ("set_failover_order", {"sources": ["RGB", "rgb"]}, "source_repeated"),
        ("set_failover_order", {"sources": ["USB", "RGB"]}, "storage_not_last"),
        ("set_network", {"mode": "manual"}, "network_fields"),
        ("set_network", MANUAL | {"mode": "DHCP"}, "network_fields"),
        ("set_network", MANUAL | {"address": "1.2.3.256"}, "bad_ip_address"),
        ("set_network", MANUAL | {"netmask": "255.0.255.0"}, "bad_netmask"),
        ("set_network", MANUAL | {"netmask": "0.0.0.255"}, "bad_netmask"),
        ("set_network", MANUAL | {"gateway": "10.0.0.1"}, "bad_gateway"),
        ("factory_reset", {}, "reset_not_confirmed"),
        ("factory_reset", {"confirm": False}, "reset_not_confirmed"),
        ("send_raw", {"command": "k", "data": "ff"}, "bad_raw_command"),
        ("send_raw", {"command": "ka 01 00\rkf", "data": "ff"}, "bad_raw_command"),
        ("send_raw", {"command": "kf", "data": "ff\rfa 01 00"}, "bad_raw_data"),
        ("send_raw", {"command": "kf", "data": "ff\nfa"}, "bad_raw_data"),
        ("send_raw", {"command": "kf", "data": "zz"}, "bad_raw_data"),
        ("send_raw", {"command": "kf", "data": ""}, "bad_raw_data"),
        ("send_raw", {"command": "mc", "data": "0xFF"}, "dangerous_command"),
        ("send_raw", {"command": "sn", "data": "9c ff"}, "not_a_read"),
        ("send_raw", {"command": "SN", "data": "0x52, 0xff"}, "not_a_read"),
        ("send_raw", {"command": "kf", "data": 16}, "raw_data_is_number"),
    ],
)
async def test_bad_input_sends_nothing(build, action, data, error):
    site = await build(settle=2)
    with fails(error):
        await site.act(action, **data)
    assert site.take_writes() == []


async def test_settings_are_read_again_after_a_factory_reset(build):
    site, backlight = await build(), "number.lg_display_1_backlight"
    await site.call("set_value", backlight, value=5)
    await site.act("factory_reset", confirm=True)
    await until(lambda: site.state(backlight) == "70", within=15)


async def test_send_raw(build):
    site = await build(display(10))
    target = "media_player.lg_display_10"
    assert await site.ask("send_raw", target, command=" SN ", data="0C  FF") == {
        "status": "OK",
        "data": "0c00",
        "reply": "n 0a OK0c00x",
    }
    await site.act("send_raw", target, command="kf", data=5)
    assert site.take_writes() == ["kf 0a 05"]

    assert (await site.ask("send_raw", target, command="zz", data="ff"))[
        "status"
    ] == "NG"
    with fails("refused"):
        await site.act("send_raw", target, command="zz", data="ff")
