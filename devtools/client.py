"""A client of Home Assistant's REST and WebSocket APIs."""

import asyncio
from collections.abc import Callable
from itertools import count
from typing import Any

import aiohttp

type Json = dict[str, Any]


class ApiError(Exception):
    """Home Assistant refused a request."""


class Client:
    """One logged-in connection, which keeps a copy of every state."""

    def __init__(self, url: str) -> None:
        """Prepare the client. `log_in` connects it."""
        self.url = url
        self.states: dict[str, Json] = {}
        self._session = aiohttp.ClientSession(url)
        self._ids = count(1)
        self._results: dict[int, asyncio.Future[Json]] = {}
        self._changed = asyncio.Event()
        self._reader: asyncio.Task[None] | None = None

    async def rest(self, method: str, path: str, **options: Any) -> Any:
        """Make an HTTP request, and return its JSON."""
        async with self._session.request(method, path, **options) as response:
            if not response.ok:
                raise ApiError(f"{path}: {response.status} {await response.text()}")
            return await response.json()

    async def text(self, path: str) -> str:
        """Fetch a page or a script."""
        async with self._session.get(path, raise_for_status=True) as response:
            return await response.text()

    async def log_in(self, username: str, password: str) -> None:
        """Get a token, wait until Home Assistant runs, and follow the states."""
        client = {"client_id": f"{self.url}/"}
        start = {**client, "handler": ["homeassistant", None], "redirect_uri": self.url}
        flow = await self.rest("POST", "/auth/login_flow", json=start)
        login = {**client, "username": username, "password": password}
        done = await self.rest(
            "POST", f"/auth/login_flow/{flow['flow_id']}", json=login
        )
        grant = {**client, "grant_type": "authorization_code", "code": done["result"]}
        self.tokens: Json = await self.rest("POST", "/auth/token", data=grant)
        token = self.tokens["access_token"]
        self._session.headers["Authorization"] = f"Bearer {token}"

        self._socket = await self._session.ws_connect("/api/websocket", max_msg_size=0)
        await self._socket.receive_json()
        await self._socket.send_json({"type": "auth", "access_token": token})
        await self._socket.receive_json()
        self._reader = asyncio.create_task(self._read())
        # The start of a large wall changes more states than a subscription can queue.
        while (await self.send("get_config"))["state"] != "RUNNING":  # noqa: ASYNC110
            await asyncio.sleep(0.1)
        await self.send("subscribe_events", event_type="state_changed")
        for state in await self.send("get_states"):
            self.states.setdefault(state["entity_id"], state)

    async def close(self) -> None:
        """Disconnect."""
        if self._reader:
            await self._socket.close()
            await self._reader
        await self._session.close()

    async def send(self, command: str, /, **fields: Any) -> Any:
        """Send a WebSocket command, and return its result."""
        number = next(self._ids)
        self._results[number] = result = asyncio.get_running_loop().create_future()
        await self._socket.send_json({"id": number, "type": command, **fields})
        if not (message := await result)["success"]:
            raise ApiError(message["error"]["message"])
        return message["result"]

    async def call(self, action: str, /, **data: Any) -> None:
        """Call an action, and wait until it has finished."""
        domain, service = action.split(".")
        await self.send(
            "call_service", domain=domain, service=service, service_data=data
        )

    def state(self, entity_id: str) -> str | None:
        """Return an entity's state."""
        return self.states.get(entity_id, {}).get("state")

    def attribute(self, entity_id: str, name: str) -> Any:
        """Return one of an entity's attributes."""
        return self.states.get(entity_id, {}).get("attributes", {}).get(name)

    async def until(self, condition: Callable[[], object], within: float = 60) -> None:
        """Wait for the states to meet a condition."""
        async with asyncio.timeout(within):
            while not condition():
                self._changed.clear()
                await self._changed.wait()

    async def flow(self, domain: str, *steps: Json) -> Json:
        """Start a config flow, and take its steps."""
        path = "/api/config/config_entries/flow"
        result: Json = await self.rest("POST", path, json={"handler": domain})
        return await self.continue_flow(result, *steps)

    async def continue_flow(self, result: Json, *steps: Json) -> Json:
        """Take more steps of a config flow, waiting out any progress display."""
        path = f"/api/config/config_entries/flow/{result['flow_id']}"
        for step in steps:
            result = await self.rest("POST", path, json=step)
            while result["type"] == "progress":
                await asyncio.sleep(0.05)
                result = await self.rest("GET", path)
        return result

    async def add_hub(self, device: str, set_ids: str) -> Json:
        """Add a hub with the displays that answer, or with all if none does."""
        typed = {"device": device, "set_ids": set_ids}
        result = await self.flow("lg_rs232", {"next_step_id": "serial"}, typed)
        if result["type"] == "menu":
            choice = "add_found" if result["step_id"] == "partial" else "add_anyway"
            result = await self.continue_flow(result, {"next_step_id": choice})
        if result["type"] != "create_entry":
            causes = result.get("errors", {}).values() or [result["reason"]]
            raise ApiError(f"{device}: {', '.join(causes).replace('_', ' ')}")
        return result

    async def players(self, entry_id: str) -> list[str]:
        """Return the media players of a config entry, once there are any."""
        while True:
            entities = await self.send("config/entity_registry/list")
            if found := [
                entity["entity_id"]
                for entity in entities
                if entity["config_entry_id"] == entry_id
                and entity["entity_id"].startswith("media_player.")
                and entity["translation_key"] != "all_displays"
            ]:
                return found
            await asyncio.sleep(0.1)

    async def _read(self) -> None:
        async for frame in self._socket:
            message = frame.json()
            if message["type"] == "event":
                change = message["event"]["data"]
                self.states[change["entity_id"]] = change["new_state"] or {}
                self._changed.set()
            elif not (result := self._results.pop(message["id"])).done():
                result.set_result(message)
        for result in self._results.values():
            if not result.done():
                result.set_exception(ApiError("Home Assistant has stopped"))
