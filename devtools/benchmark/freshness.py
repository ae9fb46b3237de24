"""How soon a change on a wall is seen, in rounds: one floor for each display.

The measurements need only a chain and a view of the states, so the tests run them too,
on their simulated clock.
"""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping, Sequence
from dataclasses import dataclass
import random
from typing import Any

from simulator import Chain, SimulatedDisplay

from .figures import FLOOR, Figure

# By entity id: the state and the attributes, or None if there is no such entity.
type States = Callable[[str], tuple[str, Mapping[str, Any]] | None]

LOOK_EVERY = 0.05
# The values of a signage display's entities that are enabled by default.
EVERYDAY = (
    "number.{}_backlight",
    "select.{}_picture_mode",
    "select.{}_aspect_ratio",
    "select.{}_energy_saving",
    "switch.{}_screen_off",
    "sensor.{}_temperature",
    "sensor.{}_operating_hours",
    "sensor.{}_tile_layout",
    "sensor.{}_panel_state",
    "binary_sensor.{}_signal",
    "binary_sensor.{}_screen_fault",
    "calendar.{}_timers",
    "remote.{}_remote",
)
# No target is shorter than the period of its value on a line with room, in seconds.
# A change just after a read is seen a period and a few floors later.
POWER_PERIOD = STATE_PERIOD = 2.2
SIGNAL_PERIOD = 6.0
HEALTH_PERIOD = 30.0


@dataclass
class Panel:
    """A simulated display, and what Home Assistant shows of it."""

    display: SimulatedDisplay
    states: States

    def shown(self, pattern: str = "media_player.{}", attribute: str = "") -> object:
        """Return the state of one of the display's entities, or an attribute."""
        if found := self.states(pattern.format(f"lg_display_{self.display.set_id}")):
            return found[1].get(attribute) if attribute else found[0]
        return None

    def switch(self, on: bool) -> Callable[[], bool]:
        """Use the display's own power button. Return a test of whether that shows."""
        self.display.switch(on)
        return lambda: self.shown() == ("on" if on else "off")

    def change_volume(self) -> Callable[[], bool]:
        """Use its own volume buttons."""
        level = self.display.values["kf"] = (self.display.values["kf"] + 7) % 100
        return lambda: self.shown(attribute="volume_level") == level / 100

    def change_source(self) -> Callable[[], bool]:
        """Use its own input button."""
        code = self.display.values["xb"] = self.display.values["xb"] ^ 1
        return lambda: self.shown(attribute="source") == f"HDMI {code % 2 + 1}"

    def heat_up(self) -> Callable[[], bool]:
        """Make it hotter."""
        degrees = max(int(self.display.readings["dn"], 16) + 1, 80)
        self.display.readings["dn"] = f"{degrees:02x}"
        return lambda: self.shown("sensor.{}_temperature") == str(degrees)

    def change_signal(self) -> Callable[[], bool]:
        """Pull its video cable, or put it back."""
        lost = self.display.readings["sv 02"] == "01"
        self.display.readings["sv 02"] = "00" if lost else "01"
        return lambda: (
            self.shown("binary_sensor.{}_signal") == ("off" if lost else "on")
        )

    def has_source_and_volume(self) -> bool:
        """Whether the media player shows both."""
        return all(self.shown(attribute=name) for name in ("source", "volume_level"))

    def has_everyday_entities(self) -> bool:
        """Whether each entity that is enabled by default shows a value."""
        blank = (None, "unknown", "unavailable")
        return all(self.shown(pattern) not in blank for pattern in EVERYDAY)


