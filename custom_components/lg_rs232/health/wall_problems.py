"""What keeps a wall's picture from being whole, and when that is worth reporting.

Panels are read one after another, so for a while they seem to disagree after any
change. A finding is therefore reported only once it has lasted, and is dropped only
once it has stayed away as long. No I/O and no clock.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum

from ..hub.directory import Member
from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.features import tiling
from ..lg.profiles import PROFILES
from ..wall.grid import Grid
from ..wall.layouts import ONE_PICTURE, SEPARATE, Layout, Layouts, at_odds

SETTLE_TIME = 20.0
SETTLE_ROUNDS = 12  # on a long line, this many reads of every display take longer
COOLING = 3  # degrees below the limit at which a panel is no longer too hot
# A panel passes its picture on to the next through these, whatever its own source is.
DAISY_CHAIN_INPUTS = frozenset({"DisplayPort", "DVI-D", "DVI"})


class Reason(StrEnum):
    """What is wrong with a panel."""

    SILENT = "silent"
    DARK = "dark"
    NO_SIGNAL = "no_signal"
    WRONG_LAYOUT = "wrong_layout"
    FAULT = "fault"
    TOO_HOT = "too_hot"


# The readings behind each reason.
KEYS = {
    Reason.SILENT: (),
    Reason.DARK: ("screen_off", "panel_state"),
    Reason.NO_SIGNAL: ("signal",),
    Reason.WRONG_LAYOUT: tiling.KEYS,
    Reason.FAULT: tuple(
        {k for p in PROFILES.values() for k in p.settings if k.endswith("_fault")}
    ),
    Reason.TOO_HOT: ("temperature",),
}
_OF_THE_PICTURE = {Reason.DARK, Reason.NO_SIGNAL, Reason.WRONG_LAYOUT}

type Finding = tuple[int, Reason]  # with the panel's place


def is_on(display: Display) -> bool:
    """Whether a display is on, and what it last said can be believed."""
    return bool(
        display.power.on
        and display.power.status is not Status.STARTING
        and not display.line.link.outage
    )


def _is_unread(display: Display) -> bool:
    """Whether a display is about to be read for the first time since a reload."""
    return display.power.on is None and not display.line.link.outage


def _is_lit(display: Display) -> bool:
    return (
        is_on(display)
        and not display.current("screen_off")
        and display.current("panel_state") in (None, "on")
    )


def misfits(grid: Grid, layouts: Layouts, lit: Mapping[int, Display]) -> set[int]:
    """Return the fewest panels that stand between the wall and a sound layout."""
    tiles = {place: tile for place in lit if (tile := tiling.held(lit[place]))}
    broken = grid.misfits(tiles)
    for picture in grid.pictures(tiles):
        places = sorted(grid.places(picture) & tiles.keys())
        broken |= _on_another_source({place: lit[place] for place in places})
        broken |= _in_another_natural_mode(
            {p: tiles[p] for p in places}, layouts.chosen
        )
    if not broken:
        return broken
    # A built-in layout names no sources, so the panels may hold it and still be wrong.
    candidates = [
        odd
        for name, layout in layouts.likeliest_first.items()
        if (odd := at_odds(layout, tiles)) or name not in (ONE_PICTURE, SEPARATE)
    ]
    return min([*candidates, broken], key=len)


def _on_another_source(picture: Mapping[int, Display]) -> set[int]:
    """Return the panels of a picture whose source is not that of the most."""
    sources = {
        place: display.sources.find(name).name
        for place, display in picture.items()
        if (name := display.sources.name_for(display.current("source")))
    }
    if not sources:
        return set()
    ((usual, _),) = Counter(sources.values()).most_common(1)
    first_fed = [name for name in sources.values() if name not in DAISY_CHAIN_INPUTS]
    if len(first_fed) == 1:
        return set()
    return {
        place
        for place, name in sources.items()
        if name != usual and picture[place].sources.has(usual)
    }


def _in_another_natural_mode(
    picture: Mapping[int, tiling.Tile], chosen: Layout
) -> set[int]:
    """Return the panels that have left a layout's natural mode, unless all have."""
    left = {
        place
        for place in picture.keys() & chosen.keys()
        if {picture[place].natural_mode, chosen[place].natural_mode} == {True, False}
    }
    return (
        left
        if len({tile.natural_mode for tile in picture.values()} - {None}) > 1
        else set()
    )


