"""Home Assistant, started from its storage, and used as its frontend uses it."""

import asyncio
from contextlib import AsyncExitStack
from copy import deepcopy
from dataclasses import dataclass
from datetime import timedelta
import json
import logging

from pytest_homeassistant_custom_component.common import (
    MockUser,
    async_test_home_assistant,
)

from homeassistant import loader
from homeassistant.components import websocket_api
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, callback
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import (
    area_registry as ar,
    category_registry as cr,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    frame,
    issue_registry as ir,
    label_registry as lr,
    restore_state,
)
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from .clock import ZONE

DOMAIN = "lg_rs232"
_REGISTRIES = (ar, cr, dr, er, fr, ir, lr, restore_state)
_AUTOMATIONS = [
    {
        "triggers": {"trigger": f"{DOMAIN}.problem_{change}"},
        "mode": "parallel",
        "max": 100,
        "actions": {
            "event": "site_alert",
            "event_data": {
                "detected": change == "detected",
                "reason": "{{ trigger.reason }}",
                "displays": "{{ trigger.displays }}",
                "message": "{{ trigger.message }}",
            },
        },
    }
    for change in ("detected", "cleared")
]


@dataclass
class Alert:
    """What one of the two problem triggers gave to an automation."""

    detected: bool
    reason: str
    displays: list
    message: str


class Server:
    """A restart makes a new Home Assistant, which has only the files of the last."""

    def __init__(self, config_dir, storage):
        self.hass = None
        self.running = False
        self.alerts = []
        self._config_dir = str(config_dir)
        self._storage = storage
        self._exit = AsyncExitStack()
        self._sensors = None

    async def start(self):
        hass = self.hass = await self._exit.enter_async_context(
            async_test_home_assistant(
                load_registries=False,
                config_dir=self._config_dir,
                initial_state=CoreState.not_running,
            )
        )
        del hass.data[loader.DATA_CUSTOM_COMPONENTS]
        await hass.config.async_set_time_zone(ZONE.key)
        frame.async_setup(hass)
        dr.async_setup(hass)
        await asyncio.gather(*(registry.async_load(hass) for registry in _REGISTRIES))
        await hass.config_entries.async_initialize()
        hass.bus.async_listen("site_alert", self._on_alert)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._forget_sensors)
        config = {"automation": _AUTOMATIONS}
        assert await async_setup_component(hass, "homeassistant", config)
        domains = (DOMAIN, "schedule", "local_calendar", "repairs", "automation")
        assert all(
            await asyncio.gather(
                *(async_setup_component(hass, domain, config) for domain in domains)
            )
        )
        await hass.async_start()
        self.running = True

    async def stop(self, *, power_cut=False):
        """Shut down. In a power cut, nothing more is saved."""
        self.running = False
        files = deepcopy(self._storage)
        await self.hass.async_stop(force=True)
        await self._exit.aclose()
        self.hass = self._sensors = None
        if power_cut:
            self._storage.clear()
            self._storage.update(files)

    async def add_entry(self, domain, title, data, subentries=()):
        """Add a config entry as the first releases stored it."""
        entry = ConfigEntry(
            domain=domain,
            title=title,
            data=data,
            subentries_data=subentries,
            options={},
            source="user",
            unique_id=None,
            discovery_keys={},
            version=1,
            minor_version=1,
        )
        await self.hass.config_entries.async_add(entry)
        return entry

    async def call(self, action, entity_id, **data):
        domain, name = action.split(".")
        data["entity_id"] = entity_id
        await self.hass.services.async_call(domain, name, data, blocking=True)

    async def command(self, name, /, **data):
        """Send a WebSocket command, and return its result."""
        reply = self.hass.loop.create_future()
        connection = websocket_api.ActiveConnection(
            logging.getLogger(__name__),
            self.hass,
            reply.set_result,
            MockUser(is_owner=True),
            None,
            None,
        )
        connection.async_handle({"id": 1, "type": name, **data})
        message = await reply
        message = message if isinstance(message, dict) else json.loads(message)
        assert message["success"], message
        return message["result"]

    async def events_of(self, calendar):
        """Return the ids of a calendar's events."""
        entity = self.hass.data["calendar"].get_entity(calendar)
        now, years = dt_util.now(), timedelta(days=3650)
        events = await entity.async_get_events(self.hass, now - years, now + years)
        return [event.uid for event in events]

    def problems(self):
        """Return what the Problem sensors list, as pairs of media player and reason."""
        listed = set()
        for entity_id, player in self._problem_sensors().items():
            state = self.hass.states.get(entity_id)
            if state and state.state == "on":
                own = {player: state.attributes.get("reasons", ())}
                for panel, reasons in state.attributes.get("problems", own).items():
                    listed.update((panel, reason) for reason in reasons)
        return listed

    def is_loaded(self, title):
        entries = self.hass.config_entries.async_loaded_entries(DOMAIN)
        return any(entry.title == title for entry in entries)

    def repairs(self):
        issues = ir.async_get(self.hass).issues.values()
        return [issue for issue in issues if issue.domain == DOMAIN and issue.active]

    async def fix(self, issue, option):
        """Go through a repair's dialog, choosing `option` if it has a menu."""
        flows = self.hass.data["repairs"]["flow_manager"]
        step = await flows.async_init(DOMAIN, data={"issue_id": issue.issue_id})
        for _ in range(100):
            if step["type"] in (FlowResultType.CREATE_ENTRY, FlowResultType.ABORT):
                return
            answer = {"next_step_id": option} if "menu_options" in step else {}
            if step["type"] is FlowResultType.SHOW_PROGRESS:
                answer = await asyncio.sleep(1)
            step = await flows.async_configure(step["flow_id"], answer)

    def _problem_sensors(self):
        """Return the Problem sensors, each with the media player of its device."""
        if self._sensors is None:
            entities = er.async_get(self.hass).entities.values()
            players = {
                e.device_id: e.entity_id for e in entities if e.domain == "media_player"
            }
            self._sensors = {
                e.entity_id: players.get(e.device_id)
                for e in entities
                if e.translation_key == "problem"
            }
        return self._sensors

    @callback
    def _forget_sensors(self, _event):
        self._sensors = None

    @callback
    def _on_alert(self, event):
        self.alerts.append(Alert(**event.data))
