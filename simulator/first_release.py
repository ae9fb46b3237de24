"""What the diagnostics of the first release leave out.

They name a setting that got no reply only by its key. Later files also give the read
behind each key. This describes a past format, so a new setting does not belong here.
"""

_READS = """
    source=xb volume=kf mute=ke serial_number=fy firmware=fz temperature=dn hours=dl
    signal=sv-02 screen_off=kd backlight=mg energy_saving=jq picture_mode=dx
    sound_mode=dy aspect_ratio=kc tile_layout=dz power_on_delay=fh timers=fd contrast=kg
    brightness=kh color=ki tint=kj sharpness=kk color_temperature=xu red_gain=jm
    green_gain=jn blue_gain=jo red_offset=sx green_offset=sy blue_offset=sz
    horizontal_position=fq vertical_position=fr horizontal_size=fs balance=kt
    speakers=dv tile_id=di natural_mode=dj clock_drift=fa auto_time=fa-00
    time_sync=sn-16 content_sync=tg on_timers=fb off_timers=fc no_signal_power_off=fg
    auto_power_off=mn dpm=fj pm_mode=sn-0c power_on_status=tr wake_on_lan=fw failover=mi
    burn_in_protection=jp key_lock=km remote_lock=tp button_lock=to language=fi
    osd_portrait=th intelligent_auto=ti reset_to_initial=tn screen_check=tz
    screen_fault=sv-10 panel_state=sv-03 model=fv fan_fault=dw light_sensor_fault=sv-05
    light_sensor_in_use=sv-06 top_sensor_fault=sv-07 bottom_sensor_fault=sv-07
    main_sensor_fault=sv-07 shutdown_temperature_1=sv-08 shutdown_temperature_2=sv-08
    shutdown_temperature_3=sv-08 fan_speed=sv-09 humidity=sv-16 illuminance=sv-17
    gamma=sn-ad black_level=sn-ae deep_color_hdmi_1=sn-af-90 deep_color_hdmi_2=sn-af-91
    sync_mode=sn-b0 lcin008=sn-b8 dpm_wake=sn-0b wake_on_wifi=sn-90 audio_input=sn-a2
    no_signal_image=sn-a9 audio_output=sn-aa brightness_scheduling=sm lamp_fault=dp
    osd=kl pip_mode=kn pip_position=kq pip_source=ky tile_horizontal_position=de
    tile_vertical_position=df tile_horizontal_size=dg tile_vertical_size=dh
    light_level=dm fan=do color_temperature_preset=ku treble=kr bass=ks screen_mute=kd
    white_wash=jq orbiter_interval=jr orbiter_pixels=js
"""
_OLDER_SETS = ("flatron", "tv_2004", "plasma_monitor")


def reads_of(profile: str | None) -> dict[str, str]:
    """Return the command, with any sub-command, that each key was read with."""
    pairs = (pair.split("=") for pair in _READS.split())
    reads = {key: address.replace("-", " ") for key, address in pairs}
    if profile in _OLDER_SETS:
        reads |= {"source": "kb", "color_temperature": "ku"}
    return reads
