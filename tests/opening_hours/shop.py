"""A shop's helpers, changed as the UI changes them, and the passing of its days."""

import asyncio
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from pytest_homeassistant_custom_component.common import CLIENT_ID, MockConfigEntry

from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util

DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
SCHEDULE = "schedule.shop"
CLOSED = "calendar.closed"
USUAL = dict.fromkeys(DAYS[:5], (("09:00", "18:00"),))


@dataclass
class Shop:
    hass: Any
    connect: Any
    freezer: Any

    async def create(self, week=USUAL):
        await self._send("create", **_config(week))

    async def edit(self, week):
        await self._send("update", schedule_id="shop", **_config(week))

    async def delete(self):
        await self._send("delete", schedule_id="shop")

    async def _send(self, command, **data):
        auth = self.hass.auth
        user = await auth.async_create_user("Owner", group_ids=["system-admin"])
        token = await auth.async_create_refresh_token(user, CLIENT_ID)
        client = await self.connect(self.hass, auth.async_create_access_token(token))
        await client.send_json_auto_id({"type": f"schedule/{command}", **data})
        assert (await client.receive_json())["success"]
        await client.close()

    async def add_calendar(self, domain="local_calendar", title="Closed"):
        """Add `calendar.closed`, with Germany's holidays unless it is a local one."""
        settings = {
            "local_calendar": {"data": {"calendar_name": "Closed", "storage_key": "c"}},
            "holiday": {"data": {"country": "DE"}},
            "workday": {
                "options": {
                    "name": "Closed",
                    "country": "DE",
                    "excludes": ["sat", "sun", "holiday"],
                    "workdays": ["mon", "tue", "wed", "thu", "fri"],
                    "days_offset": 0,
                    "add_holidays": [],
                    "remove_holidays": [],
                    "language": "de",
                }
            },
        }
        entry = MockConfigEntry(domain=domain, title=title, **settings[domain])
        entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(entry.entry_id)
        await self.hass.async_block_till_done()
        return entry

    async def close(self, start, end, summary="Closed"):
        """Add an event. Its end is not part of it."""
        suffix = "date_time" if " " in start else "date"
        event = {"summary": summary, f"start_{suffix}": start, f"end_{suffix}": end}
        await self.hass.services.async_call(
            "calendar", "create_event", {"entity_id": CLOSED, **event}, blocking=True
        )

    async def move_to(self, site, moment, settle=15):
        """Jump to a local time, and let the display's timers of that minute fire."""
        if isinstance(moment, str):
            moment = datetime.fromisoformat(moment)
        self.freezer.move_to(dt_util.as_utc(moment) + timedelta(seconds=5))
        site[1].run_timers()
        if settle:
            await asyncio.sleep(settle)
            site[1].run_timers()  # its clock may have been set

    @property
    def issues(self):
        """The repair issues that are raised, by their translation key."""
        issues = ir.async_get(self.hass).issues.values()
        return {i.translation_key: i for i in issues if i.domain == "lg_rs232"}


def _config(week):
    return {"name": "Shop"} | {
        day: [{"from": start, "to": end} for start, end in week.get(day, ())]
        for day in DAYS
    }


def held(panel):
    """Return a panel's on-timers and off-timers."""
    return panel.clockwork.lists["fd"], panel.clockwork.lists["fe"]


def set_options(site, **options):
    """Replace the options of the first display, as its form does."""
    subentry = site.entry.subentries[site.subentry_id()]
    site.hass.config_entries.async_update_subentry(
        site.entry, subentry, data={"set_id": 1, **options}
    )


def on_days(panel):
    """Return the weekdays, from 0 for Monday, on which an on-timer fires."""
    # The repeat codes of the manual: daily, four patterns, then Monday to Saturday.
    days = {2: range(7), 3: range(5), 4: range(6), 5: (5, 6), 6: (6,)}
    codes = [entry[0] for entry in panel.clockwork.lists["fd"] if entry]
    return sorted({day for code in codes for day in days.get(code, (code - 7,))})
