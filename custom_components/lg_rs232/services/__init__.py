"""The integration's actions, one module per subject."""

from homeassistant.core import HomeAssistant, callback

from ..targets.calls import async_get_calls
from . import (
    backups,
    clock,
    keys,
    maintenance,
    network,
    opening_hours,
    settings,
    timers,
    tv,
    walls,
)


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register every action."""
    async_get_calls(hass)
    for subject in (
        backups,
        clock,
        keys,
        maintenance,
        network,
        opening_hours,
        settings,
        timers,
        tv,
        walls,
    ):
        for action in subject.ACTIONS:
            action.register(hass)
    walls.async_register(hass)
