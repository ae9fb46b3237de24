"""The entities of a wall."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from functools import partial
from typing import Any, override

from homeassistant.components.button import ButtonDeviceClass, ButtonEntity
from homeassistant.components.number import NumberEntity, NumberMode
from homeassistant.components.select import SelectEntity
from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorStateClass,
)
from homeassistant.const import (
    EntityCapabilityAttribute,
    EntityCategory,
    UnitOfTemperature,
)
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.group import IntegrationSpecificGroup

from ..const import DOMAIN, unique_id_of
from ..coordinator import DisplayCoordinator
from ..groups.entity import GroupEntity, GroupPlayer
from ..hub.directory import player_unique_id
from ..lg.display.power_states import AWAKE, Status
from ..lg.features import tiling
from ..targets.scenes import ATTR_OWN_VALUES
from .const import ATTR_LAYOUTS
from .wall import Wall


class WallEntity(GroupEntity):
    """An entity of a wall as a whole."""

    _attr_translation_key: str
    needs_all = True

    def __init__(self, wall: Wall) -> None:
        """Attach the entity to the wall's device."""
        entry_id = wall.entry.entry_id
        self.wall = wall
        self._attr_unique_id = unique_id_of(entry_id, self._attr_translation_key)
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, entry_id)})
        self.sum_up()

    @property
    @override
    def coordinators(self) -> Sequence[DisplayCoordinator]:
        return self.wall.coordinators

    @property
    @override
    def group_name(self) -> str:
        return self.wall.name

    @property
    @override
    def available(self) -> bool:
        return any(display.reachable for display in self.displays)

    @override
    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        self.async_on_remove(self.wall.async_add_listener(self.async_show))

    @contextmanager
    @override
    def acting(self) -> Iterator[None]:
        with self.wall.acting():
            yield

    def _readings(self, key: str) -> dict[int, int]:
        """Return a numeric setting of each panel that is on and has one, by place."""
        return {
            place: value
            for place, display in self.wall.displays.items()
            if display.power.status is Status.ON
            and not display.line.link.outage
            and isinstance(value := display.current(key), int)
        }


class WallPlayer(WallEntity, GroupPlayer):
    """Power, source and sound of all panels."""

    _attr_translation_key = "wall"
    _attr_name = None
    _unrecorded_attributes = frozenset(
        {
            "columns",
            "rows",
            "panels",
            ATTR_OWN_VALUES,
            ATTR_LAYOUTS,
            EntityCapabilityAttribute.GROUP_ENTITIES,
        }
    )

    def __init__(self, wall: Wall) -> None:
        """List the panels in the player's dialog."""
        super().__init__(wall)
        unique_ids = [player_unique_id(member.subentry_id) for member in wall.members]
        self.group = IntegrationSpecificGroup(self, unique_ids)

    @property
    @override
    def available(self) -> bool:
        """Let a call that names the wall fail with the cause, and not be skipped."""
        return self.is_being_called or super().available

    @property
    @override
    def capability_attributes(self) -> dict[str, Any]:
        """Add the grid, as attributes that stay while the wall is unavailable.

        `panels` keeps the place of a deleted display, which the group drops.
        """
        return {
            **super().capability_attributes,
            **asdict(self.wall.grid),
            "panels": [member.entity_id for member in self.wall.members],
            ATTR_LAYOUTS: self.wall.layouts.names,
        }


class WallLayout(WallEntity, SelectEntity):
    """The layout that the panels hold. It is unknown if their tiles match no layout."""

    _attr_translation_key = "layout"
    _unrecorded_attributes = frozenset({"pictures"})
    reads = tiling.KEYS

    @override
    def sum_up(self) -> None:
        wall, tiles = self.wall, self.wall.tiles
        self._attr_options = wall.layouts.names
        self._attr_current_option = wall.layout_of(tiles)
        pictures = [asdict(picture) for picture in wall.grid.pictures(tiles)]
        self._attr_extra_state_attributes = {"pictures": pictures}

    @override
    async def async_select_option(self, option: str) -> None:
        await self.async_act_on_setting(
            "tile_layout", option, partial(self.wall.async_select_layout, option)
        )


class WallBacklight(WallEntity, NumberEntity):
    """The backlight of all panels.

    It is unknown while their levels differ. If it showed an average, a scene would
    store that average, and later give it to every panel.
    """

    _attr_translation_key = "backlight"
    _attr_mode = NumberMode.SLIDER
    _attr_native_min_value = 0
    _attr_native_max_value = 100
    _attr_native_step = 1
    reads = ("backlight",)

    @property
    @override
    def available(self) -> bool:
        return self.is_being_called or any(
            display.reachable
            and display.power.status in AWAKE
            and (not display.profile or "backlight" in display.settings)
            and "backlight" not in display.refused
            for display in self.displays
        )

    @override
    def sum_up(self) -> None:
        levels = set(self._readings("backlight").values())
        lowest, highest = min(levels, default=None), max(levels, default=None)
        self._attr_native_value = lowest if lowest == highest else None
        self._attr_extra_state_attributes = {"lowest": lowest, "highest": highest}

    @override
    async def async_set_native_value(self, value: float) -> None:
        level = round(value)
        await self.async_act_on_setting(
            "backlight",
            level,
            lambda share: self.together(share).write("backlight", level),
        )


class HottestPanel(WallEntity, SensorEntity):
    """The highest temperature among the panels that are on."""

    _attr_translation_key = "hottest_panel"
    _attr_device_class = SensorDeviceClass.TEMPERATURE
    _attr_native_unit_of_measurement = UnitOfTemperature.CELSIUS
    _attr_state_class = SensorStateClass.MEASUREMENT
    _attr_suggested_display_precision = 0
    _unrecorded_attributes = frozenset({"panels"})
    reads = ("temperature",)

    @override
    def sum_up(self) -> None:
        members, readings = self.wall.members, self._readings("temperature")
        self._attr_native_value = highest = max(readings.values(), default=None)
        names = [members[p].name for p in readings if readings[p] == highest]
        self._attr_extra_state_attributes = {"panels": names}


class WallIdentify(WallEntity, ButtonEntity):
    """Blinks each panel in reading order."""

    _attr_translation_key = "identify"
    _attr_device_class = ButtonDeviceClass.IDENTIFY
    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _unrecorded_attributes = frozenset({"panel"})

    @override
    def sum_up(self) -> None:
        panel = self.wall.blinking
        self._attr_extra_state_attributes = {"panel": panel and panel.entity_id}

    @override
    async def async_press(self) -> None:
        await self.async_act("identify", None, self.wall.async_identify)
