"""Raising and clearing repair issues, so that an ignored one stays ignored.

Home Assistant forgets that an issue was ignored when it is deleted. So nothing is
cleared at a set-up or an unload: an issue is cleared when it is known to be solved, and
only withdrawn when it cannot be seen for now, as while its display is in standby.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN


@dataclass
class Issue:
    """One kind of issue, about a config entry or one of its displays."""

    hass: HomeAssistant
    key: str
    entry_id: str
    subentry_id: str | None = None
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING
    fixable: bool = False
    _present_since: float | None = field(default=None, init=False)

    @cached_property
    def issue_id(self) -> str:
        """The id in the issue registry."""
        return "_".join(filter(None, (self.key, self.entry_id, self.subentry_id)))

    @property
    def raised(self) -> ir.IssueEntry | None:
        """The issue's entry in the registry, if it has been raised."""
        return ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)

    @callback
    def async_report(
        self,
        present: bool | None,
        details: Mapping[str, str] | None = None,
        *,
        after: float = 0,
    ) -> None:
        """Report one check: the issue is present (True), solved (False) or unknown.

        The issue is raised once checks have found it present for `after` seconds.
        """
        if not present:
            self._present_since, raised = None, self.raised
            if raised and (present is False or not raised.dismissed_version):
                ir.async_delete_issue(self.hass, DOMAIN, self.issue_id)
            return
        now = self.hass.loop.time()
        if self._present_since is None:
            self._present_since = now
        if now - self._present_since >= after:
            ir.async_create_issue(
                self.hass,
                DOMAIN,
                self.issue_id,
                data={"entry_id": self.entry_id, "subentry_id": self.subentry_id},
                is_fixable=self.fixable,
                severity=self.severity,
                translation_key=self.key,
                translation_placeholders=dict(details or {}),
            )


@callback
def async_drop_orphaned_issues(hass: HomeAssistant) -> None:
    """Delete the issues of entries and displays that are deleted or disabled.

    The registry drops an issue's `data` at a restart, so the owner is read from its id.
    """
    entries = hass.config_entries.async_entries(DOMAIN)
    for (domain, issue_id), issue in list(ir.async_get(hass).issues.items()):
        if domain != DOMAIN:
            continue
        entry = next((e for e in entries if f"_{e.entry_id}" in issue_id), None)
        if (
            not entry
            or issue_id.partition(f"_{entry.entry_id}")[2][1:]
            not in ("", *entry.subentries)
            or (entry.disabled_by and not issue.dismissed_version)
        ):
            ir.async_delete_issue(hass, DOMAIN, issue_id)
