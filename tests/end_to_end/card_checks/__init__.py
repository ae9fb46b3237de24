"""The checks of test_cards.py, by card. Each takes the one `Shop`."""

import pytest

pytest.register_assert_rewrite(
    *(f"{__name__}.{name}" for name in ("dashboard", "remote", "shop", "wall"))
)
