"""Our sentences leave the rest of a home as it was."""

import asyncio
from unittest.mock import patch

import pytest
from pytest_homeassistant_custom_component.common import (
    async_capture_events,
    async_mock_service,
)

from homeassistant.components.homeassistant.exposed_entities import (
    async_expose_entity,
    async_should_expose,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    intent,
    trigger,
)
from homeassistant.setup import async_setup_component

from .site import PLAYER, display, player
from .test_assist import HDMI_2, is_ours, name_device, say
from .test_hub import device_of

SWITCH_TO = {
    "en": "switch the TV to %s",
    "de": "schalte den TV auf %s",
    "es": "cambia la TV a %s",
    "fr": "mets la TV sur %s",
    "it": "imposta la TV su %s",
    "nl": "zet de TV op %s",
}
SET_INPUT = {
    "en": "change the input of the TV to %s",
    "de": "ändere den Eingang vom TV auf %s",
    "es": "cambia la entrada de la TV a %s",
    "fr": "change la source de la TV en %s",
    "it": "cambia la sorgente della TV su %s",
    "nl": "verander de bron van de TV naar %s",
}


def add_entity(hass, entity_id, name, area_id=None, state="on", **attributes):
    domain, _, key = entity_id.partition(".")
    registry = er.async_get(hass)
    registry.async_get_or_create(
        domain, "other", key, suggested_object_id=key, original_name=name
    )
    registry.async_update_entity(entity_id, area_id=area_id)
    hass.states.async_set(entity_id, state, {"friendly_name": name, **attributes})


def add_satellite(hass, site, area):
    """Return the id of a device from which someone speaks."""
    registry = dr.async_get(hass)
    device = registry.async_get_or_create(
        config_entry_id=site.entry.entry_id, identifiers={("satellite", area)}
    )
    area_id = ar.async_get(hass).async_get_or_create(area).id
    return registry.async_update_device(device.id, area_id=area_id).id


@pytest.fixture
async def assist(hass, plug):
    assert await async_setup_component(hass, "conversation", {})


@pytest.fixture
def rebuilds():
    """Count how often Home Assistant is given new sentences."""
    attach = trigger.async_initialize_triggers
    with patch.object(trigger, "async_initialize_triggers", wraps=attach) as spy:
        yield spy


