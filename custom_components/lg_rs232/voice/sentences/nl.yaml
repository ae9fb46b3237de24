# What Assist understands and answers in Dutch. This is a machine translation, and
# corrections are welcome. en.yaml explains the format.
language: nl

intents:
  source:
    data:
      - sentences:
          - "<set> <name> [over|om|in] (op|naar) <source> [in]"
          - "<name> (op|naar) <source> [zetten|[over|om]schakelen]"
          - "<set> [de] <input> van <name> (op|naar) <source> [in]"
          - "(zet|doe|schakel) <name> (aan|in) en (<set>|ga) [hem|het|die] [over] (op|naar) <source> [in]"
          - "(kies|selecteer|toon|zet|schakel [over] naar) <source> op <name>"
      - sentences:
          - "<set> [de|het|van] <channel> (van|op) <name> (op|naar) {channel}"
  current_source:
    data:
      - sentences:
          - "[op] welke <input> (staat|toont|gebruikt|heeft) <name>"
          - "wat is de <input> van <name>"
  pause:
    data:
      - sentences:
          - "pauzeer <name>"
          - "[zet] <name> (op pauze [zetten]|pauzeren)"
  next:
    data:
      - sentences:
          - "volgend[e] [<item>] (op|voor) <name>"
  previous:
    data:
      - sentences:
          - "vorig[e] [<item>] (op|voor) <name>"
  level:
    data:
      - sentences:
          - "(zet|verander|{direction}) [de|het] {setting} van <name> [(op|naar) {level}|met {change}]"
          - "[maak|zet] <name> [wat|iets|een beetje] {darker:direction} [maken|zetten]"

expansion_rules:
  polite: "(als(je|tu)blieft|graag|(kun|kan|wil) (je|jij)|nu)"
  only_display_in_area: "((tv|scherm) in de {area}|{area} (tv|scherm|screen|display))"
  percent: procent
  before_channel: "(kanaal|zender|nummer)"
  point: "(punt|streepje)"
  input: "(ingang|bron)"

  name: "[de|het] {name} [in [de|het] {area}]"
  set: "(zet|schakel|wissel|verander|stel)"
  channel: "(kanaal|zender)"
  source: "[de|het] [<input>] ({source}[[ ][(nummer|port|number|input|in) ]({number}|{one:number})]|<channel> {channel}) [[e]ARC]"
  item: "(nummer|track|lied[je]|item|zender|kanaal)"

lists:
  number:
    range: { from: 0, to: 9 }
  one:
    values:
      - { in: één, out: 1 }
  channel:
    wildcard: true
  level:
    wildcard: true
  change:
    wildcard: true
  layout:
    values:
      - { in: "(één|eén|een|1) beeld", out: one_picture }
      - { in: "(losse|aparte) schermen", out: separate }
  direction:
    values:
      - { in: verhoog, out: 1 }
      - { in: verlaag, out: -1 }
  darker:
    values:
      - { in: "(helderder|lichter|feller)", out: 1 }
      - { in: "(donkerder|minder (fel|helder))", out: -1 }
  setting:
    values:
      - { in: "(backlight|achtergrondverlichting)", out: backlight }
      - { in: helderheid, out: brightness }
      - { in: contrast, out: contrast }
      - { in: kleur, out: color }
      - { in: scherpte, out: sharpness }
      - { in: tint, out: tint }
      - { in: hoge tonen, out: treble }
      - { in: lage tonen, out: bass }
      - { in: balans, out: balance }
      - { in: slaaptimer, out: sleep_timer }

responses:
  source: "Overgeschakeld naar {source}."
  channel: "Overgeschakeld naar kanaal {channel}."
  current_source: "{name} staat op {source}."
  pause: "Gepauzeerd."
  next: "Volgende wordt afgespeeld."
  previous: "Vorige wordt afgespeeld."
  level: "{setting} ingesteld op {level}."
  bad_level: "Noem een geheel getal van {low} tot en met {high}."
  bad_channel: "Noem het nummer van het kanaal."
  no_setting: "Dat kan ik op {name} niet instellen."
  setting_disabled: "Schakel eerst de entiteit {setting} van {name} in."
  setting_unavailable: "{setting} kan nu niet worden ingesteld op {name}."
  unknown_source: "{name} heeft geen bron {source}. De bronnen zijn {sources}."
  several_sources: "Zeg welke bron je bedoelt: {sources}."
  no_tuner: "{name} heeft geen bron met kanalen."
  no_current_source: "Ik weet niet op welke bron {name} staat."
  is_off: "{name} staat uit."
  several_displays: "Er zijn meerdere schermen met de naam {name}."
  no_display: "Ik kan het scherm {name} niet vinden."
  another_device: "Dat kan ik niet doen op {name} in deze ruimte."
  unavailable: "{name} is niet beschikbaar."
  failed: "Dat is niet gelukt op {name}."
  not_understood: "Sorry, dat is niet gelukt."
