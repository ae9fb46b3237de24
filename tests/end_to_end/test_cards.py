"""The cards in Chromium, on the demo's displays and the oldest Home Assistant.

Starting all that is slow, so the checks are subtests of one test, and share one page.
"""

import asyncio
from contextlib import asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
import re
import sys

from playwright.async_api import Page, expect

from devtools import demo_site
from devtools.browser import CHROMIUM, chromium, open_page
from devtools.client import Client
from devtools.instance import Instance
from simulator import Chain
from tests.site import player, until

from .conftest import button, complaints, require

MADE_UP_SITE = (Path(__file__).parent / "made_up_site.js").read_text()
OK, UP, DOWN = 0x44, 0x40, 0x41
TV = 6
DESKTOP, PHONE = {"width": 1280, "height": 720}, {"width": 375, "height": 740}
CHOOSE_LANGUAGE = """(app, detail) =>
    app.dispatchEvent(new CustomEvent("hass-language-select", { detail }))"""
CUT_OFF = """all => all
    .filter((each) => each.scrollWidth > each.clientWidth)
    .map((each) => each.textContent)"""


@dataclass
class Shop:
    page: Page
    api: Client
    chain: Chain

    def remote(self, set_id):
        return self.page.locator("lg-rs232-remote", has_text=f"LG display {set_id}")


async def remote_has_the_profiles_keys(shop):
    remote, tv = shop.remote(TV), shop.chain[TV]
    await button(remote, "OK").click()
    await button(remote, "Up").tap()
    await button(remote, "Down").press("Space")
    await expect(button(remote, "Channel up")).to_be_hidden()
    await remote.get_by_text("More keys").click()
    await button(remote, "Channel up").press("Enter")
    await until(lambda: len(tv.keys) >= 4)
    assert tv.keys == [OK, UP, DOWN, 0x00]

    for set_id in (5, TV):
        keys = shop.remote(set_id).locator("[data-key]")
        shown = await keys.evaluate_all("all => all.map(key => key.dataset.key)")
        offered = set(shop.api.attribute(player(set_id), "keys"))
        assert sorted(shown) == sorted(offered - {"power", "power_on", "power_off"})


async def other_changes_leave_the_dashboard_alone(shop):
    remote = await shop.remote(TV).element_handle()
    await shop.api.send("config/area_registry/create", name="Garden")
    await asyncio.sleep(1.5)  # the frontend delays both the registry and the redraw
    assert await remote.evaluate("card => card.isConnected")


async def remote_sets_sound_and_source(shop):
    remote, values = shop.remote(TV), shop.chain[TV].values
    await button(remote, "Volume up").click()
    await expect(remote.get_by_role("status", name="Volume")).to_have_text("21")
    await button(remote, "Mute").click()
    await expect(button(remote, "Mute")).to_have_attribute("aria-pressed", "true")
    await remote.get_by_role("combobox", name="Source").select_option("HDMI 2")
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
    await key.scroll_into_view_if_needed()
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


async def remote_shows_off_and_starting_up(shop):
    remote, tv = shop.remote(TV), shop.chain[TV]
    status = remote.locator("header .secondary")
    await button(remote, "Power").click()
    await expect(status).to_have_text("Off")
    await expect(button(remote, "OK")).to_be_disabled()
    tv.faults.warm_up = 3
    await button(remote, "Power").click()
    await expect(status).to_have_text("Starting up…")
    await expect(button(remote, "OK")).to_be_enabled()
    assert tv.on


