"""A folder is a layer, and imports point only down."""

import ast
from importlib.util import resolve_name

import pytest

from devtools.instance import INTEGRATION, ROOT

# From the top. A module may import from its own line and from any below it.
LAYERS = """
    __init__
    binary_sensor button calendar media_player number remote select sensor switch
        diagnostics llm repairs trigger
    config_flow flows
    services
    wall opening_hours health voice backups extras
    groups
    entity
    targets
    hub errors
    coordinator storage
    const
    lg.__main__ lg.cli
    lg.__init__ lg.client lg.report
    lg.polling
    lg.features
    lg.display
    lg.line lg.profiles
    lg.text
    lg.frames lg.errors lg.messages
"""
DEPTH = {
    name: depth
    for depth, layer in enumerate(LAYERS.replace("\n        ", " ").splitlines())
    for name in layer.split()
}
SIDE_BY_SIDE = {"lg.line", "lg.profiles"}
PACKAGE = "lg_rs232"


def layer(module):
    parts = module.split(".")[1:]
    return ".".join(parts[:2] if parts[0] == "lg" else parts[:1])


def imports(folder, package):
    """Yield each module under a folder, with each name that it imports."""
    for path in folder.rglob("*.py"):
        module = ".".join((package, *path.relative_to(folder).with_suffix("").parts))
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                yield from ((module, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                source = "." * node.level + (node.module or "")
                source = resolve_name(source, module.rpartition(".")[0])
                yield from ((module, f"{source}.{alias.name}") for alias in node.names)


def test_imports_point_down():
    pairs = {
        (layer(module), layer(name))
        for module, name in imports(INTEGRATION, PACKAGE)
        if name.startswith(f"{PACKAGE}.")
    }
    assert ("lg.polling", "lg.display") in pairs
    assert [(a, b) for a, b in pairs if DEPTH[a] > DEPTH[b]] == []
    assert [pair for pair in pairs if set(pair) == SIDE_BY_SIDE] == []


@pytest.mark.parametrize(
    ("folder", "barred"),
    [
        (INTEGRATION / "lg", {"homeassistant"}),
        (ROOT / "simulator", {"homeassistant", "custom_components"}),
    ],
)
def test_the_protocol_and_the_simulator_stand_alone(folder, barred):
    used = {name.split(".")[0] for _, name in imports(folder, f"{PACKAGE}.lg")}
    assert "asyncio" in used
    assert not used & barred
