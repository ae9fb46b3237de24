"""The steps that look for displays, shared by adding a hub and adding to one."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import AsyncIterator, Collection, Mapping
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from types import MappingProxyType
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import ConfigEntry
from homeassistant.data_entry_flow import FlowContext, FlowHandler, FlowResult

from ..const import CONF_ASSUMED_STATE, CONF_PROFILE, CONF_SET_ID
from ..hub.hub import create_line
from ..lg.display.search import search
from ..lg.errors import LineDownError
from ..lg.line.line import Line
from ..lg.profiles import PROFILES
from ..lg.text import format_set_ids
from .fields import dropdown

CONF_SET_IDS = "set_ids"
QUOTE_LENGTH = 120
_PROFILE_FORM = vol.Schema(
    {vol.Required(CONF_PROFILE): dropdown(PROFILES, CONF_PROFILE)}
)


@asynccontextmanager
async def temporary_line(data: Mapping[str, Any]) -> AsyncIterator[Line]:
    """Open a line that no hub holds, for as long as a check takes."""
    line = create_line(data)
    line.start()
    try:
        await line.opened()
        yield line
    finally:
        await line.close()


def set_ids_of(entry: ConfigEntry) -> set[int]:
    """Return the Set IDs that a hub has."""
    return {subentry.data[CONF_SET_ID] for subentry in entry.subentries.values()}


class SearchFlow[Context: FlowContext, Result: FlowResult[Any, Any], Handler](
    FlowHandler[Context, Result, Handler], ABC
):
    """Asks each Set ID for its power, and lets the user decide about silent ones."""

    set_ids: list[int]
    _found: Mapping[int, bool] = MappingProxyType({})
    _other_set_ids: Collection[int] = ()
    _symptom = "silence"
    _text = ""
    _error: str | None = None
    _finished = False
    _task: asyncio.Task[None] | None = None

    @abstractmethod
    def open_line(self) -> AbstractAsyncContextManager[Line]:
        """Provide the line to search."""

    @abstractmethod
    def show_form(
        self,
        errors: dict[str, str] | None = None,
        details: dict[str, str] | None = None,
    ) -> Result:
        """Show the first form again, with what was typed."""

    @abstractmethod
    async def async_add(self, set_ids: list[int], options: Mapping[str, Any]) -> Result:
        """Finish the flow by adding these displays, each with these options."""

    def describe(self, set_ids: list[int]) -> dict[str, str]:
        """Return what was found, for the texts."""
        found = self._found
        return {
            "on": format_set_ids(n for n in found if found[n]) or "-",
            "standby": format_set_ids(n for n in found if not found[n]) or "-",
            "missing": format_set_ids(n for n in set_ids if n not in found) or "-",
        }

    async def async_step_search(self, user_input: object = None) -> Result:
        """Show progress while the Set IDs are asked."""
        if not self._task:
            self._task = self.hass.async_create_task(
                self._async_search(), eager_start=False
            )
            self._finished = False
            self._task.add_done_callback(self._finish)
        if not self._finished:
            return self.async_show_progress(
                step_id="search",
                progress_action="search",
                progress_task=self._task,
                description_placeholders={"set_ids": format_set_ids(self.set_ids)},
            )
        task, self._task = self._task, None
        task.result()
        return self.async_show_progress_done(next_step_id="outcome")

    def _finish(self, _task: object) -> None:
        """Let the step move on, just before Home Assistant's callback runs it.

        A client that polls could see `done()` earlier, and the flow would end twice.
        """
        self._finished = True

    async def _async_search(self) -> None:
        self._error, self._found = None, {}
        try:
            async with self.open_line() as line:
                line.traffic.other_set_ids.clear()
                self._found = await search(
                    line, self.set_ids, self.async_update_progress
                )
                self._symptom, self._text = line.traffic.symptom, line.traffic.text
                # A late reply from a display that is known proves nothing.
                known = {*self._found, *line.set_ids}
                self._other_set_ids = line.traffic.other_set_ids - known
        except LineDownError as err:
            self._error = err.key

    async def async_step_outcome(self, user_input: object = None) -> Result:
        """Add the displays if all answered, or else explain why some may not have."""
        if self._error:
            return self.show_form({"base": self._error})
        if len(self._found) == len(self.set_ids):
            return await self.async_add(self.set_ids, {})
        step, details = self._symptom, self.describe(self.set_ids)
        # The text is shown as code, which only a backtick could end.
        details["text"] = self._text.replace("`", "'")[:QUOTE_LENGTH]
        choices = ["search", "change", "add_anyway"]
        if self._found:
            step, choices = "partial", ["add_found", *choices]
        if self._other_set_ids:
            step, details["other"] = "other_id", format_set_ids(self._other_set_ids)
        if not self._found and step in ("silence", "other_id"):
            choices.append("no_replies")
        return self.async_show_menu(
            step_id=step, menu_options=choices, description_placeholders=details
        )

    # A menu has to be a step of its own.
    async_step_partial = async_step_outcome
    async_step_silence = async_step_outcome
    async_step_other_id = async_step_outcome
    async_step_junk = async_step_outcome
    async_step_text = async_step_outcome
    async_step_echo = async_step_outcome

    async def async_step_change(self, user_input: object = None) -> Result:
        """Go back to the form."""
        return self.show_form()

    async def async_step_add_found(self, user_input: object = None) -> Result:
        """Add only the displays that answered."""
        return await self.async_add(list(self._found), {})

    async def async_step_add_anyway(self, user_input: object = None) -> Result:
        """Add the silent displays too."""
        return await self.async_add(self.set_ids, {})

    async def async_step_no_replies(
        self, user_input: dict[str, Any] | None = None
    ) -> Result:
        """Add displays that obey but report nothing, and so cannot be detected."""
        if user_input is None:
            return self.async_show_form(step_id="no_replies", data_schema=_PROFILE_FORM)
        return await self.async_add(
            self.set_ids, {**user_input, CONF_ASSUMED_STATE: True}
        )
