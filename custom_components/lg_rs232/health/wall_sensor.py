"""A wall's Problem sensor."""

import asyncio
from datetime import timedelta
from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.core import callback
from homeassistant.helpers.event import async_track_time_interval

from ..const import CONF_MAX_TEMPERATURE
from ..wall.entities import WallEntity
from ..wall.wall import Wall
from .wall_problems import KEYS, Problems

CHECK_INTERVAL = timedelta(seconds=2)


class WallProblem(WallEntity, BinarySensorEntity):
    """On while the picture is not whole."""

    _attr_translation_key = "problem"
    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _unrecorded_attributes = frozenset({"problems"})
    reads = frozenset().union(*KEYS.values())

    def __init__(self, wall: Wall) -> None:
        """Start with no problems."""
        limit = wall.entry.data[CONF_MAX_TEMPERATURE]
        self._problems = Problems(wall.grid, wall.layouts, limit)
        super().__init__(wall)

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self.async_on_remove(
            async_track_time_interval(self.hass, self._on_time, CHECK_INTERVAL)
        )

    @callback
    def _on_time(self, _now: object) -> None:
        if not self._problems.settled:
            self.async_show()

    @override
    def sum_up(self) -> None:
        members, displays = self.wall.members, self.wall.displays.values()
        busy = any(display.editing.locked() for display in displays)
        now = asyncio.get_running_loop().time()
        if keys := self._problems.update(members, now, busy=busy):
            for display in displays:
                display.read_again(*keys & display.settings.keys())
        found = {
            members[place]: [reason.value for reason in reasons]
            for place, reasons in self._problems.by_place.items()
            if members[place].name
        }
        self._attr_is_on = bool(found)
        self._attr_extra_state_attributes = {
            "panels": [member.name for member in found],
            "problems": {m.entity_id: found[m] for m in found if m.entity_id},
        }
