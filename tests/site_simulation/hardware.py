"""The site as it really is: its displays, their lines, and what is wrong with them."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import count
from math import inf

from simulator import Chain, DisplayFaults, Gateway, Pty, SimulatedDisplay
from simulator.clockwork import Clockwork
from simulator.replies import NotGoodError

from .hours import timer_switches

_UNIX = datetime(1970, 1, 1)
_SERIAL_NUMBERS = count(1)


class _Clockwork(Clockwork):
    """A display's clock, which runs on the site's time."""

    def __init__(self, display, clock):
        super().__init__(display.dialect, display.faults)
        self.drift = 0
        self._clock = clock

    def now(self):
        if self.offset is None:
            raise NotGoodError
        return _UNIX + self.offset + timedelta(seconds=self._clock.time() + self.drift)

    def set(self, moment):
        self.offset = moment - _UNIX - timedelta(seconds=self._clock.time())
        self.drift = 0


@dataclass
class Choice:
    """A person switched a display."""

    on: bool
    through_home_assistant: bool
    at: float
    binding: bool  # if not, it may stand or be undone
    whole_wall: bool = False


@dataclass(eq=False)
class Screen:
    """A place for a display. The display itself may be replaced."""

    name: str
    set_id: int
    profile: str = "signage"
    follows: bool = False
    hub: Hub = None
    display: SimulatedDisplay = None
    # The events that have cut its power, its cable and its picture.
    no_mains: set = field(default_factory=set)
    no_cable: set = field(default_factory=set)
    no_signal: set = field(default_factory=set)
    hot: bool = False
    choice: Choice | None = None
    source: int | None = None  # as a person last chose it
    white_balance: int | None = None  # as the installer set it
    own_timers: list | None = None  # if it follows no helper
    seen_in_standby: bool = False
    awaits_restore: bool = False
    missed_an_edit: bool = False
    last_event: str = "nothing"

    @property
    def player(self):
        return f"media_player.{self.name.lower().replace(' ', '_')}"

    @property
    def has_timers(self):
        return self.profile == "signage"

    @property
    def outages(self):
        """The events that keep it from answering."""
        return self.no_mains | self.no_cable | self.hub.down

    @property
    def on(self):
        return self.display.on

    @property
    def is_asleep(self):
        """Whether it has switched its panel off for lack of a signal."""
        return self.display.readings.get("sv 03") == "01"

    @property
    def is_lit(self):
        """Whether it is lit, as far as Home Assistant can find out."""
        return self.on and not (self.is_asleep or self.outages)

    @property
    def socket(self):
        """The source that it shows. A socket has one code for PCs and one for video."""
        code = self.display.values["xb"]
        return {0xA0: 0x90, 0xA1: 0x91, 0xD0: 0xC0}.get(code, code)

    @property
    def shown_time(self):
        """What its clock shows, or None if that is unset."""
        clockwork = self.display.clockwork
        return None if clockwork.offset is None else clockwork.now()

    @property
    def timers(self):
        lists = self.display.clockwork.lists
        return [sorted(lists["fd"]), sorted(lists["fe"])]

    @property
    def tile(self):
        """Its columns, rows and tile ID, or None if it shows a picture of its own."""
        display = self.display
        return (*display.wall, display.values["di"]) if display.tiled else None

    @tile.setter
    def tile(self, tile):
        self.display.tiled = tile is not None
        if tile:
            self.display.wall, self.display.values["di"] = tile[:2], tile[2]

    def install(self, clock, warm_up):
        """Put a display here, new from the factory and switched on."""
        faults = DisplayFaults(warm_up=warm_up)
        display = self.display = SimulatedDisplay(
            self.set_id, self.profile, faults=faults
        )
        display.clockwork = _Clockwork(display, clock)
        if self.has_timers:
            display.readings["fy"] = f"904KCXW{next(_SERIAL_NUMBERS):05}"
        self.hub.chain.displays[self.set_id] = display
        self.apply_faults()

    def apply_faults(self):
        """Make the simulated display show what is wrong."""
        display = self.display
        display.faults.unplugged = bool(self.no_mains or self.no_cable)
        if self.no_mains:
            display.on = False
        if self.has_timers:
            display.readings["dn"] = "55" if self.hot else "25"
            display.readings["sv 02"] = "00" if self.no_signal else "01"
            if not self.no_signal:
                display.readings["sv 03"] = "00"

    def until_timer(self):
        """Return the seconds until one of its timers switches it."""
        if self.no_mains or not (now := self.shown_time):
            return inf
        switches = timer_switches(self.display, now, 1)
        return min(
            ((at - now).total_seconds() for at, on in switches if on != self.on),
            default=inf,
        )


class Hub:
    """A line, behind a USB adapter if it has a path, or else behind a gateway."""

    def __init__(self, name, screens, path=None):
        self.name = name
        self.screens = screens
        self.chain = Chain([])
        self.port = Pty(self.chain, path) if path else Gateway(self.chain)
        self.down = set()  # the events that have taken the port away
        for screen in screens:
            screen.hub = self

    @property
    def is_busy(self):
        """Whether a request or a reply is on the wire."""
        return bool(self.chain._timers)
