"""An integration that the benchmark installs, to time the event loop from within.

It counts the CPU time of the loop's thread, which other processes do not add to.
"""

from time import thread_time

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.typing import ConfigType

DOMAIN = "stall_probe"
TICK = 0.002


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Add as many lights as are asked for, and the action `take`."""
    for number in range(config[DOMAIN]["lights"]):
        name = f"Lamp {number}"
        entry = er.async_get(hass).async_get_or_create(
            "light", DOMAIN, name, suggested_object_id=name, original_name=name
        )
        hass.states.async_set(entry.entity_id, "on", {"friendly_name": name})
    longest = 0.0

    @callback
    def tick(before: float) -> None:
        nonlocal longest
        now = thread_time()
        longest = max(longest, now - before)
        hass.loop.call_later(TICK, tick, now)

    @callback
    def take(_call: ServiceCall) -> ServiceResponse:
        """Return the longest time between two ticks since the last call."""
        nonlocal longest
        seconds, longest = longest, 0.0
        return {"seconds": seconds}

    tick(thread_time())
    hass.services.async_register(
        DOMAIN, "take", take, supports_response=SupportsResponse.ONLY
    )
    return True
