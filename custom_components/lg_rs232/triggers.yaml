source_changed:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    source:
      example: HDMI 2
      context:
        filter_target: target
      selector:
        state:
          attribute: source
          multiple: true

problem_detected:
  target: &displays
    entity:
      integration: lg_rs232
      domain: media_player

problem_cleared:
  target: *displays
