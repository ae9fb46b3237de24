"""The "All displays" media player."""

import asyncio

import pytest

from custom_components.lg_rs232.lg.line.reply_matcher import LATE_WINDOW
from homeassistant.helpers import entity_registry as er

from .site import ALL, MAC, display, fails, player


def wall(**faults):
    return [display(n, **faults) for n in (1, 2, 3)]


async def test_only_a_hub_with_several_displays_has_it(hass, build):
    site = await build(display(1), display(2))
    er.async_get(hass).async_update_entity(ALL, new_entity_id="media_player.wall")
    second = site.entry.subentries[site.subentry_id(2)]
    hass.config_entries.async_remove_subentry(site.entry, second.subentry_id)
    await asyncio.sleep(5)
    assert hass.states.async_entity_ids("media_player") == [player(1)]

    hass.config_entries.async_add_subentry(site.entry, second)
    await asyncio.sleep(5)
    assert site.state("media_player.wall") == "on"


@pytest.mark.parametrize("answers_broadcasts", [False, True])
@pytest.mark.parametrize(
    ("action", "data", "frame", "shows"),
    [
        ("select_source", {"source": "HDMI 2"}, "xb 00 91", ("source", "HDMI 2")),
        ("volume_set", {"volume_level": 0.3}, "kf 00 1e", ("volume_level", 0.3)),
        ("volume_up", {}, "kf 00 15", ("volume_level", 0.21)),
        ("volume_mute", {"is_volume_muted": True}, "ke 00 00", ("is_volume_muted", 1)),
    ],
)
async def test_one_frame(build, answers_broadcasts, action, data, frame, shows):
    site = await build(*wall(answers_broadcasts=answers_broadcasts))
    await site.call(action, ALL, **data)
    assert site.take_writes() == [frame]
    for entity_id in (ALL, player(1), player(2), player(3)):
        assert site.attribute(shows[0], entity_id) == shows[1]


@pytest.mark.parametrize("standby_reply", ["ok", "ng", "silent"])
async def test_power_is_one_frame(build, standby_reply):
    site = await build(*wall(standby_reply=standby_reply))
    for state, frame in (("off", "ka 00 00"), ("on", "ka 00 01")):
        await site.call(f"turn_{state}", ALL)
        assert site.take_writes() == [frame]
        assert {site.state(e) for e in (ALL, player(1), player(3))} == {state}


async def test_power_on_with_a_deaf_start(build):
    site = await build(*wall(on=False, standby_reply="silent", warm_up=9))
    await site.call("turn_on", ALL)
    await asyncio.sleep(10)
    await site.call("select_source", ALL, source="RGB")
    assert [site[n].values["xb"] for n in (1, 2, 3)] == [0x60] * 3


async def test_a_display_that_missed_it_is_addressed_alone(build):
    site = await build(*wall())
    site[2].faults.misses_broadcasts = True
    await site.call("volume_set", ALL, volume_level=0.5)
    await site.call("turn_off", ALL)
    assert site.take_writes() == ["kf 00 32", "kf 02 32", "ka 00 00", "ka 02 00"]


async def test_profiles_that_disagree_are_addressed_each(build):
    site = await build(display(1), display(2, "tv_2004"), display(3, "flatron"))
    await site.call("volume_mute", ALL, is_volume_muted=True)
    assert site.take_writes() == ["ke 01 00", "ke 02 01", "ke 03 00"]
    await site.call("select_source", ALL, source="RGB")
    assert site.take_writes() == ["xb 01 60", "kb 02 07"]
    await site.call("volume_set", ALL, volume_level=1)
    assert site.take_writes() == ["kf 00 64"]


async def test_a_dragged_slider_ends_on_the_last_value(build):
    site = await build(*wall())
    moves = [site.call("volume_set", ALL, volume_level=n / 100) for n in range(30)]
    await asyncio.gather(*moves)
    assert [site[n].values["kf"] for n in (1, 2, 3)] == [29] * 3
    assert len(site.take_writes()) <= 2


async def test_errors(build):
    site = await build(*wall())
    with fails("unknown_source", "HDMI 1"):
        await site.call("select_source", ALL, source="Radio")
    site[2].faults.sound_to_arc = True
    with fails("group_incomplete", "command: LG display 2.", "refused"):
        await site.call("volume_set", ALL, volume_level=0.5)
    await site.call("turn_off", ALL)
    with fails("all_off"):
        await site.call("volume_set", ALL, volume_level=0.5)


