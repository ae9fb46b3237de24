"""Reading a diagnostics file: what each display of a hub answered."""

from collections.abc import Mapping
from dataclasses import dataclass
import json
from pathlib import Path
import re
from typing import Any

from .first_release import reads_of

LARGEST_FILE = 50_000_000
_DOMAIN = "lg_rs232"
_ADDRESS = re.compile(r"[a-z]{2}(?: [0-9a-f]{2}){0,4}")
_REPLY = re.compile(r"[a-z] [0-9a-f]{1,4} ((?:OK|NG)(?:[0-9A-Za-z -]{0,160}|\*\*))x")
_RECEIVED = re.compile(r"received [a-z] ([0-9a-f]{1,4}) ")
_KINDS = {dict: "a mapping", list: "a list", int: "a number", str: "text"}


class CaptureError(ValueError):
    """A file cannot be replayed. The message says why."""


@dataclass(frozen=True)
class CapturedDisplay:
    """One display, as its hub last saw it."""

    set_id: int
    profile: str | None
    on: bool
    responding: bool
    options: Mapping[str, Any]
    # What the integration made of the replies, by the key of each setting.
    values: Mapping[str, Any]
    # The last reply to each read, without its letter and Set ID. None is silence.
    answers: Mapping[str, str | None]
    # Reads that failed when the file was made, but had worked before.
    failing_for_now: frozenset[str]
    # Whether any of the last frames on the line came from it.
    was_heard: bool
    id_digits: int


@dataclass(frozen=True)
class Capture:
    """A hub's displays. A partial capture was put together from published replies."""

    displays: list[CapturedDisplay]
    baud_rate: int
    partial: bool
    credit: str
    first_release: bool


def read_capture(path: Path) -> Capture:
    """Read a file as Home Assistant offers it for download, or only its `data`."""
    try:
        return _parse(_unwrap(_load(path)))
    except CaptureError as err:
        raise CaptureError(f"{path}: {err}") from None


def _load(path: Path) -> object:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as err:
        raise CaptureError(f"cannot read the file: {err.strerror}") from None
    if len(content) > LARGEST_FILE:
        raise CaptureError("too large to be a diagnostics file")
    if not content.strip():
        raise CaptureError("the file is empty")
    try:
        return json.loads(content)  # takes UTF-8, -16 and -32, with a BOM or without
    except json.JSONDecodeError as err:
        if err.doc.lstrip().startswith("{"):
            raise CaptureError(
                f"the JSON is cut off or damaged at line {err.lineno}; "
                "download the diagnostics again"
            ) from None
    except ValueError, RecursionError:
        pass
    raise CaptureError("not a diagnostics file: it is not readable JSON")


def _unwrap(document: object) -> dict[str, Any]:
    if isinstance(document, dict) and "data" in document:
        manifest = _field(document, "integration_manifest", dict, {})
        if (domain := manifest.get("domain", _DOMAIN)) != _DOMAIN:
            raise CaptureError(f"these are diagnostics of {domain!r}, not of {_DOMAIN}")
        document = document["data"]
    if isinstance(document, dict) and "wall" in document:
        raise CaptureError("these are a wall's diagnostics; download those of its hub")
    if not isinstance(document, dict) or not isinstance(document.get("hub"), dict):
        raise CaptureError(f"not a diagnostics file of {_DOMAIN}: it describes no hub")
    if not document.get("displays"):
        raise CaptureError(
            "it holds no display; download the diagnostics while the hub is running"
        )
    return document


def _parse(report: dict[str, Any]) -> Capture:
    described = _field(report, "displays", list)
    frames = "\n".join(map(str, _field(report, "exchanges", list, [])))
    heard = {int(set_id, 16) for set_id in _RECEIVED.findall(frames)}
    id_digits = _field(report["hub"], "id_width", int, 2)
    displays = [_display(description, heard, id_digits) for description in described]
    if len({display.set_id for display in displays}) < len(displays):
        raise CaptureError("two of its displays have the same Set ID")
    baud_rate = _field(report["hub"], "baud_rate", int, 9600)
    if baud_rate <= 0:
        raise CaptureError(f"{baud_rate} is not a baud rate")
    origin = _field(report, "capture", dict, {})
    return Capture(
        displays,
        baud_rate,
        partial=bool(origin.get("partial")),
        credit=_field(origin, "credit", str, ""),
        first_release="reads" not in described[0],
    )


def _display(description: object, heard: set[int], id_digits: int) -> CapturedDisplay:
    if not isinstance(description, dict):
        raise CaptureError("each of 'displays' should be a mapping")
    options = _field(description, "options", dict)
    if not 1 <= (set_id := _field(options, "set_id", int)) <= 1000:
        raise CaptureError(f"Set ID {set_id} is not between 1 and 1000")
    profile = _field(description, "profile", str, "") or None
    answers = _answers(_field(description, "last_answers", dict))
    reads = _field(description, "reads", dict, reads_of(profile))
    if not all(isinstance(a, str) and _ADDRESS.fullmatch(a) for a in reads.values()):
        raise CaptureError("'reads' should hold commands, such as 'kf' or 'sv 02'")

    def addresses(name: str) -> set[str]:
        keys = map(str, _field(description, name, list, []))
        return {reads[key] for key in keys if key in reads}

    never, refused = addresses("never_answered"), addresses("refused")
    if options.get("assumed_state"):  # it was never asked
        never.clear()
    worked = set(reads.values()) - never if profile else set()
    for address in never:
        if f"{address} f1" not in answers:  # a list is read through its slots
            answers.setdefault(address, None)
    for address in refused - never:
        if not (answers.get(address) or "").startswith("NG"):
            answers[address] = None
    return CapturedDisplay(
        set_id=set_id,
        profile=profile,
        on=bool(description.get("on", True)),
        responding=bool(description.get("responding", True)),
        options=options,
        values=_field(description, "values", dict, {}),
        answers=answers,
        failing_for_now=frozenset(
            address
            for address, answer in answers.items()
            if address in worked and not (answer or "").startswith("OK")
        ),
        was_heard=set_id in heard,
        id_digits=id_digits,
    )


def _answers(replies: dict[str, object]) -> dict[str, str | None]:
    answers: dict[str, str | None] = {}
    for address, reply in replies.items():
        match = _REPLY.fullmatch(reply) if isinstance(reply, str) else None
        if not match or not _ADDRESS.fullmatch(address):
            raise CaptureError(f"{address!r:.40}: {reply!r:.80} is not an LG reply")
        answers[address] = match[1]
    return answers


def _field[T](
    mapping: Mapping[str, Any], name: str, kind: type[T], default: T | None = None
) -> T:
    value = default if mapping.get(name) is None else mapping[name]
    if not isinstance(value, kind) or isinstance(value, bool):
        raise CaptureError(f"{name!r} is missing, or is not {_KINDS[kind]}")
    return value
