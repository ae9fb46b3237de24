"""What Assist understands and answers. All but the English is machine-translated.

Sentences are in Assist's template syntax, with `{name}` once in each. They go ahead of
all of Assist's own sentences, so no two should match the same words, and a sentence
belongs under `any_source` only if it cannot be about anything but a source.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Language:
    """One language's sentences, by what they ask for, and its responses."""

    polite: Sequence[str]  # may come before or after any sentence
    channel: str  # the words for a TV channel, with | between them
    in_area: Sequence[str]  # what people call the one display of an {area}
    known_source: Sequence[str]  # here {source} is the name of a source
    any_source: Sequence[str]  # and here any words
    pause: Sequence[str]
    next: Sequence[str]
    previous: Sequence[str]
    settings: Mapping[str, str]  # the words for each {setting}, with | between them
    percent: str
    up: str  # the words for a {direction}
    down: str
    level: Sequence[str]  # one without a {setting} dims the backlight
    responses: Mapping[str, str]


_EN_DISPLAY = "[the|my|our] [{area}] {name} [in [the] {area}]"
_EN_NAME = "[the|my|our] {name} [in [the] {area}]"
_EN_INPUT = "(input|source|input source|layout)"
_EN_ITEM = "(track|item|song|channel)"
_EN_ADJUST = "(set|change|adjust|put|[turn] {direction}|turn)"
_EN_SETTING = "[screen|display|picture] {setting} [level|setting] [{direction}]"
_EN_AMOUNT = "[to {level}|by {change}|a (bit|little [bit])|slightly]"
_DE_THE = "[der|die|das|den|dem|des]"
_DE_DISPLAY = f"{_DE_THE} {{name}} [(im|in der|in dem) {{area}}]"
_DE_ON = f"(auf|an|am|bei|beim) {_DE_THE}"
_DE_INPUT = "(Eingang|Quelle)"
_DE_SET = "(schalt[e]|stell[e]|setz[e]|wechsel|wechsle|ändere) [bitte|mal]"
_DE_ITEM = "(Titel|Lied|Song|Track|Sender|Kanal)"
_ES_THE = "[el|la|los|las]"
_ES_DISPLAY = f"{_ES_THE} {{name}} [(de|del|en) {_ES_THE} {{area}}]"
_ES_INPUT = "[la] (entrada|fuente)"
_ES_SET = "(cambia[r]|pon[er]|pasa[r]|ajusta[r])"
_ES_ITEM = "(pista|canción|canal)"
_FR_THE = "[le |la |les |l']"
_FR_DISPLAY = f"{_FR_THE}{{name}} [(du|de|dans) {_FR_THE}{{area}}]"
_FR_INPUT = "([l']entrée|[la] source)"
_FR_SET = "(met[s]|mettre|mettez|passe[r|z]|bascule[r|z]|change[r|z]|règle|régler)"
_FR_ITEM = "(piste|morceau|titre|chanson|chaîne|média)"
_IT_THE = "[il |lo |la |l']"
_IT_DISPLAY = f"{_IT_THE}{{name}} [(in |nel |nella |del |della ){{area}}]"
_IT_ON = "(su |sul |sullo |sulla |sull')"
_IT_INPUT = "([l']ingresso|[la] sorgente)"
_IT_SET = "(imposta|metti|passa|cambia|commuta)"
_IT_ITEM = "(traccia|brano|canzone|canale)"
_NL_DISPLAY = "[de|het] {name} [in [de|het] {area}]"
_NL_INPUT = "[de] (ingang|bron)"
_NL_SET = "(zet|schakel|wissel|verander|stel)"
_NL_ITEM = "(nummer|track|lied[je]|item|zender|kanaal)"

