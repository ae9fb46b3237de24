"""Giving a deleted display its usual week, or a closed weekday would stay dark."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from homeassistant.components import persistent_notification
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..errors import async_describe, failure
from ..hub.hub import create_line
from ..lg.display.display import Display
from ..lg.errors import LgError
from ..lg.features import timers
from ..lg.features.change import change
from .follower import Follower
from .records import TakenOut
from .timer_writer import usual_hours, with_source


class _Deleted(NamedTuple):
    name: str
    display: Display | None  # None if its hub has not run since the last restart
    taken_out: TakenOut
    source: int | None


@callback
def async_put_back_usual_weeks(
    hass: HomeAssistant, followers: Iterable[Follower]
) -> None:
    """Start putting the closed days back into displays that have just been deleted."""
    by_hub = sorted(followers, key=lambda follower: follower.hub.entry_id)
    for hub, group in groupby(by_hub, key=lambda follower: follower.hub):
        deleted = [
            _Deleted(
                follower.member.name or "",
                follower.last_display,
                taken_out,
                follower.record.fields.get("source"),
            )
            for follower in group
            if (taken_out := follower.record.fields.get("taken_out"))
        ]
        if deleted:
            hass.async_create_background_task(
                _async_put_back(hass, hub, deleted), "usual week of deleted displays"
            )


async def _async_put_back(
    hass: HomeAssistant, hub: ConfigEntry, deleted: list[_Deleted]
) -> None:
    # A deleted hub has closed its line. Any other keeps it open through a change.
    hub_is_deleted = not hass.config_entries.async_get_entry(hub.entry_id)
    line = create_line(hub.data) if hub_is_deleted else None
    failed = []
    try:
        if line:
            line.start()
        for each in deleted:
            display = each.display
            if display and line:
                display = Display(
                    line, display.set_id, each.name, display.options, display.learnt
                )
            if not (display and await _async_write(display, each)):
                failed.append(each.name)
    finally:
        if line:
            await line.close()
    if failed:
        notice = failure("usual_week_not_restored", displays=", ".join(failed))
        persistent_notification.async_create(
            hass, f"{async_describe(hass, notice)}.", hub.title
        )


async def _async_write(display: Display, deleted: _Deleted) -> bool:
    """Write the usual week, and return whether that worked."""

    async def write() -> None:
        await display.line.opened()
        await display.power.poll_now()
        if hours := usual_hours(deleted.taken_out, display.timetable):
            wanted = with_source(hours.timers(dt_util.now()), deleted.source)
            await timers.replace_all(display, wanted)

    try:
        await change([display], write)
    except LgError:
        return False
    return True
