"""Our own sentences in Assist, and the tool for language models."""

import asyncio
from pathlib import Path
import re
from string import Formatter

from hassil import parse_sentence
from hassil.sample import sample_sentence
from hypothesis import given, settings, strategies as st
import pytest

from custom_components.lg_rs232.lg.text import NUMBER_WORDS
from custom_components.lg_rs232.voice.languages import FOLDER, load_languages
from custom_components.lg_rs232.voice.templates import any_phrase
from homeassistant.components import conversation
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
from .wall.site import WALL, add_wall

HDMI_1, HDMI_2 = "xb 01 90", "xb 01 91"
RELEASED = Path(__file__).with_name("released_sentences.txt").read_text()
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
    for language, switched in SWITCHED.items():
        for text in SOURCE_SENTENCES[language]:
            assert await say(hass, text, language) == switched, text
            assert site.take_writes() == [HDMI_2], text
        for text in KEY_SENTENCES[language]:
            await say(hass, text % "Lobby TV", language)
        assert site.take_writes() == [PAUSE, NEXT, PREVIOUS], language
        await say(hass, CHANNEL_SENTENCES[language], language)
        assert site.take_writes() == ["ma 01 05 00 00 00 00 00"], language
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
    assert "no source USB 2" in await say(hass, "switch the big screen to USB 2")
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
    for text in ("set lobby TV to HDMI 2", "what input is the lobby TV on"):
        assert await say(hass, text) == "Lobby TV is unavailable."


async def test_a_new_name_is_known_within_two_seconds(hass, build):
    assert await async_setup_component(hass, "conversation", {})
    site = await build(*map(display, range(1, 31)), settle=2)
    assert await is_ours(hass, "set LG display 30 to HDMI 2")
    dr.async_get(hass).async_update_device(device_of(hass).id, name_by_user="Foyer")
    await asyncio.sleep(2)
    assert await is_ours(hass, "set Foyer to HDMI 2")
    er.async_get(hass).async_update_entity(PLAYER, aliases=["Bar"])
    await asyncio.sleep(2)
    assert await is_ours(hass, "set Bar to HDMI 2")
    assert not await is_ours(hass, "set Foyer to HDMI 2")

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
    names += ["Room 1.1", "Room 1.2", "Room 1", "10.0.0.5:4001", "10.0.0.5:5001"]
    er.async_get(hass).async_update_entity(PLAYER, aliases=names)
    await asyncio.sleep(5)
    for name in names:
        await say(hass, f"set {name} to HDMI 2")
        assert site.take_writes() == [HDMI_2], name
    assert not await is_ours(hass, "set b to HDMI 2")


async def test_any_name_makes_valid_sentences(hass, lobby, caplog):
    signs = "1 .,;:!?'’…()[]{}<>|\\@-_#\n"
    names = [form.replace("*", s) for s in signs for form in ("*", "*a", "a*b", "a *")]
    site = await lobby(display(), renamed_sources={"HDMI 1": signs, "DVI-D": "{x} 1"})
    ar.async_get(hass).async_update("hall", aliases=set(names))
    er.async_get(hass).async_update_entity(PLAYER, aliases=["Screen", *names])
    await asyncio.sleep(2)
    await say(hass, "set the screen to HDMI 2")
    assert site.take_writes() == [HDMI_2]
    assert "Error in voice" not in caplog.text


WORDS = st.text("a12(|]{<;\\", min_size=1, max_size=3)


@settings(max_examples=60)
@given(st.sets(st.lists(WORDS, min_size=1, max_size=3).map(" ".join), min_size=1))
def test_a_list_is_written_as_exactly_its_phrases(phrases):
    assert set(sample_sentence(parse_sentence(any_phrase(phrases)))) == phrases


def test_numbered_names_make_a_short_template():
    assert len(any_phrase(f"lg display {n}" for n in range(1, 226))) < 200


def test_each_language_has_the_responses_of_the_english():
    def placeholders(language):
        return {
            key: {field for _, field, _, _ in Formatter().parse(text) if field}
            for key, text in language.responses.items()
        }

    languages = load_languages(FOLDER)
    assert languages.keys() == SWITCHED.keys()
    for code, language in languages.items():
        assert placeholders(language) == placeholders(languages["en"]), code
        assert language.intents.intents.keys() == languages["en"].intents.intents.keys()


