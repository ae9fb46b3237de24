"""How long to wait, learnt from how the displays on one line behave. No I/O.

A request has two waits. For the *hold*, nothing else is sent. After it the line moves
on, but the caller waits until the *timeout*, because a late reply still names its
display. So a silent display takes little of the line, and a slow one is still heard.
"""

from collections import defaultdict, deque
from math import inf
from statistics import median

SAMPLES = 8
FIRST_HOLD = 0.22  # for a display that has never answered
FIRST_RETRY_HOLD = 0.05
USUAL_REPLY_TIME = 0.04
HOLD_MARGIN = 0.15
LONGEST_HOLD = 3.0
LONGEST_TIMEOUT = 8.0

# Some displays drop a request that follows a reply too closely.
FIRST_GAP = 0.02
WIDEST_GAP = 0.4
RETRY_GAP = 0.2
DROPS_CLOSE_TOGETHER = 16  # two drops within this many replies widen the gap
CALM_REPLIES = 2000  # this many replies without a drop narrow it again
# Drops that the widest gap does not stop are noise: ignore them for so many replies.
NOISY_REPLIES = 5000


class Pacing:
    """Reply times per display, and the gap that the line needs between exchanges."""

    def __init__(self) -> None:
        """Start with no gap and no knowledge."""
        self.gap = 0.0
        self._times: defaultdict[int, deque[float]] = defaultdict(
            lambda: deque(maxlen=SAMPLES)
        )
        self._usual: dict[int, float] = {}
        self._line_times: deque[float] = deque(maxlen=4 * SAMPLES)
        self._since_drop = DROPS_CLOSE_TOGETHER
        self._noisy_for = 0

    @property
    def reply_time(self) -> float | None:
        """The median time from request to reply on this line."""
        return median(self._line_times) if self._line_times else None

    def slowest(self, set_id: int) -> float:
        """Return the longest of a display's recent reply times."""
        return max(self._times.get(set_id, ()), default=0.0)

    def usual(self, set_id: int) -> float | None:
        """Return the median of a display's recent reply times."""
        return self._usual.get(set_id)

    def turn(self, set_id: int) -> float:
        """Return how long one exchange with a display usually takes the line."""
        return (self.usual(set_id) or USUAL_REPLY_TIME) + self.gap

    def hold(self, set_id: int, *, retry: bool = False) -> float:
        """Return how long to keep the line free for a reply."""
        if times := self._times.get(set_id):
            hold = (
                1.25 * self._usual[set_id] if retry else 1.5 * max(times) + HOLD_MARGIN
            )
        elif retry:
            hold = FIRST_RETRY_HOLD
        else:
            hold = max(FIRST_HOLD, 1.05 * (self.reply_time or 0))
        return min(hold, LONGEST_HOLD)

    def short_hold(self, set_id: int, overlap: float) -> float:
        """Return the hold where silence is expected.

        The next request may go out by `overlap` before an unexpected reply would have
        ended, because the two use different wires.
        """
        usual = self.usual(set_id) or min(self.reply_time or inf, USUAL_REPLY_TIME)
        return min(max(usual - overlap, usual / 2) + self.gap, LONGEST_HOLD)

    def timeout(self, set_id: int, at_least: float) -> float:
        """Return how long a caller waits for a reply."""
        return max(at_least, min(2.5 * self.slowest(set_id), LONGEST_TIMEOUT))

    def record_reply(self, set_id: int, took: float) -> None:
        """Record how long a reply took."""
        self._times[set_id].append(took)
        self._usual[set_id] = median(self._times[set_id])
        self._line_times.append(took)
        self._since_drop += 1
        self._noisy_for = max(self._noisy_for - 1, 0)
        if self._since_drop % CALM_REPLIES == 0:
            self.gap = self.gap * 0.75 if self.gap > FIRST_GAP else 0.0

    def record_drop(self) -> None:
        """Record a request that was lost right after a reply, and worked later."""
        if self._since_drop < DROPS_CLOSE_TOGETHER and not self._noisy_for:
            if self.gap < WIDEST_GAP:
                self.gap = min(max(2 * self.gap, FIRST_GAP), WIDEST_GAP)
            else:
                self.gap, self._noisy_for = 0.0, NOISY_REPLIES
        self._since_drop = 0
