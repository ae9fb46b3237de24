"""Raising and clearing repair issues, so that an ignored one stays ignored.

Home Assistant forgets that an issue was ignored when it is deleted. So nothing is
cleared at a set-up or an unload: an issue is cleared when it is known to be solved, and
only withdrawn when it cannot be seen for now, as while its display is in standby.
"""

from dataclasses import dataclass

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN


@dataclass(frozen=True)
class Issue:
    """One kind of issue, about a config entry or one of its displays."""

    hass: HomeAssistant
    key: str
    entry_id: str
    subentry_id: str | None = None
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING
    fixable: bool = False

    @property
    def issue_id(self) -> str:
        """The id in the issue registry."""
        return "_".join(filter(None, (self.key, self.entry_id, self.subentry_id)))

    @property
    def raised(self) -> ir.IssueEntry | None:
        """What the issue registry holds of it."""
        return ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)

    @callback
    def async_raise(self, **placeholders: str) -> None:
        """Show the issue, or bring its text up to date."""
        ir.async_create_issue(
            self.hass,
            DOMAIN,
            self.issue_id,
            data={"entry_id": self.entry_id, "subentry_id": self.subentry_id},
            is_fixable=self.fixable,
            severity=self.severity,
            translation_key=self.key,
            translation_placeholders=placeholders,
        )

    @callback
    def async_clear(self) -> None:
        """Delete the issue, because it is solved."""
        ir.async_delete_issue(self.hass, DOMAIN, self.issue_id)

    @callback
    def async_withdraw(self) -> None:
        """Stop showing an issue that may come back."""
        if (raised := self.raised) and not raised.dismissed_version:
            self.async_clear()


@callback
def async_setup_issues(hass: HomeAssistant) -> None:
    """Have issues go with the entry or the display that they are about."""

    @callback
    def on_change(change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain != DOMAIN:
            return
        for (domain, issue_id), issue in list(ir.async_get(hass).issues.items()):
            _, is_its, rest = issue_id.partition(f"_{entry.entry_id}")
            if domain != DOMAIN or not is_its:
                continue
            if (
                change is ConfigEntryChange.REMOVED
                or (rest and rest.removeprefix("_") not in entry.subentries)
                or (entry.disabled_by and not issue.dismissed_version)
            ):
                ir.async_delete_issue(hass, DOMAIN, issue_id)

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_change)