@pytest.mark.usefixtures("all_entities")
async def test_released_sentences_do_what_they_did(hass, lobby):
    site = await lobby(renamed_sources={"HDMI 1": "Apple TV (4K)", "HDMI 3": "Café"})
    await asyncio.sleep(60)
    site.take_writes()
    rows = re.findall(r"(?m)^(\w\w) \| (.+) \| (.+)$", RELEASED)
    assert len(rows) > 100
    for language, text, writes in rows:
        await say(hass, text, language)
        assert ", ".join(site.take_writes()) == writes, text


# Each line: a sentence, and the writes that it causes. The display is called "TV".
EVERYDAY_SENTENCES = {
    "en": """
        switch the TV to channel thirty one: 31
        set the TV to channel thirty-one please: 31
        put channel number thirty one on the TV: 31
        set the TV to channel three one: 31
        change the channel on the TV to 12: 12
        set the TV channel to twelve: 12
        change the channel to 12 on the TV: 12
        turn on the TV and set it to channel 12: 12
        turn on the TV and change the channel to 12: 12
        tune the TV to channel 12: 12
        set the TV to channel one oh one: 101
        set the TV to channel a hundred and one: 101
        set the TV to channel one hundred and one: 101
        set the TV to channel thirty point three: 30-3
        turn on the TV and set it to HDMI 3: HDMI 3
        turn the TV on and switch to HDMI three: HDMI 3
        turn on the TV then select HDMI 3: HDMI 3
        switch the TV to the Xbox: Xbox
        put the TV on pause: pause
        make the TV darker: darker
        make the TV a bit brighter: brighter
        what input is the TV on: ask
        what's the source of the TV: ask
        what is the TV input: ask
    """,
    "de": """
        schalte den TV auf Kanal einunddreißig: 31
        schalte den TV auf Kanal einunddreissig: 31
        schalte den TV auf Kanal hunderteins: 101
        ändere den Kanal am TV auf 12: 12
        schalte den TV ein und stelle ihn auf HDMI 3: HDMI 3
        stelle den Eingang des Fernsehers auf HDMI 3: HDMI 3
        schalte den TV auf die Xbox: Xbox
        stell den TV auf Pause: pause
        mach den TV dunkler: darker
        erhöhe die Hintergrundbeleuchtung des Fernsehers: brighter
        auf welchem Eingang ist der TV: ask
    """,
    "es": """
        pon el canal treinta y uno en la TV: 31
        cambia el canal de la TV al 12: 12
        enciende la TV y ponla en HDMI 3: HDMI 3
        cambia la TV a la Xbox: Xbox
        pon la tele en pausa: pause
        pon la tele más oscura: darker
        aclara la TV: brighter
        en qué entrada está la tele: ask
    """,
    "fr": """
        mets la TV sur la chaîne trente et un: 31
        mets la chaîne 12 sur la TV: 12
        change la chaîne de la TV sur 12: 12
        allume la TV et mets-la sur HDMI 3: HDMI 3
        mets la TV sur la Xbox: Xbox
        mets la TV en pause: pause
        rends la TV plus sombre: darker
        éclaircis la TV: brighter
        sur quelle source est la TV: ask
    """,
    "it": """
        metti la TV sul canale trentuno: 31
        metti il canale 7 sulla TV: 7
        cambia il canale della TV al 12: 12
        accendi la TV e mettila su HDMI 3: HDMI 3
        metti la TV sulla Xbox: Xbox
        metti la TV in pausa: pause
        rendi la TV più scura: darker
        schiarisci la TV: brighter
        su quale ingresso è la TV: ask
    """,
    "nl": """
        zet de TV op kanaal eenendertig: 31
        zet de TV op kanaal tweeëntwintig: 22
        verander het kanaal van de TV naar 12: 12
        zet de TV aan en zet hem op HDMI 3: HDMI 3
        zet de TV op de Xbox: Xbox
        zet de TV op pauze: pause
        maak de TV donkerder: darker
        maak de TV wat helderder: brighter
        op welke ingang staat de TV: ask
    """,
}


@pytest.mark.usefixtures("all_entities")
async def test_everyday_sentences(hass, lobby):
    site = await lobby(renamed_sources={"HDMI 2": "Xbox"})
    er.async_get(hass).async_update_entity(PLAYER, aliases=["TV", "Fernseher", "tele"])
    await asyncio.sleep(60)
    await say(hass, "dim the TV to 50")
    site.take_writes()
    writes = {"HDMI 3": "xb 01 92", "Xbox": HDMI_2, "pause": PAUSE}
    writes |= {str(n): f"ma 01 {n:02x} 00 00 00 00 00" for n in (7, 12, 22, 31, 101)}
    writes["30-3"] = "ma 01 00 00 1e 00 03 22"
    for language, lines in EVERYDAY_SENTENCES.items():
        for text, meaning in re.findall(r" +(.+): (.+)", lines):
            answer = await say(hass, text, language)
            made = site.take_writes()
            if meaning == "ask":
                assert "Xbox" in answer, text
                assert made == [], text
            elif meaning in ("darker", "brighter"):
                assert [w[-2:] for w in made] == ["28" if meaning == "darker" else "32"]
            else:
                assert made == [writes[meaning]], (text, answer)