async def wall_controls_all_panels(shop):
    wall, chain = shop.page.locator("lg-rs232-wall"), shop.chain
    picture, panel = wall.locator(".picture"), button(wall, "LG display 4")
    await expect(picture).to_have_css("grid-area", "1 / 1 / span 2 / span 2")
    await wall.get_by_role("combobox", name="Layout").select_option("Menu boards")
    await expect(picture).to_have_css("grid-area", "1 / 1 / span 1 / span 2")
    await expect(panel).to_contain_text(re.compile(r"HDMI 2\s.*On · 37\s°C", re.DOTALL))
    assert [chain[n].tiled for n in (1, 2, 3, 4)] == [True, True, False, False]

    await wall.get_by_role("slider", name="Backlight").fill("35")
    await until(lambda: all(chain[n].values["mg"] == 35 for n in (1, 2, 3, 4)))
    await button(wall, "Power").click()
    await expect(panel).to_contain_text("Off")
    await until(lambda: [chain[n].on for n in range(1, 6)] == [False] * 4 + [True])
    await expect(wall.get_by_role("combobox", name="Layout")).to_be_disabled()
    await expect(button(wall, "Identify")).to_be_disabled()
    await button(wall, "Power").click()
    await expect(panel).to_contain_text("HDMI 2")

    await button(wall, "LG display 2").press("ArrowDown")
    await shop.page.keyboard.press("Enter")
    dialog = shop.page.locator("ha-more-info-dialog")
    await expect(dialog.get_by_text("LG display 4").first).to_be_visible()
    await shop.page.keyboard.press("Escape")
    await button(wall, "Identify").click()
    await until(lambda: "kd 01 01" in chain.writes)


async def names_stay_text_and_problems_come_first(shop):
    name, api = "<img src=x> & <b>Bar</b>", shop.api
    attention = shop.page.locator("lg-rs232-attention")
    await expect(attention).to_contain_text("Nothing needs attention")
    for set_id in (1, 7):
        entry = await api.send("config/entity_registry/get", entity_id=player(set_id))
        device = {"device_id": entry["device_id"], "name_by_user": name}
        await api.send("config/device_registry/update", **device)
    shop.chain[1].readings["sv 02"] = "00"
    signal = "binary_sensor.lg_display_1_signal"
    await api.call("homeassistant.update_entity", entity_id=signal)
    await expect(button(attention, f"{name} No signal")).to_be_visible()
    await expect(button(shop.page.locator("lg-rs232-wall"), name)).to_be_visible()
    await expect(shop.page.locator("lg-rs232-remote", has_text=name)).to_be_visible()
    assert await shop.page.locator("img[src=x]").count() == 0


async def opening_hours_and_their_repair_are_shown(shop):
    page = shop.page
    await expect(page.locator("hui-calendar-card")).to_contain_text("09:00 - 18:00")
    await shop.api.send("schedule/delete", schedule_id="opening_hours")
    repairs = page.locator("lg-rs232-attention").get_by_role("link")
    await expect(repairs.first).to_contain_text("opening hours")


async def largest_wall_fits_a_phone_and_redraws_one_panel(shop):
    page, site = shop.page, {"displays": 225, "columns": 15, "card": "lg-rs232-wall"}
    await page.set_viewport_size(PHONE)
    await page.evaluate(MADE_UP_SITE, site)
    wall = page.locator("#made-up")
    last = button(wall, "Panel 225")
    await expect(last).to_be_in_viewport(ratio=1)
    await expect(last).to_have_accessible_description(re.compile("No signal · On"))
    await expect(last.locator("ha-icon")).to_be_visible()
    assert (await button(wall, "Panel 2").inner_text()).split() == ["H1", "36°"]
    assert await wall.locator(".panel span").evaluate_all(CUT_OFF) == []
    await button(wall, "Panel 1").press("ArrowDown")
    await expect(button(wall, "Panel 16")).to_be_focused()
    await page.keyboard.press("Tab")
    await expect(button(wall, "Panel 225 No signal")).to_be_focused()

    redrawn = await wall.evaluate("""async card => {
        const { hass } = card, drawn = [];
        const formatEntityState = (state) => (drawn.push(state.entity_id), state.state);
        card.hass = { ...hass, formatEntityState };
        await card.updateComplete;
        drawn.length = 0;
        const off = { ...hass.states["media_player.panel_40"], state: "off" };
        card.hass = { ...card.hass, states: { ...hass.states, [off.entity_id]: off } };
        await card.updateComplete;
        return drawn.filter((id) => id.startsWith("media_player.panel"));
    }""")
    assert redrawn == ["media_player.panel_40"]
    await expect(button(wall, "Panel 40").locator("ha-icon")).to_be_visible()
    await wall.evaluate("card => card.remove()")
    await page.set_viewport_size(DESKTOP)


