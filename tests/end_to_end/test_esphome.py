"""A chain behind an ESPHome serial proxy, by its URL and from the list of ports."""

import asyncio

import pytest

from devtools.instance import Instance
from simulator import Chain
from tests.site import display, player, until

from .conftest import complaints
from .esphome_proxy import KEY, EsphomeProxy


@pytest.fixture
async def proxy():
    proxy = EsphomeProxy(Chain([display(1), display(2, "tv")]))
    await proxy.start()
    yield proxy
    await proxy.stop()


async def submit(api, device):
    typed = {"device": device, "set_ids": "1-2"}
    return await api.flow("lg_rs232", {"next_step_id": "serial"}, typed)


async def obeys(api, proxy, volume):
    await api.until(lambda: api.attribute(player(2), "volume_level") is not None)
    level = volume / 100
    await api.call("media_player.volume_set", entity_id=player(2), volume_level=level)
    assert proxy.chain.writes[-1] == f"kf 02 {volume:02x}"


async def listed_port(api):
    async with asyncio.timeout(60):
        while True:
            for port in await api.send("usb/list_serial_ports"):
                if port["device"].startswith("esphome-hass://"):
                    return port["device"]
            await asyncio.sleep(0.1)


async def test_esphome_proxy(proxy, tmp_path):
    base = f"esphome://127.0.0.1:{proxy.port}/"
    url = f"{base}?port_name=Lobby&key={KEY}"
    async with Instance(tmp_path) as home:
        api = home.api
        for wrong in (
            f"{base}?key={KEY}",
            f"{base}?port_name=Lobby",
            url.replace("Lobby", "Hall"),
            url.replace("test", "best"),
        ):
            assert (await submit(api, wrong))["errors"] == {"base": "proxy_failed"}

        hub = await submit(api, url)
        assert hub["title"] == f"LG Lobby on 127.0.0.1:{proxy.port}"
        await obeys(api, proxy, 31)
        assert proxy.baud_rate == 9600

        address = {"host": "127.0.0.1", "port": proxy.port}
        await api.flow("esphome", address, {"noise_psk": KEY})
        listed = await listed_port(api)
        assert (await submit(api, listed))["errors"] == {"base": "port_busy"}
        entry_id = hub["result"]["entry_id"]
        await api.rest("DELETE", f"/api/config/config_entries/entry/{entry_id}")
        await until(lambda: not proxy.owner)

        assert (await submit(api, listed))["title"] == "LG Lobby on ESPHome"
        await obeys(api, proxy, 32)
        await proxy.stop()
        await api.until(lambda: api.state(player(2)) == "unavailable")
        await proxy.start()
        await obeys(api, proxy, 33)

        await home.restart()  # which sets us up before ESPHome
        await obeys(home.api, proxy, 34)
    assert complaints(home.log) == []
    assert "AAAAAAAA" not in home.log
