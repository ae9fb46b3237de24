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

from ..const import CONF_ADDED_SOURCES, CONF_HIDDEN_SOURCES, CONF_RENAMED_SOURCES
from ..lg.errors import InvalidInputError
from ..lg.profiles.profile import Profile
from ..lg.profiles.sources import parse_code
from ..lg.text import loose_key
from .fields import Fields, dropdown, expanded

SOURCES = "sources"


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


def source_fields(profile: Profile | None, data: Mapping[str, Any]) -> Fields:
    """Build the section. It also lists sources edited under another profile."""
    names = [source.name for source in profile.sources] if profile else []
    edited = [*data.get(CONF_RENAMED_SOURCES, ()), *data.get(CONF_HIDDEN_SOURCES, ())]
    names = list(dict.fromkeys(names + edited))
    renamed = _rows(CONF_RENAMED_SOURCES, source=dropdown(names), name=TextSelector())
    added = _rows(CONF_ADDED_SOURCES, name=TextSelector(), code=TextSelector())
    several = SelectSelectorConfig(
        options=names, multiple=True, mode=SelectSelectorMode.DROPDOWN
    )
    fields: Fields = {
        vol.Optional(CONF_RENAMED_SOURCES): renamed,
        vol.Optional(CONF_HIDDEN_SOURCES): SelectSelector(several),
        vol.Optional(CONF_ADDED_SOURCES): added,
    }
    return expanded(SOURCES, fields)


def sources_to_form(data: Mapping[str, Any]) -> dict[str, Any]:
    """Turn stored edits into the form's rows."""
    renamed = data.get(CONF_RENAMED_SOURCES, {}).items()
    added = data.get(CONF_ADDED_SOURCES, {}).items()
    return {
        CONF_RENAMED_SOURCES: [{"source": old, "name": new} for old, new in renamed],
        CONF_HIDDEN_SOURCES: data.get(CONF_HIDDEN_SOURCES, []),
        CONF_ADDED_SOURCES: [{"name": n, "code": f"{code:02x}"} for n, code in added],
    }


def parse_sources(typed: Mapping[str, Any], profile: Profile | None) -> dict[str, Any]:
    """Turn the form's rows into stored edits."""
    renamed = {
        row["source"]: row["name"].strip()
        for row in typed.get(CONF_RENAMED_SOURCES, ())
    }
    hidden = typed.get(CONF_HIDDEN_SOURCES, [])
    added = [
        (row["name"].strip(), parse_code(row["code"]))
        for row in typed.get(CONF_ADDED_SOURCES, ())
    ]
    shown = [
        renamed.get(source.name, source.name)
        for source in (profile.sources if profile else ())
        if (source.listed or source.name in renamed) and source.name not in hidden
    ]
    _check_names(shown + [name for name, _ in added])
    return {
        CONF_RENAMED_SOURCES: renamed,
        CONF_HIDDEN_SOURCES: hidden,
        CONF_ADDED_SOURCES: dict(added),
    }


def _check_names(names: list[str]) -> None:
    seen = set()
    for name in names:
        if not name:
            raise InvalidInputError("source_name_missing")
        if loose_key(name) in seen:
            raise InvalidInputError("source_name_repeated", value=name)
        seen.add(loose_key(name))
