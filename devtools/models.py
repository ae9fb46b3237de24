"""Writes docs/models.md from models.txt and the captures in tests/fixtures/."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
import re

from simulator.capture import read_capture

from .instance import ROOT

PAGE = ROOT / "docs" / "models.md"
FIXTURES = ROOT / "tests" / "fixtures"
_LIST = Path(__file__).with_suffix(".txt")
_DOWNLOAD_PREFIX = "config_entry-"
_INTRODUCTION = """\
# Models

<!-- Written by scripts/reference from devtools/models.txt and tests/fixtures/. -->

Search this page for the name on your display's label. Try it without the screen size
and the suffix too: a 49UH5F-H is of the same series as the 75UH5F-HJ. A model that is
not listed may well work, because its [profile](profiles.md) is detected from its
replies.

We have no LG hardware, so we have tried none of these. *Rests on* says how we know:

| Rests on | Meaning |
|---|---|
| capture | An owner's record of the display's replies, which our tests replay |
| manual | LG's manual for the model, or some pages of it |
| guess | A similar model, another project's code, or a manual that fits only in part |

To add your model, or to turn a guess into a capture,
[send its diagnostics](contributing.md#report-a-model).

| Model | Profile | Rests on | Note |
|---|---|---|---|
"""


@dataclass(frozen=True)
class Model:
    """One row of the page."""

    name: str
    profile: str
    basis: str
    note: str


def fixture_files(folder: Path = FIXTURES) -> list[Path]:
    """Return every capture. Some browsers save a download as `.json.txt`."""
    return sorted(
        path
        for path in folder.rglob("*")
        if path.is_file() and path.suffix != ".md" and not path.name.startswith(".")
    )


def _listed() -> Iterator[Model]:
    profile = basis = ""
    for line in _LIST.read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            profile, basis = line.strip("[]").split()
        elif line and not line.startswith("#"):
            names, _, note = line.partition(": ")
            yield from (Model(name, profile, basis, note) for name in names.split(", "))


def _captured(folder: Path) -> Iterator[Model]:
    """Yield each display that tells its model, or whose file is named after it."""
    for path in fixture_files(folder):
        capture = read_capture(path)
        named = not path.name.startswith(_DOWNLOAD_PREFIX)
        one_kind = len({display.profile for display in capture.displays}) == 1
        from_file = path.name.partition(".")[0] if named and one_kind else None
        note = f"{'Partial. ' if capture.partial else ''}{capture.credit}".strip()
        for display in capture.displays:
            if display.profile and (name := display.values.get("model") or from_file):
                yield Model(str(name), display.profile, "capture", note)


def _row(model: Model) -> str:
    profile = f"[`{model.profile}`](reference/{model.profile}.md)"
    name, note = (
        re.sub(r"[\\|<>\[\]*`]", r"\\\g<0>", " ".join(text.split()))
        for text in (model.name, model.note)
    )
    shown = "not supported" if model.profile == "none" else profile
    return f"| {name} | {shown} | {model.basis} | {note} |\n"


def page(folder: Path = FIXTURES) -> str:
    """Return the page. A capture takes the place of a listed model of its name."""
    models = {model.name.upper(): model for model in (*_listed(), *_captured(folder))}
    return _INTRODUCTION + "".join(_row(models[name]) for name in sorted(models))


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
