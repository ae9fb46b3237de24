"""A real Home Assistant in a process of its own, bound to loopback."""

import asyncio
from contextlib import suppress
import json
import os
from pathlib import Path
import re
import socket
from typing import Self

import aiohttp

from .client import ApiError, Client, Json

ROOT = Path(__file__).parent.parent
INTEGRATION = ROOT / "custom_components" / "lg_rs232"
NEWEST_PYTHON = ROOT / ".venvs" / "newest" / "bin" / "python"
USERNAME = PASSWORD = "demo"
START_TIMEOUT = 180

# The other steps of onboarding call out to the internet, so they are marked as done.
_SKIPPED_STEPS = ["core_config", "analytics", "integration"]


def free_port(wanted: int = 0) -> int:
    """Return a free port on loopback. Raises if a wanted one is taken."""
    with socket.create_server(("127.0.0.1", wanted)) as probe:
        return int(probe.getsockname()[1])


class Instance:
    """Starts on entering, with a logged-in `api`, and stops on leaving."""

    api: Client

    def __init__(
        self,
        folder: Path,
        *,
        configuration: str = "",
        port: int = 0,
        link_checkout: bool = True,
        integration: Path = INTEGRATION,
        python: Path = NEWEST_PYTHON,
        python_path: Path | None = None,
    ) -> None:
        """Write a new configuration into the folder."""
        self.folder = folder
        self.port = free_port(port)
        self.url = f"http://127.0.0.1:{self.port}"
        self._python = python
        self._environment = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"}
        if python_path:
            self._environment["PYTHONPATH"] = str(python_path)

        (folder / ".storage").mkdir(parents=True)
        (folder / "configuration.yaml").write_text(f"frontend:\n{configuration}")
        for name in re.findall(r"!include (\S+)", configuration):
            (folder / name).touch()
        self._store("http", 1, {"server_host": ["127.0.0.1"], "server_port": self.port})
        self._store("onboarding", 4, {"done": _SKIPPED_STEPS})
        if link_checkout:
            (folder / "custom_components").mkdir()
            (folder / "custom_components" / "lg_rs232").symlink_to(integration)

    @property
    def log(self) -> str:
        """Everything that Home Assistant has printed."""
        return (self.folder / "output.log").read_text()

    async def __aenter__(self) -> Self:
        """Start Home Assistant, and wait until it runs."""
        with (self.folder / "output.log").open("a") as output:
            self.process = await asyncio.create_subprocess_exec(
                *(self._python, "-P", "-m", "homeassistant"),
                *("--config", self.folder, "--skip-pip", "--log-no-color"),
                cwd=self.folder,
                env=self._environment,
                stdin=asyncio.subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        self.api = Client(self.url)
        try:
            await asyncio.wait_for(self._log_in(), START_TIMEOUT)
        except BaseException:
            await self.__aexit__()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        """Stop Home Assistant as a service manager would."""
        await self.api.close()
        with suppress(ProcessLookupError):
            self.process.terminate()
        try:
            await asyncio.wait_for(self.process.wait(), 60)
        except TimeoutError:
            self.process.kill()
            raise

    async def restart(self) -> None:
        """Stop and start again."""
        await self.__aexit__()
        await self.__aenter__()

    def _store(self, key: str, version: int, data: Json) -> None:
        content = {"version": version, "key": key, "data": data}
        (self.folder / ".storage" / key).write_text(json.dumps(content))

    async def _log_in(self) -> None:
        while not await self._has_user():
            if self.process.returncode is not None:
                raise ApiError(f"Home Assistant did not start:\n{self.log[-3000:]}")
            await asyncio.sleep(0.1)
        await self.api.log_in(USERNAME, PASSWORD)

    async def _has_user(self) -> bool:
        """Make the first user if there is none. False while the server is not up."""
        user = {"name": "Demo", "username": USERNAME, "password": PASSWORD}
        user |= {"client_id": f"{self.url}/", "language": "en"}
        with suppress(aiohttp.ClientError, ApiError):
            if not (self.folder / "onboarded").exists():
                await self.api.rest("POST", "/api/onboarding/users", json=user)
                (self.folder / "onboarded").touch()
            await self.api.rest("GET", "/auth/providers")
            return True
        return False
