"""Our own sentences in Assist, and the tool for language models."""

import asyncio

from hypothesis import given, settings, strategies as st
import pytest

from custom_components.lg_rs232.voice import sentences
from custom_components.lg_rs232.voice.languages import LANGUAGES
from homeassistant.components import conversation
from homeassistant.components.conversation.trigger import TRIGGER_SCHEMA
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    llm,
)
from homeassistant.setup import async_setup_component

from .site import ALL, PLAYER, display, player
from .test_hub import device_of
from .wall.site import add_wall

HDMI_1, HDMI_2 = "xb 01 90", "xb 01 91"
PAUSE, NEXT, PREVIOUS = "mc 01 ba", "mc 01 00", "mc 01 01"


async def say(hass, text, language="en", context=None, **where):
    result = await conversation.async_converse(
        hass, text, None, context or Context(), language, **where
    )
    return result.response.speech["plain"]["speech"]


async def name_device(hass, name, entity_id=PLAYER, area=None):
    area_id = area and ar.async_get(hass).async_get_or_create(area).id
    dr.async_get(hass).async_update_device(
        device_of(hass, entity_id).id, name_by_user=name, area_id=area_id
    )
    await asyncio.sleep(5)


@pytest.fixture
async def lobby(hass, build):
    async def lobby(*displays, **options):
        site = await build(*displays or [display(1, "tv")], options=options, settle=3)
        await name_device(hass, "Lobby TV", area="Hall")
        assert await async_setup_component(hass, "conversation", {})
        await hass.async_block_till_done()
        return site

    return lobby


SOURCE_SENTENCES = {
    "en": [
        "set the lobby TV to HDMI 2",
        "Switch the Lobby TV to HDMI two.",
        "change lobby TV to hdmi2",
        "please put the lobby TV on HDMI 2",
        "can you set the lobby TV to input HDMI-2, please?",
        "switch the lobby TV over to the HDMI 2 input please",
        "set the lobby TV in the hall to HDMI 2",
        "set the lobby TV source to HDMI 2",
        "change the lobby TV's input to HDMI 2",
        "change the input of the lobby TV to HDMI 2",
        "set the source to HDMI 2 on the lobby TV",
        "select HDMI 2 on the lobby TV",
        "switch to HDMI two on the lobby TV",
        "lobby TV to HDMI 2",
        "set the lobby TV to HDMI port 2",
        "set the hall TV to HDMI 2",
        "set the TV in the hall to HDMI 2",
        "set HDMI 2 on the lobby TV",
        "HDMI 2 on the lobby TV",
        "will you set the lobby TV to HDMI 2 now please",
        "I'd like to watch H D M I 2 on the lobby TV",
    ],
    "de": [
        "Schalte den Lobby TV auf HDMI 2",
        "stell bitte den Lobby TV auf HDMI zwei um",
        "kannst du den Lobby TV auf HDMI 2 umschalten",
        "wähle HDMI 2 am Lobby TV",
        "ändere die Quelle vom Lobby TV auf HDMI 2",
    ],
    "es": [
        "cambia la Lobby TV a HDMI 2",
        "pon HDMI dos en la Lobby TV por favor",
        "cambia la entrada del Lobby TV a HDMI 2",
    ],
    "fr": [
        "mets la Lobby TV sur HDMI 2",
        "passe Lobby TV sur l'entrée HDMI deux s'il te plaît",
        "sélectionne HDMI 2 sur la Lobby TV",
        "change la source de la Lobby TV en HDMI 2",
    ],
    "it": [
        "imposta la Lobby TV su HDMI 2",
        "metti Lobby TV sull'ingresso HDMI due",
        "seleziona HDMI 2 sulla Lobby TV",
        "cambia l'ingresso della Lobby TV su HDMI 2",
    ],
    "nl": [
        "zet de Lobby TV op HDMI 2",
        "schakel Lobby TV over naar HDMI twee",
        "kun je de Lobby TV op HDMI 2 zetten",
        "kies HDMI 2 op de Lobby TV",
        "verander de bron van de Lobby TV naar HDMI 2",
    ],
}
SWITCHED = {
    "en": "Switched to HDMI 2.",
    "de": "Auf HDMI 2 umgeschaltet.",
    "es": "Cambiado a HDMI 2.",
    "fr": "Source réglée sur HDMI 2.",
    "it": "Sorgente impostata su HDMI 2.",
    "nl": "Overgeschakeld naar HDMI 2.",
}
KEY_SENTENCES = {
    "en": ("pause the %s", "next track on the %s", "previous track on the %s"),
    "de": ("pausiere den %s", "nächster Titel auf dem %s", "vorheriges Lied am %s"),
    "es": ("pausa la %s", "siguiente canción en la %s", "pista anterior en la %s"),
    "fr": ("mets la %s en pause", "piste suivante sur la %s", "précédent sur la %s"),
    "it": ("metti in pausa la %s", "prossima traccia sulla %s", "vai indietro su %s"),
    "nl": ("pauzeer de %s", "volgende nummer op de %s", "vorige nummer op de %s"),
}
CHANNEL_SENTENCES = {
    "en": "set the lobby TV to channel five please",
    "de": "schalte den Lobby TV auf Kanal 5 um",
    "es": "pon el canal 5 en la Lobby TV",
    "fr": "mets la Lobby TV sur la chaîne 5",
    "it": "metti la Lobby TV sul canale cinque",
    "nl": "zet de Lobby TV op kanaal 5",
}


