"""The wall card, with its layout editor and a panel's details."""

import re

from playwright.async_api import expect

from tests.site import player, until

from ..conftest import button
from .shop import ATRIUM, CUT_OFF, MADE_UP_SITE, PHONE

AREAS = "all => all.map(picture => picture.style.gridArea)"


async def controls_all_panels(shop):
    wall, chain = shop.wall, shop.chain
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


async def select(wall, *set_ids):
    for set_id in set_ids:
        await button(wall, f"Atrium {set_id}").tap()


async def a_layout_is_made_on_a_phone(shop):
    page, wall, chain = shop.page, shop.atrium, shop.gateway.chain
    pictures, status = wall.locator(".picture"), wall.get_by_role("status")

    def tiled():
        return [n for n in range(1, 10) if chain[n].tiled]

    await page.set_viewport_size(PHONE)
    await wall.get_by_role("combobox", name="Layout").select_option("One picture")
    await expect(pictures).to_have_count(1)
    await expect(wall.locator(".status", has_text="HDMI 1")).to_have_count(1)
    await button(wall, "Edit layout").tap()
    await select(wall, 8, 1)
    await expect(status).to_contain_text("not a rectangle")
    await expect(button(wall, "Join")).to_be_disabled()
    await button(wall, "Fill in").tap()
    await expect(status).to_have_text("Selected: 2 × 3")
    await button(wall, "Join").tap()
    await until(
        lambda: tiled() == [1, 2, 4, 5, 7, 8]
    )  # the rest of the old one is split
    assert [chain[n].values["di"] for n in tiled()] == [1, 2, 3, 4, 5, 6]

    await select(wall, 9, 3, 6)
    await button(wall, "Join").tap()
    source = wall.get_by_role("combobox", name="1 × 3 picture at Atrium 3")
    await source.select_option("HDMI 2")
    name = wall.get_by_role("textbox")
    await name.fill("One picture")
    await button(wall, "Save layout").tap()
    await expect(page.locator("ha-toast")).to_contain_text("One picture")
    await name.fill("<b>Menu</b> & news")
    await button(wall, "Save layout").tap()
    layouts = wall.get_by_role("combobox", name="Layout")
    await expect(layouts).to_have_value("<b>Menu</b> & news")
    assert await pictures.evaluate_all(AREAS) == [
        "1 / 1 / span 3 / span 2",
        "1 / 3 / span 3 / span 1",
    ]
    assert [chain[n].values["xb"] for n in range(1, 10)] == [0x90, 0x90, 0x91] * 3


async def a_picture_is_split_by_keyboard(shop):
    wall, chain, keyboard = shop.atrium, shop.gateway.chain, shop.page.keyboard
    await button(wall, "Edit layout").press("Enter")
    await expect(button(wall, "Atrium 1")).to_be_focused()
    for key in ("ArrowDown", "ArrowRight", "ArrowRight", "Space"):
        await keyboard.press(key)
    await expect(wall.get_by_role("button", name="Atrium", pressed=True)).to_have_count(
        1
    )
    await button(wall, "Split").press("Enter")
    await until(lambda: not any(chain[n].tiled for n in (3, 6, 9)))
    await expect(wall.locator(".picture")).to_have_count(1)
    await expect(button(wall, "Split")).to_be_focused()
    await button(wall, "Done").press("Enter")
    await expect(button(wall, "Edit layout")).to_be_focused()


