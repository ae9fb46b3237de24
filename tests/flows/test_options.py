"""Which options a display is offered, and how they are stored."""

import pytest

from custom_components.lg_rs232.lg.features.channels import TUNERS
from custom_components.lg_rs232.lg.profiles import PROFILES
from devtools.instance import INTEGRATION
from homeassistant.util.json import load_json
from tests.site import MAC, display

from .driver import open_display, reconfigure_display

HOURS = {"schedule": "schedule.shop", "closed_days": ["calendar.holidays"]}
SIGNAGE = {"keep_clock", "advanced.max_temperature"}
TV = {"advanced.tuner", "workarounds.reversed_mute"}
WAKE_ON_LAN = {"wake_on_lan.mac", "wake_on_lan.wake_address"}


def stored(site):
    return site.entry.subentries[site.subentry_id()].data


async def fields(site):
    return (await open_display(site))["data_schema"].schema


async def offered(site):
    """Return the form's fields, each after the name of its section."""
    return {
        f"{key}.{inner}" if inner else str(key)
        for key, field in (await fields(site)).items()
        for inner in (field.schema.schema if hasattr(field, "schema") else [None])
    }


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("signage", SIGNAGE | WAKE_ON_LAN),
        ("tv", TV | WAKE_ON_LAN),
        ("tv_2004", TV),
        ("flatron", {"advanced.max_temperature"}),
        ("monitor", set()),
    ],
)
async def test_only_what_applies_is_offered(build, kind, expected):
    site = await build(display(1, kind), options={"profile": kind}, settle=0)
    shown = await offered(site)
    assert shown & (SIGNAGE | TV | WAKE_ON_LAN) == expected
    assert shown >= {"schedule", "closed_days", "advanced.voice_sentences"}


async def test_all_is_offered_until_the_profile_is_known(build):
    site = await build(display(on=False), settle=1)
    assert await offered(site) >= SIGNAGE | TV | WAKE_ON_LAN


@pytest.mark.parametrize(("via", "is_closed"), [("lan", False), ("gateway", True)])
async def test_wake_on_lan_starts_open_on_a_lan_port(build, via, is_closed):
    form = await fields(await build(via=via, settle=3))
    assert form["wake_on_lan"].options["collapsed"] is is_closed


async def test_an_option_in_use_stays_visible(build):
    in_use = {
        "profile": "monitor",
        "tuner": "dvb",
        "reversed_mute": True,
        "keep_clock": True,
        "max_temperature": 50,
        "wake_address": "127.0.0.1",
    }
    site = await build(display(1, "monitor"), options=in_use, settle=1)
    assert await offered(site) >= SIGNAGE | TV | WAKE_ON_LAN
    await reconfigure_display(site, name="Other")
    assert stored(site).items() >= in_use.items()


async def test_an_option_that_is_not_shown_keeps_its_value(build):
    kept = {"tuner": "auto", "reversed_mute": False, "of_a_newer_release": 3}
    site = await build(options=kept, settle=3)
    assert not await offered(site) & TV
    await reconfigure_display(site, name="Other")
    assert stored(site).items() >= kept.items()


async def test_a_form_without_its_sections_changes_none_of_them(build):
    kept = {
        "voice_sentences": False,
        "max_temperature": 50,
        "mac": MAC,
        "wake_address": "127.0.0.1",
        "unpadded_data": True,
    }
    site = await build(options=kept, settle=1)
    flow = await (await open_display(site)).submit(name="Other")
    assert flow["reason"] == "reconfigure_successful"
    assert stored(site).items() >= kept.items()


async def test_temperature_and_voice_are_set_and_the_temperature_cleared(build):
    site = await build(settle=3)
    assert (await open_display(site)).shown()["advanced"] == {"voice_sentences": True}
    advanced = {"voice_sentences": False, "max_temperature": 55}
    await reconfigure_display(site, advanced=advanced)
    assert (await open_display(site)).shown()["advanced"] == advanced
    assert stored(site).items() >= advanced.items()
    await reconfigure_display(site, advanced={})
    assert "max_temperature" not in stored(site)
    assert stored(site)["voice_sentences"] is False