async def test_each_language(hass, lobby):
    site = await lobby()
    for language in LANGUAGES:
        for text in SOURCE_SENTENCES[language]:
            assert await say(hass, text, language) == SWITCHED[language], text
            assert site.take_writes() == [HDMI_2], text
        for text in KEY_SENTENCES[language]:
            await say(hass, text % "Lobby TV", language)
        assert site.take_writes() == [PAUSE, NEXT, PREVIOUS], language
        await say(hass, CHANNEL_SENTENCES[language], language)
        assert site.take_writes() == ["ma 01 05 00 00 00 00 00"], language
        assert LANGUAGES[language].responses.keys() == LANGUAGES["en"].responses.keys()
    for text in ("pause the hall TV", "lobby TV next track", "go back on the hall TV"):
        await say(hass, text)
    assert site.take_writes() == [PAUSE, NEXT, PREVIOUS]
    assert site.state() == "on"


async def test_the_users_own_names(hass, lobby):
    renamed = {"HDMI 1": "Apple TV (4K)", "HDMI 2": "Input 1"}
    site = await lobby(display(warm_up=8), renamed_sources=renamed)
    er.async_get(hass).async_update_entity(PLAYER, aliases=["Big screen"])
    await asyncio.sleep(5)
    for source in ("apple TV 4K", "Apple TV (4K)", "input one", "HDMI 1"):
        await say(hass, f"set the big screen to {source}")
    assert site.take_writes() == [HDMI_1, HDMI_1, HDMI_2, HDMI_1]

    await site.call("turn_off")
    await asyncio.sleep(15)
    assert "is off" in await say(hass, "pause the big screen")
    site.take_writes()
    assert "no source radio" in await say(hass, "switch the big screen to radio")
    assert await say(hass, "set big screen to DP") == "Switched to DisplayPort."
    assert site.take_writes() == ["ka 01 01", "xb 01 c0"]


async def test_what_cannot_be_done_is_said(hass, lobby, hass_read_only_user):
    site = await lobby(display(1), display(2))
    assert "no source HDMI 7. It has HDMI 1," in await say(
        hass, "set lobby TV to HDMI 7"
    )
    assert "HDMI 1, HDMI 2." in await say(hass, "set the lobby TV to HDMI")
    for source in ("HDMI 12", "USB 2", "input 3", "PlayStation 5", "channel 5"):
        assert "has no source" in await say(hass, f"set the lobby TV to {source}")
    guest = Context(user_id=hass_read_only_user.id)
    assert "did not work" in await say(hass, "set lobby TV to HDMI 2", context=guest)
    assert site.take_writes() == []
    await site.port.stop()
    await asyncio.sleep(10)
    assert await say(hass, "set lobby TV to HDMI 2") == "Lobby TV is unavailable."