async def dashboard_suits_any_number_of_displays(shop):
    async def cards(**site):
        """Return the types of card on the first page, and the number of remotes."""
        views = (await shop.page.evaluate(MADE_UP_SITE, site))["views"]
        sections = views[0].get("sections", [views[0]])
        types = [card["type"] for section in sections for card in section["cards"]]
        shown = [each.removeprefix("custom:lg-rs232-") for each in types]
        remotes = str(views[1:]).count("custom:lg-rs232-remote")
        return [each for each in shown if each != "heading"], remotes

    few = (await shop.page.evaluate(MADE_UP_SITE, {"displays": 2}))["views"][0]
    headings = [section["cards"][0].get("heading") for section in few["sections"]]
    assert headings[1:3] == ["Display", "Display"]
    assert await cards(displays=0) == (["empty-state"], 0)
    assert await cards(displays=1) == (["attention", "remote", "tile"], 1)
    assert await cards(displays=225) == (["attention", *["tile"] * (12 + 1 + 6)], 225)
    assert await cards(displays=225, columns=15) == (["attention", "wall"], 225)


async def no_language_is_cut_off_on_a_phone(shop):
    page = shop.page
    labels = page.locator(".controls span, .controls select, .identify, [data-key]")
    await page.set_viewport_size(PHONE)
    await shop.remote(TV).locator("details").evaluate("keys => keys.open = true")
    for language, identify in (
        ("de", "Identifizieren"),
        ("fr", "Identifier"),
        ("es", "Identificar"),
        ("it", "Identifica"),
        ("nl", "Identificeren"),
        ("en-GB", "Identify"),
    ):
        await page.locator("home-assistant").evaluate(CHOOSE_LANGUAGE, language)
        await expect(button(page, identify)).to_be_visible()
        assert await labels.evaluate_all(CUT_OFF) == []
    await page.set_viewport_size(DESKTOP)


async def each_display_has_a_page(shop):
    page = shop.page
    await page.get_by_role("button", name="Shop floor").click()
    await expect(page.locator("lg-rs232-wall")).to_be_hidden()
    long_name = page.locator("hui-tile-card").get_by_text("<b>Bar</b>")
    assert (await long_name.bounding_box())["width"] > 150
    await page.locator("hui-tile-card", has_text="LG display 3").click()
    await button(shop.remote(3), "OK").click()
    await until(lambda: shop.chain[3].keys == [OK])
    await expect(page.locator("hui-entities-card")).to_contain_text("Backlight")
    await page.locator("ha-sidebar").get_by_text("LG displays").click()
    await expect(page.locator("lg-rs232-wall")).to_be_visible()


async def entities_can_be_renamed_and_disabled(shop):
    wall, api = shop.page.locator("lg-rs232-wall"), shop.api

    async def change(entity_id, **changes):
        await api.send("config/entity_registry/update", entity_id=entity_id, **changes)

    await change(player(2), new_entity_id="media_player.a")
    await change("sensor.lg_display_2_temperature", new_entity_id="sensor.b")
    await change("number.video_wall_backlight", new_entity_id="number.c")
    await change(player(4), disabled_by="user")
    await change("button.video_wall_identify", disabled_by="user")
    await change("binary_sensor.video_wall_problem", disabled_by="user")
    await expect(wall.get_by_role("img", name="Removed")).to_be_visible()
    await expect(button(wall, "Identify")).to_be_hidden()
    await expect(button(wall, "LG display 2")).to_contain_text("37 °C")
    await expect(wall.locator(".panel").first).to_contain_text("No signal")
    await wall.get_by_role("slider", name="Backlight").fill("45")
    await until(lambda: shop.chain[2].values["mg"] == 45)


