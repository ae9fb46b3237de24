"""Every command of LG's manuals, typed in from them and not derived from our tables.

A table maps the manual's item number and command to the checks that show it in use.
"""

import pytest

pytest.register_assert_rewrite("tests.manuals.checks")
