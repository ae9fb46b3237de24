"""The limits of `remote.send_command`."""

import pytest

from .site import fails

REMOTE = "remote.lg_display_1_remote"


async def test_bad_fields_send_nothing(build):
    site = await build(settle=3)
    for data, error, word in [
        ({"delay_secs": 400}, "field_not_seconds", "delay_secs"),
        ({"delay_secs": "nan"}, "field_not_seconds", "delay_secs"),
        ({"delay_secs": "inf"}, "field_not_seconds", "delay_secs"),
        ({"delay_secs": -1}, "field_not_seconds", "delay_secs"),
        ({"num_repeats": 0}, "field_not_whole", "num_repeats"),
        ({"num_repeats": 101}, "field_not_whole", "num_repeats"),
        ({"hold_secs": 2}, "hold_not_supported", "num_repeats"),
        ({"hold_secs": "nan"}, "hold_not_supported", "num_repeats"),
        ({"command": []}, "field_missing", "command"),
    ]:
        with fails(error, word):
            await site.call("send_command", REMOTE, **{"command": ["ok", "up"], **data})
    assert site.take_writes() == []


async def test_it_reads_keys_as_send_key_does(build):
    site = await build()
    await site.call(
        "send_command", REMOTE, command="menu, vol+", delay_secs=2, hold_secs=0
    )
    first, second = (each.at for each in site.chain.log if not each.is_read)
    assert site[1].keys == [0x43, 0x02]
    assert second - first == pytest.approx(2, abs=0.2)
