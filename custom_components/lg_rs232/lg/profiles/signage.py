"""Signage of about 2014 to 2016, such as the SM5B and LS75A."""

from . import common
from .common import numbered
from .profile import Profile
from .settings import (
    Choice,
    Clock,
    Command,
    Compound,
    Failover,
    Flag,
    NamedReading,
    Range,
    Reading,
    Reset,
    Tier,
    Timers,
    Toggle,
    Trigger,
    Writable,
)
from .sources import Source

_LOCKS = numbered("unlocked power_key_only locked")
LANGUAGES = numbered(
    "czech danish german english spanish greek french italian dutch norwegian "
    "portuguese portuguese_brazil russian finnish swedish korean mandarin japanese "
    "cantonese"
)
PM_MODES = numbered("power_off keep_aspect_ratio screen_off screen_off_always")
PANEL_STATES = numbered("on off always_off")
REPEATS = {
    **numbered("once daily mon_fri mon_sat sat_sun sunday", 1),
    **dict(enumerate(common.WEEKDAYS[:6], 7)),
}
STORED_MEDIA = (0xE0, 0xE1, 0xE2)
READ_ASSUMED = "No manual page that was found gives the read."


def _version(data: str) -> str:
    return ".".join(data[start : start + 2] for start in range(0, len(data), 2))


def _layout(data: str) -> str | None:
    """Read a wall's size. The display reports one even while tile mode is off."""
    on, columns, rows = bytes.fromhex(data)
    return {0: "off", 1: f"{columns}x{rows}"}.get(on)


IDENTITY = (
    Reading("serial_number", "fy", str, size=range(4, 41), tier=Tier.IDENTITY),
    Reading("firmware", "fz", _version, size=range(4, 13), tier=Tier.IDENTITY),
)

PROFILE = Profile(
    name="signage",
    label="Signage",
    basis=(
        "The owner's manuals of the SM5B and LS75A, and pages from those of the 43SL5E "
        "and 43SE3KE."
    ),
    max_tiles=15,
    sources=(
        Source("HDMI 1", (0x90,), (0xA0,)),
        Source("HDMI 2", (0x91,), (0xA1,)),
        Source("DisplayPort", (0xC0,), (0xD0,)),
        Source("DVI-D", (0x80,), (0x70,), prefers_pc=True),
        Source("RGB", (0x60,)),
        Source("Component", (0x40,)),
        Source("Internal memory", (0xE0,), listed=False),
        Source("USB", (0xE1,), listed=False),
        Source("SD card", (0xE2,), listed=False),
    ),
    rows=(
        Writable("source", "xb", tier=Tier.STATE),
        *common.SOUND,
        *IDENTITY,
        common.TEMPERATURE,
        common.HOURS,
        Flag("signal", "sv 02", {0: False, 1: True}, tier=Tier.HEALTH),
        common.SCREEN_OFF,
        common.BACKLIGHT,
        common.ENERGY_SAVING,
        Choice("picture_mode", "dx", common.PICTURE_MODES),
        Choice("sound_mode", "dy", common.SOUND_MODES),
        Choice("aspect_ratio", "kc", common.ASPECT_RATIOS),
        Reading("tile_layout", "dz", _layout, size=range(6, 7)),
        Range("power_on_delay", "fh", 0, 250, unit="s"),
        Timers("timers", "fd", REPEATS, sizes=(7,)),
        *common.PICTURE,
        Range("sharpness", "kk", 0, 50),
        Range("color_temperature", "xu", -50, 50),
        Range("red_gain", "jm", 0, 254),
        Range("green_gain", "jn", 0, 254),
        Range("blue_gain", "jo", 0, 254),
        Range("red_offset", "sx", 0, 127),
        Range("green_offset", "sy", 0, 127),
        Range("blue_offset", "sz", 0, 127),
        Range("horizontal_position", "fq", -50, 50),
        Range("vertical_position", "fr", -50, 50),
        Range("horizontal_size", "fs", -50, 50),
        common.BALANCE,
        Toggle("speakers", "dv"),
        Range("tile_id", "di", 1, 225, first_code=1),
        Toggle("natural_mode", "dj"),
        Compound("clock_drift", "fa", tier=Tier.SLOW),
        Toggle("auto_time", "fa 00", on=(0,), off=1),
        Toggle("time_sync", "sn 16"),
        Toggle("content_sync", "tg"),
        Toggle("on_timers", "fb"),
        Toggle("off_timers", "fc"),
        Toggle("no_signal_power_off", "fg"),
        Toggle("auto_power_off", "mn"),
        Choice("dpm", "fj", numbered("off 5_s 10_s 15_s 1_min 3_min 5_min 10_min")),
        Choice("pm_mode", "sn 0c", PM_MODES),
        Choice("power_on_status", "tr", numbered("last standby on")),
        Toggle("wake_on_lan", "fw"),
        Choice("failover", "mi", numbered("off auto manual")),
        Choice(
            "burn_in_protection",
            "jp",
            {0x08: "off", 0x04: "white_wash", 0x20: "color_wash", 0x90: "user_image"},
        ),
        common.KEY_LOCK,
        Choice("remote_lock", "tp", _LOCKS),
        Choice("button_lock", "to", _LOCKS),
        Choice("language", "fi", LANGUAGES),
        Toggle("osd_portrait", "th", on=(1, 2)),
        Choice("osd_rotation", "th", numbered("off 90 270")),
        Toggle("pivot_mode", "ta", unconfirmed=READ_ASSUMED),
        Choice(
            "audio_source",
            "sn 04",
            numbered("digital analog"),
            unconfirmed=READ_ASSUMED,
        ),
        Toggle("holidays", "sn 1a", unconfirmed=READ_ASSUMED),
        Toggle("intelligent_auto", "ti"),
        Toggle("reset_to_initial", "tn", tier=None),
        Toggle("screen_check", "tz"),
        Flag("screen_fault", "sv 10", {0x00: True, 0x07: False}, tier=Tier.HEALTH),
        NamedReading("panel_state", "sv 03", PANEL_STATES, tier=Tier.HEALTH),
        common.REMOTE,
        common.AUTO_ADJUST,
        Trigger("picture_reset", "fk", (0,)),
        Reset("factory_reset", "fk", 0x02),
        Clock("clock", "fx"),
        Command("daylight_saving", "sd"),
        Command("tile_mode", "dd"),
        Failover("failover_order", "mj", STORED_MEDIA, ends_with_storage=True),
        Command("network", "sn 80"),
    ),
    keys={
        **common.BASIC_KEYS,
        **common.DISCRETE_POWER_KEYS,
        **common.NAVIGATION_KEYS,
        **common.SMART_KEYS,
        "energy_saving": 0x95,
        "brightness_up": 0xE0,
        "brightness_down": 0xE1,
        "text_mode": 0x32,
        "clear": 0x2F,
        "tile": 0x7B,
        "id_on": 0x72,
        "id_off": 0x71,
        "white_balance": 0x5F,
        "supersign_menu": 0x3F,
    },
)
