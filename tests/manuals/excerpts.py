"""Commands known from single pages of manuals, or from owners' reports.

The checks of one profile run in order, on one display.
"""

from . import checks as c

_ON = {"kind": "power_on", "time": "8:00"}
_OFF = {"kind": "power_off", "time": "18:30"}
_WINDOWS = "90 hdmi_1, 93 hdmi_4, c0 displayport, e0 usb_c"

TABLES = {
    "signage": {
        "sn 04": c.select("audio_source", "00 digital, 01 analog"),
        "sn 1a": c.switch("holiday_setting"),
        "ta": c.switch("pivot_mode"),
    },
    "signage_webos": {
        "kl": c.switch("on_screen_display"),
        "sn a3": c.switch("boot_logo"),
        "sn c1": c.switch("local_dimming"),
        "sn ab 00": c.number("automatic_backlight_minimum"),
        "sn ab 01": c.number("automatic_backlight_maximum"),
        "xc": [
            c.action(
                "set_multi_screen",
                "24 a0 a1 d0 70",
                layout="pbp_4",
                sources="HDMI 1, HDMI 2, dp, DVI",
            ),
            c.action(
                "set_multi_screen",
                "10 a1 a0 a0 a0",
                layout="pip",
                sources="hdmi2, hdmi1",
            ),
        ],
        "sn a8": c.button("play_stored_media", "01"),
    },
    "monitor": {
        "xb": c.sources(
            "90 HDMI 1, 91 HDMI 2, 92 HDMI 3, 93 HDMI 4, c0 DisplayPort, e0 USB-C"
        ),
        "ke": c.mute(muted="00", audible="01"),
        "kf": c.volume(),
        "xc": c.select("window_2_source", _WINDOWS),
        "xe": c.select("window_4_source", _WINDOWS),
        "xf": c.select("aspect_ratio", "00 full, 01 original, 02 1_1, 04 cinema_2"),
        "kn": c.select(
            "picture_in_picture",
            """00 off, 01 side_by_side, 02 stacked, 03 top_left, 06 bottom_right,
            09 four_windows""",
        ),
        "kp": c.select("picture_in_picture_size", "00 small, 02 large"),
        "dx": c.select(
            "picture_mode", "00 custom, 02 reader, 05 cinema, 0b rts, 14 dark_room_2"
        ),
        "mb": c.written_only("switch", "brightness_stabilization", "01 on, 00 off"),
        "mc": c.written_only("select", "super_resolution", "00 high, 03 off"),
        "mf": c.switch("dynamic_contrast_dfc"),
        "mg": c.number("response_time", "00 0, 03 3"),
        "mh": c.number("black_stabilizer"),
        "mi": c.switch("uniformity"),
        "mj": c.number("gamma_step", "04 4, 09 9"),
        "jy": c.number("green_gain"),
        "mo": c.switch("displayport_1_2"),
        "ma": c.button("swap_windows", "01"),
        "fk": [
            c.button("reset_picture", "00"),
            c.action("factory_reset", "01", confirm=True),
        ],
    },
    "flatron_2008": {
        "kb": [
            c.sources("09 HDMI, 07 RGB, 04 Component, 02 AV"),
            c.reported_sources("08 HDMI, 06 RGB"),
        ],
        "kc": c.select(
            "aspect_ratio",
            "01 4_3, 04 zoom, 06 original, 07 14_9, 09 just_scan, 0b full_wide",
        ),
        "ku": c.select("color_temperature", "00 medium, 01 cool, 02 warm, 03 user"),
        "kz": c.reading(
            "sensor",
            "operating_state",
            "01 no_signal, 04 off_by_rs_232, 08 off_by_timer",
        ),
        "jp": c.select(
            "burn_in_protection", "01 inversion, 02 orbiter, 04 white_wash, 08 off"
        ),
        "de": c.number("tile_horizontal_position", "00 0, 14 20"),
        "dd": c.action("set_tile_mode", "55", columns=5, rows=5),
        "fa": c.action("sync_clock", "00 11 1e"),
        "fd": [
            c.action("add_timer", "1f 08 00", repeat="mon_fri", **_ON),
            c.action("add_timer", "40 08 00", repeat="sunday", **_ON),
            c.action("delete_timer", "e2 ff ff", kind="power_on", slot=2),
        ],
        "fu": c.action("add_timer", "f2 02", repeat="saturday", source="AV", **_ON),
        "fe": c.action("add_timer", "80 12 1e", repeat="daily", **_OFF),
    },
    "tv_2007": {
        "xb": c.sources(
            """00 TV, 10 Analog TV, 23 AV 4, 30 Component 1, 33 Component 4, 40 RGB,
            50 HDMI 1, 53 HDMI 4"""
        ),
        "ma": c.channel("120", "00 78 10"),
    },
    "projector": {
        "xb": c.sources("00 TV, 20 AV 1, 40 Component 1, 60 RGB, 92 HDMI 3"),
        "np": c.select("energy_saving", "00 minimum, 01 medium, 02 maximum"),
        "nm": c.select("black_level", "00 low, 01 high"),
        "ku": c.number("color_temperature_step", "00 0, 04 4"),
        "kc": c.select("aspect_ratio", "08 full"),
    },
}
