"""The Flatron guide, and the manuals of the DU-37LZ30 and the MW-71PY10."""

from . import checks as c

CORNERS = "00 bottom_right, 01 bottom_left, 02 top_left, 03 top_right"

FLATRON = {
    "01 ka": c.power(),
    "02 kb": c.sources(
        "02 AV, 03 S-Video, 04 Component 1, 05 Component 2, 06 RGB 1, 07 RGB 2, 08 DVI"
    ),
    "03 kc": c.select(
        "aspect_ratio", "01 4_3, 02 full, 03 spectacle, 04 zoom_1, 05 zoom_2, 06 1_1"
    ),
    "04 kd": c.switch("screen_off"),
    "05 ke": c.mute(muted="00", audible="01"),
    "06 kf": c.volume(),
    "07 kg": c.number("contrast"),
    "08 kh": c.number("brightness"),
    "09 ki": c.number("color"),
    "10 kj": c.centred("tint"),
    "11 kk": c.number("sharpness"),
    "12 kl": c.switch("on_screen_display"),
    "13 km": c.switch("key_lock"),
    "14 kn": c.select("picture_in_picture", "00 off, 01 pip, 02 pbp, 03 pop"),
    "15 kq": c.select("picture_in_picture_position", CORNERS),
    "16 kt": c.centred("balance"),
    "17 ku": c.select(
        "color_temperature", "00 9300_k, 01 cool, 02 6500_k, 03 user, 04 3600_k"
    ),
    "18 ky": c.select(
        "picture_in_picture_source",
        "02 av, 03 s_video, 04 component_1, 05 component_2, 06 rgb_1, 07 rgb_2, 08 dvi",
    ),
    "19 ju": c.button("auto_adjust", "01"),
    "20 mc": c.keys(
        f"""00 up, 01 down, 02 volume_up, 03 volume_down, 09 mute, {c.DIGITS}, 98 input,
        5a av, d8 s_video, bf component_1, d4 component_2, c6 dvi, d5 rgb, 0e sleep,
        43 menu, 44 set, 60 pip, 63 swap, 79 aspect_ratio, 76 aspect_4_3,
        77 aspect_full, af aspect_zoom, 99 auto_config, c5 power_off, 08 power,
        c4 power_on"""
    ),
    "21 dd": [
        c.action("set_tile_mode", "12", columns=1, rows=2),
        c.action("set_tile_mode", "44", columns=4, rows=4),
        c.action("set_tile_mode", "00", columns=1, rows=1),
    ],
    "22 de": c.centred("tile_horizontal_position"),
    "23 df": c.centred("tile_vertical_position"),
    "24 dg": c.number("tile_horizontal_size"),
    "25 dh": c.number("tile_vertical_size"),
    "26 di": [c.tiled(), c.number("tile_id", "00 0, 63 99")],
    "27 dl": c.reading("sensor", "operating_hours", "0100 256"),
    "28 dm": c.reading("sensor", "light_level", "7f 127"),
    "29 dn": c.reading("sensor", "temperature", "1e 30"),
    "30 do": c.switch("fan"),
    "31 dp": c.reading("binary_sensor", "lamp_fault", "00 on, 01 off"),
}

# This manual gives ranges only. The names come from the manuals of sibling models.
TV_2004 = {
    "01 ka": c.power(),
    "02 kb": [
        c.sources(
            """00 TV, 01 Analog TV, 02 Video 1, 03 Video 2, 04 Component 1,
            05 Component 2, 07 RGB, 09 DVI"""
        ),
        c.reported_sources("06 RGB, 08 DVI"),
    ],
    "03 kc": c.select(
        "aspect_ratio",
        """00 by_program, 01 4_3, 02 16_9, 03 horizon, 04 zoom_1, 05 zoom_2,
        06 cinema_zoom_1, 15 cinema_zoom_16""",
    ),
    "04 kd": c.switch("screen_off"),
    "05 ke": c.mute(muted="01", audible="00"),
    "06 kf": c.volume(),
    "07 kg": c.number("contrast"),
    "08 kh": c.number("brightness"),
    "09 ki": c.number("color"),
    "10 kj": c.centred("tint"),
    "11 kk": c.number("sharpness"),
    "12 kl": c.switch("on_screen_display"),
    "13 km": c.switch("key_lock"),
    "14 kn": c.select("picture_in_picture", "00 off, 01 pip, 02 twin_1, 03 twin_2"),
    "15 kq": c.select("picture_in_picture_position", CORNERS),
    "16 kr": c.number("treble"),
    "17 ks": c.number("bass"),
    "18 kt": c.centred("balance"),
    "19 ku": c.select("color_temperature", "00 warm, 01 medium, 02 cool"),
    "20 ky": c.select(
        "picture_in_picture_source", "00 tv, 01 analog_tv, 02 video_1, 03 video_2"
    ),
    "21 jp": c.select("burn_in_protection", "00 off, 01 orbiter, 02 inversion"),
    "22 jq": c.switch("white_wash"),
    "23 jr": c.number("orbiter_interval", "01 1, 64 100"),
    "24 js": c.number("orbiter_pixels", "00 0, 0a 10"),
    "25 ma": [c.channel("7", "07 07 00 00"), c.channel("30-3", "1e 1e 03 02")],
    "26 mb": [
        c.button("delete_channel_from_list", "00"),
        c.button("add_channel_to_list", "01"),
    ],
    "27 mc": c.keys(
        f"""00 channel_up, 01 channel_down, 02 volume_up, 03 volume_down, 06 right,
        07 left, 09 mute, 0a sap, 0b input, 0e sleep, 0f tv, {c.DIGITS},
        1a previous_channel, 1e favorite, 39 subtitles, 40 up, 41 down, 43 menu,
        44 enter, 4c dash, 4d picture_mode, 52 sound_mode, 5b exit, cb adjust,
        08 power, 08 power"""
    ),
}

PLASMA_MONITOR = {
    "01 ka": c.power(),
    "02 kb": c.sources(
        """01 Video 1, 02 Video 2, 03 Component 1, 04 Component 2, 05 RGB, 06 DVI,
        07 Video 3, 08 Video 4, 09 HDMI"""
    ),
    "03 kc": c.select("aspect_ratio", "00 4_3, 01 16_9, 02 horizon, 03 zoom"),
    "04 kd": c.switch("screen_off"),
    "05 ke": c.mute(muted="00", audible="01"),
    "06 kf": c.volume(),
}
