"""A backup as JSON, which people may edit."""

import json

from hypothesis import given, strategies as st
import pytest

from custom_components.lg_rs232.lg.errors import InvalidInputError
from custom_components.lg_rs232.lg.features.backup import Backup

TIMER = ["power_on", "mon_fri", "07:30:00", 0xA1, 1]
SAMPLE = {
    "made": "2026-12-21T17:30:45+01:00",
    "serial_number": "904KCXW00001",
    "source": 0x91,
    "tile": [2, 2],
    "settings": {"tile_id": 3, "natural_mode": True, "picture_mode": "cinema"},
    "timetable": {"timers": [TIMER], "enabled": ["power_on"]},
    "brightness_schedule": {"08:00": 80},
    "carried_over": ["brightness_schedule"],
}


def timers(*entries):
    return {"timetable": {"timers": list(entries), "enabled": []}}


def test_a_backup_comes_back_as_it_was_stored():
    assert json.loads(json.dumps(Backup.from_stored(SAMPLE).to_stored())) == SAMPLE


def test_a_part_that_is_missing_is_lacking_but_an_empty_one_is_not():
    whole, bare = Backup.from_stored(SAMPLE), Backup.from_stored({"settings": {}})
    assert bare.lacks(whole) == {
        *("source", "tile_layout", "timers", "brightness_schedule"),
        *SAMPLE["settings"],
    }
    assert not whole.lacks(bare)
    assert not Backup.from_stored(SAMPLE | timers()).lacks(whole)


@pytest.mark.parametrize(
    ("edit", "part"),
    [
        ({"made": "yesterday"}, "made"),
        ({"made": "2026-12-21T17:30"}, "made"),
        ({"serial_number": "a\x1b[2J"}, "serial_number"),
        ({"source": 0xFF}, "source"),
        ({"source": True}, "source"),
        ({"tile": [16, 1]}, "tile"),
        ({"tile": [2, 2, 1]}, "tile"),
        ({"settings": None}, "settings"),
        ({"settings": {"backlight": 101}}, "settings.backlight"),
        ({"settings": {"backlight": float("nan")}}, "settings.backlight"),
        ({"settings": {"picture_mode": "1\rka 00 00"}}, "settings.picture_mode"),
        ({"settings": {"source": 0x90}}, "settings.source"),
        ({"settings": {"reset_to_initial": True}}, "settings.reset_to_initial"),
        ({"settings": {"\x1b[2J": 1}}, "settings.?[2J"),
        ({"timetabel": None}, "timetabel"),
        ({"timetable": {"timers": []}}, "timetable"),
        (timers(["power_on", "someday", "07:30", None]), "timetable"),
        (timers(["power_on", "daily", "24:00", None]), "timetable"),
        (timers(["power_off", "daily", "07:30", 0x90]), "timetable"),
        (timers(*[TIMER] * 22), "timetable"),
        ({"brightness_schedule": {"08:00": 101}}, "brightness_schedule"),
        (
            {"brightness_schedule": {f"0{n}:00": 1 for n in range(7)}},
            "brightness_schedule",
        ),
        ({"carried_over": ["everything"]}, "carried_over"),
    ],
)
def test_damage_is_named(edit, part):
    with pytest.raises(InvalidInputError) as caught:
        Backup.from_stored(SAMPLE | edit)
    assert (caught.value.key, caught.value.details) == (
        "backup_damaged",
        {"part": part},
    )


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(
            st.sampled_from([*SAMPLE, "backlight", "08:00"]), inner, max_size=2
        )
    ),
    max_leaves=4,
)


@given(st.sampled_from(list(SAMPLE)), st.integers(0, 4), ANY_JSON)
def test_any_edit_is_read_or_refused(key, index, value):
    timer = [*TIMER[:index], value, *TIMER[index + 1 :]]
    for stored in (value, SAMPLE | {key: value}, SAMPLE | timers(timer)):
        try:
            backup = Backup.from_stored(stored)
        except InvalidInputError as err:
            assert err.key == "backup_damaged"  # noqa: PT017
        else:
            assert Backup.from_stored(backup.to_stored()) == backup
