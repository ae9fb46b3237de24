"""Adding, reconfiguring and removing displays."""

import asyncio

import pytest

from homeassistant.helpers import device_registry as dr
from tests.site import MAC, display, hub_entry, player

from .driver import add_display, open_display, reconfigure_display


def titles(entry):
    return [subentry.title for subentry in entry.subentries.values()]


def identities(site):
    return {(entity.entity_id, entity.id) for entity in site.entities()}


async def test_add_on_the_hubs_own_connection(hass, build):
    site = await build(via="gateway")
    before = identities(site)
    site.chain.displays[2] = display(2, "tv")

    flow = await add_display(hass, site.entry)
    assert flow.shown()["set_ids"] == "2"
    await flow.submit(name=" Lobby ")
    await asyncio.sleep(10)

    assert site.state("media_player.lobby") == "on"
    assert before < identities(site)
    assert site.port.connections == 2  # before and after the reload
    assert site.chain.writes == []


async def test_add_several_passes_over_those_it_has(hass, build):
    site = await build()
    site.chain.displays |= {n: display(n) for n in (2, 3, 5)}
    flow = await add_display(hass, site.entry)
    await flow.submit(set_ids="1-6", name="Wall")
    await flow.choose("add_found")
    await asyncio.sleep(10)

    assert titles(site.entry) == ["LG display 1", "Wall 2", "Wall 3", "Wall 5"]
    assert {site.state(f"media_player.wall_{n}") for n in (2, 3, 5)} == {"on"}


async def test_add_to_a_hub_that_is_not_loaded(hass, plug):
    entry = hub_entry((await plug(display(1), display(2))).device, [1])
    entry.add_to_hass(hass)
    await (await add_display(hass, entry)).submit(set_ids="2")
    assert titles(entry) == ["LG display 1", "LG display 2"]


@pytest.mark.parametrize(
    ("typed", "errors"),
    [
        ({"set_ids": "1"}, {"set_ids": "set_id_in_use"}),
        (
            {"set_ids": "x", "wake_on_lan": {"mac": "12"}},
            {"set_ids": "set_id_invalid", "base": "bad_mac"},
        ),
        (
            {"set_ids": "2-3", "wake_on_lan": {"mac": MAC}},
            {"set_ids": "mac_for_several"},
        ),
        (
            {"set_ids": "2", "wake_on_lan": {"wake_address": "a b"}},
            {"base": "bad_host"},
        ),
        (
            {"set_ids": "2", "wake_on_lan": {"wake_address": "127.0.0.2555"}},
            {"base": "bad_host"},
        ),
        (
            {"set_ids": "2", "workarounds": {"assumed_state": True}},
            {"profile": "profile_needed"},
        ),
    ],
)
async def test_add_errors(hass, build, typed, errors):
    site = await build(settle=1)
    flow = await (await add_display(hass, site.entry)).submit(**typed)
    assert flow["errors"] == errors
    assert flow.shown()["set_ids"] == typed["set_ids"]


async def test_new_name_and_set_id_keep_the_entities(hass, build):
    site = await build()
    before = identities(site)
    site.chain.displays = {7: display(7)}
    site[7].values["kf"] = 61

    await reconfigure_display(site, name="Foyer", set_id=7)

    assert identities(site) == before
    assert site.attribute("friendly_name") == "Foyer"
    assert site.attribute("volume_level") == 0.61


async def test_new_set_id_with_another_kind_of_display(build):
    site = await build()
    site.chain.displays = {2: display(2, "flatron")}
    await reconfigure_display(site, set_id=2)
    await asyncio.sleep(30)
    assert site.attribute("source") == "DVI"


async def test_set_id_of_another_display_is_refused(build):
    site = await build(display(1), display(2))
    flow = await reconfigure_display(site, set_id=2, name="Kept")
    assert flow["errors"] == {"set_id": "set_id_in_use"}
    assert flow.shown()["name"] == "Kept"


