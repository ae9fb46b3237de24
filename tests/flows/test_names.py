"""What hubs and displays are called."""

import asyncio

from homeassistant.helpers import device_registry as dr
from tests.site import DOMAIN, display, hub_entry

from .driver import add_display, add_hub, open_display, reconfigure_display


def titles(entry):
    return [subentry.title for subentry in entry.subentries.values()]


async def test_all_displays_of_a_hub_share_its_name(hass, plug):
    port = await plug(display(1), display(2), display(3))
    flow = await add_hub(hass, device=port.device, set_ids="1-2", name=" Lobby ")
    await (await add_display(hass, flow["result"])).submit(set_ids="3")
    await asyncio.sleep(3)
    assert flow["title"] == "Lobby"
    assert titles(flow["result"]) == ["Lobby 1", "Lobby 2", "Lobby 3"]
    assert hass.states.get("media_player.lobby_3").state == "on"


async def test_a_lone_display_takes_the_name_as_it_is(hass, plug):
    port = await plug(display(4), via="gateway")
    typed = {"host": port.device, "set_ids": "4", "name": "Bar TV"}
    flow = await add_hub(hass, "network", **typed)
    assert titles(flow["result"]) == ["Bar TV"]


async def test_a_later_hub_has_no_address_in_its_entity_ids(hass, plug):
    hub_entry("/dev/none", [1], title="LG hub 2").add_to_hass(hass)
    port = await plug(display(1), display(2), via="gateway")
    flow = await add_hub(hass, device=port.device, set_ids="1-2")
    await asyncio.sleep(3)
    assert titles(flow["result"]) == ["LG hub 3 display 1", "LG hub 3 display 2"]
    assert not [each for each in hass.states.async_entity_ids() if "127" in each]


async def test_an_older_hub_repeats_no_name_of_another(hass, plug):
    first = hub_entry((await plug(display(1), display(7))).device, [1])
    first.add_to_hass(hass)
    hub_entry("/dev/none", [7]).add_to_hass(hass)
    await (await add_display(hass, first)).submit(set_ids="7")
    assert titles(first) == ["LG display 1", "LG hub 1 display 7"]


async def test_the_last_name_given_is_the_name(hass, build):
    site, devices = await build(settle=2), dr.async_get(hass)
    device = devices.async_get_device_by_identifier(
        (DOMAIN, site.subentry_id()), site.entry.entry_id
    )
    devices.async_update_device(device.id, name_by_user="Foyer")
    assert (await open_display(site)).shown()["name"] == "Foyer"
    await reconfigure_display(site, keep_clock=True)
    assert site.attribute("friendly_name") == "Foyer"

    devices.async_update_device(device.id, name_by_user="Hall")
    await reconfigure_display(site, name="Foyer")
    assert site.attribute("friendly_name") == "Foyer"
    assert (await open_display(site)).shown()["name"] == "Foyer"

    devices.async_update_device(device.id, name_by_user="Hall")
    subentry = site.entry.subentries[site.subentry_id()]
    hass.config_entries.async_update_subentry(site.entry, subentry, title="Bar")
    await hass.async_block_till_done()
    assert site.attribute("friendly_name") == "Bar"


async def test_a_lone_display_and_its_hub_are_told_apart(hass, plug):
    port = await plug(display())
    flow = await add_hub(hass, device=port.device, set_ids="1", name="Lobby TV")
    devices = dr.async_entries_for_config_entry(
        dr.async_get(hass), flow["result"].entry_id
    )
    assert {device.name for device in devices} == {"Lobby TV", "Lobby TV hub"}
