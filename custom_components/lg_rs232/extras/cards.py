"""Serves our cards and dashboard to the frontend. Their source is in `frontend/`."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from . import Extra

BUNDLE = Path(__file__).parents[1] / "www" / "cards.js"
BUNDLE_URL = f"/{DOMAIN}/{BUNDLE.name}"


async def async_setup(hass: HomeAssistant, _extra: Extra) -> None:
    """Serve the bundle, and add it to every page. Nothing is stored."""
    if frontend.DOMAIN not in hass.config.components:
        return
    content = await hass.async_add_executor_job(BUNDLE.read_bytes)
    await hass.http.async_register_static_paths(
        [StaticPathConfig(BUNDLE_URL, str(BUNDLE))]
    )
    # Browsers keep the file for a month, so each version needs a URL of its own.
    frontend.add_extra_js_url(hass, f"{BUNDLE_URL}?v={sha256(content).hexdigest()[:8]}")
