"""The remote card and its editor."""

import asyncio
from contextlib import asynccontextmanager

from playwright.async_api import expect

from tests.site import player, until

from ..conftest import button
from .shop import DOWN, OK, TV, UP

KEYS = "all => all.map(key => key.dataset.key)"


async def has_the_profiles_keys(shop):
    remote, tv = shop.remote(TV), shop.chain[TV]
    tv.actions.clear()
    await button(remote, "OK").click()
    await button(remote, "Up").tap()
    await button(remote, "Down").press("Space")
    await button(remote, "Channel up").press("Enter")
    for everyday in ("Channel down", "Pause", "Info", "Guide"):
        await expect(button(remote, everyday)).to_be_visible()
    await expect(button(remote, "7")).to_be_hidden()
    await expect(button(shop.remote(7), "Pause")).to_be_hidden()  # signage
    await remote.get_by_text("More keys").click()
    await button(remote.get_by_role("group", name="Digits"), "7").click()
    await until(lambda: len(tv.keys) >= 5)
    assert tv.keys == [OK, UP, DOWN, 0x00, 0x17]

    for set_id in (5, TV, 7):
        keys = shop.remote(set_id).locator("[data-key]")
        shown = await keys.evaluate_all(KEYS)
        offered = set(shop.api.attribute(player(set_id), "keys"))
        assert sorted(shown) == sorted(offered - {"power", "power_on", "power_off"})


async def sets_sound_and_source(shop):
    remote, values = shop.remote(TV), shop.chain[TV].values
    await button(remote, "Volume up").click()
    await expect(remote.get_by_role("status", name="Volume")).to_have_text("21")
    await button(remote, "Mute").click()
    await expect(button(remote, "Mute")).to_have_attribute("aria-pressed", "true")
    await remote.get_by_role("combobox", name="More sources").select_option("AV 1")
    await expect(remote.locator("header")).to_contain_text("AV 1")
    await button(remote.locator(".sources"), "HDMI 2").click()
    await expect(button(remote.locator(".sources"), "HDMI 2")).to_have_attribute(
        "aria-pressed", "true"
    )
    await until(lambda: (values["kf"], values["ke"], values["xb"]) == (21, 0, 0x91))


@asynccontextmanager
async def held_by_mouse(key):
    await key.hover()
    await key.page.mouse.down()
    yield
    await key.page.mouse.up()


@asynccontextmanager
async def held_by_enter(key):
    await key.focus()
    for _ in range(10):  # as a keyboard repeats
        await key.page.keyboard.down("Enter")
    yield
    await key.page.keyboard.up("Enter")


@asynccontextmanager
async def held_by_a_drifting_finger(key):
    await key.hover()  # scrolls until nothing covers the key
    box = await key.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    screen = await key.page.context.new_cdp_session(key.page)

    async def touch(event, *points):
        touches = {"type": event, "touchPoints": points}
        await screen.send("Input.dispatchTouchEvent", touches)

    await touch("touchStart", {"x": x, "y": y})
    await touch("touchMove", {"x": x, "y": y - 40})
    yield
    await touch("touchEnd")


async def held_key_stops_on_release_on_a_slow_line(shop):
    tv, chain = shop.chain[TV], shop.chain
    usual, tv.think_time = tv.think_time, 0.3

    def sent():
        return [write for write in chain.writes if write.split()[1] == "06"]

    for held, name, request in (
        (held_by_mouse, "Up", "mc 06 40"),
        (held_by_enter, "Down", "mc 06 41"),
        (held_by_a_drifting_finger, "Volume up", "kf 06"),
    ):
        chain.log.clear()
        async with held(button(shop.remote(TV), name)):
            await until(lambda: len(sent()) >= 3)
        at_release = len(sent())
        await asyncio.sleep(4 * tv.think_time)
        assert len(sent()) <= at_release + 1  # one may be on its way
        assert all(write.startswith(request) for write in sent())
    tv.think_time = usual


async def a_source_turns_the_display_on(shop):
    remote, tv = shop.remote(TV), shop.chain[TV]
    status = remote.locator("header .secondary")
    await button(remote, "Power").click()
    await expect(status).to_have_text("Off")
    await expect(button(remote, "OK")).to_be_disabled()
    tv.faults.warm_up = 3
    await button(remote.locator(".sources"), "HDMI 3").tap()
    await expect(status).to_have_text("Starting up…")
    await expect(status).to_have_text("On · HDMI 3")
    await expect(button(remote, "OK")).to_be_enabled()
    assert (tv.on, tv.values["xb"]) == (True, 0x92)


async def the_editor_chooses_sections_and_favorites(shop):
    page = shop.page
    card = {"type": "custom:lg-rs232-remote", "entity": player(TV)}
    by_hand = {"sections": ["keys", "sources"], "keys": [1, "nope"], "sources": "TV"}
    await shop.open_cards("my-remotes", card | by_hand, card | {"name": "Bar"})
    typed = page.locator("lg-rs232-remote").first
    await expect(typed.locator(".sources button")).to_have_text(["TV"])
    assert await typed.locator("[data-key]").evaluate_all(KEYS) == ["1"]

    await page.locator("hui-card-edit-mode").last.click()
    dialog = page.locator("hui-dialog-edit-card")
    editor, preview = (
        dialog.locator(f"lg-rs232-{n}") for n in ("remote-editor", "remote")
    )
    await expect(button(preview, "OK")).to_be_visible()
    await editor.get_by_text("Direction pad").click()
    await expect(button(preview, "OK")).to_be_hidden()
    await button(editor.locator("ha-selector-select").last, "Favorite keys").click()
    await page.locator("ha-picker-combo-box").get_by_text("Aspect ratio").click()
    await expect(button(preview.locator(".favorites"), "Aspect ratio")).to_be_visible()
    await button(dialog, "Save").click()
    await expect(editor).to_be_hidden()
    saved = await shop.api.send("lovelace/config", url_path="my-remotes")
    assert saved["views"][0]["sections"][0]["cards"][1] == card | {
        "name": "Bar",
        "sections": ["sources", "volume", "channels", "playback", "keys", "more_keys"],
        "keys": ["info", "guide", "aspect_ratio"],
    }
