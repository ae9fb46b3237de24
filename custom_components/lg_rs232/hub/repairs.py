"""The repair issues of a hub and its displays, raised only where the user can act."""

from collections.abc import Mapping
from datetime import timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.issue_registry import IssueSeverity

from ..lg.display.display import Display
from ..lg.display.power_states import Status
from ..lg.line.address import host_of, is_lan_port, public_name
from ..lg.line.line import Line
from .issues import Issue

CHECK_INTERVAL = timedelta(seconds=5)
JUNK_LIMIT = 6  # requests in a row that got only junk
# How long an issue has to last before it is raised, in seconds.
LINE_DELAY = 4.0
SOURCE_DELAY = 29.0  # a display passes through odd inputs while it starts or searches
WAKE_KEYS = ("pm_mode", "wake_on_lan", "wake_on_wifi")
# In the other PM modes, a display that is switched off keeps its network port open.
PM_MODES_THAT_CLOSE_THE_PORT = ("power_off", "keep_aspect_ratio", "screen_off")


def line_error(hass: HomeAssistant, entry: ConfigEntry, key: str) -> Issue:
    """Return an issue that keeps a hub's displays from working."""
    return Issue(hass, key, entry.entry_id, severity=IssueSeverity.ERROR)


def describe_hub(entry: ConfigEntry) -> dict[str, str]:
    """Return the placeholders that every issue of a hub has."""
    return {"hub": entry.title, "port": public_name(entry.data[CONF_DEVICE])}


class _Checks:
    """Checks a running hub. In standby, an issue may be neither present nor solved."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        line: Line,
        displays: Mapping[str, Display],
    ) -> None:
        self._entry = entry
        self._line = line
        self._displays = displays
        self._line_issues = {
            key: line_error(hass, entry, key)
            for key in ("port_missing", "junk", "wake_failed", "wake_not_sent")
        } | {"no_mac": Issue(hass, "no_mac", entry.entry_id)}
        self._source_issues = {
            key: Issue(hass, "unknown_source", entry.entry_id, key, fixable=True)
            for key in entry.subentries
        }
        self._wake_settings_issues = {
            key: Issue(hass, "wake_settings", entry.entry_id, key)
            for key in entry.subentries
        }
        # In a chain behind a LAN port, the display with a MAC address owns the port.
        self.on_own_port = {
            key: display
            for key, display in displays.items()
            if display.power.evidence.port_closes_in_standby
            and host_of(line.link.device)
            and (display.options.waker or len(entry.subentries) == 1)
        }

    @callback
    def async_run(self, _now: object) -> None:
        self._check_port()
        self._check_wake_on_lan()
        for subentry_id, issue in self._wake_settings_issues.items():
            if display := self.on_own_port.get(subentry_id):
                self._check_wake_settings(issue, display)
            else:
                issue.async_report(None)
        for subentry_id, issue in self._source_issues.items():
            if display := self._displays.get(subentry_id):
                self._check_source(issue, display)
            else:  # the display is disabled
                issue.async_report(None)

    def _report(self, key: str, *, present: bool, solved: bool, **details: str) -> None:
        self._line_issues[key].async_report(
            False if solved else present or None,
            describe_hub(self._entry) | details,
            after=LINE_DELAY,
        )

    def _check_port(self) -> None:
        link, powers = self._line.link, [d.power for d in self._displays.values()]
        missing = link.outage == "port_missing"
        tried = link.is_open or link.outage is not None
        self._report("port_missing", present=missing, solved=tried and not missing)

        junk = self._line.traffic.junk_streak
        understood = not junk and any(power.evidence.responding for power in powers)
        asleep = all(power.status is Status.OFF for power in powers)
        self._report(
            "junk", present=junk >= JUNK_LIMIT and not asleep, solved=understood
        )

    def _check_wake_on_lan(self) -> None:
        link = self._line.link
        wakeable = {d: w for d in self._displays.values() if (w := d.options.waker)}
        failures = [
            w.failure for d, w in wakeable.items() if d.power.evidence.wake_failed
        ]
        for key in ("wake_failed", "wake_not_sent"):
            failure = next((error for error in failures if error.key == key), None)
            # A display that was switched on by hand says nothing about Wake-on-LAN.
            self._report(
                key,
                present=failure is not None,
                solved=not wakeable,
                **failure.details if failure else {},
            )
        needs_mac = bool(self._displays) and is_lan_port(link.device) and not wakeable
        self._report("no_mac", present=link.outage is not None, solved=not needs_mac)

    def _check_wake_settings(self, issue: Issue, display: Display) -> None:
        """Warn while the display is on, because standby locks these settings."""
        pm_mode, wake_on_lan, wake_on_wifi = map(display.values.get, WAKE_KEYS)
        stays_open = pm_mode not in (None, *PM_MODES_THAT_CLOSE_THE_PORT)
        # Wait for all three settings: an unread one may still let the display wake.
        unread = display.settings.keys() - display.values.keys() - display.refused
        if stays_open or wake_on_lan or wake_on_wifi:
            issue.async_report(False)
        elif wake_on_lan is False and unread.isdisjoint(WAKE_KEYS):
            details = describe_hub(self._entry) | {"display": display.name}
            issue.async_report(True, details)

    def _check_source(self, issue: Issue, display: Display) -> None:
        raised, name_for = issue.raised, display.sources.name_for
        shown = (raised.translation_placeholders or {}).get("code") if raised else None
        shown_code = int(shown, 16) if shown else None
        # A display in standby keeps a raised issue, and gets no new one.
        reported = (
            display.current("source") if display.power.status is Status.ON else None
        )
        code = reported if isinstance(reported, int) else shown_code
        if name_for(shown_code):
            issue.async_report(False)
        elif code is None or name_for(code):
            issue.async_report(None)
        else:
            details = {"display": display.name, "code": f"{code:02x}"}
            issue.async_report(
                True, describe_hub(self._entry) | details, after=SOURCE_DELAY
            )


@callback
def async_watch_for_issues(
    hass: HomeAssistant, entry: ConfigEntry, line: Line, displays: Mapping[str, Display]
) -> CALLBACK_TYPE:
    """Check a running hub at intervals, and return a function that stops the checks."""
    checks = _Checks(hass, entry, line, displays)
    for subentry_id in checks.on_own_port:
        coordinator = entry.runtime_data.coordinators[subentry_id]
        # A listener has its keys polled, even where their entities are disabled.
        entry.async_on_unload(coordinator.async_add_listener(lambda: None, WAKE_KEYS))
    return async_track_time_interval(
        hass, checks.async_run, CHECK_INTERVAL, cancel_on_shutdown=True
    )


@callback
def async_report_port(
    hass: HomeAssistant, entry: ConfigEntry, outage: str | None
) -> None:
    """Report how opening a local port went, while the hub is not running."""
    issue = line_error(hass, entry, "port_missing")
    issue.async_report(outage == "port_missing", describe_hub(entry))
