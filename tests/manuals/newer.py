"""TVs from 2008 on, and what webOS signage changes. No one manual numbers these."""

from . import checks as c

TV = {
    "ka": c.power(),
    "xb": [
        c.sources(
            """00 TV, 01 Cable, 02 Satellite, 10 Analog TV, 11 Analog cable, 20 AV 1,
            21 AV 2, 40 Component 1, 41 Component 2, 60 RGB, 90 HDMI 1, 91 HDMI 2,
            92 HDMI 3, 93 HDMI 4"""
        ),
        c.reported_sources("70 HDMI 1, 81 HDMI 2, a3 HDMI 4, 03 ISDB-CS1"),
    ],
    "kc": c.select(
        "aspect_ratio",
        """01 4_3, 02 16_9, 04 zoom, 05 zoom_2, 06 by_program, 07 14_9, 09 just_scan,
        0b full_wide, 0c 21_9, 10 cinema_zoom_1, 1f cinema_zoom_16""",
    ),
    "kd": [
        c.switch("screen_off"),
        c.select("screen_mute", "00 off, 01 all, 10 video_only"),
    ],
    "ke": c.mute(muted="00", audible="01"),
    "kf": c.volume(),
    "kg": c.number("contrast"),
    "kh": c.number("brightness"),
    "ki": c.number("color"),
    "kj": c.centred("tint"),
    "kk": c.number("sharpness"),
    "kl": c.switch("on_screen_display"),
    "km": c.switch("key_lock"),
    "kr": c.number("treble"),
    "ks": c.number("bass"),
    "kt": c.centred("balance"),
    "ku": c.select("color_temperature_preset", "00 medium, 01 cool, 02 warm"),
    "xu": c.centred("color_temperature"),
    "jp": c.select(
        "burn_in_protection", "02 orbiter, 04 white_wash, 08 off, 20 color_wash"
    ),
    "jq": c.select(
        "energy_saving",
        "00 off, 01 minimum, 02 medium, 03 maximum, 04 auto, 05 screen_off",
    ),
    "ju": c.button("auto_adjust", "01"),
    "jv": c.action("set_equalizer", "8f", band=5, level=5),
    "ma": c.channel("30-3", "00 00 1e 00 03 22"),
    "mb": [
        c.button("delete_channel_from_list", "00"),
        c.button("add_channel_to_list", "01"),
    ],
    "mg": c.number("backlight"),
    "mc": c.keys(
        f"""00 channel_up, 01 channel_down, 02 volume_up, 03 volume_down, 09 mute,
        0b input, 0e sleep, 0f tv, {c.DIGITS}, 1a previous_channel, 1e favorite,
        4c dash, 40 up, 41 down, 07 left, 06 right, 44 ok, 28 back, 5b exit,
        43 settings, 45 quick_menu, 7c home, 42 my_apps, b5 recent, 9e live_menu,
        9f app, 7a user_guide, 20 teletext, 21 text_option, 30 av_mode, 39 subtitles,
        4d picture_mode, 52 sound_mode, 53 list, 60 pip, 79 aspect_ratio,
        91 audio_description, aa info, ab guide, 7e simplink, 99 auto_config, 9b tv_pc,
        bb soccer, dc 3d, 72 red, 71 green, 63 yellow, 61 blue, b0 play, b1 stop,
        ba pause, 8e forward, 8f rewind, bd record, ce hdmi_1, cc hdmi_2, e9 hdmi_3,
        da hdmi_4, 5a av_1, d0 av_2, bf component_1, d4 component_2, d9 component_3,
        d5 rgb, 76 aspect_4_3, 77 aspect_16_9, af aspect_zoom, c5 power_off, 08 power,
        c4 power_on"""
    ),
    "xt": c.action(
        "set_3d", "03 00 00 14", mode="2D to 3D", pattern="top_bottom",
        eye_order="right_left", depth=20,
    ),
    "xv": c.action("set_3d", "02 0a, 05 02", mode=True, viewpoint=10, optimization=2),
}  # fmt: skip

