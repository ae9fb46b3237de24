# What Assist understands and answers in French. This is a machine translation, and
# corrections are welcome. en.yaml explains the format.
language: fr

intents:
  source:
    data:
      - sentences:
          - "<set> <name> (sur|en|à|vers) <source>"
          - "<set> <the><input> (de|du) <name> (sur|en|à|pour) <source>"
          - "allume[r|z] <name> et <set>[( |-)(la|le)] (sur|en|à) <source>"
          - "(sélectionne[r|z]|choisi[s|r]|affiche[r|z]|met[s]|passe (sur|en|à)) <source> sur <name>"
      - sentences:
          - "<set> [la|le|de] <channel> (de|du|sur) <name> (sur|en|à|pour) [la|le] {channel}"
  current_source:
    data:
      - sentences:
          - "sur quelle <input> est <name>"
          - "quelle est <the><input> (de|du) <name>"
  pause:
    data:
      - sentences:
          - "(<put> (en|sur) pause|pause sur) <name>"
          - "[<put>] <name> (en|sur) pause"
  next:
    data:
      - sentences:
          - "[<item>] suivant[e] sur <name>"
  previous:
    data:
      - sentences:
          - "[<item>] précédent[e] sur <name>"
  level:
    data:
      - sentences:
          - "(met[s]|règle|régler|{direction}) <the>{setting} (de|du) <name> [(à|sur) {level}|de {change}]"
          - "(rend[s|re|ez]|met[s]) <name> [un peu] {darker:direction}"
          - "{dim:direction} [un peu] <name>"

expansion_rules:
  polite: "(s'il (te|vous) plaît|stp|merci|peux( |-)tu|tu peux)"
  only_display_in_area: "((télé|TV|écran) (du|de la) {area}|{area} (TV|screen|display))"
  percent: "(pour cent|pourcent)"
  before_channel: "(chaîne|canal|numéro)"
  point: "(point|tiret)"
  input: "(entrée|source)"

  the: "[le |la |les |l']"
  name: "<the>{name} [(du|de|dans) <the>{area}]"
  put: "(met[s]|mettre|mettez)"
  set: "(met[s]|mettre|mettez|passe[r|z]|bascule[r|z]|change[r|z]|règle|régler)"
  channel: "(chaîne|canal)"
  source: "<the>[<input> ]({source}[[ ][(numéro|port|number|input|in) ]{number}]|<channel> {channel}) [[e]ARC]"
  item: "(piste|morceau|titre|chanson|chaîne|média)"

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
      - { in: "(image unique|une [seule] image)", out: one_picture }
      - { in: "(écrans|ecrans) (séparés|separes)", out: separate }
  direction:
    values:
      - { in: "(augmente|monte)", out: 1 }
      - { in: "(baisse|diminue)", out: -1 }
  dim:
    values:
      - { in: "éclairci(s|r)", out: 1 }
      - { in: "assombri(s|r)", out: -1 }
  darker:
    values:
      - { in: "plus (lumineu(x|se)|clair[e])", out: 1 }
      - { in: "(plus sombre|moins lumineu(x|se))", out: -1 }
  setting:
    values:
      - { in: rétroéclairage, out: backlight }
      - { in: luminosité, out: brightness }
      - { in: contraste, out: contrast }
      - { in: couleur, out: color }
      - { in: netteté, out: sharpness }
      - { in: teinte, out: tint }
      - { in: aigus, out: treble }
      - { in: graves, out: bass }
      - { in: balance, out: balance }
      - { in: minuterie de veille, out: sleep_timer }

responses:
  source: "Source réglée sur {source}."
  channel: "Chaîne {channel}."
  current_source: "{name} est sur {source}."
  pause: "Lecture en pause."
  next: "Média suivant."
  previous: "Média précédent."
  level: "{setting} : {level}."
  bad_level: "Dites un nombre entier de {low} à {high}."
  bad_channel: "Dites le numéro de la chaîne."
  no_setting: "Je ne peux pas régler cela sur {name}."
  setting_disabled: "Activez d'abord l'entité {setting} de {name}."
  setting_unavailable: "{setting} ne peut pas se régler sur {name} pour le moment."
  unknown_source: "{name} n'a pas de source {source}. Ses sources sont {sources}."
  several_sources: "Précisez la source : {sources}."
  no_tuner: "{name} n'a pas de source avec des chaînes."
  no_current_source: "Je ne sais pas sur quelle source est {name}."
  is_off: "{name} est en veille."
  several_displays: "Plusieurs écrans s'appellent {name}."
  no_display: "Je ne trouve pas l'écran {name}."
  another_device: "Je ne peux pas faire cela sur {name} dans cette pièce."
  unavailable: "{name} est indisponible."
  failed: "Cela n'a pas fonctionné sur {name}."
  not_understood: "Désolé, cela n'a pas fonctionné."
