"""Labels that earlier releases showed. Automations may hold them, so they stay valid.

When you correct the name of a setting or the label of an option, add the old one here.
"""

from collections.abc import Iterator

# By language, and then by the key in the translation file.
FORMER_LABELS = {
    "de": {
        "entity.select.aspect_ratio.state.spectacle": "Spektakel",
        "entity.select.layout.state.separate": "Einzelbilder",
    },
    "fr": {
        "selector.key.options.previous_channel": "Dernière chaîne",
    },
    "it": {
        "entity.number.treble.name": "Alti",
    },
    "nl": {
        "entity.number.auto_backlight_maximum.name": "Automatische backlight maximum",
        "entity.number.auto_backlight_minimum.name": "Automatische backlight minimum",
        "entity.number.backlight.name": "Backlight",
        "entity.select.pm_mode.state.screen_off_backlight_on": (
            "Scherm uit, backlight aan"
        ),
        "entity.switch.speakers.name": "Speakers",
    },
}


def former_labels(language: str, category: str) -> Iterator[tuple[list[str], str]]:
    """Yield the former labels of a category, each with the rest of its key."""
    for key, label in FORMER_LABELS.get(language, {}).items():
        first, *path = key.split(".")
        if first == category:
            yield path, label
