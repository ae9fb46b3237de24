"""What the demo holds: a wall with opening hours, more displays and the dashboard."""

from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from math import isqrt

from simulator import Chain, Gateway, SimulatedDisplay

from .client import Client

CONFIGURATION = """
history:
schedule:
automation: !include automations.yaml
scene: !include scenes.yaml
script: !include scripts.yaml
"""
DASHBOARD = "lg-displays"
PROFILES = ("signage",) * 4 + ("flatron", "tv", "signage_webos")
SET_IDS = f"1-{len(PROFILES)}"
PLAYERS = [f"media_player.lg_display_{n}" for n in range(1, len(PROFILES) + 1)]
PANELS = PLAYERS[:4]
WALL = "media_player.video_wall"
LAYOUT = "select.video_wall_layout"
SAVED_LAYOUT = "Menu boards"
AREAS = {
    "Shop floor": [WALL, *PANELS],
    "Reception": PLAYERS[4:5],
    "Lounge": PLAYERS[5:6],
    "Shop window": PLAYERS[6:],
}
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday")
OPENING_HOURS = {day: [{"from": "08:00", "to": "20:00"}] for day in WEEKDAYS} | {
    "saturday": [{"from": "09:00", "to": "18:00"}]
}


def simulated_displays() -> list[SimulatedDisplay]:
    """Return the demo's displays."""
    return [SimulatedDisplay(n, name) for n, name in enumerate(PROFILES, 1)]


def fast_chain(displays: Iterable[SimulatedDisplay]) -> Chain:
    """Return a chain ten times as fast as a real one, on which set-up is short."""
    chain = Chain(displays, 115200)
    for display in chain.displays.values():
        display.think_time = 0.002
    return chain


@asynccontextmanager
async def wall_gateway(panels: int) -> AsyncIterator[Gateway]:
    """Run a gateway with so many signage displays."""
    displays = (SimulatedDisplay(n, "signage") for n in range(1, panels + 1))
    gateway = Gateway(fast_chain(displays))
    await gateway.start()
    try:
        yield gateway
    finally:
        await gateway.stop()


async def add_dashboard(api: Client) -> None:
    """Have Home Assistant open on our dashboard, with nothing to repair."""
    await api.send("config/core/update", country="GB")
    await api.send(
        "lovelace/dashboards/create",
        url_path=DASHBOARD,
        title="LG displays",
        icon="mdi:television",
    )
    config = {"strategy": {"type": "custom:lg-rs232"}}
    await api.send("lovelace/config/save", url_path=DASHBOARD, config=config)
    default = {"default_panel": DASHBOARD}
    await api.send("frontend/set_system_data", key="core", value=default)


async def furnish(api: Client) -> None:
    """Set the simulated displays up as a shop would."""
    await api.until(lambda: all(api.attribute(each, "source") for each in PLAYERS))
    await add_wall(api, "Video wall", PANELS, 2)
    await _add_layouts(api)
    await _add_areas(api)
    await api.send("schedule/create", name="Opening hours", **OPENING_HOURS)
    await api.call(
        "lg_rs232.copy_schedule",
        entity_id=PANELS,
        schedule="schedule.opening_hours",
        source="HDMI 1",
        follow=True,
    )
    # After closing time, a wall stays on only if someone has switched it on.
    await api.call("media_player.turn_on", entity_id=WALL)
    await api.until(lambda: api.state("number.lg_display_1_backlight"))


async def add_wall(api: Client, name: str, panels: list[str], columns: int) -> str:
    """Make a wall of displays in reading order, and return its media player."""
    await api.until(lambda: all(api.attribute(each, "source") for each in panels))
    size = {"columns": columns, "rows": len(panels) // columns}
    wall = {"name": name, "displays": panels, **size}
    await api.flow(
        "lg_rs232", {"next_step_id": "wall"}, wall, {"next_step_id": "save_wall"}
    )
    player = f"media_player.{name.lower().replace(' ', '_')}"
    await api.until(lambda: api.state(player) == "on")
    return player


async def add_square_wall(api: Client, gateway: Gateway, name: str) -> str:
    """Add a gateway's displays as a hub and a wall, and return the wall's player."""
    count = len(gateway.chain.displays)
    hub = {"device": gateway.device, "set_ids": f"1-{count}", "name": name}
    await api.flow("lg_rs232", {"next_step_id": "serial"}, hub)
    panels = [f"media_player.{name.lower()}_{n}" for n in range(1, count + 1)]
    return await add_wall(api, f"{name} wall", panels, isqrt(count))


async def _add_layouts(api: Client) -> None:
    """Save a layout with one picture across the top row, and then show one picture."""
    await api.call("lg_rs232.configure_wall", displays=PANELS[:2], columns=2, rows=1)
    await api.call("media_player.select_source", entity_id=PANELS[2:], source="HDMI 2")
    await api.call("lg_rs232.save_layout", entity_id=WALL, name=SAVED_LAYOUT)
    await api.call("media_player.select_source", entity_id=WALL, source="HDMI 1")
    await api.call("select.select_option", entity_id=LAYOUT, option="one_picture")


async def _add_areas(api: Client) -> None:
    # Entities that are found later would get the area in their id, unlike in the docs.
    parts = ["device", "entity"]
    await api.send("config/entity_registry/settings/update", entity_id_parts=parts)
    for name, players in AREAS.items():
        area = await api.send("config/area_registry/create", name=name)
        for player in players:
            entry = await api.send("config/entity_registry/get", entity_id=player)
            await api.send(
                "config/device_registry/update",
                device_id=entry["device_id"],
                area_id=area["area_id"],
            )
