"""A panel's whole set-up, read from one panel and put on its replacement.

A part that could not be read is None, which is not the same as empty: a restore leaves
that part of the panel alone, and `Backup.replacing` keeps it from being lost.
"""

from collections.abc import Awaitable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime, time
from typing import Self

from ..display.display import Display
from ..display.timetable import Timetable
from ..errors import InvalidInputError, LgError, RefusedError
from ..profiles.settings import Value
from . import backup_format, brightness_schedule, clock, snapshot, tiling, timers
from .backup_format import MAX_SOURCE_CODE, PARTS, StoredBackup
from .change import change
from .snapshot import Outcome, PendingSettings
from .tiling import Tile

NO_SERIAL_NUMBER = ""  # stands for every panel of a model that reports none


@dataclass(frozen=True)
class Backup:
    """One panel. Two backups are equal if they differ only in their date."""

    source: int | None
    tile: Tile | None  # its size; the tile ID and natural mode are settings
    settings: Mapping[str, Value]
    timetable: Timetable | None
    brightness_schedule: Mapping[time, int] | None
    serial_number: str | None = None
    made: datetime | None = field(default=None, compare=False)
    # The parts and settings that the panel hid, and that come from an older backup.
    carried_over: frozenset[str] = frozenset()
    # Whether an unset clock hid the timers. This is not stored.
    clock_was_unset: bool = field(default=False, compare=False)

    @property
    def parts(self) -> set[str]:
        """The names of the parts and settings that the backup holds."""
        held = (self.source, self.tile, self.timetable, self.brightness_schedule)
        named = zip(PARTS, held, strict=True)
        return {name for name, part in named if part is not None} | set(self.settings)

    def lacks(self, older: Backup) -> set[str]:
        """Return the parts and settings that only an older backup holds."""
        is_single = self.tile is not None and self.tile.count == 1
        needless = {"tile_id", "natural_mode"} if is_single else set()
        return older.parts - self.parts - needless

    def is_of_another_panel(self, serial_number: str | None) -> bool:
        """Whether a serial number is known to differ from the backup's."""
        known = None not in (serial_number, self.serial_number)
        return known and serial_number != self.serial_number

    def replacing(self, older: Backup) -> Self:
        """Return what to store in place of an older backup of the same panel.

        A setting may stay locked for good, as the backlight does under automatic energy
        saving, so it keeps its older value. An unset clock is a fault, and is refused.
        """
        lacking = self.lacks(older)
        if "timers" in lacking and self.clock_was_unset:
            raise InvalidInputError("backup_clock_unset")

        def newest[T](new: T | None, old: T | None) -> T | None:
            return old if new is None else new

        return replace(
            self,
            source=newest(self.source, older.source),
            tile=newest(self.tile, older.tile),
            settings={
                **self.settings,
                **{key: v for key, v in older.settings.items() if key in lacking},
            },
            timetable=newest(self.timetable, older.timetable),
            brightness_schedule=newest(
                self.brightness_schedule, older.brightness_schedule
            ),
            serial_number=newest(self.serial_number, older.serial_number),
            carried_over=frozenset(lacking),
        )

    def to_stored(self) -> StoredBackup:
        """Return the backup as JSON."""
        tile, levels = self.tile, self.brightness_schedule
        return StoredBackup(
            made=self.made.isoformat() if self.made else None,
            serial_number=self.serial_number,
            source=self.source,
            tile=[tile.columns, tile.rows] if tile else None,
            settings=dict(self.settings),
            timetable=self.timetable.to_stored() if self.timetable else None,
            brightness_schedule=None
            if levels is None
            else {f"{at:%H:%M}": level for at, level in levels.items()},
            carried_over=sorted(self.carried_over),
        )

    @classmethod
    def from_stored(cls, parsed_json: object) -> Self:
        """Read a backup from JSON, or raise `backup_damaged`."""
        stored = backup_format.checked(parsed_json)
        made, tile = stored.get("made"), stored.get("tile")
        timetable, levels = stored.get("timetable"), stored.get("brightness_schedule")
        return cls(
            source=stored.get("source"),
            tile=Tile(tile[0], tile[1]) if tile else None,
            settings=dict(stored["settings"]),
            timetable=Timetable.from_stored(timetable) if timetable else None,
            brightness_schedule=None
            if levels is None
            else {time.fromisoformat(at): level for at, level in levels.items()},
            serial_number=stored.get("serial_number"),
            made=datetime.fromisoformat(made) if made else None,
            carried_over=frozenset(stored.get("carried_over") or ()),
        )


def serial_number_of(display: Display) -> str | None:
    """Return the serial number that a panel last gave, or None if it is not known."""
    if display.profile and "serial_number" not in display.settings:
        return NO_SERIAL_NUMBER
    serial_number = display.current("serial_number")
    return serial_number if isinstance(serial_number, str) else None


async def read_serial_number(display: Display) -> str | None:
    """Ask which panel is there now."""
    await display.identified()
    if "serial_number" in display.settings:
        await display.read_if_offered("serial_number")
    return serial_number_of(display)


