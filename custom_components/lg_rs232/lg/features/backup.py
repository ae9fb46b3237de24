"""All that makes a panel itself, read from one panel and put on its replacement."""

from collections.abc import Awaitable, Mapping
from dataclasses import dataclass, replace
from datetime import time

from ..display.display import Display
from ..display.timetable import Timetable
from ..errors import InvalidInputError, LgError, RefusedError
from ..profiles.settings import Value
from . import brightness_schedule, snapshot, tiling, timers
from .change import change
from .snapshot import Outcome, Plan
from .tiling import Tile


@dataclass(frozen=True)
class Backup:
    """One panel. A part is None if the panel lacks it, or cannot report it."""

    source: int | None
    tile: Tile | None  # its size; the tile ID and natural mode are settings
    settings: Mapping[str, Value]
    timetable: Timetable | None
    brightness_schedule: Mapping[time, int] | None


async def take(display: Display) -> Backup:
    """Read a panel whole, or raise."""
    tile = await tiling.read(display)
    source, tile_id = display.current("source"), display.current("tile_id")
    settings = await snapshot.take(display)
    if tile_id is not None and (not tile or tile.count > 1):
        settings = {"tile_id": tile_id, **settings}
    return Backup(
        source=source if isinstance(source, int) else None,
        tile=Tile(tile.columns, tile.rows)
        if tile and "tile_mode" in display.settings
        else None,
        settings=settings,
        timetable=await timers.get(display) if "timers" in display.settings else None,
        brightness_schedule=await brightness_schedule.get(display)
        if settings.get("brightness_scheduling")
        else None,
    )


async def restore(display: Display, backup: Backup, *, skip_timers: bool) -> Outcome:
    """Put a backup on a panel, which may be of another model."""
    await _notice_replacement(display)
    await display.check_attentive()  # a busy display would refuse everything
    planned = snapshot.plan(display, backup.settings, skip=())
    outcome = planned.outcome
    if skip_timers and backup.timetable:
        outcome.skipped.append("timers")
        display.read_again("timers")  # which shows that a new panel lacks its hours
        backup = replace(backup, timetable=None)

    async def work() -> None:
        with outcome.reported_on_failure():
            await _write(display, backup, planned)

    await change([display], work)
    return outcome


async def _notice_replacement(display: Display) -> None:
    """Find a new panel's profile now, before it gets commands in the old one's."""
    await display.identified()
    display.detector.schedule()
    await display.detect_if_needed()


async def _write(display: Display, backup: Backup, planned: Plan) -> None:
    outcome = planned.outcome
    # The source goes first, because each source has picture settings of its own.
    if display.sources.name_for(backup.source):
        await snapshot.write(display, Plan({"source": backup.source}, outcome))
    elif backup.source is not None:
        outcome.refused.append("source")
    if backup.tile:
        await _attempt("tile_layout", tiling.set_tile(display, backup.tile), outcome)
    await snapshot.write(display, planned)
    if backup.timetable:
        await _attempt("timers", timers.restore(display, backup.timetable), outcome)
    if backup.brightness_schedule:
        work = brightness_schedule.replace_all(display, backup.brightness_schedule)
        await _attempt("brightness_schedule", work, outcome)


async def _attempt(part: str, work: Awaitable[object], outcome: Outcome) -> None:
    """Write a part of several steps. A panel that cannot hold it is no failure."""
    try:
        await work
    except LgError as err:
        undone = err.key == "timers_restored" and isinstance(
            err.__cause__, RefusedError
        )
        refused = undone or isinstance(err, InvalidInputError | RefusedError)
        if not refused or err.key == "display_off":
            raise
        outcome.refused.append(part)
    else:
        outcome.applied.append(part)
