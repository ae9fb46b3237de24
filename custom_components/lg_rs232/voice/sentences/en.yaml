# What Assist understands and answers in English, in hassil's format:
# (a|b) is one of the two, [a] may be left out, <a> is a rule, and {a} is a list.
#
# These sentences go ahead of Assist's own and of the user's, in every language. So each
# needs {name}, and a wildcard may only follow words that leave no doubt.
#
# The integration fills in three lists: {name} with the names of the displays, {area}
# with their areas, and {source} with sockets, sources and layouts.
# Assist parses all this in its event loop after each change of a name, so keep it short.
# After a correction, run: scripts/test tests/test_assist.py
language: en

intents:
  source:
    data:
      - sentences:
          - "(set|change|put|turn|flip|switch) <area_name> [[over|back] to|on[to]] <source> [<more>]"
          - "[the] {name} (to|<input> [to]) <source> [<more>]"
          - "<set> [<the>] {name}['s] <input> to <source> [<more>]"
          - "<set> [the] <input> (of|on|for) <area_name> to <source> [<more>]"
          - "<turn_on> <and> (<set_it>|select) <source> [<more>]"
          - "(turn|switch|power) on <name> to <source> [<more>]"
          - "[<choose>|<set> [the] <input> to] <source> (on|for) <name> [<more>]"
          - "<set> [<the>] {name}['s] volume to {level} <and> (<set_it>|[the] <input> to) <source> [<more>]"
      - sentences:
          - "(<set>|turn) [the] channel (of|on|for) <name> to {channel}"
          - "(<set> [<the>] {name}['s] channel|tune <name>) to {channel}"
          - "<turn_on> <and> <set> [the] channel to {channel}"
          - "<set> [the] channel to {channel} (on|for) <name>"
      # No display has these sources, but Assist would take the number for a volume.
      - sentences:
          - "(set|change|put|turn|flip|switch) <area_name> ([over|back] to|on[to]) [the] {numbered:source}[ ]{number}"
          - "<set> ([<the>] {name}['s] <input>|[the] <input> (of|on|for) <name>) to {number}"
  current_source:
    data:
      - sentences:
          - "(what|which) <input> is <name> [on|set to|showing|using]"
          - "(what's|what is) the [current] <input> (of|on|for) <name>"
          - "(what's|what is) [<the>] {name}['s] [current] <input>"
          - "(what|which) <input> is (selected|showing) on <name>"
  pause:
    data:
      - sentences:
          - "pause [[the] (music|video|movie|film|show|playback) on] <name>"
          - "[put] [<the>] {name} [on] pause"
  next:
    data:
      - sentences:
          - "([play|go to|skip to] [the] next [<item>]|channel up|skip [the|this] [<item>]) [on|for] <name>"
          - "[on] [the] {name} (next|skip [to [the] next|the|this]) [<item>]"
  previous:
    data:
      - sentences:
          - "([[re]play|go [back] to] [the] previous [<item>]|go back|(replay|go back to) [the] last <item>|channel down) [on|for] <name>"
          - "[on] [the] {name} ([[re]play] [the] previous [<item>]|go back)"
  # A sentence without {setting} changes the backlight.
  level:
    data:
      - sentences:
          - "<adjust> [<the>] [{area}] {name}['s| in [the] {area}] (<setting> <amount>|to {amount:level}[[ ]%| <percent>] {setting})"
          - "<adjust> [the] <setting> (of|on|for) <name> <amount>"
          - "set [the] {setting} to {level} (on|for) <name>"
          - "{dim:direction} <name> <amount>"
          - "make <name> [screen|picture] [<a_bit>] {darker:direction} [by {change}]"

