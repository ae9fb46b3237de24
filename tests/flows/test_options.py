"""Which options a display is offered, and in what order."""

import pytest

from custom_components.lg_rs232.lg.features.channels import TUNERS
from custom_components.lg_rs232.lg.profiles import PROFILES
from devtools.instance import INTEGRATION
from homeassistant.util.json import load_json
from tests.site import display

from .driver import open_display, reconfigure_display

HOURS = {"schedule": "schedule.shop", "closed_days": "calendar.holidays"}


def stored(site):
    return site.entry.subentries[site.subentry_id()].data


async def fields(site):
    return (await open_display(site))["data_schema"].schema


async def test_a_tv_starts_with_its_sources(build):
    offered = await fields(await build(display(1, "tv"), settle=3))
    assert list(offered)[:4] == ["name", "set_id", "profile", "sources"]
    assert list(offered)[-2:] == ["keep_clock", "mac"]
    assert not offered["sources"].options["collapsed"]
    assert "schedule" not in offered


async def test_signage_on_its_lan_port_starts_with_hours_clock_and_mac(build):
    offered = await fields(await build(via="lan", settle=3))
    assert list(offered)[3:7] == ["schedule", "closed_days", "keep_clock", "mac"]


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
        (
            {"workarounds": {"assumed_state": True}, "profile": "signage", **HOURS},
            {"schedule": "schedule_needs_replies"},
        ),
        ({"mac": "192.000.002.010"}, {"mac": "bad_mac"}),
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
