# What Assist understands and answers in Spanish. This is a machine translation, and
# corrections are welcome. en.yaml explains the format.
language: es

intents:
  source:
    data:
      - sentences:
          - "<set> <name> (a[l]|en) <source>"
          - "<set> [la] <input> (de[l]|en) <name> (a[l]|en) <source>"
          - "(enciende|prende) <name> y (<set>|(pon|cámbia|pása)(la|lo)) (a[l]|en) <source>"
          - "(selecciona[r]|elige|muestra|pon[er]|cambia[r] a[l]) <source> en <name>"
      - sentences:
          - "<set> [el|de] canal (de[l]|en) <name> (a[l]|en [el]) {channel}"
  current_source:
    data:
      - sentences:
          - "[en] (qué|que) <input> (está|tiene|muestra) [puesta|puesto] <name>"
          - "cuál es la <input> de[l] <name>"
  pause:
    data:
      - sentences:
          - "(pausa[r]|pon[er] en pausa) <name>"
          - "pon[er] <name> en pausa"
  next:
    data:
      - sentences:
          - "(siguiente [<item>]|<item> siguiente) (en|para) <name>"
  previous:
    data:
      - sentences:
          - "[<item>] anterior (en|para) <name>"
  level:
    data:
      - sentences:
          - "(<set>|{direction}) [<the>] {setting} (de[l]|en) <name> [a[l] {level}|(en|un) {change}]"
          - "(pon[er]|haz) <name> [un poco] {darker:direction}"
          - "{dim:direction} [un poco] <name>"

expansion_rules:
  polite: "(por favor|porfa|gracias|[me ](puedes|podrías)|ahora)"
  only_display_in_area: "((tele|TV|pantalla) (del|de la) {area}|{area} (TV|screen|display))"
  percent: por ciento
  before_channel: "(canal|número)"
  point: "(punto|guion)"
  input: "(entrada|fuente)"

  the: "(el|la|los|las)"
  name: "[<the>] {name} [(de|del|en) [<the>] {area}]"
  set: "(cambia[r]|pon[er]|pasa[r]|ajusta[r])"
  source: "[<the>] [<input>] ({source}[[ ][(número|port|number|input|in) ]{number}]|canal {channel}) [[e]ARC]"
  item: "(pista|canción|canal)"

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
      - { in: "(imagen (única|unica)|una [sola] imagen)", out: one_picture }
      - { in: pantallas separadas, out: separate }
  direction:
    values:
      - { in: "(sube|aumenta)", out: 1 }
      - { in: "(baja|reduce)", out: -1 }
  dim:
    values:
      - { in: "aclara[r]", out: 1 }
      - { in: "(oscurece[r]|atenúa)", out: -1 }
  darker:
    values:
      - { in: "más (brillante|clar(a|o))", out: 1 }
      - { in: "(más oscur(a|o)|menos brillante)", out: -1 }
  setting:
    values:
      - { in: retroiluminación, out: backlight }
      - { in: brillo, out: brightness }
      - { in: contraste, out: contrast }
      - { in: color, out: color }
      - { in: nitidez, out: sharpness }
      - { in: matiz, out: tint }
      - { in: agudos, out: treble }
      - { in: graves, out: bass }
      - { in: balance, out: balance }
      - { in: temporizador de apagado, out: sleep_timer }

responses:
  source: "Cambiado a {source}."
  channel: "Cambiado al canal {channel}."
  current_source: "{name} está en {source}."
  pause: "En pausa."
  next: "Reproduciendo la siguiente."
  previous: "Reproduciendo la anterior."
  level: "{setting}: {level}."
  bad_level: "Di un número entero de {low} a {high}."
  bad_channel: "Di el número del canal."
  no_setting: "No puedo ajustar eso en {name}."
  setting_disabled: "Habilita primero la entidad {setting} de {name}."
  setting_unavailable: "Ahora no se puede ajustar {setting} en {name}."
  unknown_source: "{name} no tiene la fuente {source}. Tiene {sources}."
  several_sources: "Di a qué fuente te refieres: {sources}."
  no_tuner: "{name} no tiene ninguna fuente con canales."
  no_current_source: "No sé en qué fuente está {name}."
  is_off: "{name} está en espera."
  several_displays: "Hay más de una pantalla llamada {name}."
  no_display: "No encuentro la pantalla {name}."
  another_device: "No puedo hacer eso en {name} en esta habitación."
  unavailable: "{name} no está disponible."
  failed: "No ha funcionado en {name}."
  not_understood: "Lo siento, no ha funcionado."
