"""Which changes make one alert, at times that would take a long line to reproduce."""

import pytest

from custom_components.lg_rs232.health.debounce import Debounce, ProblemChange, Timing


def alerts(spans, lag=0):
    """Return the displays of each alert, given when each display is seen to fail."""
    debounce, reported, by_id = Debounce(), set(), {}
    for now in range(0, 400, 2):
        seen = {
            ProblemChange(name, "no_signal", present=True)
            for name, start, end in spans
            if start <= now < end
        }
        ready = debounce.update(seen - reported, lambda _: Timing(20, lag), now)
        for alert_id, changes in ready.items():
            reported.update(changes)
            by_id[alert_id] = by_id.get(alert_id, set()) | {c[0] for c in changes}
    return ["".join(sorted(names)) for names in by_id.values()]


@pytest.mark.parametrize(
    ("starts", "lag", "expected"),
    [
        ((0, 10, 60), 0, ["ab", "c"]),
        ((0, 10, 60), 100, ["abc"]),
        ((0, 10, 160), 100, ["ab", "c"]),
        ((0, 60, 130), 100, ["a", "b", "c"]),
    ],
)
def test_a_latecomer_joins_only_what_a_long_line_explains(starts, lag, expected):
    spans = [(name, start, 400) for name, start in zip("abc", starts, strict=True)]
    assert alerts(spans, lag) == expected


def test_a_display_that_flaps_hides_no_later_failure():
    flaps = [("x", start, start + 6) for start in range(0, 400, 12)]
    assert alerts([*flaps, ("a", 0, 400), ("b", 200, 400)]) == ["a", "b"]