async def test_each_digit_may_be_a_word(hass, lobby):
    await lobby()
    for language, words in NUMBER_WORDS.items():
        for digit, word in enumerate(words.split()):
            text = SOURCE_SENTENCES[language][0].replace("2", word)
            assert f"HDMI {digit}" in await say(hass, text, language), text


async def test_an_unclear_channel_or_input_changes_nothing(hass, lobby):
    site = await lobby()
    assert "no source 3" in await say(hass, "set the lobby TV input to 3")
    await site.call("turn_off")
    await asyncio.sleep(15)
    site.take_writes()
    for words in ("BBC one", "news 24", "twenty thirty", "up"):
        answer = await say(hass, f"set the lobby TV to channel {words}")
        assert answer == "Say the number of the channel.", words
    assert await say(hass, "what input is the lobby TV on") == "Lobby TV is off."
    assert site.take_writes() == []
    await say(hass, "turn on the lobby TV and set it to HDMI 2")
    assert site.take_writes() == ["ka 01 01", HDMI_2]


async def test_a_source_may_be_called_after_a_channel(hass, lobby):
    site = await lobby(renamed_sources={"HDMI 2": "Channel 4"})
    await say(hass, "set the lobby TV to channel four")
    await say(hass, "set the lobby TV to channel 5")
    assert site.take_writes() == [HDMI_2, "ma 01 05 00 00 00 00 00"]


@pytest.mark.parametrize("wall_has_area", [True, False])
async def test_the_screen_of_an_area_is_its_wall(hass, build, wall_has_area):
    site = await build(display(1), display(2), display(3), settle=5)
    await add_wall(hass, (1, 2), 2, 1)
    area = ar.async_get(hass).async_create("Lobby")
    for entity_id in (player(1), player(2), ALL, *[WALL] * wall_has_area):
        device = device_of(hass, entity_id)
        dr.async_get(hass).async_update_device(device.id, area_id=area.id)
    assert await async_setup_component(hass, "conversation", {})
    await hass.async_block_till_done()
    for number, (language, text) in enumerate(
        {
            "en": "set the lobby screen to HDMI %d",
            "de": "schalte den Bildschirm in der Lobby auf HDMI %d",
            "es": "cambia la pantalla del lobby a HDMI %d",
            "fr": "mets l'écran du lobby sur HDMI %d",
            "it": "imposta lo schermo della lobby su HDMI %d",
            "nl": "zet het scherm in de lobby op HDMI %d",
        }.items()
    ):
        await say(hass, text % (2 - number % 2), language)
        code = 0x91 - number % 2
        assert [site[n].values["xb"] for n in (1, 2, 3)] == [code, code, 0x90], text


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
    for language, sentence, layout in (
        ("en", "set the video wall to one picture", "one_picture"),
        ("en", "switch the video wall to menu two", "Menu 2"),
        ("en", "set the video wall layout to one picture", "one_picture"),
        ("en", "set the video wall to separate screens", "separate"),
        ("de", "schalte die Video Wall auf Gesamtbild", "one_picture"),
        ("de", "schalte die Video Wall auf Einzelbilder", "separate"),
        ("es", "pon el video wall en imagen única", "one_picture"),
        ("es", "pon el video wall en pantallas separadas", "separate"),
        ("fr", "mets le video wall en image unique", "one_picture"),
        ("fr", "mets le video wall en écrans séparés", "separate"),
        ("it", "imposta il video wall su immagine unica", "one_picture"),
        ("it", "imposta il video wall su schermi separati", "separate"),
        ("nl", "zet de video wall op één beeld", "one_picture"),
        ("nl", "zet de video wall op losse schermen", "separate"),
        ("nl", "zet de video wall op een beeld", "one_picture"),
        ("de", "schalte die Video Wall auf einzelne Bildschirme", "separate"),
    ):
        await say(hass, sentence, language)
        assert site.state("select.video_wall_layout") == layout, sentence
    assert not [write for write in site.take_writes() if write.startswith("kf")]