async def test_a_name_is_heard_as_soon_as_it_is_given(hass, build):
    assert await async_setup_component(hass, "conversation", {})
    site = await build(settle=0.5)
    assert await say(hass, "set LG display 1 to HDMI 2") == SWITCHED["en"]
    dr.async_get(hass).async_update_device(device_of(hass).id, name_by_user="Foyer")
    await hass.async_block_till_done()
    assert await is_ours(hass, "set Foyer to HDMI 2")
    er.async_get(hass).async_update_entity(PLAYER, aliases=["Bar"])
    await hass.async_block_till_done()
    assert await is_ours(hass, "set Bar to HDMI 2")

    await asyncio.sleep(5)
    await hass.config_entries.async_unload(site.entry.entry_id)
    await asyncio.sleep(5)
    await hass.config_entries.async_remove(site.entry.entry_id)
    await asyncio.sleep(5)
    assert not await is_ours(hass, "set Bar to HDMI 2")


async def test_two_displays_of_one_name(hass, lobby):
    site = await lobby(display(1), display(2))
    await name_device(hass, "Lobby TV", player(2), area="Bar")
    assert "More than one" in await say(hass, "set the lobby TV to HDMI 2")
    await say(hass, "set the lobby TV in the bar to HDMI 2")
    await say(hass, "set the lobby TV to HDMI 2", device_id=device_of(hass).id)
    assert site.take_writes() == ["xb 02 91", HDMI_2]


async def test_a_wall_and_all_displays(hass, lobby):
    site = await lobby(*(display(n, warm_up=5) for n in (1, 2, 3)))
    await add_wall(hass, [1, 2], 2, 1)
    er.async_get(hass).async_update_entity(ALL, aliases=["everything"])
    site[1].switch(False)
    site[2].switch(False)
    await asyncio.sleep(20)
    assert await say(hass, "set the video wall to HDMI 2") == SWITCHED["en"]
    assert [site[n].values["xb"] for n in (1, 2, 3)] == [0x91, 0x91, 0x90]
    await say(hass, "switch everything to VGA")
    await say(hass, "set LG display three to HDMI two")
    assert [site[n].values["xb"] for n in (1, 2, 3)] == [0x60, 0x60, 0x91]


async def is_ours(hass, text):
    agent = conversation.async_get_agent(hass)
    heard = conversation.ConversationInput(
        text, Context(), None, None, None, "en", agent.entity_id
    )
    return await agent.async_recognize_sentence_trigger(heard) is not None


async def test_nothing_is_taken_from_others(hass, lobby):
    site = await lobby()
    for text in (
        "is HDMI 2 on the lobby TV",
        "lobby TV cable",
        "turn the lobby TV on",
        "put the lobby TV on",
        "set the kitchen light to red",
        "set the lobby TV lamp to 50 percent",
        "set the lobby TV to 30",
        "set the lobby TV volume to 30 percent",
        "switch the lobby TV on",
        "switch the bedroom TV to HDMI 2",
        "pause",
        "pause the timer",
        "next track",
        "next track on the lobby TV speaker",
    ):
        assert not await is_ours(hass, text), text

    registry = er.async_get(hass)
    cast = registry.async_get_or_create("media_player", "cast", "1").entity_id
    registry.async_update_entity(cast, area_id="hall", aliases=["Lobby TV", "Hall box"])
    registry.async_update_entity(PLAYER, aliases=["Lobby TV", "box"])
    hass.states.async_set(cast, "playing", {"friendly_name": "Lobby TV"})
    await asyncio.sleep(5)
    assert not await is_ours(hass, "pause the lobby TV")
    assert not await is_ours(hass, "pause the hall TV")
    assert not await is_ours(hass, "set the hall TV to HDMI 2")
    assert not await is_ours(hass, "switch the hall box to Netflix")
    assert not await is_ours(hass, "switch the lobby TV to Netflix")
    assert await is_ours(hass, "switch the lobby TV to HDMI 2")

    async_expose_entity(hass, "conversation", PLAYER, False)
    await say(hass, "switch the lobby TV to HDMI 2")
    await asyncio.sleep(5)
    assert not await is_ours(hass, "switch the lobby TV to HDMI 2")
    assert site.take_writes() == []


