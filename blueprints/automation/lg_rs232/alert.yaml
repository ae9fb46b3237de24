blueprint:
  name: "LG display: alert when something is wrong"
  description: >-
    Tells you once when a display is too hot, reports a fault, loses its picture or its
    connection, or does not keep its opening hours. Choose your phone, and save.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    send_to:
      name: Send to
      description: >-
        Optional. A phone is listed once it has the Home Assistant app. The alert also
        appears under Notifications in Home Assistant.
      default: []
      selector:
        entity:
          multiple: true
          filter: { domain: notify }
    more:
      name: More options
      icon: mdi:tune
      collapsed: true
      input:
        displays:
          name: Displays
          description: Leave this empty for all displays. A wall means its panels.
          default: {}
          selector:
            target:
              entity: { integration: lg_rs232, domain: media_player }
        all_clear:
          name: Also tell me when a problem has ended
          default: false
          selector:
            boolean:
        alert:
          name: Other actions
          description: >-
            What else to do. The variable `message` says what has happened, and
            `markdown` is the same for actions that take Markdown.
          default:
            - action: persistent_notification.create
              data:
                title: LG display
                message: "{{ markdown }}"
          selector:
            action:
    sensors:
      name: Watch single sensors instead
      description: >-
        Not usually needed. If you choose sensors here and no displays above, only
        these sensors raise an alert.
      icon: mdi:gauge
      collapsed: true
      input:
        temperatures:
          name: Temperature sensors
          default: []
          selector:
            entity:
              multiple: true
              filter: { integration: lg_rs232, domain: sensor, device_class: temperature }
        limit:
          name: Highest allowed temperature
          description: For those sensors, in the unit that they show.
          default: 70
          selector:
            number: { min: 0, max: 250, mode: box }
        signals:
          name: Signal sensors
          default: []
          selector:
            entity:
              multiple: true
              filter: { integration: lg_rs232, domain: binary_sensor, device_class: connectivity }
        patience:
          name: How long the signal may be gone
          default: { minutes: 1 }
          selector:
            duration:
        faults:
          name: Fault and Problem sensors
          default: []
          selector:
            entity:
              multiple: true
              filter: { integration: lg_rs232, domain: binary_sensor, device_class: problem }

mode: parallel
max: 250

triggers:
  - trigger: lg_rs232.problem_detected
    id: displays
    target: !input displays
  - trigger: lg_rs232.problem_cleared
    id: displays
    target: !input displays
    enabled: !input all_clear
  # Of the chosen fault sensors, these two take the Problem sensors.
  - trigger: lg_rs232.problem_detected
    id: problem_sensors
    target:
      entity_id: !input faults
  - trigger: lg_rs232.problem_cleared
    id: problem_sensors
    target:
      entity_id: !input faults
    enabled: !input all_clear
  - trigger: numeric_state
    id: hot
    entity_id: !input temperatures
    above: !input limit
  - trigger: state
    id: signal
    entity_id: !input signals
    to: "off"
    for: !input patience
  - trigger: state
    id: fault
    entity_id: !input faults
    to: "on"

variables:
  send_to: !input send_to
  displays: !input displays
  temperatures: !input temperatures
  signals: !input signals
  faults: !input faults
  message: >-
    {% set sensor = trigger.to_state | default(none) %}
    {% if trigger.message is defined %}
    {{ trigger.message }}
    {% elif sensor is none %}
    This is a test of the alert for LG displays.
    {% elif trigger.id == 'hot' %}
    {{ sensor.name }} is {{ sensor.state }} {{ sensor.attributes.unit_of_measurement }}.
    {% elif trigger.id == 'signal' %}
    {{ sensor.name }} is lost.
    {% else %}
    {{ sensor.name }} is reported.
    {% endif %}
  markdown: >-
    {{ message | regex_replace('([][\\\\`*_<>#~|&])', '\\\\\\1') }}

# An empty target means every display, so each trigger counts only if it was asked for.
conditions: >-
  {% if trigger.id == 'displays' %}
  {{ (displays or {}).values() | select | list != [] or not (temperatures or signals or faults) }}
  {% elif trigger.id == 'problem_sensors' %}
  {{ faults | length > 0 }}
  {% else %}
  {{ 'alerts' not in trigger.to_state.attributes }}
  {% endif %}

actions:
  - if: "{{ send_to | length > 0 }}"
    then:
      - action: notify.send_message
        continue_on_error: true
        target:
          entity_id: "{{ send_to }}"
        data:
          message: "{{ message }}"
  - sequence: !input alert