async def take(display: Display) -> Backup:
    """Read all that a panel reports. Raise if it is busy, or stops answering."""
    serial_number = await read_serial_number(display)
    tile = await tiling.read(display)
    source, tile_id = display.current("source"), display.current("tile_id")
    settings = await snapshot.take(display)
    if tile_id is not None and (not tile or tile.count > 1):
        settings = {"tile_id": tile_id, **settings}
    # While the clock is unset, both kinds of list look empty. It is checked before and
    # after they are read, because something else may set it meanwhile.
    has_clock = "clock" in display.settings
    timetable, levels = None, None
    if clock_is_set := has_clock and await clock.is_set(display):
        timetable = await _read_timers(display)
        if settings.get("brightness_scheduling"):
            levels = await brightness_schedule.get(display)
        await clock.read_drift(display)
    await display.check_attentive()
    return Backup(
        source=source
        if isinstance(source, int) and source <= MAX_SOURCE_CODE
        else None,
        tile=Tile(max(tile.columns, 1), max(tile.rows, 1))
        if tile and "tile_mode" in display.settings
        else None,
        settings=settings,
        timetable=timetable,
        brightness_schedule=levels,
        serial_number=serial_number,
        made=display.options.now().astimezone().replace(microsecond=0),
        clock_was_unset=has_clock and not clock_is_set,
    )


async def _read_timers(display: Display) -> Timetable | None:
    try:
        return await timers.get(display)
    except RefusedError as err:
        if err.key != "timers_by_weekday":  # that kind of timer is not supported
            raise
    return None


async def restore(
    display: Display, backup: Backup, *, skip_timers: bool, tile: Tile | None = None
) -> Outcome:
    """Put a backup on a panel, which may be of another model.

    `tile` is the panel's part in what its wall shows now. It overrides the backup's.
    """
    await _detect_again(display)
    await display.check_attentive()  # a busy display would refuse everything
    if tile:
        backup = _with_tile(backup, tile)
    pending = snapshot.plan(display, backup.settings, skip=())
    outcome = pending.outcome
    if skip_timers and backup.timetable:
        outcome.skipped.append("timers")
        backup = replace(backup, timetable=None)
    if not backup.timetable and "timers" in display.settings:
        display.read_again("timers")  # which shows that a new panel lacks its hours

    async def work() -> None:
        with outcome.reported_on_failure():
            await _write(display, backup, pending)
            # Last, because the backup's picture settings belong to the backup's source.
            if tile and tile.source not in (None, display.current("source")):
                await _write_source(display, tile.source, outcome)

    await change([display], work)
    # The old panel did not report these either, so a refusal is to be expected.
    outcome.skipped += [key for key in outcome.refused if key in backup.carried_over]
    outcome.refused = [key for key in outcome.refused if key not in outcome.skipped]
    outcome.applied = list(dict.fromkeys(outcome.applied))
    return outcome


async def _detect_again(display: Display) -> None:
    """Detect a new panel's profile before it gets commands in the old panel's."""
    await read_serial_number(display)
    display.detector.schedule()
    await display.detect_if_needed()
    await read_serial_number(display)  # the new profile may be the first to have one


def _with_tile(backup: Backup, tile: Tile) -> Backup:
    settings = {**backup.settings, **replace(tile, source=None).settings}
    if tile.count == 1:  # a panel refuses these while tile mode is off
        settings.pop("tile_id", None)
        settings.pop("natural_mode", None)
    return replace(backup, tile=Tile(tile.columns, tile.rows), settings=settings)


async def _write(display: Display, backup: Backup, pending: PendingSettings) -> None:
    outcome = pending.outcome
    # The source goes first, because each source has picture settings of its own.
    await _write_source(display, backup.source, outcome)
    if backup.tile:
        await _attempt("tile_layout", tiling.set_tile(display, backup.tile), outcome)
    # What was carried over goes in before the settings that will lock or hide it again.
    levels_first = "brightness_schedule" in backup.carried_over
    if levels_first:
        await _write_levels(display, backup, outcome)
    early = {"picture_mode", *backup.carried_over}
    await snapshot.write(display, pending.only(early))
    await snapshot.write(display, pending.only(pending.values.keys() - early))
    if backup.timetable:
        await _attempt("timers", timers.restore(display, backup.timetable), outcome)
    if not levels_first:
        await _write_levels(display, backup, outcome)


async def _write_source(display: Display, code: int | None, outcome: Outcome) -> None:
    if display.sources.name_for(code):
        await snapshot.write(display, PendingSettings({"source": code}, outcome))
    elif code is not None:
        outcome.refused.append("source")


async def _write_levels(display: Display, backup: Backup, outcome: Outcome) -> None:
    if backup.brightness_schedule:
        work = brightness_schedule.replace_all(display, backup.brightness_schedule)
        await _attempt("brightness_schedule", work, outcome)


async def _attempt(part: str, work: Awaitable[object], outcome: Outcome) -> None:
    """Write a part of several steps. If the panel cannot hold it, record a refusal."""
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