async def wrong_entities_get_a_message_and_an_editor(shop):
    page = shop.page
    cards = [
        {"type": "custom:lg-rs232-remote", "entity": "media_player.gone"},
        {"type": "custom:lg-rs232-remote", "entity": demo_site.WALL},
        {"type": "custom:lg-rs232-wall"},
    ]
    config = {"views": [{"type": "sections", "sections": [{"cards": cards}]}]}
    await shop.api.send("lovelace/dashboards/create", url_path="my-own", title="Own")
    await shop.api.send("lovelace/config/save", url_path="my-own", config=config)
    await page.goto("/my-own/0?edit=1")
    await expect(page.locator("ha-card").get_by_role("alert")).to_contain_text(
        [
            "media_player.gone does not exist",
            "cannot show media_player.video_wall",
            "choose the media player of an LG video wall",
        ]
    )
    await page.locator("hui-card-edit-mode").last.click()
    await page.locator("hui-form-editor ha-entity-picker").click()
    choices = page.locator("ha-picker-combo-box ha-combo-box-item")
    await expect(choices).to_contain_text(["Video wall"])
    await expect(choices).to_have_count(1)
    await choices.click()
    editor = page.locator("hui-dialog-edit-card")
    await expect(button(editor, "LG display 3")).to_be_visible()
    await button(editor, "Save").click()


async def the_picker_offers_both_cards(shop):
    page = shop.page
    await button(page, "Add card").first.click()
    await page.get_by_role("tab", name="By card").click()
    picker = page.locator("hui-card-picker")
    await picker.locator("input").first.fill("LG")
    await expect(button(picker.locator("lg-rs232-remote"), "OK")).to_be_visible()
    await expect(picker.locator("lg-rs232-wall")).to_contain_text("Video wall")

    offered = await page.evaluate(
        """entities => {
            const { hass } = document.querySelector("home-assistant");
            return window.customCards.map((card) => [
                card.name,
                entities.filter((entity) => card.getEntitySuggestion(hass, entity)),
            ]);
        }""",
        [player(TV), demo_site.WALL, demo_site.LAYOUT],
    )
    assert offered == [
        ["LG display remote", [player(TV)]],
        ["LG video wall", [demo_site.WALL]],
    ]


CHECKS = (
    remote_has_the_profiles_keys,
    other_changes_leave_the_dashboard_alone,
    remote_sets_sound_and_source,
    held_key_stops_on_release_on_a_slow_line,
    remote_shows_off_and_starting_up,
    wall_controls_all_panels,
    names_stay_text_and_problems_come_first,
    opening_hours_and_their_repair_are_shown,
    largest_wall_fits_a_phone_and_redraws_one_panel,
    dashboard_suits_any_number_of_displays,
    no_language_is_cut_off_on_a_phone,
    each_display_has_a_page,
    entities_can_be_renamed_and_disabled,
    wrong_entities_get_a_message_and_an_editor,
    the_picker_offers_both_cards,
)


async def start_late(route):
    """Have our bundle run before Home Assistant's own, as it may on any page load."""
    await asyncio.sleep(1.5)
    await route.continue_()


async def test_cards(pty, tmp_path, subtests):
    require(CHROMIUM, "chromium")
    port = await pty(demo_site.simulated_displays())
    home = Instance(tmp_path, configuration="schedule:", python=Path(sys.executable))
    async with home, chromium() as browser:
        await home.api.add_hub(port.device, demo_site.SET_IDS)
        await demo_site.furnish(home.api)
        await demo_site.add_dashboard(home.api)
        # A new temperature redraws the dashboard, which would end a hold.
        sensors = [f"sensor.lg_display_{n}_temperature" for n in (5, 7)]
        await home.api.until(lambda: all(map(home.api.state, sensors)))
        page = await open_page(browser, home.api, has_touch=True)
        crashes = []
        page.on("pageerror", lambda error: crashes.append(error.stack or ""))
        await page.route("**/app.*.js", start_late, times=1)
        await page.goto("/")
        await expect(page.get_by_role("button", name="Identify")).to_be_visible()
        for check in CHECKS:
            with subtests.test(check.__name__):
                await check(Shop(page, home.api, port.chain))
    assert [stack for stack in crashes if "lg_rs232" in stack] == []
    assert complaints(home.log) == []
