"""What hassfest checks."""

import ast
import json
import re

from PIL import Image
import pytest

from custom_components.lg_rs232.lg.messages import MESSAGES
from custom_components.lg_rs232.lg.profiles import PROFILES
from devtools.instance import INTEGRATION, ROOT
from homeassistant import components
from homeassistant.helpers import config_validation as cv, selector
from homeassistant.helpers.service import async_get_all_descriptions
from homeassistant.util.yaml import load_yaml_dict

from .site import display

TEXTS = json.loads((INTEGRATION / "translations" / "en.json").read_text())
ICONS = json.loads((INTEGRATION / "icons.json").read_text())
ACTIONS = load_yaml_dict(INTEGRATION / "services.yaml")


def nodes(folder):
    for path in folder.rglob("*.py"):
        yield from ast.walk(ast.parse(path.read_text()))


def test_manifest():
    manifest = json.loads((INTEGRATION / "manifest.json").read_text())
    assert list(manifest) == [
        "domain",
        "name",
        *sorted(manifest.keys() - {"domain", "name"}),
    ]
    assert {
        "codeowners",
        "documentation",
        "issue_tracker",
        "version",
    } <= manifest.keys()
    assert json.loads((ROOT / "hacs.json").read_text())["name"] == manifest["name"]


@pytest.mark.parametrize(("name", "size"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_brand_icon(name, size):
    with Image.open(INTEGRATION / "brand" / name) as icon:
        assert icon.size == (size, size)


def test_every_error_has_a_message_that_its_details_fill():
    forms = TEXTS["config"]["error"] | TEXTS["config_subentries"]["display"]["error"]
    messages = forms | {key: e["message"] for key, e in TEXTS["exceptions"].items()}
    messages = MESSAGES | messages  # some are raised only by the command line
    raisers = re.compile(
        r"(Lg|InvalidInput|LineDown|NoReply|Unfinished)Error|invalid_input"
    )
    calls = [
        node
        for node in nodes(INTEGRATION)
        if isinstance(node, ast.Call)
        and raisers.fullmatch(getattr(node.func, "id", ""))
        if isinstance(node.args[0], ast.Constant)
    ]
    assert len(calls) > 60
    for call in calls:
        given = {"display", "port", "cause", *(word.arg for word in call.keywords)}
        assert set(re.findall(r"\{(\w+)\}", messages[call.args[0].value])) <= given


@pytest.mark.parametrize("profile", PROFILES)
async def test_every_entity_has_a_name_an_icon_and_named_options(
    build, all_entities, profile
):
    site = await build(display(1, profile), display(2, profile), settle=120)
    for entity in site.entities():
        if (key := entity.translation_key) == "display":
            continue
        texts = TEXTS["entity"][entity.domain][key]
        assert texts["name"] == entity.original_name
        has_icon = key in ICONS["entity"].get(entity.domain, {})
        assert has_icon or entity.original_device_class, entity.entity_id
        for option in (entity.capabilities or {}).get("options", ()):
            assert cv.slug(option) in texts["state"], entity.entity_id


def check_choices_are_named(config):
    ((kind, options),) = selector.validate_selector(config).items()
    texts = TEXTS["selector"].get(options.get("translation_key"))
    if kind == "select" and "translation_key" in options:
        values = [o if isinstance(o, str) else o["value"] for o in options["options"]]
        assert set(values) == texts["options"].keys()
    for name, field in options.get("fields", {}).items():
        assert texts["fields"][name]
        check_choices_are_named(field["selector"])


async def test_every_action_is_described(hass, build):
    await build(settle=0)
    registered = hass.services.async_services_for_domain("lg_rs232")
    described = (await async_get_all_descriptions(hass))["lg_rs232"]
    assert registered.keys() == ACTIONS.keys() == TEXTS["services"].keys()
    assert registered.keys() == ICONS["services"].keys()
    for name, action in ACTIONS.items():
        fields, texts = action.get("fields", {}), TEXTS["services"][name]
        assert described[name]["fields"].keys() == fields.keys()
        assert texts.get("fields", {}).keys() == fields.keys()
        for part in (texts, *texts.get("fields", {}).values()):
            assert part["name"]
            assert part["description"].endswith(".")
        for field in fields.values():
            is_picked = field["selector"].keys() & {"entity", "constant"}
            assert "example" in field or "default" in field or is_picked
            check_choices_are_named(field["selector"])


def test_every_key_has_a_label():
    offered = TEXTS["selector"]["key"]["options"]
    assert set(offered) == {key for each in PROFILES.values() for key in each.keys}


def test_every_rule_of_the_quality_scale_is_recorded():
    ours = load_yaml_dict(INTEGRATION / "quality_scale.yaml")["rules"]
    theirs = load_yaml_dict(f"{components.__path__[0]}/lyngdorf/quality_scale.yaml")
    assert ours.keys() == theirs["rules"].keys()
    assert all(rule == "done" or rule["comment"] for rule in ours.values())


def test_the_english_of_an_error_begins_with_that_of_the_library():
    forms = TEXTS["config"]["error"] | TEXTS["config_subentries"]["display"]["error"]
    ours = forms | {key: e["message"] for key, e in TEXTS["exceptions"].items()}
    raised = {
        node.value
        for node in nodes(INTEGRATION / "lg")
        if isinstance(node, ast.Constant)
    }
    shared = ours.keys() & raised
    assert len(shared) > 80
    assert [key for key in shared if not ours[key].startswith(MESSAGES[key])] == []
