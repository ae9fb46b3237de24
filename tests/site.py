"""A hub in Home Assistant, with simulated displays behind a real port."""

import asyncio
from contextlib import contextmanager
from dataclasses import dataclass

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.lg_rs232.const import DOMAIN
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from simulator import Chain, DisplayFaults, Gateway, Pty, SimulatedDisplay

ALL = "media_player.lg_line_all_displays"
MAC = "02:00:00:00:00:01"
PLAYER = "media_player.lg_display_1"


def display(set_id=1, profile="signage", *, on=True, **faults):
    return SimulatedDisplay(set_id, profile, on=on, faults=DisplayFaults(**faults))


def player(set_id):
    return f"media_player.lg_display_{set_id}"


async def until(condition, within=60.0):
    """Wait on the loop's clock for something to become true, and return how long."""
    loop = asyncio.get_running_loop()
    start = loop.time()
    while not condition():
        assert loop.time() - start < within, f"not true within {within} s"
        await asyncio.sleep(0.05)
    return loop.time() - start


@contextmanager
def fails(key, *words):
    """Expect an error with this translation, filled in and holding these words."""
    with pytest.raises(HomeAssistantError) as caught:
        yield caught
    message = str(caught.value)
    assert caught.value.translation_key == key, message
    assert message != key
    assert "{" not in message
    for word in words:
        assert word in message


def hub_entry(device, set_ids, options=None, title="LG line", **data):
    """Build a config entry. `options` are given to every display."""
    return MockConfigEntry(
        domain=DOMAIN,
        title=title,
        data={
            "device": device,
            "baud_rate": 9600,
            "id_width": 2,
            "scan_interval": 2,
            **data,
        },
        subentries_data=[
            {
                "subentry_type": "display",
                "title": f"LG display {set_id}",
                "unique_id": str(set_id),
                "data": {"set_id": set_id, **(options or {})},
            }
            for set_id in set_ids
        ],
    )


@dataclass
class Site:
    hass: HomeAssistant
    chain: Chain
    port: Pty | Gateway
    entry: MockConfigEntry

    def __getitem__(self, set_id):
        return self.chain[set_id]

    def state(self, entity_id=PLAYER):
        state = self.hass.states.get(entity_id)
        return state and state.state

    def attribute(self, name, entity_id=PLAYER):
        return self.hass.states.get(entity_id).attributes.get(name)

    def entities(self):
        registry = er.async_get(self.hass)
        return er.async_entries_for_config_entry(registry, self.entry.entry_id)

    def subentry_id(self, set_id=1):
        subentries = self.entry.subentries.values()
        return next(s.subentry_id for s in subentries if s.data["set_id"] == set_id)

    def take_writes(self):
        """Return what has been written since this was last called."""
        writes = self.chain.writes
        self.chain.log.clear()
        return writes

    async def call(self, action, entity_id=PLAYER, /, *, response=False, **data):
        """Call an action. Without a domain, it is the entity's."""
        domain, _, name = action.rpartition(".")
        if entity_id:
            data["entity_id"] = entity_id
        return await self.hass.services.async_call(
            domain or entity_id.partition(".")[0],
            name,
            data,
            blocking=True,
            return_response=response,
        )

    async def act(self, name, entity_id=PLAYER, /, **data):
        """Call one of our own actions."""
        await self.call(f"{DOMAIN}.{name}", entity_id, **data)

    async def ask(self, name, entity_id=PLAYER, /, **data):
        """Call one of our own actions, and return the display's response."""
        result = await self.call(f"{DOMAIN}.{name}", entity_id, response=True, **data)
        return result[entity_id]

    async def reload(self):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.hass.async_block_till_done()

    async def on_periods(self, start, end):
        calendar = "calendar.lg_display_1_timers"
        span = {"start_date_time": start, "end_date_time": end}
        result = await self.call("get_events", calendar, response=True, **span)
        return [(event["start"], event["end"]) for event in result[calendar]["events"]]

    async def cut_during(self, call, step, how):
        """Break the line at a call's nth request, and mend it once the call has ended.

        Return the call's error, and whether the call got as far as that request.
        """
        faults, seen = self.chain.faults, []

        def loses(request):
            seen.append(request)
            if len(seen) != step:
                return False
            if how == "for good":
                self.port.cut()
            elif how == "for a moment":
                self.port.drop_client()
            return how == "request"

        def mangle(_, reply):
            return [] if how == "reply" and len(seen) == step else [(0, reply)]

        faults.loses, faults.mangle, error = loses, mangle, None
        try:
            await call
        except HomeAssistantError as caught:
            error = caught
        faults.loses = faults.mangle = None
        await self.port.start()
        await asyncio.sleep(25)
        return error, len(seen) >= step
