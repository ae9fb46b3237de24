"""The remote entity and the send_key action."""

import pytest

from tests.site import display, fails

REMOTE = "remote.lg_display_1_remote"


@pytest.mark.parametrize(
    ("key", "codes"),
    [
        ("ok", [0x44]),
        (["Volume Up", "VOLUME-DOWN", " enter "], [0x02, 0x03, 0x44]),
        ("menu, down", [0x43, 0x41]),
        ([1, "0"], [0x11, 0x10]),
        (8, [0x18]),
        ("CODE_7C", [0x7C]),
    ],
)
async def test_send_key(build, key, codes):
    site = await build(settle=2)
    await site.act("send_key", key=key)
    assert site[1].keys == codes


async def test_repeat_and_delay(build):
    site = await build()
    await site.act("send_key", key=["up", "ok"], repeat=2, delay=1.5)
    times = [exchange.at for exchange in site.chain.log if not exchange.is_read]
    assert site[1].keys == [0x40, 0x44, 0x40, 0x44]
    assert times[-1] - times[0] == pytest.approx(4.6, abs=0.2)


async def test_equal_keys_are_never_collapsed(build):
    site = await build()
    await site.act("send_key", key="volume_up", repeat=10, delay=0)
    assert site[1].values["kf"] == 30


@pytest.mark.parametrize(
    ("data", "error", "word"),
    [
        ({"key": ["ok", "volum_up"]}, "mistyped_key", "names: volume_up"),
        ({"key": "channel_up"}, "unknown_key", "channel_up"),
        ({"key": "code_7c\rka 01 00"}, "unknown_key", "code_7c"),
        ({"key": ["ok", "code_ff"]}, "service_key", "code_ff"),
        ({"key": ["ok"] * 6, "repeat": 100}, "too_many_keys", "500"),
    ],
)
async def test_a_bad_key_sends_nothing(build, data, error, word):
    site = await build(settle=2)
    with fails(error, word):
        await site.act("send_key", **data)
    assert site.take_writes() == []


async def test_remote_entity(build):
    site = await build()
    await site.call("send_command", REMOTE, command=["Home", "5"], num_repeats=2)
    assert site[1].keys == [0x7C, 0x15, 0x7C, 0x15]
    await site.call("turn_off", REMOTE)
    assert (site.state(REMOTE), site[1].on) == ("off", False)
    await site.call("turn_on", REMOTE)
    assert (site.state(REMOTE), site[1].on) == ("on", True)


async def test_the_power_key_works_in_standby(build):
    site = await build()
    await site.call("turn_off")
    await site.call("send_command", REMOTE, command="power_on")
    assert site[1].on


async def test_a_profile_without_keys(build):
    site = await build(display(1, "plasma_monitor"))
    assert site.state(REMOTE) is None
    with fails("unsupported", "Plasma monitor", "remote"):
        await site.act("send_key", key="ok")
