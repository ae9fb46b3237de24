"""The part of a display's form that renames, hides and adds sources."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from homeassistant.helpers.selector import (
    ObjectSelector,
    ObjectSelectorConfig,
    Selector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from .const import CONF_ADDED_SOURCES, CONF_HIDDEN_SOURCES, CONF_RENAMED_SOURCES
from .forms import dropdown
from .lg.errors import InvalidInputError
from .lg.profile import Profile
from .lg.sources import parse_code
from .lg.text import fold


def _rows(translation_key: str, **fields: Selector[Any]) -> ObjectSelector:
    label, description = fields
    return ObjectSelector(
        ObjectSelectorConfig(
            fields={
                name: {"selector": selector, "required": True}
                for name, selector in fields.items()
            },
            multiple=True,
            label_field=label,
            description_field=description,
            translation_key=translation_key,
        )
    )


def sources_form(profile: Profile | None, data: Mapping[str, Any]) -> vol.Schema:
    """Build the fields. Edits made under another profile stay on offer."""
    names = [source.name for source in profile.sources] if profile else []
    edited = [*data.get(CONF_RENAMED_SOURCES, ()), *data.get(CONF_HIDDEN_SOURCES, ())]
    names = list(dict.fromkeys(names + edited))
    several = SelectSelectorConfig(
        options=names, multiple=True, mode=SelectSelectorMode.DROPDOWN
    )
    return vol.Schema(
        {
            vol.Optional(CONF_RENAMED_SOURCES): _rows(
                CONF_RENAMED_SOURCES, source=dropdown(names), name=TextSelector()
            ),
            vol.Optional(CONF_HIDDEN_SOURCES): SelectSelector(several),
            vol.Optional(CONF_ADDED_SOURCES): _rows(
                CONF_ADDED_SOURCES, name=TextSelector(), code=TextSelector()
            ),
        }
    )


def sources_to_form(data: Mapping[str, Any]) -> dict[str, Any]:
    """Turn stored edits into the form's rows."""
    renamed, added = (
        data.get(CONF_RENAMED_SOURCES, {}),
        data.get(CONF_ADDED_SOURCES, {}),
    )
    return {
        CONF_RENAMED_SOURCES: [
            {"source": old, "name": new} for old, new in renamed.items()
        ],
        CONF_HIDDEN_SOURCES: data.get(CONF_HIDDEN_SOURCES, []),
        CONF_ADDED_SOURCES: [
            {"name": n, "code": f"{code:02x}"} for n, code in added.items()
        ],
    }


def parse_sources(typed: Mapping[str, Any], profile: Profile | None) -> dict[str, Any]:
    """Turn the form's rows into stored edits. No two sources may share a name."""
    renamed = {
        row["source"]: row["name"].strip()
        for row in typed.get(CONF_RENAMED_SOURCES, ())
    }
    hidden = typed.get(CONF_HIDDEN_SOURCES, [])
    added = [
        (row["name"].strip(), parse_code(row["code"]))
        for row in typed.get(CONF_ADDED_SOURCES, ())
    ]
    own = (
        [s.name for s in profile.sources if s.listed or s.name in renamed]
        if profile
        else []
    )
    seen = set()
    for name in [renamed.get(n, n) for n in own if n not in hidden] + [
        n for n, _ in added
    ]:
        if not name:
            raise InvalidInputError("source_name_missing")
        if fold(name) in seen:
            raise InvalidInputError("source_name_repeated", value=name)
        seen.add(fold(name))
    return {
        CONF_RENAMED_SOURCES: renamed,
        CONF_HIDDEN_SOURCES: hidden,
        CONF_ADDED_SOURCES: dict(added),
    }
