"""The benchmark's wall, on the simulated clock: this counts reads, not seconds."""

import pytest

from devtools.benchmark.freshness import Wall
from tests.site import display


@pytest.mark.parametrize(
    ("count", "profile"),
    [(9, "signage"), (25, "signage_webos"), (50, "signage")],
)
async def test_a_wall_is_as_fresh_as_its_wire_allows(hass, build, count, profile):
    def states(entity_id):
        return (state := hass.states.get(entity_id)) and (state.state, state.attributes)

    site = await build(*(display(n + 1, profile) for n in range(count)), settle=0)
    wall = Wall(site.chain, states, hass.loop.time())
    figures = [figure async for figure in wall.figures()]
    assert [str(figure) for figure in figures if figure.missed] == []
    assert site.chain.writes == []
