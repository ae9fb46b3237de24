blueprint:
  name: "LG display: alert on overheating, lost signal or a fault"
  description: >-
    Runs an action when a display gets too hot, loses its signal or reports a fault.
    A display that is merely switched off raises no alert.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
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
      description: In the unit that the sensors show.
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
      name: Fault sensors
      description: >-
        A display's Fan fault, Lamp fault and Screen fault, or a wall's Problem. Screen
        fault reports only while the display's Screen check is on. The faults of its
        light and temperature sensors have to be enabled on its device page first.
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: binary_sensor, device_class: problem }
    alert:
      name: Alert
      description: What to do. The variable `message` says what has happened.
      default:
        - action: persistent_notification.create
          data:
            title: LG display
            message: "{{ message }}"
      selector:
        action:

mode: parallel
max: 250

triggers:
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
  message: >-
    {% set sensor = trigger.to_state %}
    {% if trigger.id == 'hot' %}
    {{ sensor.name }} is {{ sensor.state }} {{ sensor.attributes.unit_of_measurement }}.
    {% elif trigger.id == 'signal' %}
    {{ sensor.name }} is lost.
    {% else %}
    {{ sensor.name }} is reported.
    {% endif %}

actions: !input alert
