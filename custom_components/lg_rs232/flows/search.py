"""The steps that look for displays, shared by adding a hub and adding to one."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import AsyncIterator, Mapping
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import FlowContext, FlowHandler, FlowResult

from ..const import CONF_SET_ID, DOMAIN
from ..hub import create_line
from ..lg.display.search import search
from ..lg.errors import LineDownError
from ..lg.line.line import Line
from ..lg.text import format_set_ids

CONF_SET_IDS = "set_ids"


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


def default_name(hass: HomeAssistant, hub_title: str, set_id: int) -> str:
    """Name a display until the user does. Set IDs repeat across hubs; names do not."""
    name = f"LG display {set_id}"
    taken = any(
        subentry.title == name
        for entry in hass.config_entries.async_entries(DOMAIN)
        if entry.title != hub_title
        for subentry in entry.subentries.values()
    )
    return f"{name} ({hub_title.removeprefix('LG ')})" if taken else name


class SearchFlow[Context: FlowContext, Result: FlowResult[Any, Any], Handler](
    FlowHandler[Context, Result, Handler], ABC
):
    """Asks each Set ID for its power, and lets the user decide about silent ones."""

    set_ids: list[int]
    _found: dict[int, bool]
    _symptom = "silence"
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
    async def async_add(self, set_ids: list[int]) -> Result:
        """Finish the flow by adding these displays."""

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
                self._found = await search(
                    line, self.set_ids, self.async_update_progress
                )
                self._symptom = line.traffic.symptom
        except LineDownError as err:
            self._error = err.key

    async def async_step_outcome(self, user_input: object = None) -> Result:
        """Add the displays if all answered, or else explain why some may not have."""
        if self._error:
            return self.show_form({"base": self._error})
        if len(self._found) == len(self.set_ids):
            return await self.async_add(self.set_ids)
        choices = ["search", "change", "add_anyway"]
        return self.async_show_menu(
            step_id="partial" if self._found else self._symptom,
            menu_options=["add_found", *choices] if self._found else choices,
            description_placeholders=self.describe(self.set_ids),
        )

    # A menu has to be a step of its own.
    async_step_partial = async_step_outcome
    async_step_silence = async_step_outcome
    async_step_junk = async_step_outcome
    async_step_echo = async_step_outcome

    async def async_step_change(self, user_input: object = None) -> Result:
        """Go back to the form."""
        return self.show_form()

    async def async_step_add_found(self, user_input: object = None) -> Result:
        """Add only the displays that answered."""
        return await self.async_add(list(self._found))

    async def async_step_add_anyway(self, user_input: object = None) -> Result:
        """Add the silent displays too."""
        return await self.async_add(self.set_ids)
