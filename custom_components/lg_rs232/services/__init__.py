"""The integration's actions, one module per subject."""

from homeassistant.core import HomeAssistant, callback

from . import (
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
    for subject in (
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
    walls.async_register_configure_wall(hass)