BACKLIGHT_SENTENCES = [
    ("en", "set the lobby TV backlight to 40", 40),
    ("en", "set the lobby TV brightness to 41 percent", 41),
    ("en", "change the brightness of the lobby TV in the hall to 42%", 42),
    ("en", "set the backlight to forty three on the lobby TV please", 43),
    ("en", "set the hall TV's screen brightness to forty-four percent please", 44),
    ("en", "set the lobby TV to 45 percent brightness", 45),
    ("en", "turn the lobby TV backlight up a bit", 55),
    ("en", "turn down the brightness on the lobby TV", 45),
    ("en", "increase the lobby TV brightness by 100", 100),
    ("en", "dim the lobby TV", 90),
    ("en", "dim the lobby TV by 5%", 85),
    ("en", "dim the lobby TV to 0", 0),
    ("de", "stelle die Helligkeit vom Lobby TV auf vierzig Prozent", 40),
    ("de", "kannst du die Helligkeit vom Lobby TV auf 39 stellen", 39),
    ("de", "stell bitte die Helligkeit des Lobby TV auf 40 ein", 40),
    ("de", "erhöhe das Hintergrundlicht am Lobby TV um 5", 45),
    ("es", "pon el brillo de la Lobby TV al 30%", 30),
    ("es", "baja el brillo de la Lobby TV", 20),
    ("fr", "règle la luminosité de la Lobby TV à cinquante", 50),
    ("fr", "baisse le rétroéclairage de la Lobby TV de 5", 45),
    ("it", "imposta la luminosità della Lobby TV al 60 per cento", 60),
    ("it", "aumenta la retroilluminazione della Lobby TV", 70),
    ("nl", "zet de helderheid van de Lobby TV op 25 procent", 25),
    ("nl", "verlaag de helderheid van de Lobby TV met vijf", 20),
]


async def test_the_backlight_is_not_taken_for_the_volume(hass, lobby):
    site = await lobby(display())
    await asyncio.sleep(10)
    for language, text, level in BACKLIGHT_SENTENCES:
        assert str(level) in await say(hass, text, language), text
        assert site.take_writes() == [f"mg 01 {level:02x}"], text


@pytest.mark.usefixtures("all_entities")
async def test_each_enabled_setting_is_set_by_its_own_name(hass, lobby):
    site = await lobby()
    await asyncio.sleep(60)
    assert await say(hass, "set lobby TV brightness to 40") == "Brightness set to 40."
    await say(hass, "set the lobby TV bass to 30")
    await say(hass, "set the lobby TV balance to -10")
    await say(hass, "dim the lobby TV to 20")
    assert site.take_writes() == ["kh 01 28", "ks 01 1e", "kt 01 28", "mg 01 14"]


async def test_the_backlight_of_a_wall(hass, lobby):
    site = await lobby(display(1), display(2))
    await add_wall(hass, [1, 2], 2, 1)
    await say(hass, "set the video wall brightness to 40")
    assert site.take_writes() == ["mg 00 28"]


async def test_a_level_that_cannot_be_set_changes_nothing(
    hass, lobby, hass_read_only_user
):
    site = await lobby(display())
    await asyncio.sleep(60)
    for words, answer in (
        ("backlight to 400", "from 0 to 100"),
        ("backlight to -5", "from 0 to 100"),
        ("backlight to 4.5", "from 0 to 100"),
        ("backlight by 5", "from 0 to 100"),
        ("contrast to 40", "Enable the entity Contrast of Lobby TV"),
        ("sleep timer to 30", "cannot set that on Lobby TV"),
    ):
        assert answer in await say(hass, f"set the lobby TV {words}"), words
    guest = Context(user_id=hass_read_only_user.id)
    assert "did not work" in await say(hass, "dim the lobby TV", context=guest)
    site[1].switch(False)
    await asyncio.sleep(10)
    assert "just now" in await say(hass, "dim the lobby TV to 40")
    assert site.take_writes() == []


