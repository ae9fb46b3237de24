"""The rows of the report, and their unit."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import quantiles

# A request of 9 bytes and its reply of 10 at 9600 baud, and the display's think time.
FLOOR = 19 * 10 / 9600 + 0.02


@dataclass(frozen=True)
class Figure:
    """One row of the report."""

    measure: str
    ours: float
    unit: str
    limit: float | None = None
    built_in: float | None = None

    @property
    def missed(self) -> bool:
        """Whether there is a target, and the figure is over it."""
        return self.limit is not None and self.ours > self.limit

    def __str__(self) -> str:
        """Write the row in Markdown."""
        built_in, ours, limit = (
            "" if value is None else f"{value:.3g} {self.unit}"
            for value in (self.built_in, self.ours, self.limit)
        )
        verdict = "**missed**" if self.missed else "met" if limit else ""
        return f"| {self.measure} | {built_in} | {ours} | {limit} | {verdict} |"


def percentile(values: Sequence[float], which: int) -> float:
    """Return a percentile from 1 to 99."""
    return quantiles(values, n=100, method="inclusive")[which - 1]
