send_key:
  target: &displays
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    key:
      required: true
      example: "[menu, down, down, ok]"
      selector:
        text:
          multiple: true
    repeat:
      default: 1
      selector:
        number: { min: 1, max: 100, mode: box }
    delay:
      default: 0.4
      selector:
        number: { min: 0, max: 60, step: 0.1, unit_of_measurement: s, mode: box }

get_timers:
  target: *displays

add_timer:
  target: *displays
  fields:
    kind: &kind_field
      required: true
      example: power_on
      selector:
        select:
          translation_key: kind
          # Labels too, because the frontend translates no option inside an object.
          options:
            - { value: power_on, label: Power on }
            - { value: power_off, label: Power off }
    repeat:
      required: true
      example: mon_fri
      selector:
        select:
          translation_key: repeat
          mode: dropdown
          options:
            - { value: once, label: Once }
            - { value: daily, label: Daily }
            - { value: mon_fri, label: Monday to Friday }
            - { value: mon_sat, label: Monday to Saturday }
            - { value: sat_sun, label: Saturday and Sunday }
            - { value: monday, label: Every Monday }
            - { value: tuesday, label: Every Tuesday }
            - { value: wednesday, label: Every Wednesday }
            - { value: thursday, label: Every Thursday }
            - { value: friday, label: Every Friday }
            - { value: saturday, label: Every Saturday }
            - { value: sunday, label: Every Sunday }
    time:
      required: true
      example: "07:30"
      # A text field, because the time selector always offers seconds.
      selector: &time
        text: { type: time }
    source: &source_field
      example: HDMI 1
      selector: &source
        select:
          custom_value: true
          mode: dropdown
          options: [HDMI 1, HDMI 2, DisplayPort, DVI-D, RGB, Component]

delete_timer:
  target: *displays
  fields:
    kind: *kind_field
    slot:
      required: true
      example: 1
      selector:
        number: { min: 1, max: 21, mode: box }

set_timers:
  target: *displays
  fields:
    timers:
      example: '[{kind: power_on, repeat: daily, time: "08:00"}, {kind: power_off, repeat: daily, time: "18:00"}]'
      selector:
        object:
          translation_key: timer
          multiple: true
          fields:
            # Words as values, because the list of rows shows values and not labels.
            kind:
              required: true
              selector:
                select:
                  custom_value: true
                  options: [Power on, Power off]
            repeat:
              required: true
              selector:
                select:
                  custom_value: true
                  mode: dropdown
                  options:
                    - Once
                    - Daily
                    - Monday to Friday
                    - Monday to Saturday
                    - Saturday and Sunday
                    - Every Monday
                    - Every Tuesday
                    - Every Wednesday
                    - Every Thursday
                    - Every Friday
                    - Every Saturday
                    - Every Sunday
            time: { required: true, selector: *time }
            source: { selector: *source }
    delete_all: &delete_all
      selector:
        constant:
          value: true
          label: ""

copy_schedule:
  target: *displays
  fields:
    schedule:
      required: true
      example: schedule.opening_hours
      selector:
        entity:
          filter: { domain: schedule }
    source: *source_field
    follow:
      default: false
      selector:
        boolean:
    closed_days:
      selector:
        entity:
          filter: { domain: calendar }
          multiple: true

sync_clock:
  target: *displays

set_daylight_saving:
  target: *displays
  fields:
    enabled:
      required: true
      default: true
      example: true
      selector:
        boolean:
    start:
      example: "{month: 3, week: 2, weekday: sunday, hour: 2}"
      selector: &changeover
        object:
          translation_key: changeover
          fields:
            month:
              required: true
              selector:
                number: { min: 1, max: 12, mode: box }
            week:
              required: true
              selector:
                number: { min: 1, max: 6, mode: box }
            weekday:
              required: true
              selector:
                select:
                  translation_key: weekday
                  mode: dropdown
                  options:
                    - { value: sunday, label: Sunday }
                    - { value: monday, label: Monday }
                    - { value: tuesday, label: Tuesday }
                    - { value: wednesday, label: Wednesday }
                    - { value: thursday, label: Thursday }
                    - { value: friday, label: Friday }
                    - { value: saturday, label: Saturday }
            hour:
              required: true
              selector:
                number: { min: 0, max: 23, mode: box }
    end:
      example: "{month: 11, week: 1, weekday: sunday, hour: 2}"
      selector: *changeover

get_brightness_schedule:
  target: *displays

set_brightness_schedule:
  target: *displays
  fields:
    levels:
      example: '[{time: "08:00", backlight: 90}, {time: "20:00", backlight: 40}]'
      selector:
        object:
          translation_key: level
          multiple: true
          fields:
            time: { required: true, selector: *time }
            backlight:
              required: true
              selector:
                number: { min: 0, max: 100 }
    delete_all: *delete_all