expansion_rules:
  # The integration itself uses the first six rules, so each language needs them.
  polite: "(please|(can|could|would|will) you|for me|thanks|thank you|[right ]now|again|just|ok[ay]|let's|i (want|need|would like) [you ]to|i'd like [you ]to)"
  only_display_in_area: "({area} (TV|screen|display)|(TV|screen|display) in the {area})"
  percent: "(percent|per cent)"
  before_channel: "(channel|number|no)"
  point: "(point|dot|dash)"
  input: "(input|source|input source|layout)"

  the: "(the|my|our)"
  name: "[<the>] {name} [in [the] {area}]"
  area_name: "[<the>] [{area}] {name} [in [the] {area}]"
  set: "(set|change|switch)"
  turn_on: "(turn|switch|power) [on] <name> [on]"
  and: "(and [then]|then)"
  # Assist would split such a sentence, and take our half for a volume or for "turn off".
  more: "<and> ([set|turn|put] [the|its] volume [up|down] to {level}|{rest})"
  set_it: "(<set>|put|turn|go) [it|the <input>] [over] (to|on)"
  choose: "(set|select|choose|pick|use|show|display|watch|put [on]|i want|(switch|change|go) [over|back] to)"
  source: "[the] [<input>] ({source}[[ ][(port|socket|number|no|input|in|[e]arc) ]{number}]|channel {channel}) [<input>|port|socket|[e]arc]"
  item: "(track|item|song|channel)"
  adjust: "(set|change|adjust|put|[turn] {direction}|turn)"
  setting: "[screen|display|picture] {setting} [level|setting] [{direction}]"
  a_bit: "(a (bit|little [bit])|slightly)"
  amount: "[to {level}|by {change}|<a_bit>]"

lists:
  number:
    range: { from: 0, to: 20 }
  amount:
    range: { from: 0, to: 100 }
  channel:
    wildcard: true
  level:
    wildcard: true
  change:
    wildcard: true
  rest:
    wildcard: true
  numbered:
    values: [Input, Source, PlayStation, PS, Xbox]
  layout:
    values:
      - { in: "(one|1|a single) picture", out: one_picture }
      - { in: "separate (screens|pictures)", out: separate }
  direction:
    values:
      - { in: "(up|raise|increase)", out: 1 }
      - { in: "(down|lower|decrease|reduce|dim)", out: -1 }
  dim:
    values:
      - { in: brighten, out: 1 }
      - { in: "(dim|darken)", out: -1 }
  darker:
    values:
      - { in: "(brighter|lighter)", out: 1 }
      - { in: "(darker|dimmer|less bright)", out: -1 }
  setting:
    values:
      - { in: "(backlight|back light)", out: backlight }
      - { in: brightness, out: brightness }
      - { in: contrast, out: contrast }
      - { in: "(color|colour|saturation)", out: color }
      - { in: sharpness, out: sharpness }
      - { in: tint, out: tint }
      - { in: treble, out: treble }
      - { in: bass, out: bass }
      - { in: balance, out: balance }
      - { in: sleep timer, out: sleep_timer }

# Keep each placeholder in braces as it is.
responses:
  source: "Switched to {source}."
  channel: "Switched to channel {channel}."
  current_source: "{name} is on {source}."
  pause: "Paused."
  next: "Playing next."
  previous: "Playing previous."
  level: "{setting} set to {level}."
  bad_level: "Say a whole number from {low} to {high}."
  bad_channel: "Say the number of the channel."
  no_setting: "I cannot set that on {name}."
  setting_disabled: "Enable the entity {setting} of {name} first."
  setting_unavailable: "{setting} cannot be set on {name} just now."
  unknown_source: "{name} has no source {source}. It has {sources}."
  several_sources: "Say which source you mean: {sources}."
  no_tuner: "{name} has no source with channels."
  no_current_source: "I cannot tell which source {name} is on."
  is_off: "{name} is off."
  several_displays: "More than one display is called {name}."
  no_display: "I cannot find the display {name}."
  another_device: "I cannot do that on {name} in this room."
  unavailable: "{name} is unavailable."
  failed: "That did not work on {name}."
  not_understood: "Sorry, that did not work."
