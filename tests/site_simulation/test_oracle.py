"""Each invariant can fail: the site is broken in a way that the oracle is not told."""

from pathlib import Path
from random import Random

import pytest

from .clock import HOUR

SEED = 2  # a shop that is open at the start, and whose wall follows its hours


@pytest.fixture
async def simulation(simulate):
    return await simulate(SEED)


async def violations(simulation, *events):
    """Run some events and the rest of the afternoon, and return what went wrong."""
    site = simulation.site

    async def look_on():
        for _ in range(15):
            site.note("Looking")
            yield 10

    for event in (look_on(), *events):
        simulation.add(site.clock.time(), event)
    await simulation.run_until(site.clock.time() + HOUR)
    return {(violation.invariant, violation.what) for violation in site.violations}


async def test_a_site_that_is_not_broken(simulation):
    assert await violations(simulation) == set()


async def test_a_display_that_will_not_come_on(simulation):
    display = simulation.site.window.display
    display.on, display.faults.ignores_power = False, 1000
    assert (1, "dark while open") in await violations(simulation)


async def test_a_fault_that_is_not_reported(simulation):
    simulation.site.window.hot = True  # but its thermometer does not show that
    assert await violations(simulation) == {
        (2, "too_hot is not listed"),
        (2, "too_hot has no alert"),
    }


async def test_an_alert_that_is_repeated(simulation, hass_storage):
    site = simulation.site

    async def overheat_and_forget():
        site.window.hot = True
        site.event("overheating", [site.window])
        yield 600
        await site.server.stop()
        yield 1
        for name in ("lg_rs232.health", "core.restore_state"):
            hass_storage.pop(name, None)
        await site.server.start()

    found = await violations(simulation, overheat_and_forget())
    assert found == {(2, "too_hot is dropped"), (2, "too_hot alert is repeated")}


async def test_a_false_alarm(simulation):
    simulation.site.window.display.readings["dn"] = "55"
    assert await violations(simulation) >= {
        (3, "too_hot is listed"),
        (3, "too_hot alert with nothing wrong"),
    }


async def test_timers_that_are_lost(simulation):
    display = simulation.site.window.display
    display.clockwork.lists["fd"].clear()
    display.faults.timer_slots = 1
    assert (4, "timers do not keep the hours") in await violations(simulation)


async def test_backups_and_layouts_that_are_lost(simulation, hass_storage):
    site, events = simulation.site, simulation.events

    async def lose_files():
        await site.server.stop()
        yield 1
        for name in list(hass_storage):
            if name.startswith(("lg_rs232.backups", "lg_rs232.wall")):
                del hass_storage[name]
        await site.server.start()

    rng = Random(1)
    found = await violations(
        simulation,
        lose_files(),
        events.restore_after_tampering(rng),
        events.rearrange_wall(rng),
    )
    assert found >= {
        (4, "the backup has lost the white balance"),
        (4, "a layout is lost or scrambled"),
    }


def test_nothing_is_taken_from_the_integration():
    for path in Path(__file__).parent.glob("*.py"):
        for line in path.read_text().splitlines():
            if line.lstrip().startswith(("from ", "import ")):
                assert "custom_components" not in line, path
