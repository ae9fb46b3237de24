"""What to read next on a line. Polling only ever reads.

The displays take turns, one read each (`scheduler.py`). A display that is not on gets
the power read. A display that is on walks this cycle, and skips what is not due
(`display_poller.py`):

    power, source, volume, other, power, signal, temperature, other

`other` is the most overdue of the remaining reads, or else the search for settings
(`agenda.py`). `periods.py` says when a read is due. Three more rules complete it:

- A good reply shows that the display is on. A failed read is followed at once by the
  power read, so power is known at every turn without being asked for each time. On a
  short line, a read that was expected to fail leaves power to its place in the cycle.
- Until a display's first reads are made, they also take the places of `power`.
- On a short line, a read of the temperature ends the lap.
"""
