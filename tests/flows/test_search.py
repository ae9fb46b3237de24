"""What a search says, and where it leads."""

import asyncio

import pytest

from tests.site import PLAYER, display

from .driver import add_display, add_hub


async def test_a_set_id_does_not_read_as_a_count(hass, plug):
    port = await plug(display(9))
    flow = await add_hub(hass, device=port.device, set_ids="9-10")
    assert "No answer: Set ID **10**" in await flow.text()


async def test_silence_suggests_a_search_and_the_baud_rate(hass, plug):
    port = await plug(display(unplugged=True))
    text = await (await add_hub(hass, device=port.device)).text()
    for advice in ("1-25", "baud rate", "115200"):
        assert advice in text


async def test_the_suggested_baud_rate_finds_a_silent_display(hass, plug):
    port = await plug(display(), baud_rate=115200)
    port.chain.faults.silent_at_other_baud_rates = True
    flow = await add_hub(hass, device=port.device)
    assert "try **115200**" in await flow.text()
    await flow.choose("change")
    await flow.submit(device=port.device, advanced={"baud_rate": "115200"})
    assert flow["type"] == "create_entry"


@pytest.mark.parametrize(("wire", "decimal"), [("0c", 12), ("00", 0)])
async def test_an_answer_with_another_set_id(hass, plug, wire, decimal):
    port = await plug(display(2, answers_as=decimal))
    flow = await add_hub(hass, device=port.device, set_ids="2")
    assert port.chain.log[0].reply == f"a {wire} OK01x"
    assert f"a display answered as Set ID **{decimal}**" in await flow.text()
    assert "no_replies" in flow["menu_options"]


async def test_another_set_id_on_a_running_hub_is_not_remembered(hass, build):
    site = await build(settle=2)
    site.chain.displays[2] = display(2, answers_as=12)
    flow = await (await add_display(hass, site.entry)).submit(set_ids="2")
    assert "Set ID **12**" in await flow.text()
    del site.chain.displays[2]
    await flow.choose("search")
    assert flow["step_id"] == "silence"


async def test_silence_leads_to_a_display_that_reports_nothing(hass, plug):
    port = await plug(display(1, "tv", never_replies=True))
    flow = await add_hub(hass, device=port.device)
    await flow.choose("no_replies")
    await flow.submit(profile="tv")
    await asyncio.sleep(3)

    target = {"entity_id": PLAYER}
    await hass.services.async_call("media_player", "turn_off", target, blocking=True)
    await asyncio.sleep(1)
    assert not port.chain[1].on
    assert hass.states.get(PLAYER).attributes["assumed_state"]


async def test_a_display_that_reports_nothing_is_not_searched_for(hass, build):
    site = await build(settle=2)
    flow = await add_display(hass, site.entry)
    await flow.submit(set_ids="2", profile="tv", workarounds={"assumed_state": True})
    assert flow["data"]["assumed_state"]
    assert "ka 02 ff" not in site.chain.requests


@pytest.mark.parametrize(
    ("reply", "quoted"),
    [
        (b"\xff\xfb\x01\r\nUnknown command\r\n", "Unknown command"),
        (b"\x1b[1m`[x](y)` <b>ERR\r\n", "'[x](y)' <b>ERR"),
    ],
)
async def test_readable_text_is_quoted(hass, plug, reply, quoted):
    port = await plug(display(), via="gateway")
    port.chain.faults.text_reply = reply
    flow = await add_hub(hass, device=port.device)
    assert flow["step_id"] == "text"
    assert flow["description_placeholders"]["text"] == quoted
