"""Leads the page to each card and form. No step depends on the language."""

from playwright.async_api import Locator, Page

from simulator import Chain

from ..client import Client, Json
from ..demo_site import (
    DASHBOARD,
    LAYOUT,
    PANELS,
    PLAYERS,
    SAVED_LAYOUT,
    WALL,
    add_square_wall,
    wall_gateway,
)
from .camera import SETTLE_MS, Camera

TV = PLAYERS[5]
REMOTE: Json = {"type": "custom:lg-rs232-remote", "entity": TV}
WALL_CARD: Json = {"type": "custom:lg-rs232-wall", "entity": WALL}
HOLIDAYS = "calendar.united_kingdom"
FORM = "step-flow-form ha-form"
MENU = ("serial", "network", "wall")
INTEGRATION_PAGE = "/config/integrations/integration/lg_rs232"


async def _show(page: Page, api: Client, path: str, *cards: Json) -> None:
    """Open a new dashboard that has each card in a section of its own."""
    await api.send("lovelace/dashboards/create", url_path=path, title="Cards")
    sections = [{"type": "grid", "cards": [card]} for card in cards]
    config = {"views": [{"type": "sections", "sections": sections}]}
    await api.send("lovelace/config/save", url_path=path, config=config)
    await page.goto(f"/{path}")
    await page.locator("ha-card header").first.wait_for()


async def _open_dashboard(page: Page, view: str = "overview") -> None:
    await page.goto(f"/{DASHBOARD}/{view}")
    await page.locator("lg-rs232-hours a").first.wait_for()


async def _open_menu(page: Page) -> Locator:
    """Begin to add a hub, and return the choices."""
    await page.goto("/config/integrations/dashboard/add?domain=lg_rs232")
    await page.locator("dialog-box ha-button[slot=primaryAction]").click()
    choices = page.locator("step-flow-menu ha-list-item-button")
    await choices.first.wait_for()
    return choices


async def _open_form(page: Page, name: str) -> None:
    await (await _open_menu(page)).nth(MENU.index(name)).click()
    await page.locator(FORM).first.wait_for()


async def _open_options(page: Page, set_id: int) -> None:
    await page.goto(INTEGRATION_PAGE)
    row = page.locator("ha-config-sub-entry-row", has_text=f"display {set_id}")
    await row.locator("ha-icon-button[slot=end]").first.click()
    await page.locator(FORM).first.wait_for()


async def _fill(page: Page, **values: object) -> None:
    await page.locator(FORM).first.evaluate(
        """(form, values) => {
            const detail = { value: { ...form.data, ...values } };
            form.dispatchEvent(new CustomEvent("value-changed", { detail }));
            let focused = document.activeElement;
            while (focused.shadowRoot?.activeElement) {
                focused = focused.shadowRoot.activeElement;
            }
            focused.blur();
        }""",
        values,
    )
    await page.mouse.move(0, 0)


async def _unfold(page: Page) -> None:
    await page.wait_for_timeout(SETTLE_MS)
    sections = page.locator("step-flow-form ha-expansion-panel")
    await sections.evaluate_all("all => all.forEach(each => each.expanded = true)")


async def manual(camera: Camera, api: Client) -> None:
    """Take the pictures that the manual shows."""
    page = camera.page
    await api.flow("holiday", {"country": "GB"}, {})
    await api.until(lambda: api.state(HOLIDAYS))
    hours = {"schedule": "schedule.opening_hours", "closed_days": HOLIDAYS}
    await api.call("lg_rs232.copy_schedule", entity_id=PANELS, follow=True, **hours)
    await page.add_init_script("localStorage.dockedSidebar = '\"always_hidden\"'")
    await page.set_viewport_size({"width": 1200, "height": 1430})
    await _open_dashboard(page)
    await camera.take("dashboard")
    await camera.take("remote", page.locator("lg-rs232-remote", has_text="display 6"))
    await camera.take("opening-hours", page.locator("lg-rs232-hours"))
    await api.call("select.select_option", entity_id=LAYOUT, option=SAVED_LAYOUT)
    await camera.take("wall", page.locator("lg-rs232-wall"))
    await _manual_forms(camera, api)


async def _manual_forms(camera: Camera, api: Client) -> None:
    """Take the forms of the README, filled in as it says."""
    page = camera.page
    fields = page.locator(FORM).first.locator("> .root > ha-selector")
    await page.set_viewport_size({"width": 450, "height": 1200})  # a dialog fills it
    await _open_form(page, "serial")
    await _fill(page, name="Lobby TV")
    await camera.take_down_to("set-up", fields.last)

    await _open_form(page, "wall")
    await _fill(page, name="Video wall", columns=2, rows=2, displays=PANELS)
    await camera.take_down_to("add-wall", fields.last)

    await _open_options(page, 1)
    await _fill(page, keep_clock=True)
    await camera.take_down_to(
        "follow-schedule", page.locator("ha-selector-boolean").first
    )


