"""Copies our blueprints to the configuration folder, where Home Assistant looks."""

from collections.abc import Mapping
from hashlib import sha256
import logging
from pathlib import Path

from homeassistant.const import SERVICE_RELOAD
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_when_setup
from homeassistant.util.file import write_utf8_file

from ..const import DOMAIN
from . import Extra

_LOGGER = logging.getLogger(__name__)

STORAGE_VERSION = 1
SHIPPED = Path(__file__).parents[1] / "blueprints"
_AUTOMATION = "automation"


async def async_setup(hass: HomeAssistant, extra: Extra) -> None:
    """Copy the blueprints once Home Assistant has started.

    Creating the folder sooner would keep Home Assistant from adding its own examples.
    """

    async def copy(hass: HomeAssistant) -> None:
        with extra.failing_alone():
            await _async_copy(hass)

    async def wait_for_start(hass: HomeAssistant, _component: str) -> None:
        with extra.failing_alone():
            async_at_started(hass, copy)

    async_when_setup(hass, _AUTOMATION, wait_for_start)


async def _async_copy(hass: HomeAssistant) -> None:
    store = Store[dict[str, str]](hass, STORAGE_VERSION, f"{DOMAIN}.blueprints")
    before = await store.async_load() or {}
    folder = Path(hass.config.path("blueprints", _AUTOMATION, DOMAIN))
    copied = await hass.async_add_executor_job(_copy_all, folder, before)
    if copied != before:
        await store.async_save(copied)
    if any(copied[name] != before[name] for name in before):
        await hass.services.async_call(_AUTOMATION, SERVICE_RELOAD)


def _copy_all(folder: Path, before: Mapping[str, str]) -> dict[str, str]:
    """Return, by file name, the hash of the last version that was put in the folder."""
    copied = dict(before)
    errors = {}
    # Unlike `glob`, `iterdir` raises if the folder is missing.
    for shipped in sorted(p for p in SHIPPED.iterdir() if p.suffix == ".yaml"):
        name = shipped.name
        try:
            copied[name] = _copy(shipped, folder / name, before.get(name))
        except (OSError, HomeAssistantError) as err:
            errors[name] = err
    if errors:
        names, cause = ", ".join(errors), next(iter(errors.values()))
        _LOGGER.warning("Could not install the blueprint %s: %s", names, cause)
    return copied


def _copy(shipped: Path, target: Path, last: str | None) -> str:
    """Write a blueprint, unless the user has made, edited or deleted that file."""
    newest = _hash(shipped)
    present = _hash(target) if target.exists() else None
    if present == newest:
        return newest
    if present != last:
        return last or newest
    target.parent.mkdir(parents=True, exist_ok=True)
    write_utf8_file(str(target), shipped.read_bytes(), mode="wb")
    return newest


def _hash(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest()
