"""Voice and the blueprints on the newest release, with the internals that they use."""

import asyncio
import shutil

from devtools.instance import INTEGRATION, Instance
from tests.site import PLAYER, display

from .conftest import complaints

CONFIGURATION = "automation: !include automations.yaml\n"


async def sentences(api):
    return "".join((await api.send("conversation/sentences/list"))["trigger_sentences"])


async def eventually(check):
    async with asyncio.timeout(60):
        while not await check():
            await asyncio.sleep(0.1)


async def test_voice_and_blueprints(pty, tmp_path):
    port = await pty([display(1, "tv")])
    async with Instance(tmp_path, configuration=CONFIGURATION) as home:
        api = home.api
        await api.add_hub(port.device, "1")
        await api.until(lambda: api.attribute(PLAYER, "source"))
        await api.send(
            "config/entity_registry/update", entity_id=PLAYER, aliases=["Foyer"]
        )

        async def knows_the_name():
            return "foyer" in await sentences(api)

        await eventually(knows_the_name)
        for language, text, answer in (
            ("en", "set the foyer to HDMI two", "Switched to HDMI 2."),
            ("en", "what input is the foyer on", "LG display 1 is on HDMI 2."),
            ("nl", "zet de foyer op kanaal eenendertig", "naar kanaal 31."),
        ):
            result = await api.send(
                "conversation/process", text=text, language=language
            )
            assert answer in result["response"]["speech"]["plain"]["speech"]
        assert port.chain.writes == ["xb 01 91", "ma 01 1f 00 00 00 00 00"]

        await api.send(
            "homeassistant/expose_entity",
            assistants=["conversation"],
            entity_ids=[PLAYER],
            should_expose=False,
        )

        async def claims_nothing():
            return not await sentences(api)

        await eventually(claims_nothing)
        listed = await api.send("blueprint/list", domain="automation")
        assert "lg_rs232/source_by_voice.yaml" in listed
    assert complaints(home.log) == []


async def test_the_displays_work_without_any_extra(pty, tmp_path):
    home = Instance(tmp_path, configuration=CONFIGURATION, link_checkout=False)
    copy = tmp_path / "custom_components" / "lg_rs232"
    shutil.copytree(INTEGRATION, copy, ignore=shutil.ignore_patterns("__pycache__"))
    extras = [*copy.glob("voice/*.py"), *copy.glob("extras/[!_]*.py")]
    for path in extras:
        path.write_text("from hassil import a_name_that_is_gone\n")
    port = await pty([display()])
    async with home:
        await home.api.add_hub(port.device, "1")
        await home.api.until(lambda: home.api.attribute(PLAYER, "source"))
        await home.api.call("lg_rs232.send_key", entity_id=PLAYER, key="menu")
        assert port.chain.writes == ["mc 01 43"]
        await home.api.send(
            "subscribe_trigger",
            trigger={
                "trigger": "lg_rs232.source_changed",
                "target": {"entity_id": PLAYER},
            },
        )
    lines = complaints(home.log)
    assert len(lines) == 3
    for extra, line in zip(("cards", "blueprints", "voice"), lines, strict=True):
        assert extra in line
        assert "a_name_that_is_gone" in line
        assert "\n" not in line.strip()
