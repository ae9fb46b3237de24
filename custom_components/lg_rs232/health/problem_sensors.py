"""The Problem sensors of a display and of a wall, which show the monitor's alerts."""

from collections.abc import Sequence
from typing import Any, override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EntityCategory
from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import CONF_DISPLAYS, DOMAIN, unique_id_of
from ..hub.directory import async_get_directory
from .monitor import MONITOR, SIGNAL_ALERTS_CHANGED, Alert
from .problems import Reason

PROBLEM = "problem"


class _ProblemSensor(BinarySensorEntity):
    """On while any of its displays has a problem. It is never unavailable."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    _attr_translation_key = PROBLEM
    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _unrecorded_attributes = frozenset({"alerts", "problems"})

    def __init__(self, owner_id: str, subentry_ids: Sequence[str]) -> None:
        """Attach the sensor to the device of a display or a wall."""
        self._subentry_ids = subentry_ids
        self._attr_unique_id = unique_id_of(owner_id, PROBLEM)
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, owner_id)})
        self._attr_extra_state_attributes = {}

    @override
    async def async_added_to_hass(self) -> None:
        self._collect()
        self.async_on_remove(
            async_dispatcher_connect(self.hass, SIGNAL_ALERTS_CHANGED, self._on_alerts)
        )

    async def async_update(self) -> None:
        """Read what health depends on, for the update action."""
        await self.hass.data[MONITOR].async_read_now(self._subentry_ids)

    @callback
    def _on_alerts(self) -> None:
        before = self._attr_extra_state_attributes
        self._collect()
        if self._attr_extra_state_attributes != before:
            self.async_write_ha_state()

    def _collect(self) -> None:
        alerts = self.hass.data[MONITOR].alerts
        found = {key: alerts[key] for key in self._subentry_ids if key in alerts}
        distinct = {a["message"]: a for each in found.values() for a in each}
        self._attr_is_on = bool(found)
        self._attr_extra_state_attributes = {
            **self._describe({key: _reasons(found[key]) for key in found}),
            "alerts": list(distinct.values()),
        }

    def _describe(self, reasons: dict[str, list[str]]) -> dict[str, Any]:
        """Return the other attributes, given the reasons by subentry id."""
        raise NotImplementedError


def _reasons(alerts: Sequence[Alert]) -> list[str]:
    return list(dict.fromkeys(alert["reason"] for alert in alerts))


class DisplayProblem(_ProblemSensor):
    """A display's Problem sensor."""

    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, subentry_id: str) -> None:
        """Show the problems of one display."""
        super().__init__(subentry_id, [subentry_id])

    @override
    def _describe(self, reasons: dict[str, list[str]]) -> dict[str, Any]:
        return {"reasons": reasons.get(self._subentry_ids[0], [])}


class WallProblem(_ProblemSensor):
    """A wall's Problem sensor."""

    def __init__(self, entry: ConfigEntry) -> None:
        """Show the problems of a wall's panels."""
        super().__init__(entry.entry_id, entry.data[CONF_DISPLAYS])

    @override
    def _describe(self, reasons: dict[str, list[str]]) -> dict[str, Any]:
        directory = async_get_directory(self.hass)
        cut_off = [key for key in reasons if Reason.NO_CONNECTION in reasons[key]]
        if len(cut_off) < len(self._subentry_ids):
            # Automations know a wall that has lost only some of its hubs as `silent`.
            reasons = reasons | {key: [Reason.SILENT.value] for key in cut_off}
        return {
            "panels": [directory[key].name for key in reasons],
            "problems": {
                entity_id: reasons[key]
                for key in reasons
                if (entity_id := directory[key].entity_id)
            },
        }
