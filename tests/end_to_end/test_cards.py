"""The cards in Chromium, on the demo's displays and the oldest Home Assistant.

Starting all that is slow, so the checks are subtests of one test, and share one page.
"""

import asyncio
from datetime import UTC, datetime
from pathlib import Path
import re
import sys

from playwright.async_api import expect

from devtools import demo_site
from devtools.browser import CHROMIUM, chromium, open_page
from devtools.instance import Instance

from .card_checks import dashboard, remote, wall
from .card_checks.shop import DESKTOP, Shop
from .conftest import button, complaints, require


async def the_gateway_dies(shop):
    """Its alert takes 45 s, so other checks run in the meantime."""
    attention = shop.page.locator("lg-rs232-attention")
    await expect(attention).to_contain_text("Nothing needs attention")
    shop.gateway.cut()


async def a_panel_loses_its_signal(shop):
    """Its alert takes 20 s, and moves the cards down, which would end a held key."""
    shop.chain[1].readings["sv 02"] = "00"
    signal = "binary_sensor.lg_display_1_signal"
    await shop.api.call("homeassistant.update_entity", entity_id=signal)


CHECKS = (
    wall.controls_all_panels,
    wall.a_layout_is_made_on_a_phone,
    wall.a_picture_is_split_by_keyboard,
    wall.details_adjust_back_up_and_restore_one_panel,
    the_gateway_dies,
    remote.sets_sound_and_source,
    remote.held_key_stops_on_release_on_a_slow_line,
    a_panel_loses_its_signal,
    remote.has_the_profiles_keys,
    dashboard.other_changes_leave_the_dashboard_alone,
    remote.a_source_turns_the_display_on,
    wall.largest_wall_fits_a_phone_and_redraws_one_panel,
    wall.details_cope_with_an_old_backup_and_a_failed_read,
    dashboard.no_language_is_cut_off_on_a_phone,
    dashboard.suits_any_number_of_displays,
    dashboard.opening_hours_read_as_sentences,
    dashboard.other_users_see_only_what_they_may_use,
    wall.identify_marks_the_blinking_panel,
    dashboard.names_stay_text_and_problems_come_first,
    dashboard.each_display_has_a_page,
    dashboard.opening_hours_can_be_edited_and_raise_a_repair,
    wall.entities_can_be_renamed_and_disabled,
    remote.the_editor_chooses_sections_and_favorites,
    dashboard.wrong_entities_get_a_message_and_an_editor,
    dashboard.the_picker_offers_both_cards,
    wall.a_dead_gateway_leaves_the_grid_and_one_alert,
)


async def start_late(route):
    """Have our bundle run before Home Assistant's own, as it may on any page load."""
    await asyncio.sleep(1.5)
    await route.continue_()


def zone_at_noon():
    """Return a time zone in which the shop neither opens nor closes during the test."""
    return f"Etc/GMT{datetime.now(UTC).hour - 12:+d}"


async def test_cards(pty, tmp_path, subtests):
    require(CHROMIUM, "chromium")
    port = await pty(demo_site.simulated_displays())
    home = Instance(tmp_path, configuration="schedule:", python=Path(sys.executable))
    async with demo_site.wall_gateway(9) as gateway, home, chromium() as browser:
        await home.api.send("config/core/update", time_zone=zone_at_noon())
        await home.api.add_hub(port.device, demo_site.SET_IDS)
        await demo_site.furnish(home.api)
        await demo_site.add_square_wall(home.api, gateway, "Atrium")
        await demo_site.add_dashboard(home.api)
        # A new temperature redraws the dashboard, which would end a hold.
        sensors = [f"sensor.lg_display_{n}_temperature" for n in (5, 7)]
        await home.api.until(lambda: all(map(home.api.state, sensors)))
        page = await open_page(browser, home.api, has_touch=True)
        crashes = []
        page.on("pageerror", lambda error: crashes.append(error.stack or ""))
        await page.route("**/app.*.js", start_late, times=1)
        await page.goto("/")
        await expect(button(page, "Identify").first).to_be_visible()
        for check in CHECKS:
            with subtests.test(check.__name__):
                await check(Shop(page, home.api, port.chain, gateway))
            await page.evaluate("document.getElementById('made-up')?.remove()")
            await page.set_viewport_size(DESKTOP)
    assert [stack for stack in crashes if "lg_rs232" in stack] == []
    provoked = re.compile(r" is down|media_player\.panel_1 ")
    assert [each for each in complaints(home.log) if not provoked.search(each)] == []
