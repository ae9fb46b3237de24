import pytest

from homeassistant.setup import async_setup_component

from .shop import Shop


@pytest.fixture
def expected_lingering_timers():
    """Home Assistant's Schedule helper leaves its own timer running."""
    return True


@pytest.fixture
async def shop(hass, plug, hass_ws_client, half_past_five, tmp_path):
    """Provide a Schedule helper for Monday to Friday, 09:00 to 18:00."""
    hass.config.config_dir = str(tmp_path)  # a local calendar is a file
    (tmp_path / ".storage").mkdir()
    # All that serves HTTP has to be set up before the first WebSocket opens.
    for domain in ("schedule", "calendar", "file_upload", "media_player"):
        assert await async_setup_component(hass, domain, {})
    shop = Shop(hass, hass_ws_client, half_past_five)
    await shop.create()
    return shop