LANGUAGES = {
    "en": Language(
        polite=(
            "please",
            "(can|could|would|will) you",
            "for me",
            "thanks",
            "thank you",
            "[right ]now",
            "again",
            "just",
            "ok[ay]",
            "let's",
            "i (want|need|would like) [you ]to",
            "i'd like [you ]to",
        ),
        channel="channel",
        in_area=(
            "{area} TV",
            "{area} screen",
            "{area} display",
            "TV in the {area}",
            "screen in the {area}",
            "display in the {area}",
        ),
        known_source=(
            (
                f"(set|change|put|turn|flip) {_EN_DISPLAY} [[over|back] to|on[to]] "
                f"[the] [{_EN_INPUT}] {{source}} [{_EN_INPUT}]"
            ),
            (
                "[set|select|choose|pick|use|show|display|watch|put [on]|i want|"
                f"(switch|change|go) [over|back] to] [the] [{_EN_INPUT}] "
                f"{{source}} [{_EN_INPUT}] (on|for) {_EN_NAME}"
            ),
            f"[the] {{name}} (to|{_EN_INPUT} [to]) {{source}}",
        ),
        any_source=(
            f"switch {_EN_DISPLAY} [over|back] to {{source}}",
            f"(set|change|switch) [the|my|our] {{name}}['s] {_EN_INPUT} to {{source}}",
            (
                f"(set|change|switch) [the] {_EN_INPUT} (of|on|for) {_EN_DISPLAY} to "
                "{source}"
            ),
            (
                f"(set|change|switch) [the] {_EN_INPUT} to {{source}} (on|for) "
                "[the|my|our] {name}"
            ),
        ),
        pause=(
            f"pause [[the] (music|video|movie|film|show|playback) on] {_EN_NAME}",
            "[put] [the|my|our] {name} [on] pause",
        ),
        next=(
            (
                f"([play|go to|skip to] [the] next [{_EN_ITEM}]|channel up|"
                f"skip [the|this] [{_EN_ITEM}]) [on|for] {_EN_NAME}"
            ),
            f"[on] [the] {{name}} (next|skip [to [the] next|the|this]) [{_EN_ITEM}]",
        ),
        previous=(
            (
                f"([[re]play|go [back] to] [the] previous [{_EN_ITEM}]|go back|"
                f"(replay|go back to) [the] last {_EN_ITEM}|channel down) "
                f"[on|for] {_EN_NAME}"
            ),
            f"[on] [the] {{name}} ([[re]play] [the] previous [{_EN_ITEM}]|go back)",
        ),
        settings={
            "backlight": "backlight|back light",
            "brightness": "brightness",
            "contrast": "contrast",
            "color": "color|colour|saturation",
            "sharpness": "sharpness",
            "tint": "tint",
            "treble": "treble",
            "bass": "bass",
            "balance": "balance",
            "sleep_timer": "sleep timer",
        },
        percent="percent|per cent",
        up="up|raise|increase",
        down="down|lower|decrease|reduce|dim",
        level=(
            (
                f"{_EN_ADJUST} [the|my|our] [{{area}}] {{name}}['s| in [the] {{area}}] "
                f"({_EN_SETTING} {_EN_AMOUNT}|to {{level}} {{setting}})"
            ),
            f"{_EN_ADJUST} [the] {_EN_SETTING} (of|on|for) {_EN_NAME} {_EN_AMOUNT}",
            f"dim {_EN_NAME} {_EN_AMOUNT}",
            f"set [the] {{setting}} to {{level}} (on|for) {_EN_NAME}",
        ),
        responses={
            "level": "{setting} set to {level}.",
            "bad_level": "Say a whole number from {low} to {high}.",
            "no_setting": "I cannot set that on {name}.",
            "setting_disabled": "Enable the entity {setting} of {name} first.",
            "setting_unavailable": "{setting} cannot be set on {name} just now.",
            "source": "Switched to {source}.",
            "pause": "Paused.",
            "next": "Playing next.",
            "previous": "Playing previous.",
            "unknown_source": "{name} has no source {source}. It has {sources}.",
            "several_sources": "Say which source you mean: {sources}.",
            "several_displays": "More than one display is called {name}.",
            "no_display": "I cannot find the display {name}.",
            "unavailable": "{name} is unavailable.",
            "failed": "That did not work on {name}.",
        },
    ),
    "de": Language(
        polite=("bitte", "danke", "(kannst|könntest|würdest) du", "jetzt", "mal"),
        channel="Kanal|Sender|Programm",
        in_area=("Fernseher im {area}", "Fernseher in der {area}"),
        known_source=(
            (
                f"{_DE_SET} {_DE_DISPLAY} [bitte] (auf|zu) [den|die] [{_DE_INPUT}] "
                "{source} [um|ein]"
            ),
            (
                f"{_DE_DISPLAY} auf [{_DE_INPUT}] {{source}} "
                "[[um]schalten|[um|ein]stellen|setzen|wechseln]"
            ),
            (
                f"(wähl[e]|zeig[e]|{_DE_SET} (auf|zu)) [{_DE_INPUT}] "
                f"{{source}} {_DE_ON} "
                "{name}"
            ),
        ),
        any_source=(
            (
                f"{_DE_SET} [den|die] {_DE_INPUT} [von|vom|am|an] "
                f"{_DE_DISPLAY} (auf|zu) "
                "{source}"
            ),
        ),
        pause=(
            f"(pausiere|pause) [bitte] {_DE_THE} {{name}}",
            f"{_DE_THE} {{name}} (pausieren|pause|anhalten)",
            f"halt[e] {_DE_THE} {{name}} an",
        ),
        next=(f"[spiel[e]] {_DE_THE} nächste[r|s|n] [{_DE_ITEM}] {_DE_ON} {{name}}",),
        previous=(
            (
                f"[spiel[e]] {_DE_THE} (vorherige|vorige|letzte)[r|s|n] [{_DE_ITEM}] "
                f"{_DE_ON} {{name}}"
            ),
        ),
        settings={
            "backlight": "Hintergrundlicht|Hintergrundbeleuchtung",
            "brightness": "Helligkeit",
            "contrast": "Kontrast",
            "color": "Farbe",
            "sharpness": "Schärfe",
            "tint": "Farbton",
            "treble": "Höhen",
            "bass": "Bass",
            "balance": "Balance",
            "sleep_timer": "Sleep Timer",
        },
        percent="Prozent",
        up="erhöh[e]",
        down="verringere|senk[e]",
        level=(
            (
                f"[{_DE_SET}|{{direction}} [bitte]] {_DE_THE} {{setting}} "
                "(von|vom|am|des|der) {name} "
                "[auf {level} [[ein]stellen|setzen|ein]|um {change}]"
            ),
        ),
        responses={
            "level": "{setting} auf {level} gestellt.",
            "bad_level": "Nenne eine ganze Zahl von {low} bis {high}.",
            "no_setting": "Das kann ich bei {name} nicht einstellen.",
            "setting_disabled": "Aktiviere zuerst die Entität {setting} von {name}.",
            "setting_unavailable": (
                "{setting} lässt sich bei {name} gerade nicht einstellen."
            ),
            "source": "Auf {source} umgeschaltet.",
            "pause": "Pausiert.",
            "next": "Nächster Titel.",
            "previous": "Vorheriger Titel.",
            "unknown_source": "{name} hat keine Quelle {source}. Es gibt {sources}.",
            "several_sources": "Sag bitte, welche Quelle du meinst: {sources}.",
            "several_displays": "Mehrere Displays heißen {name}.",
            "no_display": "Ich finde das Display {name} nicht.",
            "unavailable": "{name} ist nicht verfügbar.",
            "failed": "Das hat bei {name} nicht funktioniert.",
        },
    ),
    "es": Language(
        polite=("por favor", "porfa", "gracias", "[me ](puedes|podrías)", "ahora"),
        channel="canal",
        in_area=("tele del {area}", "tele de la {area}"),
        known_source=(
            f"{_ES_SET} {_ES_DISPLAY} (a[l]|en) [el|{_ES_INPUT}] {{source}}",
            (
                f"(selecciona[r]|elige|muestra|pon[er]|cambia[r] a) [el|{_ES_INPUT}] "
                "{source} "
                f"en {_ES_THE} {{name}}"
            ),
        ),
        any_source=(
            f"{_ES_SET} {_ES_INPUT} (de[l]|en) {_ES_DISPLAY} (a|en) {{source}}",
        ),
        pause=(f"(pausa[r]|pon[er] en pausa) {_ES_THE} {{name}}",),
        next=(
            (
                f"(siguiente [{_ES_ITEM}]|{_ES_ITEM} siguiente) (en|para) {_ES_THE} "
                "{name}"
            ),
        ),
        previous=(f"[{_ES_ITEM}] anterior (en|para) {_ES_THE} {{name}}",),
        settings={
            "backlight": "retroiluminación",
            "brightness": "brillo",
            "contrast": "contraste",
            "color": "color",
            "sharpness": "nitidez",
            "tint": "matiz",
            "treble": "agudos",
            "bass": "graves",
            "balance": "balance",
            "sleep_timer": "temporizador de apagado",
        },
        percent="por ciento",
        up="sube|aumenta",
        down="baja|reduce",
        level=(
            (
                f"({_ES_SET}|{{direction}}) {_ES_THE} {{setting}} (de[l]|en) {_ES_THE} "
                "{name} [a[l] {level}|(en|un) {change}]"
            ),
        ),
        responses={
            "level": "{setting}: {level}.",
            "bad_level": "Di un número entero de {low} a {high}.",
            "no_setting": "No puedo ajustar eso en {name}.",
            "setting_disabled": "Habilita primero la entidad {setting} de {name}.",
            "setting_unavailable": "Ahora no se puede ajustar {setting} en {name}.",
            "source": "Cambiado a {source}.",
            "pause": "En pausa.",
            "next": "Reproduciendo la siguiente.",
            "previous": "Reproduciendo la anterior.",
            "unknown_source": "{name} no tiene la fuente {source}. Tiene {sources}.",
            "several_sources": "Di a qué fuente te refieres: {sources}.",
            "several_displays": "Hay más de una pantalla llamada {name}.",
            "no_display": "No encuentro la pantalla {name}.",
            "unavailable": "{name} no está disponible.",
            "failed": "No ha funcionado en {name}.",
        },
    ),
    "fr": Language(
        polite=("s'il (te|vous) plaît", "stp", "merci", "peux( |-)tu", "tu peux"),
        channel="chaîne|canal",
        in_area=("télé du {area}", "télé de la {area}"),
        known_source=(
            f"{_FR_SET} {_FR_DISPLAY} (sur|en|à|vers) [la|le|{_FR_INPUT}] {{source}}",
            (
                f"(sélectionne[r|z]|choisi[s|r]|affiche[r|z]|met[s]|passe (sur|en|à)) "
                f"[{_FR_INPUT}] {{source}} sur {_FR_THE}{{name}}"
            ),
        ),
        any_source=(
            f"{_FR_SET} {_FR_INPUT} (de|du) {_FR_DISPLAY} (sur|en|à|pour) {{source}}",
        ),
        pause=(
            f"((met[s]|mettre|mettez) (en|sur) pause|pause sur) {_FR_THE}{{name}}",
            f"[met[s]|mettre|mettez] {_FR_THE}{{name}} (en|sur) pause",
        ),
        next=(f"[{_FR_ITEM}] suivant[e] sur {_FR_THE}{{name}}",),
        previous=(f"[{_FR_ITEM}] précédent[e] sur {_FR_THE}{{name}}",),
        settings={
            "backlight": "rétroéclairage",
            "brightness": "luminosité",
            "contrast": "contraste",
            "color": "couleur",
            "sharpness": "netteté",
            "tint": "teinte",
            "treble": "aigus",
            "bass": "graves",
            "balance": "balance",
            "sleep_timer": "minuterie de veille",
        },
        percent="pour cent|pourcent",
        up="augmente|monte",
        down="baisse|diminue",
        level=(
            (
                f"(met[s]|règle|régler|{{direction}}) {_FR_THE}{{setting}} (de|du) "
                f"{_FR_THE}{{name}} [(à|sur) {{level}}|de {{change}}]"
            ),
        ),
        responses={
            "level": "{setting} : {level}.",
            "bad_level": "Dites un nombre entier de {low} à {high}.",
            "no_setting": "Je ne peux pas régler cela sur {name}.",
            "setting_disabled": "Activez d'abord l'entité {setting} de {name}.",
            "setting_unavailable": (
                "{setting} ne peut pas se régler sur {name} pour le moment."
            ),
            "source": "Source réglée sur {source}.",
            "pause": "Lecture en pause.",
            "next": "Média suivant.",
            "previous": "Média précédent.",
            "unknown_source": (
                "{name} n'a pas de source {source}. Ses sources sont {sources}."
            ),
            "several_sources": "Précisez la source : {sources}.",
            "several_displays": "Plusieurs écrans s'appellent {name}.",
            "no_display": "Je ne trouve pas l'écran {name}.",
            "unavailable": "{name} est indisponible.",
            "failed": "Cela n'a pas fonctionné sur {name}.",
        },
    ),
    "it": Language(
        polite=("per (favore|piacere)", "grazie", "[mi ](puoi|potresti)", "adesso"),
        channel="canale",
        in_area=("TV in {area}", "TV del {area}", "TV della {area}"),
        known_source=(
            (
                f"{_IT_SET} {_IT_DISPLAY} (su[l] |a[d|l] |in |sull'|all'|sulla |alla )"
                "[ingresso|sorgente] {source}"
            ),
            (
                f"(seleziona|scegli|mostra|metti|passa a[d]) [{_IT_INPUT}] {{source}} "
                f"{_IT_ON}{{name}}"
            ),
        ),
        any_source=(
            (
                f"{_IT_SET} {_IT_INPUT} (di |del |dello |della |dell'){{name}} "
                "(su|a[d]|in) {source}"
            ),
        ),
        pause=(
            f"[metti in] pausa {_IT_THE}{{name}}",
            f"metti {_IT_THE}{{name}} in pausa",
        ),
        next=(
            (
                f"(prossim(o|a) [{_IT_ITEM}]|{_IT_ITEM} successiv(o|a)|vai avanti) "
                f"{_IT_ON}{{name}}"
            ),
        ),
        previous=(f"([{_IT_ITEM}] precedente|vai indietro) {_IT_ON}{{name}}",),
        settings={
            "backlight": "retroilluminazione",
            "brightness": "luminosità",
            "contrast": "contrasto",
            "color": "colore",
            "sharpness": "nitidezza",
            "tint": "tinta",
            "treble": "alti",
            "bass": "bassi",
            "balance": "bilanciamento",
            "sleep_timer": "timer di spegnimento",
        },
        percent="per cento|percento",
        up="aumenta|alza",
        down="abbassa|riduci",
        level=(
            (
                "(imposta|metti|{direction}) [il|la|i|gli] {setting} "
                "(di |del |dello |della |dell'){name} [(a[l]|su) {level}|di {change}]"
            ),
        ),
        responses={
            "level": "{setting}: {level}.",
            "bad_level": "Di' un numero intero da {low} a {high}.",
            "no_setting": "Non posso impostarlo su {name}.",
            "setting_disabled": "Abilita prima l'entità {setting} di {name}.",
            "setting_unavailable": (
                "Al momento non si può impostare {setting} su {name}."
            ),
            "source": "Sorgente impostata su {source}.",
            "pause": "Messo in pausa.",
            "next": "Riproduco il successivo.",
            "previous": "Riproduco il precedente.",
            "unknown_source": "{name} non ha la sorgente {source}. Ha {sources}.",
            "several_sources": "Specifica la sorgente: {sources}.",
            "several_displays": "Più di un display si chiama {name}.",
            "no_display": "Non trovo il display {name}.",
            "unavailable": "{name} non è disponibile.",
            "failed": "Non ha funzionato su {name}.",
        },
    ),
    "nl": Language(
        polite=("als(je|tu)blieft", "graag", "(kun|kan|wil) (je|jij)", "nu"),
        channel="kanaal|zender",
        in_area=("tv in de {area}", "{area} tv"),
        known_source=(
            (
                f"{_NL_SET} {_NL_DISPLAY} [over|om|in] (op|naar) "
                f"[{_NL_INPUT}] {{source}} "
                "[in]"
            ),
            (
                f"{_NL_DISPLAY} (op|naar) [{_NL_INPUT}] {{source}} "
                "[zetten|[over|om]schakelen]"
            ),
            (
                "(kies|selecteer|toon|zet|schakel [over] naar) "
                f"[{_NL_INPUT}] {{source}} "
                "op [de|het] {name}"
            ),
        ),
        any_source=(f"{_NL_SET} {_NL_INPUT} van {_NL_DISPLAY} (op|naar) {{source}}",),
        pause=(
            "pauzeer [de|het] {name}",
            "[zet] [de|het] {name} (op pauze [zetten]|pauzeren)",
        ),
        next=(f"volgend[e] [{_NL_ITEM}] (op|voor) [de|het] {{name}}",),
        previous=(f"vorig[e] [{_NL_ITEM}] (op|voor) [de|het] {{name}}",),
        settings={
            "backlight": "backlight|achtergrondverlichting",
            "brightness": "helderheid",
            "contrast": "contrast",
            "color": "kleur",
            "sharpness": "scherpte",
            "tint": "tint",
            "treble": "hoge tonen",
            "bass": "lage tonen",
            "balance": "balans",
            "sleep_timer": "slaaptimer",
        },
        percent="procent",
        up="verhoog",
        down="verlaag",
        level=(
            (
                "(zet|verander|{direction}) [de|het] {setting} van [de|het] {name} "
                "[(op|naar) {level}|met {change}]"
            ),
        ),
        responses={
            "level": "{setting} ingesteld op {level}.",
            "bad_level": "Noem een geheel getal van {low} tot en met {high}.",
            "no_setting": "Dat kan ik op {name} niet instellen.",
            "setting_disabled": "Schakel eerst de entiteit {setting} van {name} in.",
            "setting_unavailable": "{setting} kan nu niet worden ingesteld op {name}.",
            "source": "Overgeschakeld naar {source}.",
            "pause": "Gepauzeerd.",
            "next": "Volgende wordt afgespeeld.",
            "previous": "Vorige wordt afgespeeld.",
            "unknown_source": (
                "{name} heeft geen bron {source}. De bronnen zijn {sources}."
            ),
            "several_sources": "Zeg welke bron je bedoelt: {sources}.",
            "several_displays": "Er zijn meerdere schermen met de naam {name}.",
            "no_display": "Ik kan het scherm {name} niet vinden.",
            "unavailable": "{name} is niet beschikbaar.",
            "failed": "Dat is niet gelukt op {name}.",
        },
    ),
}
