"""The repair for an unknown input code, which leads to the display's options."""

from typing import Any

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.components.repairs.const import FlowType
from homeassistant.config_entries import SOURCE_RECONFIGURE
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN, SUBENTRY_DISPLAY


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
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        return self.async_show_menu(
            step_id="init",
            menu_options=["options", "ignore"],
            description_placeholders=issue.translation_placeholders if issue else None,
        )

    async def async_step_options(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Hand over. The issue stays until the new options have solved it."""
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


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> RepairsFlow:
    """Create the flow for an issue about one display."""
    return OpenOptionsFlow(data["entry_id"], data["subentry_id"])
