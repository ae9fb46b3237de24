"""The SM5B owner's manual. The tests' clock stands at 2026-12-21 17:30:45."""

from . import checks as c

KEYS = f"""95 energy_saving, 0b input, {c.DIGITS}, 02 volume_up, 03 volume_down,
    e0 brightness_up, e1 brightness_down, dc 3d, 32 text_mode, 2f clear, 7e simplink,
    79 aspect_ratio, 4d picture_mode, 09 mute, 43 menu, 99 auto_config, 40 up, 41 down,
    06 right, 07 left, 44 ok, 28 back, 7b tile, 5b exit, 72 id_on, 72 red, 71 id_off,
    71 green, 63 yellow, 61 blue, b1 stop, b0 play, ba pause, 8f rewind, 8e forward,
    5f white_balance, 3f supersign_menu, 7c home, c5 power_off, 08 power, c4 power_on"""
LOCKS = "00 unlocked, 01 power_key_only, 02 locked"
REPEATS = """
01 once, 02 daily, 03 mon_fri, 04 mon_sat, 05 sat_sun, 06 sunday, 07 monday,
    08 tuesday, 09 wednesday, 0a thursday, 0b friday, 0c saturday"""


def timers(kind):
    checks = []
    for code, repeat in map(str.split, REPEATS.split(",")):
        checks += [
            c.action(
                "add_timer", f"{code} 02 03", kind=kind, repeat=repeat, time="2:03"
            ),
            c.action("delete_timer", "e1 ff ff", kind=kind, slot=1),
        ]
    return checks


def timer_inputs():
    inputs = "40 Component, 60 RGB, 70 DVI-D, a0 HDMI 1, a1 HDMI 2, d0 DisplayPort"
    timer = {"kind": "power_on", "repeat": "daily", "time": "8:00"}
    return [
        c.action("add_timer", pair[:2], source=pair[3:], **timer)
        for pair in inputs.split(", ")
    ]