async def cards(camera: Camera, api: Client, chain: Chain) -> None:
    """Take the dashboard, and the cards when all is well and when it is not."""
    page = camera.page
    await _open_dashboard(page)
    await camera.take_all("dashboard", 1400)
    await _open_dashboard(page, PANELS[0].replace(".", "-"))
    await camera.take_all("display-page", 1400)
    await _show(page, api, "cards-remote", REMOTE)
    await page.locator("lg-rs232-remote summary").click()
    await camera.take_all("all-keys", 2000, page.locator("lg-rs232-remote"))

    await api.call("select.select_option", entity_id=LAYOUT, option=SAVED_LAYOUT)
    await api.call("media_player.turn_off", entity_id=[TV, PANELS[3]])
    chain.displays[1].readings["dn"] = "5f"
    chain.displays[3].readings["sv 02"] = "00"
    problem = "binary_sensor.video_wall_problem"
    await api.until(lambda: len(api.attribute(problem, "problems")) == 2, within=120)
    await _open_dashboard(page)
    await camera.take_all("dashboard-problems", 1400)
    missing = REMOTE | {"entity": "media_player.gone"}
    await _show(page, api, "cards-wrong", REMOTE, missing, WALL_CARD | {"entity": TV})
    await camera.take_all("off-and-wrong-entities")


async def walls(camera: Camera, api: Client, chain: Chain) -> None:
    """Take a 3 x 3 and a 6 x 6 wall: in use, being edited, and without a connection."""
    page = camera.page
    card = page.locator("lg-rs232-wall")
    panels = card.locator("button.panel")
    for name, side in (("Atrium", 3), ("Hall", 6)):
        async with wall_gateway(side * side) as gateway:
            gateway.chain[5].readings["dn"] = "55"
            wall = await add_square_wall(api, gateway, name)
            ids = api.attribute(wall, "panels")
            left = [each for n, each in enumerate(ids) if n % side < side - 1]
            size = {"columns": side - 1, "rows": side}
            await api.call("lg_rs232.configure_wall", displays=left, **size)
            await api.call("lg_rs232.apply_settings", entity_id=ids[0], backlight=40)
            await api.call("lg_rs232.back_up_settings", entity_id=ids[4])
            await _show(page, api, f"wall-{side}", WALL_CARD | {"entity": wall})
            await card.locator(".alert").wait_for()
            await camera.take_all(f"wall-{side}", part=card)

            await panels.nth(4).click()
            await card.locator(".setting").first.wait_for()
            await camera.take_all(f"wall-{side}-details", 1400, card)
            await panels.nth(4).click()
            await card.locator("#edit").click()
            await camera.take_all(f"wall-{side}-edit", part=card)
            for place in (0, side + 1):
                await panels.nth(place).click()
            await camera.take_all(f"wall-{side}-selection", part=card)
        await page.reload()
        await card.locator(".alert [icon$=lan-disconnect]").wait_for(timeout=120_000)
        await camera.take_all(f"wall-{side}-no-connection", part=card)


async def editors(camera: Camera, api: Client, chain: Chain) -> None:
    """Take each card's editor, and the choice of a new dashboard."""
    page = camera.page
    await _show(page, api, "cards-editors", REMOTE, WALL_CARD)
    for position, name in enumerate(("remote", "wall")):
        await page.goto("/cards-editors/0?edit=1")
        await page.locator("hui-card-edit-mode").nth(position).click()
        await page.locator("hui-card-element-editor ha-form").wait_for()
        await camera.take_all(f"{name}-editor")
    await page.goto("/config/lovelace/dashboards")
    await page.locator("ha-button[slot=fab]").click()
    await page.locator("dashboard-card", has_text="LG").scroll_into_view_if_needed()
    await camera.take_all("add-dashboard")


async def forms(camera: Camera, api: Client, chain: Chain) -> None:
    """Take the set-up's menu and forms, and the options of two kinds of display."""
    page = camera.page
    await _open_menu(page)
    await camera.take_all("set-up")
    for name in MENU:
        await _open_form(page, name)
        await _unfold(page)
        await camera.take_all(f"set-up-{name}", 1400)
    for set_id, name in ((1, "signage"), (6, "tv")):
        await _open_options(page, set_id)
        await _unfold(page)
        await camera.take_all(f"options-{name}", 2700)
