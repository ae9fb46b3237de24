"""Writes docs/reference/ from the profiles and the translations."""

from collections.abc import Iterable, Iterator, Sequence
import json

from custom_components.lg_rs232.const import EVERYDAY
from custom_components.lg_rs232.lg.profiles import PROFILES
from custom_components.lg_rs232.lg.profiles.profile import Profile
from custom_components.lg_rs232.lg.profiles.settings import (
    Choice,
    Flag,
    NamedReading,
    Range,
    Reading,
    Setting,
    Timers,
    Toggle,
    Trigger,
    Writable,
)
from custom_components.lg_rs232.lg.profiles.sources import Source

from .instance import INTEGRATION, ROOT

FOLDER = ROOT / "docs" / "reference"

_ENTITIES = json.loads((INTEGRATION / "translations/en.json").read_text())["entity"]
_PLATFORMS: dict[type[Setting], str] = {
    Range: "number",
    Choice: "select",
    Toggle: "switch",
    Trigger: "button",
    Flag: "binary_sensor",
    Reading: "sensor",
    NamedReading: "sensor",
}
_OTHER_PLATFORMS = {
    "timers": "calendar",
    "remote": "remote",
    "clock": "button",
    "clock_drift": "sensor",
}
# Where a row shows, if not only as an entity of its own.
_USES = {
    **dict.fromkeys(("source", "volume", "mute"), "media player"),
    **dict.fromkeys(("model", "serial_number", "firmware"), "device page"),
    "sound_mode": "media player",
    "channel": "`media_player.play_media`",
    "timers": "timer actions, with `fe` and `fu`",
    "remote": "`send_key`",
    "clock": "`sync_clock`",
    "daylight_saving": "`set_daylight_saving`",
    "tile_mode": "`set_tile_mode`, `configure_wall`",
    "failover_order": "`set_failover_order`",
    "network": "`get_network`, `set_network`, with `sn 81` and `sn 82`",
    "factory_reset": "`factory_reset`",
    "brightness_schedule": "`get_brightness_schedule`, `set_brightness_schedule`",
    "multi_screen": "`set_multi_screen`",
    "set_id": "`get_set_id`",
    "equalizer": "`set_equalizer`",
    "3d": "`set_3d`, with `xv`",
}


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _codes(codes: Iterable[int]) -> str:
    return ", ".join(f"`{code:02x}`" for code in codes)


def _values(row: Setting) -> str:
    match row:
        case Range():
            first, last = (_codes([row.encode(end)]) for end in (row.low, row.high))
            unit = f" {row.unit}" if row.unit else ""
            some = f", to {row.high_on_some} on many models" if row.high_on_some else ""
            return f"{row.low} ({first}) to {row.high}{unit} ({last}){some}"
        case Timers():
            return f"{' or '.join(map(str, row.sizes))} of each kind"
        case Choice() | NamedReading():
            return ", ".join(f"{n} ({_codes([c])})" for c, n in row.options.items())
        case Toggle():
            return f"on ({_codes(row.on)}), off ({_codes([row.off])})"
        case Trigger():
            return f"sends {_codes(row.data)}"
    return ""


def _use(row: Setting) -> str:
    uses = [_USES[row.key]] if row.key in _USES else []
    platform = _OTHER_PLATFORMS.get(row.key) or _PLATFORMS.get(type(row))
    if entity := _ENTITIES.get(platform, {}).get(row.key):
        mark = "**" if row.key in EVERYDAY else ""
        uses.insert(0, f"{mark}{entity['name']}{mark} ({platform})")
    if not uses:
        raise LookupError(f"{row.key} has neither a translated name nor a use")
    if not row.discover:
        uses.append("only on a display that has answered it before")
    elif isinstance(row, Writable) and not row.tier:
        uses.append("never read, so it shows what was last written")
    return "; ".join(uses)


def _command(row: Setting) -> str:
    return " or ".join(f"`{each}`" for each in (row.address, row.other_address) if each)


def _sources(sources: Iterable[Source]) -> str:
    return _table(
        ("Source", "Codes", "As PC", "Tried last", "Listed", "Unconfirmed"),
        (
            (
                source.name,
                *map(_codes, (source.codes, source.pc_codes, source.other_codes)),
                "yes" if source.listed else "no",
                source.unconfirmed,
            )
            for source in sources
        ),
    )


def _sections(profile: Profile) -> Iterator[str]:
    yield f"# {profile.label} (`{profile.name}`)"
    yield "<!-- Written by scripts/reference. Change the profile, not this page. -->"
    yield (
        f"Basis: {profile.basis} Where a value is less certain than that, the column "
        "*Unconfirmed* says why. Nothing here was tried on hardware."
    )
    yield "## Commands and entities"
    yield (
        "Entities in bold are enabled by default. An entity appears once the display "
        "has reported a value for it. For a number, select or switch, *Key* is its "
        "name in `get_settings` and `apply_settings`. Codes are hex."
    )
    power = ("`ka`", "", "media player", "on (`01`), off (`00`)", "")
    rows = (
        (_command(row), row.key, _use(row), _values(row), row.unconfirmed)
        for row in profile.settings.values()
    )
    yield _table(("Command", "Key", "Use", "Values", "Unconfirmed"), [power, *rows])
    yield "## Sources"
    yield (
        "Models differ in the code for a socket. If the display refuses one, the "
        "socket's other codes are tried, and the one that worked is remembered. "
        "*As PC* is the code for a socket that is labelled PC in the display's menu. "
        "A source that is not *Listed* is shown while the display is on it, but is "
        "not offered in the source list."
    )
    yield _sources(profile.sources)
    for model, sources in profile.other_sources.items():
        yield f"### {model}"
        yield (
            "A display gets this list once it has reported a code that is only here. "
            "If it still shows the list above, choose an HDMI input once with the "
            "display's own remote control."
        )
        yield _sources(sources)
    yield "## Keys"
    if profile.unconfirmed_keys:
        yield f"Unconfirmed: {profile.unconfirmed_keys}"
    keys = (f"{key} ({_codes([code])})" for key, code in sorted(profile.keys.items()))
    yield ", ".join(keys) or "This profile has no key command."


def pages() -> dict[str, str]:
    """Return each page's text by its file name."""
    return {
        f"{name}.md": "\n\n".join(_sections(profile)) + "\n"
        for name, profile in PROFILES.items()
    }


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages().items():
        (FOLDER / name).write_text(text)
