"""The flows of the repairs that can be fixed."""

from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.components.repairs.const import FlowType
from homeassistant.config_entries import SOURCE_RECONFIGURE
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir

from .backups.new_panel import NEW_PANEL
from .backups.restore import async_prepare_restore
from .backups.store import async_get_backups
from .const import DOMAIN, SUBENTRY_DISPLAY
from .coordinator import DisplayCoordinator
from .errors import async_describe, failure, user_action
from .hub.directory import async_get_directory
from .lg.features.backup import serial_number_of
from .lg.features.snapshot import Outcome


def _placeholders(flow: RepairsFlow) -> dict[str, str]:
    issue = ir.async_get(flow.hass).async_get_issue(DOMAIN, flow.issue_id)
    return dict((issue and issue.translation_placeholders) or {})


class OpenOptionsFlow(RepairsFlow):
    """Explains an issue, and opens the options of its display."""

    def __init__(self, entry_id: str, subentry_id: str) -> None:
        """Point at the display."""
        self._entry_id = entry_id
        self._subentry_id = subentry_id

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Offer the options. The dialog of a fixable issue has no Ignore button."""
        return self.async_show_menu(
            step_id="init",
            menu_options=["options", "ignore"],
            description_placeholders=_placeholders(self),
        )

    async def async_step_options(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Open the options. The issue stays until new options have solved it."""
        options = await self.hass.config_entries.subentries.async_init(
            (self._entry_id, SUBENTRY_DISPLAY),
            context={"source": SOURCE_RECONFIGURE, "subentry_id": self._subentry_id},
        )
        return self.async_abort(
            reason="options_opened",
            next_flow=(FlowType.CONFIG_SUBENTRIES_FLOW, options["flow_id"]),
        )

    async def async_step_ignore(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Ignore the issue, unless it has gone meanwhile."""
        if ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id):
            ir.async_ignore_issue(self.hass, DOMAIN, self.issue_id, True)
        return self.async_abort(reason="ignored")


class NewPanelFlow(RepairsFlow):
    """Restores a new panel from the old panel's backup, or keeps it as it is."""

    _details: dict[str, str]

    def __init__(self, subentry_id: str) -> None:
        """Point at the display."""
        self._subentry_id = subentry_id

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Offer to restore the panel or to keep it."""
        self._details = _placeholders(self)
        return self.async_show_menu(
            step_id="init",
            menu_options=["restore", "keep"],
            description_placeholders=self._details,
        )

    async def async_step_restore(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Restore the panel. If that fails, say why, and leave the issue open."""
        try:
            outcome = await self._async_restore()
        except HomeAssistantError as err:
            return self._failed(err)
        if outcome.refused:
            refused = {"refused": ", ".join(outcome.refused)}
            return self.async_abort(
                reason="partly_restored",
                description_placeholders=self._details | refused,
            )
        return self.async_create_entry(data={})

    async def async_step_keep(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Accept the new panel as it is, so that it can be backed up."""
        backups = await async_get_backups(self.hass)
        try:
            serial_number = serial_number_of(self._coordinator().display)
        except HomeAssistantError as err:
            return self._failed(err)
        backups.async_keep_panel(self._subentry_id, serial_number)
        await backups.records.async_flush()
        return self.async_create_entry(data={})

    async def _async_restore(self) -> Outcome:
        target = self._coordinator()
        with user_action(target.display.line, target.display.name):
            (restore,) = await async_prepare_restore(self.hass, [target])
            return await restore.async_run()

    def _coordinator(self) -> DisplayCoordinator:
        member = async_get_directory(self.hass)[self._subentry_id]
        if not member.coordinator:
            raise failure("unavailable", displays=self._details["display"])
        return member.coordinator

    def _failed(self, error: HomeAssistantError) -> RepairsFlowResult:
        cause = {"cause": async_describe(self.hass, error)}
        return self.async_abort(reason="failed", description_placeholders=cause)


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> RepairsFlow:
    """Create the flow for an issue about one display."""
    if issue_id.startswith(NEW_PANEL):
        return NewPanelFlow(data["subentry_id"])
    return OpenOptionsFlow(data["entry_id"], data["subentry_id"])
