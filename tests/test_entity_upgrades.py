"""New defaults reach the entities of an older release, but override no choice."""

import asyncio

import pytest

from homeassistant.components.homeassistant.exposed_entities import (
    async_expose_entity,
    async_should_expose,
)
from homeassistant.helpers import entity_registry as er

PANEL_STATE = "sensor.lg_display_1_panel_state"
SCREEN_FAULT = "binary_sensor.lg_display_1_screen_fault"
SCREEN_OFF = "switch.lg_display_1_screen_off"


@pytest.mark.parametrize(("aliases", "stays"), [([], False), (["curtain"], True)])
async def test_screen_off_loses_its_default_exposure(hass, build, aliases, stays):
    site = await build()
    assert not async_should_expose(hass, "conversation", SCREEN_OFF)
    registry = er.async_get(hass)
    registry.async_update_entity(SCREEN_OFF, entity_category=None, aliases=aliases)
    for assistant in ("conversation", "cloud.alexa"):
        async_expose_entity(hass, assistant, SCREEN_OFF, True)

    await site.reload()
    assert registry.async_get(SCREEN_OFF).entity_category == "config"
    assert async_should_expose(hass, "conversation", SCREEN_OFF) == stays
    assert async_should_expose(hass, "cloud.alexa", SCREEN_OFF)

    async_expose_entity(hass, "conversation", SCREEN_OFF, True)
    await site.reload()
    assert async_should_expose(hass, "conversation", SCREEN_OFF)


async def test_sensors_are_enabled_unless_the_user_disabled_them(hass, build):
    site = await build()
    registry, by = er.async_get(hass), er.RegistryEntryDisabler
    registry.async_update_entity(PANEL_STATE, disabled_by=by.INTEGRATION)
    registry.async_update_entity(SCREEN_FAULT, disabled_by=by.USER)

    await site.reload()
    await asyncio.sleep(60)
    assert site.state(PANEL_STATE) == "on"
    assert registry.async_get(SCREEN_FAULT).disabled_by is by.USER
