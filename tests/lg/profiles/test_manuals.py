"""Every command in the manuals can be used from Home Assistant."""

import pytest

from tests.manuals import excerpts, newer, older, signage
from tests.site import display

NUMBERED = {
    "signage": (signage.COMMANDS, 68),
    "flatron": (older.FLATRON, 31),
    "tv_2004": (older.TV_2004, 27),
    "plasma_monitor": (older.PLASMA_MONITOR, 6),
}
COMMANDS = [
    *(
        pytest.param(profile, item[3:], checks, id=f"{profile} {item}")
        for profile, (table, _) in NUMBERED.items()
        for item, checks in table.items()
    ),
    *(
        pytest.param(profile, command, checks, id=f"{profile} {command}")
        for profile, table in (("tv", newer.TV), ("signage_webos", newer.SIGNAGE_WEBOS))
        for command, checks in table.items()
    ),
]


@pytest.mark.parametrize(("table", "count"), NUMBERED.values(), ids=NUMBERED)
def test_no_command_is_left_out(table, count):
    assert [int(item[:2]) for item in table] == list(range(1, count + 1))
    assert len({item[3:] for item in table}) == count


@pytest.mark.usefixtures("all_entities", "half_past_five")
@pytest.mark.parametrize(("profile", "command", "checks"), COMMANDS)
async def test_command(build, profile, command, checks):
    site = await build(display(1, profile))
    assert site.take_writes() == []
    for check in checks if isinstance(checks, list) else [checks]:
        await check(site, command)


@pytest.mark.usefixtures("all_entities", "half_past_five")
@pytest.mark.parametrize("profile", excerpts.TABLES)
async def test_commands_from_excerpts(build, profile):
    site = await build(display(1, profile), settle=30)
    assert site.take_writes() == []
    for command, checks in excerpts.TABLES[profile].items():
        for check in checks if isinstance(checks, list) else [checks]:
            await check(site, command)
