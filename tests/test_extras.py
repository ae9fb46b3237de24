"""Voice, the cards and the blueprints fail alone, each with one line in the log."""

import ast
import asyncio
import logging
import shutil
import sys

import hassil
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.lg_rs232.extras import blueprints, cards
from custom_components.lg_rs232.voice import assist, grammar
from devtools.instance import INTEGRATION
from homeassistant.components import frontend, http
from homeassistant.components.conversation import trigger as sentence_trigger
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er, llm, storage
from homeassistant.setup import async_setup_component
from homeassistant.util import file

from .site import PLAYER
from .test_assist import HDMI_2, is_ours, say


def renamed(owner, name, *importers):
    """Take a name from a library, before our modules import it."""

    def break_it(monkeypatch, _folder):
        monkeypatch.delattr(owner, name)
        for module in importers:
            monkeypatch.delitem(sys.modules, module.__name__)

    return break_it


def raising(owner, name):
    def raise_error(*_, **__):
        raise TypeError("its arguments have changed")

    return lambda monkeypatch, _folder: monkeypatch.setattr(owner, name, raise_error)


def missing(module, name):
    return lambda monkeypatch, folder: monkeypatch.setattr(module, name, folder / "no")


def mistranslated(monkeypatch, folder):
    shutil.copytree(assist.FOLDER, folder / "sentences")
    german = folder / "sentences" / "de.yaml"
    german.write_text(german.read_text().replace("(pausiere|pause)", "(pausiere|pause"))
    monkeypatch.setattr(assist, "FOLDER", folder / "sentences")


def newer_store(monkeypatch, _folder):
    load = storage.Store.async_load

    async def refuse(store):
        if store.key == "lg_rs232.blueprints":
            raise NotImplementedError
        return await load(store)

    monkeypatch.setattr(storage.Store, "async_load", refuse)


BREAKS = {
    "voice: import": renamed(hassil, "recognize_all", assist, grammar),
    "voice: file": missing(assist, "FOLDER"),
    "voice: sentence": mistranslated,
    "voice: listening": raising(assist, "async_listen_entity_updates"),
    "voice: attaching": raising(sentence_trigger, "get_agent_manager"),
    "voice: matching": raising(grammar, "recognize_all"),
    "cards: import": renamed(http, "StaticPathConfig", cards),
    "cards: file": missing(cards, "BUNDLE"),
    "cards: call": raising(frontend, "add_extra_js_url"),
    "blueprints: import": renamed(file, "write_utf8_file", blueprints),
    "blueprints: file": missing(blueprints, "SHIPPED"),
    "blueprints: call": newer_store,
}


@pytest.mark.parametrize("case", BREAKS)
async def test_one_extra_is_lost(hass, build, monkeypatch, tmp_path, caplog, case):
    lost = case.partition(":")[0]
    hass.config.config_dir = str(tmp_path)
    automation = {
        "triggers": {
            "trigger": "lg_rs232.source_changed",
            "target": {"entity_id": PLAYER},
        },
        "actions": {"event": "changed"},
    }
    for component in ("frontend", "conversation"):
        assert await async_setup_component(hass, component, {})
    BREAKS[case](monkeypatch, tmp_path)
    caplog.clear()
    site = await build(settle=3)
    assert await async_setup_component(hass, "automation", {"automation": automation})
    await hass.async_block_till_done()

    changes = async_capture_events(hass, "changed")
    await site.call("select_source", source="HDMI 2")
    await site.act("send_key", key="menu")
    assert site.take_writes() == [HDMI_2, "mc 01 43"]
    for alias in ("Menu board", "Foyer"):  # a second attempt logs nothing more
        er.async_get(hass).async_update_entity(PLAYER, aliases=[alias])
        await asyncio.sleep(2)
        await say(hass, f"switch the {alias} to DisplayPort")
    assert changes

    working = {
        "voice": await is_ours(hass, "switch the foyer to DisplayPort"),
        "cards": bool(hass.data[frontend.DATA_EXTRA_MODULE_URL].urls),
        "blueprints": (tmp_path / "blueprints/automation/lg_rs232").exists(),
    }
    assert working == {extra: extra != lost for extra in working}
    (line,) = (
        record.getMessage()
        for record in caplog.records
        if record.levelno >= logging.WARNING and "not been tested" not in record.message
    )
    assert lost in line


async def test_language_models_work_without_voice(hass, build, monkeypatch, tmp_path):
    BREAKS["voice: import"](monkeypatch, tmp_path)
    assert await async_setup_component(hass, "conversation", {})
    await build(settle=3)
    context = llm.LLMContext("test", Context(), "en", "conversation", None)
    api = await llm.async_get_api(hass, "assist", context)
    assert api.tools
    assert not [tool for tool in api.tools if tool.name.startswith("lg_rs232")]


def test_nothing_else_imports_an_extra_at_load_time():
    extras = {"voice", "hassil", "cards", "blueprints", "conversation", "frontend"}
    paths = set(INTEGRATION.rglob("*.py")) - set(INTEGRATION.glob("voice/*.py"))
    paths -= {INTEGRATION / "extras" / name for name in ("cards.py", "blueprints.py")}
    assert INTEGRATION / "trigger.py" in paths
    for path in paths:
        for node in ast.parse(path.read_text()).body:
            if isinstance(node, ast.Import | ast.ImportFrom):
                words = ast.unparse(node).replace(".", " ").replace(",", " ").split()
                assert extras.isdisjoint(words), path
