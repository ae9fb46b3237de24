"""A display's stored record, opened by another release than the one that wrote it."""

import asyncio

import pytest

from .site import PLAYER, Site, display, fails, hub_entry, until


def record(profile, **more):
    """A record as the first release wrote it."""
    return {
        "detected": profile,
        "detected_at_set_id": 1,
        "profile": profile,
        "features": ["backlight", "contrast", "mute", "source", "volume"],
        "values": {},
        "source_codes": {},
        "timetable": None,
        **more,
    }


@pytest.fixture
def start(hass, hass_storage, plug):
    async def start(panel, stored, options=None):
        port = await plug(panel)
        entry = hub_entry(port.device, [1], options)
        (subentry_id,) = entry.subentries
        data = {subentry_id: stored}
        hass_storage[f"lg_rs232.{entry.entry_id}"] = {"version": 1, "data": data}
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        return Site(hass, port.chain, port, entry)

    return start


def stored_profile(hass_storage, site):
    records = hass_storage[f"lg_rs232.{site.entry.entry_id}"]["data"]
    return records[site.subentry_id()]["detected"]


@pytest.mark.parametrize(
    ("taken_for", "profile"),
    [
        ("tv", "monitor"),
        ("tv", "projector"),
        ("signage", "flatron_2008"),
        ("tv", "tv"),
        ("signage", "signage"),
    ],
)
async def test_a_set_is_detected_again_and_keeps_its_entities(
    hass_storage, start, taken_for, profile
):
    site = await start(display(1, profile, on=False), record(taken_for))
    await asyncio.sleep(10)
    before = {(entity.entity_id, entity.unique_id) for entity in site.entities()}
    site[1].switch(True)
    await asyncio.sleep(30)

    assert stored_profile(hass_storage, site) == profile
    assert before <= {
        (entity.entity_id, entity.unique_id) for entity in site.entities()
    }
    assert (site.state(), site.attribute("volume_level")) == ("on", 0.2)
    assert site.take_writes() == []


@pytest.mark.parametrize(
    ("action", "entity_id", "data"),
    [
        ("lg_rs232.send_key", PLAYER, {"key": "volume_up"}),
        ("send_command", "remote.lg_display_1_remote", {"command": "ok"}),
        ("set_value", "number.lg_display_1_backlight", {"value": 2}),
    ],
)
async def test_a_monitor_that_was_taken_for_a_tv_gets_no_tv_command(
    start, action, entity_id, data
):
    site = await start(display(1, "monitor", on=False, warm_up=3), record("tv"))
    await asyncio.sleep(5)
    await site.call("turn_on")
    with fails("unsupported"):
        await site.call(action, entity_id, **data)
    await asyncio.sleep(20)
    assert site.take_writes() == ["ka 01 01"]


async def test_a_true_tv_gets_its_first_key(start):
    site = await start(display(1, "tv", on=False, warm_up=3), record("tv"))
    await asyncio.sleep(5)
    await site.call("turn_on")
    await site.act("send_key", key="ok")
    assert site.take_writes() == ["ka 01 01", "mc 01 44"]


async def test_no_key_goes_to_a_set_that_cannot_be_asked(start):
    site = await start(display(1, "monitor", refuses_reads=True), record("tv"))
    await asyncio.sleep(5)
    with fails("display_off"):
        await site.act("send_key", key="ok")
    assert site.take_writes() == []


@pytest.mark.parametrize("options", [None, {"profile": "hologram"}])
async def test_a_profile_of_a_later_release_is_detected_again(
    hass_storage, start, options
):
    later = record("hologram", detection_version=99, quirks=["of_the_future"], new=1)
    site = await start(display(), later, options)
    await until(lambda: site.attribute("source") == "HDMI 1")
    await asyncio.sleep(10)
    assert stored_profile(hass_storage, site) == "signage"


async def test_the_record_of_a_deleted_display_goes(hass, hass_storage, build):
    site = await build(display(1), display(2), settle=60)
    kept, deleted = site.subentry_id(1), site.subentry_id(2)
    key = f"lg_rs232.{site.entry.entry_id}"
    assert hass_storage[key]["data"].keys() == {kept, deleted}
    hass.config_entries.async_remove_subentry(site.entry, deleted)
    await hass.async_block_till_done()
    assert hass_storage[key]["data"].keys() == {kept}


async def test_a_true_tv_gets_its_first_channel(start):
    site = await start(display(1, "tv", on=False, warm_up=3), record("tv"))
    await asyncio.sleep(5)
    await site.call("turn_on")
    await site.call("media_next_track")
    assert site.take_writes() == ["ka 01 01", "mc 01 00"]
