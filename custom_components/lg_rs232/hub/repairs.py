"""The repair issues of a hub and its displays, raised only where the user can act."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.issue_registry import IssueSeverity

from ..lg.display.display import Display
from ..lg.line.address import is_lan_port, public_name
from ..lg.line.line import Line
from .issues import Issue

CHECK_INTERVAL = timedelta(seconds=5)
JUNK_LIMIT = 6  # requests in a row that got only junk
# Checks in a row. A display passes through odd inputs while it starts or searches.
CHECKS_FOR_LINE = 2
CHECKS_FOR_SOURCE = 7


@dataclass(frozen=True)
class _Finding:
    """What one check saw. In standby, an issue may be neither present nor solved."""

    issue: Issue
    present: bool
    solved: bool
    details: Mapping[str, str] = field(default_factory=dict)
    checks: int = CHECKS_FOR_LINE


def line_error(hass: HomeAssistant, entry: ConfigEntry, key: str) -> Issue:
    """Return an issue that keeps a hub's displays from working."""
    return Issue(hass, key, entry.entry_id, severity=IssueSeverity.ERROR)


def describe_hub(entry: ConfigEntry) -> dict[str, str]:
    """Return the placeholders that every issue of a hub has."""
    return {"hub": entry.title, "port": public_name(entry.data[CONF_DEVICE])}


def _check_line(
    hass: HomeAssistant, entry: ConfigEntry, line: Line, displays: list[Display]
) -> Iterator[_Finding]:
    link, powers = line.link, [display.power for display in displays]
    missing = link.outage == "port_missing"
    tried = link.is_open or link.outage is not None
    yield _Finding(
        line_error(hass, entry, "port_missing"), missing, tried and not missing
    )

    junk = line.traffic.junk_streak
    understood = not junk and any(power.responding for power in powers)
    yield _Finding(line_error(hass, entry, "junk"), junk >= JUNK_LIMIT, understood)

    wakeable = [power for power in powers if power.waker]
    failures = [p.waker.failure for p in wakeable if p.waker and p.wake_failed]
    for key in ("wake_failed", "wake_not_sent"):
        failure = next((error for error in failures if error.key == key), None)
        # A display that was switched on by hand says nothing about Wake-on-LAN.
        yield _Finding(
            line_error(hass, entry, key),
            present=failure is not None,
            solved=not wakeable,
            details=failure.details if failure else {},
        )

    needs_mac = bool(displays) and is_lan_port(link.device) and not wakeable
    yield _Finding(
        Issue(hass, "no_mac", entry.entry_id),
        present=needs_mac and link.outage is not None,
        solved=not needs_mac,
    )


def _check_source(issue: Issue, display: Display) -> _Finding:
    raised = issue.raised
    shown = (raised.translation_placeholders or {}).get("code") if raised else None
    shown_code = int(shown, 16) if shown else None
    # In standby, a display keeps the issue that it has, and gets no new one.
    reported = display.current("source") if display.power.ready else None
    code = reported if isinstance(reported, int) else shown_code
    return _Finding(
        issue,
        present=code is not None and display.sources.name_for(code) is None,
        solved=display.sources.name_for(shown_code) is not None,
        details={"display": display.name, "code": f"{code or 0:02x}"},
        checks=CHECKS_FOR_SOURCE,
    )


@callback
def async_watch_for_issues(
    hass: HomeAssistant, entry: ConfigEntry, line: Line, displays: Mapping[str, Display]
) -> CALLBACK_TYPE:
    """Raise an issue for what lasts, and clear it when it ends."""
    source_issues = {
        subentry_id: Issue(
            hass, "unknown_source", entry.entry_id, subentry_id, fixable=True
        )
        for subentry_id in entry.subentries
    }
    for subentry_id in source_issues.keys() - displays.keys():  # it is disabled
        source_issues.pop(subentry_id).async_withdraw()
    times_seen: dict[str, int] = {}

    @callback
    def check(_now: object) -> None:
        for finding in (
            *_check_line(hass, entry, line, list(displays.values())),
            *(_check_source(source_issues[key], displays[key]) for key in displays),
        ):
            issue = finding.issue
            seen = times_seen.pop(issue.issue_id, 0) + 1
            if finding.solved:
                issue.async_clear()
            elif not finding.present:
                issue.async_withdraw()
            else:
                times_seen[issue.issue_id] = seen
                if seen >= finding.checks:
                    issue.async_raise(**describe_hub(entry), **finding.details)

    return async_track_time_interval(
        hass, check, CHECK_INTERVAL, cancel_on_shutdown=True
    )


@callback
def async_report_port(
    hass: HomeAssistant, entry: ConfigEntry, outage: str | None
) -> None:
    """Take in how opening a local port went, while the hub is not running."""
    issue = line_error(hass, entry, "port_missing")
    if outage == "port_missing":
        issue.async_raise(**describe_hub(entry))
    else:
        issue.async_clear()
