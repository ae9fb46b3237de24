"""Current webOS signage: the signage dialect, with changes."""

from collections.abc import Callable
from dataclasses import replace

from . import common, signage
from .common import numbered
from .settings import (
    Choice,
    Command,
    Failover,
    Flag,
    NamedReading,
    Range,
    Reading,
    Tier,
    Timers,
    Toggle,
    Trigger,
)
from .sources import Source

_SUMMARY = "The command is known only from a second-hand summary."
_NO_SPACE = "The manual prints no space between the two bytes; one is sent."


def _model(data: str) -> str | None:
    if len(data) % 2:
        return None
    name = bytes.fromhex(data).decode("latin-1").strip("\0 ")
    return name if name and name.isascii() and name.isprintable() else None


def _byte(index: int) -> Callable[[str], int]:
    return lambda data: bytes.fromhex(data)[index]


def _sensor_fault(key: str, bit: int) -> Flag:
    codes = {code: not code >> bit & 1 for code in range(8)}
    return Flag(key, "sv 07", codes, tier=Tier.HEALTH)


PROFILE = replace(
    signage.PROFILE,
    name="signage_webos",
    label="webOS signage",
    basis=(
        "The signage profile, changed by pages of five webOS signage manuals and by "
        "owners' published reports on the 75UH5F-HJ and 110UM5K. Rows that those do "
        "not mention are carried over from the SM5B manual."
    ),
    sources=(
        Source("HDMI 1", (0x90,), (0xA0,)),
        Source(
            "HDMI 2",
            (0x91,),
            (0xA1,),
            other_codes=(0x99, 0xA9),
            unconfirmed="`a9` is known only from third-party code.",
        ),
        Source(
            "HDMI 3",
            (0x92, 0x96, 0x97, 0xC2),
            (0xA2, 0xA6, 0xA7, 0xD2),
            unconfirmed="`a7` and `d2` are known only from third-party code.",
        ),
        Source(
            "HDMI 4",
            (0x93,),
            (0xA3,),
            listed=False,
            unconfirmed="Known only from third-party code.",
        ),
        Source("DisplayPort", (0xC0, 0xC1), (0xD0, 0xD1)),
        Source("DVI-D", (0x80,), (0x70,), prefers_pc=True),
        Source("OPS", (0x98, 0x95), (0xA8, 0xA5)),
        Source("HDBaseT", (0xC3,), (0xD3,)),
        Source(
            "USB-C",
            (0xC5,),
            (0xD5,),
            listed=False,
            unconfirmed="Known only from a second-hand summary.",
        ),
        Source("RGB", (0x60,)),
        Source("Component", (0x40,)),
        Source("AV", (0x20,)),
        Source("Built-in player", (0xE0,)),
        Source("Other", (0xE1,), listed=False),
        Source("Multi-screen", (0xE2,)),
        Source("Play via URL", (0xE3,)),
        Source(
            "SI app",
            (0xE8,),
            listed=False,
            unconfirmed="Known only from a second-hand summary.",
        ),
    ),
    rows=(
        Reading("model", "fv", _model, size=range(6, 81), tier=Tier.IDENTITY),
        *(row for row in signage.PROFILE.rows if row.key != "osd_rotation"),
        *common.retired(
            signage.PROFILE,
            "horizontal_position vertical_position horizontal_size speakers "
            "intelligent_auto reset_to_initial",
        ),
        replace(common.AUTO_ADJUST, unconfirmed="Not listed from webOS 4 on."),
        Timers(
            "timers",
            "fd",
            signage.REPEATS,
            sizes=(7, 16, 21),
            unlisted=("once",),
            switches=None,
        ),
        Failover(
            "failover_order",
            "mj",
            signage.STORED_MEDIA,
            ends_with_storage=False,
            unconfirmed="The read is known only from third-party code.",
        ),
        Choice(
            "aspect_ratio",
            "kc",
            {
                **common.ASPECT_RATIOS,
                0x02: "full",
                0x06: "original",
                0x21: "58_9",
                0x30: "vertical_zoom",
                0x31: "all_direction_zoom",
            },
        ),
        Choice(
            "picture_mode",
            "dx",
            {
                **numbered("mall general corporate transport education expert"),
                0x08: "aps",
                0x11: "calibration",
                0x12: "hospital",
            },
        ),
        Choice("energy_saving", "jq", numbered("off minimum medium maximum auto")),
        Range(
            "color_temperature", "xu", 3200, 13000, first_code=0x70, step=100, unit="K"
        ),
        Choice(
            "dpm",
            "fj",
            {0: "off", 2: "10_s", **numbered("1_min 3_min 5_min 10_min", 4)},
        ),
        Choice(
            "pm_mode",
            "sn 0c",
            {**signage.PM_MODES, 4: "screen_off_backlight_on", 5: "network_ready"},
        ),
        Choice(
            "burn_in_protection",
            "jp",
            {
                0x08: "off",
                0x02: "orbiter",
                0x04: "white_wash",
                0x90: "user_image",
                0x91: "user_video",
            },
        ),
        Choice(
            "language",
            "fi",
            {**signage.LANGUAGES, 0x13: "arabic", 0x14: "turkish"},
            unconfirmed="Arabic and Turkish come from a second-hand summary.",
        ),
        Choice(
            "osd_portrait",
            "th",
            numbered("off 90 270 180"),
            unconfirmed="The angles come from a second-hand summary.",
        ),
        NamedReading(
            "panel_state",
            "sv 03",
            {**signage.PANEL_STATES, 3: "edid_kept", 4: "off_backlight_on"},
            tier=Tier.HEALTH,
        ),
        Flag("fan_fault", "dw", {0: True, 1: False}, tier=Tier.HEALTH),
        Flag(
            "light_sensor_fault",
            "sv 05",
            {0: False, 1: True, 2: True, 3: True},
            tier=Tier.HEALTH,
        ),
        NamedReading("light_sensor_in_use", "sv 06", numbered("first second")),
        _sensor_fault("top_sensor_fault", 0),
        _sensor_fault("bottom_sensor_fault", 1),
        _sensor_fault("main_sensor_fault", 2),
        *(
            Reading(
                f"shutdown_temperature_{index + 1}",
                "sv 08",
                _byte(index),
                size=range(6, 7),
                tier=Tier.SLOW,
            )
            for index in range(3)
        ),
        Reading("fan_speed", "sv 09", size=range(2, 5), tier=Tier.HEALTH),
        Reading("humidity", "sv 16", tier=Tier.HEALTH, unconfirmed=_SUMMARY),
        Reading(
            "illuminance",
            "sv 17",
            size=range(2, 5),
            tier=Tier.HEALTH,
            unconfirmed=_SUMMARY,
        ),
        Choice("gamma", "sn ad", numbered("1_9 2_2 2_4 bt_1886")),
        Choice("black_level", "sn ae", numbered("low high auto")),
        Toggle("deep_color_hdmi_1", "sn af 90"),
        Toggle("deep_color_hdmi_2", "sn af 91"),
        Toggle("sync_mode", "sn b0", unconfirmed="On is the master: use Sync role."),
        Choice(
            "sync_role",
            "sn b0",
            numbered("slave master"),
            unconfirmed="The values come from a second-hand summary.",
        ),
        # The display ignores commands for a while after either, so they are not read.
        Toggle("lcin008", "sn b8 00", tier=None, unconfirmed=_NO_SPACE),
        Range("lcin008_brightness", "sn b8 01", tier=None, unconfirmed=_NO_SPACE),
        common.OSD,
        Toggle("boot_logo", "sn a3"),
        Toggle("local_dimming", "sn c1"),
        *(
            Range(
                f"auto_backlight_{end}",
                f"sn ab {code:02x}",
                step=5,
                code_step=5,
                unconfirmed="The values are known only from third-party code.",
            )
            for code, end in enumerate(("minimum", "maximum"))
        ),
        Choice("dpm_wake", "sn 0b", numbered("clock clock_and_data")),
        Toggle("wake_on_wifi", "sn 90"),
        Choice("audio_input", "sn a2", numbered("digital analog")),
        Toggle("no_signal_image", "sn a9"),
        Choice("audio_output", "sn aa", numbered("off variable fixed")),
        Toggle("brightness_scheduling", "sm"),
        Command("brightness_schedule", "ss"),
        Trigger("restart", "ka", (2,)),
        Command("set_id", "jx"),
        Trigger("play_stored_media", "sn a8", (1,)),
        Command(
            "multi_screen",
            "xc",
            unconfirmed=(
                "The layouts come from a second-hand summary. What to send for a "
                "window that is not used was not found."
            ),
        ),
    ),
)
