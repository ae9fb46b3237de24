"""The docs: every example runs, every link works, the reference is current."""

import re

import pytest

from devtools import demo_site, reference
from devtools.instance import INTEGRATION, ROOT
from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict, parse_yaml

from .site import display, player
from .wall.site import add_wall

PAGES = [*ROOT.glob("*.md"), *sorted(ROOT.glob("docs/**/*.md"))]
ACTIONS = load_yaml_dict(INTEGRATION / "services.yaml")
TARGETS = {
    **dict.fromkeys(("set_equalizer", "set_3d"), player(6)),
    **dict.fromkeys(("set_brightness_schedule", "set_multi_screen"), player(7)),
    **dict.fromkeys(("save_layout", "delete_layout"), demo_site.WALL),
}
WRITE_NOTHING = {"send_raw", "save_layout", "delete_layout"}  # the first is a read here
OPENING_HOURS = {"name": "Opening hours", "monday": [{"from": "09:00", "to": "17:00"}]}


def examples():
    """Yield each list of steps. A mapping that follows one is its `result`."""
    for page in PAGES:
        texts = re.findall(r"```ya?ml\n(.*?)```", page.read_text(), re.DOTALL)
        blocks = [parse_yaml(text) for text in texts]
        while blocks:
            steps = blocks.pop(0)
            result = blocks.pop(0) if blocks and isinstance(blocks[0], dict) else None
            yield pytest.param(steps, result, id=f"{page.stem}-{len(blocks)}")


@pytest.fixture
def expected_lingering_timers():
    """A Schedule helper keeps a timer for its next change."""
    return True


@pytest.fixture
async def site(hass, build):
    """Return the displays and the wall that the demo has."""
    config = {"schedule": {"opening_hours": OPENING_HOURS}}
    assert await async_setup_component(hass, "schedule", config)
    profiles = enumerate(demo_site.PROFILES, 1)
    site = await build(*(display(n, name) for n, name in profiles))
    await add_wall(hass, [1, 2, 3, 4], 2, 2)
    return site


@pytest.mark.parametrize(("steps", "result"), list(examples()))
async def test_example(hass, site, steps, result):
    for entity_id in re.findall(r"\w+\.lg_display_\w+", str(steps)):
        assert site.state(entity_id) == "on"
    script = Script(hass, cv.SCRIPT_SCHEMA(steps), "example", "script")
    run = await script.async_run(context=Context())
    assert run.variables.get("result") == result
    assert site.take_writes()


@pytest.mark.parametrize("name", [n for n in ACTIONS if "fields" in ACTIONS[n]])
async def test_the_action_editors_examples_work(site, name):
    data = {}
    for key, field in ACTIONS[name]["fields"].items():
        if (example := field.get("example")) is not None:
            data[key] = parse_yaml(str(example)) if str(example)[0] in "[{" else example
    target = TARGETS.get(name, player(1)) if "target" in ACTIONS[name] else None
    await site.act("add_timer", kind="power_on", repeat="sunday", time="9:00")
    if name == "delete_layout":
        await site.act("save_layout", target, **data)
    site.chain.log.clear()
    await site.act(name, target, **data)
    assert bool(site.take_writes()) == (name not in WRITE_NOTHING)


def test_every_action_is_documented():
    page = (ROOT / "docs" / "actions.md").read_text()
    assert [name for name in ACTIONS if f"`{name}`" not in page] == []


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
