"""Listening to the problem triggers as an automation does."""

from homeassistant.helpers import trigger
from homeassistant.helpers.config_validation import TRIGGER_SCHEMA


def problem(set_id):
    return f"binary_sensor.lg_display_{set_id}_problem"


class Alerts(list):
    """The messages so far. `triggers` has all of each trigger's variables."""

    def __init__(self):
        super().__init__()
        self.triggers = []

    @property
    def reasons(self):
        return [each["reason"] for each in self.triggers]


async def listen(hass, name="problem_detected", **target):
    alerts = Alerts()

    async def action(variables, context=None):
        alerts.append(variables["trigger"]["message"])
        alerts.triggers.append(variables["trigger"])

    config = {"trigger": f"lg_rs232.{name}"} | ({"target": target} if target else {})
    configs = await trigger.async_validate_trigger_config(
        hass, TRIGGER_SCHEMA([config])
    )
    assert await trigger.async_initialize_triggers(
        hass, configs, action, "test", "test", print
    )
    return alerts


def unplug(site, unplugged=True):
    """Pull the first cable of a chain."""
    for panel in site.chain.displays.values():
        panel.faults.unplugged = unplugged
