"""Repair notices, raised only where the user can do something."""

from collections.abc import Iterator, Sequence
from datetime import timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_track_time_interval

from .const import DOMAIN
from .lg.display.display import Display
from .lg.line.address import is_lan_port, public_name
from .lg.line.line import Line

CHECK_INTERVAL = timedelta(seconds=5)
JUNK_LIMIT = 6  # requests in a row that got only junk
NOTICES = {
    "port_missing": ir.IssueSeverity.ERROR,
    "junk": ir.IssueSeverity.ERROR,
    "wake_failed": ir.IssueSeverity.ERROR,
    "no_mac": ir.IssueSeverity.WARNING,
}


def _troubles(line: Line, displays: Sequence[Display]) -> Iterator[str]:
    link = line.link
    if link.outage == "port_missing":
        yield "port_missing"
    if line.monitor.junk_streak >= JUNK_LIMIT:
        yield "junk"
    if any(display.power.wake_failed for display in displays):
        yield "wake_failed"
    wakeable = any(display.power.waker for display in displays)
    if link.outage and is_lan_port(link.device) and not wakeable:
        yield "no_mac"


@callback
def async_watch_for_notices(
    hass: HomeAssistant, entry: ConfigEntry, line: Line, displays: Sequence[Display]
) -> CALLBACK_TYPE:
    """Raise a notice for a trouble seen twice running, and clear it when it ends."""
    async_clear_notices(hass, entry)
    previous: set[str] = set()

    @callback
    def check(_now: object) -> None:
        nonlocal previous
        present = set(_troubles(line, displays))
        for notice in present & previous:
            _raise(hass, entry, notice)
        for notice in previous - present:
            ir.async_delete_issue(hass, DOMAIN, f"{notice}_{entry.entry_id}")
        previous = present

    cancel = async_track_time_interval(
        hass, check, CHECK_INTERVAL, cancel_on_shutdown=True
    )

    @callback
    def stop() -> None:
        cancel()
        async_clear_notices(hass, entry)

    return stop


@callback
def async_report_missing_port(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Raise the notice for a port that is missing during set-up."""
    _raise(hass, entry, "port_missing")


@callback
def async_clear_notices(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear every notice of a hub."""
    for notice in NOTICES:
        ir.async_delete_issue(hass, DOMAIN, f"{notice}_{entry.entry_id}")


def _raise(hass: HomeAssistant, entry: ConfigEntry, notice: str) -> None:
    ir.async_create_issue(
        hass,
        DOMAIN,
        f"{notice}_{entry.entry_id}",
        is_fixable=False,
        severity=NOTICES[notice],
        translation_key=notice,
        translation_placeholders={
            "hub": entry.title,
            "port": public_name(entry.data[CONF_DEVICE]),
        },
    )