@pytest.mark.parametrize(
    ("entity_id", "name", "is_left_alone"),
    [
        ("light.strip", "Lobby TV backlight", True),
        ("light.strip", "TV", True),
        ("switch.strip", "TV backlight strip", True),
        ("light.strip", "Desk backlight", False),
    ],
)
async def test_a_light_behind_the_tv_keeps_its_sentences(
    hass, lobby, entity_id, name, is_left_alone
):
    hass.states.async_set(entity_id, "on", {"friendly_name": name})
    await lobby()
    assert await is_ours(hass, "set the lobby TV backlight to 40") is not is_left_alone
    assert await is_ours(hass, "set the lobby TV to HDMI 2")


async def test_odd_names_stay_text(hass, lobby):
    site = await lobby()
    names = ['Bar 55" (left)', "a|b", "{x} <y> [z", "St. Anne's: No. 1", "a\\"]
    names += ["İzmir", "Café Écran", "会议室电视", "Tom & Jerry's", "TV #2"]
    er.async_get(hass).async_update_entity(PLAYER, aliases=names)
    await asyncio.sleep(5)
    for name in names:
        await say(hass, f"set {name} to HDMI 2")
        assert site.take_writes() == [HDMI_2], name
    assert not await is_ours(hass, "set b to HDMI 2")


NAMES = st.text("ab1 .,;:!?'’…()[]{}<>|\\@-_#\n", max_size=8)


@settings(max_examples=5)
@given(st.lists(NAMES, min_size=40, max_size=40, unique=True))
def test_any_name_makes_valid_sentences(names):
    spelled = sentences.spellings(["tv", *names])
    vocabulary = sentences.Vocabulary(
        spelled, frozenset(), (spelled,) * 3, spelled, frozenset(names), spelled
    )
    TRIGGER_SCHEMA({"platform": "conversation", "command": sentences.build(vocabulary)})


def test_a_wall_adds_few_words_to_the_sentences():
    def built(count):
        names = sentences.spellings(f"LG display {n}" for n in range(count))
        return sentences.build(
            sentences.Vocabulary(names, names_by_key=(names,) * 3, level_names=names)
        )

    assert len("".join(built(225))) < 3 * len("".join(built(1))) < 60_000


async def test_the_tool_for_language_models(hass, lobby):
    site = await lobby(display(1), display(2))
    async_expose_entity(hass, "conversation", player(2), False)
    context = llm.LLMContext("test", Context(), "en", "conversation", None)
    api = await llm.async_get_api(hass, "assist", context)
    (tool,) = (tool for tool in api.tools if tool.name.startswith("lg_rs232"))
    assert '"sources": ["HDMI 1", "HDMI 2", "DisplayPort"' in api.api_prompt
    assert "LG display 2" not in api.api_prompt

    async def select(name, source):
        arguments = {"name": name, "source": source}
        return await api.async_call_tool(llm.ToolInput(tool.name, arguments))

    result = await select("Lobby TV", "HDMI 2")
    assert [each["id"] for each in result.data["data"]["success"]] == [PLAYER]
    with pytest.raises(HomeAssistantError, match="It has HDMI 1"):
        await select("Lobby TV", "Radio")
    with pytest.raises(HomeAssistantError):
        await select("LG display 2", "HDMI 2")
    assert site.take_writes() == [HDMI_2]

    for entity_id in (PLAYER, ALL):
        async_expose_entity(hass, "conversation", entity_id, False)
    with pytest.raises(HomeAssistantError):
        await select("Lobby TV", "HDMI 2")
    api = await llm.async_get_api(hass, "assist", context)
    assert "lg_rs232" not in api.api_prompt


async def test_a_wall_takes_a_layout_as_it_does_a_source(hass, build):
    site = await build(display(1), display(2), settle=5)
    await add_wall(hass, (1, 2), 2, 1)
    assert await async_setup_component(hass, "conversation", {})
    await site.act("save_layout", "media_player.video_wall", name="Menu 2")
    await asyncio.sleep(5)
    for sentence, layout in (
        ("set the video wall to one picture", "one_picture"),
        ("switch the video wall to menu two", "Menu 2"),
        ("set the video wall layout to one picture", "one_picture"),
        ("set the video wall to separate screens", "separate"),
    ):
        await say(hass, sentence)
        assert site.state("select.video_wall_layout") == layout, sentence
    assert not [write for write in site.take_writes() if write.startswith("kf")]