async def details_adjust_back_up_and_restore_one_panel(shop):
    wall, chain = shop.atrium, shop.gateway.chain
    details, values = wall.get_by_role("region", name="Atrium 5"), chain[5].values
    await button(wall, "Atrium 5").press("Enter")
    facts = ["On · HDMI 1", "5", re.compile(r"37\s°C"), "None yet"]
    await expect(details.get_by_role("definition")).to_have_text(facts)
    await expect(button(details, "Restore")).to_be_disabled()
    red = details.get_by_role("slider", name="Red gain")
    await expect(red).to_have_attribute("max", "254")
    await expect(details.get_by_role("slider")).to_have_count(7)
    assert shop.api.state("number.atrium_5_red_gain") is None
    await red.fill("200")
    await button(details, "Increase Red gain").click(click_count=3)
    await details.get_by_role("slider", name="Backlight").fill("40")
    await until(lambda: (values["jm"], values["mg"]) == (203, 40))
    assert chain[4].values["jm"] != 203

    await button(details, "Back up").click()
    await expect(details.get_by_role("definition").last).to_contain_text(
        re.compile(r"\d:\d\d")
    )
    await red.fill("10")
    await until(lambda: values["jm"] == 10)
    for answer in ("Cancel", "Restore"):
        await button(details, "Restore").click()
        await expect(details.get_by_role("alert")).to_contain_text("Atrium 5")
        assert values["jm"] == 10
        await button(details, answer).click()
    await expect(red).to_have_value("203")
    assert values["jm"] == 203

    await button(details, "Identify").click()
    await expect(wall.locator("[aria-current]")).to_have_accessible_name("Atrium 5")
    await until(lambda: "kd 05 01" in chain.writes)
    await shop.page.keyboard.press("Escape")
    await expect(button(wall, "Atrium 5")).to_be_focused()
    backlight = wall.get_by_role("slider", name="Backlight")
    await expect(backlight).to_have_attribute("aria-valuetext", "40–70")


async def identify_marks_the_blinking_panel(shop):
    await button(shop.wall, "Identify").click()
    for name in ("LG display 1", "LG display 2"):
        await expect(shop.wall.locator("[aria-current]")).to_have_accessible_name(name)
    assert "kd 01 01" in shop.chain.writes


async def a_dead_gateway_leaves_the_grid_and_one_alert(shop):
    """The gateway has been cut some checks ago, because an alert takes its time."""
    wall = shop.atrium
    await shop.page.goto("/")
    assert shop.api.state(ATRIUM) == "unavailable"
    await expect(wall.locator(".panel", has_text="No connection")).to_have_count(9)
    await expect(wall.locator(".alert")).to_have_count(1)
    await expect(button(wall, "Edit layout")).to_be_disabled()
    attention = shop.page.locator("lg-rs232-attention")
    await expect(attention.locator("button", has_text="Atrium")).to_have_count(1)


async def largest_wall_fits_a_phone_and_redraws_one_panel(shop):
    page, site = shop.page, {"displays": 225, "columns": 15, "card": "lg-rs232-wall"}
    await page.set_viewport_size(PHONE)
    await page.evaluate(MADE_UP_SITE, site)
    wall = page.locator("#made-up")
    last = button(wall, "Panel 225")
    await expect(last).to_be_in_viewport(ratio=1)
    await expect(last).to_have_accessible_description(re.compile("No signal · On"))
    await expect(last.locator("ha-icon")).to_be_visible()
    assert (await button(wall, "Panel 2").inner_text()).split() == ["2"]
    assert (await button(wall, "Panel 3").inner_text()).split() == ["3", "H1"]
    silent = re.compile("Not responding")
    await expect(button(wall, "Panel 224")).to_have_accessible_description(silent)
    assert await wall.locator(".face span").evaluate_all(CUT_OFF) == []
    await button(wall, "Panel 1").press("ArrowDown")
    await expect(button(wall, "Panel 16")).to_be_focused()
    await page.keyboard.press("Tab")
    await expect(button(wall, "Panel 225 has no signal")).to_be_focused()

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


async def details_cope_with_an_old_backup_and_a_failed_read(shop):
    """Home Assistant does not know the made-up panel, so reading its settings fails."""
    site = {"displays": 4, "columns": 2, "card": "lg-rs232-wall"}
    await shop.page.evaluate(MADE_UP_SITE, site)
    wall = shop.page.locator("#made-up")
    await button(wall, "Panel 1").click()
    await expect(wall.get_by_role("definition").last).to_have_text("Date unknown")
    await expect(button(wall, "Restore")).to_be_enabled()
    await expect(wall.get_by_role("alert")).not_to_be_empty()
    await expect(button(wall, "Try again")).to_be_visible()


async def entities_can_be_renamed_and_disabled(shop):
    wall, api = shop.wall, shop.api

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
