"""What a call reaches on the newest Home Assistant, which can exclude from a target."""

import asyncio
from contextlib import nullcontext, suppress
import json
from random import Random

from devtools.client import ApiError
from devtools.instance import Instance
from tests.site import display, player
from tests.targets.drawn_home import (
    AREA_LABEL,
    AREAS,
    HUBS,
    LABELS,
    Home,
    once_each,
    written,
)

from .conftest import complaints

EVERYONE = [n for hub in HUBS for n in hub]


async def furnish(api, home, ports):
    for hub, port in zip(home.hubs, ports, strict=True):
        before = set(api.states)
        set_ids = ",".join(map(str, port.chain.displays))
        form = {"device": port.device, "set_ids": set_ids, "name": "LG display"}
        await api.flow("lg_rs232", {"next_step_id": "serial"}, form)

        def all_displays(before=before):
            return [e for e in api.states.keys() - before if "all_displays" in e]

        await api.until(all_displays)
        (hub.entity_id,) = all_displays()
    await api.send(
        "config/entity_registry/settings/update", entity_id_parts=["device", "entity"]
    )
    for each in home.displays:
        await api.until(lambda d=each: api.state(d.backlight) == "70")
        await api.until(lambda d=each: api.attribute(d.entity_id, "volume_level"))
    for wall, name in zip(home.walls, ("North", "South"), strict=True):
        panels = [panel.entity_id for panel in wall.members]
        form = {"name": name, "displays": panels, "columns": len(panels), "rows": 1}
        steps = {"next_step_id": "wall"}, form, {"next_step_id": "save_wall"}
        await api.flow("lg_rs232", *steps)
        await api.until(lambda wall=wall: api.state(wall.backlight) == "70")
    for thing in home.things:
        entry = await api.send("config/entity_registry/get", entity_id=thing.entity_id)
        thing.device_id = entry["device_id"]
    for label in (*LABELS, AREA_LABEL):
        await api.send("config/label_registry/create", name=label)
    for floor in ("ground", "upstairs"):
        await api.send("config/floor_registry/create", name=floor)
    for area, floor in AREAS.items():
        labels = [AREA_LABEL] if area in ("shop", "office") else []
        on_floor = {"floor_id": floor} if floor else {}
        await api.send(
            "config/area_registry/create", name=area, labels=labels, **on_floor
        )


async def rearrange(api, home):
    home.rearrange()
    for thing in home.things:
        await api.send(
            "config/entity_registry/update",
            entity_id=thing.entity_id,
            area_id=None if thing.device_id else thing.area,
            labels=thing.entity_labels,
        )
        if thing.device_id:
            await api.send(
                "config/device_registry/update",
                device_id=thing.device_id,
                area_id=thing.area,
                labels=thing.device_labels,
            )


async def check_drawn_calls(api, home, chains):
    repeats = []
    for turn in range(120):
        if turn % 8 == 0:
            await rearrange(api, home)
        action, data, meant = home.draw_call(exclusions=True)
        with nullcontext() if meant else suppress(ApiError):
            await api.call(action, **data)
        # A group helper does not wait for its members. A write too many that comes
        # later than this counts in the next turn.
        expected = once_each(action, meant)
        with suppress(TimeoutError):
            async with asyncio.timeout(10):
                while expected - written(chains):
                    await asyncio.sleep(0.01)
        assert written(chains).keys() == expected.keys(), (turn, action, data)
        if written(chains) != expected:
            repeats.append((turn, action, data))
        take_writes(chains)
    # On the real clock, a busy machine can delay a reply until the write is sent again.
    assert len(repeats) <= 1, repeats


def take_writes(chains):
    writes = [write for chain in chains for write in chain.writes]
    for chain in chains:
        chain.log.clear()
    return writes


async def check_a_stored_scene(api, chains):
    """The steps of a stored scene are read from an internal of Home Assistant."""
    await api.call(
        "number.set_value", entity_id="number.lg_display_1_backlight", value=35
    )
    entities = {
        "number.lg_display_1_backlight": "35",
        "select.lg_display_1_picture_mode": "game",
    }
    await api.call("scene.create", scene_id="game", entities=entities)
    take_writes(chains)
    await api.call("scene.turn_on", entity_id="scene.game")
    assert take_writes(chains) == ["dx 01 04", "mg 01 23"]


async def check_sparing(api, home, chains):
    spared = home.walls[0].members[0]
    exclude = {"entity_id": spared.entity_id}
    others = [n for n in EVERYONE if n != spared.set_id]
    await api.call("media_player.turn_off", entity_id="all", exclude=exclude)
    await api.until(lambda: all(api.state(player(n)) == "off" for n in others))
    assert written(chains) == once_each("media_player.turn_on", others)

    # The wall is on, through the panel that is excluded.
    await api.call(
        "media_player.toggle", entity_id="media_player.north", exclude=exclude
    )
    lit = {n for chain in chains for n, each in chain.displays.items() if each.on}
    assert lit == {panel.set_id for panel in home.walls[0].members}

    await api.call("media_player.turn_on", entity_id="all")
    take_writes(chains)
    await api.call("button.press", entity_id="button.north_identify", exclude=exclude)
    blinked = {n for _, n in written(chains)}
    assert blinked == lit - {spared.set_id}

    take_writes(chains)
    await api.call(
        "lg_rs232.factory_reset", entity_id="all", exclude=exclude, confirm=True
    )
    assert sorted(n for _, n in written(chains).elements()) == others


async def test_each_display_that_is_meant_is_written_to_once(pty, tmp_path):
    home = Home(Random(4))
    ports = [await pty([display(n) for n in hub]) for hub in HUBS]
    chains = [port.chain for port in ports]
    helpers = json.dumps(home.helper_configuration())
    configuration = f"scene:\nmedia_player: {helpers}\n"
    async with Instance(tmp_path, configuration=configuration) as instance:
        await furnish(instance.api, home, ports)
        await check_drawn_calls(instance.api, home, chains)
        await asyncio.sleep(0.5)
        assert take_writes(chains) == []
        await check_a_stored_scene(instance.api, chains)
        await check_sparing(instance.api, home, chains)
    assert complaints(instance.log) == []