class Wall:
    """A chain of signage displays whose hub has just been added."""

    def __init__(self, chain: Chain, states: States, added_at: float) -> None:
        """Watch the chain's displays, which count their Set IDs from 1."""
        self._panels = [Panel(display, states) for display in chain.displays.values()]
        self._round = len(self._panels) * FLOOR
        self._added_at = added_at
        self._clock = asyncio.get_running_loop().time
        self._dice = random.Random(0)

    async def figures(self) -> AsyncIterator[Figure]:
        """Measure from the first set-up on, while settings are still being found."""
        panels = self._panels
        early_heat = asyncio.create_task(self._worst(panels, *[Panel.heat_up] * 3))
        await self._all([panel.has_source_and_volume for panel in panels])
        took = self._clock() - self._added_at
        yield self._figure("new: every source and volume", took, 15)
        await self._all([panel.has_everyday_entities for panel in panels])
        took = self._clock() - self._added_at
        yield self._figure("new: every entity that is enabled by default", took, 35)
        limit = max(10, HEALTH_PERIOD / self._round)
        yield self._figure("new: overheating", await early_heat, limit)

        first = await self._changes()
        all_off = await self._all([panel.switch(False) for panel in panels])
        all_on = await self._all([panel.switch(True) for panel in panels])
        second = await self._changes()
        power, standby, state, heat, signal = map(max, first, second, strict=True)
        for measure, seconds, rounds, period in (
            ("one display goes off or on", max(power, all_on), 1.5, POWER_PERIOD),
            ("the same, if it answers reads in standby", standby, 6, POWER_PERIOD),
            ("all go off", all_off, 2.5, POWER_PERIOD + 0.3),
            ("a change of source or volume", state, 10, STATE_PERIOD),
            ("overheating", heat, 10, HEALTH_PERIOD),
            ("a lost signal", signal, 10, SIGNAL_PERIOD),
        ):
            yield self._figure(measure, seconds, max(rounds, period / self._round))

    async def _changes(self) -> Sequence[float]:
        """Change something on every display, and return the longest wait by kind."""
        panels = self._dice.sample(self._panels, len(self._panels))
        few = max(len(panels) // 25, 1)
        ordinary, answering, rest = (
            panels[:few],
            panels[few : 2 * few],
            panels[2 * few :],
        )
        for panel in answering:
            panel.display.faults.answers_in_standby = True
        waits = await asyncio.gather(
            self._worst(ordinary, *[_off, _on] * 3),
            self._worst(answering, _off, _on),
            self._worst(rest, Panel.change_volume),
            self._worst(rest, Panel.change_source),
            self._worst(rest, Panel.heat_up),
            self._worst(rest, Panel.change_signal),
        )
        for panel in answering:
            panel.display.faults.answers_in_standby = False
        return waits[0], waits[1], max(waits[2:4]), waits[4], waits[5]

    async def _worst(
        self, panels: Sequence[Panel], *changes: Callable[[Panel], Callable[[], bool]]
    ) -> float:
        """Make the changes on each panel in turn, at random moments."""

        async def longest(panel: Panel) -> float:
            waits = []
            for change in changes:
                latest = max(6 * self._round, POWER_PERIOD) / len(changes)
                await asyncio.sleep(self._dice.uniform(0, latest))
                waits.append(await self._all([change(panel)]))
            return max(waits)

        return max(await asyncio.gather(*map(longest, panels)))

    async def _all(self, tests: list[Callable[[], bool]]) -> float:
        """Return the seconds until every test has passed."""
        start = self._clock()
        async with asyncio.timeout(100 * self._round + 2 * HEALTH_PERIOD):
            while tests:
                if tests[-1]():
                    tests.pop()
                else:
                    await asyncio.sleep(max(LOOK_EVERY, self._round / 50))
        return self._clock() - start

    def _figure(self, measure: str, seconds: float, limit: float) -> Figure:
        name = f"{len(self._panels)} displays, {measure} ({seconds:.1f} s)"
        return Figure(name, seconds / self._round, "rounds", limit)


def _off(panel: Panel) -> Callable[[], bool]:
    return panel.switch(False)


def _on(panel: Panel) -> Callable[[], bool]:
    return panel.switch(True)
