blueprint:
  name: "LG display: choose a source by voice"
  description: >-
    Chooses a source with sentences of your own, such as "switch the TV to HDMI 2".
    Sentences with the display's name work in Assist without this blueprint.
    The display is turned on if it is off.
  domain: automation
  homeassistant:
    min_version: 2026.10.0
  input:
    display:
      name: Display
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    sentences:
      name: Sentences
      description: Each needs {source} where the name of the source is spoken.
      default:
        - "(switch|change) [the] (TV|display|screen) to {source}"
      selector:
        text:
          multiple: true

mode: queued

triggers:
  - trigger: conversation
    command: !input sentences

variables:
  display: !input display
  sources: "{{ state_attr(display, 'source_list') or [] }}"
  # Speech arrives as "HDMI two" or "display port", so compare letters and digits only.
  source: >-
    {% set digits = {'one': '1', 'two': '2', 'three': '3', 'four': '4'} %}
    {% set found = namespace(names=[]) %}
    {% for name in [trigger.slots.source] + sources %}
      {% set plain = namespace(text='') %}
      {% for word in slugify(name).split('_') %}
        {% set plain.text = plain.text ~ digits.get(word, word) %}
      {% endfor %}
      {% set found.names = found.names + [plain.text] %}
    {% endfor %}
    {% set spoken, known = found.names[0], found.names[1:] %}
    {{ known.index(spoken) if spoken in known else -1 }}

actions:
  - if: "{{ source < 0 }}"
    then:
      - set_conversation_response: >-
          There is no source {{ trigger.slots.source }}. There is {{ sources | join(', ') }}.
    else:
      - if: "{{ is_state(display, 'off') }}"
        then:
          - action: media_player.turn_on
            target:
              entity_id: !input display
      - action: media_player.select_source
        target:
          entity_id: !input display
        data:
          source: "{{ sources[source] }}"
      - set_conversation_response: Switched to {{ sources[source] }}.
