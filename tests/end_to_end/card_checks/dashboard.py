"""The dashboard, and what holds for every card."""

import asyncio
from datetime import UTC, datetime
import re

from playwright.async_api import expect

from devtools import demo_site
from devtools.browser import open_page
from devtools.client import Client
from tests.site import player, until

from ..conftest import button
from .shop import ATRIUM, CUT_OFF, MADE_UP_SITE, OK, PHONE, TV

CHOOSE_LANGUAGE = """(app, detail) =>
    app.dispatchEvent(new CustomEvent("hass-language-select", { detail }))"""


async def other_changes_leave_the_dashboard_alone(shop):
    remote = await shop.remote(TV).element_handle()
    await shop.api.send("config/area_registry/create", name="Garden")
    await asyncio.sleep(1.5)  # the frontend delays both the registry and the redraw
    assert await remote.evaluate("card => card.isConnected")


async def names_stay_text_and_problems_come_first(shop):
    """Display 1 lost its signal some checks ago, because an alert takes its time."""
    name, api = "<img src=x> & <b>Bar</b>", shop.api
    for set_id in (1, 7):
        entry = await api.send("config/entity_registry/get", entity_id=player(set_id))
        device = {"device_id": entry["device_id"], "name_by_user": name}
        await api.send("config/device_registry/update", **device)
    alert = f"There is no signal on {name}"
    attention = shop.page.locator("lg-rs232-attention")
    await expect(attention.get_by_role("button", name=name)).to_have_text(alert)
    await expect(shop.page.locator("lg-rs232-remote", has_text=name)).to_be_visible()
    rebuilt = shop.page.locator("hui-tile-card", has_text=name)
    await expect(rebuilt).to_be_visible()
    await shop.wall.locator(".alert").click()
    await expect(shop.wall.get_by_role("region", name=name)).to_contain_text(alert)
    await button(shop.wall, "Close").click()
    assert await shop.page.locator("img[src=x]").count() == 0


async def opening_hours_can_be_edited_and_raise_a_repair(shop):
    page = shop.page
    hours = page.locator("lg-rs232-hours")
    await expect(hours.locator(".lines")).to_have_text(
        [re.compile(r"Video wall\s+(On until (18|20)|Off until tomorrow at 08):00\.")]
    )
    await hours.get_by_role("link", name="Edit hours").click()
    await expect(page.locator("ha-schedule-form")).to_be_visible()
    await page.keyboard.press("Escape")
    await shop.api.send("schedule/delete", schedule_id="opening_hours")
    repairs = page.locator("lg-rs232-attention").get_by_role("link")
    await expect(repairs.filter(has_text="opening hours").first).to_be_visible()


async def opening_hours_read_as_sentences(shop):
    """The site is in New York, where it is still Thursday, 24 December."""
    christmas = [{"date": "2026-12-25", "name": "Christmas Day"}]
    unnamed = [{"date": "2026-12-28", "name": ""}]
    own_timers = {
        "start_time": "2026-12-24 19:00:00",
        "end_time": "2026-12-25 02:00:00",
    }
    hours = [
        ["open", {"until": "2026-12-25T03:00:00+00:00", "closed_days": christmas}],
        ["open", {"until": "2026-12-25T00:00:00-05:00"}],
        ["closed", {"until": "2026-12-25T08:00:00-05:00", "closed_days": unnamed}],
        ["closed", {"until": "2026-12-28T08:00:00-05:00"}],
        ["closed", {"until": "2027-01-04T08:00:00-05:00"}],
        ["open", {"until": None}],
        ["on", own_timers],
        ["unknown", {}],
    ]
    now = datetime(2026, 12, 25, 1, tzinfo=UTC).timestamp() * 1000
    site = {
        "displays": len(hours),
        "hours": hours,
        "card": "lg-rs232-hours",
        "now": now,
    }
    await shop.page.evaluate(MADE_UP_SITE, site)
    card = shop.page.locator("#made-up")
    sentences = await card.locator(".secondary").all_text_contents()
    assert sentences == [
        "On until 22:00. Closed tomorrow: Christmas Day.",
        "On until 00:00.",
        "Off until tomorrow at 08:00. Closed on Monday.",
        "Off until Monday at 08:00.",
        "Off until 4 January at 08:00.",
        "On around the clock.",
        "On until tomorrow at 02:00.",
        "The opening hours cannot be read.",
    ]


