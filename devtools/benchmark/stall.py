"""How long our voice sentences hold up the event loop, in a home with 600 lights.

Each step is timed with our players exposed to Assist, and with none exposed, so that
there are no sentences of ours. The difference is our own part.
"""

import asyncio
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable
from contextlib import AsyncExitStack
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import monotonic

from ..client import Client
from ..instance import Instance
from .bench import Bench
from .figures import Figure

PROBE = Path(__file__).with_name("stall_probe")
LIGHTS = [f"light.lamp_{number}" for number in range(600)]
HUBS = ([1], [24], [25] * 8)  # added in turn; short lines are set up sooner
NEW_NAMES = ("Foyer", "Atrium", "Canteen")  # one for each round
SETTLE = 1.5  # seconds, in which the sentences follow a change
LIMIT = 50  # ms

EXPOSING, RENAME = "exposing 600 entities", "a rename"
# Assist parses all triggers' sentences anew, in the event loop, when it next hears one.
NEXT_SENTENCE = "the first sentence after a rename"


async def _longest_stall(api: Client, step: Awaitable[object], settle: float) -> float:
    """Return the longest stall in ms, during a step and for some seconds after it."""
    take = {"domain": PROBE.name, "service": "take", "return_response": True}
    await api.send("call_service", **take)
    await step
    await asyncio.sleep(settle)
    return 1000 * float((await api.send("call_service", **take))["response"]["seconds"])


async def _expose(api: Client, entity_ids: list[str], exposed: bool) -> None:
    await api.send(
        "homeassistant/expose_entity",
        assistants=["conversation"],
        entity_ids=entity_ids,
        should_expose=exposed,
    )


async def _rename(api: Client, player: str, name: str) -> None:
    entry = await api.send("config/entity_registry/get", entity_id=player)
    await api.send(
        "config/device_registry/update", device_id=entry["device_id"], name_by_user=name
    )


async def _sentences(api: Client) -> str:
    return "".join((await api.send("conversation/sentences/list"))["trigger_sentences"])


async def _stalls(api: Client, player: str) -> dict[str, float]:
    """Return the median of each step's longest stall."""
    stalls = defaultdict(list)
    for name in NEW_NAMES:
        await _expose(api, LIGHTS, False)
        for step, work, settle in (
            (EXPOSING, _expose(api, LIGHTS, True), SETTLE),
            (RENAME, _rename(api, player, name), SETTLE),
            (NEXT_SENTENCE, api.send("conversation/process", text="is lamp 1 on"), 0.1),
        ):
            stalls[step].append(await _longest_stall(api, work, settle))
    return {step: median(each) for step, each in stalls.items()}


async def _measure(api: Client, count: int) -> AsyncIterator[Figure]:
    displays = f"{count} displays" if count > 1 else "1 display"
    players = [name for name in api.states if name.startswith("media_player.")]
    await _expose(api, players, False)
    without = await _stalls(api, "media_player.lg_display_1")
    assert not await _sentences(api)
    await _expose(api, players, True)
    for step, stall in (await _stalls(api, "media_player.lg_display_1")).items():
        measure = f"{displays}, {step}: longest stall"
        yield Figure(measure, stall, "ms", built_in=without[step])
        limit = None if step == NEXT_SENTENCE else LIMIT
        yield Figure(f"{measure}, our part", max(stall - without[step], 0), "ms", limit)

    start = monotonic()
    await _rename(api, "media_player.lg_display_1", "Zebra")
    async with asyncio.timeout(60):
        while "zebra" not in await _sentences(api):  # noqa: ASYNC110
            await asyncio.sleep(0.05)
    yield Figure(f"{displays}, a new name is known", monotonic() - start, "s", 2)


async def stall() -> AsyncIterator[Figure]:
    """Measure with 1, 25 and 225 displays. "Built-in" is without our sentences."""
    with TemporaryDirectory() as folder:
        configuration = f"{PROBE.name}:\n  lights: {len(LIGHTS)}\n"
        instance = Instance(Path(folder), configuration=configuration)
        (instance.folder / "custom_components" / PROBE.name).symlink_to(PROBE)
        async with AsyncExitStack() as stack, instance:
            bench, count = Bench(instance, stack), 0
            for hubs in HUBS:
                added = await asyncio.gather(*map(bench.add_ours, hubs))
                count += sum(map(len, added))
                async for figure in _measure(instance.api, count):
                    yield figure
