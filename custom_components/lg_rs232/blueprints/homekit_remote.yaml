blueprint:
  name: "LG display: HomeKit remote keys"
  description: >-
    Passes the keys of the remote in Apple's Control Center on to a display that is
    shared through HomeKit Bridge.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    display:
      name: Display
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    information_key:
      name: Key for the "i" button
      default: menu
      selector:
        text:

mode: queued
max: 25

triggers:
  - trigger: event
    event_type: homekit_tv_remote_key_pressed
    event_data:
      entity_id: !input display

variables:
  pressed: "{{ trigger.event.data.key_name }}"
  lg_keys:
    arrow_up: up
    arrow_down: down
    arrow_left: left
    arrow_right: right
    select: ok
    back: back
    exit: exit
    information: !input information_key
    rewind: rewind
    fast_forward: forward
    next_track: channel_up
    previous_track: channel_down

actions:
  - choose:
      - conditions: "{{ pressed == 'play_pause' }}"
        sequence:
          - action: media_player.media_play_pause
            target:
              entity_id: !input display
      - conditions: "{{ pressed in lg_keys }}"
        sequence:
          - action: lg_rs232.send_key
            target:
              entity_id: !input display
            data:
              key: "{{ lg_keys[pressed] }}"