async def other_users_see_only_what_they_may_use(shop):
    login = {"username": "staff", "password": "staff"}
    created = await shop.api.send(
        "config/auth/create", name="Staff", group_ids=["system-users"]
    )
    user_id = created["user"]["id"]
    await shop.api.send(
        "config/auth_provider/homeassistant/create", user_id=user_id, **login
    )
    staff = Client(shop.api.url)
    await staff.log_in(**login)
    await staff.close()
    async with await open_page(shop.page.context.browser, staff) as page:
        await page.goto("/")
        hours = page.locator("lg-rs232-hours")
        await expect(hours).to_contain_text("until")
        await expect(hours.get_by_role("link")).to_have_count(0)
        wall = page.locator("lg-rs232-wall", has_text="Video wall")
        await button(wall, "LG display 3").click()
        details = wall.get_by_role("region")
        await expect(details.get_by_role("button")).to_have_text(["", "Identify"])
        await expect(details.locator("lg-rs232-picture-settings")).to_have_count(0)
        await button(details, "Close").click()
        await button(wall, "Edit layout").click()
        await wall.get_by_role("textbox").fill("By staff")
        await wall.get_by_role("textbox").press("Enter")
        await expect(wall.get_by_role("combobox", name="Layout")).to_have_value(
            "By staff"
        )


async def suits_any_number_of_displays(shop):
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
    assert headings[1:3] == ["Panel 1", "Panel 2"]
    assert await cards(displays=0) == (["empty-state"], 0)
    assert await cards(displays=1) == (["attention", "remote", "tile"], 1)
    assert await cards(displays=225) == (["attention", *["tile"] * (12 + 1 + 6)], 225)
    assert await cards(displays=225, columns=15) == (["attention", "wall"], 225)


async def no_language_is_cut_off_on_a_phone(shop):
    page = shop.page
    labels = page.locator(".labelled, .slider span, .menu select, [data-key]")
    await page.set_viewport_size(PHONE)
    for language, heading in (
        ("de", "Öffnungszeiten"),
        ("fr", "Horaires"),
        ("es", "Horario de apertura"),
        ("it", "Orari di apertura"),
        ("nl", "Openingstijden"),
        ("en-GB", "Opening hours"),
    ):
        await page.locator("home-assistant").evaluate(CHOOSE_LANGUAGE, language)
        await expect(page.locator("hui-heading-card").last).to_contain_text(heading)
        await shop.remote(TV).locator("details").evaluate("keys => keys.open = true")
        await shop.wall.locator("#edit").click()
        assert await labels.evaluate_all(CUT_OFF) == []
        await shop.wall.get_by_role("button").last.click()


async def each_display_has_a_page(shop):
    page = shop.page
    await page.get_by_role("button", name="Shop floor").click()
    await expect(shop.wall).to_be_hidden()
    long_name = page.locator("hui-tile-card").get_by_text("<b>Bar</b>")
    assert (await long_name.bounding_box())["width"] > 150
    await page.locator("hui-tile-card", has_text="LG display 3").click()
    await button(shop.remote(3), "OK").click()
    await until(lambda: shop.chain[3].keys == [OK])
    await expect(page.locator("hui-entities-card")).to_contain_text("Backlight")
    await expect(page.locator("hui-calendar-card")).to_contain_text("LG display 3")
    await page.locator("ha-sidebar").get_by_text("LG displays").click()
    await expect(shop.wall).to_be_visible()


async def wrong_entities_get_a_message_and_an_editor(shop):
    page = shop.page
    cards = [
        {"type": "custom:lg-rs232-remote", "entity": "media_player.gone"},
        {"type": "custom:lg-rs232-remote", "entity": demo_site.WALL},
        {"type": "custom:lg-rs232-wall"},
    ]
    await shop.open_cards("my-own", *cards)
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
    await expect(choices).to_have_count(2)
    await choices.filter(has_text="Video wall").click()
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
    await expect(picker.locator("lg-rs232-wall")).to_contain_text("Atrium wall")

    offered = await page.evaluate(
        """entities => {
            const { hass } = document.querySelector("home-assistant");
            return window.customCards.map((card) => [
                card.name,
                entities.filter((entity) => card.getEntitySuggestion(hass, entity)),
            ]);
        }""",
        [player(TV), ATRIUM, demo_site.LAYOUT],
    )
    assert offered == [
        ["LG display remote", [player(TV)]],
        ["LG video wall", [ATRIUM]],
    ]