async def test_a_home_with_600_entities_and_sentences_of_its_own(
    hass, plug, build, tmp_path
):
    hass.config.config_dir = str(tmp_path)
    own = {"OpenApp": ["switch the TV to {app}"], "Film": ["put a film on the TV"]}
    (folder := tmp_path / "custom_sentences" / "en").mkdir(parents=True)
    (folder / "apps.yaml").write_text("lists: {app: {wildcard: true}}")
    assert await async_setup_component(
        hass, "conversation", {"conversation": {"intents": own}}
    )
    speech = {name: {"speech": {"text": f"{name} {{{{ app }}}}"}} for name in own}
    assert await async_setup_component(hass, "intent_script", {"intent_script": speech})
    automation = {
        "triggers": {"trigger": "conversation", "command": "set the TV to {mood} mode"},
        "actions": {"set_conversation_response": "Mood {{ trigger.slots.mood }}"},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    assert await async_setup_component(hass, "light", {})
    async_mock_service(hass, "light", "turn_on")
    async_mock_service(hass, "light", "turn_off")
    floor = fr.async_get(hass).async_create("Upstairs")
    for number in range(600):
        area = ar.async_get(hass).async_get_or_create(f"Room {number % 20}")
        ar.async_get(hass).async_update(area.id, floor_id=floor.floor_id)
        add_entity(hass, f"light.lamp_{number}", f"Lamp {number}", area.id)
    add_entity(hass, "light.strip", "TV backlight", "room_1")
    add_entity(hass, "switch.input", "TV input")
    calls = async_capture_events(hass, "call_service")

    async def behaviour():
        calls.clear()
        answers = [
            await say(hass, text)
            for text in (
                "switch the TV to Netflix",
                "switch the TV to Xbox",
                "put a film on the TV",
                "set the TV to night mode",
                "turn off lamp 599",
                "set lamp 7 brightness to 40 percent",
                "set the TV backlight to 40 percent",
                "set the room 1 brightness to 30 percent",
                "is lamp 12 on",
                "what is the TV input",
            )
        ]
        lights = hass.states.async_all("light")
        exposed = [
            async_should_expose(hass, "conversation", s.entity_id) for s in lights
        ]
        made = [call.data for call in calls if call.data["domain"] == "light"]
        return answers, sorted(made, key=str), lights, exposed

    before = await behaviour()
    assert before[0][:4] == ["OpenApp Netflix", "OpenApp Xbox", "Film", "Mood night"]
    assert len(before[1]) > 30
    site = await build(display(1, "tv"), settle=3)
    await name_device(hass, "TV", area="Room 1")
    assert await behaviour() == before
    assert site.take_writes() == []
    await say(hass, "switch the TV to HDMI 2")
    assert site.take_writes() == [HDMI_2]


async def test_the_sentences_are_rebuilt_only_for_new_words(
    hass, assist, build, rebuilds
):
    site = await build(display(1), display(2), display(3))
    rebuilds.reset_mock()
    for number in range(600):
        add_entity(hass, f"sensor.meter_{number}", f"Meter {number}")
        async_expose_entity(hass, "conversation", f"sensor.meter_{number}", True)
    ar.async_get(hass).async_create("Cellar")
    await site.call("select_source", source="HDMI 2")
    await site.call("turn_off")
    await asyncio.sleep(5)
    assert rebuilds.call_count == 0

    for number in (1, 2, 3):
        device = device_of(hass, player(number))
        dr.async_get(hass).async_update_device(device.id, name_by_user=f"Menu {number}")
        await asyncio.sleep(0.2)
    await asyncio.sleep(5)
    assert rebuilds.call_count == 1
    assert await is_ours(hass, "set menu 3 to HDMI 2")


async def test_only_sockets_sources_and_layouts_are_claimed(hass, assist, build):
    await build(options={"renamed_sources": {"HDMI 2": "Kodi"}}, settle=3)
    await name_device(hass, "TV")
    for text in (*SWITCH_TO.values(), *SET_INPUT.values()):
        for words in ("Netflix", "off", "Xbox", "BBC 1", "Gesamtbild"):
            assert not await is_ours(hass, text % words), text % words
        for words in ("Kodi", "HDMI 2", "HDMI 7", "VGA"):
            assert await is_ours(hass, text % words), text % words
    assert not await is_ours(hass, "set the TV to cinema color")


async def test_the_option_turns_our_sentences_off(hass, assist, build):
    automation = {
        "triggers": {"trigger": "conversation", "command": SWITCH_TO["en"] % "HDMI 2"},
        "actions": {"set_conversation_response": "Mine"},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    site = await build(display(1), display(2), settle=3)
    await name_device(hass, "TV", area="Hall")
    subentry = site.entry.subentries[site.subentry_id()]
    data = {**subentry.data, "voice_sentences": False}
    hass.config_entries.async_update_subentry(site.entry, subentry, data=data)
    await asyncio.sleep(10)

    assert await say(hass, SWITCH_TO["en"] % "HDMI 2") == "Mine"
    for text in (*(each % "HDMI 1" for each in SWITCH_TO.values()), "dim the hall TV"):
        assert not await is_ours(hass, text), text
    assert site.take_writes() == []
    await say(hass, "set LG display 2 to HDMI 2")
    await say(hass, "turn off the TV")
    assert site.take_writes() == ["xb 02 91", "ka 01 00"]


async def test_another_makes_tv_in_the_speakers_room(hass, assist, build):
    site = await build(display(1, "tv", on=False))
    den, bedroom, hall = (add_satellite(hass, site, a) for a in ("Den", "Bed", "Hall"))
    add_entity(hass, "media_player.other", "TV", "den")
    await name_device(hass, "TV", area="Bed")
    for language, text in SWITCH_TO.items():
        answer = await say(hass, text % "HDMI 4", language, device_id=den)
        assert "HDMI" not in answer
    assert "in this room" in await say(hass, "what input is the TV on", device_id=den)
    slots = {"name": "TV", "source": "HDMI 4", "preferred_area_id": "den"}
    slots = {key: {"value": value} for key, value in slots.items()}
    with pytest.raises(intent.IntentHandleError, match="in this room"):
        await intent.async_handle(hass, "test", "LgSelectSource", slots)
    assert site.take_writes() == []

    await say(hass, "set the TV in the bed to HDMI 2", device_id=den)
    assert site.take_writes() == ["ka 01 01", HDMI_2]
    for device_id in (bedroom, hall, None):
        await say(hass, "set the TV to HDMI 2", device_id=device_id)
        assert site.take_writes() == [HDMI_2]


@pytest.mark.usefixtures("all_entities")
async def test_a_floor_keeps_its_brightness(hass, assist, build):
    assert await async_setup_component(hass, "light", {})
    lights = async_mock_service(hass, "light", "turn_on")
    site = await build(settle=60)
    await name_device(hass, "Studio")
    sentences = (
        "set the studio brightness to 40 percent",
        "dim the studio",
        "make the studio darker",
        "stelle die Helligkeit vom Studio auf 40",
        "pon el brillo del studio al 40%",
        "règle la luminosité du studio à 40",
        "imposta la luminosità dello studio al 40%",
        "zet de helderheid van de studio op 40",
    )
    assert all([await is_ours(hass, text) for text in sentences])
    floor = fr.async_get(hass).async_create("Top floor", aliases={"Studio"})
    area = ar.async_get(hass).async_create("Loft", floor_id=floor.floor_id)
    add_entity(hass, "light.lamp", "Lamp", area.id)
    await asyncio.sleep(2)
    assert not any([await is_ours(hass, text) for text in sentences])
    await say(hass, sentences[0])
    assert [call.data["entity_id"] for call in lights] == ["light.lamp"]
    await say(hass, "set the studio backlight to 40")
    await say(hass, "set the studio to HDMI 2")
    assert site.take_writes() == ["mg 01 28", HDMI_2]
    assert site.attribute("source", PLAYER) == "HDMI 2"


async def test_a_source_and_a_second_command(hass, assist, build):
    """Left to itself, Assist sets the volume to 2, or turns the TV off as well."""
    options = {"renamed_sources": {"HDMI 3": "Film and music", "HDMI 4": "Film"}}
    site = await build(display(1, "tv"), display(2), options=options, settle=10)
    await name_device(hass, "TV")
    await name_device(hass, "Menu", player(2))
    for text, frames in {
        "set the TV to HDMI 2 and the volume to 30": [HDMI_2, "kf 01 1e"],
        "HDMI 2 on the TV, then set its volume to ten percent": [HDMI_2, "kf 01 0a"],
        "set the TV volume to 30 and the input to HDMI 2": [HDMI_2, "kf 01 1e"],
        "set the TV to HDMI 2 and the volume to 300": [],
        "set the TV to film and music": ["xb 01 92"],
        "set the TV to HDMI 2 and the menu to HDMI 1": [HDMI_2, "xb 02 90"],
        "switch the TV to HDMI 2 and then turn off the menu": [HDMI_2, "ka 02 00"],
    }.items():
        answer = await say(hass, text)
        assert site.take_writes() == frames, text
    assert answer.startswith("Switched to HDMI 2. Turned off")
