"""Changing the layout of a wall."""

from collections.abc import AsyncIterator, Sequence
from math import isqrt

from simulator import Exchange

from .bench import Player, new_bench
from .figures import FLOOR, Figure

WALL = "media_player.video_wall"
SELECT = "select.video_wall_layout"
TILE_COMMANDS = ("dd", "di", "dj")


async def layout() -> AsyncIterator[Figure]:
    """Time a change from its first tile write to its last, on one line."""
    for count in (25, 225):
        async with new_bench() as bench:
            api, players = bench.instance.api, await bench.add_ours(count)
            wall = {
                "name": "Video wall",
                "displays": [player.entity_id for player in players],
                "columns": isqrt(count),
                "rows": isqrt(count),
            }
            save = {"next_step_id": "save_wall"}
            await api.flow("lg_rs232", {"next_step_id": "wall"}, wall, save)
            await api.call(
                "select.select_option", entity_id=SELECT, option="one_picture"
            )
            for player in players:
                player.display.values["dj"] = 1
            await api.call("lg_rs232.save_layout", entity_id=WALL, name="Natural")
            floors = {"separate screens": await _change(players, "separate")}
            for player in players:  # so that size, ID and natural mode all change
                player.display.values |= {"di": 0, "dj": 0}
            floors["a saved picture"] = await _change(players, "Natural")
            for name, figure in floors.items():
                measure = f"Layout change to {name}, for each of {count} panels"
                yield Figure(measure, figure, "floors", 3)


async def _change(players: Sequence[Player], option: str) -> float:
    """Return the floors for each panel between the first tile write and the last."""
    api, chain, times = players[0].api, players[0].chain, []

    def note(exchange: Exchange) -> None:
        if not exchange.is_read and exchange.request.startswith(TILE_COMMANDS):
            times.append(exchange.at)

    chain.listeners.append(note)
    await api.call("select.select_option", entity_id=SELECT, option=option)
    chain.listeners.remove(note)
    return (times[-1] - times[0]) / FLOOR / len(players)
