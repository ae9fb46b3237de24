"""A label that has been corrected still works in an action, beside the new one."""

import pytest

from custom_components.lg_rs232.services.former_labels import FORMER_LABELS
from tests.site import display, fails
from tests.test_translations import texts
from tests.wall.site import add_wall


@pytest.mark.parametrize(
    ("language", "key", "label"),
    [
        ("de", "entity.select.layout.state.separate", "Einzelne Bildschirme"),
        ("es", "common.problem_too_hot", "Demasiado caliente"),
        ("it", "common.problem_dark", "Schermo nero"),
        ("it", "entity.number.treble.name", "Acuti"),
        ("nl", "entity.number.backlight.name", "Achtergrondverlichting"),
    ],
)
def test_the_words_of_installers(language, key, label):
    assert texts(language)[key] == label


@pytest.mark.parametrize("language", FORMER_LABELS)
def test_each_former_label_has_a_successor(language):
    current = texts(language)
    assert [k for k, old in FORMER_LABELS[language].items() if current[k] == old] == []


@pytest.mark.parametrize(
    ("language", "names", "write"),
    [
        ("nl", ("Backlight", "Achtergrondverlichting"), "mg 01 1e"),
        ("it", ("Alti", "Acuti"), "kr 01 1e"),
    ],
)
async def test_a_setting_by_either_name(hass, build, language, names, write):
    hass.config.language = language
    site = await build(display(1, "tv"), settle=5)
    for name in names:
        await site.act("apply_settings", settings={name: 30})
        assert site.take_writes() == [write]


async def test_a_key_by_either_label(hass, build):
    hass.config.language = "fr"
    site = await build(display(1, "tv"), settle=5)
    await site.act("send_key", key=["Dernière chaîne", "Chaîne précédente"])
    assert site.take_writes() == ["mc 01 1a"] * 2


async def test_a_layout_cannot_be_saved_under_a_former_label(hass, build):
    hass.config.language = "de"
    site = await build(display(1), display(2), settle=3)
    await add_wall(hass, [1, 2], 2, 1, settle=1)
    with fails("layout_name_reserved"):
        await site.act("save_layout", "media_player.video_wall", name="Einzelbilder")