async def test_it_is_passed_over_when_it_shares_a_label(hass, build):
    site = await build(*wall())
    for entity_id in (ALL, player(2)):
        er.async_get(hass).async_update_entity(entity_id, labels={"shop"})
    await site.act("send_key", None, label_id="shop", key="ok")
    assert site.take_writes() == ["mc 02 44"]


async def test_a_panel_that_never_answered_holds_nothing_up(build):
    site = await build(display(1), display(2), display(3, unplugged=True))
    clock = asyncio.get_running_loop().time
    for action, on in (("turn_off", False), ("turn_on", True)):
        started = clock()
        with fails("group_incomplete", "LG display 3"):
            await site.call(action, ALL)
        assert clock() - started < 5
        assert site[1].on == site[2].on == on
        await asyncio.sleep(15)


async def test_its_state_sums_up(build):
    site = await build(*wall())
    site[1].switch(False)
    site[2].values |= {"kf": 40, "xb": 0x60}
    await asyncio.sleep(5)
    assert site.state(ALL) == "on"
    assert site.attribute("volume_level", ALL) == 0.3
    assert site.attribute("source", ALL) is None


async def test_one_broadcast_does_not_hold_up_the_next(hass, build):
    site = await build(*wall())
    start = hass.loop.time()
    for _ in range(4):
        await site.call("volume_up", ALL)
    assert site.take_writes() == [f"kf 00 {volume:02x}" for volume in range(21, 25)]
    assert hass.loop.time() - start < LATE_WINDOW


async def test_it_is_off_while_the_line_is_down_and_one_display_can_be_woken(
    hass, build
):
    site = await build(*wall(), via="gateway")
    first = site.entry.subentries[site.subentry_id(1)]
    data = {**first.data, "mac": MAC, "wake_address": "127.0.0.1"}
    hass.config_entries.async_update_subentry(site.entry, first, data=data)
    await asyncio.sleep(10)
    assert site.state(ALL) == "on"
    site.port.cut()
    await asyncio.sleep(10)
    assert (site.state(ALL), site.state(player(2))) == ("off", "unavailable")


async def test_a_display_without_a_profile_is_reported(build):
    site = await build(display(1), display(2, playing_media=True))
    with fails("group_incomplete", "LG display 2", "not known yet"):
        await site.call("select_source", ALL, source="HDMI 2")
    assert site.take_writes() == ["xb 01 91"]


async def turning_on(hass, build, **faults):
    """Return a wall half a second into `turn_on`, and that call."""
    site = await build(*wall(warm_up=6, **faults))
    await site.call("turn_off", ALL)
    await asyncio.sleep(15)
    call = hass.async_create_task(site.call("turn_on", ALL))
    await asyncio.sleep(0.5)
    return site, call


@pytest.mark.parametrize("standby_reply", ["ok", "ng", "silent"])
@pytest.mark.parametrize(("target", "lit"), [(ALL, []), (player(2), [1, 3])])
async def test_off_while_it_turns_on(hass, build, standby_reply, target, lit):
    site, call = await turning_on(hass, build, standby_reply=standby_reply)
    await site.call("turn_off", target)
    await call
    await asyncio.sleep(15)
    assert [n for n in (1, 2, 3) if site[n].on] == lit
    assert [n for n in (1, 2, 3) if site.state(player(n)) == "on"] == lit


@pytest.mark.parametrize(("target", "count"), [(ALL, 3), (player(2), 1)])
async def test_a_source_while_it_turns_on(hass, build, target, count):
    site, call = await turning_on(hass, build)
    await site.call("select_source", target, source="RGB")
    await call
    assert [site[n].values["xb"] for n in (1, 2, 3)].count(0x60) == count


async def test_a_volume_step_keeps_the_differences(build):
    site = await build(*wall())
    site[1].values["kf"], site[3].values["kf"] = 60, 1
    await asyncio.sleep(5)
    await asyncio.gather(*(site.call("volume_down", ALL) for _ in range(2)))
    assert [site[n].values["kf"] for n in (1, 2, 3)] == [58, 18, 0]


async def test_the_update_action_reads_its_members(hass, build):
    site = await build(*wall())
    hass.config_entries.async_update_entry(site.entry, pref_disable_polling=True)
    await asyncio.sleep(30)
    site[1].values["kf"] = 60
    site[3].switch(False)
    await site.call("homeassistant.update_entity", ALL)
    assert site.attribute("volume_level", ALL) == 0.4
    assert (site.attribute("volume_level"), site.state(player(3))) == (0.6, "off")
