"""Nine displays on one line, from set-up to a restart with all of them asleep."""

import asyncio
from contextlib import nullcontext

import pytest

from devtools.instance import Instance
from devtools.ser2net import SER2NET, ser2net
from simulator import Chain
from tests.site import display, player

from .conftest import complaints, require

PROFILES = ["signage"] * 4 + [
    "signage_webos",
    "flatron",
    "tv_2004",
    "plasma_monitor",
    "tv",
]
SET_IDS = range(1, 10)


async def shows(api, read, expected):
    """Wait until `read` gives each display's expected value."""
    try:
        await api.until(lambda: all(read(player(n)) == expected(n) for n in SET_IDS))
    except TimeoutError:
        assert [read(player(n)) for n in SET_IDS] == list(map(expected, SET_IDS))


@pytest.mark.parametrize("via", ["pty", "ser2net"])
async def test_nine_displays(pty, tmp_path, via):
    require(via == "pty" or SER2NET, "ser2net")
    port = await pty([display(n, name) for n, name in enumerate(PROFILES, 1)], Chain)
    chain = port.chain
    for n in SET_IDS:
        chain[n].values["kf"] = n

    def volume(entity_id):
        return home.api.attribute(entity_id, "volume_level")

    reach = nullcontext if via == "pty" else ser2net
    async with reach(port.device) as device, Instance(tmp_path) as home:
        api = home.api
        await api.add_hub(device, "1–9")
        await shows(api, volume, lambda n: n / 100)
        await api.until(lambda: api.state("sensor.lg_display_1_temperature"))

        for n in SET_IDS:
            chain[n].values["kf"] = 10 + n
        await shows(api, volume, lambda n: (10 + n) / 100)
        assert chain.writes == []

        for n in SET_IDS:
            level = (20 + n) / 100
            await api.call(
                "media_player.volume_set", entity_id=player(n), volume_level=level
            )
            assert (chain[n].values["kf"], volume(player(n))) == (20 + n, level)
        await api.call("media_player.turn_off", entity_id=[player(2), player(9)])
        await shows(api, api.state, lambda n: "off" if n in (2, 9) else "on")
        assert [n for n in SET_IDS if not chain[n].on] == [2, 9]

        for n in SET_IDS:
            chain[n].faults.standby_reply = ("ok", "ng", "silent")[n % 3]
            chain[n].switch(False)
        await shows(api, api.state, lambda _: "off")
        await asyncio.sleep(1)
        before = set(api.states)
        chain.log.clear()
        await home.restart()
        api = home.api
        await shows(api, api.state, lambda _: "off")
        assert set(api.states) >= before
        assert [name for name in before if api.attribute(name, "restored")] == []
        assert chain.writes == []

        await api.call("media_player.turn_on", entity_id=player(5))
        await shows(api, api.state, lambda n: "on" if n == 5 else "off")
        assert [n for n in SET_IDS if chain[n].on] == [5]
    assert complaints(home.log) == []
