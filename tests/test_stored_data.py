"""Samples of what a hub stores. Each has to open in every later release.

The samples of walls, backups, opening hours and blueprints are with their own tests.
"""

import asyncio

from pytest_homeassistant_custom_component.common import MockConfigEntry

from .site import MAC, Site, display

HUB_1 = {"baud_rate": 9600, "id_width": 2, "scan_interval": 2}
DISPLAY_1 = {
    "set_id": 1,
    "profile": "auto",
    "mac": MAC,
    "wake_address": "127.0.0.1:9",
    "keep_clock": False,
    "reversed_mute": False,
    "tuner": "auto",
    "renamed_sources": {"HDMI 1": "Player"},
    "hidden_sources": ["RGB", "Component", "DVI-D"],
    "added_sources": {"OPS": 0x98},
}
MEMORY_1 = {
    "detected": "signage",
    "detected_at_set_id": 1,
    "profile": "signage",
    "features": ["backlight", "hours", "source", "timers", "volume"],
    "values": {"serial_number": "904KCQWRT357", "hours": 7210},
    "source_codes": {"HDMI 1": 0xA0},
    "timetable": {
        "timers": [
            ["power_on", "daily", "08:00:00", 0xA0, 1],
            ["power_off", "daily", "18:00:00", None, 1],
        ],
        "enabled": ["power_off", "power_on"],
    },
}

# Still version 1, with the keys that have been added since.
HUB_1_NAMED = {**HUB_1, "name": "Lobby"}
DISPLAY_1_WORKAROUNDS = {
    "set_id": 1,
    "profile": "monitor",
    "assumed_state": True,
    "poll_power_only": False,
    "power_from_key_lock": False,
    "unpadded_data": True,
    "schedule": None,
    "closed_days": None,
}
MEMORY_1_ASSUMED = {
    "detected": None,
    "detected_at_set_id": None,
    "detection_version": 2,
    "quirks": ["silent_in_standby"],
    "profile": "monitor",
    "features": [],
    "values": {"source": 0xE0, "volume": 30},
    "source_codes": {},
    "timetable": None,
    "assumed_on": True,
}


async def test_version_1(hass, hass_storage, plug, half_past_five):
    port = await plug(display(on=False))
    subentry = {"subentry_id": "one", "subentry_type": "display", "unique_id": "1"}
    entry = MockConfigEntry(
        domain="lg_rs232",
        entry_id="hub",
        version=1,
        data={"device": port.device, **HUB_1},
        subentries_data=[{**subentry, "title": "LG display 1", "data": DISPLAY_1}],
    )
    hass_storage["lg_rs232.hub"] = {"version": 1, "data": {"one": MEMORY_1}}
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup("hub")
    await asyncio.sleep(5)

    site = Site(hass, port.chain, port, entry)
    assert site.attribute("source_list") == ["Player", "HDMI 2", "DisplayPort", "OPS"]
    assert site.state("sensor.lg_display_1_operating_hours") == "7210"
    assert await site.on_periods("2026-12-22 00:00", "2026-12-23 00:00") == [
        ("2026-12-22T08:00:00+01:00", "2026-12-22T18:00:00+01:00")
    ]
    unique_ids = {entity.unique_id for entity in site.entities()}
    assert {"one_display", "one_backlight", "one_hours", "hub_reply_time"} <= unique_ids


async def test_version_1_with_later_keys(hass, hass_storage, plug):
    port = await plug(display(1, "monitor", never_replies=True))
    subentry = {"subentry_id": "one", "subentry_type": "display", "unique_id": "1"}
    entry = MockConfigEntry(
        domain="lg_rs232",
        entry_id="hub",
        version=1,
        data={"device": port.device, **HUB_1_NAMED},
        subentries_data=[
            {**subentry, "title": "LG display 1", "data": DISPLAY_1_WORKAROUNDS}
        ],
    )
    hass_storage["lg_rs232.hub"] = {"version": 1, "data": {"one": MEMORY_1_ASSUMED}}
    entry.add_to_hass(hass)
    assert await hass.config_entries.async_setup("hub")
    await asyncio.sleep(5)

    site = Site(hass, port.chain, port, entry)
    assert (site.state(), site.attribute("source")) == ("on", "USB-C")
    await site.call("volume_up")
    await site.call("turn_off")
    assert site.chain.requests == ["kf 01 1f", "ka 01 0"]
