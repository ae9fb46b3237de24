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