SIGNAGE_WEBOS = {
    "ka": [c.power(), c.button("restart", "02")],
    "xb": [
        c.reported_sources(
            """20 AV, 92 HDMI 3, a6 HDMI 3, 97 HDMI 3, c2 HDMI 3, c1 DisplayPort,
            d3 HDBaseT, 95 OPS, e0 Built-in player, e1 Other, 98 OPS"""
        ),
        c.sources("98 OPS, e2 Multi-screen, e3 Play via URL"),
    ],
    "kc": c.select("aspect_ratio", "02 full, 06 original"),
    "dx": c.select(
        "picture_mode",
        """00 mall, 01 general, 02 corporate, 03 transport, 04 education, 05 expert,
        08 aps, 11 calibration, 12 hospital""",
    ),
    "xu": c.number("color_temperature", "70 3200, d2 13000"),
    "fj": c.select(
        "sleep_without_signal_dpm",
        "00 off, 02 10_s, 04 1_min, 05 3_min, 06 5_min, 07 10_min",
    ),
    "th": c.select("menu_rotation", "00 off, 01 90, 02 270, 03 180"),
    "jp": c.select(
        "burn_in_protection",
        "02 orbiter, 04 white_wash, 08 off, 90 user_image, 91 user_video",
    ),
    "fi": c.select("menu_language", "13 arabic, 14 turkish"),
    "fv": c.on_device("model", "313130554d354b", "110UM5K"),
    "dw": c.reading("binary_sensor", "fan_fault", "00 on, 01 off, 02 unknown"),
    "sv": [
        c.reading("sensor", "panel_state", "03 edid_kept, 04 off_backlight_on", "03"),
        c.reading("binary_sensor", "light_sensor_fault", "00 off, 02 on", "05"),
        c.reading("sensor", "light_sensor_in_use", "00 first, 01 second", "06"),
        c.reading(
            "binary_sensor", "top_temperature_sensor_fault", "06 on, 01 off", "07"
        ),
        c.reading("binary_sensor", "bottom_temperature_sensor_fault", "05 on", "07"),
        c.reading("binary_sensor", "main_temperature_sensor_fault", "03 on", "07"),
        c.reading("sensor", "temperature_2_at_last_power_off", "102030 32", "08"),
        c.reading("sensor", "fan_speed", "0100 256", "09"),
        c.reading("sensor", "humidity", "32 50", "16"),
        c.reading("sensor", "illuminance", "03e8 1000", "17"),
    ],
    "sm": c.switch("brightness_schedule"),
    "ss": [
        c.action(
            "set_brightness_schedule",
            "14 1e 28",
            levels=[{"time": "20:30", "backlight": 40}],
        ),
        c.returns(
            "get_brightness_schedule", {"levels": [{"time": "20:30", "backlight": 40}]}
        ),
    ],
    "sn 0b": c.select("wake_from_sleep_dpm_on", "00 clock, 01 clock_and_data"),
    "sn 0c": c.select(
        "power_management_mode", "04 screen_off_backlight_on, 05 network_ready"
    ),
    "sn 90": c.switch("wake_on_wi_fi"),
    "sn a2": c.select("audio_input", "00 digital, 01 analog"),
    "sn a9": c.switch("no_signal_image"),
    "sn aa": c.select("audio_output", "00 off, 01 variable, 02 fixed"),
    "sn ad": c.select("gamma", "00 1_9, 01 2_2, 02 2_4, 03 bt_1886"),
    "sn ae": c.select("black_level", "00 low, 01 high, 02 auto"),
    "sn af 90": c.switch("hdmi_1_deep_color"),
    "sn af 91": c.switch("hdmi_2_deep_color"),
    "sn b0": [c.switch("sync_mode"), c.select("sync_role", "00 slave, 01 master")],
    "sn b8": [
        c.written_only("switch", "lcin008_control", "01 on, 00 off", "00"),
        c.written_only("number", "lcin008_brightness", "00 0, 64 100", "01"),
    ],
}
