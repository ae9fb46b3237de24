# What Assist understands and answers in Italian. This is a machine translation, and
# corrections are welcome. en.yaml explains the format.
language: it

intents:
  source:
    data:
      - sentences:
          - "<set> <name> <to><source>"
          - "<set> <the><input> <of><name> <to><source>"
          - "accendi <name> e[d] <set>[la|lo] <to><source>"
          - "(seleziona|scegli|mostra|metti|imposta|passa a[d|l]) <source> <onto><name>"
      - sentences:
          - "<set> [il] canale (<of>|<onto>)<name> (su[l]|a[l]) {channel}"
  current_source:
    data:
      - sentences:
          - "(su (quale|che) <input> è|(quale|che) <input> (ha|mostra)) <name>"
          - "qual è <the><input> <of><name>"
  pause:
    data:
      - sentences:
          - "[metti in] pausa <name>"
          - "metti <name> in pausa"
  next:
    data:
      - sentences:
          - "(prossim(o|a) [<item>]|<item> successiv(o|a)|vai avanti) <onto><name>"
  previous:
    data:
      - sentences:
          - "([<item>] precedente|vai indietro) <onto><name>"
  level:
    data:
      - sentences:
          - "(imposta|metti|{direction}) [il|la|i|gli] {setting} <of><name> [(a[l]|su) {level}|di {change}]"
          - "(rendi|fai|metti) <name> [un po'] {darker:direction}"
          - "{dim:direction} [un po'] <name>"

expansion_rules:
  polite: "(per (favore|piacere)|grazie|[mi ](puoi|potresti)|adesso)"
  only_display_in_area: "((TV|schermo) (in|del|della) {area}|{area} (TV|screen|display))"
  percent: "(per cento|percento)"
  before_channel: "(canale|numero)"
  point: "(punto|trattino)"
  input: "(ingresso|sorgente)"

  the: "[il |lo |la |l']"
  name: "<the>{name} [(in |nel |nella |del |della ){area}]"
  of: "(di |del |dello |della |dell')"
  onto: "(su |sul |sullo |sulla |sull')"
  to: "(su[l] |a[d|l] |in |sull'|all'|sulla |alla )"
  set: "(imposta|metti|passa|cambia|commuta)"
  source: "<the>[<input> ]({source}[[ ][(numero|port|number|input|in) ]{number}]|canale {channel}) [[e]ARC]"
  item: "(traccia|brano|canzone|canale)"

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
      - { in: "(immagine unica|una sola immagine)", out: one_picture }
      - { in: schermi separati, out: separate }
  direction:
    values:
      - { in: "(aumenta|alza)", out: 1 }
      - { in: "(abbassa|riduci)", out: -1 }
  dim:
    values:
      - { in: schiarisci, out: 1 }
      - { in: scurisci, out: -1 }
  darker:
    values:
      - { in: "più (luminos|chiar)(a|o)", out: 1 }
      - { in: "(più scur|meno luminos)(a|o)", out: -1 }
  setting:
    values:
      - { in: retroilluminazione, out: backlight }
      - { in: luminosità, out: brightness }
      - { in: contrasto, out: contrast }
      - { in: colore, out: color }
      - { in: nitidezza, out: sharpness }
      - { in: tinta, out: tint }
      - { in: "(alti|acuti)", out: treble }
      - { in: bassi, out: bass }
      - { in: bilanciamento, out: balance }
      - { in: timer di spegnimento, out: sleep_timer }

responses:
  source: "Sorgente impostata su {source}."
  channel: "Canale {channel}."
  current_source: "{name} è su {source}."
  pause: "Messo in pausa."
  next: "Riproduco il successivo."
  previous: "Riproduco il precedente."
  level: "{setting}: {level}."
  bad_level: "Di' un numero intero da {low} a {high}."
  bad_channel: "Di' il numero del canale."
  no_setting: "Non posso impostarlo su {name}."
  setting_disabled: "Abilita prima l'entità {setting} di {name}."
  setting_unavailable: "Al momento non si può impostare {setting} su {name}."
  unknown_source: "{name} non ha la sorgente {source}. Ha {sources}."
  several_sources: "Specifica la sorgente: {sources}."
  no_tuner: "{name} non ha una sorgente con canali."
  no_current_source: "Non so su quale sorgente sia {name}."
  is_off: "{name} è in standby."
  several_displays: "Più di un display si chiama {name}."
  no_display: "Non trovo il display {name}."
  another_device: "Non posso farlo su {name} in questa stanza."
  unavailable: "{name} non è disponibile."
  failed: "Non ha funzionato su {name}."
  not_understood: "Mi dispiace, non ha funzionato."
