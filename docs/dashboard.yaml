# The demo's dashboard: a 2 x 2 wall (Set IDs 1-4), a Flatron (5) and a TV (6).
# Paste it into a new dashboard's raw configuration editor, and adjust the entity ids.
views:
  - title: Displays
    type: sections
    max_columns: 3
    sections:
      - type: grid
        cards:
          - {type: heading, heading: Video wall, icon: mdi:view-grid}
          - type: tile
            entity: media_player.lg_display_1
            name: Top left
            state_content: [state, source]
            icon_tap_action: {action: toggle}
          - type: tile
            entity: media_player.lg_display_2
            name: Top right
            state_content: [state, source]
            icon_tap_action: {action: toggle}
          - type: tile
            entity: media_player.lg_display_3
            name: Bottom left
            state_content: [state, source]
            icon_tap_action: {action: toggle}
          - type: tile
            entity: media_player.lg_display_4
            name: Bottom right
            state_content: [state, source]
            icon_tap_action: {action: toggle}
          - type: tile
            entity: number.lg_display_1_backlight
            name: Top left backlight
            features: [{type: numeric-input, style: slider}]
            grid_options: {columns: 12}
          - type: history-graph
            title: Temperature
            hours_to_show: 1
            entities:
              - {entity: sensor.lg_display_1_temperature, name: Top left}
              - {entity: sensor.lg_display_4_temperature, name: Bottom right}
              - {entity: sensor.lg_display_5_temperature, name: Flatron}

      - type: grid
        cards:
          - {type: heading, heading: Other displays, icon: mdi:television}
          - type: tile
            entity: media_player.lg_display_5
            name: Flatron
            state_content: [state, source]
            icon_tap_action: {action: toggle}
          - type: tile
            entity: media_player.lg_display_6
            name: TV
            state_content: [state, source]
            icon_tap_action: {action: toggle}
          - type: tile
            entity: media_player.lg_display_6
            name: TV volume
            state_content: volume_level
            features: [{type: media-player-volume-slider}]
            grid_options: {columns: 12}
          - {type: heading, heading: TV remote, icon: mdi:remote-tv}
          - type: grid
            columns: 3
            square: false
            cards:
              - type: button
                icon: mdi:home
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: home}
              - type: button
                icon: mdi:chevron-up
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: up}
              - type: button
                icon: mdi:cog
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: menu}
              - type: button
                icon: mdi:chevron-left
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: left}
              - type: button
                icon: mdi:circle-outline
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: ok}
              - type: button
                icon: mdi:chevron-right
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: right}
              - type: button
                icon: mdi:arrow-u-left-top
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: back}
              - type: button
                icon: mdi:chevron-down
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: down}
              - type: button
                icon: mdi:close
                icon_height: 28px
                tap_action:
                  action: perform-action
                  perform_action: lg_rs232.send_key
                  target: {entity_id: media_player.lg_display_6}
                  data: {key: exit}

      - type: grid
        cards:
          - {type: heading, heading: Timers, icon: mdi:calendar-clock}
          - type: calendar
            initial_view: listWeek
            entities: [calendar.lg_display_1_timers]
            grid_options: {columns: 12, rows: 9}
