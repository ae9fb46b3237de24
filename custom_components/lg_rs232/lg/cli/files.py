"""The commands that read or write a file: backup, restore and report."""

from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
import re

from ..client import DisplayClient, checked_present
from ..errors import InvalidInputError, NoReplyError, RefusedError
from ..features import backup, clock, snapshot, timers
from ..features.backup import Backup
from ..profiles.settings import Compound
from ..report import describe_line, transport_of
from ..text import format_set_ids
from .json_files import check_writable, mentions, read_json, write_json
from .output import say, show, show_json
from .session import Session

FORMAT = "lg_rs232 backup"
VERSION = 1


def _read_backups(path: Path) -> dict[int, Backup]:
    """Return the backups in a file by Set ID, or raise unless all of it is sound."""
    match read_json(path):
        case {
            "format": str(name),
            "version": int(version),
            "displays": dict(displays),
        } if name == FORMAT:
            if version != VERSION:
                raise InvalidInputError(
                    "file_of_other_version", file=path, version=version
                )
            if displays and all(
                re.fullmatch("[1-9][0-9]{0,3}", key) for key in displays
            ):
                return {int(key): Backup.from_stored(displays[key]) for key in displays}
            raise InvalidInputError("backup_damaged", part="displays")
    raise InvalidInputError("file_not_a_backup", file=path)


def _earlier_backups(path: Path) -> dict[int, Backup]:
    """Return what a file holds. Raise if it is a backup that cannot be read."""
    try:
        return _read_backups(path) if path.is_file() else {}
    except InvalidInputError as err:
        if mentions(path, FORMAT):
            raise InvalidInputError("file_kept", file=path) from err
    return {}


async def back_up(session: Session) -> None:
    """Write the file only if every display was read, and nothing would be lost."""
    path, displays = session.arguments.file, await session.displays()
    check_writable(path)
    older = _earlier_backups(path)
    if others := older.keys() - {display.set_id for display in displays}:
        raise InvalidInputError(
            "file_has_others", file=path, set_ids=format_set_ids(others)
        )

    async def take(display: DisplayClient) -> Backup:
        async with checked_present(display.core):
            new = await backup.take(display.core)
        if not (old := older.get(display.set_id)):
            return new
        if old.is_of_another_panel(new.serial_number):
            raise InvalidInputError("file_of_another_panel", file=path)
        return new.replacing(old)

    async with session.progress("Backing up"):
        results = await session.for_each(displays, take)
    results.raise_if_failed()
    stored = {str(set_id): each.to_stored() for set_id, each in results.done.items()}
    write_json(path, {"format": FORMAT, "version": VERSION, "displays": stored})
    for set_id in (n for n, each in results.done.items() if each.clock_was_unset):
        say(f"The clock of display {set_id} is not set, so it gave no timers.")
    _show_file(session, f"Backed up Set ID {format_set_ids(results.done)} to {path}.")


async def restore(session: Session) -> None:
    """Check the file and every display, and only then write to them."""
    path = session.arguments.file
    backups = _read_backups(path)
    displays = await session.displays(default=list(backups))
    if len(backups) == len(displays) == 1:  # a replacement may have another Set ID
        backups = {displays[0].set_id: backups.popitem()[1]}
    if lacking := {display.set_id for display in displays} - backups.keys():
        raise InvalidInputError(
            "file_lacks_displays", file=path, set_ids=format_set_ids(lacking)
        )

    async def check(display: DisplayClient) -> None:
        async with checked_present(display.core):
            await display.core.identified()
            snapshot.plan(display.core, backups[display.set_id].settings, skip=())

    async def write(display: DisplayClient) -> snapshot.Outcome:
        return await backup.restore(
            display.core, backups[display.set_id], skip_timers=False
        )

    async def write_all() -> None:
        results = await session.for_each(displays, write)
        outcomes.update(results.done)
        results.raise_if_failed()
        for display in displays:
            with display.core.named_in_errors():
                outcomes[display.set_id].raise_if_refused()

    outcomes: dict[int, snapshot.Outcome] = {}
    try:
        async with session.progress("Restoring"):
            (await session.for_each(displays, check)).raise_if_failed()
            await session.line.core.tasks.finish(write_all())
    finally:
        if outcomes and session.arguments.json:
            show_json([{"set_id": n, **asdict(each)} for n, each in outcomes.items()])
        else:
            for set_id, outcome in outcomes.items():
                show(f"Display {set_id}: {len(outcome.applied)} settings restored.")


async def _read_everything(client: DisplayClient) -> None:
    display = client.core
    async with checked_present(display):
        await display.power.wait_until_listening()
    await display.detect_if_needed()  # a model that fits no profile is worth reporting
    for key, row in display.settings.items():
        if key in display.held_back or not (row.tier and row.discover):
            continue
        with suppress(NoReplyError, RefusedError):
            if not isinstance(row, Compound):
                await display.read_if_offered(key)
            else:
                await (timers.get if key == "timers" else clock.read_drift)(display)
    await client.get("power")  # which raises if the display has stopped answering


async def report(session: Session) -> None:
    """Read all that is safe to read, and write it in the format of the diagnostics."""
    arguments, line = session.arguments, session.line.core
    check_writable(arguments.file)
    displays = await session.displays()
    async with session.progress("Reading"):
        (await session.for_each(displays, _read_everything)).raise_if_failed()
    hub = {
        "baud_rate": arguments.baud_rate,
        "id_width": arguments.id_width,
        "transport": transport_of(line.link.device),
    }
    options = {
        display.core: {
            "set_id": display.set_id,
            "profile": display.profile if arguments.profile else "auto",
        }
        for display in displays
    }
    write_json(arguments.file, {"hub": hub, **describe_line(line, options)})
    _show_file(
        session, f"Wrote {arguments.file}. It holds no serial number or address."
    )


def _show_file(session: Session, sentence: str) -> None:
    if session.arguments.json:
        show_json({"file": str(session.arguments.file)})
    else:
        show(sentence)
