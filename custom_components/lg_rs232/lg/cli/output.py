"""Printing: results go to standard output, and all else to standard error."""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping, Sequence
from contextlib import asynccontextmanager
import json
import sys
from typing import TextIO

from ..errors import printable

TERMINAL_REFRESH = 0.2
LOG_REFRESH = 5.0  # where each update of the progress is a line of its own

type Row = Mapping[str, object]


def say(text: str) -> None:
    """Tell the user something that is not the result."""
    _print(printable(text), sys.stderr)


def show(text: str) -> None:
    """Print one line of the result."""
    _print(printable(text), sys.stdout)


def show_json(result: object) -> None:
    """Print the result for a program."""
    _print(json.dumps(result, indent=2), sys.stdout)


def show_table(rows: Sequence[Row], headings: Mapping[str, str]) -> None:
    """Print the columns that `headings` names, but for those that are empty."""
    keys = [key for key in headings if any(row.get(key) is not None for row in rows)]
    lines = [[headings[key] for key in keys]]
    lines += ([as_text(row.get(key)) for key in keys] for row in rows)
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        show("  ".join(map(str.ljust, line, widths, strict=True)).rstrip())


def as_text(value: object) -> str:
    """Write a value as `set` would take it."""
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, list):
        return ", ".join(map(str, value)) or "-"
    return "-" if value is None else str(value)


@asynccontextmanager
async def progress(describe: Callable[[], str]) -> AsyncIterator[None]:
    """Show how far the block has come, for as long as it runs."""
    is_terminal, width = sys.stderr.isatty(), 0

    async def refresh() -> None:
        nonlocal width
        while True:
            text = describe()
            width = max(width, len(text))
            if is_terminal:
                _print(f"\r{text:{width}}", sys.stderr, end="")
            else:
                say(text)
            await asyncio.sleep(TERMINAL_REFRESH if is_terminal else LOG_REFRESH)

    task = asyncio.create_task(refresh(), eager_start=True)
    try:
        yield
    finally:
        task.cancel()
        if is_terminal:
            _print(f"\r{'':{width}}\r", sys.stderr, end="")


def _print(text: str, stream: TextIO, end: str = "\n") -> None:
    """Print even where the console cannot show every character."""
    encoding = stream.encoding or "utf-8"
    text = text.encode(encoding, "backslashreplace").decode(encoding)
    print(text, file=stream, end=end, flush=True)
