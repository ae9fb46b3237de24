"""A tool with which a language model selects a source."""

from collections import defaultdict
import json

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent
from homeassistant.helpers.llm import (
    LLM_API_ASSIST,
    IntentTool,
    LLMContext,
    ToolAnnotations,
)

from .const import DOMAIN, SELECT_SOURCE_INTENT


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: LLMContext, api_id: str
) -> LLMTools | None:
    """Offer the tool, with the source lists, which a model is not otherwise shown."""
    handlers = {handler.intent_type: handler for handler in intent.async_get(hass)}
    handler = handlers.get(SELECT_SOURCE_INTENT)
    if not handler or api_id != LLM_API_ASSIST or not llm_context.assistant:
        return None
    # Voice has registered its intent, so this is already imported and cannot fail.
    from .voice.players import async_exposed_players  # noqa: PLC0415

    displays: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
    for player in async_exposed_players(hass, llm_context.assistant):
        if player.sources:
            displays[tuple(player.sources)] += player.names[:1]
    if not displays:
        return None
    tool = IntentTool(
        f"{DOMAIN}__{handler.intent_type}",
        handler,
        title="Select source",
        integration=DOMAIN,
        annotations=ToolAnnotations(idempotent=True, open_world=False),
    )
    lists = [
        json.dumps({"displays": names, "sources": sources}, ensure_ascii=False)
        for sources, names in displays.items()
    ]
    heading = f"To change the input of one of these displays, call {tool.name}:"
    return LLMTools(tools=[tool], prompt="\n".join([heading, *lists]))
