"""What is asked of a display while it is being detected again follows the result."""

import asyncio

import pytest

from tests.site import display, fails, until
from tests.test_upgrades import record, start  # noqa: F401


@pytest.fixture
def upgrade(start):  # noqa: F811
    async def upgrade(profile, taken_for, options=None, **state):
        panel = display(1, profile, **state or {"on": False, "warm_up": 8})
        site = await start(panel, record(taken_for), options)
        await asyncio.sleep(2)
        return site

    return upgrade


@pytest.mark.parametrize(
    ("profile", "taken_for", "up"),
    [("flatron_2008", "signage", "00"), ("projector", "tv", "40")],
)
async def test_a_key_gets_the_code_of_the_new_profile(upgrade, profile, taken_for, up):
    site = await upgrade(profile, taken_for)
    await site.act("send_key", key=["power_on", "up", "ok"])
    assert site.take_writes() == ["ka 01 01", f"mc 01 {up}", "mc 01 44"]


async def test_a_flatron_gets_its_own_clock_and_timers(upgrade, half_past_five):
    site = await upgrade("flatron_2008", "signage")
    await site.call("turn_on")
    timer = {"kind": "power_on", "repeat": "daily", "time": "8:00", "source": "RGB"}
    await site.act("add_timer", **timer)
    assert site.take_writes()[1:] == ["fa 01 00 11 1e", "fd 01 80 08 00", "fu 01 f1 07"]


async def test_a_repeat_that_only_the_old_profile_had(upgrade):
    site = await upgrade("flatron_2008", "signage")
    await site.call("turn_on")
    with fails("repeat_unsupported"):
        await site.act("add_timer", kind="power_off", repeat="once", time="8:00")


async def test_a_tv_that_plays_from_usb_is_sent_no_key_yet(upgrade):
    site = await upgrade("tv", "tv", playing_media=True)
    with fails("profile_in_doubt"):
        await site.act("send_key", key="stop")
    assert site.chain.writes == []


@pytest.mark.parametrize(
    ("taken_for", "old_name"), [("signage", "HDMI 1"), ("flatron", "DVI")]
)
async def test_a_renamed_source_keeps_its_name(upgrade, taken_for, old_name):
    options = {"renamed_sources": {old_name: "Player"}}
    site = await upgrade("flatron_2008", taken_for, options, on=True)
    await asyncio.sleep(5)
    await until(lambda: site.attribute("source") == "Player")
    await site.call("select_source", source="Player")
    assert site.take_writes() == ["kb 01 09"]
