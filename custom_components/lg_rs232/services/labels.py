"""The UI's own labels, which people type in place of the keys behind them."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from homeassistant.core import async_get_hass
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN
from .former_labels import former_labels

_SETTING_PLATFORMS = ("number", "select", "switch")


def option_labels(options: Collection[str]) -> dict[str, str]:
    """Return the option for each label, in the drop-downs that offer these options."""
    drop_downs: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for path, label in _texts("selector"):
        match path:
            case [name, "options", option]:
                drop_downs[name][label] = option
    return {
        label: option
        for labels in drop_downs.values()
        if set(options) <= set(labels.values())
        for label, option in labels.items()
    }


def setting_labels() -> dict[str, str]:
    """Return the setting for each name of an entity."""
    return {
        label: path[1]
        for path, label in _texts("entity")
        if path[0] in _SETTING_PLATFORMS and path[2:] == ["name"]
    }


def value_labels(setting: str) -> dict[str, str]:
    """Return the value for each label in a setting's drop-down."""
    return {
        label: path[3]
        for path, label in _texts("entity")
        if path[:3] == ["select", setting, "state"]
    }


def _texts(category: str) -> Iterator[tuple[list[str], str]]:
    """Yield our texts in Home Assistant's language, and then in English."""
    hass = async_get_hass()
    for language in dict.fromkeys((hass.config.language, "en")):
        texts = async_get_cached_translations(hass, language, category, DOMAIN)
        for key, text in texts.items():
            yield key.split(".")[3:], text
        yield from former_labels(language, category)
