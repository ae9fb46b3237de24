"""Displays that need an option: they report nothing, or take only unpadded data."""

import asyncio

import pytest

from tests.site import ALL, display, fails

BLIND = {"assumed_state": True, "profile": "signage"}


@pytest.mark.parametrize("fault", ["never_replies", "refuses_reads"])
async def test_a_display_that_reports_nothing(build, fault):
    site = await build(display(on=False, warm_up=8, **{fault: True}), options=BLIND)
    assert (site.state(), site.attribute("assumed_state")) == ("unknown", True)
    await site.call("turn_on")
    await site.call("select_source", source="RGB")
    with fails("step_from_unknown"):
        await site.call("volume_up")
    await site.call("volume_set", volume_level=0.3)
    await site.call("volume_up")
    await site.act("send_key", key="ok")
    with fails("reports_nothing"):
        await site.ask("get_timers")
    assert site.chain.requests == [
        "ka 01 01",
        "xb 01 60",
        "kf 01 1e",
        "kf 01 1f",
        "mc 01 44",
    ]
    assert (site[1].values["xb"], site[1].values["kf"]) == (0x60, 31)

    await site.reload()
    assert (site.state(), site.attribute("source")) == ("on", "RGB")
    await site.call("turn_off")
    assert (site.state(), site[1].on) == ("off", False)


async def test_a_raw_command_to_such_a_display(build):
    site = await build(display(never_replies=True), options=BLIND)
    response = await site.ask("send_raw", command="kf", data="0c")
    assert response == {"status": None, "data": None, "reply": None}
    assert site[1].values["kf"] == 12


async def test_such_a_display_can_still_refuse(build):
    site = await build(display(refuses_reads=True, sound_to_arc=True), options=BLIND)
    with fails("refused"):
        await site.call("volume_set", volume_level=0.3)
    assert site.attribute("volume_level") is None


async def test_all_displays_that_report_nothing(build):
    site = await build(*(display(n, never_replies=True) for n in (1, 2)), options=BLIND)
    await site.call("volume_set", ALL, volume_level=0.5)
    await site.call("turn_off", ALL)
    assert [(site[n].values["kf"], site[n].on) for n in (1, 2)] == [(50, False)] * 2


async def test_unpadded_data(build):
    panels = [display(n, on=False, needs_unpadded_data=True) for n in (9, 10)]
    site = await build(*panels, options={"unpadded_data": True})
    nine = "media_player.lg_display_9"
    await site.call("turn_on", nine)
    await asyncio.sleep(10)
    await site.call("volume_mute", nine, is_volume_muted=True)
    await site.call("turn_on", "switch.lg_display_9_screen_off")
    await site.call("volume_set", nine, volume_level=0.05)
    assert site.take_writes() == ["ka 09 1", "ke 09 0", "kd 09 1", "kf 09 05"]
    await site.act("send_raw", nine, command="kd", data="0")
    assert site.take_writes() == ["kd 09 0"]
    await site.call("turn_on", ALL)
    assert [panel.on for panel in panels] == [True, True]
