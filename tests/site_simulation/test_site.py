"""The four invariants hold through seeded weeks."""

from collections import Counter
import gc

import pytest

LINES_AROUND = 15


def pytest_generate_tests(metafunc):
    first, _, last = metafunc.config.getoption("--site-seeds").partition("-")
    metafunc.parametrize("seed", range(int(first), int(last or first) + 1))


@pytest.fixture
def rare_garbage_collection():
    """Spare a long run from searching all of Home Assistant for cycles so often."""
    thresholds = gc.get_threshold()
    gc.set_threshold(50_000)
    yield
    gc.set_threshold(*thresholds)


def describe_failure(site, seed, weeks, log_file):
    found = Counter(map(str, site.violations))
    return "\n".join(
        [
            f"To repeat: --site-seeds {seed} --site-weeks {weeks}",
            *(f"{count} x {violation}" for violation, count in sorted(found.items())),
            f"Events up to the first violation (all are in {log_file}):",
            *site.log[: site.violations[0].line + LINES_AROUND],
        ]
    )


@pytest.mark.timeout(1800)
@pytest.mark.usefixtures("rare_garbage_collection")
async def test_site(simulate, seed, request, tmp_path, record_property):
    weeks, log_file = request.config.getoption("--site-weeks"), tmp_path / "site.log"
    simulation = await simulate(seed, weeks)
    site = simulation.site
    try:
        await simulation.run_weeks(weeks)
    finally:
        log_file.write_text("\n".join(site.log) + "\n")
    totals = {
        "seeds": 1,
        "weeks": weeks,
        "seconds run and not skipped": round(site.clock.watched() - site.set_up_at),
        "violations": len(site.violations),
    }
    record_property("site", totals | site.counts | Counter(map(str, site.violations)))
    if site.violations:
        pytest.fail(describe_failure(site, seed, weeks, log_file), pytrace=False)
    assert site.counts["opening or closing"]
