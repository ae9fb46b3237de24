"""Calls that overlap end as if they had been made one after the other."""

import asyncio
import random

import pytest

from tests.site import ALL, PLAYER, display, player


async def overlap(hass, gap, *calls):
    tasks = []
    for call in calls:
        tasks.append(hass.async_create_task(call))
        await asyncio.sleep(gap)
    await asyncio.gather(*tasks)


@pytest.fixture(params=[0.005, 0.1, "starting up"])
async def wall(request, hass, build):
    """Return four displays, and a function that starts calls before others end."""
    site = await build(*(display(n, warm_up=6) for n in (1, 2, 3, 4)))
    if request.param != "starting up":
        return site, lambda *calls: overlap(hass, request.param, *calls)
    await site.call("turn_off", ALL)
    await asyncio.sleep(15)
    return site, lambda *calls: overlap(hass, 1, site.call("turn_on", ALL), *calls)


def held(site, command):
    return [panel.values[command] for panel in site.chain.displays.values()]


async def test_all_to_one_source_and_then_one_to_another(wall):
    site, run = wall
    await run(
        site.call("select_source", player(1), source="RGB"),
        site.call("select_source", ALL, source="HDMI 2"),
        site.call("select_source", player(4), source="RGB"),
    )
    assert held(site, "xb") == [0x91] * 3 + [0x60]
    assert site.attribute("source", player(4)) == "RGB"


@pytest.mark.parametrize(
    ("set_on", "step_on", "volumes"),
    [
        (PLAYER, PLAYER, [42] + [20] * 3),
        (PLAYER, ALL, [42] + [22] * 3),
        (ALL, PLAYER, [42] + [40] * 3),
        (ALL, ALL, [42] * 4),
    ],
)
async def test_steps_start_from_a_volume_on_its_way(wall, set_on, step_on, volumes):
    site, run = wall
    await run(
        site.call("volume_set", set_on, volume_level=0.4),
        site.call("volume_up", step_on),
        site.call("volume_up", step_on),
    )
    assert held(site, "kf") == volumes


@pytest.mark.parametrize("seed", range(5))
async def test_any_volumes_and_steps(hass, build, seed):
    dice = random.Random(seed)
    site = await build(display(1), display(2), display(3, misses_broadcasts=True))
    targets = {ALL: (0, 1, 2), player(1): (0,), player(3): (2,)}
    volumes = held(site, "kf")
    for _ in range(5):
        calls = []
        for _ in range(6):
            target, level = dice.choice(list(targets)), dice.randrange(30, 60)
            if step := dice.random() < 0.5:
                calls.append(site.call("volume_up", target))
            else:
                calls.append(site.call("volume_set", target, volume_level=level / 100))
            for index in targets[target]:
                volumes[index] = volumes[index] + 1 if step else level
        await overlap(hass, dice.choice([0.005, 0.03, 0.1, 0.3]), *calls)
        assert held(site, "kf") == volumes


async def test_a_step_starts_from_a_change_that_no_poll_has_seen(build):
    site = await build(scan_interval=3600)
    site[1].values["kf"] = 50
    await site.call("volume_up")
    await site.act("send_key", key="volume_up", repeat=5)
    await site.call("volume_up")
    assert site[1].values["kf"] == 57


@pytest.mark.parametrize("gap", [0, 0.3])
async def test_two_walls(hass, build, gap):
    site = await build(*map(display, (1, 2, 3, 4)))

    def configure(order, columns, rows):
        displays = [player(n) for n in order]
        return site.act(
            "configure_wall", None, displays=displays, columns=columns, rows=rows
        )

    await overlap(
        hass, gap, configure([1, 2, 3, 4], 2, 2), configure([4, 3, 2, 1], 4, 1)
    )
    assert {panel.wall for panel in site.chain.displays.values()} == {(4, 1)}
    assert held(site, "di") == [4, 3, 2, 1]


async def test_a_setting_straight_after_the_one_that_unlocks_it(build):
    site = await build()
    saving, backlight = (
        "select.lg_display_1_energy_saving",
        "number.lg_display_1_backlight",
    )
    await site.call("select_option", saving, option="auto")
    await asyncio.sleep(15)
    assert site.state(backlight) == "unavailable"
    await site.call("select_option", saving, option="off")
    await site.call("set_value", backlight, value=11)
    assert site[1].values["mg"] == 11