class Problems:
    """The findings about one wall."""

    def __init__(self, grid: Grid, layouts: Layouts, max_temperature: int) -> None:
        """Start with none."""
        self._grid = grid
        self._layouts = layouts
        self._max_temperature = max_temperature
        self._reported: set[Finding] = set()
        # Since when each finding has been waiting to be reported, or to be dropped.
        self._changing: dict[Finding, float] = {}
        self._rechecked: set[Finding] = set()
        self._on_since: float | None = None

    @property
    def settled(self) -> bool:
        """Whether nothing will change through time alone."""
        return not self._changing

    @property
    def by_place(self) -> dict[int, list[Reason]]:
        """The reasons that are reported."""
        return {
            place: [reason for reason in Reason if (place, reason) in self._reported]
            for place in sorted({place for place, _ in self._reported})
        }

    def update(self, members: Sequence[Member], now: float, *, busy: bool) -> set[str]:
        """Look at the wall, and return the readings that should be taken again.

        While the wall is `busy` being changed, no time counts towards a report.
        """
        displays = {p: d for p, member in enumerate(members) if (d := member.display)}
        if not any(display.power.on for display in displays.values()):
            if displays and not any(map(_is_unread, displays.values())):
                self._reported.clear()
            self._changing.clear()
            self._on_since = None
            return set()
        if self._on_since is None:
            self._on_since = now
        changes = set(self._find(members, displays)) ^ self._reported
        self._changing = {
            finding: max(
                now if busy and finding[1] in _OF_THE_PICTURE else 0,
                self._changing.get(finding, now),
                self._expected_at(displays.get(finding[0]), finding[1]),
            )
            for finding in changes
        }
        wait = max(SETTLE_TIME, SETTLE_ROUNDS * _longest_round(displays))
        halfway = {f for f, since in self._changing.items() if now - since >= wait / 2}
        recheck = halfway - self._rechecked - self._reported
        self._rechecked = halfway
        for finding in halfway:
            if now - self._changing[finding] >= wait:
                self._reported ^= {finding}
                del self._changing[finding]
        return {key for _, reason in recheck for key in KEYS[reason]}

    def _expected_at(self, display: Display | None, reason: Reason) -> float:
        """Return when a panel's power-on delay no longer explains a finding."""
        delay = display and display.values.get("power_on_delay")
        if self._on_since and delay and reason in (Reason.SILENT, Reason.DARK):
            return self._on_since + int(delay)
        return 0

    def _find(
        self, members: Sequence[Member], displays: Mapping[int, Display]
    ) -> Iterator[Finding]:
        lit = {place: d for place, d in displays.items() if _is_lit(d)}
        for place in misfits(self._grid, self._layouts, lit):
            yield place, Reason.WRONG_LAYOUT
        for place, member in enumerate(members):
            display = displays.get(place)
            if (
                display and display.power.status is Status.STARTING
            ):  # nothing new can be known of it
                yield from ((place, r) for r in Reason if (place, r) in self._reported)
            elif display:
                yield from ((place, r) for r in self._reasons(place, display, lit))
            elif member.stopped and lit:
                yield place, Reason.SILENT

    def _reasons(
        self, place: int, display: Display, lit: Mapping[int, Display]
    ) -> Iterator[Reason]:
        if place in lit:
            if display.current("signal") is False:
                yield Reason.NO_SIGNAL
        elif lit:
            answers = display.power.evidence.responding and not display.line.link.outage
            yield Reason.DARK if answers else Reason.SILENT
        if is_on(display):
            if any(map(display.current, KEYS[Reason.FAULT])):
                yield Reason.FAULT
            was_hot = (place, Reason.TOO_HOT) in self._reported
            limit = self._max_temperature - COOLING * was_hot
            temperature = display.current("temperature")
            if isinstance(temperature, int) and temperature > limit:
                yield Reason.TOO_HOT


def _longest_round(displays: Mapping[int, Display]) -> float:
    """Return the seconds in which the fullest line can ask each display once."""
    lines = {display.line for display in displays.values()}
    return max(len(line.set_ids) * 2 * line.shortest_exchange for line in lines)