set_tile_mode:
  target: *displays
  fields:
    columns: &size
      required: true
      example: 2
      selector:
        number: { min: 1, max: 15, mode: box }
    rows: *size
    tile_id:
      example: 1
      selector:
        number: { min: 1, max: 225, mode: box }
    natural_mode: &natural_mode
      example: true
      selector:
        boolean:

configure_wall:
  fields:
    displays:
      required: true
      example: "[media_player.lg_display_1, media_player.lg_display_2, media_player.lg_display_3, media_player.lg_display_4]"
      selector:
        entity:
          multiple: true
          reorder: true
          filter: { integration: lg_rs232, domain: media_player }
    columns: *size
    rows: *size
    natural_mode: *natural_mode

get_settings:
  target: *displays

apply_settings:
  target: *displays
  fields:
    backlight:
      example: 70
      selector:
        number: { min: 0, max: 100 }
    brightness:
      example: 50
      selector:
        number: { min: 0, max: 100 }
    contrast:
      example: 85
      selector:
        number: { min: 0, max: 100 }
    color:
      example: 60
      selector:
        number: { min: 0, max: 100 }
    picture_mode:
      example: cinema
      selector:
        select:
          translation_key: picture_mode
          mode: dropdown
          custom_value: true
          options:
            - vivid
            - standard
            - cinema
            - sports
            - game
            - expert_1
            - expert_2
            - aps
            - photos
            - calibration
            - mall
            - general
            - corporate
            - transport
            - education
            - expert
            - hospital
    energy_saving:
      example: minimum
      selector:
        select:
          translation_key: energy_saving
          mode: dropdown
          custom_value: true
          options:
            - "off"
            - minimum
            - medium
            - maximum
            - auto
            - screen_off
    settings:
      example: "{sharpness: 20, language: english}"
      selector:
        object:

set_failover_order:
  target: *displays
  fields:
    sources:
      required: true
      example: "[HDMI 1, DisplayPort]"
      selector:
        select:
          multiple: true
          custom_value: true
          mode: dropdown
          options:
            [HDMI 1, HDMI 2, DisplayPort, DVI-D, RGB, Component, Internal memory, USB, SD card]

get_network:
  target: *displays

set_network:
  target: *displays
  fields:
    mode:
      required: true
      example: manual
      selector:
        select:
          translation_key: network_mode
          options: [auto, manual]
    address:
      example: 192.0.2.10
      selector: &text
        text:
    netmask:
      example: 255.255.255.0
      selector: *text
    gateway:
      example: 192.0.2.1
      selector: *text
    dns:
      example: 192.0.2.1
      selector: *text

factory_reset:
  target: *displays
  fields:
    confirm:
      required: true
      default: false
      example: true
      selector:
        boolean:

send_raw:
  target: *displays
  fields:
    command:
      required: true
      example: kf
      selector: *text
    data:
      required: true
      example: ff
      selector: *text
    force:
      default: false
      selector:
        boolean:

set_equalizer:
  target: *displays
  fields:
    band:
      required: true
      example: 5
      selector:
        number: { min: 1, max: 5 }
    level:
      required: true
      example: 3
      selector:
        number: { min: -10, max: 10 }

set_3d:
  target: *displays
  fields:
    mode:
      required: true
      example: 2d_to_3d
      selector:
        select:
          translation_key: mode_3d
          options: ["on", "off", 3d_to_2d, 2d_to_3d]
    pattern:
      default: side_by_side
      selector:
        select:
          translation_key: pattern_3d
          mode: dropdown
          options: [top_bottom, side_by_side, checkerboard, frame_sequential]
    eye_order:
      default: left_right
      selector:
        select:
          translation_key: eye_order
          options: [left_right, right_left]
    depth:
      default: 10
      selector:
        number: { min: 0, max: 20 }
    viewpoint:
      example: 10
      selector:
        number: { min: 0, max: 20 }
    optimization:
      example: 1
      selector:
        number: { min: 0, max: 2 }

save_layout:
  target: *displays
  fields:
    name: &layout_name
      required: true
      example: Match day
      selector:
        text:

delete_layout:
  target: *displays
  fields:
    name: *layout_name

get_set_id:
  target: *displays

set_multi_screen:
  target: *displays
  fields:
    layout:
      required: true
      example: pbp_2
      selector:
        select:
          translation_key: multi_screen
          options: [pip, pbp_2, pbp_3, pbp_4, pbp_1_2_1]
    sources:
      required: true
      example: "[HDMI 1, HDMI 2]"
      selector:
        select:
          multiple: true
          custom_value: true
          mode: dropdown
          options: [HDMI 1, HDMI 2, HDMI 3, DisplayPort, DVI-D, OPS]

copy_settings:
  target: *displays
  fields:
    from_display:
      required: true
      example: media_player.lg_display_2
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }

back_up_settings:
  target: *displays

restore_settings:
  target: *displays
  fields:
    earlier:
      default: false
      selector:
        boolean:
