"""The docs: every example runs, every link works, the reference is current."""

import asyncio
import re

import pytest

from devtools import demo_site, reference
from devtools.instance import INTEGRATION, ROOT
from homeassistant.components import persistent_notification
from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict, parse_yaml

from .site import player, until
from .wall.site import add_wall, choose

PAGES = [*ROOT.glob("*.md"), *sorted(ROOT.glob("docs/**/*.md"))]
ACTIONS = load_yaml_dict(INTEGRATION / "services.yaml")
TARGETS = {
    **dict.fromkeys(("set_equalizer", "set_3d"), player(6)),
    **dict.fromkeys(("set_brightness_schedule", "set_multi_screen"), player(7)),
    **dict.fromkeys(("save_layout", "delete_layout"), demo_site.WALL),
}
WRITE_NOTHING = {"send_raw", "save_layout", "delete_layout"}  # the first is a read here
ENTITY_ID = re.compile(r"\b[a-z_]+\.(?:lg_display_|video_wall)\w*")


def yaml_blocks(page):
    texts = re.findall(r"```ya?ml\n(.*?)```", page.read_text(), re.DOTALL)
    return [parse_yaml(text) for text in texts]


def is_automation(block):
    return isinstance(block, dict) and "triggers" in block


def scripts():
    """Yield each list of steps. A mapping that follows one is its `result`."""
    for page in PAGES:
        blocks = [block for block in yaml_blocks(page) if not is_automation(block)]
        number = 0
        while blocks:
            steps, number = blocks.pop(0), number + 1
            result = blocks.pop(0) if blocks and isinstance(blocks[0], dict) else None
            yield pytest.param(steps, result, id=f"{page.stem}-{number}")


@pytest.fixture
def expected_lingering_timers():
    """A Schedule helper keeps a timer for its next change."""
    return True


@pytest.fixture
async def site(hass, build):
    """Return the demo's displays, with its wall and its Schedule helper."""
    helper = {"name": "Opening hours", **demo_site.OPENING_HOURS}
    config = {"schedule": {"opening_hours": helper}}
    assert await async_setup_component(hass, "schedule", config)
    site = await build(*demo_site.simulated_displays())
    await add_wall(hass, [1, 2, 3, 4], 2, 2)
    return site


@pytest.fixture
async def demo(site):
    """Return them as the demo leaves them: one picture, following the helper."""
    await choose(site, "one_picture")
    hours = {"schedule": "schedule.opening_hours", "source": "HDMI 1", "follow": True}
    await site.act("copy_schedule", demo_site.PANELS, **hours)
    await asyncio.sleep(30)
    site.take_writes()
    return site


async def test_every_entity_that_is_named_is_in_the_demo(demo):
    """Home Assistant would skip a missing or unavailable one without an error."""
    named = {each for page in PAGES for each in ENTITY_ID.findall(page.read_text())}
    assert demo_site.WALL in named
    assert [each for each in named if demo.state(each) in (None, "unavailable")] == []


@pytest.mark.parametrize(("steps", "result"), list(scripts()))
async def test_script(hass, demo, steps, result):
    assert await async_setup_component(hass, "scene", {})
    script = Script(hass, cv.SCRIPT_SCHEMA(steps), "example", "script")
    run = await script.async_run(context=Context())
    assert run.variables.get("result") == result
    assert demo.take_writes()


async def test_the_automation(hass, demo):
    """The docs have one. A second needs a test that sets its trigger off."""
    (automation,) = (b for page in PAGES for b in yaml_blocks(page) if is_automation(b))
    assert await async_setup_component(hass, "persistent_notification", {})
    assert await async_setup_component(hass, "automation", {"automation": automation})
    messages = []
    persistent_notification.async_register_callback(
        hass, lambda _, notes: messages.extend(n["message"] for n in notes.values())
    )
    await demo.call("select_source", source="DisplayPort")
    await demo.call("select_source", source="HDMI 2")
    await until(lambda: messages)
    assert messages == ["Now showing HDMI 2"]


@pytest.mark.parametrize("name", [n for n in ACTIONS if "fields" in ACTIONS[n]])
async def test_the_action_editors_examples_work(site, name):
    data = {}
    for key, field in ACTIONS[name]["fields"].items():
        if (example := field.get("example")) is not None:
            data[key] = parse_yaml(str(example)) if str(example)[0] in "[{" else example
    target = TARGETS.get(name, player(1)) if "target" in ACTIONS[name] else None
    await site.act("add_timer", kind="power_on", repeat="sunday", time="9:00")
    if name == "restore_settings":
        await site.act("back_up_settings")
    if name == "delete_layout":
        await site.act("save_layout", target, **data)
    site.chain.log.clear()
    await site.act(name, target, **data)
    assert bool(site.take_writes()) == (name not in WRITE_NOTHING)


def test_every_action_is_documented():
    page = (ROOT / "docs" / "actions.md").read_text()
    assert [name for name in ACTIONS if f"`{name}`" not in page] == []


def test_the_readme_lists_every_page():
    table = (ROOT / "README.md").read_text().partition("## Docs")[2]
    names = [page.name for page in ROOT.glob("docs/*.md")]
    assert [name for name in names if f"(docs/{name})" not in table] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings
            ]


def test_the_reference_is_current():
    written = {page.name: page.read_text() for page in reference.FOLDER.iterdir()}
    assert written == reference.pages(), "run scripts/reference"
