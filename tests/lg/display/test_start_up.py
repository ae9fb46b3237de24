"""Commands that meet a display which has only just been switched on."""

import asyncio
import random

import pytest

from tests.site import ALL, display, fails, player


async def switched_off(build, via="pty", **faults):
    site = await build(display(warm_up=6, **faults), via=via)
    await site.call("turn_off")
    await asyncio.sleep(15)
    return site


async def test_turn_on_before_a_poll_has_seen_it_off(build):
    site = await build(display(warm_up=8), scan_interval=3600)
    site[1].switch(False)
    await site.call("turn_on")
    await site.call("select_source", source="RGB")
    assert site[1].values["xb"] == 0x60


@pytest.mark.parametrize("via", ["pty", "lan"])
async def test_off_after_an_on_that_nothing_confirmed(hass, build, via):
    site = await switched_off(build, via, standby_reply="silent")
    site.chain.faults.mangle = lambda _, reply: []
    call = hass.async_create_task(site.call("turn_on"))
    await asyncio.sleep(0.5)
    site.chain.faults.mangle = None
    assert site[1].on

    await site.call("turn_off")
    await call
    assert not site[1].on
    await asyncio.sleep(15)
    assert site.state() == "off"


async def test_on_does_not_wait_for_a_start_that_never_began(hass, build):
    site = await switched_off(build)
    site[1].faults.ignores = {"ka"}
    calls = []
    for action in ("turn_on", "turn_off"):
        calls.append(hass.async_create_task(site.call(action)))
        await asyncio.sleep(3)
    site[1].faults.ignores = set()
    calls.append(hass.async_create_task(site.call("turn_on")))
    await asyncio.sleep(10)
    assert site[1].on
    await asyncio.gather(*calls)


@pytest.mark.parametrize(("key", "code"), [("power_on", 0xC4), ("power", 0x08)])
async def test_keys_after_a_power_key(build, key, code):
    site = await switched_off(build)
    await site.act("send_key", key=[key, "menu"])
    assert site[1].keys == [code, 0x43]
    assert site.state() == "on"


async def test_another_key_in_standby(build):
    site = await switched_off(build)
    with fails("display_off", "LG display 1"):
        await site.act("send_key", key="menu")


@pytest.mark.parametrize("seed", range(12))
async def test_the_last_wish_wins(hass, build, seed):
    dice = random.Random(seed)
    site = await build(
        *(
            display(
                set_id,
                warm_up=dice.choice([0, 3, 10]),
                standby_reply=dice.choice(["ok", "ng", "silent"]),
                refuses_no_change=dice.random() < 0.3,
                misses_broadcasts=dice.random() < 0.2,
            )
            for set_id in (1, 2, 3)
        )
    )
    targets = {ALL: [1, 2, 3], player(2): [2]}
    wished = dict.fromkeys(site.chain.displays, True)
    for _ in range(3):
        calls, story = [], []
        for _ in range(dice.randint(2, 5)):
            target, on = dice.choice(list(targets)), dice.random() < 0.5
            action = "turn_on" if on else "turn_off"
            calls.append(hass.async_create_task(site.call(action, target)))
            wished |= dict.fromkeys(targets[target], on)
            pause = dice.choice([0.01, 0.1, 0.5, 2, 5])
            story.append((action, target, pause))
            await asyncio.sleep(pause)
        await asyncio.gather(*calls)
        await asyncio.sleep(15)
        assert {n: site[n].on for n in wished} == wished, story
        assert {n: site.state(player(n)) == "on" for n in wished} == wished, story
