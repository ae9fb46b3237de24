"""Changing the layout of a wall."""

from collections.abc import AsyncIterator, Sequence
from math import isqrt

from simulator import Exchange

from .bench import FLOOR, Figure, Player, new_bench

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
            await api.flow("lg_rs232", {"next_step_id": "wall"}, wall)
            measure = f"Layout change on {count} panels, for each panel"
            yield Figure(
                f"{measure}: one picture",
                await _change(players, "one_picture"),
                "floors",
                3,
            )
            await api.call("lg_rs232.save_layout", entity_id=WALL, name="Saved")
            yield Figure(
                f"{measure}: separate", await _change(players, "separate"), "floors", 3
            )
            yield Figure(
                f"{measure}: a saved one", await _change(players, "Saved"), "floors", 3
            )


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
