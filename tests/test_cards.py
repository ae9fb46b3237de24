"""Loading the cards. What they do is tested in a browser, under end_to_end/."""

from hashlib import sha256
import json

from devtools.instance import ROOT
from homeassistant.components import frontend
from homeassistant.setup import async_setup_component


async def test_the_bundle_is_served_under_its_hash(hass, build, hass_client_no_auth):
    assert await async_setup_component(hass, "frontend", {})
    await build(settle=0)
    (url,) = hass.data[frontend.DATA_EXTRA_MODULE_URL].urls
    response = await (await hass_client_no_auth()).get(url)
    assert response.content_type == "text/javascript"
    assert url.endswith(f"?v={sha256(await response.read()).hexdigest()[:8]}")


def test_the_lock_file_names_no_registry():
    lock = json.loads((ROOT / "frontend" / "package-lock.json").read_text())
    packages = [package for path, package in lock["packages"].items() if path]
    assert packages
    assert all("integrity" in each and "resolved" not in each for each in packages)