COMMANDS = {
    "01 ka": c.power(),
    "02 xb": [
        c.sources(
            "40 Component, 60 RGB, 80 DVI-D, 90 HDMI 1, 91 HDMI 2, c0 DisplayPort"
        ),
        c.reported_sources("70 DVI-D, a0 HDMI 1, a1 HDMI 2, d0 DisplayPort"),
        c.sources("70 DVI-D, a0 HDMI 1, a1 HDMI 2, d0 DisplayPort"),
    ],
    "03 kc": c.select(
        "aspect_ratio",
        """01 4_3, 02 16_9, 04 zoom, 06 by_program, 09 just_scan, 10 cinema_zoom_1,
        1f cinema_zoom_16""",
    ),
    "04 jq": c.select(
        "energy_saving",
        "00 off, 01 minimum, 02 medium, 03 maximum, 04 auto, 05 screen_off",
    ),
    "05 dx": c.select(
        "picture_mode",
        """00 vivid, 01 standard, 02 cinema, 03 sports, 04 game, 05 expert_1,
        06 expert_2, 08 aps, 09 photos, 11 calibration""",
    ),
    "06 kg": c.number("contrast"),
    "07 kh": c.number("brightness"),
    "08 kk": c.number("sharpness", "00 0, 32 50"),
    "09 ki": c.number("color"),
    "10 kj": c.centred("tint"),
    "11 xu": c.centred("color_temperature"),
    "12 kt": c.centred("balance"),
    "13 dy": c.select(
        "sound_mode", "01 standard, 02 music, 03 cinema, 04 sports, 05 game, 07 news"
    ),
    "14 ke": c.mute(muted="00", audible="01"),
    "15 kf": c.volume(),
    "16 fa": [
        c.action("sync_clock", "10 0c 15"),
        c.sends("turn_on", "switch.lg_display_1_automatic_time", "00 00"),
        c.sends("turn_off", "switch.lg_display_1_automatic_time", "00 01"),
    ],
    "17 fx": c.button("sync_clock", "11 1e 2d"),
    "18 fc": c.switch("off_timers"),
    "19 fb": c.switch("on_timers"),
    "20 fe": timers("power_off"),
    "21 fd": timers("power_on"),
    "22 fu": timer_inputs(),
    "23 fg": c.switch("power_off_without_signal"),
    "24 mn": c.switch("power_off_after_4_hours"),
    "25 fi": c.select(
        "menu_language",
        """00 czech, 01 danish, 02 german, 03 english, 04 spanish, 05 greek, 06 french,
        07 italian, 08 dutch, 09 norwegian, 0a portuguese, 0b portuguese_brazil,
        0c russian, 0d finnish, 0e swedish, 0f korean, 10 mandarin, 11 japanese,
        12 cantonese""",
    ),
    "26 fk": [
        c.button("reset_picture", "00"),
        c.action("factory_reset", "02", confirm=True),
    ],
    "27 dn": c.reading("sensor", "temperature", "25 37, 50 80"),
    "28 mc": c.keys(KEYS),
    "29 dl": c.reading("sensor", "operating_hours", "1c2a 7210, 01d4c0 120000"),
    "30 fy": c.on_device("serial_number", "904KCQWRT357", "904KCQWRT357"),
    "31 fz": c.on_device("sw_version", "031107", "03.11.07"),
    "32 jm": c.number("red_gain", "00 0, fe 254"),
    "33 jn": c.number("green_gain", "00 0, fe 254"),
    "34 jo": c.number("blue_gain", "00 0, fe 254"),
    "35 sx": c.number("red_offset", "00 0, 7f 127"),
    "36 sy": c.number("green_offset", "00 0, 7f 127"),
    "37 sz": c.number("blue_offset", "00 0, 7f 127"),
    "38 mg": c.number("backlight"),
    "39 kd": c.switch("screen_off"),
    "40 dd": [
        c.action("set_tile_mode", "32", columns=3, rows=2),
        c.action("set_tile_mode", "ff", columns=15, rows=15),
        c.action("set_tile_mode", "00", columns=1, rows=1),
    ],
    "41 dz": c.reading("sensor", "tile_layout", "000202 off, 01030a 3x10"),
    "42 di": [c.tiled(), c.number("tile_id", "01 1, e1 225")],
    "43 dj": [c.tiled(), c.switch("natural_mode")],
    "44 fj": c.select(
        "sleep_without_signal_dpm",
        "00 off, 01 5_s, 02 10_s, 03 15_s, 04 1_min, 05 3_min, 06 5_min, 07 10_min",
    ),
    "45 km": c.switch("key_lock"),
    "46 fh": c.number("power_on_delay", "00 0, fa 250"),
    "47 mi": c.select("failover", "00 off, 01 auto, 02 manual"),
    "48 mj": [
        c.action(
            "set_failover_order",
            "40 60 70 90 91 c0 e0",
            sources=["Component", "RGB", "DVI-D", "HDMI 1", "HDMI 2", "DisplayPort"],
        ),
        c.action("set_failover_order", "90 e1", sources=["HDMI 1", "USB"]),
        c.action("set_failover_order", "90 e2", sources=["HDMI 1", "SD card"]),
    ],
    "49 tp": c.select("remote_control_lock", LOCKS),
    "50 to": c.select("button_lock", LOCKS),
    "51 sv": [
        c.reading("binary_sensor", "signal", "00 off, 01 on", "02"),
        c.reading("sensor", "panel_state", "00 on, 01 off, 02 always_off", "03"),
        c.reading("binary_sensor", "screen_fault", "00 on, 07 off", "10"),
    ],
    "52 tz": c.switch("screen_check"),
    "53 dv": c.switch("speakers"),
    "54 sd": [
        c.action(
            "set_daylight_saving",
            "01 03 02 00 02, 02 0c 06 06 17",
            enabled=True,
            start={"month": 3, "week": 2, "weekday": "sunday", "hour": 2},
            end={"month": 12, "week": 6, "weekday": "saturday", "hour": 23},
        ),
        c.action("set_daylight_saving", "00 ff ff ff ff", enabled=False),
    ],
    "55 sn 0c": c.select(
        "power_management_mode",
        "00 power_off, 01 keep_aspect_ratio, 02 screen_off, 03 screen_off_always",
    ),
    "56 jp": c.select(
        "burn_in_protection", "04 white_wash, 08 off, 20 color_wash, 90 user_image"
    ),
    "57 sn": [
        c.action("set_network", "80 00, 82 80", mode="auto"),
        c.action(
            "set_network",
            "80 01 010177223241 255255254000 010177222001, 81 156147035018, "
            "82 81, 82 80",
            mode="manual",
            address="10.177.223.241",
            netmask="255.255.254.0",
            gateway="10.177.222.1",
            dns="156.147.35.18",
        ),
        c.returns(
            "get_network",
            {
                "mode": "manual",
                "address": "10.177.223.241",
                "netmask": "255.255.254.0",
                "gateway": "10.177.222.1",
                "dns": "156.147.35.18",
            },
        ),
    ],
    "58 ju": c.button("auto_adjust", "01"),
    "59 fq": c.centred("horizontal_position"),
    "60 fr": c.centred("vertical_position"),
    "61 fs": c.centred("horizontal_size"),
    "62 tr": c.select("state_after_power_loss", "00 last, 01 standby, 02 on"),
    "63 fw": c.switch("wake_on_lan"),
    "64 ti": c.switch("intelligent_auto"),
    "65 th": [
        c.switch("portrait_menus"),
        c.select("menu_rotation", "00 off, 01 90, 02 270"),
    ],
    "66 tn": c.written_only("switch", "reset_to_initial_settings", "01 on, 00 off"),
    "67 sn 16": c.switch("time_sync"),
    "68 tg": c.switch("content_sync"),
}
