"""What every measurement needs: Home Assistant, chains on ptys, and a stopwatch."""

import asyncio
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
import random
from tempfile import TemporaryDirectory
from time import monotonic

from custom_components.lg_rs232.lg.profiles import PROFILES
from simulator import Chain, Exchange, Pty, SimulatedDisplay

from ..client import Client
from ..instance import INTEGRATION, Instance
from ..ser2net import ser2net
from .figures import FLOOR


@dataclass
class Player:
    """A media player, and the simulated display behind it."""

    api: Client
    entity_id: str
    chain: Chain
    display: SimulatedDisplay

    def another_volume(self) -> int:
        """Pick a volume that the display does not have."""
        return (self.display.values["kf"] + random.randint(1, 49)) % 50

    async def set_volume(self, volume: int) -> tuple[float, float]:
        """Return the floors until the write arrived, and until the action returned."""
        arrivals = []

        def note(exchange: Exchange) -> None:
            if exchange.request == f"kf {self.display.set_id:02x} {volume:02x}":
                arrivals.append(exchange.at)

        self.chain.listeners.append(note)
        start = monotonic()
        await self.api.call(
            "media_player.volume_set",
            entity_id=self.entity_id,
            volume_level=volume / 100,
        )
        end = monotonic()
        self.chain.listeners.remove(note)
        return ((arrivals or [end])[0] - start) / FLOOR, (end - start) / FLOOR

    async def shows_volume(self) -> None:
        """Wait until Home Assistant shows the display's volume."""
        level = self.display.values["kf"] / 100
        await self.api.until(
            lambda: self.api.attribute(self.entity_id, "volume_level") == level, 600
        )


async def act_at_random(
    players: Sequence[Player], times: int
) -> list[tuple[float, float]]:
    """Set volumes at moments that have nothing to do with the polls."""
    timings = []
    for _ in range(times):
        await asyncio.sleep(random.uniform(0.05, 0.35))
        player = random.choice(players)
        timings.append(await player.set_volume(player.another_volume()))
    return timings


class Bench:
    """A Home Assistant, and the chains that have been added to it."""

    def __init__(self, instance: Instance, stack: AsyncExitStack) -> None:
        """Start with no chains. The stack stops those that are added."""
        self.instance = instance
        self._stack = stack

    async def plug(self, set_ids: Iterable[int], profile: str = "signage") -> Pty:
        """Put displays behind a new pty."""
        port = Pty(Chain(SimulatedDisplay(set_id, profile) for set_id in set_ids))
        await port.start()
        self._stack.push_async_callback(port.stop)
        return port

    async def add_new(self, port: Pty, *, gateway: bool = False) -> list[Player]:
        """Add a hub, and wait only until each display shows its volume."""
        device = port.device
        if gateway:
            device = await self._stack.enter_async_context(ser2net(device))
        set_ids = f"1-{len(port.chain.displays)}"
        result = await self.instance.api.add_hub(device, set_ids)
        return await self._players(result["result"]["entry_id"], port.chain)

    async def add_ours(self, count: int, profile: str = "signage") -> list[Player]:
        """Add a hub, and wait until it has found out all about its displays.

        That happens on a fast line, which is then slowed to 9600 baud.
        """
        port = await self.plug(range(1, count + 1), profile)
        _set_speed(port.chain, 10_000_000, 0)
        players = await self.add_new(port)
        await every_setting_read(port.chain)
        _set_speed(port.chain, 9600, 0.02)
        return players

    async def add_built_in(self) -> Player:
        """Add a TV to Home Assistant's own lg_tv_rs232."""
        port = await self.plug([1], "tv")
        typed = {"device": port.device, "set_id": 1}
        result = await self.instance.api.flow("lg_tv_rs232", typed)
        return (await self._players(result["result"]["entry_id"], port.chain))[0]

    async def _players(self, entry_id: str, chain: Chain) -> list[Player]:
        api = self.instance.api
        while len(entity_ids := await api.players(entry_id)) < len(chain.displays):  # noqa: ASYNC110
            await asyncio.sleep(0.1)
        pairs = zip(entity_ids, chain.displays.values(), strict=True)
        players = [Player(api, name, chain, display) for name, display in pairs]
        for player in players:
            await player.shows_volume()
        return players


async def every_setting_read(chain: Chain) -> None:
    """Wait until each display has been asked for each setting that is looked for."""
    unasked = {
        row.read_request(set_id).encode().decode().strip()
        for set_id, display in chain.displays.items()
        for row in PROFILES[display.profile].settings.values()
        if row.tier and row.discover and row.address in display.values
    }
    async with asyncio.timeout(900):
        while unasked := unasked.difference(chain.requests):
            chain.log.clear()
            await asyncio.sleep(0.5)


def _set_speed(chain: Chain, baud_rate: int, think_time: float) -> None:
    chain.baud_rate = baud_rate
    for display in chain.displays.values():
        display.think_time = think_time


@asynccontextmanager
async def new_bench(integration: Path = INTEGRATION) -> AsyncIterator[Bench]:
    """Start a Home Assistant with nothing in it."""
    with TemporaryDirectory() as folder:
        async with (
            AsyncExitStack() as stack,
            Instance(Path(folder), integration=integration) as instance,
        ):
            yield Bench(instance, stack)
