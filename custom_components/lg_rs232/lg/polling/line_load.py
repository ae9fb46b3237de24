"""How busy a line is, and what that does to the periods of its reads."""

from math import inf

from ..line.line import Line
from .periods import SECONDS_PER_ROUND, Period

USUAL_THINK_TIME = 0.02  # until a display has answered
MEASURE_EVERY = 1.0
WAIT_FOR_A_TURN = 4  # rounds, on a full line; a read falls due so much earlier
TURN_MARGIN = 1.1  # a display's turns come a little less often than once a round
READS_PER_INTERVAL = 4.8  # power, source, volume and mute, and now and then another
# Of a full line's time, the part that reads outside the rotation may take beyond their
# turns: by having a long reply, or by failing, which costs a power read or a wait.
OVERRUN_SHARE = 1 / 14
LONGEST_OVERRUN = 0.4  # a silent read holds the line for less time than its caller


class LineLoad:
    """The length of a round, as measured from the displays' reply times."""

    def __init__(self, line: Line, interval: float) -> None:
        """Start with no displays."""
        self.set_ids: list[int] = []
        self.interval = interval
        self.round = 0.0
        self.other_reads_at = 0.0  # when the next read outside the rotation may start
        self._line = line
        self._measured_at = -inf

    @property
    def is_full(self) -> bool:
        """Whether the line cannot read everybody's state once per interval."""
        return READS_PER_INTERVAL * self.round > self.interval

    @property
    def stretch(self) -> float:
        """How many times as long as on a short line a back-off should be."""
        return max(1.0, self.round / SECONDS_PER_ROUND)

    @property
    def _one_turn(self) -> float:
        return self.round / max(len(self.set_ids), 1)

    def update(self, now: float) -> None:
        """Measure the round again, if it is time to."""
        if now >= self._measured_at + MEASURE_EVERY:
            self._measured_at, pacing = now, self._line.pacing
            usual = pacing.reply_time or self._line.shortest_exchange + USUAL_THINK_TIME
            self.round = sum(
                (pacing.usual(n) or usual) + pacing.gap for n in self.set_ids
            )

    def shortest(self, period: Period) -> float:
        """Return the seconds before which a value is not read again."""
        wait = WAIT_FOR_A_TURN * self.round if self.is_full else 0
        return max(max(period.seconds, self.interval) - wait, 0)

    def turns(self, period: Period) -> float:
        """Return how many turns a display may have between two reads of a value."""
        seconds = max(period.seconds, self.interval)
        return max(period.rounds, seconds / (self.round * TURN_MARGIN))

    def longest(self, period: Period) -> float:
        """Return the seconds within which a value should be read again."""
        return max(self.shortest(period), period.rounds * self.round)

    def charge(self, started_at: float, now: float) -> None:
        """Pause the reads outside the rotation, after one that overran its turn."""
        if self.is_full:
            overrun = min(now - started_at - self._one_turn, LONGEST_OVERRUN)
            self.other_reads_at = max(
                self.other_reads_at, now + overrun / OVERRUN_SHARE
            )