@pytest.mark.parametrize("calendars", ["calendar.a", ["calendar.a", "calendar.b"]])
async def test_a_tv_takes_hours_with_one_calendar_or_several(build, calendars):
    site = await build(display(1, "tv"), settle=3)
    await reconfigure_display(site, schedule="schedule.shop", closed_days=calendars)
    assert stored(site)["schedule"] == "schedule.shop"
    assert stored(site)["closed_days"] == calendars


async def test_a_calendar_that_was_stored_alone_opens_as_a_list(build):
    site = await build(options=HOURS | {"closed_days": "calendar.holidays"}, settle=1)
    assert (await open_display(site)).shown().items() >= HOURS.items()


async def test_a_display_that_reports_nothing_takes_hours(build):
    options = {"assumed_state": True, "profile": "monitor"}
    site = await build(display(1, "monitor"), options=options, settle=1)
    await reconfigure_display(site, **HOURS)
    assert stored(site)["schedule"] == HOURS["schedule"]


async def test_our_own_calendar_is_not_offered_for_closed_days(build):
    offered = await fields(await build(settle=60))
    excluded = offered["closed_days"].config["exclude_entities"]
    assert excluded == ["calendar.lg_display_1_timers"]


@pytest.mark.parametrize("cleared", [HOURS, ["schedule"]])
async def test_opening_hours_are_set_and_cleared(build, cleared):
    site = await build(settle=3)
    await reconfigure_display(site, **HOURS)
    flow = await open_display(site)
    assert HOURS.items() <= flow.shown().items()
    await flow.submit(**{k: v for k, v in flow.shown().items() if k not in cleared})
    assert [stored(site)[key] for key in HOURS] == [None, None]


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"closed_days": "calendar.a"}, {"closed_days": "closed_days_need_schedule"}),
        ({"workarounds": {"assumed_state": True}}, {"profile": "profile_needed"}),
        ({"wake_on_lan": {"mac": "192.000.002.010"}}, {"base": "bad_mac"}),
        ({"set_id": 0}, {"set_id": "set_id_zero"}),
        ({"set_id": 1.5}, {"set_id": "set_id_invalid"}),
        ({"set_id": 1001}, {"set_id": "set_id_out_of_range"}),
    ],
)
async def test_what_cannot_work_is_refused(build, changes, errors):
    site = await build(settle=3)
    flow = await open_display(site)
    await flow.submit(**flow.shown() | changes)
    assert flow["errors"] == errors
    assert stored(site) == {"set_id": 1}


@pytest.mark.parametrize(
    "option",
    ["assumed_state", "unpadded_data", "poll_power_only", "power_from_key_lock"],
)
async def test_a_workaround_is_kept(build, option):
    site = await build(display(1, "tv"), settle=1)
    await reconfigure_display(site, profile="tv", workarounds={option: True})
    await reconfigure_display(site, name="Other")
    shown = (await open_display(site)).shown()["workarounds"]
    assert [key for key, on in shown.items() if on] == [option]
    assert stored(site)[option]


async def test_choices_of_a_newer_release_show_as_automatic(build):
    site = await build(options={"profile": "future", "tuner": "future"}, settle=3)
    flow = await reconfigure_display(site, name="Other")
    assert flow["reason"] == "reconfigure_successful"
    assert (stored(site)["profile"], stored(site)["tuner"]) == ("auto", "auto")


def test_every_profile_and_tuner_has_a_label():
    texts = load_json(INTEGRATION / "translations" / "en.json")["selector"]
    assert texts["profile"]["options"].keys() == {"auto", *PROFILES}
    assert texts["tuner"]["options"].keys() == {"auto", *TUNERS}
