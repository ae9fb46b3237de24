"""The commands that read and control displays."""

from collections.abc import Awaitable, Callable
from contextlib import suppress

from ..client import DisplayClient, checked_present
from ..display.search import search
from ..errors import InvalidInputError, LgError, RefusedError, details_in_errors
from ..features import layouts, maintenance, tiling
from ..line.address import public_name
from ..text import format_set_ids
from . import files
from .arguments import parse_size
from .output import Row, as_text, progress, show, show_json, show_table
from .session import Session

SCANNED_BY_DEFAULT = range(1, 26)
_STATUS = {
    "set_id": "Set ID",
    "profile": "Profile",
    "power": "Power",
    "source": "Source",
    "volume": "Volume",
    "mute": "Mute",
    "signal": "Signal",
    "temperature": "Temperature",
    "tile_layout": "Tile layout",
    "model": "Model",
}


async def _scan(session: Session) -> None:
    line, share = session.line.core, 0.0
    set_ids = session.arguments.set_ids or list(SCANNED_BY_DEFAULT)
    asked = format_set_ids(set_ids)

    def on_progress(new_share: float) -> None:
        nonlocal share
        share = new_share

    with details_in_errors(port=public_name(line.link.device)):
        async with progress(lambda: f"Asking Set ID {asked}: {share:.0%}"):
            found = await search(line, set_ids, on_progress)
    rows = [{"set_id": n, "power": as_text(on)} for n, on in found.items()]
    if session.arguments.json:
        show_json(rows)
    elif rows:
        show_table(rows, _STATUS)
    if not found:
        key, text = f"found_only_{line.traffic.symptom}", line.traffic.text
        raise LgError(key, set_ids=asked, text=text[:120])


async def _read_status(client: DisplayClient) -> Row:
    display = client.core
    if on := await client.get("power"):
        with suppress(InvalidInputError):  # as while it plays from USB
            await display.identified()
        for key in _STATUS:
            if key in display.settings:
                await display.read_if_offered(key)
    return {key: display.current(key) for key in _STATUS} | {
        "set_id": display.set_id,
        "profile": client.profile,
        "power": as_text(on),
        "source": display.sources.name_for(display.current("source")),
    }


async def _status(session: Session) -> None:
    displays = await session.displays()
    results = await session.for_each(displays, _read_status)
    silent = dict.fromkeys(_STATUS) | {"power": None if session.arguments.json else "?"}
    rows = [results.done.get(d.set_id, silent | {"set_id": d.set_id}) for d in displays]
    if session.arguments.json:
        show_json(rows)
    elif results.done:
        show_table(rows, _STATUS)
    results.raise_if_failed()


async def _get(session: Session) -> None:
    key, displays = session.arguments.key, await session.displays()
    results = await session.for_each(displays, lambda display: display.get(key))
    _show_each(session, results.done, "value", alone=len(displays) == 1)
    results.raise_if_failed()


async def _raw(session: Session) -> None:
    command, _, data = " ".join(session.arguments.frame).strip().partition(" ")
    displays, force = await session.displays(), session.arguments.force
    requests = {
        display: maintenance.raw_request(display.core, command, data, force=force)
        for display in displays
    }
    replies: dict[int, str] = {}

    async def send(display: DisplayClient) -> None:
        reply = await maintenance.send_raw(display.core, requests[display])
        replies[display.set_id] = str(reply)
        if reply and not reply.ok:
            raise RefusedError

    results = await session.for_each(displays, send)
    _show_each(session, replies, "reply", alone=True)  # a reply names its Set ID
    results.raise_if_failed()


async def _tile(session: Session) -> None:
    tile = tiling.Tile(*parse_size(" ".join(session.arguments.size)))
    displays = await session.displays(default=range(1, tile.count + 1))
    if tile.count > 1:
        tiling.check_count(tile.columns, tile.rows, len(displays))

    async def check(display: DisplayClient) -> None:
        async with checked_present(display.core):
            await display.core.ready_for("tile_mode")

    (await session.for_each(displays, check)).raise_if_failed()
    if tile.count > 1:
        await layouts.configure_wall([display.core for display in displays], tile)
    else:
        await _change(session, lambda display: tiling.set_tile(display.core, tile))


async def _change(
    session: Session, work: Callable[[DisplayClient], Awaitable[None]]
) -> None:
    """Change every display, and go on to the end after Ctrl-C, logging a failure."""
    displays = await session.displays()

    async def change_all() -> None:
        (await session.for_each(displays, work)).raise_if_failed()

    await session.line.core.tasks.finish(change_all())


def _show_each[T](
    session: Session, values: dict[int, T], name: str, *, alone: bool
) -> None:
    if session.arguments.json:
        show_json([{"set_id": set_id, name: value} for set_id, value in values.items()])
        return
    for set_id, value in values.items():
        show(as_text(value) if alone else f"{set_id}: {as_text(value)}")


async def _set(session: Session) -> None:
    key, value = session.arguments.key, " ".join(session.arguments.value)
    await _change(session, lambda display: display.set(key, value))


async def _key(session: Session) -> None:
    name = " ".join(session.arguments.name)
    await _change(session, lambda display: display.send_key(name))


COMMANDS: dict[str, Callable[[Session], Awaitable[None]]] = {
    "scan": _scan,
    "status": _status,
    "on": lambda session: _change(session, DisplayClient.turn_on),
    "off": lambda session: _change(session, DisplayClient.turn_off),
    "get": _get,
    "set": _set,
    "key": _key,
    "raw": _raw,
    "tile": _tile,
    "backup": files.back_up,
    "restore": files.restore,
    "report": files.report,
}