async def test_a_guess_shows_as_one_and_can_be_corrected(build):
    site = await build(display(1, "plasma_monitor"))
    flow = await open_display(site)
    assert flow["description_placeholders"]["profile"] == "Plasma monitor (best guess)"

    await reconfigure_display(site, profile="tv_2004")
    assert site.attribute("source") == "Component 2"
    flow = await open_display(site)
    assert flow["description_placeholders"]["profile"] == "TV of 2004"


async def test_reconfigure_while_the_hub_is_not_loaded(hass, build):
    site = await build(options={"profile": "tv"}, settle=1)
    await hass.config_entries.async_unload(site.entry.entry_id)
    flow = await reconfigure_display(site, name=" ")
    assert flow["reason"] == "reconfigure_successful"
    assert titles(site.entry) == ["LG display 1"]


async def test_reversed_mute(build):
    site = await build(display(1, "tv"))
    await reconfigure_display(site, workarounds={"reversed_mute": True})
    assert site.attribute("is_volume_muted") is True
    await site.call("volume_mute", is_volume_muted=False)
    assert site.take_writes() == ["ke 01 00"]


@pytest.mark.parametrize(
    "typed",
    ["02-00-00-00-00-01", " 0200.0000.0001 ", "2:0:0:0:0:1", "MAC: 0x020000000001"],
)
async def test_mac_address_is_set_and_cleared(build, typed):
    site = await build(settle=1)
    address = {"wake_address": "127.0.0.1"}
    await reconfigure_display(site, wake_on_lan={"mac": typed, **address})
    assert (await open_display(site)).shown()["wake_on_lan"] == {"mac": MAC, **address}
    await reconfigure_display(site, wake_on_lan=address)
    assert (await open_display(site)).shown()["wake_on_lan"] == address
    await reconfigure_display(site, wake_on_lan={})
    assert (await open_display(site)).shown()["wake_on_lan"] == {}


async def test_rename_hide_and_add_sources(build):
    site = await build()
    sources = {
        "renamed_sources": [{"source": "HDMI 1", "name": "Apple TV"}],
        "hidden_sources": ["RGB", "Component"],
        "added_sources": [{"name": "Player", "code": "a1"}],
    }
    await reconfigure_display(site, sources=sources)

    names = ["Apple TV", "HDMI 2", "DisplayPort", "DVI-D", "Player"]
    assert site.attribute("source_list") == names
    assert site.attribute("source") == "Apple TV"
    for name in ("player", "RGB", "HDMI 1"):
        await site.call("select_source", source=name)
    assert site.take_writes() == ["xb 01 a1", "xb 01 60", "xb 01 90"]

    await reconfigure_display(site, name="Other")
    assert (await open_display(site)).shown()["sources"] == sources


@pytest.mark.parametrize(
    ("field", "row", "error"),
    [
        ("renamed_sources", {"source": "RGB", "name": "hdmi1"}, "source_name_repeated"),
        ("renamed_sources", {"source": "RGB", "name": " "}, "source_name_missing"),
        ("added_sources", {"name": "A", "code": "ff"}, "bad_source_code"),
        ("added_sources", {"name": "A", "code": "90\rka 01 00"}, "bad_source_code"),
    ],
)
async def test_bad_source_edits(build, field, row, error):
    site = await build(settle=2)
    flow = await reconfigure_display(site, sources={field: [row]})
    assert flow["errors"] == {"base": error}
    assert flow.shown()["sources"][field] == [row]


async def test_remove_one_display(hass, build, hass_storage):
    site = await build(display(1), display(2), display(3))
    kept = {pair for pair in identities(site) if "display_2" not in pair[0]}

    await site.reload()
    subentry_id = site.subentry_id(2)
    assert subentry_id in str(hass_storage[f"lg_rs232.{site.entry.entry_id}"])

    hass.config_entries.async_remove_subentry(site.entry, subentry_id)
    await asyncio.sleep(5)
    site.chain.log.clear()
    await asyncio.sleep(5)

    assert identities(site) == kept
    assert site.state(player(2)) is None
    assert subentry_id not in str(hass_storage[f"lg_rs232.{site.entry.entry_id}"])
    assert {request[3:5] for request in site.chain.requests} == {"01", "03"}
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), site.entry.entry_id)
    assert {d.name for d in devices} == {"LG line", "LG display 1", "LG display 3"}
