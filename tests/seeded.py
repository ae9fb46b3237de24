"""Makes every property test draw the same examples on each run."""

from hypothesis import HealthCheck, settings


def use_seeded_examples():
    settings.register_profile(
        "seeded",
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    settings.load_profile("seeded")
