"""Reading a JSON file that an editor may have saved again, and writing one whole."""

from contextlib import suppress
import json
import os
from pathlib import Path

from ..errors import InvalidInputError, LgError

LARGEST_FILE = 10_000_000  # a backup of 225 panels is under a tenth of this


def read_json(path: Path) -> object:
    """Return a file's content. It may be UTF-8 or UTF-16, with a BOM or without."""
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as err:
        raise InvalidInputError(
            "file_unreadable", file=path, reason=err.strerror
        ) from err
    if len(content) > LARGEST_FILE:
        raise InvalidInputError("file_too_large", file=path)
    try:
        return json.loads(content, object_pairs_hook=_without_repeated_keys)
    except json.JSONDecodeError as err:
        raise InvalidInputError("file_not_json", file=path, line=err.lineno) from err
    except (ValueError, RecursionError) as err:
        raise InvalidInputError("file_not_a_backup", file=path) from err


def _without_repeated_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """Refuse an edit that repeats a key, of which JSON would silently keep the last."""
    mapping: dict[str, object] = {}
    for key, value in pairs:
        if mapping.setdefault(key, value) != value:
            raise InvalidInputError("backup_damaged", part=key[:64])
    return mapping


def mentions(path: Path, text: str) -> bool:
    """Whether the start of a file holds some ASCII text, in any of those encodings."""
    with suppress(OSError), path.open("rb") as file:
        return text.encode() in file.read(LARGEST_FILE).replace(b"\0", b"")
    return False


def check_writable(path: Path) -> None:
    """Raise now, and not after minutes of reading, if a file cannot be written."""
    if path.is_dir() or not os.access(path.resolve().parent, os.W_OK):
        reason = (
            "it is a folder" if path.is_dir() else "its folder is missing or read-only"
        )
        raise InvalidInputError("file_unwritable", file=path, reason=reason)


def write_json(path: Path, content: object) -> None:
    """Replace a file in one step, so that a failure leaves the old one as it was."""
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        if target.exists() and not target.is_file():  # such as a pipe
            target.write_text(json.dumps(content, indent=2) + "\n")
            return
        with draft.open("w", encoding="utf-8") as file:
            file.write(json.dumps(content, indent=2) + "\n")
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as err:
        with suppress(OSError):
            draft.unlink()
        raise LgError("file_unwritable", file=path, reason=err.strerror) from err
