"""The oracle's time limits, and every case in which it accepts either outcome.

Power
- A person's choice has to stand until the next period. It may stand or be undone once
  the display has been out of reach, or if it was made within `NEAR_SWITCHING` of an
  opening, a closing or an outage. The display's own timers may always end it.
- Switching off a silent TV that follows no hours may succeed. It looks like standby.
- On the night when the clocks change, an opening or closing in the hour that is missing
  or comes twice may happen at any time within an hour of the change.

Reports
- A fault that lasts less than `REPORT_TIME` need not be reported, and its alert may
  come up to `REPORT_TIME` after its end. But a display that is merely up to
  `SWITCH_TIME` early or late at opening or closing time is no fault.
- A fault that cannot be seen may stay listed or be cleared: the heat or the signal of a
  display in standby, the layout of the only lit panel, or being on after hours while
  asleep. It may be reported anew once it can be seen again, or if its cause changes.
  The old report may then be cleared before the new one is made. A restart of Home
  Assistant allows no new alert.
- Some models are silent in standby. So silence out of hours need not be reported until
  Home Assistant has seen that display answer in standby.
- What somebody asked for through Home Assistant is no fault, for as long as the choice
  has to stand. But if they switched a whole wall off and a panel is lit after
  `ACTION_TIME`, the picture is broken, and the others may be reported as dark.
- A hub whose USB adapter is missing at a start has no entities. Its repair then counts
  as listing its displays. The alert still has to come.
- `silent` and `no_connection` count as one reason, as do `dark` and
  `off_in_opening_hours`.
- Cases that the manual leaves open are marked `MAY` in `expectations`: a lone TV on a
  line where nothing answers, dark panels beside one that is lit out of hours or out of
  reach, no signal out of hours, and which panel is to blame for a broken layout unless
  it is the only one that is missing from one picture.

Timers
- They are checked only while the display is on, because it takes none in standby.
- Home Assistant loses its power only when it has had time to save its files.
"""

# All times are in seconds.
SWITCH_TIME = 30
REPORT_TIME = 120
RELOAD_TIME = 10  # a listed fault may be missing this long, as its sensor is reloaded
ACTION_TIME = 5
NEAR_SWITCHING = 150
CLOCK_ERROR = 60
TIMER_DAYS = 6  # how far ahead a display's timers have to be right
