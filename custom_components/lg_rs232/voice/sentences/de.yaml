# What Assist understands and answers in German. This is a machine translation, and
# corrections are welcome. en.yaml explains the format.
language: de

intents:
  source:
    data:
      - sentences:
          - "<set> <name> [bitte] (auf|zu[m|r]) <source> [um|ein]"
          - "<name> auf <source> [[um]schalten|[um|ein]stellen|setzen|wechseln]"
          - "<set> [den|die] <input> [von|vom|am|an] <name> (auf|zu[m|r]) <source> [um|ein]"
          - "(schalt[e]|mach[e]) <name> (ein|an) und (<set>|geh[e]) [ihn|es|sie] (auf|zu[m|r]) <source> [um|ein]"
          - "(wähl[e]|zeig[e]|<set> (auf|zu[m|r])) <source> <onto> <name>"
      - sentences:
          - "<set> [den|das] <channel> [von|vom|<onto>] <name> (auf|zu) {channel} [um|ein]"
  current_source:
    data:
      - sentences:
          - "(auf (welchem|welcher)|welche[n|r]) <input> (ist|steht|läuft|zeigt|hat) [<onto>] <name> [an|eingestellt|gewählt]"
  pause:
    data:
      - sentences:
          - "(pausiere|pause) [bitte] <name>"
          - "<name> (pausieren|pause|anhalten)"
          - "halt[e] <name> an"
          - "(stell[e]|setz[e]|schalt[e]) <name> auf Pause"
  next:
    data:
      - sentences:
          - "[spiel[e]] [<the>] nächste[r|s|n] [<item>] <onto> <name>"
  previous:
    data:
      - sentences:
          - "[spiel[e]] [<the>] (vorherige|vorige|letzte)[r|s|n] [<item>] <onto> <name>"
  level:
    data:
      - sentences:
          - "[<set>|{direction} [bitte]] [<the>] {setting} (von|vom|am|des|der) <name> [auf {level} [[ein]stellen|setzen|ein]|um {change}]"
          - "[mach[e]|stell[e]] [bitte|mal] <name> [etwas|ein bisschen|ein wenig] {darker:direction} [machen|stellen]"

expansion_rules:
  polite: "(bitte|danke|(kannst|könntest|würdest) du|jetzt|mal)"
  only_display_in_area: "((Fernseher|Bildschirm|TV) (im|in der) {area}|{area} (Fernseher|Bildschirm|TV|Screen|Display))"
  percent: Prozent
  before_channel: "(Kanal|Sender|Programm|Nummer|Nr)"
  point: "(Punkt|Strich)"
  input: "(Eingang|Quelle)"

  the: "(der|die|das|den|dem|des)"
  name: "[<the>] {name}[s|es] [(im|in der|in dem) {area}]"
  onto: "(auf|an|am|bei|beim)"
  set: "(schalt[e]|stell[e]|setz[e]|wechsel|wechsle|ändere) [bitte|mal]"
  channel: "(Kanal|Sender|Programm)"
  source: "[<the>|ein] [<input>] ({source}[[ ][(Port|Nummer|number|input|in) ]{number}]|<channel> {channel}) [[e]ARC]"
  item: "(Titel|Lied|Song|Track|Sender|Kanal)"

lists:
  number:
    range: { from: 0, to: 9 }
  channel:
    wildcard: true
  level:
    wildcard: true
  change:
    wildcard: true
  layout:
    values:
      - { in: "(Gesamtbild|ein Bild)", out: one_picture }
      - { in: "(Einzelbilder|einzelne (Bildschirme|Bilder))", out: separate }
  direction:
    values:
      - { in: "erhöh[e]", out: 1 }
      - { in: "(verringere|senk[e])", out: -1 }
  darker:
    values:
      - { in: heller, out: 1 }
      - { in: dunkler, out: -1 }
  setting:
    values:
      - { in: "(Hintergrundlicht|Hintergrundbeleuchtung)", out: backlight }
      - { in: Helligkeit, out: brightness }
      - { in: Kontrast, out: contrast }
      - { in: Farbe, out: color }
      - { in: Schärfe, out: sharpness }
      - { in: Farbton, out: tint }
      - { in: Höhen, out: treble }
      - { in: Bass, out: bass }
      - { in: Balance, out: balance }
      - { in: Sleep Timer, out: sleep_timer }

responses:
  source: "Auf {source} umgeschaltet."
  channel: "Auf Kanal {channel} umgeschaltet."
  current_source: "{name} zeigt {source}."
  pause: "Pausiert."
  next: "Nächster Titel."
  previous: "Vorheriger Titel."
  level: "{setting} auf {level} gestellt."
  bad_level: "Nenne eine ganze Zahl von {low} bis {high}."
  bad_channel: "Nenne die Nummer des Kanals."
  no_setting: "Das kann ich bei {name} nicht einstellen."
  setting_disabled: "Aktiviere zuerst die Entität {setting} von {name}."
  setting_unavailable: "{setting} lässt sich bei {name} gerade nicht einstellen."
  unknown_source: "{name} hat keine Quelle {source}. Es gibt {sources}."
  several_sources: "Sag bitte, welche Quelle du meinst: {sources}."
  no_tuner: "{name} hat keine Quelle mit Kanälen."
  no_current_source: "Ich weiß nicht, welche Quelle {name} zeigt."
  is_off: "{name} ist aus."
  several_displays: "Mehrere Displays heißen {name}."
  no_display: "Ich finde das Display {name} nicht."
  another_device: "Das kann ich bei {name} in diesem Raum nicht tun."
  unavailable: "{name} ist nicht verfügbar."
  failed: "Das hat bei {name} nicht funktioniert."
  not_understood: "Das hat leider nicht funktioniert."
