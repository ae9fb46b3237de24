blueprint:
  name: "LG display: dim the backlight by time of day"
  description: >-
    Sets one backlight level by day and another by night. A display that was off at the
    time gets its level when it comes on.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    backlights:
      name: Backlights
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: number }
    day_starts:
      name: Day starts
      default: "07:00:00"
      selector:
        time:
    day_level:
      name: Level by day
      default: 90
      selector:
        number: { min: 0, max: 100 }
    night_starts:
      name: Night starts
      default: "20:00:00"
      selector:
        time:
    night_level:
      name: Level by night
      default: 40
      selector:
        number: { min: 0, max: 100 }

mode: parallel
max: 250

triggers:
  - trigger: time
    at: !input day_starts
  - trigger: time
    at: !input night_starts
  - trigger: state
    id: came_on
    entity_id: !input backlights
    from: [unavailable, unknown]
    not_to: [unavailable, unknown]

variables:
  backlights: !input backlights
  level: !input night_level

actions:
  - if:
      - condition: time
        after: !input day_starts
        before: !input night_starts
    then:
      - variables:
          level: !input day_level
  # Some displays show a banner at every write, so leave those that are right alone.
  - variables:
      wrong: >-
        {{ ([trigger.entity_id] if trigger.id == 'came_on' else backlights)
           | select('has_value') | reject('is_state', level | int | string) | list }}
  - condition: "{{ wrong | count > 0 }}"
  - action: number.set_value
    target:
      entity_id: "{{ wrong }}"
    data:
      value: "{{ level }}"
