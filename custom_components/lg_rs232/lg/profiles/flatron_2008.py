"""Later Flatron public displays, such as the M4210C, M4716C and M4720C."""

from . import common, flatron, signage
from .common import NO_LABELS, numbered
from .profile import Profile
from .settings import (
    Choice,
    Clock,
    Command,
    Compound,
    Flag,
    NamedReading,
    Range,
    Reset,
    Tier,
    Timers,
    Toggle,
    Trigger,
    Writable,
)
from .sources import Source

_AS_SIGNAGE = "The manual gives only the range; the names are those of signage."
# Bits 0 to 6 stand for Monday to Sunday. Of two codes, the first is written.
_REPEATS = {
    0x80: "daily",
    0x7F: "daily",
    0x1F: "mon_fri",
    0x3F: "mon_sat",
    0x60: "sat_sun",
    **{1 << day: name for day, name in enumerate(common.WEEKDAYS)},
}

PROFILE = Profile(
    name="flatron_2008",
    label="Flatron of 2008",
    basis=(
        "Pages from the manuals of the M3204C, M4210C, M4224C, M4710C, M4716C and "
        "M4720C, and of HP's LD4200 and LD4210."
    ),
    max_tiles=5,
    sources=(
        Source("HDMI", (8,), (9,), other_names=("DVI", "DVI-D", "HDMI/DVI", "HDMI 1")),
        Source("RGB", (7,), other_codes=(6,), other_names=("RGB 2",)),
        Source("Component", (4,), other_names=("Component 1",)),
        Source(
            "Component 2",
            (5,),
            listed=False,
            unconfirmed="Known only from a second-hand summary of the M4210C.",
        ),
        Source("AV", (2,)),
    ),
    rows=(
        Writable("source", "kb", tier=Tier.STATE),
        *common.SOUND,
        *signage.IDENTITY,
        common.TEMPERATURE,
        common.HOURS,
        common.SCREEN_OFF,
        Choice(
            "picture_mode",
            "dx",
            numbered("vivid standard cinema sports game expert_1 expert_2"),
            unconfirmed=_AS_SIGNAGE,
        ),
        Choice(
            "aspect_ratio",
            "kc",
            {
                **numbered(
                    "4_3 16_9 horizon zoom zoom_2 original 14_9 full just_scan", 1
                ),
                0x0B: "full_wide",
                **common.cinema_zooms(0x10),
            },
        ),
        Flag("lamp_fault", "dp", {0: True, 1: False}, tier=Tier.HEALTH),
        Flag("fan_fault", "dw", {0: True, 1: False}, tier=Tier.HEALTH),
        Range("power_on_delay", "fh", 0, 100, unit="s"),
        Timers(
            "timers",
            "fd",
            _REPEATS,
            sizes=(4,),
            sources_by_slot=True,
            switches=False,
            unconfirmed="The M4224C and LD4200 have other timers, which are not used.",
        ),
        Choice(
            "sound_mode",
            "dy",
            numbered("standard music cinema sports game", 1),
            unconfirmed=_AS_SIGNAGE,
        ),
        *common.PICTURE,
        Choice("color_temperature", "ku", numbered("medium cool warm user")),
        common.BALANCE,
        Toggle("auto_volume", "du"),
        Toggle("speakers", "dv"),
        common.OSD,
        common.KEY_LOCK,
        NamedReading(
            "operating_state",
            "kz",
            {
                **numbered("normal no_signal off_by_remote off_by_sleep_timer"),
                0x04: "off_by_rs_232",
                0x06: "off_by_power_loss",
                **numbered("off_by_timer off_by_auto_off", 0x08),
            },
            tier=Tier.HEALTH,
        ),
        Choice(
            "burn_in_protection",
            "jp",
            {
                0x08: "off",
                **numbered("inversion orbiter orbiter_and_inversion white_wash", 1),
            },
        ),
        Range("tile_id", "di", 0, 25),
        Toggle("natural_mode", "dj"),
        Range("tile_horizontal_position", "de", 0, 20),
        Range("tile_vertical_position", "df", 0, 20),
        Range("tile_horizontal_size", "dg"),
        Range("tile_vertical_size", "dh"),
        Compound("clock_drift", "fa", tier=Tier.SLOW),
        Range("sleep_timer_step", "ff", 0, 8, unconfirmed=NO_LABELS),
        Toggle("no_signal_power_off", "fg"),
        Choice("dpm", "fj", numbered("off on")),
        Range("energy_saving_step", "fl", 0, 3, unconfirmed=NO_LABELS),
        Toggle("power_indicator", "fo"),
        common.REMOTE,
        common.AUTO_ADJUST,
        Trigger("picture_reset", "fk", (0,), unconfirmed=_AS_SIGNAGE),
        Reset("factory_reset", "fk", 0x02, unconfirmed=_AS_SIGNAGE),
        Clock(
            "clock",
            "fa",
            has_date=False,
            unconfirmed="That the days count from Monday is inferred from the timers.",
        ),
        Command("tile_mode", "dd"),
    ),
    keys=flatron.PROFILE.keys,
    unconfirmed_keys="No key table was found for these sets; this is the M3200C's.",
)
