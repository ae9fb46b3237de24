"""Repair issues, raised only where the user can do something."""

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
ISSUES = {
    "port_missing": ir.IssueSeverity.ERROR,
    "junk": ir.IssueSeverity.ERROR,
    "wake_failed": ir.IssueSeverity.ERROR,
    "no_mac": ir.IssueSeverity.WARNING,
}


def _troubles(line: Line, displays: Sequence[Display]) -> Iterator[str]:
    link = line.link
    if link.outage == "port_missing":
        yield "port_missing"
    if line.traffic.junk_streak >= JUNK_LIMIT:
        yield "junk"
    if any(display.power.wake_failed for display in displays):
        yield "wake_failed"
    wakeable = any(display.power.waker for display in displays)
    if link.outage and is_lan_port(link.device) and not wakeable:
        yield "no_mac"


@callback
def async_watch_for_issues(
    hass: HomeAssistant, entry: ConfigEntry, line: Line, displays: Sequence[Display]
) -> CALLBACK_TYPE:
    """Raise an issue for a trouble seen twice running, and clear it when it ends."""
    async_clear_issues(hass, entry)
    previous: set[str] = set()

    @callback
    def check(_now: object) -> None:
        nonlocal previous
        present = set(_troubles(line, displays))
        for issue in present & previous:
            _raise(hass, entry, issue)
        for issue in previous - present:
            ir.async_delete_issue(hass, DOMAIN, f"{issue}_{entry.entry_id}")
        previous = present

    cancel = async_track_time_interval(
        hass, check, CHECK_INTERVAL, cancel_on_shutdown=True
    )

    @callback
    def stop() -> None:
        cancel()
        async_clear_issues(hass, entry)

    return stop


@callback
def async_report_missing_port(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Raise the issue for a port that is missing during set-up."""
    _raise(hass, entry, "port_missing")


@callback
def async_clear_issues(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear every issue of a hub."""
    for issue in ISSUES:
        ir.async_delete_issue(hass, DOMAIN, f"{issue}_{entry.entry_id}")


def _raise(hass: HomeAssistant, entry: ConfigEntry, issue: str) -> None:
    ir.async_create_issue(
        hass,
        DOMAIN,
        f"{issue}_{entry.entry_id}",
        is_fixable=False,
        severity=ISSUES[issue],
        translation_key=issue,
        translation_placeholders={
            "hub": entry.title,
            "port": public_name(entry.data[CONF_DEVICE]),
        },
    )
