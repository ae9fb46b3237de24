"""Assist, Alexa, Google and HomeKit, through Home Assistant's own code for each."""

import asyncio
from unittest.mock import MagicMock

from pyhap.loader import get_loader

from homeassistant.components import conversation
from homeassistant.components.homekit.accessories import get_accessory
from homeassistant.core import Context
from homeassistant.setup import async_setup_component

from .site import PLAYER, display

RENAMED = {"renamed_sources": {"DisplayPort": "Input 1"}}


async def say(hass, text):
    result = await conversation.async_converse(hass, text, None, Context())
    return result.response.speech["plain"]["speech"]


async def test_assist(hass, build):
    site = await build(display(warm_up=6))
    assert await async_setup_component(hass, "conversation", {})
    await say(hass, "turn off LG display 1")
    await say(hass, "turn on LG display 1")
    await say(hass, "set LG display 1 volume to 30 percent")
    await asyncio.sleep(10)
    assert site.take_writes() == ["ka 01 00", "ka 01 01", "kf 01 1e"]


async def test_alexa(hass, hass_client, build):
    assert await async_setup_component(hass, "alexa", {"alexa": {"smart_home": {}}})
    site, client = await build(options=RENAMED), await hass_client()

    async def direct(namespace, name, **payload):
        header = {"namespace": namespace, "name": name, "payloadVersion": "3"}
        directive = {"header": header | {"messageId": "1"}, "payload": payload}
        if name != "Discover":
            directive["endpoint"] = {"endpointId": PLAYER.replace(".", "#")}
        reply = await client.post(
            "/api/alexa/smart_home", json={"directive": directive}
        )
        await asyncio.sleep(1)
        return (await reply.json())["event"]["payload"]

    endpoints = (await direct("Alexa.Discovery", "Discover"))["endpoints"]
    (tv,) = (e for e in endpoints if e["endpointId"] == "media_player#lg_display_1")
    offered = {capability["interface"]: capability for capability in tv["capabilities"]}
    assert tv["displayCategories"] == ["TV"]
    assert {"Alexa.PowerController", "Alexa.Speaker"} <= offered.keys()
    inputs = [each["name"] for each in offered["Alexa.InputController"]["inputs"]]
    assert inputs == ["HDMI 1", "HDMI 2", "INPUT 1"]

    await direct("Alexa.InputController", "SelectInput", input="INPUT 1")
    await direct("Alexa.Speaker", "SetVolume", volume=30)
    await direct("Alexa.PowerController", "TurnOff")
    assert site.take_writes() == ["xb 01 c0", "kf 01 1e", "ka 01 00"]


async def test_google(hass, hass_client, build):
    config = {"google_assistant": {"project_id": "test"}}
    assert await async_setup_component(hass, "google_assistant", config)
    site, client = await build(options=RENAMED), await hass_client()

    async def request(intent, **payload):
        inputs = [{"intent": f"action.devices.{intent}", "payload": payload}]
        body = {"requestId": "1", "inputs": inputs}
        reply = await client.post("/api/google_assistant", json=body)
        await asyncio.sleep(1)
        return (await reply.json())["payload"]

    (tv,) = (d for d in (await request("SYNC"))["devices"] if d["id"] == PLAYER)
    assert tv["type"] == "action.devices.types.TV"
    assert "Input 1" in [each["key"] for each in tv["attributes"]["availableInputs"]]

    for command, params in [
        ("SetInput", {"newInput": "Input 1"}),
        ("setVolume", {"volumeLevel": 30}),
        ("OnOff", {"on": False}),
    ]:
        execution = [
            {"command": f"action.devices.commands.{command}", "params": params}
        ]
        commands = [{"devices": [{"id": PLAYER}], "execution": execution}]
        await request("EXECUTE", commands=commands)
    assert site.take_writes() == ["xb 01 c0", "kf 01 1e", "ka 01 00"]


async def test_homekit(hass, build):
    """The accessory is HomeKit Bridge's own. Only its network driver is left out."""
    site = await build(options=RENAMED)
    volume = site[1].values["kf"]
    driver = MagicMock(loader=get_loader())
    driver.iid_storage.get_or_allocate_iid.side_effect = range(1, 1000)
    tv = get_accessory(hass, driver, hass.states.get(PLAYER), 2, {})
    tv.run()
    assert type(tv).__name__ == "TelevisionMediaPlayer"
    assert tv.sources[:3] == ["HDMI 1", "HDMI 2", "Input 1"]

    for characteristic, value in [
        (tv.char_input_source, 2),
        (tv.char_volume_selector, 0),  # up
        (tv.char_active, 0),
    ]:
        characteristic.client_update_value(value)
        await asyncio.sleep(1)
    assert site.take_writes() == ["xb 01 c0", f"kf 01 {volume + 1:02x}", "ka 01 00"]
    assert tv.char_active.value == 0
    assert site.attribute("source_list") == tv.sources
    tv.async_stop()
